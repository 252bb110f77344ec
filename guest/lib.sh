# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034 # the variables are for those who source this
#
# Plugging boards into the guest. A process is slow to start there, so all that
# runs often uses the shell's builtins.

GUEST=/sys/kernel/debug/guest
SIM=/sys/kernel/debug/hdsp-sim/bench
SYS=/sys/class/misc/hdsp0
DEV=/dev/hdsp0

mkfifo /dev/shm/never.$$
exec {never}<>/dev/shm/never.$$

# pause SECONDS
pause() {
	read -r -t "$1" -u "$never" || :
}

# push OVERLAY
push() {
	echo "$1" >$GUEST/push
}

pop() {
	echo >$GUEST/pop
}

# await COMMAND...: give it ten seconds to succeed. What it leaves in $got is what it saw.
await() {
	local try

	unset got
	for ((try = 0; try < 500; try++)); do
		! "$@" || return 0
		pause 0.02
	done
	echo "still false after ten seconds: $*" >&2
	[[ ! -v got ]] || echo "it last saw: [$got]" >&2
	return 1
}

load_driver() {
	insmod "$BUILD/modules/hdsp.ko"
}

# board LETTER: an example board, on its simulated chips
board() {
	push "$BUILD/sim-$1.dtbo" && push "$TOP/build/boards/$1"-*.dtbo && await test -e $DEV
}
