# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# What a picture and its table have to say, so that no part comes to harm.

# shellcheck source=tests/lib/board-file.sh
. tests/lib/board-file.sh

PICTURE=/dev/shm/picture.svg

# both_say 'LINE|LINE...' TEXT...: afterwards $got has the words of the picture.
both_say() {
	write "$1"
	ctl 0 board $FILE --svg $PICTURE
	has "${@:2}"
	got=$(sed 's/<[^>]*>//g' $PICTURE | tr -s '\n' ' ')
	has "${@:2}"
}

# a_supply_is_drawn 'LINE|LINE...' RATING
a_supply_is_drawn() {
	both_say "$1" "at least $2 A" "Join its ground to the Pi's, but not its 5 V" 'on and off together'
	has "A supply: 5 V, at least $2 A"
	ctl 0 board $FILE
	lacks "The Pi's header, to 5 V"
}
t a_supply_is_drawn "$LARGE|ce = GPIO5 GPIO7 GPIO8" 2.0
t a_supply_is_drawn "${SMALL/HPDL-1414/HDLO-2416}|wr = GPIO4-GPIO10" 1.5

the_header_feeds_a_small_display() {
	both_say "$LARGE|ce = GPIO5 GPIO7" 'up to 860 mA'
	lacks 'A supply'
}
t the_header_feeds_a_small_display

the_mark_is_that_of_the_datasheet() {
	both_say "${LARGE/2111/2531}|ce = GPIO5" 'has its print on the side opposite pin 1'
	both_say "$LARGE|ce = GPIO5" 'Find its pin 1 in its datasheet'
	lacks 'print on the side'
	lacks 'a mark'
}
t the_mark_is_that_of_the_datasheet

rd_belongs_on_5_volts() {
	both_say "$LARGE|ce = GPIO5|rd = GPIO7" 'RD is safer on 5 V'
	ctl 0 board $FILE
	has 'tie RD to 5 V'
	! grep -iE '^rd *= *(gpio|pin|bcm)' dts/boards/*.conf Documentation/*.md README.md ||
		fail 'an example has RD on the Pi'
}
t rd_belongs_on_5_volts

t both_say "${SMALL/HPDL/DL}|wr = GPIO4-GPIO9" 'up to 540 mA'

# Print how many modules each row of the picture has.
rows_of_modules() {
	sed -n 's/.* y="\([0-9.]*\)"[^>]*>HPDL-1414, M.*/\1/p' $PICTURE | uniq -c | awk '{ printf "%s ", $1 }'
}

each_row_starts_a_row() {
	both_say "$SMALL|wr = GPIO4-GPIO11|rows = 2"
	same 'the rows' "$(rows_of_modules)" '4 4 '
	both_say "$SMALL|wr = GPIO4-GPIO9|rows = 3"
	same 'the rows' "$(rows_of_modules)" '2 2 2 '
}
t each_row_starts_a_row

several_hdsp_share_a_clock() {
	both_say "$LARGE|ce = GPIO5 GPIO7|rst = GPIO4" 'Join CLK of all modules' 'Only M0 may have CLS on 5 V'
	ctl 0 board $FILE
	grep -q '^Module 0, to 5 V:.* CLS (11)' <<<"$got"
	grep -q '^Each other module, to ground:.* CLS (11)' <<<"$got"
}
t several_hdsp_share_a_clock

the_decoder_is_an_hct() {
	both_say "$SMALL|wr = GPIO6|select = GPIO4 GPIO5|modules = 4" 'The T in 74HCT138 matters'
	! grep -r 74HC138 README.md Documentation/*.md userspace/hdspctl.1 || fail 'the manual disagrees'
}
t the_decoder_is_an_hct

t both_say "$SMALL|wr = GPIO6|select = GPIO7-GPIO10|modules = 12" 'A decoder of your own' \
	'Its first output is for M0. It is enabled while WR is low.'
t both_say "$BEHIND|wr = GPB2|i2c_bus = 3" 'SDA and SCL are those of i2c3'
t both_say "${BEHIND/HPDL-1414/DL2416T}|wr = GPB2|cu = GPB3|cue = GPB4" 'CUE may light a cursor'

# each_enable_as_the_file_has_it LINES GROUNDED WIRED
each_enable_as_the_file_has_it() {
	both_say "${SMALL/HPDL-1414/$1}|wr = GPIO6|$2"
	has " $3 CE$3 GND " " $4 CE$4 CE (Pi pin 29) "
	ctl 0 board $FILE
	has "CE               $4        GPIO 5"
	lacks 'both pin'
	grep -q "^The module, to ground:.* CE$3 ($3)" <<<"$got"
}
t each_enable_as_the_file_has_it HDLO-2416 'ce1 = GND|ce2 = GPIO5' 1 2
t each_enable_as_the_file_has_it HDLO-2416 'ce1 = GPIO5|ce2 = 0V' 2 1
t each_enable_as_the_file_has_it DL3416 'ce3 = none|ce4 = GPIO5' 3 4

one_enable_alone() {
	write "${SMALL/HPDL-1414/HDLO-2416}|wr = GPIO6|ce2 = GPIO5"
	ctl 0 board $FILE
	has 'CE               2        GPIO 5' 'unless your board has one of them on ground'
}
t one_enable_alone

CHAIN='part = HPDL-1414|ser = GPIO17|srclk = GPIO27|data = Q0-Q6|address = Q7 Q8|wr = GPIO6'

# the_supply_of NUMBER NET
the_supply_of() {
	write "$CHAIN|expander = $1"
	[[ $1 != *595* ]] || echo 'rclk = GPIO22' >>$FILE
	ctl 0 board $FILE
	same 'the supply' "$(sed -n 's/^Register 0, to \(.*\):.*VDD.*/\1/p' <<<"$got")" "$2"
}
t the_supply_of SN74HC595N '3.3 V'
t the_supply_of 74LV164 '3.3 V'
t the_supply_of 74FCT164 '5 V'
t the_supply_of 74ABT595 '5 V'
t the_supply_of SN74164N V-REG
t the_supply_of 74AS164 V-REG

a_running_chain_has_no_family() {
	board j
	hdspctl board >$FILE
	ctl 0 board $FILE
	has 'Register 0, to V-REG' 'depends on its family'
	[[ $got != *@(Register ?, to 3.3 V|Register ?, to 5 V|runs on)* ]]
}
t a_running_chain_has_no_family

t both_say "${BEHIND/HPDL-1414/DL3416}|wr = GPB2" "just before the module's pins: the B side to the module"
t both_say "${CHAIN/HPDL-1414/DL3416}|expander = 74hct164" '3.3 V is marginal'

a_long_path_is_drawn() {
	local length

	for length in 100 130 150 400; do
		write "$BEHIND|wr = GPB2|i2c_bus = /$(printf "%0${length}d" 0)"
		ctl 0 board $FILE --svg $PICTURE
		same 'its zeros' "$(sed 's/<[^>]*>//g' $PICTURE | grep -oE '0{5,}|^0+,' | tr -cd 0 | wc -c)" $length
	done
}
t a_long_path_is_drawn

an_expanders_pins_have_their_numbers() {
	write "$BEHIND|wr = GPB2"
	ctl 0 board $FILE
	has 'GPA0 (expander pin 21)' 'GPB2 (expander pin 3)'
	grep -qi pcf8575c Documentation/boards.md
	grep -qi pcf8575c userspace/hdspctl.1
}
t an_expanders_pins_have_their_numbers
