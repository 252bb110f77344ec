# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# hdspctl board: what it reads, refuses, writes and proposes.

# shellcheck source=tests/lib/pi-system.sh
. tests/lib/pi-system.sh
# shellcheck source=demo/wirings.sh
. demo/wirings.sh
# shellcheck source=tests/lib/board-file.sh
. tests/lib/board-file.sh

wrong_lines() {
	refused "$SMALL|wr = 16" 'my.conf:4: wr: GPIO 16 and header pin 16 are different lines' numbering
	refused "$SMALL|wr = pin6" ':4: wr: header pin 6 is ground'
	refused "$SMALL|wr = pin17" 'header pin 17 is 3.3 V'
	refused "$SMALL|wr = pin41" 'no pin 41'
	refused "$SMALL|wr = GPIO28" 'no GPIO 28; is it the number of a pin?'
	refused "$SMALL|wr = seven" "'seven' is no line"
	refused "$SMALL|wr = GPIO5 GPIO5" 'GPIO 5 (header pin 29) is in the list twice'
	refused "$SMALL|wr = GPIO5-pin31" 'not of one kind'
	refused "$SMALL|wr = GPA0" 'GPA0 is a pin of an expander'
	refused "$BEHIND|wr = P12" 'the MCP23017 has no pin P12; give GPA0 to GPA7'
	refused "$BEHIND|wr = GPB8" 'no pin GPB8'
	refused 'part = hpdl1414|data = GPIO20-GPIO26|a0 = GPIO12|a1 = GPIO13|wr = pin33' \
		':5: wr: GPIO 13 (header pin 33) is the line of a1 too'
	refused "${BEHIND/GPA0-GPA6/GPIO2 GPA1-GPA6}|wr = GPB2" ":3: data: the expander's bus needs GPIO 2"
}
t wrong_lines

wrong_pins() {
	refused "$SMALL|wr = GPIO6|cu = GPIO5" ':5: cu: the HPDL-1414 has no CU pin'
	refused "$SMALL|wr = GPIO6|ce = GPIO6" 'has no CE pin'
	refused "$SMALL" 'the HPDL-1414 needs WR'
	refused "${SMALL/26/25}|wr = GPIO6" ':2: data: D6 has no line'
	refused "${SMALL/26/27}|wr = GPIO6" 'has no D7'
	refused "${LARGE/-GPIO13/-GPIO11}|a4 = GPIO13" 'a4: it needs A3 too'
	refused "$LARGE|d0 = GPIO4" 'd0: data gives this line too'
	refused "$LARGE|rst = GPIO4 GPIO5" 'rst: give one line'
	refused "$LARGE|rd = gnd" 'it has to be tied to 5 V'
	refused "$LARGE|ce = gnd" 'it has to pulse'
	refused "$LARGE GPIO7|ce = GPIO4 GPIO5 GPIO8" 'ce has 3 lines and wr has 2'
}
t wrong_pins

wrong_settings() {
	refused "${LARGE/HDSP/HSDP}" ":1: there is no part 'HSDP-2111'; is it HDSP-2111?"
	refused "${SMALL/HPDL-1414/DL1416T}|wr = GPIO6" 'does not support the DL1416T'
	refused "$LARGE|wr = GPIO5" 'wr is on line 4 too'
	refused "$LARGE|modules = 2" 'modules is 2, but the strobes are for 1'
	refused "$LARGE|select = GPIO4" 'add modules = NUMBER'
	refused "$LARGE|select = GPIO4|modules = 3" 'these lines reach only 2 of the 3 modules'
	refused "$LARGE GPIO7 GPIO8|rows = 2" '3 modules cannot form 2 equal rows'
	refused "$LARGE|brightness = 8" brightness 7
	refused "$LARGE|max_brightness = 3|brightness = 4" brightness 3
	refused "$SMALL|wr = GPIO6|brightness = 1" 'cannot be dimmed'
	refused "$LARGE|read_back = yes" 'it needs a line for RD' 'a CE for each module'
	refused "$LARGE|i2c_address = 0x21" 'there is no expander'
	refused "$LARGE|expander = mcp23017" 'no line is on it'
	refused "${BEHIND/23017/23008}|wr = GPB2" 'mcp23017, pca9555, pcf8575, 74hc595 or 74hc164'
	refused '# nothing' 'the part is not named'
}
t wrong_settings

