# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# hdspctl setup FILE, on folders laid out as each system has them.

# shellcheck source=tests/lib/pi-system.sh
. tests/lib/pi-system.sh

A=$TOP/dts/boards/a-hdsp-gpio.conf
I=$TOP/dts/boards/i-five-1414-mcp23017.conf
OURS=$'# Added by hdspctl setup\n[all]\ndtoverlay=hdsp-board-desk'

# install [FILE [ARGUMENT...]]: as the board "desk"
install() {
	cp "${1-$A}" desk.conf
	ctl 0 setup --yes desk.conf "${@:2}"
}

# is_board_a FILE: it is that board's overlay, with the first number.
is_board_a() {
	[[ -e $WORK/.a.dtbo ]] ||
		{ cat "$A" && echo 'number = 0'; } | hdspctl board - --dtbo "$WORK/.a.dtbo" >/dev/null
	cmp "$1" "$WORK/.a.dtbo"
}

# All that setup may touch, in $got
snapshot() {
	local file files=()

	shopt -s globstar dotglob
	for file in /boot/** "$WORK"/.upper/**; do
		[[ ! -f $file ]] || files+=("$file")
	done
	got=$(exec cksum "${files[@]}")
}

# unchanged STATUS ARGUMENT...: hdspctl setup leaves every file as it is.
unchanged() {
	local before printed

	snapshot && before=$got
	ctl "$1" setup "${@:2}" && printed=$got
	snapshot && same 'the files' "$got" "$before"
	got=$printed
}

raspberry_pi_os() {
	config dtparam=audio=on
	echo 'The file has moved' >/boot/config.txt
	install
	has 'change /boot/firmware/config.txt' 'sudo reboot'
	holds $CONFIG dtparam=audio=on "$OURS"
	holds $CONFIG.hdsp-backup dtparam=audio=on
	holds /boot/config.txt 'The file has moved'
	cmp "$A" $BOARDS/desk.conf
	same 'the modes' "$(stat -c %a $BOARDS $BOARDS/*)" $'755\n644\n644'
	ctl 1 doctor
	has 'the line is right, but is read only at boot'

	push "$BUILD/sim-a.dtbo"
	boot
	say 'It works'
	shows 'It works'
	ctl 0 doctor
	unchanged 0 --yes $BOARDS/desk.conf
	has 'No file needs to change' 'running with this wiring already'

	ctl 0 setup --yes --remove desk
	has 'stays until the next reboot'
	holds $CONFIG dtparam=audio=on
	same 'what is left' "$(find /boot "$WORK/.upper" -name '*desk*')" ''
	unchanged 1 --yes --remove desk
	has "there is no board 'desk'"
}
t raspberry_pi_os

an_older_system() {
	config arm_64bit=1
	mv /boot/firmware/* /boot
	install
	holds /boot/config.txt arm_64bit=1 "$OURS"
	is_board_a /boot/overlays/hdsp-board-desk.dtbo
}
t an_older_system

debian() {
	local note="# Do not modify this file! Use $CUSTOM"

	config "$note" upstream_kernel=1 dtoverlay=hdsp-gpio
	echo dtoverlay=hdsp-gpio >$CUSTOM
	install
	holds $CUSTOM '#hdsp-board-desk# dtoverlay=hdsp-gpio' "$OURS"
	holds $CONFIG "$note" upstream_kernel=1 '#hdsp-board-desk# dtoverlay=hdsp-gpio' "$OURS"
	[[ -e /boot/firmware/overlays/hdsp-board-desk.dtbo ]]
	ctl 0 setup --yes --remove desk
	holds $CUSTOM dtoverlay=hdsp-gpio
	holds $CONFIG "$note" upstream_kernel=1 dtoverlay=hdsp-gpio

	rm $CUSTOM
	install "$I"
	holds $CUSTOM "$OURS"
}
t debian

ubuntu() {
	local folder

	config '[all]' os_prefix=current/ '[tryboot]' os_prefix=new/
	for folder in /boot/firmware/{current,new,old}/overlays; do
		mkdir -p "$folder" && : >"$folder/README"
	done
	install
	for folder in /boot/firmware/{current,new,old}/overlays; do
		is_board_a "$folder/hdsp-board-desk.dtbo"
	done
	ctl 0 setup --yes --remove desk
	same 'what is left' "$(find /boot -name '*desk*')" ''
}
t ubuntu

# bytes BEFORE ADDED: config.txt keeps each byte, and gets them back.
bytes() {
	config
	printf %b "$1" >$CONFIG
	echo '[pi5]' >/boot/firmware/more.txt
	install
	cmp $CONFIG <(printf %b "$1$2")
	cmp $CONFIG.hdsp-backup <(printf %b "$1")
	ctl 1 doctor
	has 'the line is right'
	ctl 0 setup --yes --remove desk
	cmp $CONFIG <(printf %b "$1${2%%#*}")
}
t bytes 'a=1\r\n\r\n# caf\xe9 \r\n' '# Added by hdspctl setup\r\n[all]\r\ndtoverlay=hdsp-board-desk\r\n'
t bytes 'enable_uart=0' '\n# Added by hdspctl setup\n[all]\ndtoverlay=hdsp-board-desk\n'
t bytes '[cm5]\ndtoverlay=dwc2\n' '# Added by hdspctl setup\n[all]\ndtoverlay=hdsp-board-desk\n'
t bytes 'include more.txt\n' '# Added by hdspctl setup\n[all]\ndtoverlay=hdsp-board-desk\n'

utf_16_is_left_alone() {
	config
	iconv -t UTF-16 <<<a=1 >$CONFIG
	unchanged 1 --yes "$A"
	has UTF-16
}
t utf_16_is_left_alone

it_asks_first() {
	config a=1
	unchanged 0 --dry-run "$A"
	has 'write /boot/firmware/overlays/hdsp-board-a-hdsp-gpio.dtbo' 'dtoverlay=hdsp-board-a-hdsp-gpio'
	unchanged 1 "$A" <<<no
	unchanged 1 "$A" </dev/null
	has 'a script needs --yes'
	unchanged 2 </dev/null
	has 'the questions need a terminal'
	echo 'part = x' >wrong.conf
	unchanged 1 --yes wrong.conf
	cp "$A" "$BUILD"/stage/usr/{bin/hdspctl,libexec/hdsp/hdspctl-setup} .
	fails 'use sudo' setpriv --reuid 1234 ./hdspctl setup --yes "${A##*/}"
	ctl 0 setup "$A" <<<$'what\ny'
	grep -q hdsp-board-a $CONFIG
}
t it_asks_first

