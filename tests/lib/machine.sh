# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# A machine with a real systemd and udev. They boot a root of their own, in namespaces
# of their own, with the installed files laid over it.

root=/dev/shm/root

# inside COMMAND...
inside() {
	nsenter --target "$systemd" --mount --pid --root --wd "$@"
}

# unit NAME TYPE COMMAND
unit() {
	printf '[Service]\nType=%s\nExecStart=%s\n[Install]\nWantedBy=multi-user.target\n' "$2" "$3" \
		>"$root/etc/systemd/system/$1.service"
}

# lay_root FOLDER[:FOLDER]...: a root that can be changed, over these
lay_root() {
	mkdir -p $root /dev/shm/{upper,work}
	mount -t overlay overlay $root -o "lowerdir=$1,upperdir=/dev/shm/upper,workdir=/dev/shm/work"
	# Every process of the guest needs this: see guest/boot.
	echo "DefaultEnvironment=GLIBC_TUNABLES=$GLIBC_TUNABLES" >>$root/etc/systemd/system.conf
	echo "ENV{GLIBC_TUNABLES}=\"$GLIBC_TUNABLES\"" >$root/etc/udev/rules.d/00-guest.rules
	chroot $root sh -c 'systemctl -q set-default multi-user.target &&
		systemctl -q mask getty.target console-getty systemd-logind'
}

power_on() {
	date -u -s '2027-01-04 12:00:00' >/dev/null
	container=hdsp-test unshare --mount --pid --fork sh -c "
		mount --rbind /dev $root/dev && mount -t tmpfs tmpfs $root/dev/shm &&
		mount -t sysfs sysfs $root/sys && mount -t proc proc $root/proc &&
		cd $root && pivot_root . mnt && umount -l /mnt && exec /lib/systemd/systemd" &
	machine=$!
	trap 'pkill -KILL -P $machine || :; wait; umount -l $root' EXIT
	await pgrep -P "$machine" >/dev/shm/pid
	systemd=$(</dev/shm/pid)
}

# boot SETTING...: with this status.conf. The boot hangs until a line goes into $root/hang.
boot() {
	lay_root "$BUILD/stage:$BUILD/root"
	printf '%s\n' "$@" >$root/etc/hdsp/status.conf
	mkfifo $root/hang
	unit slow oneshot '/bin/cat /hang'
	unit backup oneshot /bin/false
	chroot $root sh -c '/usr/libexec/hdsp/setup-tools add && systemctl enable hdsp-status@hdsp0 slow' \
		&>/dev/shm/setup || fail "$(</dev/shm/setup)"
	! grep non-existent /dev/shm/setup || fail 'systemctl enable has warned'
	power_on
}
