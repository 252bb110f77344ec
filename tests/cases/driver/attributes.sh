# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# What sysfs does alike on both families, bad values included.

hdsp() {
	wire hdsp-2112 d=8 a=5 ce=2 rst fl rd 'avago,read-back;' "$@"
}

hdlx() {
	wire hdlo-2416 ce=4 rst cu cue bl "$@"
}

identity() {
	local attribute

	$1 rows=2 'label = "front panel";'
	holds "$SYS/model" "$2"
	holds "$SYS/label" 'front panel'
	holds "$SYS/rows" 2
	holds "$SYS/columns" 8
	holds "$SYS/num_chars" 16
	for attribute in model label rows columns num_chars max_brightness actual_brightness; do
		fails 'Permission denied' put $attribute 1
	done

	# As a careless udev rule would leave them
	chmod a+rw "$SYS/model" "$SYS/reset"
	fails 'Input/output error' put model '1 2 3 4 5 6 7'
	fails 'Input/output error' cat "$SYS/reset"
}
t identity hdsp hdsp-2112
t identity hdlx hdlo-2416

defaults() {
	$1
	shows ''
	holds "$SYS/label" ''
	holds "$SYS/message" ''
	holds "$SYS/scroll_step_ms" 300
	holds "$SYS/refresh_ms" 0
	holds "$SYS/flash" ''
	holds "$SYS/cursor" ''
	holds "$SYS/blink" 0
	holds "$SYS/self_test" idle
	holds "$SYS/brightness" "$2"
	holds "$SYS/actual_brightness" "$2"
	absent wrap
	read -r got _ <"$SIM/light"
	same light "$got" "$3"
}
t defaults hdsp 5 53
t defaults hdlx 7 60

bad_values() {
	local junk=(x -1 1.5 '1 1' 0x1 99999999999999999999)

	$1 rows=2
	say text
	put flash 1
	put cursor 2
	refuses brightness "$2" '' "${junk[@]}"
	refuses blink 2 '' y "${junk[@]}"
	refuses wrap 2 '' "${junk[@]}"
	refuses self_test 0 2 '' "${junk[@]}"
	refuses reset 0 2 '' "${junk[@]}"
	refuses scroll_step_ms 86400001 '' "${junk[@]}"
	refuses refresh_ms 86400001 '' "${junk[@]}"
	refuses flash 16 0-16 3-1 1,x -1 1- 99999999999999999999
	refuses cursor 16 0-16 3-1 1,x -1 1- 99999999999999999999
	DEV=$SYS/flash fails 'Invalid argument' send '2\n3\n'
	DEV=$SYS/flash fails 'Invalid argument' send '2\0003'
	holds "$SYS/flash" 1
}
t bad_values hdsp 8
t bad_values hdlx 9

brightness_limits() {
	$1 'max-brightness = <3>;' 'default-brightness = <2>;'
	holds "$SYS/max_brightness" 3
	holds "$SYS/brightness" 2
	holds "$SIM/control" "${@:2}"
	refuses brightness 4
}
t brightness_limits hdsp 05 05
t brightness_limits hdlx 30 30 30 30

default_is_capped() {
	$1 'max-brightness = <3>;'
	holds "$SYS/brightness" 3
}
t default_is_capped hdsp
t default_is_capped hdlx

attributes_outlast_messages() {
	$1
	put flash 0-1,15
	put cursor 3
	put brightness 2
	say ABCD
	say EFGH
	holds "$SYS/flash" 0-1,15
	holds "$SYS/cursor" 3
	holds "$SYS/brightness" 2
	alternates "EFG$2" "  G$2"
}
t attributes_outlast_messages hdsp ▒
t attributes_outlast_messages hdlx █

one_cycle_for_all_modules() {
	$1
	reset_counters
	put brightness 1
	counted cycles 1
	counted writes "$2"
}
t one_cycle_for_all_modules hdsp 2
t one_cycle_for_all_modules hdlx 4

reset_repaints() {
	$1
	say 0123456789ABCDEF
	put brightness 2
	get "$SIM/control"
	local control=$got
	sim dip-modules
	reset_counters
	put reset 1
	counted resets "$2"
	steady 0123456789ABCDEF
	holds "$SIM/control" "$control"
}
t reset_repaints hdsp 2
t reset_repaints hdlx 4

refresh_does_not_flicker() {
	$1
	say XXXXXXXXXXXXXXXX
	# The new period must not wait for the old one to end.
	put refresh_ms 60000
	put refresh_ms 500
	holds "$SYS/refresh_ms" 500
	reset_counters
	steady XXXXXXXXXXXXXXXX
	counted resets 0
	counted writes $((3 * $2)) $((4 * $2))
	# Every character that was written is an X.
	same 'other writes' "$(grep -cE " $3 ([^5].|.[^8])\$" "$SIM/writes" || :)" 0

	sim dip-modules
	pause 0.6
	steady XXXXXXXXXXXXXXXX
	put refresh_ms 0
	reset_counters
	pause 5
	counted edges 0
}
t refresh_does_not_flicker hdsp 34 '1[89a-f]'
t refresh_does_not_flicker hdlx 32 '0[0-3]'

self_test_keeps_writes() {
	$1
	say before
	put self_test 1
	fails 'Device or resource busy' put self_test 1
	say during
	put brightness 1
	put flash 0
	put reset 1
	holds "$SYS/message" during
	holds "$SYS/self_test" running
	showing during && fail 'the test was cut short'
	same result "$(await-change "$SYS/self_test")" "$2"
	alternates during ' uring'
	holds "$SIM/control" "${@:3}"
}
t self_test_keeps_writes hdsp passed 0e 0e
t self_test_keeps_writes hdlx unverified 38 38 38 38