others_write_while_it_asks() {
	local line

	config a=1
	coproc hdspctl setup "$A" 2>&1
	exec 3<&"${COPROC[0]}"
	until read -r line <&3 && [[ $line == 'add at its end'* ]]; do
		[[ $COPROC_PID ]]
	done
	unchanged 1 --yes "$I"
	has 'another hdspctl setup is running'
	echo b=2 >>$CONFIG
	echo yes >&"${COPROC[1]}"
	got=$(cat <&3)
	has 'config.txt has changed meanwhile'
	holds $CONFIG a=1 b=2
}
t others_write_while_it_asks

its_line_is_for_another_model() {
	config '[pi5]' dtoverlay=hdsp-board-desk
	install
	holds $CONFIG '[pi5]' dtoverlay=hdsp-board-desk "$OURS"
}
t its_line_is_for_another_model

a_name_is_harmless() {
	config a=1
	{ cat "$A" && echo 'label = ../x dtoverlay=evil'; } >$'My ,..\n=Böard.conf'
	ctl 0 setup --yes My*
	holds $CONFIG a=1 "${OURS%desk}my-b-ard"
	[[ -e $BOARDS/my-b-ard.conf ]]
	ctl 0 setup --yes - <"$I"
	cp "$A" часы.conf
	unchanged 1 --yes часы.conf
	unchanged 1 --yes --remove ''
	has 'gives no name'
}
t a_name_is_harmless

several_boards() {
	config a=1
	install
	cp "$I" door.conf
	ctl 0 setup --yes door.conf
	holds $CONFIG a=1 "$OURS" dtoverlay=hdsp-board-door
	unchanged 1 --yes "$A"
	has "the board 'desk' also uses WR on GPIO 6" 'setup --remove desk'
	cp "$TOP"/dts/boards/d-*.conf desk.conf
	unchanged 1 --yes desk.conf
	has "the board 'door' also uses D0 on GPIO 2"

	sed 's/^part.*/part = HDSP-2531/' "$A" >other.conf
	install other.conf
	holds $CONFIG a=1 "$OURS" dtoverlay=hdsp-board-door
	cmp "$A" $BOARDS/desk.conf.hdsp-backup
	push "$BUILD/sim-i.dtbo"
	boot
	await test -e /dev/hdsp1
	holds "$SYS/model" hdsp-2531
	echo HELLO >/dev/hdsp1
	shows HELLO

	ctl 0 setup --yes --remove desk --keep-file
	holds $CONFIG a=1 "${OURS/desk/door}"
	cmp other.conf $BOARDS/desk.conf
}
t several_boards

