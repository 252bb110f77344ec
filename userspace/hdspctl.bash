# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Completion for hdspctl. Commands, options and attributes come from hdspctl itself.

_hdspctl() {
	local current=${COMP_WORDS[COMP_CWORD]} command='' display=() words i

	for ((i = 1; i < COMP_CWORD; i++)); do
		case ${COMP_WORDS[i]} in
		-d | --display) display=(-d "${COMP_WORDS[++i]}") ;;
		-* | help) ;;
		*) command=${command:-${COMP_WORDS[i]}} ;;
		esac
	done

	case $3:$command:$current in
	--file:* | --config:* | --dtbo:* | --dts:* | --svg:* | *:board:[!-]* | *:setup:[!-]* | *:board: | *:setup:)
		compopt -o filenames 2>/dev/null
		mapfile -t COMPREPLY < <(compgen -f -- "$current")
		return
		;;
	-d:* | --display:*) words=$(compgen -G '/dev/hdsp[0-9]*' | sed 's|/dev/hdsp||') ;;
	--align:*) words='left center right' ;;
	*:-*) words="--display --help $("$1" ${command:+"$command"} --help 2>/dev/null | grep -o -e '--[a-z][a-z-]*')" ;;
	*::*) words=$("$1" --help | sed -n 's/^  \([a-z-]*\) .*/\1/p') ;;
	get:get:*) words=$("$1" "${display[@]}" get 2>/dev/null | grep -o '^[a-z][^ ]*') ;;
	set:set:*) words=$("$1" "${display[@]}" set 2>&1 | sed -n 's/.*the names are //p' || :) ;;
	*:blink:*) words='on off' ;;
	*:flash:* | *:cursor:*) words='all none off' ;;
	*) words= ;;
	esac
	mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current" | sort -u)
}
complete -F _hdspctl hdspctl
