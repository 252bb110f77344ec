# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# Pin lists as people paste them. What has one meaning is read, and nothing is misread in silence.

# shellcheck source=tests/lib/board-file.sh
. tests/lib/board-file.sh

FOUR='part = HDLO-2416|numbering = gpio|data = 20-26|address = 12 13|wr = 6'
CHAIN='part = HPDL-1414|expander = 74hc595|address = Q0 Q1|wr = Q2|data = Q8-Q14'
PINS='ser = GPIO17|srclk = GPIO27|rclk = GPIO22'

the_syntax_of_c() {
	alike "$FOUR" \
		'part = HDLO-2416;|numbering = gpio;|data = {20,21,22,23,24,25,26}; // bus|a0 = 12;|a1 = 13; /* high */|wr = 6;' \
		'/* My board|wr = 5|*/ part = HDLO-2416|// wr = 4|numbering = gpio # /* only|const int data[7] = {20, 21, /* x */ 22, 23, 24, 25, 26};|byte A0_PIN = 12;|static const uint8_t PIN_A1 = 13;|int wrPin = 6;'
	write "$FOUR|label = http://x/*y;"
	ctl 0 board $FILE --dts -
	has 'label = "http://x/*y;"'
	refused "$FOUR|/* ce = 5" 'has no end'
}
t the_syntax_of_c

ranges_with_dots() {
	alike "$FOUR" "${FOUR/20-26/20..26}" "${FOUR/20-26/GPIO20..GPIO26}" "${FOUR/20-26/20...26}"
	refused "${FOUR/20-26/20.26}" 'is no line'
}
t ranges_with_dots

a_pin_in_brackets() {
	alike "${FOUR/wr = 6/wr = 17}" "${FOUR/wr = 6/wr = GPIO 17 (11)}" "${FOUR/wr = 6/wr = pin11 (GPIO17)}" \
		"${FOUR/wr = 6/wr = GPIO 17 (header pin 11)}"
	alike "$BEHIND|wr = GPB2" "$BEHIND|wr = GPB2 (3)"
	write "${FOUR/wr = 6/wr = GPIO 17 (5)}"
	ctl 0 board $FILE
	has 'warning: wr: (5) is not the pin of the line before it' 'WR (module 1)'
}
t a_pin_in_brackets

the_names_of_pins() {
	local name names=()

	for name in WRITE /WR WR_N nWR '~WR' "'WR'"; do
		names+=("${FOUR/wr/$name}")
	done
	alike "$FOUR" "${names[@]}" "${FOUR/address = 12 13/A_0 = 12|A_1 = 13}"
	alike "$FOUR|bl = 5|clr = 4" "$FOUR|BL_ = 5|CLEAR = 4" "$FOUR|BLANK = 5|RESET = 4"
	alike "$LARGE|fl = GPIO5" "$LARGE|FLASH = GPIO5"
	refused "$FOUR|WRITE = 5" 'wr is on line 5 too'
}
t the_names_of_pins