# a_stock_line_gives_way OVERLAY SIM_PROPERTY...
a_stock_line_gives_way() {
	config 'include mine.txt' dtoverlay=hdlx-mcp23017,addr=0x27
	printf '%s\n' "dtoverlay=$1" dtparam=rows=1 dtparam=audio=on >/boot/firmware/mine.txt
	chips "part = \"hdsp-2112\"; ${*:2}"
	push "/boot/firmware/overlays/$1.dtbo"
	await test -e "$DEV"
	mkdir /var/lib/hdsp
	ctl 0 brightness 3
	ctl 0 save
	{ hdspctl board && echo 'label = front'; } >printed.conf
	install printed.conf
	has "take out line 1, which the board 'desk' replaces: dtoverlay=$1" 'sudo reboot'
	holds /boot/firmware/mine.txt "#hdsp-board-desk# dtoverlay=$1" '#hdsp-board-desk# dtparam=rows=1' \
		dtparam=audio=on
	holds $CONFIG 'include mine.txt' dtoverlay=hdlx-mcp23017,addr=0x27 "$OURS"

	pop
	sed -i /hdlx/d $CONFIG
	boot
	holds "$SYS/brightness" 5
	ctl 0 restore
	holds "$SYS/brightness" 3
	ctl 0 setup --yes --remove desk
	holds /boot/firmware/mine.txt "dtoverlay=$1" dtparam=rows=1 dtparam=audio=on
}
t a_stock_line_gives_way hdsp-gpio "d = <$(echo {20..27})>; a = <9 10 11 12 13>;" \
	'wr = <6>; ce = <5>; rst = <4>; fl = <16>;'
t a_stock_line_gives_way hdsp-mcp23017 "d = <$(echo {308..315})>; a = <$(echo {300..304})>;" \
	'wr = <305>; ce = <305>; rst = <306>; e { type = "mcp23017"; address = <0x20>; first-net = <300>; };'

a_stock_line_has_more_to_lose() {
	config dtoverlay=hdsp-gpio dtparam=audio=on,max_brightness=2
	unchanged 1 --yes "$A"
	has 'config.txt:2 has parameters of hdsp-gpio among others'
	echo dtoverlay=hdsp-gpio,max_brightness=2 >$CONFIG
	unchanged 0 --dry-run "$A"
	has 'Warning: hdsp-gpio has max_brightness = 2'
}
t a_stock_line_has_more_to_lose

it_loads_at_once() {
	config a=1
	with_dtoverlay
	push "$BUILD/sim-i.dtbo"
	install "$I"
	has 'The display is /dev/hdsp0, and should read HELLO PI'
	shows 'HELLO PI'

	{ cat "$I" && echo 'reverse = yes'; } >other.conf
	install other.conf
	shows '            O PIHELL'
	ctl 0 setup --yes --remove desk
	[[ ! -e $DEV && $got != *reboot* ]]
}
t it_loads_at_once

it_does_not_load_onto_lines_in_use() {
	config a=1
	with_dtoverlay
	board a
	say mine
	{ cat "$A" && echo 'label = front'; } >other.conf
	install other.conf
	has '/display-6 has to go first' 'sudo reboot'
	shows mine
}
t it_does_not_load_onto_lines_in_use

the_machine_is_checked() {
	config dtparam=i2c_arm=on
	other_device i2c@1 'brcm,pins = <2 3>;'
	unchanged 1 --yes "$TOP"/dts/boards/d-*.conf
	has 'I2C also uses D0 on GPIO 2 (header pin 3), D1 on GPIO 3'

	{ cat "$I" && echo 'i2c_bus = 40'; } >other.conf
	unchanged 1 --yes other.conf
	has 'this machine has no I2C bus i2c40'
	sed 's/GPIO6/far:6/' "$A" >other.conf
	unchanged 1 --yes other.conf
	has 'no GPIO controller with the label far'
	sed 's/GPIO6/wide:160/' "$A" >other.conf
	unchanged 1 --yes other.conf
	has 'wide has only 160 lines'
	{ cat "$I" && echo 'i2c_bus = spi0'; } >other.conf
	unchanged 1 --yes other.conf
	has '/spi is no I2C bus'
	{ cat "$I" && echo 'i2c_bus = /i2c-plain'; } >other.conf
	unchanged 1 --yes other.conf
	has 'write i2c_bus = i2c1'

	wire_compile more '&i2c1 { clock@20 { compatible = "dallas,ds1307"; reg = <0x20>; }; };
		&gpio { fan { gpio-hog; gpios = <16 0>; output-low; }; };'
	push "$more_dtbo"
	unchanged 1 --yes "$I"
	has 'clock@20 has the address 0x20 already'
	unchanged 1 --yes "$A"
	has '/gpio/fan also uses FL'
}

