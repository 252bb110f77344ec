# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034,SC2154 # the variables are shared with the tests
#
# The folders of a Raspberry Pi's system, in the guest, until the test ends.

# shellcheck source=tests/lib/fat.sh
. tests/lib/fat.sh

CONFIG=/boot/firmware/config.txt
CUSTOM=/etc/default/raspi-firmware-custom
BOARDS=/etc/hdsp/boards
WORK=/run/work
LOADED=$WORK/.loaded

# config LINE...: a boot partition as on Raspberry Pi OS, with our overlays on it, an /etc
# that can be written to, and an empty folder to work in
config() {
	trap 'cd /; umount -l /boot /etc $WORK; rm -rf /var/lib/hdsp' EXIT
	mkdir -p $WORK
	mount -t tmpfs tmpfs $WORK
	mount -t tmpfs -o size=1m tmpfs /boot
	mkdir /boot/firmware
	fat_mount /boot/firmware
	mkdir -p /boot/firmware/overlays $WORK/.{upper,work}
	mount -t overlay overlay -o lowerdir=/etc,upperdir=$WORK/.upper,workdir=$WORK/.work /etc
	cp "$BUILD"/stage/usr/share/hdsp/overlays/*.dtbo /boot/firmware/overlays
	printf '%s\n' "$@" >$CONFIG
	cd $WORK || exit
}

# with_dtoverlay: a stand-in for that command, which loads through the guest
with_dtoverlay() {
	mkdir -p $LOADED
	export GUEST LOADED
	PATH=$TOP/tests/lib/pi:$PATH
}

# give OVERLAY PARAMETER=VALUE: as the firmware does, for one that sets a whole property
give() {
	local target node

	# A parameter is a phandle, and then a text such as "label" or "rows:0".
	read -r _ _ _ _ target < <(fdtget -t bx "$1" /__overrides__ "${2%%=*}")
	printf -v target %b "\\x${target// /\\x}"
	[[ $target == +([-a-z,])?(:0) && $target != reg:0 ]] ||
		fail "the stand-in for the firmware cannot set $2"
	node=/fragment@0/__overlay__
	node+=/$(fdtget -l "$1" $node | grep ^display)
	if [[ $target == *:0 ]]; then
		fdtput -t u "$1" "$node" "${target%:0}" "${2#*=}"
	else
		fdtput -t s "$1" "$node" "$target" "${2#*=}"
	fi
}

# boot: start the displays that config.txt names. The firmware puts each overlay's nodes before
# their siblings, so Linux finds them in reverse order. All are there before the driver is.
boot() {
	local line parameter parameters overlays=() overlay

	while IFS=$',\r' read -r line parameters; do
		[[ $line == dtoverlay=hd@(sp|lx)-* ]] || continue
		overlay=/boot/firmware/overlays/${line#*=}.dtbo
		if [[ $parameters ]]; then
			cp "$overlay" "$WORK/.given${#overlays[@]}"
			overlay=$WORK/.given${#overlays[@]}
			for parameter in ${parameters//,/ }; do
				give "$overlay" "$parameter"
			done
		fi
		overlays=("$overlay" "${overlays[@]}")
	done <$CONFIG

	rmmod hdsp
	for overlay in "${overlays[@]}"; do
		push "$overlay"
	done
	booted=${#overlays[@]}
	load_driver
	# A probe that was put off comes a moment later.
	pause 1
}

# reboot: all that boot and dtoverlay have loaded goes first.
reboot() {
	local loaded=("$LOADED"/*) count

	for ((count = ${booted-0} + ${#loaded[@]}; count; count--)); do
		pop
	done
	((!${#loaded[@]})) || rm "${loaded[@]}"
	boot
}

# other_device NODE GROUP: a device that has these pins, as the Pi's trees describe it
other_device() {
	wire_compile other "&gpio { pinctrl-0 = <&group>; group: pins { $2 }; };
		&{/} { $1 { pinctrl-0 = <&group>; };
		spi9 { status = \"disabled\"; pinctrl-0 = <&group>; }; aliases { spi0 = \"/spi@1\"; }; };"
	push "$other_dtbo"
}

# chips PROPERTY...: simulated chips, on nets that the test names itself
chips() {
	wire_compile bench "&{/} { bench { compatible = \"hdsp,sim-board\"; $* }; };"
	push "$bench_dtbo"
}

# answer STATUS [QUESTION ANSWER]...: go through the questions of setup.
answer() {
	converse "$@" -- hdspctl setup
}
