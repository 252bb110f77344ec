# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# hdspctl pins --pattern, as people really use it: what it shows them, and what their slips do.

# shellcheck source=tests/lib/patterns.sh
. tests/lib/patterns.sh

ORDER='the first cell of each module'
AGAIN='pattern again, in case of a slip'

# Leave every dot lit in each glyph of the part. The driver then has no use for them.
fill_glyphs() {
	local slot

	for slot in {0..15}; do
		put "udc/$slot" '1f 1f 1f 1f 1f 1f 1f'
		put "udc/$slot" ''
	done
}

# easy_to_read CHARACTERS PART WORD...: all that a sound display should show is one of these.
easy_to_read() {
	local line patterns=0

	wire "${@:2}"
	check 0
	has 'The wires are right' "$LOOK [Enter if the same] "
	((questions <= 5)) || fail "that took $questions questions:" "$got"
	while IFS= read -r line; do
		[[ $line == '    '* ]] || continue
		[[ ${line:4} =~ ^([ACDEFHJKMNPRTWXYacdefhjkmnprtwxy3479_]|$1)+$ ]] ||
			fail "this is hard to read: $line"
		((++patterns))
	done <<<"$got"
	same 'the patterns on lines of their own' $patterns "$questions"
}
t easy_to_read @ hdsp-2112 joined
t easy_to_read @ hdsp-2112 a=4 ce=2 rst fl
t easy_to_read @ hdsp-2112 d=8 a=5 ce=1 rst fl
t easy_to_read @ hdsp-2112 d=8 a=5 ce=4 rst fl
t easy_to_read '◀|\*' hdsp-2112 d=8 a=4 ce=2
t easy_to_read A hdsp-2122 d=8 a=5 joined
t easy_to_read '█|@' hdlo-2416 ce=1 rst cu cue bl
t easy_to_read '█|@' hdlo-2416 ce=2 rst cu cue bl
t easy_to_read █ hpdl-2416 ce=2 rst cu cue bl
t easy_to_read A hpdl-1414 wr=2

agreeing() {
	wire hdlo-2416
	check 0 "$LOOK" "$1" "$LOOK" "$1"
	has 'The wires are right'
	lacks "$AGAIN"
}
for word in '' yes OK 'Y '; do
	t agreeing "$word"
done

a_no_is_asked_what_it_shows() {
	wire hdlo-2416
	check 0 "$LOOK" no
	has 'Please give its cells' 'The wires are right'
	lacks "$AGAIN"
}
t a_no_is_asked_what_it_shows

# crossed_board PART BUS MODULES SEED
crossed_board() {
	config dtparam=i2c_arm=on
	with_dtoverlay
	RANDOM=$4
	install_crossed "$1" "$2" "$3"
	[[ ! -e $SYS/udc ]] || fill_glyphs
	sim clear
}

# Each line that is wrong would garble one of these characters.
reads_right() {
	local text=H3LP7Y9X4ZG\<CNU/

	text=${text:0:$(<"$SYS/num_chars")}
	say "$text"
	shows "$text"
}

careless() {
	crossed_board "$@"
	CARELESS=3 SEED=$4 check 0 "$CORRECT" yes
	no_overload
	reads_right
}
for seed in 1 2; do
	t careless hpdl-1414 gpio 2 $seed
	t careless hdlo-2416 74hc595 2 1$seed
	t careless hdsp-2112 gpio 2 2$seed
	t careless hdsp-2112 mcp23017 1 3$seed
done

