// SPDX-License-Identifier: GPL-2.0-only
/*
 * The built-in pages of the status display, each in several widths.
 */
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/statvfs.h>
#include <sys/utsname.h>
#include <time.h>
#include <wchar.h>

#include "lib/clock.h"
#include "lib/display.h"
#include "lib/escapes.h"
#include "lib/file.h"
#include "lib/memory.h"
#include "lib/utf8.h"
#include "status/config.h"
#include "status/pages.h"
#include "status/slides.h"
#include "status/status.h"

/* On fewer cells than this, a title and a value do not fit side by side. */
#define NARROW		8
#define TITLE_MS	1000
/* The time to write down a piece of an address, and the pause between two that look alike */
#define COPY_MS		2000
#define GAP_MS		200
/* The driver shows or spells the Latin, Greek and Cyrillic letters, which come before this. */
#define PAST_CYRILLIC	0x530

char *pages_choose(const struct display *display, char **choices)
{
	char *chosen = NULL;

	for (; *choices; choices++) {
		if (!chosen &&
		    (!choices[1] || display_measure(display, *choices).cells <= display->columns))
			chosen = *choices;
		else
			free(*choices);
	}
	return chosen;
}

static void pages_hostname(const struct display *display, const struct config *config,
			   struct slides *slides)
{
	struct utsname system;

	uname(&system);
	system.nodename[strcspn(system.nodename, ".")] = '\0';
	slides_add(slides, utf8_make_inert(format_text("%s", system.nodename)), 0, 0);
}

/* How much of an address fits: whole groups of digits, with the dot that follows them */
static int pages_address_fits(const char *address, int columns)
{
	if (strlen(address) <= (size_t)columns)
		return (int)strlen(address);

	for (int length = columns; length; length--)
		if (strchr(".:", address[length - 1]) || address[length] == ':')
			return length;
	return columns;
}

/* An address that scrolled past could not be copied, so it rests in slides. */
static void pages_ip(const struct display *display, const struct config *config,
		     struct slides *slides)
{
	char *address = address_find();
	const char *last = "";

	if (!address)
		slides_add(slides, PAGES_CHOOSE(display, format_text("No IP"), format_text("none")),
			   0, 0);

	for (const char *rest = address; rest && *rest;) {
		int length = pages_address_fits(rest, display->columns);

		if (rest - length == last && !strncmp(last, rest, length))
			slides_add(slides, format_text(" "), 0, GAP_MS);
		slides_add(slides, format_text("%.*s", length, rest),
			   rest > address || rest[length] ? COPY_MS : 0, 0);
		last = rest;
		rest += length;
	}
	free(address);
}

/* Wide characters do not depend on the locale's encoding, which may not be UTF-8. */
static char *pages_time(const char *format, time_t when)
{
	wchar_t wide[CONFIG_MAX_NAME] = { 0 }, text[CONFIG_MAX_WORD];
	char bytes[4 * CONFIG_MAX_WORD], *end = bytes;
	struct tm local = local_time(when);
	size_t length;

	for (wchar_t *c = wide; *format; c++)
		*c = (wchar_t)utf8_next(&format);
	length = wcsftime(text, ARRAY_SIZE(text), wide, &local);
	for (size_t i = 0; i < length; i++)
		end = utf8_put(end, (unsigned int)text[i]);
	*end = '\0';

	return utf8_make_inert(copy_text(bytes));
}

void pages_use_locale(void)
{
	bool legible = true;
	char *names;

	setlocale(LC_TIME, "");
	names = pages_time("%a%b", 0);
	for (const char *next = names; *next;)
		legible &= utf8_next(&next) < PAST_CYRILLIC;
	free(names);

	if (!legible)
		setlocale(LC_TIME, "C");
}

/* Return when the text of a format can next change. */
static time_t pages_next_tick(const char *format, time_t now)
{
	char *first = pages_time(format, 60), *second = pages_time(format, 61);
	int period = strcmp(first, second) ? 1 : 60;

	free(second);
	free(first);
	return now - now % period + period;
}

/* This frees @text. */
static char *pages_flash_colons(char *text)
{
	char *flashing = copy_text("");

	for (const char *next = text; *next; next++) {
		if (*next == ':')
			append_text(&flashing, ESCAPE_FLASH ":" ESCAPE_STEADY);
		else
			append_text(&flashing, "%c", *next);
	}
	free(text);
	return flashing;
}

static void pages_clock(const struct display *display, const struct config *config,
			struct slides *slides)
{
	time_t now = now_seconds();
	char *text;

	if (!clock_is_set())
		text = PAGES_CHOOSE(display, format_text("--:--"), format_text("----"));
	else if (*config->clock_format)
		text = pages_time(config->clock_format, now);
	else
		text = PAGES_CHOOSE(display, pages_time("%a %d %b %H:%M", now),
				    pages_time("%a %H:%M", now), pages_time("%H:%M", now),
				    pages_time("%H%M", now));
	if (config->clock_flash)
		text = pages_flash_colons(text);

	slides_add(slides, text, 0, 0);
	slides->expires = pages_next_tick(config->clock_format, now);
}

