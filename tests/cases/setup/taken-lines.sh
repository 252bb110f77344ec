# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
#
# Who has a line, on a Pi that has a job already: what board --new, setup and doctor make of it.

# shellcheck source=tests/lib/pi-system.sh
. tests/lib/pi-system.sh

STOCK='part = HDSP-2111|data = GPIO20-GPIO27|address = GPIO9-GPIO13|wr = GPIO6|ce = GPIO5|rst = GPIO4|fl = GPIO16'
BEHIND='part = HPDL-1414|expander = mcp23017|data = GPA0-GPA6|address = GPB0 GPB1|wr = GPB2-GPB6'

# desk 'LINE|LINE...'
desk() {
	printf '%s\n' "${1//|/$'\n'}" >desk.conf
}

# hat NAME SOURCE: an overlay on the boot partition, also in $hat_dtbo
hat() {
	wire_compile hat "$2"
	cp "$hat_dtbo" "/boot/firmware/overlays/$1.dtbo"
}

# What a Pi's own tree has: devices that are switched off, their pins, and parameters for them
like_a_pi() {
	wire_compile pi '&gpio { interrupt-controller; #interrupt-cells = <2>;
			spi_pins: spi { brcm,pins = <9 10 11>; };
			i2c3_pins: i2c3 { brcm,pins = <4 5>; };
			vc_pins: vc { brcm,pins = <0 1>; };
			csi_pins: csi { brcm,pins = <44 45>; }; };
		&{/} { spi: spi@1 { status = "disabled"; pinctrl-0 = <&spi_pins>; };
			i2c@3 { status = "disabled"; pinctrl-0 = <&i2c3_pins>; };
			mux: i2c0mux { compatible = "i2c-mux-pinctrl"; status = "disabled";
				pinctrl-0 = <&vc_pins>; pinctrl-1 = <&csi_pins>;
				i2c@0 { reg = <0>; }; i2c@1 { reg = <1>; }; };
			aliases { spi0 = "/spi@1"; i2c3 = "/i2c@3"; i2c30 = "/i2c0mux/i2c@1"; };
			__overrides__ { spi = <&spi>, "status"; i2c_vc = <&mux>, "status"; }; };'
	push "$pi_dtbo"
}

# avoided GPIO...: board --new proposes none of them.
avoided() {
	local gpio

	hdspctl board --new HDSP-2111 >new.conf
	ctl 0 board new.conf
	for gpio; do
		[[ $got != *"GPIO $gpio ("* ]] || fail "GPIO $gpio is proposed:" "$got"
	done
}

# refused TEXT...: setup does not install desk.conf.
refused() {
	ctl 1 setup --yes desk.conf
	has "$@" 'nothing was changed'
	[[ ! -e $BOARDS/desk.conf ]]
}

