# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash

# draw_wirings FOLDER: the manual's wiring pictures. The driver must not be loaded.
draw_wirings() {
	local overlay

	for overlay in {hdsp,hdlx}-{gpio,mcp23017}; do
		push "$TOP/build/overlays/$overlay.dtbo"
		hdspctl board --svg - >"$1/wiring-$overlay.svg"
		pop
	done
	hdspctl board --new HDSP-2531 --svg - >"$1/wiring-253x-gpio.svg"
	hdspctl board --new HPDL-1414 --modules 4 --expander mcp23017 --svg - \
		>"$1/wiring-1414-mcp23017.svg"
}
