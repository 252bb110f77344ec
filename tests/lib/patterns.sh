# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034,SC2154 # the variables are shared with the tests
#
# Boards with faults, and the dialogue of hdspctl pins --pattern on them.

# shellcheck source=tests/lib/pi-system.sh
. tests/lib/pi-system.sh

LOOK='What does it show?'
CORRECT='install it again? (yes or no)'

# check STATUS [QUESTION ANSWER]...: afterwards, $questions has how many there were.
check() {
	local rest

	converse "$@" -- hdspctl pins --pattern
	rest=${got//"$LOOK"/}
	questions=$(((${#got} - ${#rest}) / ${#LOOK}))
}

# shuffled WORD...: in $got
shuffled() {
	local words=("$@") at

	got=
	while ((${#words[@]})); do
		at=$((RANDOM % ${#words[@]}))
		got+=" ${words[at]}"
		words=("${words[@]:0:at}" "${words[@]:at+1}")
	done
}

# lay KEY PIN COUNT [CROSSED]: the next lines go into $file, and their nets into $wires. The first
# CROSSED of them are in a random order there.
lay() {
	local nets=() line

	file+="$1:"
	for ((line = 0; line < $3; line++, next++)); do
		case $bus in
		gpio) file+=" GPIO$((next + 4))" nets+=($((next + 4))) ;;
		mcp23017) file+=" ${ports[next / 8]}$((next % 8))" nets+=($((next + 300))) ;;
		*) file+=" Q$next" nets+=($((next + 300))) ;;
		esac
	done
	shuffled "${nets[@]:0:${4-0}}"
	file+=$'  # a=remark\n' wires+="$2 = <$got ${nets[*]:${4-0}}>;"
}

# install_crossed PART BUS MODULES: install a board whose chips have their wires in other orders.
install_crossed() {
	local bus=$2 next=0 ports=(GPA GPB) file="# My desk"$'\n'"part = $1"$'\n' wires pin extras=()

	wires="part = \"$1\"; modules = <$3>;"
	[[ $bus != 74hc595 ]] || file+=$'ser = GPIO17\nsrclk = GPIO27\nrclk = GPIO22\n'
	[[ $bus == gpio ]] || file+="expander = $bus"$'\n'

	if [[ $1 == hdsp-* && $bus == mcp23017 ]]; then
		lay data d 7 7
		lay address a 4 3
		extras=(rst)
	elif [[ $1 == hdsp-* ]]; then
		lay data d 8 8
		lay address a 5 3
		extras=(rst fl)
	else
		lay data d 7 7
		lay address a 2 2
		[[ $1 != hdl* ]] || extras=(cu cue bl)
	fi
	for pin in "${extras[@]}"; do
		lay "$pin" "$pin" 1
	done
	lay wr wr "$3" "$3"
	[[ $1 != hdsp-* ]] || wires+="ce${wires##*;wr}"

	[[ $bus != mcp23017 ]] || wires+='e { type = "mcp23017"; address = <0x20>; first-net = <300>; };'
	[[ $bus != 74hc595 ]] || wires+="e { type = \"74hc595\"; registers = <3>; first-net = <300>;
		ser = <17>; srclk = <27>; rclk = <22>; };"
	printf %s "$file" >desk.conf
	echo "The chips have: $wires"
	chips "$wires"
	ctl 0 setup --yes desk.conf
	await test -e "$DEV"
	# The greeting may have started a self test.
	pause 10
}

# Crossed wires can turn a write into a command, after which the next comes too soon. That harms
# nothing, and is the only rule that may break.
no_overload() {
	! grep -E 'overload|contention' "$SIM/violations" || fail 'a pattern has put the part at risk'
	sim clear
}

# miswired FAULT [STATUS]: plug the described display in with this fault, and check it.
miswired() {
	push "$bench_dtbo"
	sim "$1"
	push "$display_dtbo"
	await test -e "$DEV"
	pause 10
	sim clear
	check_and_unplug "${2-1}"
}

# check_and_unplug STATUS [QUESTION ANSWER]...
check_and_unplug() {
	check "$@"
	local printed=$got

	no_overload
	pop
	sim clear
	pop
	got=$printed
}
