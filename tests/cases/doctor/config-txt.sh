# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# What hdspctl doctor makes of config.txt.

# shellcheck source=tests/lib/pi-system.sh
. tests/lib/pi-system.sh

# wrong TEXT LINE...: with no display, and only these lines
wrong() {
	printf '%s\n' "${@:2}" >$CONFIG
	ctl 1 doctor
	has 'No overlay describes a display' "$1"
	[[ $got != *'line is right'* ]] || fail "$got"
}

# right LINE...
right() {
	printf '%s\n' "$@" >$CONFIG
	ctl 1 doctor
	has 'the line is right' 'sudo reboot'
	[[ ${got#*config.txt:} != *config.txt:* ]] || fail "$got"
}

the_form_of_a_line() {
	local joint

	config
	wrong "config.txt:1: there is no overlay 'hdsp_gpio'" dtoverlay=hdsp_gpio
	has 'The nearest is: dtoverlay=hdsp-gpio'
	wrong 'is: dtoverlay=hdsp-mcp23017,modules=2' dtoverlay=hsdp-mcp23017,modules=2
	wrong 'Write: dtoverlay=hdlx-gpio' 'dtoverlay = hdlx-gpio'
	wrong 'Write: dtoverlay=hdsp-gpio' dtoverly=hdsp-gpio
	wrong 'is: dtoverlay=hdsp-gpio' dtoverlay=hdsp
	wrong 'is: dtoverlay=hdsp-gpio' dtoverlay=hdsp-gpio.dtbo
	wrong 'is: dtoverlay=hdlx-gpio,part=hdlo-2416' dtoverlay=hdlo-2416
	wrong 'is: dtoverlay=hdlx-mcp23017,part=dl2416' dtoverlay=dl2416-mcp23017
	wrong 'is: dtoverlay=hdsp-gpio' dtoverlay=/boot/firmware/overlays/hdsp-gpio.dtbo
	wrong 'Write: dtoverlay=hdsp-gpio,no_fl' 'sudo dtoverlay hdsp-gpio no_fl'
	wrong 'the next setting needs a line of its own' dtoverlay=hdsp-gpioenable_uart=1
	for joint in . - _ ''; do
		wrong 'Write: dtoverlay=hdsp-gpio,modules=2,rows=2' "dtoverlay=hdsp-gpio${joint}modules=2,rows=2"
	done
	wrong 'there is no overlay' dtoverlay=hdsp-gpoi.modules=2
	lacks ,2
	wrong 'is: dtoverlay=hdsp-mcp23017,expander=pca9555' dtoverlay=hdsp-pca9555
	wrong 'Write: dtoverlay=hdsp-gpio,part=hdsp-2111' 'dtoverlay=hdsp-gpio part=hdsp-2111'
	wrong 'Write: dtoverlay=hdsp-gpio,part=hdsp-2111' 'hdsp-gpio part=hdsp-2111'
	wrong 'a comment needs a line of its own' 'dtoverlay=hdsp-gpio,part=hdsp-2111 # mine'
	wrong 'something stands before it' enable_uart=1dtoverlay=hdsp-gpio
	wrong 'something stands before it' '[all]dtoverlay=hdsp-gpio'
	wrong 'byte-order mark' $'\ufeffdtoverlay=hdsp-gpio'
	wrong 'reads only 98 of its 99 characters' "dtoverlay=hdsp-gpio,label=$(printf %073d 0)"
	iconv -t UTF-16 <<<dtoverlay=hdsp-gpio >$CONFIG
	ctl 1 doctor
	has UTF-16
	[[ $got != *'add a line'* ]]
}
t the_form_of_a_line

other_lines_may_stay_off() {
	config
	right '#dtoverlay=hdsp-gpio,d0=17' dtoverlay=hdsp-gpio
	right '[pi4]' dtoverlay=hdsp-gpio '[pi5]' dtoverlay=hdsp-gpio,d0=17
}
t other_lines_may_stay_off

a_board_may_have_the_name_of_a_parameter() {
	config dtparam=audio=on
	cp "$TOP"/dts/boards/a-*.conf audio.conf
	ctl 0 setup --yes audio.conf
	ctl 1 doctor
	has 'the line is right'
	lacks 'no overlay '\'
	wrong 'Write: dtoverlay=hdsp-gpio' dtparam=hdsp-gpio
	wrong 'Write: dtoverlay=hdsp-gpio' 'dtparam = hdsp-gpio'
	wrong 'is: dtoverlay=hdlx-gpio,part=hpdl-1414' dtparam=hpdl1414-gpio
}
t a_board_may_have_the_name_of_a_parameter

the_place_of_a_line() {
	config
	wrong 'the line is a comment' '#dtoverlay=hdsp-gpio'
	wrong 'config.txt:3: it is under [cm4], which does not apply' '[pi4]' '[cm4]' dtoverlay=hdsp-gpio
	wrong 'it is under [gpio4=1], which may not apply' '[gpio4=1]' '[pi4]' dtoverlay=hdsp-gpio
	wrong 'a line such as dtoverlay=hdsp-gpio to /boot/firmware/config.txt' dtoverlay=vc4-kms-v3d
	wrong "to $CUSTOM" "# Use $CUSTOM"
	right '[pi5]' '[all]' '[pi4]' $'dtoverlay=hdsp-gpio,part=hdsp-2111,no_fl\r' dtparam=audio=on,i2s=on

	echo dtoverlay=hdsp-gpio >/boot/config.txt
	wrong '/boot/config.txt:1: the firmware has not seen this line' arm_64bit=1
	has 'Move it to /boot/firmware/config.txt'

	echo dtoverlay=hdsp-gpio >/boot/firmware/mine.txt
	mkdir -p /boot/firmware/current/overlays
	: >/boot/firmware/current/overlays/README
	wrong 'mine.txt:1: /boot/firmware/current/overlays/hdsp-gpio.dtbo is missing' os_prefix=current/ \
		'include mine.txt'
}
t the_place_of_a_line

parameters() {
	local gpio=dtoverlay=hdsp-gpio behind=dtoverlay=hdsp-mcp23017 pin

	config
	wrong "there is no parameter 'module'; is it modules?" $gpio,module=2
	wrong "config.txt:2: there is no parameter 'no-a4'; is it no_a4?" $gpio dtparam=no-a4
	wrong 'write part=hdsp-2111' $gpio,part=HDSP-2111
	wrong 'write part=hpdl-1414' dtoverlay=hdlx-gpio,part=hpdl1414
	wrong 'write dtoverlay=hdlx-gpio,part=hdlo-2416' $gpio,part=hdlo-2416
	wrong 'is it hdsp-2111?' $gpio,part=hsdp-2111
	wrong '1 to 4' $gpio,modules=5
	wrong 'write wr=17' $gpio,wr=GPIO17
	wrong 'not that of a header pin' $gpio,wr=33
	wrong 'd0: GPIO 6 (header pin 31) is the line of wr too' $gpio,d0=6
	wrong "brightness is '50%'; give a whole number from 0 to 7" $gpio,brightness=50%
	wrong 'give 0 to 7' $gpio,brightness=8
	wrong '3 modules cannot form 2 equal rows' $gpio,modules=3,rows=2
	wrong 'write expander=pca9555' $behind,expander=PCA9555
	wrong 'write no_ce' $gpio,ce0=6
	wrong 'is the line of wr too' $gpio,ce0=6,modules=2
	lacks no_ce
	printf '%s\n' $gpio,modules=2,no_ce $behind,addr=0x18 >$CONFIG
	ctl 1 doctor
	has 'no_ce has no effect'
	lacks decimal
	wrong 'take ce0 out' $behind,ce0=5
	wrong 'write wr=17' $gpio,wr=0x11
	wrong 'runs on into a parameter' "$gpio,label=desk modules=2"
	wrong "'address'; is it addr?" $behind dtparam=address=0x21
	wrong 'config.txt:2: this does not reach hdsp-gpio; add it to line 1' $gpio modules=2
	wrong 'config.txt:2: this does not reach' $gpio dtparams=modules=2
	wrong 'config.txt:1: this does not reach' dtparam=modules=2 $gpio
	wrong 'config.txt:3: this does not reach' $gpio dtoverlay=hdsp-sim dtparam=modules=2
	wrong 'write addr=0x21' $behind,addr=21
	wrong 'is the line of' $behind,modules=3
	wrong 'it needs a line for RD' $behind,read_back
	for pin in rst fl ce; do
		wrong "no_$pin takes no value" "$gpio,no_$pin=off"
	done
	for pin in bl clr cu cue; do
		wrong "no_$pin takes no value" "dtoverlay=hdlx-gpio,no_$pin=off"
	done
	wrong 'rst cannot bring back a line' $gpio,no_rst,rst=7
	right $behind,no_rst,rst=7
	right $gpio,no_a4,no_a4=off,a4=17
	right $gpio,d0=0x12 dtoverlay=i2c-sensor dtparam=label=x
	right $gpio,no_a4=off,wr=17,modules=2,brightness=3
	right $behind,modules=3,no_rst dtparam=addr=0x27
	right dtoverlay=hdlx-gpio,part=dl-1414,d0=18
}
t parameters

a_stock_overlay_is_missing() {
	local line

	config
	rm /boot/firmware/overlays/*
	for line in hdlx-gpio,ce1=17 hdsp-gpio,no_wr hdsp-gpio,d9=3,no_d0 hdlx-gpio,expander=pca9555; do
		wrong '.dtbo is missing' "dtoverlay=$line"
		ctl 0 setup --dry-run "$TOP"/dts/boards/i-*.conf
	done
}
t a_stock_overlay_is_missing

the_later_parameter_wins() {
	config dtoverlay=hdsp-mcp23017,no_rst,rst=7
	wire_compile display '&i2c1 { display@20 { compatible = "avago,hdsp-2112"; reg = <0x20>;
		avago,expander = "mcp23017"; avago,data-pins = <8 9 10 11 12 13 14 15>;
		avago,address-pins = <0 1 2 3 4>; avago,write-pins = <5>; avago,reset-pins = <7>; }; };'
	chips "part = \"hdsp-2112\"; d = <$(echo {308..315})>; a = <$(echo {300..304})>; wr = <305>;" \
		'ce = <305>; rst = <307>; e { type = "mcp23017"; address = <0x20>; first-net = <300>; };'
	push "$display_dtbo"
	await test -e "$DEV"
	ctl 0 doctor
}
t the_later_parameter_wins

other_users_of_its_lines() {
	config
	other_device spi@1 'brcm,pins = <9 10 11>;'
	wrong 'SPI0 also uses A0 on GPIO 9' dtparam=spi=on dtoverlay=hdsp-gpio
	printf '%s\n' dtoverlay=hdsp-mcp23017 dtoverlay=hdlx-gpio,d0=2 >$CONFIG
	ctl 1 doctor
	has 'the display hdsp-mcp23017 also uses D0 on GPIO 2' 'config.txt:2: so its display cannot work'
	printf '%s\n' dtoverlay=hdsp-gpio dtoverlay=hdlx-gpio >$CONFIG
	ctl 1 doctor
	has 'hdlx-gpio: the display hdsp-gpio also uses WR on GPIO 6' 'config.txt:2: so its display cannot work'
}
t other_users_of_its_lines

buses() {
	config
	wire_compile more '&{/} { i2c0: i2c-vc { status = "disabled"; }; aliases { i2c0 = "/i2c-vc"; };
		__overrides__ { i2c_vc = <&i2c0>, "status"; }; };'
	push "$more_dtbo"
	wrong 'add dtparam=i2c_vc=on to' dtoverlay=hdsp-mcp23017,i2c0
	right dtparam=i2c_vc=on dtoverlay=hdsp-mcp23017,i2c0

	printf 'raspberrypi,5-model-b\0brcm,bcm2712\0' >compatible
	mount --bind compatible /sys/firmware/devicetree/base/compatible
	echo dtoverlay=hdsp-mcp23017,i2c4 >$CONFIG
	got=$(hdspctl doctor) || :
	umount /sys/firmware/devicetree/base/compatible
	has 'a Pi 5 has no i2c4'
}
t buses

# running_as OVERLAY: its line without parameters describes just what the overlay gives.
running_as() {
	config "dtoverlay=$1"
	chips 'part = "dl1414"; d = <400 401 402 403 404 405 406>; a = <407 408>; wr = <409>;' \
		'e { type = "mcp23017"; address = <0x20>; first-net = <300>; };'
	push "/boot/firmware/overlays/$1.dtbo"
	await test -e "$DEV"
	ctl 0 doctor

	echo dtparam=brightness=2 >>$CONFIG
	ctl 1 doctor
	has 'is ready' 'config.txt:1:' 'is running, but not as this line says'
	printf '%s\n' "dtoverlay=$1" dtoverlay=hdlx-mpc23017,addr=0x21 >$CONFIG
	ctl 1 doctor
	has 'is ready' "config.txt:2: there is no overlay 'hdlx-mpc23017'"
}
for overlay in {hdsp,hdlx}-{gpio,mcp23017}; do
	t running_as "$overlay"
done

another_part_since_boot() {
	config dtoverlay=hdsp-gpio,part=hdsp-2122
	push /boot/firmware/overlays/hdsp-gpio.dtbo
	await test -e "$DEV"
	ctl 1 doctor
	has 'config.txt:1: /display-6 is running, but not as this line says' 'sudo reboot'
}
t another_part_since_boot

rarer_parameters() {
	config
	right dtoverlay=hdsp-gpio,modules=2,reverse,delay_ns=500
	wrong 'on or off' dtoverlay=hdsp-gpio,reverse=perhaps
	wrong 'mcp23017' dtoverlay=hdsp-mcp23017,expander=mcp23008
	wrong "there is no parameter 'colourful'" dtoverlay=hdsp-gpio,colourful=1
}
t rarer_parameters

# The overlay itself says what its parameters do, also where that is not what was meant.
what_the_driver_will_say() {
	config
	wrong 'cue: the HPDL-1414 has no CUE pin' dtoverlay=hdlx-mcp23017,part=hpdl-1414,cue=5
	wrong 'bl: the HPDL-1414 has no BL pin' dtoverlay=hdlx-mcp23017,part=hpdl-1414,bl=5
	wrong 'rows is 0' dtoverlay=hdsp-gpio,rows=0
	wrong 'number is 100; give 0 to 99' dtoverlay=hdsp-gpio,number=100
	wrong 'delay_ns is 1000001' dtoverlay=hdsp-gpio,delay_ns=1000001
	wrong 'write d0=17' dtoverlay=hdsp-gpio,d0=017
	wrong "d0 is 'true'" dtoverlay=hdsp-gpio,d0

	echo dtoverlay=hdsp-gpio,ce1=17 >$CONFIG
	ctl 1 doctor
	has 'warning: ce1 has no effect' 'the line is right'
	echo dtoverlay=hdlx-mcp23017,cue=5,part=hpdl-1414 >$CONFIG
	ctl 1 doctor
	has 'warning: cue has no effect' 'the line is right'
}
t what_the_driver_will_say
