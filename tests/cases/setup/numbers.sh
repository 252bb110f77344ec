# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# Several displays on one Pi: each keeps its number, and answers to its name.

# shellcheck source=tests/lib/pi-system.sh
. tests/lib/pi-system.sh
# shellcheck source=tests/lib/benches.sh
. tests/lib/benches.sh

# install NAME BENCH [LINE]...
install() {
	board_file "$@"
	ctl 0 setup --yes "$1.conf"
}

# desk_and_door DESK DOOR: on these benches, and running
desk_and_door() {
	config a=1
	with_dtoverlay
	benches "$@"
	install desk "$1"
	has "The board 'desk' is /dev/hdsp0"
	install door "$2" 'label = kitchen'
	has "The board 'door' is /dev/hdsp1"
	numbered "$1=0" "$2=1"
}

# as_released NAME BENCH: as release 0.3.0 has installed it, with no number
as_released() {
	board_file "$@"
	mkdir -p $BOARDS
	cp "$1.conf" $BOARDS
	ctl 0 board "$1.conf" --dtbo "$BOARDS/hdsp-board-$1.dtbo"
	cp "$BOARDS/hdsp-board-$1.dtbo" /boot/firmware/overlays
	echo "dtoverlay=hdsp-board-$1" >>$CONFIG
}

over_a_reboot() {
	desk_and_door "$@"
	reboot
	numbered "$1=0" "$2=1"
	ctl 0 doctor
}
t over_a_reboot header wide
t over_a_reboot mcp23017 pcf8575
t over_a_reboot shared chain

the_first_is_changed() {
	desk_and_door header wide
	echo 'label = top' >>desk.conf
	ctl 0 setup desk.conf <<<yes
	got=${got%'Go on?'*}
	has "dtoverlay will restart the board 'door' too. A display keeps its number"
	numbered header=0 wide=1
	holds "$SYS/label" top

	# Now desk is the one that was loaded last.
	echo 'delay_ns = 5' >>desk.conf
	ctl 0 setup --yes desk.conf
	lacks restart
	numbered header=0 wide=1
}
t the_first_is_changed

the_first_is_removed() {
	desk_and_door header wide
	ctl 0 setup --dry-run --remove desk
	has "dtoverlay will restart the board 'door' too"
	ctl 0 setup --yes --remove desk
	numbered wide=1
	reboot
	numbered wide=1
	install hall header
	numbered header=0 wide=1
}
t the_first_is_removed

an_overlay_of_another_device_restarts_too() {
	desk_and_door header wide
	wire_compile other '&{/} { fan { }; };'
	cp "$other_dtbo" /boot/firmware/overlays/fan.dtbo
	dtoverlay fan
	ctl 0 setup --yes --remove door
	has 'dtoverlay will restart the overlay fan too'
	lacks desk
}
t an_overlay_of_another_device_restarts_too

the_first_fails() {
	desk_and_door "$1" pcf8575
	on "$1" sim unplug
	reboot
	numbered pcf8575=1
	ctl 1 doctor -d desk
	has 'did not answer'
	lacks hdsp1
	ctl 0 doctor -d door
	logged_only '*error -6*' 'pca953x *: -6'
}
t the_first_fails mcp23017
t the_first_fails shared

one_without_a_number_takes_none_that_is_claimed() {
	config a=1
	benches mcp23017 header
	install desk mcp23017
	as_released old header
	on mcp23017 sim unplug
	boot
	numbered header=1
	logged_only '*error -6*'
}
t one_without_a_number_takes_none_that_is_claimed

# The firmware has loaded it, so the old node stays until the next boot.
moved_to_other_lines() {
	config a=1
	benches header wide chain
	install desk header
	install door wide
	boot
	with_dtoverlay
	install desk chain
	has "The board 'desk' is /dev/hdsp0" 'sudo reboot'
	numbered header=0 wide=1
	ctl 1 doctor
	has '/display-6 is running, but not as this line says'
	ctl 0 -d desk show OLD
	on header shows OLD
	reboot
	numbered chain=0 wide=1
}
t moved_to_other_lines

removed_but_still_running() {
	config a=1
	benches header wide chain
	install desk header
	boot
	ctl 0 setup --yes --remove desk
	with_dtoverlay
	install door wide
	install hall header
	numbered header=0 wide=1
	reboot
	numbered header=0 wide=1
}
t removed_but_still_running

# The tool has advised to remove the one for the other.
another_part_in_its_place() {
	config a=1
	benches header
	install desk header
	boot
	ctl 1 setup --yes "$TOP"/dts/boards/a-*.conf
	ctl 0 setup --yes --remove desk --keep-file
	has 'comes back as hdsp0, put number = 0'
	ctl 0 setup --yes "$TOP"/dts/boards/a-*.conf
	has 'is /dev/hdsp0, and keeps'
}
t another_part_in_its_place

