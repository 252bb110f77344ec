# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034 # the variables are for those who source this
#
# A clean root to run commands in, and the verdicts on them. Source this first: it starts
# the script again in a mount namespace of its own, so that the mounts go away with it.

if ((EUID)); then
	echo "This needs chroot, so start it with sudo." >&2
	exit 1
fi
[[ ${IN_NAMESPACE-} ]] || IN_NAMESPACE=1 exec unshare --mount "$0" "$@"
unset MAKEFLAGS MFLAGS MAKELEVEL
cd "${0%/*}/../.." || exit

work=$(mktemp -d)
root=$work/root
passed=0 failed=0 way=

remove_root() {
	[[ ! -d $root ]] || { umount -R "$root" && rm -rf --one-file-system "$root"; }
}
trap 'remove_root && rm -rf --one-file-system "$work"' EXIT

# inside SCRIPT: nobody is there to answer, so a question makes it fail.
inside() {
	chroot "$root" env -i PATH=/usr/local/bin:/usr/sbin:/usr/bin HOME=/root \
		DEBIAN_FRONTEND=noninteractive sh -ec "$1" </dev/null
}

# unpack_root TAR: with a clone of the last commit in /tmp/hdsp
unpack_root() {
	remove_root
	mkdir "$root"
	mount --bind "$root" "$root"
	tar -x -f "$1" -C "$root"
	mount -t proc proc "$root/proc"
	mount --rbind /dev "$root/dev"
	printf '#!/bin/sh\nexit 101\n' | install -m 755 /dev/stdin "$root/usr/sbin/policy-rc.d"
	git -c safe.directory='*' clone -q --no-hardlinks . "$root/tmp/hdsp"
}

# verdict NAME COMMAND...: it ends at its first failure. What it has printed is then in $said.
verdict() {
	local status

	# A condition around the subshell would switch off "set -e" inside it.
	set +e
	(set -e && "${@:2}") >"$work/log" 2>&1
	status=$?
	set -e
	said=$(<"$work/log")
	if ((status)); then
		echo "FAIL install/$way/$1"
		grep -v '^ok ' "$work/log" | tail -n 60 || :
		((++failed))
	else
		echo "ok   install/$way/$1"
		((++passed))
	fi
}

conclude() {
	echo "$passed passed, $failed failed"
	((passed && !failed))
}