all_mistakes_are_told_at_once() {
	refused 'part = DL 2416T|data = GPIO20-GPIO25|adress = 1 2|wr = pin6|fl = GPIO4|what' \
		'D6 is MISSING' "'adress' (line 3)" :4: :5: "'what' (line 6)"
}
t all_mistakes_are_told_at_once

other_files() {
	head -c 65537 /dev/zero | tr '\0' '#' >$FILE
	fails_with 1 'is larger than 64 KiB' board $FILE
	fails_with 1 'is larger than 64 KiB' board /dev/zero
	fails_with 1 'No such file' board /dev/shm/none.conf
	fails_with 1 'Is a directory' board /dev/shm
	ctl 1 board "$TOP"/build/boards/a-*.dtbo
	write "$LARGE"
	fails_with 1 'is the board file itself' board $FILE --dts $FILE
	fails_with 1 'would be overwritten' board --svg $FILE
	fails_with 1 'would be overwritten' board --new hpdl-1414 --dtbo $FILE
	fails_with 1 'No space left' board $FILE --dtbo /dev/full
	ctl 0 board $FILE
}
t other_files

read_back_warns() {
	write "$LARGE|ce = GPIO5|rd = GPIO7|read_back = yes"
	ctl 0 board $FILE
	has ':7: warning: with read_back the part drives 5 V' 'level shifter'
}
t read_back_warns

spellings() {
	alike "$SMALL|wr = GPIO17 GPIO18" \
		'PART=hpdl1414|Data=BCM20-26|A0=gpio12|A1=GPIO 13|WR=pin11,pin12' \
		'numbering = gpio|wr = [17, 18]|address = 12-13|data = 20 - 26|part = "HPDL 1414"' \
		'numbering: header|part: hpdl-1414|data: 38 40 15 16 18 22 37|address: 32 33|wr: 11-12' \
		"$SMALL|wr = GPIO17 GPIO18 # left, right|; no more|rows = 1|reverse = no"
	alike 'part = dl1414|expander = PCA9555|data = P00-P06|address = P07-P10|wr = P17-P15' \
		'part = DL-1414|expander = pca9555|numbering = expander|data = 0-6|address = 7 8|wr = 15-13|i2c_address = 32' \
		'part = dl1414|expander = pca9555|data = P00-6|address = P07 P10|wr = P17 P16 P15|i2c_bus = /dev/i2c-1'
}
t spellings

ways_to_save() {
	local sample=dts/boards/d-two-hdlx-gpio.conf first way

	ctl 0 board $sample --dts - && first=$got
	for way in "sed s/$/\\r/" "tr \n \r" 'tr a-z A-Z' 'head -c -1' "sed 1s/^/\xef\xbb\xbf/" \
		'iconv -t UTF-16' 'iconv -t UTF-16BE' "sed s/\s/\xc2\xa0/g" "sed s/^/\t/"; do
		$way <$sample >$FILE
		ctl 0 board $FILE --dts -
		same "the overlay after $way" "$got" "$first"
	done
}
t ways_to_save

