// SPDX-License-Identifier: GPL-2.0-only
/*
 * From a board to its overlay. Each step adds to the blob and to the DTS text, so that the two
 * say the same.
 */
#include <ctype.h>
#include <libfdt.h>
#include <stdlib.h>
#include <string.h>

#include "lib/report.h"
#include "setup/board/overlay.h"

/* Enough for 64 modules with a WR and a CE each, on controllers of their own */
#define MAX_BLOB	(128 << 10)
#define GPIO_ACTIVE_LOW	1
#define GPIOS_IN_A_ROW	4

#define EXPANDER_LABEL		"expander"
#define EXPANDER_PHANDLE	1

/**
 * struct writer - an overlay that is being made
 * @overlay: the result
 * @path: the node in the blob that properties go to
 * @depth: how deep that is in the DTS text
 * @fragments: how many there are
 */
struct writer {
	struct overlay overlay;
	char *path;
	int depth;
	int fragments;
};

static int checked(int result)
{
	if (result < 0)
		die("cannot make the overlay: %s", fdt_strerror(result));
	return result;
}

/* Add bytes to a property of the blob. It and its node are made if they are missing. */
static void blob_append(struct writer *writer, const char *path, const char *property,
			const void *value, size_t size)
{
	char *blob = writer->overlay.blob;
	int node = 0;

	for (int length; *(path += strspn(path, "/")); path += length) {
		int child;

		length = (int)strcspn(path, "/");
		child = fdt_subnode_offset_namelen(blob, node, path, length);
		node = child >= 0 ? child :
				    checked(fdt_add_subnode_namelen(blob, node, path, length));
	}
	checked(fdt_appendprop(blob, node, property, value, (int)size));
}

static void blob_cell(struct writer *writer, const char *path, const char *property,
		      uint32_t value)
{
	fdt32_t cell = cpu_to_fdt32(value);

	blob_append(writer, path, property, &cell, sizeof(cell));
}

/*
 * Add a cell that refers to a label or, for NULL, to the overlay's own expander. The loader
 * finds it through a list, and fills it in.
 */
static void blob_reference(struct writer *writer, const char *property, int offset,
			   const char *label)
{
	bool own = !label;
	char *fixup = own ? format_text("/__local_fixups__%s", writer->path) :
			    format_text("%s:%s:%d", writer->path, property, offset);

	blob_cell(writer, writer->path, property, own ? EXPANDER_PHANDLE : ~0U);
	if (own)
		blob_cell(writer, fixup, property, offset);
	else
		blob_append(writer, "/__fixups__", label, fixup, strlen(fixup) + 1);
	free(fixup);
}

static void PRINTF(2, 3) dts_line(struct writer *writer, const char *format, ...)
{
	va_list arguments;
	char *text;

	va_start(arguments, format);
	text = format_list(format, arguments);
	va_end(arguments);
	append_text(&writer->overlay.dts, "%.*s%s\n", writer->depth, "\t\t\t", text);
	free(text);
}

/* The target is a label, or a path. */
static void begin_fragment(struct writer *writer, const char *target)
{
	free(writer->path);
	writer->path = format_text("/fragment@%d", writer->fragments++);
	if (*target == '/')
		blob_append(writer, writer->path, "target-path", target, strlen(target) + 1);
	else
		blob_reference(writer, "target", 0, target);
	append_text(&writer->path, "/__overlay__");

	dts_line(writer, *target == '/' ? "\n&{%s} {" : "\n&%s {", target);
	writer->depth++;
}

static void begin_node(struct writer *writer, const char *label, const char *name)
{
	append_text(&writer->path, "/%s", name);
	dts_line(writer, "%s%s%s {", label, *label ? ": " : "", name);
	writer->depth++;
}

/* No fragment here has more than one node. */
static void end_fragment(struct writer *writer)
{
	while (writer->depth) {
		writer->depth--;
		dts_line(writer, "};");
	}
}

static void put_flag(struct writer *writer, const char *property)
{
	blob_append(writer, writer->path, property, "", 0);
	dts_line(writer, "%s;", property);
}

static void put_number(struct writer *writer, const char *property, int value)
{
	blob_cell(writer, writer->path, property, value);
	dts_line(writer, strcmp(property, "reg") ? "%s = <%d>;" : "%s = <%#x>;", property, value);
}