# once TEXT: it is in $got, and no second time.
once() {
	has "$1"
	[[ ${got#*"$1"} != *"$1"* ]] || fail "[$1] is twice in" "$got"
}

declare -A kinds=(
	[pin_group]='&gpio { g: hat { brcm,pins = <6>; }; }; &{/} { hat { pinctrl-0 = <&g>; }; };'
	[named_pins]='&gpio { g: hat { a { pins = "gpio6"; }; }; }; &{/} { hat { pinctrl-1 = <&g>; }; };'
	[own_group]='&gpio { pinctrl-0 = <&g>; g: hat { brcm,pins = <6>; }; };'
	[list]='&{/} { hat { data-gpios = <0>, <&wide 5 0>, <&gpio 6 0>; }; };'
	[old_name]='&{/} { hat { clock48-gpio = <&gpio 6 0>; }; };'
	[interrupt]='&{/} { hat { interrupt-parent = <&gpio>; codec { interrupts = <6 2>; }; }; };'
	[extended]='&{/} { hat { interrupts-extended = <&gpio 6 2>; }; };'
	[hog]='&gpio { hat { gpio-hog; gpios = <6 0>; input; }; };'
	[two_nodes]='&gpio { g: hat { brcm,pins = <6>; }; };
		&{/} { hat { pinctrl-0 = <&g>; key { gpios = <&gpio 6 1>; }; }; };'
)

a_hat() {
	config dtparam=audio=on dtoverlay=my-hat
	like_a_pi
	hat my-hat "${kinds[$1]}"
	desk "$STOCK"
	avoided 6
	refused 'from the next boot on, the overlay my-hat will also use WR on GPIO 6 (header pin 31).'

	push "$hat_dtbo"
	refused "Remove dtoverlay=my-hat from $CONFIG, line 2"
	once 'the overlay my-hat also uses WR on GPIO 6 (header pin 31).'
	once 'GPIO 6'
}
for kind in "${!kinds[@]}"; do
	[[ $kind == hog ]] || t a_hat "$kind"
done

no_false_alarm() {
	config dtoverlay=my-hat dtoverlay=missing '[pi5]' dtparam=spi=on '[all]' dtparam=spi=on,spi=off
	like_a_pi
	hat my-hat '&gpio { pinctrl-0 = <&spare>; spare: alt0 { brcm,pins = <4 5>; };
			unused { brcm,pins = <6>; }; };
		&{/} { off { status = "disabled"; hat { gpios = <&gpio 6 0>; }; };
			other { reset-gpios = <&wide 6 0>; ngpios = <&gpio 6 0>; interrupts = <6 2>; }; };'
	push "$hat_dtbo"
	desk "$STOCK"
	ctl 0 setup --yes desk.conf
	[[ $got != *@(uses|warning)* ]]
}
t no_false_alarm

the_parameters_of_a_hat() {
	config dtoverlay=my-hat,pin=6 dtparam=second dtoverlay=my-hat,pin=12,off=on \
		dtoverlay=my-hat,where=high
	hat my-hat '/ { fragment@0 { target-path = "/"; __overlay__ { h: hat@11 { gpios = <&gpio 17 0>; }; }; };
		fragment@1 { target = <&h>; __dormant__ { more-gpios = <&gpio 16 0>; }; };
		__overrides__ { pin = <&h>, "gpios:4", <&h>, "reg:0"; second = <0>, "=1";
			off = <&h>, "status{on=no,=yes}"; where = <&h>, "gpios:4{low=4,high=", <27>, "}"; }; };'
	desk "$STOCK"
	refused 'will also use WR on GPIO 6 (header pin 31), FL on GPIO 16 (header pin 36).' \
		'will also use D7 on GPIO 27 (header pin 13).'
	[[ $got != *'GPIO 12'* ]]
}
t the_parameters_of_a_hat

the_first_default_of_a_table_counts() {
	config dtoverlay=my-hat,pin=12
	hat my-hat '/ { fragment@0 { target-path = "/"; __overlay__ { h: hat { gpios = <&gpio 17 0>; }; }; };
		__overrides__ { pin = <&h>, "gpios:4{18=18,=6,=16}"; }; };'
	desk "$STOCK"
	refused 'will also use WR on GPIO 6 (header pin 31).'
}
t the_first_default_of_a_table_counts

the_map_of_overlays() {
	config
	hat new '/ { fragment@0 { target-path = "/"; __overlay__ { h: hat { gpios = <&gpio 6 0>; }; }; };
		__overrides__ { gpio = <&h>, "gpios:4"; }; };'
	cp /boot/firmware/overlays/{new,new-pi5}.dtbo
	dtc -q -o /boot/firmware/overlays/overlay_map.dtb <<-'END'
		/dts-v1/;
		/ { old { renamed = "new"; }; older { renamed = "new,gpio=5"; }; new-pi5 { bcm2712; };
			each { bcm2835; bcm2711 = "new"; }; gone { deprecated = "use new"; }; };
	END
	desk "$STOCK"
	echo dtoverlay=old >$CONFIG
	avoided 6
	refused 'the overlay old will also use WR on GPIO 6' 'with its parameter gpio'
	echo dtoverlay=old,gpio=26 >$CONFIG
	refused 'will also use D6 on GPIO 26 (header pin 37).'
	echo dtoverlay=older >$CONFIG
	refused 'will also use CE on GPIO 5 (header pin 29).'
	echo dtoverlay=each >$CONFIG
	refused 'will also use WR on GPIO 6'
	printf '%s\n' dtoverlay=new-pi5 dtoverlay=gone >$CONFIG
	ctl 0 setup --dry-run desk.conf
}
t the_map_of_overlays

