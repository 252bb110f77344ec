# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# hdspctl doctor, on the driver and its lines. config-txt.sh has its reading of that file.

# shellcheck source=tests/lib/pi-system.sh
. tests/lib/pi-system.sh

probe_failed='*: probe with driver * failed with error -*'

plug_in() {
	describe "$@"
	push "$bench_dtbo"
	push "$display_dtbo"
	pause 0.5
}

all_is_well() {
	board a
	say text
	reset_counters
	ctl 0 doctor
	has '/dev/hdsp0 (hdsp-2112) is ready'
	counted edges 0
	shows text
	ctl 1 doctor -d 3
	has "There is no display '3'"

	put brightness 0
	ctl 1 doctor -d 0
	has 'is off: its brightness is 0'
	fails_with 1 'the brightness is 0' pins --pattern
}
t all_is_well

switched_off() {
	board a
	send '\e[Ld'
	ctl 1 doctor
	has 'is switched off. Type: hdspctl -d hdsp0 set enabled 1'
	[[ $got != *ready* ]]
}
t switched_off

a_shift_register_cannot_be_checked() {
	board f
	ctl 0 doctor
	has 'doctor cannot check the lines of /shift-register-17'
	[[ $got != *ready* ]]
}
t a_shift_register_cannot_be_checked

a_line_that_does_not_follow() {
	board a
	sim 6=stuck
	ctl 1 doctor
	has 'a line does not follow the driver' 'short circuit'
	unbind
	sim clear
}
t a_line_that_does_not_follow

no_overlay() {
	ctl 1 doctor
	has 'No overlay describes a display' dtoverlay=
}
t no_overlay

# As root, a redirection makes a plain file where the device is to be.
the_device_is_a_plain_file() {
	trap 'rm -f $DEV' EXIT
	echo hi >"$DEV"
	board a
	ctl 1 doctor
	has "/dev/hdsp0 is a plain file, not the display's device" 'sudo rm /dev/hdsp0'
	[[ $got != *ready* ]]
	rm "$DEV"
	ctl 1 doctor
	has '/dev/hdsp0 is missing'
}
t the_device_is_a_plain_file

a_failed_self_test() {
	wire hdsp-2112 d=8 a=4 ce=2 rd 'avago,read-back;'
	sim bad-rom=1
	put self_test 1
	pause 11
	ctl 1 doctor
	has 'module 1, from 0 at the left, failed its last self test'
	[[ $got != *ready* ]]
}
t a_failed_self_test

a_read_only_sys() {
	board a
	got=$(unshare -m sh -c 'mount -o remount,bind,ro /sys && exec hdspctl doctor') && fail 'all is well'
	has read-only
	[[ $got != *wires* ]]
}
t a_read_only_sys

# install_module: copy it to where modprobe looks, as $installed.
install_module() {
	installed=/dev/shm/modules/lib/modules/$(uname -r)/hdsp.ko
	install -D "$BUILD/modules/hdsp.ko" "$installed"
	# Without this, depmod writes an empty index, in which libkmod reads unset memory.
	: >"${installed%/*}/modules.builtin"
	depmod -b /dev/shm/modules 2>/dev/null
	mount -t overlay overlay -o lowerdir=/dev/shm/modules/lib:/usr/lib /usr/lib
	trap 'umount -l /usr/lib' EXIT
}

an_older_module() {
	board a
	install_module
	ctl 0 doctor --report
	has "Loaded module: $(<VERSION)" "hdspctl $(<VERSION)"
	LC_ALL=C sed 's/version=[0-9]\./version=9./' "$BUILD/modules/hdsp.ko" >"$installed"
	ctl 1 doctor
	has "The loaded module is $(<VERSION)" 'older than the installed 9.' 'sudo reboot'
}
t an_older_module

no_module() {
	board a
	rmmod hdsp
	ctl 1 doctor
	has "The module is missing for kernel $(uname -r)" 'dkms install hdsp/'

	install_module
	ctl 1 doctor
	has 'The module is not loaded' 'sudo modprobe hdsp'
}
t no_module

a_kernel_from_rpi_update() {
	rmmod hdsp
	echo 6.12.47-v8+ >/dev/shm/release
	got=$(unshare -m sh -c 'mount --bind /dev/shm/release /proc/sys/kernel/osrelease && exec hdspctl doctor') &&
		fail 'all is well'
	has 'The module is missing for kernel 6.12.47-v8+' rpi-update 'apt install --reinstall raspi-firmware'
	lacks linux-headers
}
t a_kernel_from_rpi_update

# diagnosis TEXT PART WORD...
diagnosis() {
	plug_in "${@:2}"
	ctl 1 doctor
	has "$1"
	logged_only 'hdsp display: error -*-gpios: expected *' "$probe_failed"
}
t diagnosis '/display: the probe failed: error -22: data-gpios: expected 7 to 8 lines' hdsp-2112 d=6
t diagnosis '/display: the probe is deferred: ' hdsp-2112 'reset-gpios = <&wide 200 1>;'
t diagnosis '/display: the node is disabled' hdsp-2112 'status = "disabled";'
t diagnosis 'PWM also uses RST on gpiochip' hdsp-2112 'reset-gpios = <&pwm_line 0 1>;'

silent_expander() {
	describe hdsp-2112 joined "on=$1"
	push "$bench_dtbo"
	sim unplug
	push "$display_dtbo"
	pause 0.5
	ctl 1 doctor
	has 'the expander at 0x20 did not answer at boot' 'i2cdetect -y 0'
	logged_only '*: error -6: cannot drive the lines' "$probe_failed" 'mcp230xx *: Failed to read 0: -6'

	sim plug
	ctl 1 doctor
	[[ $got =~ type:\ echo\ ([^ ]+)\ \|\ sudo\ tee\ ([^$'\n']+) ]]
	echo "${BASH_REMATCH[1]}" >"${BASH_REMATCH[2]}"
	await test -e "$DEV"
	ctl 0 doctor
}
t silent_expander mcp23017
t silent_expander own-mcp23017