# Whichever answer is mistyped, a pattern comes again, and the dialogue ends with the same lines.
one_slip() {
	local answers=() right count

	crossed_board hdlo-2416 gpio 1 7
	check 1 "$CORRECT" no
	right=${got##*'in place of the old ones:'}
	for ((count = questions; count; count--)); do
		SEED=$count check 1 "${answers[@]}" "$LOOK" slip "$CORRECT" no
		has "$AGAIN" "$right"
		[[ ${got%"$AGAIN"*} != *'goes to'* ]] || fail 'it named a fault too soon:' "$got"
		answers+=("$LOOK" look)
	done
	sim clear
}
t one_slip

# After an odd answer, Enter agrees to nothing.
enter_needs_something_to_agree_to() {
	crossed_board hpdl-1414 gpio 1 3
	check 0 "$LOOK" look "$LOOK" '' "$CORRECT" yes
	has 'Please give its cells'
	lacks "$AGAIN"
	reads_right
}
t enter_needs_something_to_agree_to

# off_by_one PART NETS: the file has the data on Q0 to Q6.
off_by_one() {
	local before

	config a=1
	with_dtoverlay
	printf '%s\n' "part = $1" 'expander = 74hc595' 'ser = GPIO17' 'srclk = GPIO27' 'rclk = GPIO22' \
		'data = Q0-Q6' 'address = Q8 Q9' 'wr = Q10' >desk.conf
	chips "part = \"$1\"; d = <$2>; a = <308 309>; wr = <310>; e { type = \"74hc595\";
		registers = <2>; first-net = <300>; ser = <17>; srclk = <27>; rclk = <22>; };"
	ctl 0 setup --yes desk.conf
	before=$(cat $BOARDS/* /boot/firmware/overlays/hdsp-board-* | cksum)

	check 1
	lacks 'The wires can stay'
	LAZY=1 check 1
	lacks 'The wires can stay'
	same 'the files' "$(cat $BOARDS/* /boot/firmware/overlays/hdsp-board-* | cksum)" "$before"
}
for part in hpdl-1414 dlr1414; do
	t off_by_one $part "$(echo {301..307})"
	t off_by_one $part "307 $(echo {300..305})"
done

a_stray_enter_at_the_order() {
	wire hdlo-2416 ce=2 'enable-gpios = <&wide 11 1>, <&wide 10 1>;'
	check 1 "$ORDER" ''
	has 'The modules are in another order' 'ce = wide:10 wide:11'
}
t a_stray_enter_at_the_order

a_slip_at_the_order() {
	wire hpdl-1414 wr=2
	check 0 "$ORDER" "$1"
	has 'so is the order of the modules'
}
t a_slip_at_the_order CA
t a_slip_at_the_order AA

# Both then show the same mark, which is no order of the modules.
two_modules_on_one_strobe() {
	describe hpdl-1414 wr=2
	chips "part = \"hpdl-1414\"; modules = <2>; d = <$(echo {64..70})>; a = <71 72>; wr = <73 73>;"
	push "$display_dtbo"
	await test -e "$DEV"
	check 1
	has "$LOOK [Enter if the same] AA" 'fit no fault'
	lacks 'another order'
}
t two_modules_on_one_strobe

# A dead module is no sign that its select line is on the decoder's spare input.
a_dead_module_behind_a_decoder() {
	describe hpdl-1414 sel=2 joined modules=2
	chips "part = \"hpdl-1414\"; modules = <2>; d = <$(echo {64..70})>; a = <71 72>;" \
		'wr = <400 403>; decoder-select = <74 75>; decoder-enable = <73>; decoder-first-net = <400>;'
	push "$display_dtbo"
	await test -e "$DEV"
	check 1
	has 'Module 1, counted from 0 at the left, has shown no'
	lacks 'another order'
}
t a_dead_module_behind_a_decoder

# dense_glyphs ADDRESS_LINES FAULT STATUS [QUESTION ANSWER]...: the user's own text is code 0, which
# has few dots over any wires.
dense_glyphs() {
	wire hdsp-2112 d=8 a="$1" ce=2 rst fl
	send '\uf000%.0s' {1..16}
	put brightness 7
	# A new fault gives the part new junk, so the glyphs have to come after it.
	sim "$2"
	put reset 1
	pause 0.01
	[[ ! -e $SYS/udc ]] || fill_glyphs
	[[ $1$2 != 5D6/D7 ]] || same 'the dense glyphs' "$(grep -cx '\(1f \)*1f' "$SIM/udc")" 32
	check_and_unplug "${@:3}"
}

a_wrong_enter_with_dense_glyphs() {
	dense_glyphs 5 "$1" 1 "$LOOK" ''
	has "$AGAIN" "$2"
}
t a_wrong_enter_with_dense_glyphs D6/D7 'goes to D7 (pin 28), and not to D6'
t a_wrong_enter_with_dense_glyphs D0/D7 'goes to D7 (pin 28), and not to D0'
t a_wrong_enter_with_dense_glyphs D7=1 'D7 (pin 28) stays high'

# Then each pattern for a sound board comes, and those for the order of the modules too.
every_answer_is_wrong() {
	local fault

	for fault in D{0,1,4,5,6}/D7 D7=1 A3=1; do
		AGREES=1 dense_glyphs "$1" "$fault" 0
	done
}
t every_answer_is_wrong 5
t every_answer_is_wrong 4

two_runs_at_once() {
	wire hdlo-2416 cu cue bl
	put brightness 2
	put flash 1
	hdspctl pins --pattern --delay 5 >/dev/null &
	await is "$SYS/flash" ''
	fails_with 1 'already shows the patterns of another hdspctl pins' pins --pattern --delay 20
	wait $!
	holds "$SYS/brightness" 2
	holds "$SYS/flash" 1
	ctl 0 pins --pattern --delay 0
}
t two_runs_at_once

# on_a_chain WR_NETS: four modules, which the display has on the nets 429 to 432
on_a_chain() {
	describe hpdl-1414 wr=4 on=74hc595
	chips "part = \"hpdl-1414\"; modules = <4>; d = <$(echo {420..426})>; a = <427 428>; wr = <$1>;
		chain { type = \"74hc595\"; registers = <4>; first-net = <420>; ser = <63>; srclk = <62>; rclk = <61>; };"
	push "$display_dtbo"
	await test -e "$DEV"
	check 1
	sim clear
}

the_first_of_four_is_loose() {
	on_a_chain '450 430 431 432'
	has 'reach another module, but not the first' 'WR (module 0) (pin 3)'
	lacks SER
	lacks '5 V'
	lacks supply
}
t the_first_of_four_is_loose

all_four_are_loose() {
	on_a_chain '448 449 450 451'
	has 'do not reach the part' 'WR (module 0) (pin 3)' SER
}
t all_four_are_loose

a_swapped_strobe_is_not_called_loose() {
	describe "$1"
	miswired WR/A1
	has swapped
	lacks stays
	lacks 'No write arrives'
}
t a_swapped_strobe_is_not_called_loose hpdl-1414
t a_swapped_strobe_is_not_called_loose dlr1414

# only_pins_that_it_has TEXT PART WORD...: that is all that follows the verdict.
only_pins_that_it_has() {
	wire "${@:2}"
	check 0
	got=${got##*'The wires are right.'}
	same 'the last line' "${got%. For that*}" "${1:+$'\n'Patterns can miss $1}"
}
t only_pins_that_it_has '' hpdl-1414
t only_pins_that_it_has '' dlr1414
t only_pins_that_it_has 'a loose wire at CLR' slr2016
t only_pins_that_it_has 'a loose wire at CLR or CUE' hdlo-2416 joined
t only_pins_that_it_has 'a loose wire at RST or RD, or WR swapped with CE' hdsp-2112 ce=1
