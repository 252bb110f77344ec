# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# Boards that are made up from a seed, to hold hdspctl board and the driver to the same rules.
# What is sound is decided here, from the datasheets, and the chips are wired from the same
# choice of lines, and not from the file.

# shellcheck source=tests/lib/pi-system.sh
. tests/lib/pi-system.sh
# shellcheck source=tests/lib/exercise.sh
. tests/lib/exercise.sh

# The number to type, the simulator's part, and its optional pins
parts=(
	'HDSP-2111 hdsp-2112 ce rst fl rd' 'hdsp2533 hdsp-2532 ce rst fl rd' 'HDSP-2121 hdsp-2122 ce rst rd'
	'HDLG-2416 hdlo-2416 ce clr cu cue bl' 'hpdl-2416 hpdl-2416 ce clr cu cue bl'
	'DL2416T dl2416t ce clr cu cue bl' 'dl3416 dl3416 ce clr cu cue bl' 'DLG3416 dlr2416 ce clr cu bl'
	'HPDL-1414 hpdl-1414' 'DL-1414 dl1414' 'dlo1414 dlr1414' 'SLY2016 slr2016 clr bl'
)
# Each process is slow to start here, so this leaves out hdspctl, which only hands over.
tool=$BUILD/stage/usr/libexec/hdsp/hdspctl-setup
expanders=(mcp23017 pca9555 pcf8575 74hc595 74hc595 74hc164)

