# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# Values as people spell them, on the command line and in files; and the saved settings.

# shellcheck source=tests/lib/status.sh
. tests/lib/status.sh

saved=/var/lib/hdsp

one_row() {
	rm -rf $saved
	wire hdsp-2112 d=8 a=5 ce=1 rst fl "$@"
}

# sets NAME VALUE RESULT
sets() {
	ctl 0 set "$1" "$2"
	holds "$SYS/${1,,}" "$3"
}

set_takes_what_the_commands_take() {
	one_row
	sets brightness 50% 4
	holds "$SIM/control" 03
	sets Brightness max 7
	sets flash '0-1, 3' 0-1,3
	holds "$SIM/flash" 11010000
	sets flash none ''
	sets blink on 1
	sets blink No 0
	sets scroll_step_ms 0,25s 250
	sets refresh_ms '1h 30min' 5400000
	sets refresh_ms off 0
	sets udc/1 '..... .X.X. XXXXX XXXXX .XXX. ..X.. .....' '00 0a 1f 1f 0e 04 00'
}
t set_takes_what_the_commands_take

a_refusal_says_what_is_valid() {
	one_row
	fails_with 2 "brightness is '8'; give 0 to 7, a percentage" set brightness 8
	fails_with 2 "blink is 'maybe'; give on or off" set blink maybe
	fails_with 2 'give a list within 0-7' set cursor 8
	fails_with 2 'give a list within 0-7' set cursor 3-1
	fails_with 2 'give a time from 0 to 1d' set scroll_step_ms 2d
	# This would round to 0, which stops the scrolling.
	fails_with 2 'give a time from 0 to 1d' set scroll_step_ms 0.3
	fails_with 2 'give a time from 0 to 1d, as 0 to 86400 seconds' show --for 1,000 x
	fails_with 2 'did you mean brightness?' set brigthness 1
}
t a_refusal_says_what_is_valid