the_source_is_the_overlay() {
	local file

	for file in dts/boards/*.conf; do
		ctl 0 board "$file" --dtbo /dev/shm/ours.dtbo --dts /dev/shm/ours.dts
		dtc -q -o /dev/shm/theirs.dtbo /dev/shm/ours.dts
		same "the overlay of $file" "$(dtc -q -s /dev/shm/ours.dtbo)" "$(dtc -q -s /dev/shm/theirs.dtbo)"
	done
}
t the_source_is_the_overlay

a_label_is_only_text() {
	local label='a"; evil; x = "<script>&../\é'

	push "$BUILD/sim-a.dtbo"
	write "$LARGE|ce = GPIO5|rst = GPIO4|fl = GPIO16|rd = GPIO7|label = $label"
	ctl 0 board $FILE --dts /dev/shm/ours.dts --svg /dev/shm/ours.svg
	get /dev/shm/ours.svg
	[[ $got != *script* ]]
	dtc -q -o /dev/shm/ours.dtbo /dev/shm/ours.dts
	push /dev/shm/ours.dtbo
	await test -e "$DEV"
	holds "$SYS/label" "$label"
	[[ ! -e $SYS/device/of_node/evil ]]
	ctl 0 board
	has "label = $label"
	ctl 0 doctor --report
	has '  part = HDSP-2111'
	[[ $got != *evil* ]]
}
t a_label_is_only_text

settings_reach_the_driver() {
	push "$BUILD/sim-a.dtbo"
	write "$LARGE|ce = GPIO5|rst = GPIO4|fl = GPIO16|rd = GPIO7|max_brightness = 4|brightness = 50%|delay_ns = 1001"
	ctl 0 board $FILE --dtbo /dev/shm/ours.dtbo
	push /dev/shm/ours.dtbo
	await test -e "$DEV"
	holds "$SYS/max_brightness" 4
	holds "$SYS/brightness" 2
	ctl 0 board
	has $'\nbrightness = 2\nmax_brightness = 4\ndelay_ns = 1001'
}
t settings_reach_the_driver

# printed 'PART WORD...' LINE...: the running display, as a file
printed() {
	# shellcheck disable=SC2086
	wire $1
	ctl 0 board
	# shellcheck disable=SC2001 # it is for each line
	got=$(sed 's/ *#.*//' <<<"$got")
	same 'the file' "$got" "$(printf '%s\n' "${@:2}")"
}
t printed 'hdsp-2112 joined rst on=own-pca9555' 'part = HDSP-2112' 'expander = pca9555' \
	'i2c_address = 0x21' 'i2c_bus = 1' 'data = P00-P06' 'address = P07-P11' 'wr = P12' 'ce = P12' 'rst = P13'
t printed 'dlr2416 sel=2 modules=4 rows=2 reverse' 'part = DLR2416' 'data = wide:0-wide:6' \
	'address = wide:7 wide:8' 'wr = wide:9' 'select = wide:10 wide:11' 'modules = 4' 'rows = 2' 'reverse = yes'

beyond_a_file() {
	wire hdlo-2416 cu pwm
	ctl 1 board
	has 'has a PWM, which a board file cannot say; keep its overlay'
}
t beyond_a_file

no_display() {
	fails_with 1 'no overlay describes a display' board
}
t no_display

# proposed 'ARGUMENT...' LINE...
proposed() {
	# shellcheck disable=SC2086
	ctl 0 board --new $1
	echo "$got" >$FILE
	got=$(sed 's/ *#.*//' $FILE)$'\n'
	has "${@:2}"
	ctl 0 board $FILE
}

new_boards_have_the_stock_pins() {
	local overlay wanted

	rmmod hdsp
	for overlay in {hdsp,hdlx}-{gpio,mcp23017}; do
		push "$TOP/build/overlays/$overlay.dtbo"
		ctl 0 board --dts - && wanted=$got
		pop
		ctl 0 board --new "$([[ $overlay == hdsp* ]] && echo hdsp2112 || echo hdlo2416)" \
			--expander "${overlay#*-}" --dts -
		same "the proposal for $overlay" "$got" "$wanted"
	done
}
t new_boards_have_the_stock_pins

