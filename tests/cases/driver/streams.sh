# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# What real programs write. Each input is also split between writes at every point.

# One row of 16 cells, with every pin
row() {
	wire hdsp-2112 d=8 a=5 ce=2 rst fl
}

two_rows() {
	wire hdsp-2112 d=8 a=5 ce=2 rows=2 rst fl
}

# plays FORMAT...: each goes to a newly opened device.
plays() {
	local format files=()

	put scroll_step_ms 0
	for format; do
		files+=("/dev/shm/stream${#files[@]}")
		# shellcheck disable=SC2059
		printf "$format" >"${files[-1]}"
	done
	replay "${files[@]}"
	put scroll_step_ms 300
}

# reads FORMAT ROW...
reads() {
	plays "$1"
	shows "${@:2}"
}

a_long_line_is_cut() {
	row
	reads '%05000d\none\ntwo\n' two
	exec 3>"$DEV"
	printf '%05000d\n' 1 >&3
	holds "$DEV" "$(printf %04095d 0)…"
	echo one >&3
	shows one
	echo two >&3
	shows two
}
t a_long_line_is_cut

a_ticker_goes_on() {
	local second line frames='' at=0

	row
	for second in {10..38}; do
		# Each round splits the line at its next byte.
		line="Some Band - Some Song 0:$second"$'\n'
		{ printf %s "${line:0:at}" && printf %s "${line:at++}"; } >"$DEV"
		pause 0.3
		read_leds
		frames+="$got|"
	done
	[[ $frames == *'|- Some Song 0:2'[0-9]'|'*'|'[0-9]'   Some Band -|'* ]] || fail "the frames are [$frames]"
}
t a_ticker_goes_on

padding_does_not_scroll() {
	row
	plays 'OK%30s\n'
	steady OK
	holds "$GUEST/timers" 0
	holds "$DEV" "OK$(printf %30s '')"
	plays 'OK%29s\u00a0\n'
	await showing K
}
t padding_does_not_scroll

a_covering_edit_replaces_the_row() {
	row
	plays 'a text much longer than the display\n' '\e[HReady%11s'
	steady Ready
	holds "$DEV" 'Ready           '
	# One character less is an edit, and so is one that starts further right.
	plays 'a text much longer than the display\n' '\e[HReady%10s'
	holds "$DEV" 'Ready          ger than the display'
	plays 'a text much longer than the display\n' '\e[2GReady%11s'
	holds "$DEV" 'aReady           r than the display'
}
t a_covering_edit_replaces_the_row

terminal_output() {
	row
	reads 'working\r\e[2Kok' ok
	reads '10%%\e[1G20%%' 20%
	reads '0123456789ab 10%%\e[3D20%%' '0123456789ab 20%'
	# After its last newline a program stands on an empty line.
	reads 'done\n\e[1G\e[0K\e[2K\e[?25h' 'done'
	reads 'a long line\n\e[3Gok' '  ok'
	reads 'pull 10%%\n\e[1A\e[2Kpull 20%%\n' 'pull 20%'
}
t terminal_output

terminal_output_on_two_rows() {
	two_rows
	tput -T linux cup 1 2 >/dev/shm/cup
	reads "$(</dev/shm/cup)hi" '' '  hi'
	reads 'a\nb\e[1A\e[3Gc' 'a c' b
	reads 'a\nb\n\e[1Ac' a c
	reads 'a\nb\n\e7\e[Hx\e8c' c
	reads '\e[99999999999;99999999999Hz\e[99999999999A\e[99999999999D-\e[99999999999b' \
		-------- '       z'
}
t terminal_output_on_two_rows

a_position_is_handed_on() {
	row
	plays 'CPU --\n' '\e[Lx4y0;' 48
	shows 'CPU 48'
	plays 'CPU --\n' '\e[Lx4y0;' 48 new
	shows new
	plays 'CPU --\n' '\e[Lx4y0;' '\e[L+\n' 48
	shows 'CPU 48'
	plays 'CPU --\n' '\e[5G' '\e[K' 4
	shows 'CPU 4'
	plays 'CPU --\n' '\e[Lx4y0;4' 8
	shows 8

	# A position does not outlast the message that it was meant for.
	exec 3>"$DEV"
	echo one >&3
	printf '\e[Lx2;' >"$DEV"
	echo other >&3
	printf x >"$DEV"
	shows x
}
t a_position_is_handed_on

