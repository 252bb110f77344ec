# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# hdspctl doctor and hdspctl pins.

plug_in() {
	describe "$@"
	push "$bench_dtbo"
	push "$display_dtbo"
	pause 0.5
}

all_is_well() {
	board a
	restart
	ctl 0 doctor
	has '/dev/hdsp0 (hdsp-2112) is ready'
	counted edges 0
	ctl 1 doctor -d 3
	has "There is no display '3'"

	put brightness 0
	ctl 0 doctor -d 0
	has 'its brightness is 0'
	objects 1 'the brightness is 0' pins --pattern
}
t all_is_well

no_overlay() {
	ctl 1 doctor
	has 'No overlay describes a display' dtoverlay=
}
t no_overlay

no_module() {
	local modules

	board a
	rmmod hdsp
	ctl 1 doctor
	has "The module is missing for kernel $(uname -r)" 'dkms install hdsp/'

	modules=/dev/shm/modules/lib/modules/$(uname -r)
	mkdir -p "$modules"
	cp "$BUILD/modules/hdsp.ko" "$modules"
	depmod -b /dev/shm/modules 2>/dev/null
	mount -t overlay overlay -o lowerdir=/dev/shm/modules/lib:/usr/lib /usr/lib
	trap 'umount -l /usr/lib' EXIT
	ctl 1 doctor
	has 'The module is not loaded' 'sudo modprobe hdsp'
}
t no_module

# diagnosis TEXT PART WORD...
diagnosis() {
	plug_in "${@:2}"
	ctl 1 doctor
	has "$1"
	complaints
}
t diagnosis '/display: the probe failed: error -22: data-gpios: expected 7 to 8 lines' hdsp-2112 d=6
t diagnosis '/display: the probe is deferred: ' hdsp-2112 'reset-gpios = <&wide 200 1>;'
t diagnosis '/display: the node is disabled' hdsp-2112 'status = "disabled";'
t diagnosis 'line 0, is held by pwm' hdsp-2112 'reset-gpios = <&pwm_line 0 1>;'

silent_expander() {
	describe hdsp-2112 joined "on=$1"
	push "$bench_dtbo"
	sim unplug
	push "$display_dtbo"
	pause 0.5
	ctl 1 doctor
	has 'the expander at 0x20 does not answer' 'i2cdetect -y 0'
	complaints
}
t silent_expander mcp23017
t silent_expander own-mcp23017

expander_lost_later() {
	wire hdsp-2112 joined on=own-mcp23017
	sim unplug
	objects 1 'hdsp0 does not answer' show text
	ctl 1 doctor
	has 'hdsp0 does not answer'
	complaints
}
t expander_lost_later

unbound() {
	dmesg --clear
	board a
	unbind
	ctl 1 doctor
	has 'the driver is not bound' 'echo display | sudo tee /sys/bus/platform/drivers/hdsp/bind'
}
t unbound

no_permission() {
	board a
	cp "$BUILD/stage/usr/bin/hdspctl" /dev/shm
	chgrp nogroup "$DEV"
	got=$(setpriv --reuid 1234 --regid 1234 --clear-groups /dev/shm/hdspctl doctor) && fail 'all is well'
	has 'no permission for /dev/hdsp0; type sudo usermod -aG nogroup'
}
t no_permission

# pin_table PART_AND_WORDS LINE...
pin_table() {
	# shellcheck disable=SC2086
	wire $1
	ctl 0 pins
	got=$(tr -s ' ' <<<"$got" | sed 's/gpiochip[0-9]*/chip/')$'\n'
	has "${@:2}"
}
t pin_table 'hdsp-2112 d=8 a=5 ce=2 rd' 'D2 23 chip line 2' 'A4 10 chip line 12' 'CE (module 1) 17 chip line 15' 'RD 18'
t pin_table 'hdsp-2532 d=8 a=5 ce=1 rd' 'D2 25 chip' 'CE 14 chip' 'RD 19 chip'
t pin_table 'hdlo-2416 rst on=own-mcp23017' 'D4 17 GPA4' 'A0 8 GPA7' 'WR 6 GPB1' 'CLR 3 GPB2'
t pin_table 'hpdl-1414 sel=1 joined modules=2' 'D5 1 chip' 'WR decoder chip' 'SEL0 decoder chip'

walk() {
	local line signal level pin pins steps=0
	local -A rest=([RD]=1 [WR]=1 [CE]=1 [RST]=1)

	wire hdsp-2112 d=8 a=4 ce=1 rst rd "$@"
	objects 1 'the driver has the lines; first type: echo ' pins --walk
	unbind
	restart
	coproc hdspctl pins --walk
	while read -r line <&"${COPROC[0]}"; do
		[[ $line == *', from '* ]] || continue
		signal=${line%%,*} pins=()
		[[ $line == *low ]] && level=0 || level=1
		for pin in RD WR CE RST A{0..3} D{0..7}; do
			[[ $pin == "$signal" ]] || pins+=("$pin=${rest[$pin]-0}")
		done
		pins_are "$signal=$level" "${pins[@]}" RD=1
		echo >&"${COPROC[1]}"
		((++steps < 16)) || break
	done
	wait
	same 'the steps' $steps 16
	counted reads 0
}
t walk on=wide
t walk on=mcp23017
t walk on=own-mcp23017
t walk on=own-pca9555
t walk on=own-pcf8575

# pattern FILM [SWAP]
pattern() {
	wire hdlo-2416 ce=2 "${@:2}"
	hdspctl pins --pattern --delay 0.5 >/dev/shm/printed &
	films 5
	wait $!
	same 'the film' "${got#|}" "$1"
	get /dev/shm/printed
	has 'A is D0' '0213: A0 and A1 are swapped' 'count up from M0'
}
t pattern 'AAAAAAAA|BBBBBBBB|DDDDDDDD|HHHHHHHH|PPPPPPPP|01230123|M0  M1'
t pattern 'AAAAAAAA|BBBBBBBB|DDDDDDDD|HHHHHHHH|PPPPPPPP|02130213|M 0 M 1' \
	'address-gpios = <&wide 8 0>, <&wide 7 0>;'
t pattern 'AAAAAAAA|BBBBBBBB|DDDDDDDD|HHHHHHHH|PPPPPPPP|01230123|M1  M0' \
	'enable-gpios = <&wide 11 1>, <&wide 10 1>;'
