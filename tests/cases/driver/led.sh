# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# The brightness in the LED class.

LED=/sys/class/leds/hdsp0::backlight

one_value_from_either_side() {
	wire hdsp-2112 a=4 joined rst 'max-brightness = <6>;' 'default-brightness = <4>;'
	holds "$SIM/control" 03
	holds $LED/brightness 4
	holds $LED/max_brightness 6
	echo 2 >$LED/brightness
	holds "$SYS/brightness" 2
	holds "$SIM/control" 05
	put brightness 5
	holds $LED/brightness 5
	echo 255 >$LED/brightness
	holds "$SYS/brightness" 6
	holds "$SIM/control" 01
}
t one_value_from_either_side

within_the_rating() {
	wire hdsp-2112 d=8 a=5 joined rst
	say ████████
	echo 7 >$LED/brightness
	holds "$SYS/brightness" 7
	holds "$SIM/control" 02
	pause 1
}
t within_the_rating

absent_without_a_brightness() {
	wire hpdl-1414
	[[ ! -e $LED ]]
}
t absent_without_a_brightness

# blink MILLISECONDS
blink() {
	echo timer >$LED/trigger
	echo "$1" >$LED/delay_on
	echo "$1" >$LED/delay_off
}

the_timer_blinks() {
	wire hdlo-2416 cu
	say ABCD
	put brightness 3
	blink 250
	alternates ABCD ''
	await showing ABCD
	holds "$SIM/light" '10 10 10 10'
}
t the_timer_blinks

# Each change of brightness takes 20 ms here, and the trigger fires every 10.
a_fast_trigger_starves_nobody() {
	local round

	wire hdlo-2416 sel=4 modules=16 cu on=own-mcp23017 bus=smbus_words
	blink 1
	reset_counters
	for round in {10..30}; do
		say "A$round"
		read -r got <"$SIM/chars"
		same 'the first module' "$got" "41 3${round:0:1} 3${round:1} 20"
		pause 0.05
	done
	counted cycles 400 100000

	while say busy; do pause 0.01; done 2>/dev/null &
	pause 0.3
	unbind
	kill $! 2>/dev/null || :
	wait
	rm -f "$DEV"
	[[ ! -e $LED ]]
	reset_counters
	pause 1
	counted edges 0
}
t a_fast_trigger_starves_nobody

a_newer_value_outlasts_the_trigger() {
	wire hdsp-2112 a=4 joined rst
	blink 250
	echo none >$LED/trigger
	put brightness 6
	pause 1
	holds "$SIM/control" 01
}
t a_newer_value_outlasts_the_trigger

darkness_that_was_asked_for_stays() {
	wire hdsp-2112 a=4 joined rst
	say Off
	echo 0 >$LED/brightness
	find_device
	echo "$device" >"$GUEST/shutdown"
	steady ''
}
t darkness_that_was_asked_for_stays

# the_last_word_stays steady|blinking|removed; some triggers remove themselves at a shutdown.
the_last_word_stays() {
	wire hdsp-2112 a=4 joined rst
	say Off
	reset_counters
	[[ $1 == steady ]] || blink 1000
	[[ $1 == steady ]] || await showing ''
	[[ $1 != removed ]] || echo none >$LED/trigger
	find_device
	echo "$device" >"$GUEST/shutdown"
	[[ ! -e $LED ]]
	steady Off
	holds "$SIM/control" 02
	[[ $1 != steady ]] || counted writes 0
}
t the_last_word_stays steady
t the_last_word_stays blinking
t the_last_word_stays removed

dark_twice_by_a_trigger() {
	wire hdsp-2112 a=4 joined rst
	say Off
	blink 1000
	await showing ''
	echo 0 >$LED/delay_on
	pause 1
	find_device
	echo "$device" >"$GUEST/shutdown"
	steady Off
}
t dark_twice_by_a_trigger