erasing_hands_on_no_position() {
	local erasure

	two_rows
	for erasure in '\e[K' '\e[2K' '\e[J' '\e[Lk' '\e[3X' '\e[P' '\e[K\e[2;1H'; do
		plays 'old\ntext\n' "\e[2;1H$erasure" 'hello\n'
		shows hello
	done

	# With a file for each step, the text has to follow soon.
	plays 'old\ntext\n' '\e[2;1H' '\e[2K' 'hello\n'
	shows old hello
	plays 'old\ntext\n' '\e[2;1H' '\e[K'
	pause 9
	say hello
	shows old hello
	plays 'old\ntext\n' '\e[2;1H' '\e[K'
	pause 11
	say hello
	shows hello
	plays 'old\ntext\n' '\e[2J\e[2;1H'
	pause 11
	say hello
	shows '' hello
}
t erasing_hands_on_no_position

a_setting_is_no_message() {
	row
	plays 'Hello\n' '\e[L+\n'
	shows Hello
	reads 'Hello\n\e[Lc\e[LG01f;\r\n' Hello
	reads '\e[L+\n\n' ''
	reads 'Hello\n\e[L+new\n' new
}
t a_setting_is_no_message

words_on_hdlx() {
	wire hdlo-2416 ce=4
	reads 'Россия\n' Rossiya
	reads "Ёлка м’ясо 5 μΩ" "Elka m'yaso 5 uO"
	reads 'Χανιά άμμος' 'Chania ammos'
}
t words_on_hdlx

words_without_udcs() {
	wire hdsp-2112 ce=2 rst
	reads 'Πάτρα\n' Patra
	reads '5 µA 10 kΩ μάτα' '5 μA 10 kΩ ματα'
	reads 'Größe 1½ ¾ ©' 'Grösse 1 1/2 3/4'
}
t words_without_udcs

words_when_the_slots_run_out() {
	local slot

	row
	for slot in {0..13}; do
		put "udc/$slot" '1 2 3 4 5 6 7'
	done
	say 'да Россия'
	shows $'\uf08fa Rossiy'
}
t words_when_the_slots_run_out

as_it_was_saved() {
	row
	reads 'it\x92s \x97 fine\n' "it's - fine"
	reads '\x93caf\xe9\x94 \x80\n' $'"caf\uf08f" \uf080'
	plays 'caf\xe9\x92s\n'
	holds "$DEV" "café’s"
	reads 'Ab\u00adfahrt\n' Abfahrt
	reads 'ok 👋🏽\n' 'ok ?'
	reads '👨\u200d👩\u200d👧 🇩🇪🇫🇷 1\ufe0f\u20e3' '? ?? 1'
	reads 'ab\xe2\x82' 'ab?'
	reads 'ab\xf0\x9f\x98...\n' 'ab?...'
	reads 'Köln \xc3\n' 'Köln ?'
	plays 'ﬁle「Ａ」♫★\n'
	read_leds
	[[ $got == 'file[A]'[$'\uf080'-$'\uf08f'][$'\uf080'-$'\uf08f'] ]] || fail "it shows [$got]"
}
t as_it_was_saved

utf16() {
	wire hdlo-2416 ce=2
	reads '\xff\xfeG\0r\0\xfc\0\xdf\0e\0\n\0' Grüße
	reads '\xfe\xff\0G\0r\0\xfc\0\xdf\0e\0\n' Grüße
	reads '\xff\xfe\x3d\xd8\x4b\xdc\x3d\xd8a\0\x4b\xdcb' '??a??'
	reads '\xffa\xff\xfe' yayth
	echo Grüße | iconv -t UTF-16 >"$DEV"
	shows Grüße
}
t utf16
