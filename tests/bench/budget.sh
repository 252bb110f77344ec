# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Figures and their budgets. $over becomes 1 when one is exceeded.
# shellcheck disable=SC2034 # the variables are for those who source this

over=0

# within FIGURE BUDGET: the verdict, in $verdict
within() {
	verdict="at most $2"
	(($1 <= $2)) || { verdict="OVER $2" && over=1; }
}

# figure LABEL FIGURE BUDGET
figure() {
	within "$2" "$3"
	printf '  %-32s %7d   %s\n' "$1" "$2" "$verdict"
}

# fact LABEL FIGURE: one that has no budget
fact() {
	printf '  %-32s %7s\n' "$1" "$2"
}