read_back_needs_a_level_shifter() {
	config a=1
	{ cat "$A" && echo $'rd = GPIO7\nread_back = yes'; } >desk.conf
	unchanged 1 --yes desk.conf
	has '5 V' --level-shifter
	unchanged 1 desk.conf <<<$'no\nyes'
	ctl 0 setup desk.conf <<<$'yes\nyes'
	ctl 0 setup --yes --remove desk
	ctl 0 setup --yes --level-shifter desk.conf
	chips "part = \"hdsp-2112\"; d = <$(echo {20..27})>; a = <9 10 11 12 13>;" \
		'wr = <6>; ce = <5>; rst = <4>; fl = <16>; rd = <7>;'
	boot
	put self_test 1
	pause 11
	holds "$SYS/self_test" passed
}
t read_back_needs_a_level_shifter

a_read_only_partition() {
	config a=1
	mount -o remount,ro /boot/firmware
	unchanged 1 --yes "$A"
	has 'Read-only file system; nothing was changed'
}
t a_read_only_partition

# The overlay, config.txt and its backup take a cluster each.
a_full_partition() {
	local clusters

	config a=1
	# FAT has no holes, so this takes every free cluster.
	truncate -s $(($(stat -f -c %a /boot/firmware) * CLUSTER)) /boot/firmware/filler
	fails 'No space' truncate -s +1 /boot/firmware/filler
	for ((clusters = 0; clusters < 3; clusters++)); do
		unchanged 1 --yes "$A"
		has 'No space left on device; nothing was changed'
		truncate -s -$CLUSTER /boot/firmware/filler
	done
	install
}
t a_full_partition

# killed CALL FAULT: at each use of this system call in turn, config.txt is whole, and names no
# overlay that is not whole.
killed() {
	local count=0

	config a=1
	cp "$A" desk.conf
	while ((++count)); do
		rm -rf $BOARDS /boot/firmware/overlays/hdsp-board-desk.dtbo* /boot/firmware/*.hdsp-new
		echo a=1 >$CONFIG
		! strace -qq -o /dev/null -e "trace=/^$1" -e "inject=/^$1:$2:when=$count" \
			"$BUILD/stage/usr/libexec/hdsp/hdspctl-setup" setup --yes desk.conf >/dev/null || break
		! is $CONFIG a=1 || continue
		holds $CONFIG a=1 "$OURS"
		is_board_a /boot/firmware/overlays/hdsp-board-desk.dtbo
	done
	((count > 5)) || fail "only $count runs were stopped"
	holds $CONFIG a=1 "$OURS"
	same 'the drafts' "$(find /boot $BOARDS -name '*.hdsp-new')" ''
}
for call in write rename syncfs; do
	t killed $call signal=KILL
done
t killed fsync error=EIO

# doctor follows an installed board from its file to the display.
the_doctor_knows_installed_boards() {
	config a=1
	install
	push "$BUILD/sim-a.dtbo"
	boot
	echo 'rows = 3' >>$BOARDS/desk.conf
	ctl 1 doctor
	has "its board file cannot be used; type: hdspctl board $BOARDS/desk.conf"
	{ cat "$A" && echo 'brightness = 2'; } >$BOARDS/desk.conf
	ctl 1 doctor
	has 'desk.conf has changed since it was installed'
	ctl 0 setup --yes $BOARDS/desk.conf
	ctl 1 doctor
	has 'is running, but not as this line says'
	echo a=1 >$CONFIG
	ctl 1 doctor
	has "The board 'desk' has lost its line"
}
t the_doctor_knows_installed_boards

# This comes last, since Linux 7.3 never gives back the line of a hog. taken-lines.sh says why.
t the_machine_is_checked
