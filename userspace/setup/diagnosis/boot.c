// SPDX-License-Identifier: GPL-2.0-only
/*
 * The usual mistakes in config.txt. The firmware passes
 * over each of them in silence.
 */
#include <ctype.h>
#include <libfdt.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "lib/file.h"
#include "lib/lines.h"
#include "lib/report.h"
#include "setup/diagnosis/boot.h"
#include "setup/machine/firmware.h"
#include "setup/machine/node.h"

#define MAX_OVERLAY_FILE	(1 << 20)
#define MAX_WORD		32
/* A word that is this many edits from a known one was meant to be that. */
#define TYPO			2

static const char * const overlays[] = {
	"hdsp-gpio", "hdsp-mcp23017", "hdlx-gpio", "hdlx-mcp23017", "hdsp-sim",
};

/* The fewest characters to insert, delete or replace, whatever their case */
static size_t boot_distance(const char *typed, const char *known)
{
	size_t length = strnlen(typed, MAX_WORD), costs[MAX_WORD + 1];

	for (size_t i = 0; i <= length; i++)
		costs[i] = i;
	for (; *known; known++) {
		size_t diagonal = costs[0]++;

		for (size_t i = 1; i <= length; i++) {
			bool differs = tolower((unsigned char)typed[i - 1]) != *known;
			size_t replace = diagonal + differs;
			size_t other = (costs[i] < costs[i - 1] ? costs[i] : costs[i - 1]) + 1;

			diagonal = costs[i];
			costs[i] = replace < other ? replace : other;
		}
	}
	return costs[length];
}

/* Return the overlay of ours that a name is, or was meant to be; or NULL. */
static const char *boot_overlay_meant(const char *name)
{
	const char *best = overlays[0];

	for (size_t i = 1; i < ARRAY_SIZE(overlays); i++)
		if (boot_distance(name, overlays[i]) < boot_distance(name, best))
			best = overlays[i];
	return boot_distance(name, best) <= TYPO || !strncasecmp(name, "hdsp", 4) ||
	       !strncasecmp(name, "hdlx", 4) ? best : NULL;
}

/* Return the first word after the key of a line, however it is set apart. */
static char *boot_named(const struct config_txt_line *line)
{
	const char *text = line->text + strspn(line->text, "# \t");

	text += strcspn(text, "=: \t");
	text += strspn(text, "=: \t\"'");
	return must(strndup(text, strcspn(text, ",: \t\"'")));
}

static void PRINTF(2, 3) boot_mistake(const struct config_txt_line *line, const char *format, ...)
{
	va_list arguments;
	char *what;

	va_start(arguments, format);
	what = format_list(format, arguments);
	va_end(arguments);
	print_line("%s:%d: %s", line->file, line->number, what);
	free(what);
}

/* Return the offset of an overlay's parameters in its file, or a negative number. */
static int boot_parameters(const char *blob, size_t size)
{
	return blob && !fdt_check_full(blob, size) ? fdt_path_offset(blob, "/__overrides__") : -1;
}

/* The values of part= are the keys of the first table in its definition. */
static bool boot_knows_part(const char *definition, int size, const char *value)
{
	const char *table = memchr(definition, '{', size);
	char *key = format_text(",%s=", value);
	bool known = !table || memmem(table, definition + size - table, key, strlen(key));

	free(key);
	return known;
}

