# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# The registers and pins of the four-digit parts.

full() {
	wire hdlo-2416 ce=1 rst cu cue bl
}

address_0_is_on_the_right() {
	full
	say 'Pi 5'
	holds "$SIM/chars" '50 69 20 35'
	reset_counters
	say 'Pi 4'
	read -r _ got <"$SIM/writes"
	same 'the write' "$got" '0 00 34'
	absent udc
}
t address_0_is_on_the_right

# levels PART PERCENT...
levels() {
	local level

	wire "$1" cu
	holds "$SYS/max_brightness" $(($# - 2))
	for ((level = 0; level <= $# - 2; level++)); do
		put brightness $level
		read -r got _ <"$SIM/light"
		same "level $level" "$got" "${*:level+2:1}"
	done
	refuses brightness $(($# - 1))
}
t levels hdlo-2416 0 3 7 10 17 27 40 60 100
t levels hdlu-2416 0 3 7 10 17 27 40 60

only_bl() {
	wire "$1" bl rst
	say ABCD
	holds "$SYS/max_brightness" 1
	pins_are BL=1
	put brightness 0
	pins_are BL=0
	holds "$SIM/chars" '41 42 43 44'
	refuses brightness 2
}
t only_bl hdlo-2416
t only_bl hpdl-2416

no_brightness() {
	wire "$@"
	absent brightness max_brightness actual_brightness
}
t no_brightness hdlo-2416 rst
t no_brightness hpdl-2416 cu cue
t no_brightness hpdl-1414

flash_by_bl() {
	full
	say ABCD
	put flash 1-2
	holds "$SIM/unblank" 1001
	reset_counters
	alternates ABCD 'A  D'
	counted writes 0

	put blink 1
	holds "$SIM/unblank" 0000
	reset_counters
	alternates ABCD ''
	counted writes 0

	put blink 0
	put brightness 0
	reset_counters
	steady ''
	counted edges 0
}
t flash_by_bl

flash_by_master_blank() {
	wire hdlo-2416 ce=3 cu
	say ABCDEFGHIJKL
	put flash 1,10
	holds "$SIM/unblank" 1011 1111 1101
	reset_counters
	alternates ABCDEFGHIJKL 'A CDEFGHIJ L'
	counted cycles 11 13
	same 'writes of characters' "$(grep -vc cu "$SIM/writes" || :)" 0
}
t flash_by_master_blank

chip_cursor() {
	wire "$1" ce=2 cu cue
	say ABCDEFGH
	pins_are CUE=0
	put cursor 0,6
	holds "$SIM/cursor" 1000 0010
	holds "$SIM/chars" '41 42 43 44' '45 46 47 48'
	shows █BCDEF█H
	put flash 6
	alternates █BCDEF█H '█BCDEF H'
	put cursor ''
	holds "$SIM/cursor" 0000 0000
	pins_are CUE=0
}
t chip_cursor hdlo-2416
t chip_cursor hpdl-2416

# lit PERCENT: BL is high for that part of the time.
lit() {
	pause 0.01
	reset_counters
	pause 0.51
	count elapsed_ns
	counted lit_ns $((got * ($1 - 1) / 100)) $((got * ($1 + 1) / 100))
}

pwm() {
	wire "$1" pwm "${@:3}"
	say ABCD
	holds "$SYS/max_brightness" 255
	holds "$SYS/brightness" 153
	holds "$SIM/control" "$2"
	lit 60
	put brightness 51
	lit 20
	put brightness 0
	lit 0
	put brightness 255
	lit 100
	refuses brightness 256

	put flash 1
	holds "$SIM/unblank" 0000
	alternates ABCD 'A CD'
	put blink 1
	alternates ABCD ''
	unbind
	pause 0.01
	steady ''
}
t pwm hdlo-2416 00 cu
t pwm hdlu-2416 08 cu rst
t pwm hpdl-2416 00

lamp_test_lights_every_dot() {
	local step row column line lit=()

	full
	put brightness 1
	put blink 1
	put self_test 1
	pause 0.5
	for step in 1 2 3; do
		row=0
		while read -r line; do
			for ((column = 0; column < ${#line}; column++)); do
				[[ ${line:column:1} != '#' ]] || lit[row * 32 + column]=$step
			done
			((++row))
		done <"$SIM/dots"
		holds "$SIM/light" '100 100 100 100'
		pause 1
	done
	same 'the dots that were lit' ${#lit[@]} 140
	holds "$SYS/self_test" unverified
	holds "$SYS/brightness" 1
}
t lamp_test_lights_every_dot

upper_case_only() {
	wire hpdl-1414 wr=2
	say 'az{|}~`é'
	shows "AZ(I)-'E"
}
t upper_case_only
