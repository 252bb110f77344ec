// SPDX-License-Identifier: GPL-2.0-only
/*
 * A circuit as SVG. Each chip has its pins where they really are. There are no lines between
 * the chips, which nobody could follow: pins that are joined have the same label.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "setup/board/circuit.h"

#define NARROW		780
#define WIDE		1000
#define MARGIN		20
#define LINE		18

/* An upright chip: from one pin to the next, its body, and that with its labels */
#define UPRIGHT_PITCH	19
#define UPRIGHT_BODY	130
#define UPRIGHT_ROOM	400
#define HEADER_BODY	180

/* A module, which lies */
#define MODULE_PITCH	30
#define MODULE_BODY	124
#define LABEL_LENGTH	150

#define PASSIVE_WIDTH	190
#define RESISTOR_WIDTH	85
#define PASSIVE_HEIGHT	110

#define INK		"#222"
#define GREY		"#666"
#define PIN_ONE		"#ffd600"

/* The picture so far. Things flow like words: @x, @y is the next one's corner. */
struct picture {
	const struct board *board;
	FILE *svg;
	int width;
	int x;
	int y;
	int bottom;
};

/* Find the place for a thing of this size, and return its x. */
static int picture_place(struct picture *picture, int width, int height)
{
	if (picture->x + width > picture->width - MARGIN) {
		picture->x = MARGIN;
		picture->y = picture->bottom;
	}
	picture->bottom = MAX(picture->bottom, picture->y + height);
	picture->x += width;

	return picture->x - width;
}

/* The anchor is s, m or e: the start, the middle or the end of the text is at @x. */
static void PRINTF(6, 7) draw_text(struct picture *picture, int x, int y, char anchor,
				   const char *style, const char *format, ...)
{
	va_list arguments;
	char *text;

	va_start(arguments, format);
	text = format_list(format, arguments);
	va_end(arguments);

	fprintf(picture->svg, "<text x=\"%d\" y=\"%d\"%s %s>", x, y + 4,
		anchor == 'm' ? " text-anchor=\"middle\"" :
		anchor == 'e' ? " text-anchor=\"end\"" :
				"",
		style);
	for (const char *c = text; *c; c++)
		fprintf(picture->svg, strchr("<>&", *c) ? "&#%d;" : "%c", *c);
	fputs("</text>\n", picture->svg);
	free(text);
}

#define FILL(colour)	"fill=\"" colour "\""
#define BOLD(colour)	FILL(colour) " font-weight=\"bold\""

static void draw_box(struct picture *picture, int x, int y, int width, int height,
		     const char *colour)
{
	fprintf(picture->svg, "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"%s\"/>\n",
		x, y, width, height, colour);
}

static void draw_paragraph(struct picture *picture, const char *style, const char *text)
{
	int x = picture_place(picture, picture->width - 2 * MARGIN, LINE);

	draw_text(picture, x, picture->y + LINE / 2, 's', style, "%s", text);
}

static const char *net_style(const char *net)
{
	if (!strcmp(net, NET_5V))
		return BOLD("#d32f2f");
	if (!strcmp(net, NET_3V3))
		return BOLD("#d86000");
	if (!strcmp(net, NET_GROUND))
		return BOLD(INK);
	return *net == 'D' ? BOLD("#1565c0") : *net == 'A' ? BOLD("#2e7d32") : BOLD("#7b1fa2");
}

/* Write a pin's net and, where it saves a search, the pin that drives that. */
static void draw_label(struct picture *picture, const struct pin *pin, int x, int y, char anchor)
{
	const struct line *line = pin->driver ? &pin->driver->line : NULL;
	char *from = NULL;

	if (line && line->place == PLACE_HEADER)
		from = format_text("Pi pin %d", header_pin(line->number));
	else if (line)
		from = line_name(picture->board, line);

	if (*pin->net)
		draw_text(picture, x, y, anchor, net_style(pin->net), "%s%s%s%s", pin->net,
			  from ? " (" : "", from ?: "", from ? ")" : "");
	free(from);
}

