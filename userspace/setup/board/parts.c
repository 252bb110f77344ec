// SPDX-License-Identifier: GPL-2.0-only
/*
 * The pins of each part, of the header and of a decoder. A new part is a number in a
 * row of parts[], or a new row.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lib/value.h"
#include "setup/board/parts.h"

const struct signal_names signals[SIGNALS] = {
	[SIGNAL_RD] = { "RD", "rd", "read", true, "RD, read; best tied to 5 V" },
	[SIGNAL_WR] = { "WR", "wr", "write", true, "WR, write" },
	[SIGNAL_CE] = { "CE", "ce", "enable", true, "CE, chip enable" },
	[SIGNAL_RST] = { "RST", "rst", "reset", true, "the reset" },
	[SIGNAL_FL] = { "FL", "fl", "flash", true, "FL, flash" },
	[SIGNAL_CU] = { "CU", "cu", "cursor-select", true, "CU, cursor select" },
	[SIGNAL_CUE] = { "CUE", "cue", "cursor-enable", false, "CUE, cursor enable" },
	[SIGNAL_BL] = { "BL", "bl", "blank", true, "BL, blank" },
	[SIGNAL_SELECT] = { "SEL", "select", "select", false,
			    "the decoder's inputs, lowest first" },
	[SIGNAL_ADDRESS] = { "A", "address", "address", false, "the address lines, A0 first" },
	[SIGNAL_DATA] = { "D", "data", "data", false, "the data lines, D0 first" },
	[SIGNAL_SER] = { "SER", "ser", "ser", false, "the shift register's serial data" },
	[SIGNAL_SRCLK] = { "SRCLK", "srclk", "srclk", false, "the shift register's clock" },
	[SIGNAL_RCLK] = { "RCLK", "rclk", "rclk", false, "the shift register's latch" },
	[SIGNAL_OE] = { "OE", "oe", "oe", true, "the shift register's output enable" },
};

static const char * const dip_211x[] =
	PINS("/RST", "/FL", "A0", "A1", "A2", "A3", "NC", "NC", "NC", "A4", "CLS", "CLK", "/WR",
	     "VDD", "GND", "GND", "/CE", "/RD", "D0", "D1", "", "", "D2", "D3", "D4", "D5", "D6",
	     "D7");
static const char * const dip_253x[] =
	PINS("/RST", "/FL", "A0", "A1", "A2", "A3", "", "", "", "A4", "CLS", "CLK", "/WR", "/CE",
	     "VDD", "GND", "NC", "GND", "/RD", "D0", "D1", "", "", "", "D2", "D3", "D4", "D5", "D6",
	     "D7");
static const char * const dip_1414[] =
	PINS("D5", "D4", "/WR", "A1", "A0", "VDD", "GND", "D0", "D1", "D2", "D3", "D6");
static const char * const dip_2016[] =
	PINS("/WR", "A1", "A0", "VDD", "D0", "D1", "D2", "D3", "D4", "D5", "D6", "/BL", "/CLR",
	     "GND");
static const char * const dip_2416[] =
	PINS("/CE1", "/CE2", "/CLR", "CUE", "/CU", "/WR", "A1", "A0", "VDD", "GND", "D0", "D1",
	     "D2", "D3", "D6", "D5", "D4", "/BL");
static const char * const dip_3416[] =
	PINS("CE1", "CE2", "/CE3", "/CE4", "/CLR", "VDD", "A0", "A1", "/WR", "/CU", "CUE", "GND",
	     "NC", "/BL", "NC", "D0", "D1", "D2", "D3", "D4", "D5", "D6");

/* A 74HCT138 */
const char * const decoder_package[] =
	PINS("A", "B", "C", "/G2A", "/G2B", "G1", "/Y7", "GND", "/Y6", "/Y5", "/Y4", "/Y3", "/Y2",
	     "/Y1", "/Y0", "VDD");

/* That of a Raspberry Pi */
const char * const header_package[] =
	PINS("3.3 V", "5 V", "GPIO2", "5 V", "GPIO3", "GND", "GPIO4", "GPIO14", "GND", "GPIO15",
	     "GPIO17", "GPIO18", "GPIO27", "GND", "GPIO22", "GPIO23", "3.3 V", "GPIO24", "GPIO10",
	     "GND", "GPIO9", "GPIO25", "GPIO11", "GPIO8", "GND", "GPIO7", "GPIO0", "GPIO1", "GPIO5",
	     "GND", "GPIO6", "GPIO12", "GPIO13", "GND", "GPIO19", "GPIO16", "GPIO26", "GPIO20",
	     "GND", "GPIO21");

#define MARK_253X	"its print on the side opposite pin 1"
#define MARK_HDLX	"a mark at pin 1"

#define HDSP(ma)	.levels = 7, .most_ma = (ma)
#define HDLX(ma)	.levels = 8, .most_ma = (ma)

