# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# A bus that fails, and supplies that dip.

outage='cannot reach the display, will keep trying'

hdsp() {
	wire hdsp-2112 d=8 a=5 joined rst fl "$@"
}

# a_nak_at_any_byte PART WORD...
a_nak_at_any_byte() {
	local byte bytes

	wire "$@"
	say abcdefgh
	reset_counters
	say ABCDEFGH
	count i2c_bytes && bytes=$got
	for ((byte = 1; byte <= bytes; byte++)); do
		say abcdefgh
		sim nak=$byte
		if say ABCDEFGH 2>/dev/null; then fail "no error for byte $byte"; fi
		holds "$DEV" ABCDEFGH
		pause 0.2
		shows ABCDEFGH
	done
	read_log
	same 'the lines in the log' "$(grep -c "$outage" <<<"$got") $(wc -l <<<"$got")" "$bytes $bytes"
}

for chip in mcp23017 pca9555 pcf8575; do
	t a_nak_at_any_byte hdsp-2112 joined rst on=own-$chip
	t a_nak_at_any_byte hdsp-2112 a=5 ce=1 on=own-$chip shuffle=1 bus=smbus
	t a_nak_at_any_byte hdlo-2416 ce=2 cu bl rst on=own-$chip shuffle=2
done

reading_after_a_failed_write() {
	hdsp on=own-mcp23017
	exec 3<>"$DEV"
	echo one >&3
	sim nak=1
	if echo abcdefg 2>/dev/null >&3; then fail 'no error'; fi
	same 'the message' "$(cat <&3)" abcdefg
	logged "$outage"
}
t reading_after_a_failed_write

# after_a_failed_first_write PERL ROW...: D is open to read and write, and has failed with "top".
after_a_failed_first_write() {
	wire hdlo-2416 ce=2 rows=2 on=own-mcp23017
	sim nak=1
	perl -e 'open D, "+<", shift or die; syswrite D, "top\n" and die "it has not failed";' \
		-e "$1" "$DEV"
	shows "${@:2}"
	logged 'cannot reach the display, will keep trying'
}
# shellcheck disable=SC2016 # for Perl
{
	t after_a_failed_first_write 'sysread D, $_, 3; syswrite D, uc' top TOP
	t after_a_failed_first_write 'sysseek D, 0, 1; syswrite D, "low"' top low
	t after_a_failed_first_write 'sysseek D, 0, 0; syswrite D, "new"' new
}

# pwrite() leaves the position at 0 whether it fails or not.
a_failed_pwrite_is_not_continued() {
	wire hdlo-2416 ce=2 on=own-mcp23017
	/usr/bin/python3 -I -S - "$DEV" "$SIM/command" <<-'END'
		import os, sys
		display, command = (os.open(path, os.O_WRONLY) for path in sys.argv[1:])
		os.pwrite(display, b"one", 0)
		os.write(command, b"nak=1")
		try: os.pwrite(display, b"two", 0)
		except OSError: os.pwrite(display, b"six", 0)
	END
	shows six
	logged 'cannot reach the display, will keep trying'
}
t a_failed_pwrite_is_not_continued

# The second failure strikes at each byte of the recovery from the first.
a_nak_in_the_recovery() {
	local byte

	wire hdsp-2112 a=5 ce=1 rst "on=own-$1" shuffle=3
	for byte in {1..70}; do
		sim nak=8
		if say "$byte" 2>/dev/null; then fail 'no error'; fi
		sim "nak=$byte"
		pause 0.4
		shows "$byte"
		say '#######'
	done
	read_log
	same 'the lines in the log' "$(grep -c "$outage" <<<"$got") $(wc -l <<<"$got")" '70 70'
}

unplugged() {
	hdsp "on=own-$1"
	put udc/1 '1 2 3 4 5 6 7'
	say 'a long line that scrolls'
	sim unplug
	pause 2
	fails 'No such device or address' send 'kept\x81'
	fails 'No such device or address' put brightness 1
	reset_counters
	pause 60
	counted i2c_transfers 17 22
	logged "$outage"

	sim dip-expanders dip-modules plug
	pause 3.5
	shows $'kept\uf081'
	holds "$SIM/control" 06
	same 'UDC 1' "$(sed -n 2p "$SIM/udc")" '01 02 03 04 05 06 07'
	reset_counters
	pause 11
	counted i2c_bytes 0
}

# dip CHIP FAULT...
dip() {
	hdsp "on=own-$1"
	put udc/1 '1 2 3 4 5 6 7'
	put flash 7
	send 'é\x81 12'
	get "$SIM/dots"
	local dots=$got
	send 'é\x81 13'
	sim "${@:2}"
	send 'é\x81 12'
	holds "$SIM/dots" "$dots"
	holds "$SIM/flash" 00000001
	holds "$SIM/control" 0a
}

warm_reboot() {
	local seed

	wire hdsp-2112 a=5 ce=1 rst rd "on=own-$1" 'avago,read-back;'
	for seed in {1..40}; do
		unbind
		reset_counters
		sim "scramble=$seed"
		rebind
		# What the pins were doing may break rules as it is ended.
		sim clear
		say "seed $seed"
		shows "seed $seed"
	done
	put self_test 1
	pause 11
	holds "$SYS/self_test" passed
}

for chip in mcp23017 pca9555 pcf8575; do
	t a_nak_in_the_recovery $chip
	t unplugged $chip
	t dip $chip dip-expanders
	t dip $chip dip-expanders dip-modules
	t warm_reboot $chip
done

# The last write leaves every pin high, as a PCF8575 is at power-up.
dip_with_all_pins_high() {
	wire hdsp-2112 joined rst on=own-pcf8575
	say '       ▒'
	sim dip-expanders dip-modules
	say 'a      ▒'
	shows 'a      ▒'
}
t dip_with_all_pins_high

# modules_dip CURE VALUE WORD...
modules_dip() {
	hdsp "${@:3}"
	say é12
	get "$SIM/dots"
	local dots=$got
	sim dip-modules
	put "$1" "$2"
	pause 1.2
	holds "$SIM/dots" "$dots"
}
for on in wide mcp23017 own-mcp23017; do
	t modules_dip reset 1 on=$on
	t modules_dip refresh_ms 1000 on=$on
done

# Through gpiolib, only a new start of the expander's own driver helps.
dip_through_gpiolib() {
	local drivers=/sys/bus/i2c/drivers/mcp230xx

	hdsp on=mcp23017
	say before
	sim dip-expanders
	say lost
	put reset 1
	shows before

	echo 0-0020 >$drivers/unbind
	echo 0-0020 >$drivers/bind
	await test -e "$DEV"
	say back
	shows back
}
t dip_through_gpiolib
