# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154 # tests/memcheck sets "program" and "every_start"
#
# Become $program, under valgrind. Its reports and UBSan's go where run-cases looks.

reports=/dev/shm/reports
export UBSAN_OPTIONS="log_path=$reports/ubsan:print_stacktrace=1" MALLOC_PERTURB_=165

command='' options='' last=''
for word; do
	case $last:$word in
	-d:* | --display:*) ;;
	*) case $word in
		*[!a-z-]*) ;;
		--?*) options=$options$word ;;
		[a-z]*) command=${command:-$word} ;;
		esac ;;
	esac
	last=$word
done

# For these, hdspctl only starts another program, which comes through here again.
case ${program##*/}:$command in
hdspctl:status | hdspctl:doctor | hdspctl:pins | hdspctl:board | hdspctl:setup)
	exec "$program" "$@"
	;;
esac

# valgrind takes over a second to start here, and the tests start thousands of commands. So it
# watches the first of each test, and the first in a file with each set of options. run-cases
# removes the one mark after each test, and leaves the other.
mark=$reports/started file_mark=$reports/.$command$options
if [ ! "$every_start" ] && [ -e "$mark" ] && [ -e "$file_mark" ]; then
	exec "$program" "$@"
fi
[ -e "$mark" ] || : >"$mark"
[ -e "$file_mark" ] || : >"$file_mark"

# A command that ends at once leaves its memory to the exit. These can run for months.
case $command in
status | show | watch) leaks=full ;;
*) leaks=no ;;
esac

exec valgrind --quiet --log-file=$reports/valgrind.%p.%n --vgdb=no --read-inline-info=no \
	--num-transtab-sectors=2 --avg-transtab-entry-size=100 --sim-hints=lax-ioctls \
	--leak-check=$leaks --show-leak-kinds=definite "$program" "$@"