# pick WORD...: one of them in $got
pick() {
	shift $((RANDOM % $#))
	got=$1
}

chance() {
	((RANDOM % $1 == 0))
}

# Fill $free with lines, each as NAME=NET. The header has GPIO 4 to 27, clear of the I2C bus.
make_lines() {
	local line header=(7 29 31 26 24 21 19 23 32 33 8 10 36 11 12 35 38 40 15 16 18 22 37 13)
	local ports=(P0 P1)

	free=()
	[[ $expander != mcp23017 ]] || ports=(GPA GPB)
	if [[ $expander == 74* ]]; then
		for ((line = 0; line < 8 * registers; line++)); do
			free+=("Q$line=$((300 + line))")
		done
	elif [[ $expander ]]; then
		for ((line = 0; line < 16; line++)); do
			free+=("${ports[line / 8]}$((line % 8))=$((300 + line))")
		done
	fi
	[[ $expander == @(|74hc164) ]] || ((${#free[@]} < 16)) || chance 2 || return 0
	for ((line = 4; line < 28; line++)); do
		pick "GPIO$line" "bcm$line" "pin${header[line - 4]}"
		free+=("$got=$line")
		! chance 6 || free+=("wide:$line=$((64 + line))")
	done
}

# take KEY COUNT: give it lines, in $keys and in $nets. The first of all is the expander's.
take() {
	local i at

	for ((i = 0; i < $2; i++)); do
		at=$((${#keys[@]} > 1 ? RANDOM % ${#free[@]} : 0))
		# Only these two may ripple.
		while [[ $expander == 74hc164 && $1 != @(data|address) && ${free[at]} == Q* ]]; do
			at=$((RANDOM % ${#free[@]}))
		done
		keys[$1]+=" ${free[at]%=*}" nets[$1]+=" ${free[at]#*=}"
		free=("${free[@]:0:at}" "${free[@]:at+1}")
	done
}

make_strobes() {
	local i outputs=

	if chance 5; then
		modules=$((2 + RANDOM % 3))
		take wr 1
		take select 2
		keys[modules]=$modules nets[decoder-select]=${nets[select]} nets[decoder-first-net]=400
		for ((i = 0; i < modules; i++)); do
			outputs+=" $((400 + i))"
		done
		if [[ $pins != *ce* ]]; then
			nets[decoder-enable]=${nets[wr]} nets[wr]=$outputs
		elif ((digits == 8)); then
			take ce 1
			nets[decoder-enable]=${nets[ce]} nets[ce]=$outputs
		else
			nets[ce]=$outputs
		fi
	elif [[ $pins == *ce* ]] && chance 2; then
		take wr 1
		take ce "$modules"
	else
		take wr "$modules"
		((digits == 4)) || nets[ce]=${nets[wr]}
		((digits == 4)) || chance 2 || keys[ce]=${keys[wr]}
	fi
	unset 'nets[select]'
}

# Set $keys to a sound board, $nets to its wires, and $part, $modules, $rows and $expander.
make_board() {
	local number pin pins free

	pick "${parts[@]}" && read -r number part pins <<<"$got"
	pick '' '' "${expanders[@]}" && expander=$got
	keys=([part]=$number) nets=() digits=4 modules=$((1 + RANDOM % 4)) rows=1
	[[ $part != hdsp* ]] || digits=8
	registers=$((1 + RANDOM % 8))
	[[ $expander != 74hc164 ]] || registers=$((1 + RANDOM % 2))
	make_lines
	take data 7
	take address $((digits == 8 ? 3 : 2))
	make_strobes
	# Without A3 or RST, the control word stays as it has powered up.
	if ((digits == 8)) && chance 3; then
		take rst 1
		pins=${pins/rst/}
	elif ((digits == 8)); then
		take address 1
	fi
	((digits == 4 || !${#free[@]})) || chance 3 || take data 1
	for pin in ${pins#ce}; do
		((!${#free[@]})) || chance 2 || take "$pin" 1
	done

	if [[ $expander == 74* ]]; then
		keys[expander]=$expander keys[ser]=GPIO0 keys[srclk]=pin28
		[[ $expander == 74hc164 ]] || keys[latch]=posted:0
		[[ $expander == 74hc164 ]] || chance 2 || keys[oe]=GPIO2
	elif [[ $expander ]]; then
		keys[expander]=$expander keys[i2c_address]=0x2$((RANDOM % 8))
		! chance 4 || keys[share_expander]=yes
	fi
	((modules % 2)) || chance 2 || keys[rows]=2 rows=2
	! chance 4 || keys[label]="number $RANDOM"
	! chance 4 || keys[delay_ns]=$((RANDOM % 2000))
	if chance 4; then
		keys[reverse]=yes
		declare -n pin=nets
		wire_reverse wr
		wire_reverse ce
	fi
}

write_board() {
	local key

	for key in "${!keys[@]}"; do
		echo "$key = ${keys[$key]}"
	done >/dev/shm/made.conf
}

plug_in_chips() {
	local key properties="part = \"$part\"; modules = <$modules>; modules-per-row = <$((modules / rows))>;"
	local -A names=([data]=d [address]=a [clr]=rst)

	for key in "${!nets[@]}"; do
		properties+="${names[$key]-$key} = <${nets[$key]}>;"
	done
	if [[ $expander == 74* ]]; then
		properties+="e { type = \"$expander\"; registers = <$registers>; first-net = <300>; ser = <0>;
			srclk = <1>; ${keys[latch]:+rclk = <32>;} ${keys[oe]:+oe = <2>;} };"
	elif [[ $expander ]]; then
		properties+="e { type = \"$expander\"; address = <${keys[i2c_address]}>; first-net = <300>; };"
	fi
	dtc -q -o /dev/shm/made-chips.dtbo \
		<<<"/dts-v1/; /plugin/; &{/} { bench { compatible = \"hdsp,sim-board\"; $properties }; };"
	push /dev/shm/made-chips.dtbo
}

# The driver binds it, and the file that is printed from it gives the same overlay.
bind_and_print() {
	local first

	push /dev/shm/made.dtbo
	await test -e "$DEV"
	"$tool" board | "$tool" board - --dts /dev/shm/printed.dts >/dev/null 2>&1
	get /dev/shm/made.dts && first=$got
	holds /dev/shm/printed.dts "$first"
}

compile() {
	write_board
	"$tool" board /dev/shm/made.conf --dtbo /dev/shm/made.dtbo --dts /dev/shm/made.dts >/dev/shm/printed 2>&1
}

# sound SEED COUNT
sound() {
	local -A keys nets
	local count part digits modules rows expander registers text

	RANDOM=$1
	trap 'cat /dev/shm/made.conf /dev/shm/printed' EXIT
	for ((count = 0; count < $2; count++)); do
		make_board
		compile
		plug_in_chips
		bind_and_print
		holds "$SYS/rows" "$rows"
		holds "$SYS/num_chars" $((modules * digits))
		fill $count
		text=("${rows[@]}") && unset rows
		printf '%s\n' "${text[@]}" >"$DEV"
		shows "${text[@]}"
		pop
		holds "$SIM/violations" ''
		pop
	done
}
t sound 1 70

# A slip, which may or may not break the board
change_board() {
	local key line

	pick data address wr ce select rst clr fl rd cu cue bl ser latch oe && key=$got
	line=wide:$((100 + RANDOM % 50))
	case $((RANDOM % 12)) in
	0) unset "keys[$key]" ;;
	1 | 2) keys[$key]+=" $line" ;;
	3) keys[$key]=${keys[$key]-} keys[$key]=${keys[$key]% *} ;;
	4) keys[$key]=${keys[wr]-} ;;
	5) pick "${parts[@]}" && keys[part]=${got%% *} ;;
	6) keys[rows]=$((RANDOM % 4)) ;;
	7) keys[modules]=$((RANDOM % 6)) ;;
	8) keys[brightness]=$((RANDOM % 10)) ;;
	9) keys[max_brightness]=$((RANDOM % 10)) ;;
	10) keys[read_back]=yes keys[rd]=$line ;;
	11) keys[delay_ns]=$((999999 + RANDOM % 3)) ;;
	esac
}

# changed SEED COUNT: the chips are on other nets, but for the expander, which has to answer.
changed() {
	local -A keys nets
	local count part digits modules rows expander registers accepted=0

	RANDOM=$1
	trap 'cat /dev/shm/made.conf /dev/shm/printed' EXIT
	for ((count = 0; count < $2; count++)); do
		make_board
		change_board
		chance 3 || change_board
		[[ $expander != 74* ]] || expander=
		[[ ! $expander ]] || keys[i2c_address]=0x20
		if ! compile; then
			get /dev/shm/printed
			[[ $got == 'hdspctl: /dev/shm/made.conf:'[1-9]* ]]
			continue
		fi

		chips "part = \"dl1414\"; d = <$(echo {400..406})>; a = <407 408>; wr = <409>;
			e { type = \"${expander:-mcp23017}\"; address = <0x20>; first-net = <300>; };"
		bind_and_print
		pop
		pop
		((++accepted))
	done
	((accepted > $2 / 10 && accepted < $2 * 9 / 10)) || fail "$accepted of $2 were accepted"
}
t changed 2 180