const struct part parts[] = {
	{ "hdsp-2112", "hdsp-2111 hdsp-2112 hdsp-2113 hdsp-2110 hdsp-2107", dip_211x, HDSP(430) },
	{ "hdsp-2112", "hdsp-2500 hdsp-2501 hdsp-2502 hdsp-2503 hdsp-2504", dip_211x, HDSP(430) },
	{ "hdsp-2122", "hdsp-2121 hdsp-2122 hdsp-2123", dip_211x, ROM_KATAKANA, HDSP(0) },
	{ "hdsp-2532", "hdsp-2530 hdsp-2531 hdsp-2532 hdsp-2533", dip_253x, HDSP(430),
	  .mark = MARK_253X },
	{ "hdsp-2532", "hdsp-2534", dip_253x, HDSP(480), .mark = MARK_253X },
	{ "hdsp-2532", "pdsp1880 pdsp1881 pdsp1882 pdsp1883 pdsp1884", dip_253x, HDSP(0) },
	{ "hdlo-2416", "hdlo-2416 hdla-2416 hdlg-2416 hdly-2416", dip_2416, HDLX(160),
	  .mark = MARK_HDLX },
	{ "hdlo-2416", "hdls-2416 hdlr-2416", dip_2416, HDLX(180), .mark = MARK_HDLX },
	{ "hdlo-2416", "hdlo-3416 hdla-3416 hdlg-3416 hdlr-3416 hdls-3416 hdly-3416", dip_3416,
	  HDLX(0) },
	{ "hdlu-2416", "hdlu-2416", dip_2416, .levels = 7, .mark = MARK_HDLX },
	{ "hpdl-1414", "hpdl-1414", dip_1414, .rom = ROM_UPPER_CASE },
	{ "hpdl-2416", "hpdl-2416", dip_2416, .rom = ROM_UPPER_CASE, .enable_leads = true },
	{ "dl1414", "dl1414 dl1414t", dip_1414, ROM_UPPER_CASE, .weak_inputs = true,
	  .most_ma = 90 },
	{ "dl2416", "dl2416", dip_2416, .rom = ROM_UPPER_CASE },
	{ "dl2416t", "dl2416t", dip_2416, ROM_UPPER_CASE, .most_ma = 185 },
	{ "dl3416", "dl3416", dip_3416, ROM_UPPER_CASE, .weak_inputs = true, .most_ma = 170 },
	{ "dlr1414", "dlr1414 dlg1414 dlo1414", dip_1414, .rom = ROM_ASCII },
	{ "dlr1414", "hdlo-1414 hdla-1414 hdlg-1414 hdlr-1414 hdls-1414 hdlu-1414 hdly-1414",
	  dip_1414, .rom = ROM_ASCII },
	{ "dlr2416", "dlr2416 dlg2416 dlo2416", dip_2416, .rom = ROM_ASCII },
	{ "dlr2416", "dlr3416 dlg3416 dlo3416", dip_3416, .rom = ROM_ASCII },
	{ "slr2016", "slr2016 slg2016 slo2016 sly2016", dip_2016, .rom = ROM_ASCII },
	{ NULL }
};

const char *part_vendor(const char *number)
{
	if (value_after(number, "hpdl"))
		return "hp";
	return *number == 'h' ? "avago" : "siemens";
}

int part_address_lines(const struct part *part)
{
	return part_pin(part, SIGNAL_ADDRESS, 2) ? 3 : 2;
}

int part_digits(const struct part *part)
{
	return 1 << part_address_lines(part);
}

int part_second_enable(const struct part *part)
{
	return package_pin(part->package, "/CE2") ?: package_pin(part->package, "/CE4");
}

enum signal pin_signal(const char *name, int *index)
{
	bool low = *name == '/';
	size_t letters = strcspn(name + low, "0123456789");

	*index = 0;
	if (!strcmp(name, "/CLR"))
		return SIGNAL_RST;

	for (enum signal signal = 0; signal < PART_SIGNALS; signal++) {
		if (signals[signal].active_low != low || strlen(signals[signal].pin) != letters ||
		    strncmp(signals[signal].pin, name + low, letters) != 0)
			continue;
		if (signal_is_number(signal))
			*index = atoi(name + letters);
		return signal;
	}
	return SIGNALS;
}

int part_pin(const struct part *part, enum signal signal, int index)
{
	int line;

	for (int i = 0; part->package[i]; i++)
		if (pin_signal(part->package[i], &line) == signal && line == index)
			return i + 1;
	return 0;
}

int package_count(const char * const *package)
{
	int count = 0;

	while (package[count])
		count++;
	return count;
}

int package_pin(const char * const *package, const char *name)
{
	for (int i = 0; package[i]; i++)
		if (!strcmp(package[i], name))
			return i + 1;
	return 0;
}

int header_pin(unsigned int gpio)
{
	char name[16];

	snprintf(name, sizeof(name), "GPIO%u", gpio);
	return package_pin(header_package, name);
}

int header_gpio(int pin)
{
	const char *number = value_after(header_package[pin - 1], "GPIO");

	return number ? atoi(number) : -1;
}