static void put_string(struct writer *writer, const char *property, const char *value)
{
	char *quoted = copy_text("");

	blob_append(writer, writer->path, property, value, strlen(value) + 1);
	for (const unsigned char *c = (const unsigned char *)value; *c; c++)
		append_text(&quoted, iscntrl(*c) || strchr("\"\\", *c) ? "\\x%02x" : "%c", *c);
	dts_line(writer, "%s = \"%s\";", property, quoted);
	free(quoted);
}

/* A part that the driver does not know by its own number falls back on another. */
static void put_compatible(struct writer *writer, const char *number, const char *fallback)
{
	const char * const numbers[] = { number, fallback };
	int count = strcmp(number, fallback) ? 2 : 1;
	char *list = NULL;

	for (int i = 0; i < count; i++) {
		char *name = format_text("%s,%s", part_vendor(numbers[i]), numbers[i]);

		blob_append(writer, writer->path, "compatible", name, strlen(name) + 1);
		append_text(&list, "%s\"%s\"", i ? ", " : "", name);
		free(name);
	}
	dts_line(writer, "compatible = %s;", list);
	free(list);
}

static void put_pins(struct writer *writer, const struct board *board, enum signal signal)
{
	char *property = format_text("avago,%s-pins", signals[signal].property), *list = NULL;

	for (int i = 0; i < board->lines[signal]; i++) {
		unsigned int number = board_wire(board, signal, i)->line.number;

		blob_cell(writer, writer->path, property, number);
		append_text(&list, "%s%u", i ? " " : "", number);
	}
	dts_line(writer, "%s = <%s>;", property, list);
	free(list);
	free(property);
}

/* Return the label of a line's controller, or NULL for the overlay's own expander. */
static const char *controller_label(const struct line *line)
{
	if (line->place == PLACE_EXPANDER)
		return NULL;
	return line->place == PLACE_HEADER ? "gpio" : line->label;
}

static void put_gpios(struct writer *writer, const struct board *board, enum signal signal)
{
	char *property = format_text("%s-gpios", signals[signal].property), *list = NULL;
	int flags = signals[signal].active_low ? GPIO_ACTIVE_LOW : 0;

	for (int i = 0; i < board->lines[signal]; i++) {
		const struct line *line = &board_wire(board, signal, i)->line;
		const char *label = controller_label(line);

		blob_reference(writer, property, i * 3 * (int)sizeof(fdt32_t), label);
		blob_cell(writer, writer->path, property, line->number);
		blob_cell(writer, writer->path, property, flags);
		if (i)
			append_text(&list, i % GPIOS_IN_A_ROW ? ", " : ",\n\t\t\t");
		append_text(&list, "<&%s %u %d>", label ?: EXPANDER_LABEL, line->number, flags);
	}
	dts_line(writer, "%s = %s;", property, list);
	free(list);
	free(property);
}

static void put_display(struct writer *writer, const struct board *board)
{
	char *name = overlay_node_name(board);
	bool own = board_owns_expander(board);

	begin_node(writer, "", name);
	put_compatible(writer, board->number, board->part->driven_as);
	if (own) {
		put_number(writer, "reg", board->i2c_address.value);
		put_string(writer, "avago,expander", board->expander->name);
	}
	for (int signal = PART_SIGNALS - 1; signal >= 0; signal--) {
		if (board->lines[signal] && own)
			put_pins(writer, board, signal);
		else if (board->lines[signal])
			put_gpios(writer, board, signal);
	}

	if (board->lines[SIGNAL_SELECT])
		put_number(writer, "display-width-chars",
			   board->modules.value / board->rows.value * part_digits(board->part));
	if (board->lines[SIGNAL_SELECT] || board->rows.value > 1)
		put_number(writer, "display-height-chars", board->rows.value);
	if (board->reverse.value)
		put_flag(writer, "avago,reverse-select");
	if (board->label)
		put_string(writer, "label", board->label);
	if (setting_is_given(&board->display_number))
		put_number(writer, "avago,display-number", board->display_number.value);
	if (setting_is_given(&board->brightness))
		put_number(writer, "default-brightness", board->brightness.value);
	if (setting_is_given(&board->max_brightness))
		put_number(writer, "max-brightness", board->max_brightness.value);
	if (board->delay_ns.value)
		put_number(writer, "avago,bus-delay-ns", board->delay_ns.value);
	if (board->read_back.value)
		put_flag(writer, "avago,read-back");
	free(name);
}

static void put_controller_cells(struct writer *writer)
{
	put_flag(writer, "gpio-controller");
	put_number(writer, "#gpio-cells", 2);
	blob_cell(writer, writer->path, "phandle", EXPANDER_PHANDLE);
}

