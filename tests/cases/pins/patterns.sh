# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# hdspctl pins --pattern, with a builder who answers from what the simulated LEDs show.

# shellcheck source=tests/lib/patterns.sh
. tests/lib/patterns.sh

# crossed PART BUS: with one to four modules
crossed() {
	local modules text=ABCDEFGHIJKLMNOPQRSTUVWXYZ012345 most=0

	config dtparam=i2c_arm=on
	with_dtoverlay
	RANDOM=$(cksum <<<"$*" | cut -c 1-4)
	for modules in 1 2 3 4; do
		install_crossed "$1" "$2" $modules
		sim clear
		check 0 "$CORRECT" yes
		has 'The wires are crossed:' 'a pattern to make sure' '(pin '
		((questions <= 10)) || fail "that took $questions questions:" "$got"
		most=$((questions > most ? questions : most))
		no_overload

		say "${text:0:$(<"$SYS/num_chars")}"
		shows "${text:0:$(<"$SYS/num_chars")}"
		same 'the file but for its lines' "$(sed 's/:.*#/#/' $BOARDS/desk.conf)" "$(sed 's/:.*#/#/' desk.conf)"

		check 0
		has 'The wires are right'
		((modules == 1)) || has "The others' data and address wires were not checked"
		((questions <= 5)) || fail "the sound board took $questions questions:" "$got"
		ctl 0 setup --yes --remove desk
		holds "$SIM/violations" ''
		pop
	done
	echo "patterns: $* took at most $most questions" >/dev/kmsg
}

for part in hpdl-1414 hdlo-2416 hdsp-2112; do
	for bus in gpio mcp23017 74hc595; do
		t crossed $part $bus
	done
done