the_doctor_sees_a_hat() {
	config dtoverlay=my-hat "# See $CUSTOM"
	hat my-hat "${kinds[old_name]}"
	push "$hat_dtbo"
	board a
	ctl 1 doctor
	has 'the overlay my-hat also uses WR on GPIO 6' "Remove it from $CUSTOM too"
	[[ $got != *ready* ]]

	echo a=1 >$CONFIG
	ctl 1 doctor
	has '/hat also uses WR' 'No line of config.txt switches it on'
}
t the_doctor_sees_a_hat

# named NODE NAME: the Pi's own devices have the names that people know.
named() {
	config
	other_device "$1" 'brcm,pins = <9>;'
	desk "$STOCK"
	refused "$2 also uses A0 on GPIO 9"
}
t named spi@1 SPI0
t named i2s@1 I2S
t named serial@1 UART
t named onewire@0 1-Wire

switched_on_but_not_booted() {
	config dtparam=audio=on,spi=on enable_uart=1
	like_a_pi
	desk "$STOCK"
	avoided 9 10 11 14 15
	refused 'SPI0 will also use A0 on GPIO 9' "Remove dtparam=spi=on from $CONFIG, line 1"
	desk "${STOCK/GPIO6/GPIO14}"
	refused 'enable_uart=1 will also use WR on GPIO 14'

	echo dtparam=spi=enable >$CONFIG
	avoided 9 10 11

	printf '%s\n' '[gpio4=1]' dtparam=spi=on >$CONFIG
	avoided 9 10 11
	desk "$STOCK"
	ctl 0 setup --yes desk.conf
	has 'warning: SPI0'
}
t switched_on_but_not_booted

switched_on_for_another_model() {
	config '[pi5]' dtparam=spi=on
	like_a_pi
	desk "$STOCK"
	ctl 0 setup --dry-run desk.conf
	lacks SPI
}
t switched_on_for_another_model

the_serial_port_of_a_pi_5() {
	config enable_uart=1
	desk "${STOCK/GPIO16/GPIO14}"
	printf 'raspberrypi,5-model-b\0brcm,bcm2712\0' >compatible
	got=$(unshare -m sh -c 'mount --bind compatible /sys/firmware/devicetree/base/compatible &&
		exec hdspctl setup --yes desk.conf')
	has 'warning: enable_uart=1' 'unless a debug cable is attached, FL on GPIO 14'
}
t the_serial_port_of_a_pi_5

the_lines_of_a_hats_eeprom() {
	config a=1
	desk "${STOCK/GPIO16/GPIO1}"
	ctl 0 setup --yes desk.conf
	has "warning: fl: at boot, a Pi's firmware reads the EEPROM of a HAT through GPIO 1 "
}
t the_lines_of_a_hats_eeprom

the_last_address_is_proposed() {
	config dtoverlay=hdsp-mcp23017,addr=0x2{0..6}
	ctl 0 board --new hpdl-1414 --expander mcp23017
	has 'i2c_address = 0x27'
	echo dtoverlay=hdsp-mcp23017,addr=0x27 >>$CONFIG
	fails_with 1 'all addresses from 0x20 to 0x27 are taken' board --new hpdl-1414 --expander mcp23017
}
t the_last_address_is_proposed

the_firmware_sets_a_line() {
	config gpio=25=op,dh gpio=4-6,16=ip,pu
	avoided 25 4 5 6 16
	desk "$STOCK"
	ctl 0 setup --yes desk.conf
	has "warning: gpio=25=op,dh, in $CONFIG, line 1, may be for another device on D5 on GPIO 25"
	boot
	ctl 0 doctor
}
t the_firmware_sets_a_line

a_button_on_the_bus() {
	config dtparam=i2c_arm=on dtoverlay=shutdown
	hat shutdown '/ { fragment@0 { target-path = "/"; __overlay__ { b: button { gpios = <&gpio 3 1>; }; }; };
		__overrides__ { gpio_pin = <&b>, "gpios:4"; }; };'
	push "$hat_dtbo"
	desk "$BEHIND"
	refused 'the overlay shutdown also uses SCL on GPIO 3 (header pin 5)' \
		'with its parameter gpio_pin' 'move the expander to another bus'
	fails_with 1 'the overlay shutdown uses SCL' board --new hpdl1414 --expander mcp23017

	# The bus has lost, so the display gets no device.
	wire_compile display '&{/} { i2c@1 { #address-cells = <1>; #size-cells = <0>;
		sda-gpios = <&gpio 2 6>; scl-gpios = <&gpio 3 6>;
		display@20 { compatible = "hp,hpdl-1414"; reg = <0x20>; avago,expander = "mcp23017";
		avago,data-pins = <0 1 2 3 4 5 6>; avago,address-pins = <8 9>; avago,write-pins = <10>; }; }; };'
	push "$display_dtbo"
	ctl 1 doctor
	has 'the overlay shutdown also uses SCL on GPIO 3'
	[[ $got != *i2c_arm* ]]
}
t a_button_on_the_bus