new_boards_avoid_other_devices() {
	other_device spi@1 'brcm,pins = <7 8 9 10 11>;'
	proposed 'HDSP-2111 --modules 2' $'wr = GPIO6\n' $'ce = GPIO5 GPIO4\n' 'data = GPIO20-GPIO27'
	[[ ! $got =~ GPIO\ (7|8|9|10|11)\  ]]
	ctl 1 board --new hdsp-2111 --modules 14
	has 'need 25 lines' 'has only 21' 'switching those off would do' 'a decoder with 4 inputs'
}
t new_boards_avoid_other_devices

new_boards_avoid_other_displays() {
	board i
	proposed 'dl1414 --expander mcp23017' 'i2c_address = 0x21'
	pop && pop
	board a
	ctl 1 board --new hdsp-2111
	has 'the expander mcp23017 would do'
}
t new_boards_avoid_other_displays

new_boards_say_what_is_left_out() {
	ctl 0 board --new hdsp-2111 --modules 5 --expander pcf8575
	has 'No line is left for A4 and D7, which are for glyphs'
	ctl 0 board --new hdsp-2111 --modules 4 --expander mcp23017
	has 'rst = '
	fails_with 2 'is it HPDL-1414?' board --new hdpl-1414
	fails_with 2 'go with --new' board --modules 2
}
t new_boards_say_what_is_left_out

# The table and the picture name what has to be tied off.
what_is_tied() {
	ctl 0 board dts/boards/b-*.conf
	has "Each module's CE is joined to WR" 'to 5 V: FL (2), A3 (6), A4 (10), CLS (11), VDD (14), RD (18)' \
		'to ground: GND (15), GND (16), D7 (28)' 'From 3.3 V to WR: 10 kΩ' 'ADDR0 (15)'
	ctl 0 board dts/boards/d-*.conf
	has 'CE goes to both pin 1 and pin 2' 'From 3.3 V to CE-M0'
	[[ $got != *'to CE-M1'* ]]
	write "${BEHIND/HPDL-1414/DL3416}|wr = GPB2|i2c_address = 0x25"
	ctl 0 board $FILE
	has 'to 5 V: CE1 (1), CE2 (2), CLR (5)' 'to ground: CE3 (3), CE4 (4), CUE (11)' \
		'to 3.3 V: VDD (9), ADDR0 (15), ADDR2 (17)' '3.3 V is marginal'
	write 'part = hdsp2111|expander = pca9555|data = P00-P06|address = P10-P13|wr = P14|ce = P15|rd = P16|read_back = on'
	ctl 0 board $FILE
	has 'to 5 V: VDD (24)' 'through the level shifter to the header' 'From 5 V to WR'
}
t what_is_tied

# A Pi pulls up GPIO 8, and not 9. Its header cannot feed eight modules.
what_is_drawn() {
	write "${SMALL/HPDL-1414/HDLO-2416}|wr = GPIO8|ce = GPIO9|select = GPIO4-GPIO6|modules = 8|reverse = yes"
	ctl 0 board $FILE --svg /dev/shm/ours.svg
	has 'From 3.3 V to CE:' 'a supply of 5 V and at least 2.0 A'
	[[ $got != *'3.3 V to WR'* ]]
	got=$(sed 's/<[^>]*>//g' /dev/shm/ours.svg | tr -s '\n' ' ')
	has ' 15 Y0 CE-M7 ' ' 5 G2B CE (Pi pin 21) ' ' 2 5 V 3 GPIO2 ' 'HDLO-2416, M7'
}
t what_is_drawn

the_manual_has_these_pictures() {
	local picture count=0

	rmmod hdsp
	draw_wirings /dev/shm
	for picture in Documentation/images/wiring-*.svg; do
		cmp "$picture" "/dev/shm/${picture##*/}" || fail 'type: make pictures'
		((++count))
	done
	same 'the number of pictures' $count 6
}
t the_manual_has_these_pictures
