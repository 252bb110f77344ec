# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# The simulator itself, with no driver: each rule is met at its limit, and
# reported one nanosecond short of it.

# The nets of the bench. Scripts name them; A and D are A0 and D0.
declare -A net=([D]=64 [A]=72 [WR]=77 [CE]=78 [RST]=79 [FL]=80 [RD]=81 [CU]=82 [BL]=83 [CE2]=84)

play() {
	local word name script=

	for word; do
		for name in CE2 WR CE RST FL RD CU BL D A; do
			word=${word//$name/${net[$name]}}
		done
		script+="$word "
	done
	sim "$script"
}

# bench PART: D7-D0 are 0100 0000, and the address is that of a character.
bench() {
	local pins='cu = <82>; bl = <83>; a = <72 73>; d = <64 65 66 67 68 69 70>;'

	[[ $1 != hdsp-* ]] || pins='fl = <80>; rd = <81>; a = <72 73 74 75 76>;
		d = <64 65 66 67 68 69 70 71>; clock-frequency = <30000>;'
	wire_compile bench "&{/} { bench { compatible = \"hdsp,sim-board\"; part = \"$1\";
		modules = <2>; wr = <77>; ce = <78 84>; rst = <79>; $pins }; };"
	push "$bench_dtbo"
	play WR=1,CE=1,CE2=1,RD=1,FL=1,CU=1,BL=1 +5000000 RST=1 \
		D=0,65=0,66=0,67=0,68=0,69=0,70=1,71=0,A=0,73=0,74=0,75=1,76=1 +5000000 clear
}

# broken RULE: it was reported, with its time.
broken() {
	get "$SIM/violations"
	[[ $'\n'$got =~ $'\n'$1\ at\ [0-9]+\ ns\ on\ module ]] || fail "no $1 in [$got]"
	sim clear
}

# limit PART RULE NS SCRIPT: the script has @ for the time in question.
limit() {
	local script

	read -r -a script <<<"$4"
	bench "$1"
	play "${script[@]//@/$3}" +5000000
	holds "$SIM/violations" ''
	pop
	bench "$1"
	play "${script[@]//@/$(($3 - 1))}"
	get "$SIM/violations"
	[[ $got == *": $(($3 - 1)) ns, needs $3"* ]] || fail "no time in [$got]"
	broken "$2"
}

# never PART RULE SCRIPT
never() {
	bench "$1"
	play "$3"
	broken "$2"
}

write='CE=0,WR=0 +500 WR=1 CE=1'
float='D=z,65=z,66=z,67=z,68=z,69=z,70=z,71=z +500'

t limit hdsp-2112 address-setup 10 "A=1 +@ $write"
t limit hdsp-2112 address-setup 10 "FL=0 +@ $write"
t limit hdsp-2112 address-hold 20 "$write +@ A=1"
t limit hdsp-2112 data-setup 50 'CE=0,WR=0 +500 D=1 +@ WR=1 CE=1'
t limit hdsp-2112 data-hold 20 "$write +@ D=1"
t limit hdsp-2112 write-pulse 100 'CE=0 +500 WR=0 +@ WR=1 CE=1'
t limit hdsp-2112 ce-setup 140 'WR=0 +500 CE=0 +@ WR=1 +500 CE=1'
t limit hdsp-2112 ce-setup 160 "$float RD=0 +500 CE=0 +@ RD=1 +500 CE=1"
t limit hdsp-2112 ce-pulse 140 'CE=0 +@ CE=1'
t limit hdsp-2112 ce-recovery 60 "$write +@ $write"
t limit hdsp-2112 read-pulse 160 "$float CE=0 +500 RD=0 +@ RD=1 CE=1"
t limit hdsp-2112 read-early 75 "$float CE=0,RD=0 +@ D? +500 RD=1 CE=1"
t limit hdsp-2112 contention 10 "$float CE=0,RD=0 +500 RD=1 CE=1 +@ D=0"
t limit hdsp-2112 reset-pulse 300 'RST=0 +@ RST=1'
t limit hdsp-2112 busy 100000 "RST=0 +500 RST=1 +@ $write"
t limit hdsp-2112 busy 100000 "75=0,70=0,71=1 +500 $write +@ $write"
t never hdsp-2112 access-time "CE=0,WR=0 +140 WR=1 CE=1 +69 $write"
t never hdsp-2112 access-time "$float CE=0,RD=0 +160 RD=1 CE=1 +69 CE=0"
t never hdsp-2112 address-under-ce 'CE=0 +500 A=1'
t never hdsp-2112 address-under-ce 'CE=0 +500 FL=0'
t never hdsp-2112 ce-hold 'CE=0,WR=0 +500 CE=1 WR=1'
t never hdsp-2112 contention 'CE=0,RD=0'
t never hdsp-2112 contention "$float CE=0,CE2=0,RD=0"
t never hdsp-2112 read-and-write "$float CE=0,RD=0,WR=0"
t never hdsp-2112 reset-with-ce 'CE=0 +500 RST=0'
t never hdsp-2112 busy "75=0 +500 $write +5000000 $write"
t never hdsp-2112 busy "75=0 +500 $write +5000000 RST=0"

