// SPDX-License-Identifier: GPL-2.0-only
/*
 * The mistakes in config.txt, over each of which the firmware passes in silence. A line is
 * read for what it was meant to say, that becomes a board, and the board is checked and
 * compared with what is running.
 */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "lib/file.h"
#include "lib/report.h"
#include "lib/spelling.h"
#include "lib/value.h"
#include "setup/board/overlay.h"
#include "setup/board/stock.h"
#include "setup/displays/installed.h"
#include "setup/displays/overlays.h"
#include "setup/doctor/entries.h"
#include "setup/doctor/intent.h"
#include "setup/doctor/parameters.h"
#include "setup/firmware/firmware.h"
#include "setup/fit/fit.h"

/* A filter by serial number or by monitor is private. */
static const char *entries_section(const struct config_entry *entry)
{
	return strncmp(entry->section, "[0x", 3) && strncmp(entry->section, "[EDID", 5) ?
	       entry->section : "a filter";
}

/* Return true if the firmware reads a line as it was meant. */
static bool entries_check_form(const struct config_entry *entry, const struct intent *intent)
{
	bool well = true;

	if (intent->fault) {
		char *right = intent_line(intent);

		well = intent_mistake(entry, "%s.", intent->fault);
		print_line("  %s: %s", intent->guessed ? "The nearest is" : "Write", right);
		free(right);
	}

	for (const struct config_entry *each = entry; each;
	     each = config_txt_more(firmware_config(), each)) {
		if (each->length > CONFIG_TXT_MAX_LINE) {
			well = intent_mistake(each,
					      "the firmware reads only %d of its %zu characters.",
					    CONFIG_TXT_MAX_LINE, each->length);
			print_line("  Move the last parameters to a dtparam= line below it.");
		}
	}
	return well;
}

/* Return true unless another line has parameters of an overlay that never reach it. */
static bool entries_check_strays(const struct config_entry *ours, const char *overlay)
{
	const struct config_txt *config = firmware_config();
	const char *above = "";
	bool well = true;

	for_each_entry(entry, config) {
		const char *list = entry->parameters;

		if (*entry->text == '#' || !config_txt_may_apply(entry))
			continue;
		if (entry->overlay) {
			above = entry->overlay;
			continue;
		}
		if (list && overlays_base_has(list))
			continue;
		if (list && *above &&
		    (!firmware_load(above) || overlays_count_parameters(above, list)))
			continue;

		list = entry->text;
		if (value_after(list, "dtpar")) {
			list += strcspn(list, "= \t");
			list += strspn(list, "= \t");
		}
		if (overlays_count_parameters(overlay, list))
			well = intent_mistake(entry,
					      "this does not reach %s; add it to line %d, after a comma.",
					    overlay, ours->number);
	}
	return well;
}

static bool entries_check_file(const struct config_entry *entry, const char *overlay)
{
	const char *name = value_after(overlay, INSTALLED_PREFIX);

	if (firmware_load(overlay))
		return true;
	if (errno && errno != ENOENT) {
		const char *why = strerror(errno);

		return intent_mistake(entry, "cannot read %s: %s.", firmware_overlay(overlay), why);
	}

	intent_mistake(entry, "%s is missing or damaged.", firmware_overlay(overlay));
	if (!name)
		print_line("  Install hdsp again; that puts the overlays in the right place.");
	else if (installed_board(name))
		print_line("  Type: sudo hdspctl setup %s", installed_file(name));
	else
		print_line("  Take the line out, or install that board with sudo hdspctl setup.");
	return false;
}

/* Whether the overlay that the firmware finds is the one that a board's file gives */
static bool entries_is_installed(const char *overlay, const struct board *board)
{
	struct overlay made = overlay_make(board);
	size_t size;
	char *blob = file_read(firmware_overlay(overlay), made.size, &size);
	bool same = blob && size == made.size && !memcmp(blob, made.blob, size);

	free(blob);
	overlay_free(&made);
	return same;
}

