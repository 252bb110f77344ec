# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# The examples of the manual, as they are printed.

# examples START END SEEN...: run each block of the input that stands between these two
# lines. The display has to end up with the next SEEN, which is a pattern.
examples() {
	local line block='' inside='' wanted=("${@:3}")

	while IFS= read -r line; do
		if [[ $line == "$1" ]]; then
			inside=1 block=
		elif [[ $inside && $line == "$2" ]]; then
			sh -ec "$block" </dev/null >/dev/null
			read_leds
			# shellcheck disable=SC2053
			[[ $got == ${wanted[0]} ]] || fail "the display has [$got], not [${wanted[0]}], after" "$block"
			inside='' wanted=("${wanted[@]:1}")
		else
			block+=$line$'\n'
		fi
	done
	same 'what was never seen' "${wanted[*]}" ''
}

recipes() {
	board a
	export TERMINFO=$BUILD/stage/usr/share/terminfo
	# recipes.sh runs those in between.
	sed '/^## A countdown/,/^## As an LED/d' Documentation/recipes.md |
		examples '```sh' '```' 'Fan OFF' 'Get 100%' $'I \uf080 LEDs' 'WARN hot' 'Fan 42' Alarm
}
t recipes

sharing() {
	board a
	mkdir -p /run/hdsp/pages
	examples '```sh' '```' 'CPU 48?C'{,,,} <Documentation/sharing.md
	holds "$SIM/control" 04
	# shellcheck disable=SC2016 # those are Markdown's fences
	sed -n '/^```ini/,/^```$/{//!p}' Documentation/sharing.md >/dev/shm/status.conf
	ctl 0 status --check --config /dev/shm/status.conf
}
t sharing

man_page() {
	board a
	sed "s/\\\\-/-/g; s/\\\\(aq/'/g; s/\\\\e/\\\\/g" userspace/hdspctl.1 |
		examples .EX .EE '  21.5 C' '21.5 C' $'I \uf080 Pi' $'\uf081 Ring' three
	holds "$SYS/udc/1" '04 0e 0e 0e 1f 00 04'
}
t man_page
