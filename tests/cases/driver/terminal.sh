# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# The display as a small terminal: against a real emulator, and under terminfo.

# like_libvterm SEED WORD...
like_libvterm() {
	wire hdsp-2112 rst "${@:2}"
	terminal "$1" 3400
}
t like_libvterm 1 ce=1
t like_libvterm 2 ce=4 rows=2
t like_libvterm 3 ce=4 rows=4

export TERM=hdsp TERMINFO=$BUILD/stage/usr/share/terminfo LINES=2 COLUMNS=16

with_tput() {
	wire hdsp-2112 a=4 ce=4 rows=2 rst fl
	say old
	{ tput clear && printf 'Temp' && tput cup 1 3 && tput blink && printf HOT; } >"$DEV"
	holds "$SIM/flash" 00000000 00000000 00011100 00000000
	# Here each command opens the device for itself.
	tput cup 0 6 >"$DEV"
	printf 21 >"$DEV"
	await showing 'Temp  21' '   HOT'
}
t with_tput

with_watch() {
	local rows

	wire hdsp-2112 ce=4 rows=2 rst
	echo >/dev/shm/watched
	watch -t -n 1 cat /dev/shm/watched >"$DEV" </dev/null &
	trap 'kill $!; wait' EXIT
	for rows in 'load 0.42|up 3 days' 'xload 0.42 ----|----------------' 'a|---------------9' 'a|---------------8'; do
		echo "${rows/|/$'\n'}" >/dev/shm/watched
		await showing "${rows%|*}" "${rows#*|}"
	done
	holds "$GUEST/timers" 0
}
t with_watch

no_terminal() {
	wire hdsp-2112 joined rst
	exec 3>"$DEV"
	[[ ! -t 3 ]]
}
t no_terminal
