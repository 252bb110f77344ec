# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# What the manual's desk display has around it: a button, a player and an MQTT broker.

BUTTON=/sys/kernel/config/gpio-sim/button

# The button is on a simulated GPIO controller, whose pull stands for the finger. It stays
# until the guest ends.
add_button() {
	mountpoint -q /sys/kernel/config || mount -t configfs configfs /sys/kernel/config
	if [[ ! -d $BUTTON ]]; then
		mkdir $BUTTON{,/bank}
		echo 18 >$BUTTON/bank/num_lines
		echo 1 >$BUTTON/live
	fi
	read -r button_chip <$BUTTON/bank/chip_name
}

press() {
	echo pull-down >"/sys/bus/gpio/devices/$button_chip/sim_gpio17/pull"
}

# Print the recipe, for that controller and for this release of Debian.
button_script() {
	local script

	script=$(recipe 'A button') script=${script/gpiochip0/$button_chip}
	[[ $(gpiomon --version) != *' v1.'* ]] || script=${script/--edges falling --chip/--falling-edge}
	echo "$script"
}

# add_player FOLDER [AS SEEN BY IT]: a stand-in for mpc there. As with the real one, "current"
# prints the song, or nothing if none plays, and "idle player" waits for a change.
add_player() {
	player=$1
	: >"$player/song"
	rm -f "$player/change"
	mkfifo "$player/change"
	install /dev/stdin "$player/mpc" <<-END
		#!/bin/sh
		case \$* in
		current) exec cat ${2-$1}/song ;;
		'idle player') read -r _ <${2-$1}/change && echo player ;;
		*) exit 1 ;;
		esac
	END
}

# play [SONG]
play() {
	printf %s "${1:+$1$'\n'}" >"$player/song"
	echo >"$player/change"
}

# The real one, in the background. It lists its subscribers in /dev/shm/broker.
start_broker() {
	local server=$BUILD/mosquitto

	ip link set lo up
	printf '%s\n' 'listener 1883 127.0.0.1' 'allow_anonymous true' 'user root' 'log_type subscribe' \
		>/dev/shm/mosquitto.conf
	LD_LIBRARY_PATH=$(echo "$server"/usr/lib/*-linux-gnu) \
		"$server/usr/sbin/mosquitto" -c /dev/shm/mosquitto.conf &>/dev/shm/broker &
	await eval ': </dev/tcp/127.0.0.1/1883' 2>/dev/null
}

# publish TOPIC MESSAGE [OPTION...]
publish() {
	mosquitto_pub -h 127.0.0.1 -t "$1" -m "${@:2}"
}
