# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154 # tests/memcheck sets "program"
#
# Become $program, under valgrind. Its reports and UBSan's go where run-cases looks.

reports=/dev/shm/reports
export UBSAN_OPTIONS=log_path=$reports/ubsan:print_stacktrace=1:handle_abort=1

# For these, hdspctl only starts another program, which comes through here again.
case ${program##*/}:${1-} in
hdspctl:status | hdspctl:doctor | hdspctl:pins | hdspctl:board | hdspctl:setup)
	exec "$program" "$@"
	;;
esac

# valgrind takes half a second to start, and some tests loop over hundreds of inputs.
# So from a test's 41st start on, UBSan watches alone.
read -r starts <$reports/.starts
echo $((starts + 1)) >$reports/.starts
[ "${starts:-0}" -lt 40 ] || exec "$program" "$@"

exec valgrind --quiet --log-file=$reports/valgrind.%p.%n --vgdb=no --read-inline-info=no \
	--leak-check=full --show-leak-kinds=definite "$program" "$@"