/* A bar over the name marks a pin that is active low. */
static void draw_pin_name(struct picture *picture, const struct pin *pin, int x, int y, char anchor)
{
	if (*pin->name == '/')
		draw_text(picture, x, y, anchor, FILL("#fff") " text-decoration=\"overline\"", "%s",
			  pin->name + 1);
	else
		draw_text(picture, x, y, anchor, FILL("#fff"), "%s", pin->name);
}

static void draw_pin(struct picture *picture, const struct chip *chip, int index, int x, int y)
{
	bool first = !index && !chip->generic;

	draw_box(picture, x - 10, y - 8, 20, 16, first ? PIN_ONE : "#ddd");
	if (!chip->generic)
		draw_text(picture, x, y, 'm', FILL(INK), "%d", index + 1);
}

/* The header's pins alternate between its rows. Those of a chip run anticlockwise. */
static void draw_upright(struct picture *picture, const struct chip *chip, bool header)
{
	int rows = chip->count / 2, body = header ? HEADER_BODY : UPRIGHT_BODY;
	int height = (rows + 1) * UPRIGHT_PITCH;
	int middle = picture_place(picture, UPRIGHT_ROOM, height + 5 * LINE) + UPRIGHT_ROOM / 2;
	int top = picture->y + 3 * LINE + 4;

	draw_text(picture, middle, picture->y + LINE + 8, 'm', BOLD(INK), "%s", chip->title);
	draw_text(picture, middle, top - 10, 'm', FILL(GREY), "%s",
		  header	? "↑ the end with the microSD card" :
		  chip->generic ? "" :
				  "↑ the notch or dot");
	draw_box(picture, middle - body / 2, top, body, height, header ? "#1b5e20" : "#37474f");
	if (header)
		draw_text(picture, middle, top + height + 12, 'm', FILL(GREY),
			  "the even pins are at the board's edge →");
	else if (!chip->generic)
		fprintf(picture->svg, "<path d=\"M%d %da8 8 0 0 0 16 0\" fill=\"#fff\"/>\n",
			middle - 8, top);

	for (int i = 0; i < chip->count; i++) {
		bool left = header ? i % 2 == 0 : i < rows;
		int side = left ? -1 : 1, edge = middle + side * body / 2;
		int y = top + UPRIGHT_PITCH * (1 + (header ? i / 2 :
						    left   ? i :
							     chip->count - 1 - i));

		draw_pin(picture, chip, i, header ? middle + side * 12 : edge + side * 10, y);
		draw_pin_name(picture, &chip->pins[i], edge - side * 6, y, left ? 's' : 'e');
		draw_label(picture, &chip->pins[i], edge + side * (header ? 6 : 24), y,
			   left ? 'e' : 's');
	}
}

/* With the text upright, pin 1 is at the bottom left. */
static void draw_module(struct picture *picture, const struct chip *chip, int module)
{
	int columns = chip->count / 2, width = columns * MODULE_PITCH + 10;
	int digits = part_digits(picture->board->part);
	int left = picture_place(picture, width + MARGIN, MODULE_BODY + 2 * LABEL_LENGTH);
	int top = picture->y + LABEL_LENGTH;

	draw_box(picture, left, top, width, MODULE_BODY, "#3e1010");
	draw_text(picture, left + width / 2, top + 86, 'm', FILL("#ffcdd2"), "%s", chip->title);
	for (int digit = 0; digit < digits; digit++)
		draw_text(picture, left + width * (2 * digit + 3) / (2 * digits + 4), top + 64, 'm',
			  BOLD("#ff5252") " font-size=\"36\"", "%c",
			  'A' + (module * digits + digit) % 26);

	for (int i = 0; i < chip->count; i++) {
		const struct pin *pin = &chip->pins[i];
		bool below = i < columns;
		int x = left + 20 + MODULE_PITCH * (below ? i : chip->count - 1 - i);
		int side = below ? 1 : -1, edge = below ? top + MODULE_BODY : top;

		if (!*pin->name)
			continue;

		draw_pin(picture, chip, i, x, edge + side * 8);
		draw_pin_name(picture, pin, x, edge - side * 13, 'm');
		fprintf(picture->svg, "<g transform=\"translate(%d %d) rotate(-90)\">", x,
			edge + side * 21);
		draw_label(picture, pin, 0, 0, below ? 'e' : 's');
		fputs("</g>\n", picture->svg);
	}
}