static void pages_date(const struct display *display, const struct config *config,
		       struct slides *slides)
{
	time_t now = now_seconds();

	if (!clock_is_set()) {
		slides_add(slides, format_text("----"), 0, 0);
	} else if (*config->date_format) {
		slides_add(slides, pages_time(config->date_format, now), 0, 0);
	} else if (display->columns < NARROW) {
		slides_add(slides, pages_time("%d", now), 0, 0);
		slides_add(slides, pages_time("%b", now), 0, 0);
	} else {
		slides_add(slides, PAGES_CHOOSE(display, pages_time("%a %d %b %Y", now),
						pages_time("%a %d %b", now),
						pages_time("%d %b", now)), 0, 0);
	}
	slides->expires = pages_next_tick(config->date_format, now);
}

static void pages_temperature(const struct display *display, const struct config *config,
			      struct slides *slides)
{
	char *value = file_value("/sys/class/thermal/thermal_zone0", "temp"), *text;
	char unit = config->fahrenheit ? 'F' : 'C';
	double degrees;

	if (!value)
		return;

	degrees = atoi(value) / 1000.0;
	if (config->fahrenheit)
		degrees = degrees * 9 / 5 + 32;
	text = PAGES_CHOOSE(display, format_text("CPU %.0f°%c", degrees, unit),
			    format_text("%.0f°%c", degrees, unit),
			    format_text("%.0f%c", degrees, unit));
	slides_add(slides, text, 0, 0);
	free(value);
}

static void pages_load(const struct display *display, const struct config *config,
		       struct slides *slides)
{
	double load;
	char *text;

	if (getloadavg(&load, 1) < 1)
		return;

	text = PAGES_CHOOSE(display, format_text("Load %.2f", load), format_text("Load %.1f", load),
			    format_text("Load %.0f", load), format_text("%.2f", load),
			    format_text("%.1f", load), format_text("%.0f", load));
	slides_add(slides, text, 0, 0);
}

static char *pages_share(const struct display *display, const char *name, double used,
			 double available)
{
	double percent = 100 * used / (used + available);

	if (!(used + available > 0))
		return NULL;
	return PAGES_CHOOSE(display, format_text("%s %.0f%%", name, percent),
			    format_text("%s%.0f%%", name, percent), format_text("%.0f%%", percent));
}

static double meminfo_field(const char *meminfo, const char *name)
{
	const char *field = meminfo ? strstr(meminfo, name) : NULL;

	return field ? strtod(field + strlen(name), NULL) : 0;
}

static void pages_memory(const struct display *display, const struct config *config,
			 struct slides *slides)
{
	char *meminfo = file_value("/proc", "meminfo");
	double available = meminfo_field(meminfo, "MemAvailable:");
	double total = meminfo_field(meminfo, "MemTotal:");

	slides_add(slides, pages_share(display, "Mem", total - available, available), 0, 0);
	free(meminfo);
}

static void pages_disk(const struct display *display, const struct config *config,
		       struct slides *slides)
{
	struct statvfs root;
	double used;

	if (statvfs("/", &root))
		return;

	used = (double)(root.f_blocks - root.f_bfree);
	slides_add(slides, pages_share(display, "Disk", used, (double)root.f_bavail), 0, 0);
}

static void pages_system(const struct display *display, const struct config *config,
			 struct slides *slides)
{
	char *failed = systemd_failed_units(), *text = NULL;

	if (failed && *failed)
		text = format_text(ESCAPE_FLASH "%s", utf8_make_inert(failed));
	else if (failed)
		text = PAGES_CHOOSE(display, format_text("System OK"), format_text("Sys OK"),
				    format_text("OK"));
	slides_add(slides, text, 0, 0);
	free(failed);
}

const struct builtin_page builtin_pages[] = {
	{ "hostname", "Host", .make = pages_hostname },
	{ PAGES_ADDRESS, "IP", .make = pages_ip },
	{ "clock", "Time", .make = pages_clock },
	{ "temperature", "CPU", pages_temperature, .sampled = true },
	{ "load", "Load", pages_load, .sampled = true },
	{ "memory", "Mem", pages_memory, .sampled = true },
	{ "disk", "Disk", pages_disk, .sampled = true },
	{ "system", "Sys", pages_system, .sampled = true },
	{ "date", "Date", pages_date, .optional = true },
	{ NULL }
};

const struct builtin_page *pages_find_any(const char *name)
{
	for (const struct builtin_page *page = builtin_pages; page->name; page++)
		if (!strcasecmp(page->name, name))
			return page;
	return NULL;
}

const struct builtin_page *pages_find(const char *name)
{
	const struct builtin_page *page = pages_find_any(name);

	return page && !page->optional ? page : NULL;
}

void pages_make(const struct display *display, const struct config *config,
		const struct builtin_page *page, bool titled, struct slides *slides)
{
	int titles = titled && display->columns < NARROW;

	if (titles)
		slides_add(slides, format_text("%s", page->title), 0, TITLE_MS);
	page->make(display, config, slides);
	if (slides->count == titles)
		slides_free(slides);
}