static bool boot_check_parameter(const struct config_txt_line *line, const char *blob, int node,
				 char *value)
{
	const char *name = strsep(&value, "="), *meant = NULL, *definition;
	/* A dtparam line may be for the base tree, which has short names such as i2s. */
	size_t best = config_txt_value(line, "dtoverlay") ? TYPO + 1 : TYPO;
	int size, property;

	definition = fdt_getprop(blob, node, name, &size);
	if (definition && value && !strcmp(name, "part") &&
	    !boot_knows_part(definition, size, value)) {
		boot_mistake(line, "this overlay has no part '%.20s'; %s", value,
			     "give the printed number in lower case.");
		return false;
	}
	/* The firmware looks for a parameter in the overlay, then in the board's own tree. */
	if (definition || !*name || file_exists(NODE_ROOT "/__overrides__", name))
		return true;

	fdt_for_each_property_offset(property, blob, node) {
		const char *known;

		if (fdt_getprop_by_offset(blob, property, &known, NULL) &&
		    boot_distance(name, known) < best) {
			best = boot_distance(name, known);
			meant = known;
		}
	}
	if (meant)
		boot_mistake(line, "there is no parameter '%.20s'; is it %s?", name, meant);
	else if (config_txt_value(line, "dtoverlay"))
		boot_mistake(line, "there is no parameter '%.20s'.", name);
	return !meant && !config_txt_value(line, "dtoverlay");
}

/* Check the line that loads an overlay, and the dtparam lines that go on with it. */
static bool boot_check_overlay(const struct config_txt_line *first, const char *name)
{
	const struct config_txt *config = firmware_config();
	char *path = firmware_overlay(name), *blob;
	size_t size = 0;
	bool well;
	int node;

	blob = file_read(path, MAX_OVERLAY_FILE, &size);
	node = boot_parameters(blob, size);
	well = node >= 0;
	if (!well) {
		boot_mistake(first, "%s is missing or damaged.", path);
		print_line("  Install hdsp again; that puts the overlays in the right place.");
	}

	for (const struct config_txt_line *line = first; line < config->lines + config->count;
	     line++) {
		const char *value = config_txt_value(line, line == first ? "dtoverlay" : "dtparam");
		char *list, *rest;

		if (line > first && config_txt_value(line, "dtoverlay"))
			break;
		if (!value)
			continue;

		if (line->length > CONFIG_TXT_MAX_LINE) {
			boot_mistake(line, "the firmware reads only %d of its %zu characters.",
				     CONFIG_TXT_MAX_LINE, line->length);
			print_line("  Move the last parameters to a dtparam= line below it.");
			well = false;
		}

		list = must(strdup(line == first ? value + strlen(name) : value));
		rest = list + (*list == ':');
		while (node >= 0 && rest)
			well &= boot_check_parameter(line, blob, node, strsep(&rest, ","));
		free(list);
	}
	free(blob);
	free(path);

	return well;
}

/* A filter by serial number or by monitor is private. */
static const char *boot_section(const struct config_txt_line *line)
{
	return strncmp(line->section, "[0x", 3) && strncmp(line->section, "[EDID", 5) ?
	       line->section : "a filter";
}

/* Return true if a line that names one of our overlays loads it. If not, report why. */
static bool boot_check_form(const struct config_txt_line *line, const char *name, const char *meant)
{
	char *right = format_text("dtoverlay=%s", name), *path = firmware_overlay(name);
	bool well = false;

	if (*line->text == '#')
		boot_mistake(line, "the line is a comment; remove its #.");
	else if (strncmp(line->text, right, strlen(right)) != 0 ||
		 !strchr(",:", line->text[strlen(right)]))
		boot_mistake(line, "write it as dtoverlay=%s, without blanks or quotes.", meant);
	else if (strcmp(name, meant) != 0 && access(path, F_OK))
		boot_mistake(line, "there is no overlay '%.30s'; is it %s?", name, meant);
	else if (line->section)
		boot_mistake(line, "it is under %s, which %s apply here; put [all] above it.",
			     boot_section(line), line->unsure ? "may not" : "does not");
	else
		well = true;
	free(path);
	free(right);

	return well;
}

/* Return the overlay that a line is about, if its key is dtoverlay or close to that. */
static const char *boot_line_meant(const struct config_txt_line *line, char **name)
{
	const char *text = line->text + strspn(line->text, "# \t");
	char *key = must(strndup(text, strcspn(text, "=: \t")));
	bool overlay = boot_distance(key, "dtoverlay") <= TYPO;

	free(key);
	*name = boot_named(line);
	return overlay ? boot_overlay_meant(*name) : NULL;
}