# listed KEY STATE...: the list of keys has these rows.
listed() {
	while (($#)); do
		[[ $got =~ $'\n'\ \ $1\ +$2\ \  ]] || fail "the list does not have $1 as $2:" "$got"
		shift 2
	done
}

one_list_of_keys() {
	local name

	for name in 'wrenPins = 5' 'digit_pins = [5, 7]' 'HC595_DS = 5' 'd[0] = 5' '- RST: 16' 'adress = 5' \
		'Addr0 = 5' 'wr0 = 5' 'void setup() {'; do
		refused "part = HDLO-2416|numbering = gpio|$name|data = 20-25|a1 = 13|bl = 4" \
			":3: not understood: '${name%% =*}' (line 3)" 'the keys of the HDLO-2416'
		listed wr MISSING address 'A0 is MISSING' data 'D6 is MISSING' bl given cue 'if it is wired'
		[[ $got != *@(is it [a-z0-9]*\?|hdspctl:*hdspctl:|'  fl '|'  ser ')* ]] || fail "$got"
	done

	refused 'part = HPDL-1414|D0 = Pin(2, Pin.OUT)|LED = 5' "'LED' (line 3)"
	listed data 'NOT READ'

	refused "data[0] = 2|data[1] = 3|$(seq -s '|' -f 'pin%g = 4' 40)" "'data[1]' (line 2)" 'and more' 'any part'
	listed part MISSING
	lacks 'keep one'
}
t one_list_of_keys

bare_numbers_are_explained_once() {
	refused "part = HDLO-2416|$(seq -s '|' -f 'd%g = 4' 0 6)|address = 12 13|wr = 6" 'add numbering'
	[[ $got != *$'\n'* ]]
}
t bare_numbers_are_explained_once

the_names_of_a_sketch_for_a_74hc595() {
	local data

	for data in 'dataPin = GPIO14|data = Q8-Q14' 'data = Q8-Q14|dataPin = GPIO14' \
		"dataPin = GPIO14|$(seq -s '|' -f 'd%g = Q' 0 6 | sed -E 's/d(.) = Q/&1\1/g')"; do
		refused "${CHAIN%|*}|$data|clockPin = GPIO11|CS = GPIO12" "dataPin has one line" "'CS' (line" \
			'behind the 74HC595'
		listed ser MISSING srclk given rclk MISSING data given oe 'if it is wired'
		[[ $got != *@(keep one|is it ce|'  ce ')* ]] || fail "$got"
	done
	refused "${CHAIN/Q8-Q14/QA-QG}|$PINS" 'give each its own' 'the second starts at Q8'
}
t the_names_of_a_sketch_for_a_74hc595

# warned 'LINE|LINE...' TEXT: it is read all the same, and gives the overlay of $FOUR.
warned() {
	write "$FOUR"
	ctl 0 board $FILE --dtbo /dev/shm/plain.dtbo
	lacks warning
	write "$1"
	ctl 0 board $FILE --dtbo /dev/shm/ours.dtbo
	has "warning: $2"
	cmp /dev/shm/{plain,ours}.dtbo
}
t warned "$FOUR|#define LED 6" '#define LED is a comment here'
t warned "$FOUR|fl = 5V" 'fl is passed over, since this board has no such pin'
t warned "$FOUR|a1 = 5V" 'a1 is passed over, since another key gives that pin a line'
t warned "$FOUR|bl =" 'bl has no value, so it counts as tied off'
t warned "${FOUR/data/data[1:7]}" 'data[1:7]: what is in the brackets is passed over'
t warned "${FOUR/data/data[8]}" 'data[8]: what is in the brackets is passed over'
t warned "${FOUR/data/DATA_N}" 'DATA_N is read as data, which is active high'

a_define_is_not_tied_off() {
	warned "$FOUR|  #  define BL_PIN 7" '#define BL_PIN is a comment here'
	has ':6: warning' 'to ?: BL (18)' 'do not tie it off yet'
	[[ ! $got =~ 'to 5 V:'[^$'\n']*BL ]]

	write "$FOUR|/*|#define BL 7|*/|# define reset later|bl = 7"
	ctl 0 board $FILE
	lacks '?'
	lacks define
}
t a_define_is_not_tied_off

bits_that_count_down() {
	local name

	for name in 'DATA[6:0]' 'data[6..0]' 'data[D6-D0]'; do
		refused "${FOUR/data = 20-26/$name = 26-20}" "$name counts down" 'with the lowest first'
	done
	refused "${FOUR/address = 12 13/address[1:0] = 13 12}" 'counts down'
	alike "$FOUR" "${FOUR/data/data[0:6]}" "${FOUR/data/data[7]}" "${FOUR/data/data[]}" "${FOUR/data/data[BITS]}"
}
t bits_that_count_down

pins_that_take_no_line() {
	refused "$LARGE|CLK = GPIO5" 'the part drives its CLK with 5 V, so give it no line'
	lacks clr
	refused "$LARGE|CLS = GPIO5" 'take any wire off it. Tie CLS to 5 V'
	refused "$FOUR|CLK = 5" 'has no CLK pin'
	refused "$LARGE|VCC = 3.3V" 5V
	alike "$LARGE" "$LARGE|CLS = 5V|CLK = open|VDD = 5V|GND = GND"
}
t pins_that_take_no_line

two_enables() {
	refused "$FOUR|ce1 = 18|ce2 = 17" 'write modules = 1' 'write ce = GPIO18 17'
	refused "$LARGE|ce1 = GPIO18|ce2 = GPIO17" 'give ce a list'
	refused "${FOUR/2416/3416}|ce1 = 18" 'is active high'
	alike "$FOUR|ce = 18" "$FOUR|ce1 = 18" "$FOUR|ce1 = 18|ce2 = 18" "$FOUR|ce1 = gnd|ce2 = 18"

	write "$FOUR|ce1 = 18|ce2 = 17|modules = 1"
	ctl 0 board $FILE --dtbo /dev/shm/ours.dtbo
	has 'CE2              2        GPIO 17'
	lacks decoder
	# The simulator has one CE, so a decoder stands for the gate that joins the two.
	wire_compile bench "&{/} { bench { compatible = \"hdsp,sim-board\"; part = \"hdlo-2416\";
		d = <$(echo {20..26})>; a = <12 13>; wr = <6>; ce = <400>;
		decoder-select = <17>; decoder-enable = <18>; decoder-first-net = <400>; }; };"
	push "$bench_dtbo"
	push /dev/shm/ours.dtbo
	await test -e "$DEV"
	holds "$SYS/num_chars" 4
	say Both
	shows Both
	ctl 0 board
	has 'ce1 = GPIO18' 'ce2 = GPIO17' 'modules = 1'
}
t two_enables