a_second_file_starts_from_the_first() {
	config a=1
	with_dtoverlay
	benches header wide
	install desk header
	hdspctl board | sed 's/GPIO20-GPIO26/wide:0-wide:6/; s/GPIO12 GPIO13/wide:7 wide:8/; s/GPIO6/wide:9/' >door.conf
	ctl 0 setup --yes door.conf
	reboot
	numbered header=0 wide=1
}
t a_second_file_starts_from_the_first

one_without_a_number_is_not_restarted() {
	config a=1
	with_dtoverlay
	benches header wide
	install desk header
	as_released door wide
	dtoverlay hdsp-board-door
	install desk header 'label = top'
	has 'sudo reboot'
	numbered header=0 wide=1
	reboot
	numbered header=0 wide=1
}
t one_without_a_number_is_not_restarted

a_file_chooses() {
	config a=1
	with_dtoverlay
	benches header wide chain
	install desk header 'number = 7'
	install door wide
	numbered header=7 wide=0
	ctl 0 -d 7 board
	lacks number

	install desk header
	has "The board 'desk' is /dev/hdsp7" 'running with this wiring already'
	install door wide 'number = 3'
	reboot
	numbered header=7 wide=3

	board_file hall chain 'number = 100'
	ctl 1 setup --yes hall.conf
	has 'from 0 to 99'
}
t a_file_chooses