static void draw_passive(struct picture *picture, const struct passive *passive)
{
	static const char * const symbols[] = {
		[RESISTOR] = "v10h-6v30h12v-30h-6m0 30v10",
		[CAPACITOR] = "v22m-12 0h24m0 6h-24m12 0v22",
		[ELECTROLYTIC] = "v22m-12 0h24m0 9q-12-7-24 0m12-3v22m-12-40v6m-3-3h6",
	};
	const char *where = strchrnul(passive->value, ',');
	int x = picture_place(picture, *where ? PASSIVE_WIDTH : RESISTOR_WIDTH, PASSIVE_HEIGHT) +
		24;
	int y = picture->y + 2 * LINE;

	fprintf(picture->svg,
		"<path d=\"M%d %d%s\" fill=\"none\" stroke=\"" INK "\" stroke-width=\"2\"/>\n", x,
		y, symbols[passive->kind]);
	draw_text(picture, x, y - 10, 'm', net_style(passive->upper), "%s", passive->upper);
	draw_text(picture, x, y + 60, 'm', net_style(passive->lower), "%s", passive->lower);
	if (*where) {
		draw_text(picture, x + 18, y + 17, 's', FILL(INK), "%d × %.*s", passive->count,
			  (int)(where - passive->value), passive->value);
		draw_text(picture, x + 18, y + 33, 's', FILL(GREY), "%s", where + 2);
	} else {
		draw_text(picture, x + 12, y + 25, 's', FILL(INK), "%s", passive->value);
	}
}

static void draw_all(struct picture *picture, const struct circuit *circuit)
{
	const struct board *board = circuit->board;
	char *title = format_text("%d × %s", board->modules.value, upper_case(board->number));

	draw_paragraph(picture, BOLD(INK) " font-size=\"16\"", title);
	draw_paragraph(picture, FILL(INK),
		       "Switch off first. Join all pins that have the same coloured label. A pin without a label stays open.");
	draw_paragraph(picture, FILL(INK),
		       "Each part is seen from above, and its pin 1 is yellow. A label's brackets say which pin drives it.");
	free(title);

	if (circuit->header.count)
		draw_upright(picture, &circuit->header, true);
	for (int i = 0; i < HELPERS; i++)
		if (circuit->helpers[i].count)
			draw_upright(picture, &circuit->helpers[i], false);

	draw_paragraph(picture, FILL(INK),
		       "A module is seen from the side of its LEDs. Its text is upright when its marked pin 1 is at the bottom left.");
	for (int module = 0; module < board->modules.value; module++)
		draw_module(picture, &circuit->modules[module], module);

	picture->x = picture->width;
	for (int i = 0; i < circuit->passive_count; i++)
		draw_passive(picture, &circuit->passives[i]);
	if (board->expander)
		draw_paragraph(picture, FILL(INK),
			       "ADDR0 to ADDR2 set the expander's address. Its datasheet calls them A0 to A2; they are not the module's.");
	for (int i = 0; i < circuit->note_count; i++)
		draw_paragraph(picture, FILL(INK), circuit->notes[i]);
}

char *circuit_draw(const struct circuit *circuit)
{
	struct picture picture = { circuit->board, .x = MARGIN, .y = MARGIN, .bottom = MARGIN };
	int uprights = !!circuit->header.count, height;
	char *body, *svg;
	size_t size;

	for (int i = 0; i < HELPERS; i++)
		uprights += !!circuit->helpers[i].count;
	picture.width = MAX(circuit->board->modules.value > 1 ? WIDE : NARROW,
			    uprights * UPRIGHT_ROOM + 2 * MARGIN);
	picture.svg = must(open_memstream(&body, &size));
	draw_all(&picture, circuit);
	fclose(picture.svg);

	height = picture.bottom + MARGIN;
	svg = format_text("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %d %d\" font-family=\"sans-serif\" font-size=\"12\">\n"
			  "<rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>\n%s</svg>\n",
			  picture.width, height, picture.width, height, body);
	free(body);

	return svg;
}
