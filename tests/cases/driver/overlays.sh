# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# The Raspberry Pi overlays with their default wiring. The benches are written
# from the tables of Documentation/wiring.md.

# shellcheck source=tests/lib/exercise.sh
. tests/lib/exercise.sh

# shipped OVERLAY PART PINS
shipped() {
	wire_compile bench "&{/} { bench { compatible = \"hdsp,sim-board\"; part = \"$2\"; $3
		expander { type = \"mcp23017\"; address = <0x20>; first-net = <300>; }; }; };"
	push "$bench_dtbo"
	push "$BUILD/stage/usr/share/hdsp/overlays/$1.dtbo"
	await test -e "$DEV"
	exercise unverified
	counted reads 0
}
t shipped hdsp-gpio hdsp-2112 \
	'd = <20 21 22 23 24 25 26 27>; a = <9 10 11 12 13>; wr = <6>; ce = <5>; rst = <4>; fl = <16>;'
t shipped hdsp-mcp23017 hdsp-2112 \
	'd = <308 309 310 311 312 313 314 315>; a = <300 301 302 303 304>; wr = <305>; ce = <305>; rst = <306>;'
t shipped hdlx-gpio hdlo-2416 \
	'd = <20 21 22 23 24 25 26>; a = <12 13>; wr = <6>; rst = <4>; cu = <16>; cue = <19>; bl = <18>;'
t shipped hdlx-mcp23017 hdlo-2416 \
	'd = <308 309 310 311 312 313 314>; a = <300 301>; cu = <302>; cue = <303>; wr = <304>; rst = <315>;'

simulator() {
	push "$BUILD/stage/usr/share/hdsp/overlays/hdsp-sim.dtbo"
	await test -e "$DEV"
	exercise passed
}
t simulator

# What udev gives modprobe must be one of the module's aliases.
autoload() {
	local alias

	wire "$@"
	get "$SYS/device/uevent"
	[[ $got =~ MODALIAS=([^$'\n']*) ]]
	got=${BASH_REMATCH[1]}
	while read -r alias; do
		# shellcheck disable=SC2053 # an alias is a pattern
		[[ $got != $alias ]] || return 0
	done < <(modinfo -F alias "$BUILD/modules/hdsp.ko")
	fail "no alias matches $got"
}
t autoload hdsp-2112 joined 'compatible = "avago,hdsp-2113", "avago,hdsp-2112";'
t autoload hpdl-1414 on=own-mcp23017
