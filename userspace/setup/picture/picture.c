// SPDX-License-Identifier: GPL-2.0-only
/*
 * A circuit as SVG. Each chip has its pins where they really are. There are no lines between
 * the chips, which nobody could follow: pins that are joined have the same label.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "setup/picture/circuit.h"

#define NARROW		780
#define MARGIN		20
#define LINE		18
/* A row of modules that is wider than this is broken. */
#define WIDEST		2400
/* The width of an average character */
#define CHARACTER	6.6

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

/* Which point of a text is at its place */
#define AT_START	""
#define AT_MIDDLE	" text-anchor=\"middle\""
#define AT_END		" text-anchor=\"end\""

static void PRINTF(6, 7) draw_text(struct picture *picture, int x, int y, const char *anchor,
				   const char *style, const char *format, ...)
{
	va_list arguments;
	char *text;

	va_start(arguments, format);
	text = format_list(format, arguments);
	va_end(arguments);

	fprintf(picture->svg, "<text x=\"%d\" y=\"%d\"%s %s>", x, y + 4, anchor, style);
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
	int width = picture->width - 2 * MARGIN, room = (int)(width / CHARACTER);

	while (*text) {
		int x = picture_place(picture, width, LINE), length = (int)strlen(text);

		if (length > room) {
			const char *blank = memrchr(text, ' ', room);

			length = blank ? (int)(blank - text) : room;
		}
		draw_text(picture, x, picture->y + LINE / 2, AT_START, style, "%.*s", length, text);
		text += length + strspn(text + length, " ");
	}
}

static const char *net_style(const char *net)
{
	if (!strcmp(net, NET_5V))
		return BOLD("#d32f2f");
	if (!strcmp(net, NET_3V3))
		return BOLD("#d86000");
	if (!strcmp(net, NET_GROUND))
		return BOLD(INK);
	if (*net == 'D')
		return BOLD("#1565c0");
	return *net == 'A' ? BOLD("#2e7d32") : BOLD("#7b1fa2");
}

/* Write a pin's net and, where it saves a search, the pin that drives that. */
static void draw_label(struct picture *picture, const struct pin *pin, int x, int y,
		       const char *anchor)
{
	const struct line *line = pin->driver ? &pin->driver->line : NULL;
	char *from = NULL;

	if (line && line->place == PLACE_HEADER)
		from = format_text("Pi pin %d", header_pin(line->number));
	else if (line)
		from = line_name(picture->board, line);

	if (from)
		draw_text(picture, x, y, anchor, net_style(pin->net), "%s (%s)", pin->net, from);
	else if (*pin->net)
		draw_text(picture, x, y, anchor, net_style(pin->net), "%s", pin->net);
	free(from);
}

/* A bar over the name marks a pin that is active low. */
static void draw_pin_name(struct picture *picture, const struct pin *pin, int x, int y,
			  const char *anchor)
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
		draw_text(picture, x, y, AT_MIDDLE, FILL(INK), "%d", index + 1);
}

/* Draw the body of an upright chip, and return the y of its top. Its middle is at @middle. */
static int draw_body(struct picture *picture, const struct chip *chip, int width,
		     const char *colour, int *middle)
{
	int height = (chip->count / 2 + 1) * UPRIGHT_PITCH, top;

	*middle = picture_place(picture, UPRIGHT_ROOM, height + 5 * LINE) + UPRIGHT_ROOM / 2;
	top = picture->y + 3 * LINE + 4;
	draw_text(picture, *middle, picture->y + LINE + 8, AT_MIDDLE, BOLD(INK), "%s", chip->title);
	draw_box(picture, *middle - width / 2, top, width, height, colour);

	return top;
}

/* Write a pin's name inside an edge, and its net outside. @side is -1 for the left, or 1. */
static void draw_beside(struct picture *picture, const struct pin *pin, int edge, int y, int side,
			int gap)
{
	const char *inwards = side < 0 ? AT_START : AT_END;
	const char *outwards = side < 0 ? AT_END : AT_START;

	draw_pin_name(picture, pin, edge - side * 6, y, inwards);
	draw_label(picture, pin, edge + side * gap, y, outwards);
}

/* Its pins alternate between its two rows. */
static void draw_header(struct picture *picture, const struct chip *chip)
{
	int middle, top = draw_body(picture, chip, HEADER_BODY, "#1b5e20", &middle);

	draw_text(picture, middle, top - 10, AT_MIDDLE, FILL(GREY),
		  "↑ the end with the microSD card");
	draw_text(picture, middle, top + (chip->count / 2 + 1) * UPRIGHT_PITCH + 12, AT_MIDDLE,
		  FILL(GREY), "the even pins are at the board's edge →");

	for (int i = 0; i < chip->count; i++) {
		int side = i % 2 ? 1 : -1, y = top + UPRIGHT_PITCH * (1 + i / 2);

		draw_pin(picture, chip, i, middle + side * 12, y);
		draw_beside(picture, &chip->pins[i], middle + side * HEADER_BODY / 2, y, side, 6);
	}
}

