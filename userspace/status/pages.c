// SPDX-License-Identifier: GPL-2.0-only
/*
 * The pages of the status display, each in several widths.
 */
#include <stdlib.h>
#include <string.h>
#include <sys/statvfs.h>
#include <sys/utsname.h>
#include <time.h>

#include "lib/clock.h"
#include "lib/display.h"
#include "lib/escapes.h"
#include "lib/file.h"
#include "lib/memory.h"
#include "lib/utf8.h"
#include "status/config.h"
#include "status/own-pages.h"
#include "status/pages.h"
#include "status/slides.h"
#include "status/status.h"

/* On fewer cells than this, a name and a value do not fit side by side. */
#define NARROW		8
#define NAME_MS		1000
/* The time to write down a piece of an address, and the pause between two that look alike */
#define COPY_MS		2000
#define GAP_MS		200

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

static char *pages_hostname(void)
{
	struct utsname system;

	if (uname(&system))
		return NULL;
	system.nodename[strcspn(system.nodename, ".")] = '\0';
	return utf8_make_inert(format_text("%s", system.nodename));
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
static void pages_ip(const struct display *display, struct slides *slides)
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

static char *pages_time(const char *format, time_t when)
{
	struct tm local = local_time(when);
	char text[CONFIG_MAX_WORD];

	if (!strftime(text, sizeof(text), format, &local))
		*text = '\0';
	return utf8_make_inert(must(strdup(text)));
}

int pages_clock_period(const struct config *config)
{
	char *first = pages_time(config->clock_format, 60);
	char *second = pages_time(config->clock_format, 61);
	int period = strcmp(first, second) ? 1 : 60;

	free(second);
	free(first);
	return period;
}

static char *pages_clock(const struct display *display, const struct config *config)
{
	time_t now = now_seconds();

	if (*config->clock_format)
		return pages_time(config->clock_format, now);
	return PAGES_CHOOSE(display, pages_time("%a %d %b %H:%M", now), pages_time("%a %H:%M", now),
			    pages_time("%H:%M", now), pages_time("%H%M", now));
}

static char *pages_temperature(const struct display *display)
{
	char *value = file_value("/sys/class/thermal/thermal_zone0", "temp");
	double degrees = value ? atoi(value) / 1000.0 : 0;

	if (!value)
		return NULL;

	free(value);
	return PAGES_CHOOSE(display, format_text("CPU %.0f°C", degrees),
			    format_text("%.0f°C", degrees), format_text("%.0fC", degrees));
}

static char *pages_load(const struct display *display)
{
	double load;

	if (getloadavg(&load, 1) < 1)
		return NULL;
	return PAGES_CHOOSE(display, format_text("Load %.2f", load), format_text("Load %.1f", load),
			    format_text("Load %.0f", load), format_text("%.2f", load),
			    format_text("%.1f", load), format_text("%.0f", load));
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

static char *pages_memory(const struct display *display)
{
	char *meminfo = file_value("/proc", "meminfo");
	double available = meminfo_field(meminfo, "MemAvailable:");
	double total = meminfo_field(meminfo, "MemTotal:");

	free(meminfo);
	return pages_share(display, "Mem", total - available, available);
}

static char *pages_disk(const struct display *display)
{
	struct statvfs root;

	if (statvfs("/", &root))
		return NULL;
	return pages_share(display, "Disk", (double)(root.f_blocks - root.f_bfree),
			   (double)root.f_bavail);
}

static char *pages_system(const struct display *display)
{
	char *failed = systemd_failed_units(), *text = NULL;

	if (failed && *failed)
		text = format_text(ESCAPE_FLASH "%s", utf8_make_inert(failed));
	else if (failed)
		text = PAGES_CHOOSE(display, format_text("System OK"), format_text("Sys OK"),
				    format_text("OK"));
	free(failed);

	return text;
}

static char *pages_value(const struct display *display, const struct config *config,
			 enum page_kind kind)
{
	switch (kind) {
	case PAGE_HOSTNAME:
		return pages_hostname();
	case PAGE_CLOCK:
		return pages_clock(display, config);
	case PAGE_TEMPERATURE:
		return pages_temperature(display);
	case PAGE_LOAD:
		return pages_load(display);
	case PAGE_MEMORY:
		return pages_memory(display);
	case PAGE_DISK:
		return pages_disk(display);
	default:
		return pages_system(display);
	}
}

bool pages_are_sampled(const struct config_page *page)
{
	return page->kind >= PAGE_TEMPERATURE && page->kind <= PAGE_SYSTEM;
}

void pages_make(const struct display *display, const struct config *config,
		const struct config_page *page, bool named, struct slides *slides)
{
	static const char * const names[PAGE_OWN] = {
		"Host", "IP", "Time", "CPU", "Load", "Mem", "Disk", "Sys",
	};
	char *value;

	if (page->kind == PAGE_OWN) {
		own_pages_read(page->name, slides);
		return;
	}

	value = page->kind == PAGE_IP ? NULL : pages_value(display, config, page->kind);
	if (named && display->columns < NARROW && (value || page->kind == PAGE_IP))
		slides_add(slides, format_text("%s", names[page->kind]), 0, NAME_MS);

	if (page->kind == PAGE_IP)
		pages_ip(display, slides);
	else
		slides_add(slides, value, 0, 0);
}