write='CE=0 +500 WR=0 +500 WR=1'

# four PART ADDRESS_SETUP HOLD DATA_SETUP WRITE [CLEAR]
four() {
	t limit "$1" address-setup "$2" 'CE=0 +500 A=1 +@ WR=0 +500 WR=1'
	t limit "$1" address-setup "$2" 'CE=0 +500 CU=0 +@ WR=0 +500 WR=1'
	t limit "$1" address-hold "$3" "$write +@ A=1"
	t limit "$1" data-hold "$3" "$write +@ D=1"
	t limit "$1" data-setup "$4" 'CE=0 +500 WR=0 +500 D=1 +@ WR=1'
	t limit "$1" write-pulse "$5" 'CE=0 +500 WR=0 +@ WR=1'
	[[ ! ${6-} ]] || t limit "$1" reset-pulse "$6" 'RST=0 +@ RST=1'
	t never "$1" address-under-write 'CE=0 +500 WR=0 +500 A=1'
	t never "$1" ce-setup 'WR=0 +500 CE=0'
	t never "$1" ce-hold 'CE=0 +500 WR=0 +500 CE=1'
}
four hdlo-2416 10 40 50 75 10000
four hpdl-2416 20 50 80 130 4000000
four dl2416t 10 40 50 90 1000
four dl1414 125 100 300 375
t never dl3416 reset-pulse 'RST=0 +5000000 +5000000 +4999999 RST=1'
t limit hdlo-2416 busy 1000 'CE=0 RST=0 +10000 RST=1 +@ WR=0 +500 WR=1'
t never hdlo-2416 busy "RST=0 +500 $write"
t limit hpdl-2416 ce-setup 20 'CE=0 +@ WR=0 +500 WR=1'
t limit hpdl-2416 ce-hold 50 "$write +@ CE=1"
t never hpdl-2416 reset-pulse 'BL=0 RST=0 +5000000 RST=1'

# poke ADDRESS DATA: a lawful write to the first HDSP
poke() {
	local bit lines=

	for bit in {0..7}; do
		lines+=",$((64 + bit))=$(($2 >> bit & 1))"
		((bit > 4)) || lines+=",$((72 + bit))=$(($1 >> bit & 1))"
	done
	play "${lines#,}" +10 CE=0,WR=0 +140 WR=1 CE=1 +60
}

overload() {
	local address

	bench hdsp-2112
	poke 0 0
	for address in {8..14}; do poke "$address" 0x1f; done
	for address in {24..27}; do poke "$address" 0x80; done
	poke 28 0x23
	pause 1
	holds "$SIM/violations" ''
	poke 29 0x2e
	pause 1
	broken overload
}
t overload

too_bright() {
	bench hdsp-2112
	sim light-limit=53
	poke 0x18 0x20
	poke 0x10 0x02
	poke 0x18 0x41
	holds "$SIM/violations" ''
	poke 0x10 0x01
	broken too-bright
}
t too_bright

# Digits that are left as they powered up do not count.
too_bright_once_written() {
	bench hdlo-2416
	sim dip-modules light-limit=60
	play A=1 +500
	holds "$SIM/violations" ''
	play CE=0 +500 WR=0 +500 WR=1
	broken too-bright
}
t too_bright_once_written

answers_reads() {
	bench hdsp-2112
	poke 0x1a 0xa5
	play "$float" CE=0,RD=0 +160 '71?,70?,69?,68?,67?,66?,65?,D?' RD=1 CE=1
	holds "$SIM/sampled" 10100101
}
t answers_reads

# clear_bit PART FLASH_RAM
clear_bit() {
	bench "$1"
	poke 0x18 0x41
	poke 0x10 0x83
	holds "$SIM/chars" '20 20 20 20 20 20 20 20' '20 20 20 20 20 20 20 20'
	holds "$SIM/flash" "$2" 00000000
	holds "$SIM/control" 03 00
}
t clear_bit hdsp-2112 00000000
t clear_bit hdsp-2532 11111111

junk_at_power_up() {
	push "$BUILD/sim-$1.dtbo"
	(($(tr ' ' '\n' <"$SIM/chars" | sort -u | wc -l) > 4)) || fail 'the memory is not junk'
}
t junk_at_power_up a
t junk_at_power_up d

trace() {
	bench hdsp-2112
	poke 0x19 0x40
	grep -qxF "\$var wire 1 n77 WR \$end" "$SIM/trace.vcd"
	grep -qxF "\$var wire 1 n84 CE_1 \$end" "$SIM/trace.vcd"
	same 'the changes' "$(sed -n '/^#100$/,$p' "$SIM/trace.vcd" | tr '\n' ' ')" \
		'#100 1n72 #110 0n77 0n78 #250 1n77 1n78 #350 '
}
t trace
