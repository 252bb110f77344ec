# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# Programs that know nothing of this driver.

# lcdproc ROWS SEEN...
lcdproc() {
	wire hdsp-2112 d=8 a=5 "ce=$((2 * $1))" "rows=$1" rst
	# A frame is one line, however many rows it has.
	(($1 == 1)) || put wrap 1
	ip link set lo up
	cat >/dev/shm/LCDd.conf <<-END
		[server]
		DriverPath=$(echo "$BUILD"/lcdproc/usr/lib/*/lcdproc)/
		Driver=rawserial
		Bind=127.0.0.1
		Port=1366$1
		User=root
		ServerScreen=no
		Heartbeat=off
		[rawserial]
		Device=$DEV
		Size=16x$1
		UpdateRate=8
	END
	"$BUILD/lcdproc/usr/sbin/LCDd" -f -c /dev/shm/LCDd.conf &
	trap 'kill $!; wait' EXIT
	await eval "exec 3<>/dev/tcp/127.0.0.1/1366$1" 2>/dev/null

	printf '%s\n' hello 'screen_add s' 'widget_add s a string' 'widget_add s b string' \
		'widget_set s a 1 1 "CPU 42%"' "widget_set s b 10 $1 \"up 3d\"" >&3
	await showing "${@:2}"
	steady "${@:2}"
}
t lcdproc 1 'CPU 42%  up 3d'
t lcdproc 2 'CPU 42%' '         up 3d'

follow_a_log() {
	wire hdsp-2112 joined rst
	printf 'one\ntwo\n' >/dev/shm/followed
	tail -f /dev/shm/followed >"$DEV" &
	trap 'kill $!; wait' EXIT
	await showing two
	printf '%0100000d\n' 0 >>/dev/shm/followed
	await showing 00000000
	echo three >>/dev/shm/followed
	await showing three
}
t follow_a_log

# watching COMMAND: a loop that shows the same long line again and again
watching() {
	wire hdsp-2112 joined rst
	for _ in {1..8}; do
		TERM=linux $1 >"$DEV"
		[[ $1 == true ]] || shows ''
		say 'load average: 0.42'
		pause 0.5
	done
	read_leds
	[[ $got == *': 0'* ]] || fail "it has only reached [$got]"
}
t watching true
t watching clear

coloured_ls() {
	wire hdsp-2112 a=4 ce=2 rows=2 fl
	mkdir -p /dev/shm/ls/folder
	ln -sf /dev/null /dev/shm/ls/link
	LS_COLORS='di=38;5;33:ln=01;36' ls --color=always --hyperlink=always /dev/shm/ls >"$DEV"
	steady folder link
}
t coloured_ls

progress() {
	local percent

	wire hdlo-2416
	for percent in 7 42 100; do
		printf '\r%3d%%' $percent
		printf -v percent '%3d%%' $percent
		shows "$percent"
	done >"$DEV"
	printf '\r%3d%%' 5 >"$DEV"
	shows '  5%'
}
t progress

script_for_dev_lcd() {
	wire hdsp-2112 d=8 a=5 ce=4 rows=2 rst
	printf '\f\033[Lc\033[Lb\033[L+' >"$DEV"
	printf '\033[LG0000A1F1F0E040000;' >"$DEV"
	printf '\033[HTemp:\nFan:\n' >"$DEV"
	printf '\033[Lx6y0;21.5 C\033[Lk' >"$DEV"
	printf '\033[Lx006y001;on \000' >"$DEV"
	printf '\033[Lx6y0;9 C\033[Lk' >"$DEV"
	shows 'Temp: 9 C' $'Fan:  on \uf080'
	same 'the heart' "$(head -n 1 "$SIM/udc")" '00 0a 1f 1f 0e 04 00'
}
t script_for_dev_lcd

the_example_for_dev_lcd() {
	wire hdsp-2112 joined rst
	say 12345678
	sh -ec "$(sed -n '/^## Scripts for/,/^|/s/^    //p' Documentation/terminal.md)"
	shows 123Hi678
}
t the_example_for_dev_lcd