/* Its pins run anticlockwise. */
static void draw_helper(struct picture *picture, const struct chip *chip)
{
	int middle, top = draw_body(picture, chip, UPRIGHT_BODY, "#37474f", &middle);

	if (!chip->generic) {
		draw_text(picture, middle, top - 10, AT_MIDDLE, FILL(GREY), "↑ the notch or dot");
		fprintf(picture->svg, "<path d=\"M%d %da8 8 0 0 0 16 0\" fill=\"#fff\"/>\n",
			middle - 8, top);
	}

	for (int i = 0; i < chip->count; i++) {
		bool left = i < chip->count / 2;
		int side = left ? -1 : 1, edge = middle + side * UPRIGHT_BODY / 2;
		int y = top + UPRIGHT_PITCH * (1 + MIN(i, chip->count - 1 - i));

		draw_pin(picture, chip, i, edge + side * 10, y);
		draw_beside(picture, &chip->pins[i], edge, y, side, 24);
	}
}

static int module_width(const struct chip *chip)
{
	return chip->count / 2 * MODULE_PITCH + 10;
}

/* With the text upright, pin 1 is at the bottom left. */
static void draw_module(struct picture *picture, const struct chip *chip, int module)
{
	int columns = chip->count / 2, width = module_width(chip);
	int digits = part_digits(picture->board->part);
	int left = picture_place(picture, width + MARGIN, MODULE_BODY + 2 * LABEL_LENGTH);
	int top = picture->y + LABEL_LENGTH;

	draw_box(picture, left, top, width, MODULE_BODY, "#3e1010");
	draw_text(picture, left + width / 2, top + 86, AT_MIDDLE, FILL("#ffcdd2"), "%s",
		  chip->title);
	for (int digit = 0; digit < digits; digit++)
		draw_text(picture, left + width * (2 * digit + 3) / (2 * digits + 4), top + 64,
			  AT_MIDDLE, BOLD("#ff5252") " font-size=\"36\"", "%c",
			  'A' + (module * digits + digit) % 26);

	for (int i = 0; i < chip->count; i++) {
		const struct pin *pin = &chip->pins[i];
		bool below = i < columns;
		int x = left + 20 + MODULE_PITCH * MIN(i, chip->count - 1 - i);
		int side = below ? 1 : -1;
		int edge = below ? top + MODULE_BODY : top;

		if (!*pin->name)
			continue;

		draw_pin(picture, chip, i, x, edge + side * 8);
		draw_pin_name(picture, pin, x, edge - side * 13, AT_MIDDLE);
		fprintf(picture->svg, "<g transform=\"translate(%d %d) rotate(-90)\">", x,
			edge + side * 21);
		draw_label(picture, pin, 0, 0, below ? AT_END : AT_START);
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
	draw_text(picture, x, y - 10, AT_MIDDLE, net_style(passive->upper), "%s", passive->upper);
	draw_text(picture, x, y + 60, AT_MIDDLE, net_style(passive->lower), "%s", passive->lower);
	if (*where) {
		draw_text(picture, x + 18, y + 17, AT_START, FILL(INK), "%d × %.*s",
			  passive->count, (int)(where - passive->value), passive->value);
		draw_text(picture, x + 18, y + 33, AT_START, FILL(GREY), "%s", where + 2);
	} else {
		draw_text(picture, x + 12, y + 25, AT_START, FILL(INK), "%s", passive->value);
	}
}

static void draw_modules(struct picture *picture, const struct circuit *circuit)
{
	const struct board *board = circuit->board;
	int in_a_row = board->modules.value / board->rows.value;

	draw_paragraph(picture, FILL(INK),
		       "A module is seen from the side of its LEDs. Its text is upright when its pin 1 is at the bottom left.");
	if (board->part->mark) {
		char *mark = format_text("The %s has %s.", board->title, board->part->mark);

		draw_paragraph(picture, BOLD(INK), mark);
		free(mark);
	}

	for (int module = 0; module < board->modules.value; module++) {
		if (module % in_a_row == 0)
			picture->x = picture->width;
		draw_module(picture, &circuit->modules[module], module);
	}
}

static void draw_all(struct picture *picture, const struct circuit *circuit)
{
	const struct board *board = circuit->board;
	char *title = format_text("%d × %s", board->modules.value, board->title);

	draw_paragraph(picture, BOLD(INK) " font-size=\"16\"", title);
	draw_paragraph(picture, FILL(INK),
		       "Unplug the Pi first. Join all pins that have the same coloured label. A pin without a label stays open.");
	draw_paragraph(picture, FILL(INK),
		       "Each part is seen from above, and its pin 1 is yellow. A label's brackets say which pin drives it.");
	free(title);

	if (circuit->header.count)
		draw_header(picture, &circuit->header);
	for (int i = 0; i < circuit->helper_count; i++)
		draw_helper(picture, &circuit->helpers[i]);
	draw_modules(picture, circuit);

	picture->x = picture->width;
	for (int i = 0; i < circuit->passive_count; i++)
		draw_passive(picture, &circuit->passives[i]);
	for (int i = 0; i < circuit->note_count; i++)
		draw_paragraph(picture, FILL(INK), circuit->notes[i]);
}

/* There is room for a row of the display, and for three upright chips side by side. */
static int picture_width(const struct circuit *circuit)
{
	const struct board *board = circuit->board;
	int across = board->modules.value / board->rows.value;
	int row = across * (module_width(circuit->modules) + MARGIN);
	int uprights = MIN(1 + circuit->helper_count, 3) * UPRIGHT_ROOM;

	return MAX(NARROW, MIN(MAX(row, uprights), WIDEST) + 2 * MARGIN);
}

char *circuit_draw(const struct circuit *circuit)
{
	struct picture picture = { circuit->board, .x = MARGIN, .y = MARGIN, .bottom = MARGIN };
	char *body, *svg;
	size_t size;
	int height;

	picture.width = picture_width(circuit);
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