/* Return true if a file that the firmware does not read has such a line. */
static bool boot_in_other_file(const char *path, const char *cure)
{
	struct config_txt other = { 0 };

	firmware_read(&other, path);
	for (int i = 0; i < other.count; i++) {
		char *name;

		if (*other.lines[i].text != '#' && boot_line_meant(&other.lines[i], &name)) {
			boot_mistake(&other.lines[i], "the firmware has not seen this line.");
			print_line("  %s", cure);
			return true;
		}
	}
	return false;
}

void boot_explain_absence(void)
{
	const struct config_txt *config = firmware_config();
	bool named = false;

	for (int i = 0; i < config->count; i++) {
		const struct config_txt_line *line = &config->lines[i];
		char *name;
		const char *meant = boot_line_meant(line, &name);

		named |= !!meant;
		if (meant && boot_check_form(line, name, meant) && boot_check_overlay(line, name)) {
			boot_mistake(line, "the line is right, but is read only at boot.");
			print_line("  Type: sudo reboot");
			print_line("  If you have, sudo vclog --msg shows why it was refused.");
		}
		free(name);
	}

	if (named ||
	    boot_in_other_file(FIRMWARE_CUSTOM, "Type: sudo dpkg-reconfigure raspi-firmware") ||
	    (firmware_folder() && strcmp(firmware_folder(), "/boot") != 0 &&
	     boot_in_other_file("/boot/config.txt", "Move it to /boot/firmware/config.txt.")))
		return;

	if (firmware_folder() && !config->count)
		print_line("  config.txt is empty or unreadable; try sudo hdspctl doctor.");
	print_line("  Add a line such as dtoverlay=hdsp-gpio to %s, and reboot.",
		   firmware_own_file());
}

bool boot_check_lines(void)
{
	const struct config_txt *config = firmware_config();
	bool well = true;

	for (int i = 0; i < config->count; i++) {
		char *name;
		const char *meant = boot_line_meant(&config->lines[i], &name);

		if (meant && !strcmp(name, meant) &&
		    config_txt_value(&config->lines[i], "dtoverlay"))
			well &= boot_check_overlay(&config->lines[i], name);
		free(name);
	}
	return well;
}

/* Whether a value is a small number, a switch or a chip, and so tells nothing about the user */
static bool boot_is_public(const char *key, const char *value)
{
	char *end;

	strtol(value, &end, 0);
	return (!*end && end - value <= 4) || !strcmp(value, "on") || !strcmp(value, "off") ||
	       !strcmp(key, "part") || !strcmp(key, "expander");
}

/* Of other overlays only the names are printed. A label may hold anything, so it ends a line. */
void boot_report(void)
{
	const struct config_txt *config = firmware_config();
	bool ours = false;

	for (int i = 0; i < config->count; i++) {
		const struct config_txt_line *line = &config->lines[i];
		const char *overlay = config_txt_value(line, "dtoverlay");
		const char *list = overlay ?: config_txt_value(line, "dtparam");
		char *copy, *rest, *text, *name;

		if (!list)
			continue;
		if (overlay) {
			ours = boot_line_meant(line, &name);
			free(name);
		}

		copy = must(strndup(list, strcspn(list, " \t#")));
		rest = copy;
		text = overlay ? format_text("dtoverlay=%s", strsep(&rest, ",:")) :
				 format_text("dtparam");
		for (char before = overlay ? ',' : '='; rest && (ours || !overlay); before = ',') {
			char *value = strsep(&rest, ","), *key = strsep(&value, "=");
			bool label = boot_distance(key, "label") <= TYPO;

			append_text(&text, "%c%s", before, key);
			if (value)
				append_text(&text, "=%s",
					    !label && boot_is_public(key, value) ? value : "...");
			if (label)
				break;
		}
		print_line("  %s", text);
		free(text);
		free(copy);
	}
}
