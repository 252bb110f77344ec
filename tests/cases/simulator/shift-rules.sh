# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# The simulator's shift registers, with no driver: they shift as the datasheets
# say, and each rule is met at its limit and reported one nanosecond short of it.

# Nets below 9 are pulled up, and those from 64 down. The outputs start at 256.
declare -A net=([SER]=64 [CLK]=65 [LATCH]=66 [OE]=2 [WR]=3 [CE]=4)

play() {
	local name script=$*

	for name in "${!net[@]}"; do
		script=${script//$name/${net[$name]}}
	done
	sim "$script"
}

# plug PART PINS CHAIN
plug() {
	wire_compile bench "&{/} { bench { compatible = \"hdsp,sim-board\"; part = \"$1\"; $2
		chain { first-net = <256>; $3 }; }; };"
	push "$bench_dtbo"
}

# chain TYPE REGISTERS [oe]: print its properties.
chain() {
	echo "type = \"74hc$1\"; registers = <$2>; ser = <${net[SER]}>; srclk = <${net[CLK]}>;"
	[[ $1 == 164 ]] || echo "rclk = <${net[LATCH]}>;"
	[[ ! ${3-} ]] || echo "oe = <${net[OE]}>;"
}

# shift_in BITS VALUE: the highest bit first
shift_in() {
	local bit script=

	for ((bit = $1 - 1; bit >= 0; bit--)); do
		script+="SER=$(($2 >> bit & 1)) +500 CLK=1 +500 CLK=0 "
	done
	play "$script" +500
}

latch() {
	play LATCH=1 +500 LATCH=0 +500
}

# outputs_are BITS: the first register's, from QH to QA
outputs_are() {
	reset_counters
	sim '263?,262?,261?,260?,259?,258?,257?,256?'
	holds "$SIM/sampled" "$1"
}

# broken RULE: it was reported, and nothing else.
broken() {
	get "$SIM/violations"
	[[ $got == "$1 at "* && $got != *$'\n'* ]] || fail "not just $1 in [$got]"
	sim clear
}

# bench TYPE REGISTERS [PART]: the strobes are the host's, and the chain holds zeros.
bench() {
	local oe=

	[[ $1 == 164 ]] || oe=oe
	plug "${3-hdlo-2416}" 'wr = <3>; ce = <4>; d = <256 257 258 259 260 261 262>;' \
		"$(chain "$1" "$2" $oe)"
	shift_in $(($2 * 8)) 0
	latch
	play OE=0 +500
}