/* Return what an installed board's file says today, with the number that it keeps; or NULL. */
static const struct board *entries_board_file(const struct known_display *display)
{
	struct board *board = installed_board(display->installed);

	if (board && !setting_is_given(&board->display_number))
		board->display_number = display->planned->display_number;
	return board;
}

/* Return true if the display of a sound line is running as that says. */
static bool entries_check_running(const struct known_display *display)
{
	const struct config_entry *entry = display->entry;
	const struct board *board = display->planned;
	bool is_ours = display->installed || stock_named(entry->overlay);

	if (display->installed)
		board = entries_board_file(display);
	if (!board)
		return intent_mistake(entry, "its board file cannot be used; type: hdspctl board %s",
				      installed_file(display->installed));

	/* A line under a section may be for another Pi, so its display need not be running. */
	if (entry->section || displays_runs_as(display, board) || (!is_ours && display->running))
		return true;

	if (display->installed && !entries_is_installed(entry->overlay, board)) {
		intent_mistake(entry, "%s has changed since it was installed.", board->name);
		print_line("  Type: sudo hdspctl setup %s", board->name);
		return false;
	}

	if (is_ours && !fit_check(board, display, "sudo reboot"))
		return intent_mistake(entry, "so its display cannot work.");

	if (display->running)
		intent_mistake(entry,
			       "%s is running, but not as this line says; it is read only at boot.",
			       display->running->name);
	else if (is_ours)
		intent_mistake(entry, "the line is right, but is read only at boot.");
	else
		intent_mistake(entry, "the line is read only at boot.");
	print_line("  Type: sudo reboot");
	print_line("  If you have, sudo vclog --msg shows why it was refused.");
	return false;
}

/* Check a line that is meant to load a display here. */
static bool entries_check_one(const struct config_entry *entry, const struct intent *intent)
{
	bool well = entries_check_form(entry, intent);

	if (!entries_check_file(entry, intent->overlay) || !parameters_check(entry, intent))
		well = false;
	if (!entries_check_strays(entry, intent->overlay))
		well = false;

	for_each_display(each)
		if (well && each->entry == entry)
			well = entries_check_running(each);
	return well;
}

/* Whether a line was meant to load an overlay. entries_check() says what else is wrong with it. */
static bool entries_means(const struct config_entry *entry, const char *overlay)
{
	struct intent intent;
	bool meant;

	if (!intent_read(entry, &intent))
		return false;

	meant = !strcasecmp(intent.overlay, overlay) && (*entry->text != '#' || intent.runs_on);
	intent_free(&intent);
	return meant;
}

/* Return true if each installed board has its line. */
static bool entries_check_installed(void)
{
	const struct config_txt *config = firmware_config();
	bool well = true;

	for (char **name = installed_names(); *name && firmware_folder(); name++) {
		char *overlay = format_text(INSTALLED_PREFIX "%s", *name);
		bool named = false;

		for (int i = 0; i < config->count; i++)
			named |= entries_means(&config->entries[i], overlay);
		if (!named) {
			print_line("The board '%s' has lost its line in config.txt.", *name);
			print_line("  Type: sudo hdspctl setup %s", installed_file(*name));
			well = false;
		}
		free(overlay);
	}
	return well;
}

/* With @idle, also report the lines that are switched off. Return true if nothing is wrong. */
static bool entries_check(bool idle)
{
	const struct config_txt *config = firmware_config();
	struct intent intent;
	bool well;

	if (config->fault) {
		print_line("config.txt is not checked: %s.", config->fault);
		return false;
	}

	well = entries_check_installed();
	if (config->garbled) {
		print_line("%s has NUL bytes, as when it is saved as UTF-16.", config->garbled);
		print_line("  The firmware reads only plain text: save it as ASCII or UTF-8.");
		well = false;
	}

	for_each_entry(entry, config) {
		bool comment;

		if (!intent_read(entry, &intent))
			continue;

		comment = *entry->text == '#' && !intent.runs_on;
		if (!comment && config_txt_may_apply(entry) && !entries_check_one(entry, &intent))
			well = false;
		if (idle && comment)
			well = intent_mistake(entry, "the line is a comment; remove its #.");
		else if (idle && entry->section && entry->unsure)
			well = intent_mistake(entry,
					      "it is under %s, which may not apply here; put [all] above it.",
					    entries_section(entry));
		else if (idle && entry->section)
			well = intent_mistake(entry,
					      "it is under %s, which does not apply here; put [all] above it.",
					    entries_section(entry));
		intent_free(&intent);
	}
	return well;
}

