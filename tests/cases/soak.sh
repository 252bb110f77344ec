# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # "got" and the like are set by check.sh
#
# Random operations and faults, against a model.

# random CHIP SEED COUNT
random() {
	wire hdsp-2112 d=8 a=5 joined rst fl "on=own-$1"
	soak "$2" "$3" "$1"
	logged_only '*cannot reach the display*'
}
t random mcp23017 1 10000
t random pca9555 2 1000
t random pcf8575 3 1000