# play_with NS SCRIPT: the script has @ for that time, or @-120 for what a pulse leaves of it.
play_with() {
	local script=${2//@-120/$(($1 - 120))}

	play "${script//@/$1}"
}

# limit TYPE REGISTERS RULE NS SCRIPT [PART]
limit() {
	bench "$1" "$2" "${@:6}"
	play_with "$4" "$5"
	holds "$SIM/violations" ''
	pop
	bench "$1" "$2" "${@:6}"
	play_with $(($4 - 1)) "$5"
	get "$SIM/violations"
	has ": $(($4 - 1)) ns, needs $4"
	broken "shift-$3"
}

# serial TYPE HOLD HAND_OVER
serial() {
	t limit "$1" 1 data-setup 150 'SER=1 +@ CLK=1'
	t limit "$1" 1 data-hold "$2" 'CLK=1 +@ SER=1'
	t limit "$1" 1 clock-high 120 'CLK=1 +@ CLK=0'
	t limit "$1" 1 clock-low 120 'CLK=1 +500 CLK=0 +@ CLK=1'
	t limit "$1" 1 clock-period 250 'CLK=1 +120 CLK=0 +@-120 CLK=1'
	t limit "$1" 2 clock-period "$3" 'CLK=1 +120 CLK=0 +@-120 CLK=1'
}
serial 595 3 390
serial 164 5 415

one='SER=1 +500 CLK=1'

t limit 595 1 latch-setup 113 'CLK=1 +@ LATCH=1'
t limit 595 1 latch-pulse 120 'LATCH=1 +@ LATCH=0'
t limit 595 1 latch-pulse 120 'LATCH=1 +500 LATCH=0 +@ LATCH=1'
t limit 595 1 propagation 265 "$one +500 LATCH=1 +@ WR=0"
t limit 595 1 propagation 265 "$one +500 LATCH=1 +@ CE=0" hdsp-2112
t limit 595 1 propagation 265 "$one +500 LATCH=1 +120 LATCH=0 +@-120 LATCH=1"
t limit 164 1 propagation 265 "$one +@ WR=0"
t limit 595 1 enable-time 225 'OE=1 +500 OE=0 +@ WR=0'

latches_595() {
	bench 595 2
	reset_counters
	shift_in 16 0x12c5
	counted shift_clocks 16
	holds "$SIM/registers" 'c5 12' '00 00'
	outputs_are 00000000
	latch
	counted latches 1
	outputs_are 11000101
	play OE=1
	outputs_are 11111111
	play OE=0 +500 CLK=1,LATCH=1
	holds "$SIM/registers" '8b 25' 'c5 12'
}
t latches_595

ripples_164() {
	bench 164 1
	shift_in 1 1
	pins_are D0=1 D1=0
	shift_in 1 0
	pins_are D0=0 D1=1
	shift_in 8 0xc5
	outputs_are 11000101
}
t ripples_164

longest() {
	bench 595 8
	shift_in 64 0x8123456789abcdef
	holds "$SIM/registers" 'ef cd ab 89 67 45 23 81' '00 00 00 00 00 00 00 00'
}
t longest

strobes='wr = <256>; rd = <257>; ce = <258>; rst = <259>; a = <260 261 262 263 264>;
	d = <265 266 267 268 269 270 271 272>;'

# first_latch PART VALUE [RULE]
first_latch() {
	plug "$1" "$strobes" "$(chain 595 3 oe)"
	shift_in 24 "$2"
	latch
	[[ ! ${3-} ]] || broken "$3"
}
t first_latch hdsp-2112 7
t first_latch hdsp-2112 6 shift-first-latch
t first_latch hdsp-2112 5 shift-first-latch
t first_latch hdsp-2112 3 shift-first-latch
t first_latch hdlo-2416 3

decoder() {
	plug hdlo-2416 'modules = <2>; wr = <300 301>; decoder-select = <256>;
		decoder-enable = <257>; decoder-first-net = <300>;' "$(chain 595 1 oe)"
	shift_in 8 1
	latch
	get "$SIM/violations"
	has 'on module 1'
	broken shift-first-latch
	shift_in 8 3
	latch
	play OE=0 +500
	shift_in 8 1
	latch
	shift_in 8 3
	latch
	counted writes 1
}
t decoder

enabled_early() {
	plug hdsp-2112 "$strobes" "$(chain 595 3 oe)"
	play OE=0
	broken shift-enabled-early
}
t enabled_early

# Whatever the junk is, its coming and going breaks no rule.
junk() {
	local round
	local -A seen=()

	plug hdsp-2112 "$strobes" "$(chain 595 3)"
	for round in {1..40}; do
		get "$SIM/registers"
		seen[$got]=$round
		shift_in 24 15
		latch
		sim dip-expanders
	done
	same 'the kinds of junk' "${#seen[@]}" 40
	count reads
	((got)) || fail 'junk never held RD and CE low'
}
t junk

# pulled SER CLK LATCH OE
pulled() {
	local -A net=([SER]=$1 [CLK]=$2 [LATCH]=$3 [OE]=$4)
	local seed

	plug hdsp-2112 "$strobes" "$(chain 595 3 oe)"
	for seed in {1..20}; do
		sim "scramble=$seed"
		play SER=0 CLK=0 LATCH=0 OE=1
		holds "$SIM/violations" ''
		counted latches 0
		pop
		push "$bench_dtbo"
	done
}
t pulled 0 1 2 3
t pulled 64 65 66 67

released() {
	bench 595 1
	pop
	plug hdlo-2416 'wr = <3>;' "$(chain 595 1 oe)"
	outputs_are 11111111
}
t released

# refused PROPERTIES
refused() {
	plug hdlo-2416 'wr = <3>;' "ser = <64>; srclk = <65>; $1"
	[[ ! -e $SIM ]] || fail 'the board is there'
	logged_only '*expected one chain*' '*failed with error -22'
}
t refused 'type = "74hc595"; registers = <1>;'
t refused 'type = "74hc164"; registers = <1>; oe = <2>;'
t refused 'type = "74hc164"; registers = <9>;'