expander_lost_later() {
	wire hdsp-2112 joined rst "on=$1"
	say text
	reset_counters
	ctl 0 doctor
	counted edges 0
	sim unplug
	ctl 1 doctor
	has 'hdsp0: the expander at 0x2' 'does not answer'
	sim plug
	pause 4
	ctl 0 doctor
	shows text
	logged_only '*cannot reach the display*'
}
for on in own-mcp23017 own-pcf8575 mcp23017 pca9555; do
	t expander_lost_later $on
done

a_line_held_by_a_program() {
	board a
	unbind
	exec 3> >(exec hdspctl pins --walk >/dev/null)
	pause 1
	ctl 1 doctor
	# Only with libgpiod 2 can a line be traced to its process, which may be valgrind.
	has hdspctl ' also uses WR on GPIO 6' "sudo kill $!,"
	exec 3>&-
	wait $!
	sim clear
}
t a_line_held_by_a_program

unbound() {
	board a
	unbind
	ctl 1 doctor
	has 'the driver is not bound' 'echo display-6 | sudo tee /sys/bus/platform/drivers/hdsp/bind'
}
t unbound

no_permission() {
	board a
	cp "$BUILD"/stage/usr/{bin/hdspctl,libexec/hdsp/hdspctl-setup} /dev/shm
	chgrp nogroup "$DEV"
	got=$(setpriv --reuid 1234 --regid 1234 --clear-groups /dev/shm/hdspctl doctor) && fail 'all is well'
	has 'no permission for /dev/hdsp0; type sudo usermod -aG nogroup'
}
t no_permission

the_report_keeps_private_things() {
	wire hdsp-2112 a=4 joined 'label = "secret";'
	echo secret >/proc/sys/kernel/hostname
	say secret
	config dtparam=spi=off,bdaddr=secret dtoverlay=wifi,key=secret '[0x5ec2e700]' '[all]' \
		dtoverlay=hdsp-gpio,no_a4,part=hdsp-2111,label=secret
	printf '%s\n' '[pi4]' dtoverlay=wifi:secret 'dtparam=audio=on # secret' >>/boot/firmware/config.txt
	ctl 1 doctor --report
	has "Kernel: $(uname -r)" 'Board: Simulated Raspberry Pi 4' 'System: ' 'model hdsp-2112' 'A3 ' \
		dtparam=spi=off dtoverlay=wifi dtoverlay=hdsp-gpio,no_a4,part=hdsp-2111 'is ready'
	[[ $got != *@(secret|5ec2e7)* ]] || fail "$got"
}
t the_report_keeps_private_things

# a_label_stays_private LINE PRINTED
a_label_stays_private() {
	config "$1"
	ctl 1 doctor --report
	has "  $2"$'\n'
	[[ $got != *secret* ]] || fail "$got"
}
t a_label_stays_private dtoverlay=hdsp-gpio:label=secret dtoverlay=hdsp-gpio,label=...
t a_label_stays_private dtoverlay=hdsp-gpio,modules=2,lable=my,secret dtoverlay=hdsp-gpio,modules=2,lable=...

a_bus_that_is_switched_off() {
	config a=1
	wire_compile display '&{/} { i2c@9 { status = "disabled"; #address-cells = <1>; #size-cells = <0>;
		display@20 { reg = <0x20>; compatible = "hp,hpdl-1414"; avago,expander = "mcp23017";
			avago,data-pins = <0 1 2 3 4 5 6>; avago,address-pins = <8 9>; avago,write-pins = <10>; }; }; };'
	push "$display_dtbo"
	ctl 1 doctor
	has 'the bus that it is on is switched off'
}
t a_bus_that_is_switched_off

# The bus starts when both nodes are there, as at boot. Later, Linux would refuse the overlay.
an_address_that_is_taken() {
	local driver

	config a=1
	wire_compile other '&{/} { i2c-hat { compatible = "hdsp,sim-i2c"; #address-cells = <1>; #size-cells = <0>; }; };'
	push "$other_dtbo"
	driver=$(realpath /sys/bus/platform/devices/i2c-hat/driver)
	echo i2c-hat >"$driver/unbind"
	wire_compile display '&{/i2c-hat} { #address-cells = <1>; #size-cells = <0>;
		display@20 { reg = <0x20>; compatible = "hp,hpdl-1414"; avago,expander = "mcp23017";
			avago,data-pins = <0 1 2 3 4 5 6>; avago,address-pins = <8 9>; avago,write-pins = <10>; };
		hat@20 { compatible = "example,hat"; reg = <0x20>; }; };'
	push "$display_dtbo"
	echo i2c-hat >"$driver/bind"
	ctl 1 doctor
	has 'hat@20 has the address 0x20 already'
	logged_only '*0x20*' '*display@20*'
}
t an_address_that_is_taken

a_controller_without_a_driver() {
	config a=1
	wire_compile display '&{/} { c: absent { gpio-controller; #gpio-cells = <2>; };
		display { compatible = "hp,hpdl-1414"; write-gpios = <&c 0 1>; address-gpios = <&c 1 0>, <&c 2 0>;
			data-gpios = <&c 3 0>, <&c 4 0>, <&c 5 0>, <&c 6 0>, <&c 7 0>, <&c 8 0>, <&c 9 0>; }; };'
	push "$display_dtbo"
	ctl 1 doctor
	has 'deferred until /absent has a driver'
	ctl 1 pins --walk --delay 0
	has '/absent has no driver'
}
t a_controller_without_a_driver
