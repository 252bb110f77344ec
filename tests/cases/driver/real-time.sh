# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# Simulated time stands still while a program computes, so these run in real time.

# endless COMMAND...
endless() {
	local status=0

	wire hdsp-2112 joined rst
	"$@" >"$DEV" &
	pause 0.5
	kill -TERM $!
	# The test's guest is stopped if this never returns.
	wait $! || status=$?
	same 'the status' $status 143
	say free
	shows free
}
t endless yes
t endless flood

the_demo() {
	rmmod hdsp
	demo/show a 200 Hi >/dev/shm/printed
	get /dev/shm/printed
	has $'\n#...# ..#.. .....' $'\n##### ..#.. .....' '0 datasheet rules were broken'
}
t the_demo