a_wire_on_its_own_bus() {
	config dtoverlay=i2c3
	like_a_pi
	hat i2c3 '&{/i2c@3} { status = "okay"; };'
	desk "${BEHIND/GPB2-GPB6/GPIO5}|i2c_bus = 3"
	refused "WR is on GPIO 5 (header pin 29), which is the SCL of the expander's bus"
	desk "$BEHIND|i2c_bus = 3"
	ctl 0 setup --yes desk.conf
}
t a_wire_on_its_own_bus

a_channel_that_is_switched_off() {
	config
	like_a_pi
	desk "$BEHIND|i2c_bus = 30"
	refused 'is switched off; add dtparam=i2c_vc=on'
	echo dtparam=i2c_vc=on >$CONFIG
	ctl 0 setup --yes desk.conf
	same 'its bus' "$(fdtget $BOARDS/*.dtbo /fragment@0 target-path)" /i2c0mux/i2c@1
}
t a_channel_that_is_switched_off

# by_its_number NODE: a bus is the adapter that has the number, and the display works there.
by_its_number() {
	local adapter number

	config
	with_dtoverlay
	like_a_pi
	wire_compile mux '&{/} { i2c-mux { compatible = "i2c-mux-gpio"; i2c-parent = <&i2c1>;
		mux-gpios = <&wide 0 0>; #address-cells = <1>; #size-cells = <0>;
		i2c@1 { reg = <1>; #address-cells = <1>; #size-cells = <0>; }; }; };'
	push "$mux_dtbo"
	push "$BUILD/sim-i.dtbo"
	for adapter in /sys/bus/i2c/devices/i2c-*; do
		[[ ! $adapter/of_node -ef /sys/firmware/devicetree/base/$1 ]] || number=${adapter##*-}
	done
	desk "$BEHIND|i2c_bus = $number"
	ctl 0 setup --yes desk.conf
	[[ -e /sys/bus/i2c/devices/$number-0020/driver ]]
	ctl 0 doctor
	say NUMBER
	shows NUMBER
}
# Adapter 3, while the alias i2c3 is for a bus that is switched off
t by_its_number i2c-hidden-limit
t by_its_number i2c-mux/i2c@1

an_old_script() {
	config
	(exec -a python3 hold /home/pi/clock.py 6) &
	pause 1
	desk "$STOCK"
	avoided 6
	refused 'the program python3 clock.py also uses WR on GPIO 6' "sudo kill $!" \
		'Then type: sudo hdspctl setup desk.conf'

	push "$BUILD/sim-a.dtbo"
	push "$TOP"/build/boards/a-*.dtbo
	ctl 1 doctor
	has 'the program python3 clock.py also uses WR' 'Then type: echo display-6 | sudo tee'
	[[ $got != *config.txt* ]]

	kill $!
	wait $! || :
	ctl 1 doctor
	has 'No user is seen now' 'echo display-6 | sudo tee /sys/bus/platform/drivers/hdsp/bind'
	ctl 0 setup --yes "$TOP"/dts/boards/a-*.conf
	say again
	shows again
	logged_only '*error -16*'
}
t an_old_script

no_driver_for_a_shared_expander() {
	local modules

	config
	modules=$WORK/lib/modules/$(uname -r)
	mkdir -p "$modules"
	: >"$modules/modules.builtin"
	depmod -b $WORK 2>/dev/null
	desk "$BEHIND|share_expander = yes"
	got=$(unshare -m sh -c "mount -t tmpfs tmpfs /sys/bus/i2c/drivers &&
		mount -t overlay overlay -o lowerdir=$WORK/lib:/usr/lib /usr/lib &&
		exec hdspctl setup --yes desk.conf" 2>&1) && fail 'it was installed'
	has 'this kernel has no driver for the MCP23017' 'take out share_expander'
	ctl 0 setup --yes desk.conf
}
t no_driver_for_a_shared_expander

# running_means_bound LINE
running_means_bound() {
	config
	with_dtoverlay
	push "$BUILD/sim-i.dtbo"
	sim unplug
	desk "$BEHIND|$1"
	ctl 1 setup --yes desk.conf
	ctl 1 setup --yes desk.conf
	has 'no display has come of it'

	sim plug
	ctl 0 setup --yes desk.conf
	has 'The display is /dev/hdsp0'
	say PLUGGED
	shows PLUGGED
	ctl 0 setup --yes desk.conf
	has 'running with this wiring already'
	logged_only '*error -6*' 'mcp230xx *: Failed to read 0: -6'
}
t running_means_bound 'share_expander = no'
t running_means_bound 'share_expander = yes'

its_bus_is_off() {
	config
	with_dtoverlay
	push "$BUILD/sim-i.dtbo"
	wire_compile off '&i2c1 { status = "disabled"; };'
	wire_compile on '&i2c1 { status = "okay"; };'
	push "$on_dtbo"
	push "$off_dtbo"
	desk "$BEHIND"
	ctl 0 setup --yes desk.conf
	say ON
	shows ON
}
t its_bus_is_off

two_expanders_at_one_address() {
	config a=1
	desk "$BEHIND"
	ctl 0 setup --yes desk.conf
	desk "${BEHIND/wr = GPB2-GPB6/wr = GPB2}"
	mv desk.conf door.conf
	ctl 1 setup --yes door.conf
	has "the board 'desk'" 'setup --remove desk'
}
t two_expanders_at_one_address

the_serial_port_is_in_the_way() {
	config enable_uart=1
	wire_compile pi '&gpio { uart: uart { brcm,pins = <14 15>; }; };
		&{/} { serial@1 { pinctrl-0 = <&uart>; }; aliases { serial0 = "/serial@1"; }; };'
	push "$pi_dtbo"
	desk "${STOCK/GPIO16/GPIO14}"
	refused 'FL on GPIO 14' 'enable_uart'
}
t the_serial_port_is_in_the_way

three_lines_are_enough_for_a_chain() {
	config gpio=2-24=ip
	ctl 0 board --new hpdl-1414 --expander 74hc595
	has 'No line is left for OE'
	echo gpio=2-25=ip >$CONFIG
	ctl 1 board --new hpdl-1414 --expander 74hc595 --modules 8
	has 'need 3 lines' 'has only 2'
	lacks decoder
}
t three_lines_are_enough_for_a_chain

# This comes last. In Linux 7.3, gpiochip_add_hog() does not note a hog's node, and so
# of_gpiochip_remove_hog() never gives the line back.
t a_hat hog