a_parameter_chooses() {
	config dtoverlay=hdsp-sim,number=0
	benches wide
	install desk wide
	has 'is /dev/hdsp1'
	echo dtoverlay=hdlx-mcp23017,number=5 >>$CONFIG
	wire_compile bench '&{/} { stock { compatible = "hdsp,sim-board"; part = "hdlo-2416";
		d = <308 309 310 311 312 313 314>; a = <300 301>; cu = <302>; cue = <303>; wr = <304>; rst = <315>;
		e { type = "mcp23017"; address = <0x20>; first-net = <300>; }; }; };'
	push "$bench_dtbo"
	boot
	say Simulate
	echo Five >/dev/hdsp5
	echo ONE >/dev/hdsp1
	shows Simulate
	SIM=${SIM%/*}/stock shows Five
	on wide shows ONE
	ctl 0 doctor
}
t a_parameter_chooses

two_claim_one_number() {
	config a=1
	with_dtoverlay
	benches header wide
	install desk header
	install door wide 'number = 0'
	has "Warning: the board 'desk' has that number too" 'The display is /dev/hdsp1'
	logged 'another display is hdsp0 already'
	numbered header=0 wide=1
	ctl 1 doctor
	has "Both the board 'desk' and the board 'door' claim the number 0" 'one of them number = 2'

	install door wide 'number = 1'
	ctl 0 doctor
	reboot
	numbered header=0 wide=1
}
t two_claim_one_number

the_driver_refuses_a_number_out_of_range() {
	describe hpdl-1414 'avago,display-number = <100>;'
	push "$bench_dtbo"
	push "$display_dtbo"
	[[ ! -e /dev/hdsp100 && ! -e $DEV ]]
	ctl 1 doctor
	has 'avago,display-number: give 0 to 99'
	logged_only '*give 0 to 99' '*failed with error -22'
}
t the_driver_refuses_a_number_out_of_range

boards_of_an_earlier_release() {
	config a=1
	benches header wide chain mcp23017
	as_released desk header
	as_released door wide
	as_released hall mcp23017
	boot
	numbered wide=0 header=1 mcp23017=2
	ctl 0 doctor
	ctl 0 -d desk show DESK
	on header shows DESK

	ctl 0 setup --yes $BOARDS/desk.conf
	has "The board 'desk' is /dev/hdsp1" 'running with this wiring already'
	ctl 0 doctor
	install shed chain
	reboot
	numbered wide=0 header=1 mcp23017=2 chain=3

	ctl 0 setup --yes $BOARDS/hall.conf
	ctl 0 setup --yes --remove door
	reboot
	numbered header=1 mcp23017=2 chain=3
}
t boards_of_an_earlier_release

# As after a kernel update that has left no module
installed_again_without_a_driver() {
	local name

	config a=1
	benches header wide mcp23017
	as_released desk header
	as_released door wide
	as_released hall mcp23017
	boot
	numbered wide=0 header=1 mcp23017=2
	rmmod hdsp
	for name in hall desk door; do
		ctl 1 setup --yes $BOARDS/$name.conf
		has 'keeps that number' 'no display has come of it'
	done
	load_driver
	reboot
	numbered wide=0 header=1 mcp23017=2
}
t installed_again_without_a_driver

a_board_takes_the_number_of_its_stock_line() {
	config dtoverlay=hdlx-gpio,number=4
	install desk header
	has "The board 'desk' is /dev/hdsp4" 'which the board '\''desk'\'' replaces'
}
t a_board_takes_the_number_of_its_stock_line

each_has_three_names() {
	local name

	desk_and_door header wide
	for name in door kitchen 1 hdsp1 /dev/hdsp1; do
		ctl 0 -d "$name" show "${name^^}"
		ctl 0 -d "$name" get message
		same 'the message' "$got" "${name^^}"
		ctl 0 -d "$name" pins
		has 'line 9'
		ctl 0 -d "$name" board
		has 'label = kitchen'
		ctl 0 -d "$name" doctor
		has /dev/hdsp1
		lacks /dev/hdsp0
		ctl 0 setup --dry-run --remove "$name"
		has "remove $BOARDS/door.conf"
	done
	ctl 0 list
	has 'hdsp1: hpdl-1414, 4 x 1, kitchen'$'\n''  board              door'
	same 'the names' "$(hdspctl list --json | jq -r '.[] | "\(.name) \(.board) \(.label)"')" \
		$'hdsp0 desk \nhdsp1 door kitchen'
	fails_with 1 "there is no display 'hall'" -d hall show HALL

	SYS=${SYS%0}1 unbind
	ctl 0 -d door pins --walk --delay 0
	on wide sim clear
	rebind
	ctl 0 setup --yes --remove kitchen
	numbered header=0
}
t each_has_three_names

a_name_that_could_mean_two() {
	desk_and_door header wide
	install desk header 'label = kitchen'
	fails_with 1 "'kitchen' may mean hdsp0 or hdsp1" setup --yes --remove kitchen
	fails_with 1 "this would not change the board 'desk'" -d desk setup --yes --remove door
	fails_with 1 "this would not change the board 'desk'" -d desk setup --yes door.conf
	install desk header 'label = door'
	ctl 0 setup --yes --remove door
	numbered header=0

	echo dtoverlay=hdsp-mcp23017,label=stock >>$CONFIG
	fails_with 1 "take dtoverlay=hdsp-mcp23017 out of $CONFIG, line 5" setup --yes --remove stock
	fails_with 1 'the display hdsp-mcp23017 is not running' -d stock pins
}
t a_name_that_could_mean_two

each_command_names_its_display() {
	desk_and_door header wide
	ctl 0 doctor
	has 'type: hdspctl -d hdsp0 pins --pattern' 'type: hdspctl -d hdsp1 pins --pattern'
	on wide sim 73=stuck
	ctl 1 doctor
	has 'hdspctl -d hdsp1 pins --walk'
	SYS=${SYS%0}1 unbind
	on wide sim clear
}
t each_command_names_its_display

# at_random SEED STEPS: the test keeps its own list, and gives each new board the lowest number.
at_random() {
	local -A bench_of=() number_of=()
	local names=(desk door hall shed) all=("${!bench_file[@]}") step name bench number list deeds=

	config a=1
	with_dtoverlay
	benches "${all[@]}"
	RANDOM=$1
	for ((step = 0; step < $2; step++)); do
		name=${names[RANDOM % 4]}
		until bench=${all[RANDOM % ${#all[@]}]} && [[ " ${bench_of[*]} " != *" $bench "* ]]; do :; done

		if [[ ! ${bench_of[$name]-} ]]; then
			for ((number = 0; ; number++)); do
				[[ " ${number_of[*]} " == *" $number "* ]] || break
			done
			bench_of[$name]=$bench number_of[$name]=$number deeds+=' install'
			install "$name" "$bench" "label = my-$name"
		else
			case $((RANDOM % 5)) in
			0)
				deeds+=' change'
				install "$name" "${bench_of[$name]}" "label = my-$name" "delay_ns = $step"
				;;
			1)
				bench_of[$name]=$bench deeds+=' move'
				install "$name" "$bench" "label = my-$name"
				;;
			2)
				list=("$name" "my-$name" "${number_of[$name]}") deeds+=' remove'
				ctl 0 setup --yes --remove "${list[RANDOM % 3]}"
				unset "bench_of[$name]" "number_of[$name]"
				;;
			*)
				got=reboot deeds+=' reboot'
				;;
			esac
		fi
		[[ $got != *reboot* ]] || reboot

		list=()
		for name in "${!bench_of[@]}"; do
			list+=("${bench_of[$name]}=${number_of[$name]}")
		done
		echo "step $step:${deeds##* }: ${list[*]}"
		numbered "${list[@]}"
	done
	got=$deeds
	has install change move remove reboot
}
t at_random 1 40
t at_random 2 40
