# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# The registers of the eight-digit parts.

full() {
	wire hdsp-2112 d=8 a=5 ce=1 rst fl rd 'avago,read-back;' "$@"
}

characters() {
	full
	say 'Hello Pi'
	holds "$SIM/chars" '48 65 6c 6c 6f 20 50 69'
	reset_counters
	say 'Jello Pi'
	read -r _ got <"$SIM/writes"
	same 'the write' "$got" '0 18 4a'
}
t characters

brightness() {
	local level

	full
	for level in {0..7}; do
		put brightness "$level"
		holds "$SIM/control" "0$((7 - level))"
		holds "$SYS/actual_brightness" "$level"
	done
}
t brightness

the_chip_flashes() {
	full
	say ABCDEFGH
	put flash 0-2,7
	holds "$SIM/flash" 11100001
	holds "$SIM/control" 0a
	reset_counters
	alternates ABCDEFGH '   DEFG'
	counted edges 0
	holds "$GUEST/timers" 0

	put blink 1
	holds "$SIM/control" 1a
	reset_counters
	alternates ABCDEFGH ''
	counted edges 0

	put blink 0
	put flash ''
	holds "$SIM/flash" 00000000
	holds "$SIM/control" 02
}
t the_chip_flashes

cursor_is_the_chequer() {
	full
	say ABCDEFGH
	put cursor 0,6-7
	holds "$SIM/chars" '7f 42 43 44 45 46 7f 7f'
	holds "$SYS/message" ABCDEFGH
}
t cursor_is_the_chequer

udcs() {
	local slot glyph glyphs=()

	full
	for slot in {0..15}; do
		holds "$SYS/udc/$slot" ''
		printf -v glyph '%02x 01 02 04 08 10 %02x' "$slot" $((31 - slot))
		glyphs+=("$glyph")
		put "udc/$slot" "$glyph"
		holds "$SYS/udc/$slot" "$glyph"
	done
	holds "$SIM/udc" "${glyphs[@]}"
	send '\x80\x8f\uf087\x01'
	holds "$SIM/chars" '80 8f 87 81 20 20 20 20'

	# One row differs: the UDC address, and that row.
	reset_counters
	put udc/7 '0x07 1 2 1F 8 10 18'
	holds "$SYS/udc/7" '07 01 02 1f 08 10 18'
	counted writes 2

	refuses udc/7 '1 2 3 4 5 6' '1 2 3 4 5 6 7 8' '1 2 3 4 5 6 20' '1 2 3 4 5 6 g' \
		'1,2,3,4,5,6,7' '1 2 3 4 5 6 -1' 1f1f1f1f1f1f1f
	put udc/7 ''
	holds "$SYS/udc/7" ''
	same 'a freed UDC' "$(sed -n 8p "$SIM/udc")" '00 00 00 00 00 00 00'
}
t udcs

# features ABSENT WORD...
features() {
	wire hdsp-2112 joined rst "${@:2}"
	# shellcheck disable=SC2086
	absent $1
	send '\x81A'
	shows '?A'
}
t features 'udc brightness max_brightness actual_brightness self_test' d=8
t features udc d=8 a=4
t features udc d=7 a=5

dot_limit() {
	full ce=2
	put udc/0 '1f 1f 1f 1f 1f 1f 1f'
	put brightness 7
	# 140 dots, and 160 with the #
	send '\x80\x80\x80\x80#   ########'
	holds "$SYS/actual_brightness" 7
	# 175 dots at 80 %
	send '        \x80\x80\x80\x80\x80'
	holds "$SYS/actual_brightness" 6
	holds "$SIM/control" 01 01
	# 280 dots at 53 %. It is dimmed before they are written.
	reset_counters
	send '\x80\x80\x80\x80\x80\x80\x80\x80'
	holds "$SYS/actual_brightness" 5
	holds "$SYS/brightness" 7
	read -r _ got <"$SIM/writes"
	same 'the first write' "$got" '0 10 02'
	pause 1

	reset_counters
	put udc/0 '1f 1f 1f 1f 00 00 00'
	holds "$SYS/actual_brightness" 7
	same 'the last write' "$(tail -n 1 "$SIM/writes" | cut -d ' ' -f 2-)" '1 10 00'
	pause 1
}
t dot_limit

failed_modules() {
	full ce=4 "$@"
	sim bad-rom=1 bad-rom=3
	say text
	put self_test 1
	shows ▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒
	reset_counters
	same result "$(await-change "$SYS/self_test")" 'failed 1 3'
	counted resets 4
	shows text
	holds "$SIM/control" 02 02 02 02
}
t failed_modules
t failed_modules reverse

# With nothing to drive them, this expander's lines all read high, and so does the bit for a pass.
a_missing_module_fails() {
	wire hdsp-2112 a=4 ce=2 rst rd on=own-pcf8575 'avago,read-back;'
	sim CE=1
	put self_test 1
	same result "$(await-change "$SYS/self_test")" 'failed 0'
}
t a_missing_module_fails

# external_clock HZ TEST_SECONDS WRITES: the last is 0 where the chip flashes.
external_clock() {
	full "clock=$1" clk
	holds /sys/kernel/debug/clk/clock/clk_enable_count 1

	say AB
	put flash 0
	reset_counters
	alternates AB ' B'
	counted writes $(($3 ? 10 : 0)) "$3"

	put self_test 1
	pause "$2"
	holds "$SYS/self_test" running
	pause 1
	holds "$SYS/self_test" passed
	unbind
	holds /sys/kernel/debug/clk/clock/clk_enable_count 0
}
t external_clock 57000 4 0
t external_clock 10000 26 13
t external_clock 500000 0.1 13