static void put_expander(struct writer *writer, const struct board *board)
{
	char *name = format_text("gpio@%x", board->i2c_address.value);

	begin_node(writer, EXPANDER_LABEL, name);
	put_string(writer, "compatible", board->expander->compatible);
	put_number(writer, "reg", board->i2c_address.value);
	put_controller_cells(writer);
	free(name);
}

/* Put a dash for each character that the name of a node cannot have, and return it. */
static char *with_dashes(char *name)
{
	for (char *c = name; *c; c++)
		if (!isalnum((unsigned char)*c))
			*c = '-';
	return name;
}

/* Return a name for a node that no other has, since none other has this line. */
static char *node_name_by_line(const char *stem, const struct line *line)
{
	if (line->place == PLACE_HEADER)
		return format_text("%s-%u", stem, line->number);
	return with_dashes(format_text("%s-%s-%u", stem, line->label, line->number));
}

static void put_chain(struct writer *writer, const struct board *board)
{
	char *name = node_name_by_line("shift-register", &board_wire(board, SIGNAL_SER, 0)->line);

	begin_node(writer, EXPANDER_LABEL, name);
	put_string(writer, "compatible", board->expander->compatible);
	put_controller_cells(writer);
	put_number(writer, "registers-number", board_registers(board));
	for (enum signal signal = PART_SIGNALS; signal < SIGNALS; signal++)
		if (board->lines[signal])
			put_gpios(writer, board, signal);
	if (board->delay_ns.value)
		put_number(writer, "hdsp,delay-ns", board->delay_ns.value);
	free(name);
}

struct overlay overlay_make(const struct board *board)
{
	struct writer writer = { .overlay.blob = must(calloc(1, MAX_BLOB)) };
	bool own = board_owns_expander(board);

	checked(fdt_create_empty_tree(writer.overlay.blob, MAX_BLOB));
	dts_line(&writer,
		 "/*\n * Compile this with: dtc -o NAME.dtbo NAME.dtso\n"
		 " * The binding avago,hdsp-2112.yaml describes each property.\n * %s\n */\n"
		 "/dts-v1/;\n/plugin/;",
		 own ? "Pins 0-7 are the first port, and 8-15 the second." :
		       "The last cell of a line is 1 for GPIO_ACTIVE_LOW.");

	if (board_on_i2c(board)) {
		begin_fragment(&writer, board->i2c_bus);
		put_number(&writer, "#address-cells", 1);
		put_number(&writer, "#size-cells", 0);
		put_string(&writer, "status", "okay");
		if (own)
			put_display(&writer, board);
		else
			put_expander(&writer, board);
		end_fragment(&writer);
	}
	if (!own) {
		begin_fragment(&writer, "/");
		put_display(&writer, board);
		end_fragment(&writer);
	}
	/* The blob has the last fragment first, so the display finds its lines at the first try. */
	if (board_on_chain(board)) {
		begin_fragment(&writer, "/");
		put_chain(&writer, board);
		end_fragment(&writer);
	}

	checked(fdt_pack(writer.overlay.blob));
	writer.overlay.size = fdt_totalsize(writer.overlay.blob);
	free(writer.path);

	return writer.overlay;
}

void overlay_free(struct overlay *overlay)
{
	free(overlay->blob);
	free(overlay->dts);
}

bool overlay_same(const struct board *a, const struct board *b)
{
	struct board renamed = *b;
	struct overlay first, second;
	bool same;

	/* One bus can have several names. */
	if (board_same_expander(a, b))
		renamed.i2c_bus = a->i2c_bus;
	renamed.display_number = a->display_number;

	first = overlay_make(a);
	second = overlay_make(&renamed);
	same = !strcmp(first.dts, second.dts);
	overlay_free(&first);
	overlay_free(&second);

	return same;
}

/* No two displays have the same WR line, so it makes a name that lets them coexist. */
char *overlay_node_name(const struct board *board)
{
	const struct line *line = &board_wire(board, SIGNAL_WR, 0)->line;

	if (board_owns_expander(board))
		return format_text("display@%x", board->i2c_address.value);
	if (line->place != PLACE_EXPANDER)
		return node_name_by_line("display", line);
	if (board_on_chain(board))
		return node_name_by_line("display", &board_wire(board, SIGNAL_SER, 0)->line);

	return with_dashes(format_text("display-%.31s-%x", basename(board->i2c_bus),
				       board->i2c_address.value));
}
