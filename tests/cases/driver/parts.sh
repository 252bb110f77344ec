# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# The Siemens parts: each on GPIO lines and on an expander, and what sets them apart.

# shellcheck source=tests/lib/exercise.sh
. tests/lib/exercise.sh

for on in wide own-mcp23017; do
	for part in dl2416 dl2416t dl3416 dlr2416; do
		t wiring unverified $part wr=2 rst cu cue bl on=$on bus=i2c_fast
	done
	t wiring unverified dl1414 wr=2 on=$on bus=i2c_fast
	t wiring unverified dlr1414 wr=2 on=$on bus=i2c_fast
	t wiring unverified slr2016 wr=2 rst bl on=$on bus=i2c_fast
done

# too_fast PART COMPATIBLE RULE WORD...: the row of another part does not do for this one.
too_fast() {
	wire "$1" "compatible = \"$2\";" "${@:4}"
	say ABCD
	put reset 1
	get "$SIM/violations"
	has "$3 at "
	unbind
	sim clear
}
t too_fast dl1414 hp,hpdl-1414 write-pulse
t too_fast dl2416 siemens,dl2416t write-pulse
t too_fast dl3416 siemens,dl2416t reset-pulse rst

# gives PART TEXT MAX_BRIGHTNESS WORD...
gives() {
	wire "$1" "${@:4}"
	say 'aé[~'
	shows "$2"
	if [[ $3 == none ]]; then absent brightness; else holds "$SYS/max_brightness" "$3"; fi
	absent udc
}
t gives dlr2416 'aé[~' none cu cue
t gives dlr2416 'aé[~' 1 cu cue bl
t gives dlr1414 'aé[~' none
t gives slr2016 'aé[~' 255 pwm
t gives dl3416 'AE[-' 255 pwm cu cue
t gives dl1414 'AE[-' none

the_cursor_rests() {
	wire "$1" cu cue bl
	say ABCD
	put cursor 1
	alternates A█CD ABCD
	pause 70
	put brightness 0
	pause 70
	put brightness 1

	# After a shutdown nothing could make it rest.
	find_device
	echo "$device" >"$GUEST/shutdown"
	pause 70
	shows ABCD
	counted violations 0
}
for part in dl2416 dl2416t dl3416 dlr2416; do
	t the_cursor_rests $part
done

a_steady_cursor_breaks_the_rating() {
	wire dl2416t cu cue 'compatible = "hp,hpdl-2416";'
	put cursor 1
	pause 59
	counted violations 0
	pause 2
	get "$SIM/violations"
	has cursor-time
	sim clear
}
t a_steady_cursor_breaks_the_rating

# A part is a row in the driver. Everything else has to know it too.
every_part_is_known() {
	local alias part known=0

	while read -r alias; do
		[[ $alias =~ ^of:.*C([a-z]+,([-a-z0-9]+))$ ]] || continue
		part=${BASH_REMATCH[2]}
		[[ $part != 74hc* ]] || continue
		get Documentation/devicetree/bindings/auxdisplay/avago,hdsp-2112.yaml
		[[ $got == *" ${BASH_REMATCH[1]}"[$' \n']* ]] || fail "the binding misses $part"
		got=$(<dts/overlays/hdsp-parts.dtsi)$(<dts/overlays/hdlx-parts.dtsi)
		[[ $got == *",$part='${BASH_REMATCH[1]}',"* ]] || fail "part= misses $part"
		get README.md
		[[ $got == *"| \`$part\` |"* ]] || fail "the README's table misses $part"

		if [[ $part == hdsp-* ]]; then wire "$part" joined rst; else wire "$part"; fi
		ctl 0 pins
		has "$part"
		pop && pop && ((++known))
	done < <(modinfo -F alias "$BUILD/modules/hdsp.ko")
	((known)) || fail 'the module names no part'
}
t every_part_is_known

# The README's table has each number that the tools take, and no other.
the_readme_has_the_numbers() {
	local row numbers=() count

	while read -r row; do
		eval "numbers+=($row)"
	done < <(sed -En 's/^\| ([A-Z][^|]*[^ †|])( †)? \| [48] in .*/\1/p' README.md |
		sed -E 's/([0-9]+) to ([0-9]+)/{\1..\2}/g; s/, / /g; s/\[([A-Z]+)\]/{\1}/g' |
		sed -E ':a; s/\{([A-Z,]*[A-Z])([A-Z])/{\1,\2/; ta')
	for row in "${numbers[@]}"; do
		ctl 0 board --new "$row"
	done
	count=$(cat dts/overlays/*-parts.dtsi | grep -c "^	,[a-z0-9-]*='")
	same 'the count of numbers' ${#numbers[@]} $((count - $(grep -c "^	,dl-.*='" dts/overlays/hdlx-parts.dtsi)))
}
t the_readme_has_the_numbers