times_on_the_command_line() {
	local each start

	one_row
	for each in 1s:1000 500ms:500 0,5:500 1m30s:90000 2:2000; do
		start=${EPOCHREALTIME/./}
		ctl 0 show --for "${each%:*}" x
		same "the tenths of a second for $each" $(((${EPOCHREALTIME/./} - start) / 100000)) $((${each#*:} / 100))
	done
}
t times_on_the_command_line

a_saved_file_as_people_edit_it() {
	one_row
	put blink 1
	put enabled 0
	put flash 1
	mkdir $saved
	printf '%s\n' 'blink = off' 'ENABLED = yes' 'brightness: 50%' 'flash = none' 'Scroll_Step_ms = 1s' \
		>$saved/node-display.conf
	ctl 0 restore
	holds "$SIM/control" 03
	holds "$SYS/flash" ''
	holds "$SYS/scroll_step_ms" 1000
	put blink 1
	printf '%s\n' 'BLINK = 0' 'brigthness = 1' >$saved/node-display.conf
	fails_with 1 ":2: 'brigthness' is not a setting; did you mean brightness?" restore
	holds "$SYS/blink" 0
}
t a_saved_file_as_people_edit_it

# a_hold SETTING SECONDS: another program's text stays that long, or for the hour of this test.
a_hold() {
	one_row
	echo pi >/proc/sys/kernel/hostname
	start_status 'pages: hostname' "$1"
	await showing pi
	say mine
	pause $((${2-3600} - 1))
	shows mine
	[[ ${2-} ]] || say
	pause 2
	shows pi
}
t a_hold 'hold_seconds = 5m' 300
t a_hold 'hold_seconds = never'

# a_night HOURS TIME=CONTROL...
a_night() {
	local each

	one_row
	date -u -s '2026-03-02 12:00' >/dev/null
	start_status "night = $1" 'pages = hostname' 2>/dev/shm/warnings
	for each in "${@:2}"; do
		date -u -s "2026-03-02 ${each%=*}" >/dev/null
		pause 1
		holds "$SIM/control" "${each#*=}"
	done
	holds /dev/shm/warnings ''
}
t a_night 22-7 21:59=02 22:00=06 6:59=06 7:00=02
t a_night '12am to 12:30pm' 23:59=02 0:00=06 12:29=06 12:30=02
t a_night off 23:00=02

a_limit_is_named() {
	echo 'hold_seconds = 999999' >/dev/shm/status.conf
	fails_with 1 'give a time from 0 to 1d, as 0 to 86400 seconds or with a unit, or never' \
		status --check --config /dev/shm/status.conf
}
t a_limit_is_named

# glyph_is ROWS FORMAT: what hdspctl has said is left in $got.
glyph_is() {
	local slots

	put udc/0 '0 0 0 0 0 0 0'
	# shellcheck disable=SC2059
	printf "$2" >/dev/shm/glyph
	ctl 0 glyph 0 --file /dev/shm/glyph
	mapfile -t slots <"$SIM/udc"
	same 'the chip' "${slots[0]}" "$1"
}

decimal_or_hex() {
	one_row
	glyph_is '04 14 14 14 04 00 04' '4,14,14,14,4,0,4'
	has 'were read as hex' '{4, 14, ...}' 0x04
	glyph_is '04 0e 0e 0e 04 00 04' '{4,14,14,14,4,0,4}'
	same 'the warning' "$got" ''
	glyph_is '04 14 14 14 04 00 04' '04,14,14,14,04,00,04'
	same 'the warning' "$got" ''
	glyph_is '01 02 03 04 05 06 07' '1,2,3,4,5,6,7'
	same 'the warning' "$got" ''
}
t decimal_or_hex

rows_as_bits_and_letters() {
	local heart='00 0a 1f 1f 0e 04 01'

	one_row
	glyph_is "$heart" '00000\n01010\n11111\n11111\n01110\n00100\n00001\n'
	glyph_is "$heart" '.....\n.X.X.\nXXXXX\nxxxxx\n.***.\n--O--\n....X\n'
	glyph_is "$heart" '0,0,0,0,0\n0,1,0,1,0\n1,1,1,1,1\n1,1,1,1,1\n0,1,1,1,0\n0,0,1,0,0\n0,0,0,0,1\n'
}
t rows_as_bits_and_letters

hints() {
	one_row
	fails_with 2 'put -- before it: show -- --:--' show --:--
	ctl 0 show -- --:--
	shows --:--
	ctl 0 help
	has 'Usage: hdspctl' 'Showing text:'
	ctl 0 help bar
	has 'Usage: hdspctl [-d DISPLAY] bar'
	fails_with 2 "there is no command 'shwo'; did you mean show?" shwo
	fails_with 2 "there is no command 'sheep'; see" sheep
	fails_with 2 'did you mean --flash?' show --flahs x
}
t hints

# two_displays_are_saved LABEL LABEL WARNING
two_displays_are_saved() {
	one_row "label = \"$1\";"
	wire hdsp-2112 a=4 joined rst unit=1 "label = \"$2\";"
	put brightness 1
	SYS=${SYS%0}1 put brightness 7
	ctl 0 save
	# shellcheck disable=SC2053 # it is a pattern
	[[ $got == $3 ]] || fail "save has said [$got]"

	put brightness 4
	SYS=${SYS%0}1 put brightness 4
	ctl 0 restore
	holds "$SIM/control" 06
	holds "${SIM}1/control" 00

	# The one that is left keeps its own file.
	SYS=${SYS%0}1 unbind
	put brightness 2
	ctl 0 save
	put brightness 4
	ctl 0 restore
	holds "$SIM/control" 05
}
t two_displays_are_saved left right ''
t two_displays_are_saved twin twin '*hdsp1 has the same label as hdsp0*'

settings_outlast_a_new_label() {
	one_row 'label = "new";'
	mkdir $saved
	echo 'brightness = 1' >$saved/node-display.conf
	ctl 0 restore
	holds "$SIM/control" 06
}
t settings_outlast_a_new_label

a_label_stays_text() {
	one_row 'label = "a\x1b[31mb";'
	ctl 0 get label
	same 'the label' "$got" 'a?[31mb'
}
t a_label_stays_text