# names 'PART WORD...' FAULT...: the verdict names the pin that is stuck, or both that are swapped.
# If one of them is a strobe, it names that.
names() {
	local fault verdict pins pin wrong=()

	# shellcheck disable=SC2086
	describe $1
	for fault in "${@:2}"; do
		miswired "$fault"
		verdict=$(grep -E '^  |^It cannot name' <<<"$got")
		verdict=${verdict//CLR/RST}
		pins=${fault%=?}
		[[ ! $pins =~ WR|CE ]] || pins=${BASH_REMATCH[0]}
		for pin in ${pins/\// }; do
			[[ $verdict == *" $pin "* ]] || wrong+=("$fault:" "$got")
		done
	done
	((!${#wrong[@]})) || fail "${wrong[@]}"
}

# An open data or address line may float either way. The others are tried where they can be seen.
# Neighbours are those in the table of hdspctl pins, and those on the package.
hdsp() {
	names 'hdsp-2112 d=8 a=5 ce=1 rst fl' {D{0..7},A{0..4},FL}={0,1} WR=1 CE=1 RST=0 \
		D0/D1 D1/D2 D2/D3 D3/D4 D4/D5 D5/D6 D6/D7 A0/A1 A1/A2 A2/A3 A3/A4 \
		CE/RST RST/FL FL/A0 A4/D0 D0/D2 A0/A2
}
t hdsp

hdlx() {
	names 'hdlo-2416 ce=1 rst cu cue bl' {D{0..6},A{0,1},CU,BL}={0,1} WR=1 CE=1 RST=0 CUE=0 \
		D0/D1 D1/D2 D2/D3 D3/D4 D4/D5 D5/D6 D3/D6 A0/A1 \
		CE/RST RST/CU CU/CUE CUE/BL BL/A0 A1/D0 RST/CUE CU/WR WR/A1 D4/BL
}
t hdlx

t names 'dl1414' {D{0..6},A{0,1}}={0,1} D5/D6 D4/D5 D4/WR WR/A1 A0/A1
t names 'hdsp-2122 joined rst' D0=0 D5=0 D6=0 D5/D6
t names 'hdlo-2416 wr=2 cu' WR=1 CU=1

# The display works all the same with these, and the last line says so.
unseen() {
	describe hdlo-2416 ce=1 rst cu cue
	miswired "$1" 0
	has 'Patterns can miss a loose wire at CLR or CUE, or WR swapped with CE.'
}
for fault in RST=1 CUE=1 WR/CE; do
	t unseen $fault
done

# another_part 'PART WORD...' COMPATIBLE TEXT
another_part() {
	# shellcheck disable=SC2086
	wire $1 "compatible = \"$2\";"
	check 1
	has "$3" 'Put the number that is printed on it after part='
	sim clear
}
t another_part 'hdsp-2122 joined rst' avago,hdsp-2112 'The part has Katakana'
t another_part 'hpdl-2416' avago,hdlo-2416 'The part has only capitals'
t another_part 'dlr1414' hp,hpdl-1414 'The part has lower case'

swapped_modules() {
	wire hdlo-2416 ce=2 'enable-gpios = <&wide 11 1>, <&wide 10 1>;'
	check 1
	has 'The modules are in another order' 'Change your overlay to these lines' 'ce = wide:10 wide:11'
}
t swapped_modules

swapped_inputs_of_a_decoder() {
	wire hpdl-1414 sel=5 joined modules=20 \
		'select-gpios = <&wide 11 0>, <&wide 10 0>, <&wide 12 0>, <&wide 13 0>, <&wide 14 0>;'
	check 1
	has 'The modules are in another order' 'select = wide:10'
}
t swapped_inputs_of_a_decoder

a_stock_overlay_gets_parameters() {
	config dtoverlay=hdsp-gpio
	chips "part = \"hdsp-2112\"; d = <21 20 $(echo {22..27})>; a = <9 10 11 12 13>;" \
		'wr = <6>; ce = <5>; rst = <4>; fl = <16>;'
	boot
	check 1
	has 'GPIO 20 (header pin 38) goes to D1 (pin 20), and not to D0 (pin 19).' \
		"Add this below line 1 of $CONFIG" '  dtparam=d0=21,d1=20'
	holds $CONFIG dtoverlay=hdsp-gpio
	sim clear
}
t a_stock_overlay_gets_parameters

in_use() {
	config a=1
	with_dtoverlay
	RANDOM=7
	install_crossed hdlo-2416 gpio 2
	say Busy
	put brightness 2
	put flash 1
	before=$(state)
}

state() {
	cat "$DEV" "$SYS"/{brightness,flash,blink,cursor,refresh_ms} "$SIM"/{chars,control} $CONFIG \
		$BOARDS/* /boot/firmware/overlays/hdsp-board-* | cksum
}

# ends STATUS [QUESTION ANSWER]...: nothing has changed after that.
ends() {
	in_use
	check "$@"
	same 'the state' "$(state)" "$before"
	sim clear
}
t ends 0 "$LOOK" look "$LOOK" ^C
t ends 129 "$LOOK" look "$LOOK" hangup
t ends 1 "$LOOK" $'\4'
t ends 1 "$CORRECT" ''
t ends 1 "$LOOK" ZZZZ "$LOOK" 1234 "$LOOK" 1234 "$LOOK" ZZZZ

without_root_it_prints_the_lines() {
	in_use
	chmod a+rw "$DEV" "$SYS"/{brightness,flash,blink,cursor,refresh_ms,reset}
	converse 1 -- setpriv --reuid 1000 hdspctl pins --pattern
	has "$BOARDS/desk.conf has these lines in place of the old ones:" '  data: ' \
		"sudo hdspctl setup $BOARDS/desk.conf"
	same 'the state' "$(state)" "$before"
	sim clear
}
t without_root_it_prints_the_lines

a_loose_wire_changes_no_file() {
	config a=1
	with_dtoverlay
	push "$BUILD/sim-a.dtbo"
	ctl 0 setup --yes "$TOP"/dts/boards/a-*.conf
	sim D3=0
	say Busy
	put reset 1
	before=$(state)
	check 1
	has 'D3 (pin 24) stays low. Check that its wire from GPIO 23 (header pin 16)' 'Unplug the Pi'
	same 'the state' "$(state)" "$before"
}
t a_loose_wire_changes_no_file

# signalled NAME STATUS
signalled() {
	local status=0

	wire hdlo-2416 cu cue bl
	say Busy
	put brightness 2
	put flash 1
	hdspctl pins --pattern --delay 5 >/dev/null &
	await is "$SYS/flash" ''
	pause 1
	kill "-$1" $!
	wait $! || status=$?
	same 'the status' $status "$2"
	holds "$SYS/brightness" 2
	holds "$SYS/flash" 1
	holds "$DEV" Busy
}
t signalled HUP 129
t signalled TERM 143
t signalled PIPE 141

unasked() {
	wire hdlo-2416 cu cue bl
	put brightness 2
	put flash 1
	ctl 0 pins --pattern --delay 0.1
	has $'The display should read:\n\n    '
	ctl 0 pins --pattern </dev/null
	holds "$SYS/brightness" 2
	holds "$SYS/flash" 1
	holds "$SYS/blink" 0
	holds "$SYS/cursor" ''
}
t unasked

# a_decoder_in_reverse ENCODING [LINE]: of the file
a_decoder_in_reverse() {
	config a=1
	with_dtoverlay
	printf '%s\n' 'part = HPDL-1414' 'data = GPIO20-GPIO26' 'address = GPIO12 GPIO13' 'wr = GPIO6' \
		'select = GPIO4 GPIO5' 'modules = 4' "${2-}" | iconv -t "$1" >desk.conf
	chips "part = \"hpdl-1414\"; modules = <4>; d = <$(echo {20..26})>; a = <12 13>;" \
		'wr = <403 402 401 400>; decoder-select = <4 5>; decoder-enable = <6>; decoder-first-net = <400>;'
	ctl 0 setup --yes desk.conf
	check 0 "$CORRECT" yes
	has 'in the other direction'
	say ABCDEFGHIJKLMNOP
	shows ABCDEFGHIJKLMNOP
}
t a_decoder_in_reverse UTF-8
t a_decoder_in_reverse UTF-16 'reverse = no'

# blanks_between_the_modules ANSWER
blanks_between_the_modules() {
	wire hpdl-1414 wr=2
	check 0 'the first cell of each module' "$1"
	has 'The wires are right'
}
t blanks_between_the_modules 'A C'
t blanks_between_the_modules 'AAAA CCCC'
t blanks_between_the_modules aaaacccc

a_decoder_that_no_file_can_describe() {
	describe hpdl-1414 sel=2 joined modules=4
	chips "part = \"hpdl-1414\"; modules = <4>; d = <$(echo {64..70})>; a = <71 72>;" \
		'wr = <400 401 403 402>; decoder-select = <74 75>; decoder-enable = <73>; decoder-first-net = <400>;'
	push "$display_dtbo"
	await test -e "$DEV"
	check 1
	has 'in no order that a board file can say'
}
t a_decoder_that_no_file_can_describe

the_settings_outlast_a_loose_bus() {
	wire hdsp-2112 d=8 a=5 joined rst on=own-mcp23017
	put flash 1
	put udc/0 '00 0a 1f 1f 0e 04 00'
	hdspctl pins --pattern --delay 5 &>/dev/null &
	pause 2
	sim unplug
	wait $! && fail 'it did not notice'
	sim plug
	holds "$SYS/flash" 1
	holds "$SYS/udc/0" '00 0a 1f 1f 0e 04 00'
	logged_only '*'
}
t the_settings_outlast_a_loose_bus
