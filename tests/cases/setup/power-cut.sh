# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# The power fails during hdspctl setup, after each sector that it writes to the boot partition.

# shellcheck source=tests/lib/pi-system.sh
. tests/lib/pi-system.sh

A=$TOP/dts/boards/a-hdsp-gpio.conf
OVERLAY=/boot/firmware/overlays/hdsp-board-desk.dtbo

# spread FILE before|after: arrange its folder so that the entry of a new file, such as a draft,
# comes to lie before or after its own, in another sector. A sector has 16 entries, each of these
# names takes one, and vfat uses the first that are free.
spread() {
	local folder=${1%/*} name

	mv "$1" moved
	for name in A{1..32} B{1..16}; do
		: >"$folder/$name"
	done
	mv moved "$1"
	for name in C{1..16}; do
		: >"$folder/$name"
	done
	[[ $2 == after ]] || rm "$folder"/A{1..32}
}

# prepare short|long together|before|after: the length of config.txt, and where drafts lie
prepare() {
	local lines=(dtparam=audio=on)

	while [[ $1 == long ]] && ((${#lines[@]} * 32 < CLUSTER * 3 / 2)); do
		lines+=("# A remark that takes up room: ${#lines[@]}")
	done
	config "${lines[@]}"
	cp "$A" desk.conf
	layout=$2
}

# The checksums of the two files, in $text and $overlay. One that cannot be read has none.
read_sums() {
	local sum size file

	text='' overlay=''
	cksum $CONFIG $OVERLAY >sums 2>/dev/null || :
	while read -r sum size file; do
		if [[ $file == "$CONFIG" ]]; then
			text="$size bytes, sum $sum"
		else
			overlay="$size bytes, sum $sum"
		fi
	done <sums
}

# restart N: the partition as the Pi finds it, if only so many sectors were written
restart() {
	local status=0

	echo "$1" >$DISK_CONTROL/cut
	fsck.vfat -a $DISK >repairs 2>&1 || status=$?
	((status <= 1)) || fail "after $1 sectors fsck.vfat ends with $status:" "$(<repairs)"
	mount -t vfat -o ro $DISK /boot/firmware
	read_sums
	umount /boot/firmware
}

# survives ARGUMENT...: wherever hdspctl setup is cut short, config.txt is old or new, and names no
# overlay that is not whole. Once the command has ended, both are new.
survives() {
	local old_text old_overlay new_text new_overlay ended sectors cut faults=()

	if [[ $layout != together ]]; then
		spread $CONFIG "$layout"
		[[ ! -e $OVERLAY ]] || spread $OVERLAY "$layout"
	fi
	read_sums
	old_text=$text old_overlay=$overlay
	sync -f /boot/firmware

	echo >$DISK_CONTROL/log
	ctl 0 setup --yes "$@"
	mapfile -t ended <$DISK_CONTROL/log
	read_sums
	new_text=$text new_overlay=$overlay
	[[ $old_text && $new_text && $new_overlay != "$old_overlay" ]] || fail 'nothing has changed'
	umount /boot/firmware
	mapfile -t sectors <$DISK_CONTROL/log

	for ((cut = 0; cut <= ${#sectors[@]}; cut++)); do
		restart $cut
		if ((!cut)); then
			same 'the start' "$text; $overlay" "$old_text; $old_overlay"
		elif ((cut >= ${#ended[@]})); then
			same 'the end' "$text; $overlay" "$new_text; $new_overlay"
		fi

		if [[ $text != "$old_text" && $text != "$new_text" ]]; then
			faults+=("after $cut, config.txt has ${text:-gone}")
		# In these tests, a config.txt names the overlay if that was there with it.
		elif [[ ($text == "$old_text" && $old_overlay) || ($text == "$new_text" && $new_overlay) ]]; then
			[[ $overlay && ($overlay == "$old_overlay" || $overlay == "$new_overlay") ]] ||
				faults+=("after $cut, the overlay has ${overlay:-gone}")
		fi
	done
	((!${#faults[@]})) || fail "${#faults[@]} of $cut cuts do harm:" "${faults[@]}" \
		"The sectors written are: ${sectors[*]}"
}

installing() {
	prepare "$@"
	survives desk.conf
}

installing_again() {
	prepare "$@"
	ctl 0 setup --yes desk.conf
	echo 'label = front' >>desk.conf
	survives desk.conf
}

removing() {
	prepare "$@"
	ctl 0 setup --yes desk.conf
	survives --remove desk
}

# insist ARGUMENT...: setup works or, having changed nothing, asks for a repair and works then.
insist() {
	local drafts=(/boot/firmware/*.hdsp-new) draft

	if got=$(hdspctl setup --yes "$@" 2>&1); then
		for draft in "${drafts[@]}"; do
			[[ -e $draft ]] || fail "$draft was deleted"
		done
		return
	fi

	has 'shares its place on the card' 'nothing was changed' fsck.vfat
	((++refusals))
	repair
	ctl 0 setup --yes "$@"
}

repair() {
	umount /boot/firmware
	fsck.vfat -a $DISK >repairs || (($? == 1))
	mount -t vfat $DISK /boot/firmware
}

# No fsck runs after the cut, and the user goes on.
without_a_repair() {
	local sectors cut refusals=0 removed installed

	prepare long after
	get $CONFIG && removed=$got
	ctl 0 setup --yes desk.conf
	get $CONFIG && installed=$got
	spread $CONFIG after
	sync -f /boot/firmware
	echo >$DISK_CONTROL/log
	ctl 0 setup --yes --remove desk --keep-file
	umount /boot/firmware
	mapfile -t sectors <$DISK_CONTROL/log
	for ((cut = 0; cut <= ${#sectors[@]}; cut++)); do
		echo $cut >$DISK_CONTROL/cut
		head -c 256K $DISK >"cut$cut.img"
	done

	for ((cut = 0; cut <= ${#sectors[@]}; cut++)); do
		echo "$PWD/cut$cut.img" >$DISK_CONTROL/load
		mount -t vfat $DISK /boot/firmware
		insist --remove desk --keep-file
		holds $CONFIG "$removed"
		insist desk.conf
		repair
		holds $CONFIG "$installed"
		cmp $OVERLAY $BOARDS/*.dtbo
		umount /boot/firmware
	done
	((refusals)) || fail 'no cut has left two names for one cluster'
	logged_only '*Volume was not properly unmounted*'
}
t without_a_repair

for action in installing installing_again removing; do
	t $action short together
	t $action long before
	t $action long after
done
