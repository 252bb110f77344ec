# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# The example boards of dts/boards, each on the chips of guest/boards.

# shellcheck source=tests/lib/exercise.sh
. tests/lib/exercise.sh

# example LETTER MODEL CELLS MAX_BRIGHTNESS SELF_TEST
example() {
	board "$1"
	holds "$SYS/model" "$2"
	holds "$SYS/num_chars" "$3"
	if [[ $4 == none ]]; then absent brightness; else holds "$SYS/max_brightness" "$4"; fi
	exercise "$5"
}

t example a hdsp-2112 8 7 unverified
t example b hdsp-2111 8 none none
t example c hdsp-2111 16 7 unverified
t example d hdlo-2416 8 8 unverified
t example e hdlo-2416 16 none unverified
t example f hdsp-2111 8 none none
t example g hdsp-2112 32 7 passed
t example h hdlo-2416 20 1 unverified
t example i hpdl-1414 20 none unverified
t example j hpdl-1414 8 none unverified
t example k dlr2416 8 none unverified
t example l hdsp-2112 8 7 unverified
