# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# Random operations and faults, against a model.

# random CHIP SEED COUNT PART WORD...
random() {
	wire "${@:4}" "on=own-$1" 'max-brightness = <6>;'
	soak "$2" "$3" "$1" "$4"
	logged_only '*cannot reach the display*'
}
t random mcp23017 1 8000 hdsp-2112 d=8 a=5 joined rst fl
t random pca9555 2 1000 hdsp-2112 d=8 a=5 joined rst fl
t random pcf8575 3 1000 hdsp-2112 d=8 a=5 joined rst fl
t random mcp23017 4 1000 hdlo-2416 ce=2 cu cue rst
t random pca9555 5 1000 hdlo-2416 ce=2 cu cue bl

on_a_chain() {
	wire "${@:2}" on=74hc595 'max-brightness = <6>;'
	soak "$1" 600 74hc595 "$2"
}
t on_a_chain 6 hdsp-2112 d=8 a=5 joined rst fl
t on_a_chain 7 hdlo-2416 ce=2 cu cue rst oe