bool entries_check_all(void)
{
	return entries_check(false);
}

/* Return true if a file that the firmware does not read has such a line. */
static bool entries_in_other_file(const char *path, const char *cure)
{
	struct config_txt other = { 0 };
	struct intent intent;

	firmware_read(&other, path);
	for (int i = 0; i < other.count; i++) {
		if (*other.entries[i].text != '#' && intent_read(&other.entries[i], &intent)) {
			intent_mistake(&other.entries[i], "the firmware has not seen this line.");
			print_line("  %s", cure);
			return true;
		}
	}
	return false;
}

/* Whether the firmware surely reads a line for a display. Any others are then meant to be off. */
static bool entries_has_active_line(void)
{
	const struct config_txt *config = firmware_config();
	struct intent intent;

	for_each_entry(entry, config) {
		if (*entry->text != '#' && !entry->section && intent_read(entry, &intent)) {
			intent_free(&intent);
			return true;
		}
	}
	return false;
}

void entries_explain_absence(void)
{
	if (!entries_check(!entries_has_active_line()) ||
	    entries_in_other_file(FIRMWARE_CUSTOM, "Type: sudo dpkg-reconfigure raspi-firmware") ||
	    (firmware_folder() && strcmp(firmware_folder(), "/boot") != 0 &&
	     entries_in_other_file("/boot/config.txt", "Move it to /boot/firmware/config.txt.")))
		return;

	print_line("  Type: sudo hdspctl setup");
	print_line("  Or add a line such as dtoverlay=hdsp-gpio to %s, and reboot.",
		   firmware_own_file());
}

/* Whether a value is a small number, a switch or a chip, and so tells nothing about the user */
static bool entries_is_public(const char *key, const char *value)
{
	char *end;

	strtol(value, &end, 0);
	return (!*end && end - value <= 4) || !strcmp(value, "on") || !strcmp(value, "off") ||
	       !strcmp(key, "part") || !strcmp(key, "expander");
}

/* A label may hold anything, so it ends the list. */
static void entries_report_parameters(char **text, const char *list, char separator)
{
	char *words = must(strndup(list, strcspn(list, " \t#")));
	struct parameter each = { .rest = words };

	for (; config_txt_parameter(&each); separator = ',') {
		bool label = spelling_distance(each.name, "label") <= 2;

		append_text(text, "%c%s", separator, each.name);
		if (label) {
			append_text(text, "=...");
			break;
		}
		if (strchr(each.text, '='))
			append_text(text, "=%s",
				    entries_is_public(each.name, each.value) ? each.value : "...");
	}
	free(words);
}

/* Of other overlays only the names are printed. */
void entries_report(void)
{
	const struct config_txt *config = firmware_config();
	struct intent intent;

	for_each_entry(entry, config) {
		char *text = NULL;

		if (!entry->parameters || !config_txt_may_apply(entry))
			continue;

		if (!entry->overlay) {
			append_text(&text, "dtparam");
			entries_report_parameters(&text, entry->parameters, '=');
		} else {
			append_text(&text, "dtoverlay=%s", entry->overlay);
		}
		if (entry->overlay && intent_read(entry, &intent)) {
			entries_report_parameters(&text, entry->parameters, ',');
			intent_free(&intent);
		}
		print_line("  %s", text);
		free(text);
	}
}
