# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" is set by check.sh
#
# What every display has to pass, whatever its part and wiring.

# Fill $rows with a text in which no two modules are alike.
fill() {
	local symbols='ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-/=?' columns cell

	get "$SYS/columns" && columns=$got
	get "$SYS/num_chars"
	rows=()
	for ((cell = 0; cell < got; cell++)); do
		rows[cell / columns]+=${symbols:(cell + cell / 41 * (cell % 4) + $1) % 41:1}
	done
}

# dim_to LEVEL: from now on, more light than this level gives breaks a rule.
dim_to() {
	local light

	put brightness "$1"
	# A PWM takes up a new duty with its next period.
	pause 0.01
	read -r light _ <"$SIM/light"
	(($1 || !light)) || fail "level 0 is $light %"
	sim "light-limit=$light"
}

exercise_text() {
	local rows offset

	shows ''
	for offset in 0 17; do
		fill $offset
		printf '%s\n' "${rows[@]}" >"$DEV"
		shows "${rows[@]}"
	done
	holds "$SYS/message" "${rows[@]}"

	say AB
	shows AB
	reset_counters
	say AB
	counted edges 0
	say AC
	shows AC
	counted writes 1
	say
	shows ''
}

# On some parts it flashes.
cursor_shows() {
	read_leds
	[[ $got == WX[█▒#$'\uf08f']Z ]]
}

exercise_flashing() {
	say WXYZ
	put flash 1,3
	alternates WXYZ 'W Y'
	put blink 1
	alternates WXYZ ''
	put blink 0
	put flash ''
	steady WXYZ

	put cursor 2
	await cursor_shows
	put cursor ''
	shows WXYZ
}

# lines_of SIGNAL: print how many the device tree gives it.
lines_of() {
	local node=$SYS/device/of_node

	if [[ -e $node/$1-gpios ]]; then
		echo $(($(wc -c <"$node/$1-gpios") / 12))
	else
		echo $(($(wc -c <"$node/avago,$1-pins") / 4))
	fi
}

# offers ATTRIBUTE ADDRESS_LINES: whether the display has it. An HDSP with all its data
# lines and so many address lines must, so that a lost attribute does not skip its test.
offers() {
	[[ ! -e $SYS/$1 ]] || return 0
	get "$SYS/model"
	[[ $got != hdsp-* ]] || (($(lines_of data) < 8 || $(lines_of address) < $2)) ||
		fail "this wiring allows $1, but there is none"
	return 1
}

exercise_brightness() {
	local level max light last=0

	offers brightness 4 || return 0
	get "$SYS/max_brightness" && max=$got
	dim_to 0
	put reset 1
	steady ''
	sim light-limit=100
	# The light of a PWM is a matter of time, and has its own test.
	((max < 255)) || return 0
	for ((level = 1; level <= max; level++)); do
		put brightness $level
		shows WXYZ
		read -r light _ <"$SIM/light"
		((light > last)) || fail "level $level is $light %, after $last %"
		last=$light
	done
}

exercise_udcs() {
	local glyph='1f 10 10 1e 10 10 01' line number=0

	offers udc 5 || return 0
	put udc/3 "$glyph"
	put message $'W\x83'
	shows $'W\uf083'
	while read -r line; do
		((number++ % 16 != 3)) || same 'UDC 3' "$line" "$glyph"
	done <"$SIM/udc"
	say WXYZ
}

# exercise RESULT: RESULT is what the self test ends with, or "none".
exercise() {
	[[ ! -e $SYS/brightness ]] || { get "$SYS/max_brightness" && ((got == 255)); } || dim_to 1
	exercise_text
	exercise_flashing
	put reset 1
	exercise_brightness
	exercise_udcs

	if [[ $1 == none ]]; then
		absent self_test
	else
		put self_test 1
		holds "$SYS/self_test" running
		pause 11
		holds "$SYS/self_test" "$1"
		shows WXYZ
	fi

	sim dip-modules
	put reset 1
	shows WXYZ
}

# wiring SELF_TEST PART WORD...
wiring() {
	wire "${@:2}"
	exercise "$1"
}
