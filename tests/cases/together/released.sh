# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# What was written or stored for an earlier release goes on working. Each release has a
# folder in tests/released, which is never changed. There, "results" is what "script"
# printed under that release. Prose for people is left out.

board_of_the_release() {
	wire hdsp-2112 d=8 a=5 ce=2 rows=2 rst fl rd 'avago,read-back;' 'label = "front";'
}

# step COMMAND: print it, its output and status, and what it has changed in the simulated chips.
step() {
	local file now status=0

	echo "\$ $1"
	eval "$1" 2>/dev/null || status=$?
	((!status)) || echo "status $status"
	for file in chars flash control; do
		mapfile -t now <"$SIM/$file"
		[[ ${now[*]} == "${held[$file]-}" ]] || echo "$file: ${now[*]}"
		held[$file]=${now[*]}
	done
}

# a_script RELEASE
a_script() {
	local -A held

	board_of_the_release
	cd "tests/released/$1" || exit
	# shellcheck source=/dev/null
	(. ./script) >/dev/shm/results
	diff -u results /dev/shm/results
}
t a_script 4a037e0
t a_script d8f1402
t a_script 9e824df
t a_script 376e983

an_installed_overlay() {
	wire_compile bench "&{/} { bench { compatible = \"hdsp,sim-board\"; part = \"hdsp-2112\";
		modules = <2>; modules-per-row = <1>; d = <$(echo {20..27})>; a = <9 10 11 12 13>;
		wr = <6>; ce = <7 8>; rst = <5>; fl = <4>; }; };"
	push "$bench_dtbo"
	push "$TOP/tests/released/9e824df/board.dtbo"
	await test -e "$DEV"
	send 'top\nbottom\n'
	shows top bottom
	holds "$SIM/control" 04 04
	holds "$SYS/label" front
}
t an_installed_overlay

an_installed_chain() {
	push "$BUILD/sim-j.dtbo"
	push "$TOP/tests/released/376e983/chain.dtbo"
	await test -e "$DEV"
	say 'ON CHAIN'
	shows 'ON CHAIN'
	holds "$SYS/label" door
}
t an_installed_chain

saved_settings() {
	local key value

	board_of_the_release
	install -D tests/released/d8f1402/saved.conf /var/lib/hdsp/label-front.conf
	ctl 0 restore
	while IFS=' =' read -r key value; do
		[[ $key == '#' ]] || holds "$SYS/$key" "$value"
	done <tests/released/d8f1402/saved.conf
	holds "$SIM/control" 0c 0c
}
t saved_settings