what_is_printed_on_a_chip() {
	local nxp='part = dl1414|expander = X|data = P00-P06|address = P10 P11|wr = P12'

	alike "$FOUR" "${FOUR/2416/2416-DE000}" "${FOUR/HDLO/Avago HDLO}" "${FOUR/HDLO/HP HDLO}"
	alike "${FOUR/HDLO-2416/DL2416T}" "${FOUR/HDLO-2416/Siemens DL2416T}"
	alike "${LARGE/2111/2112}" "${LARGE/-2111/2112S}"
	alike "$BEHIND|wr = GPB2" "${BEHIND/mcp23017/MCP23017-E/SP}|wr = GPB2"
	alike "${nxp/X/pca9555}" "${nxp/X/TCA9555}" "${nxp/X/PCA9555PW}"
	alike "${nxp/X/pcf8575}" "${nxp/X/PCF8575C}"
	ctl 0 board $FILE
	has 'to 5 V: VDD (24)' 'From 5 V to D0: 10 kΩ' 'level shifter'
}
t what_is_printed_on_a_chip

no_guess_at_a_number() {
	local number

	refused "${FOUR/HDLO-/DLx}" 'may be any of DLR2416, DLG2416, DLO2416;'
	refused "${FOUR/HDLO-/}" 'may be any of HDLO-2416' HPDL-2416 DL2416T DLR2416
	for number in HDSP-2131 HDSP-2490 HDSP-2114 DL1416 SLR2416; do
		refused "${LARGE/HDSP-2111/$number}" "$number"
		lacks 'is it'
	done
	for number in MCP23S17 PCF8574 MCP23017-E/ML 74LVC164245; do
		refused "${BEHIND/mcp23017/$number}|wr = GPB2" 'an overlay by hand'
	done
}
t no_guess_at_a_number

the_names_of_a_chain() {
	alike "$CHAIN|$PINS" "$CHAIN|DS = GPIO17|SH_CP = GPIO27|ST_CP = GPIO22|OE = gnd" \
		"${CHAIN/Q0 Q1/QA-QB}|ser = GPIO17|clock = GPIO27|latch = GPIO22" \
		"${CHAIN/74hc595/SN74AHCT595N}|$PINS" "${CHAIN/74hc595/MC74HC595ADTR2}|${PINS/srclk/clk}" \
		"${CHAIN/74hc595/HC595}|$PINS"
}
t the_names_of_a_chain

wrong_chains() {
	refused "$CHAIN|${PINS%|*}" 'the 74HC595 needs RCLK'
	refused "${CHAIN/595/164}|$PINS" 'has no RCLK pin' 'only data and address may be on it'
	refused "$CHAIN|${PINS/GPIO17/Q3}" 'a chain cannot drive itself'
	refused "${CHAIN/Q2/Q64}|$PINS" 'give Q0 to Q63'
	refused "${CHAIN/Q2/GPA0}|$PINS" 'has no pin GPA0'
	refused "${CHAIN/Q2/GPIO17}|$PINS" 'is the line of'
	refused "$CHAIN|$PINS|i2c_address = 0x21" 'that is for an expander on I2C'
	refused "$CHAIN|$PINS|oe = 5V" 'tied to ground'
	refused "$SMALL|wr = Q2|ser = GPIO17" 'as in expander = 74hc595' 'a pin of a shift register'
	refused "$LARGE|expander = 74hc595|$PINS|ce = Q0|rd = Q1|read_back = yes" 'nothing can be read back'
}
t wrong_chains

rarer_mistakes() {
	refused "part = HDLO-2416|expander = 74hc164|ser = GPIO17|srclk = GPIO27|data = Q0-Q6|address = GPIO12 GPIO13|wr = GPIO5 Q7" \
		'only data and address may be on it'
	refused "${FOUR/12 13/12 13 14}" 'address'
	refused "$FOUR|select = 0-5 7 8|modules = 2" 'select: give at most'
	refused "${FOUR/|address = 12 13/}|a0 = 12 13" 'one line'
	refused "$FOUR|cls = 5V" 'has no CLS pin'
	refused "$CHAIN|${PINS/GPIO27/GND}" 'srclk: it has to pulse'
	write "${FOUR/HDLO/HPDL}|ce = 6"
	ctl 0 board $FILE
	has 'an HPDL-2416 needs CE low before WR falls'
}
t rarer_mistakes

an_address_as_i2cdetect_prints_it() {
	alike "$BEHIND|wr = GPB2|i2c_address = 0x21" "$BEHIND|wr = GPB2|i2c_address = 21|i2c_bus = i2c_arm"
	write "$BEHIND|wr = GPB2|i2c_address = 0x38"
	ctl 0 board $FILE
	has 'give only 0x20 to 0x27'
}
t an_address_as_i2cdetect_prints_it
