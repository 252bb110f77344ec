# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034,SC2154 # the variables are shared with the tests
#
# Six HPDL-1414 that are wired to one Pi at once, each with a board file.

# The simulator's view of each: where its lines are, and what is between them and the Pi
declare -A bench_nets=(
	[header]='d = <20 21 22 23 24 25 26>; a = <12 13>; wr = <6>;'
	[wide]='d = <64 65 66 67 68 69 70>; a = <71 72>; wr = <73>;'
	[mcp23017]='d = <300 301 302 303 304 305 306>; a = <308 309>; wr = <310>;
		e { type = "mcp23017"; address = <0x20>; first-net = <300>; };'
	[shared]='d = <320 321 322 323 324 325 326>; a = <328 329>; wr = <330>;
		e { type = "pca9555"; address = <0x21>; first-net = <320>; };'
	[pcf8575]='d = <340 341 342 343 344 345 346>; a = <348 349>; wr = <350>;
		e { type = "pcf8575"; address = <0x22>; first-net = <340>; };'
	[chain]='d = <428 429 430 431 432 433 434>; a = <420 421>; wr = <422>;
		c { type = "74hc595"; registers = <2>; first-net = <420>; ser = <17>; srclk = <27>; rclk = <19>; oe = <8>; };'
)

# And its owner's, with | between the lines
declare -A bench_file=(
	[header]='data = GPIO20-GPIO26|address = GPIO12 GPIO13|wr = GPIO6'
	[wide]='data = wide:0-wide:6|address = wide:7 wide:8|wr = wide:9'
	[mcp23017]='expander = mcp23017|data = GPA0-GPA6|address = GPB0 GPB1|wr = GPB2'
	[shared]='expander = pca9555|i2c_address = 0x21|share_expander = yes|data = P00-P06|address = P10 P11|wr = P12'
	[pcf8575]='expander = pcf8575|i2c_address = 0x22|data = P00-P06|address = P10 P11|wr = P12'
	[chain]='expander = 74hc595|ser = GPIO17|srclk = GPIO27|rclk = GPIO19|oe = GPIO8|address = Q0 Q1|wr = Q2|data = Q8-Q14'
)

# benches NAME...: wire these.
benches() {
	local name nodes=

	for name; do
		nodes+="$name-bench { compatible = \"hdsp,sim-board\"; part = \"hpdl-1414\"; ${bench_nets[$name]} };"
	done
	wire_compile bench "&{/} { $nodes };"
	push "$bench_dtbo"
}

# board_file NAME BENCH [LINE]...: write NAME.conf.
board_file() {
	printf '%s\n' 'part = HPDL-1414' "${bench_file[$2]//|/$'\n'}" "${@:3}" >"$1.conf"
}

# on BENCH COMMAND...: for that bench's simulator
on() {
	SIM=${SIM%/*}/$1-bench "${@:2}"
}

# numbered BENCH=N...: each shows what is written to that number, and there is no other display.
numbered() {
	local each devices=(/dev/hdsp[0-9]*)

	same 'the count of displays' ${#devices[@]} $#
	((++round))
	for each; do
		[[ -c /dev/hdsp${each#*=} ]] || fail "there is no hdsp${each#*=}, but only ${devices[*]}"
		echo "${each#*=}R$((round % 100))" >"/dev/hdsp${each#*=}"
	done
	for each; do
		on "${each%=*}" shows "${each#*=}R$((round % 100))"
	done
}
round=0
