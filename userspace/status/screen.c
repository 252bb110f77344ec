// SPDX-License-Identifier: GPL-2.0-only
/*
 * Put the pages on the rows of the display, and work out how long they stay.
 */
#include <stdlib.h>

#include "lib/display.h"
#include "lib/escapes.h"
#include "lib/memory.h"
#include "status/config.h"
#include "status/own-pages.h"
#include "status/pages.h"
#include "status/screen.h"
#include "status/slides.h"
#include "status/status.h"

/* How often to ask whether the machine has finished booting */
#define BOOT_MS		1000

struct list {
	int count;
	struct config_page pages[PAGE_OWN + CONFIG_MAX_PAGES];
};

/* By default all built-in pages, and then the user's own */
static void screen_list(const struct config *config, bool by_default, struct list *list)
{
	struct config_pages named = config->shown;

	list->count = 0;
	if (by_default || !named.count) {
		for (enum page_kind kind = 0; kind < PAGE_OWN; kind++)
			list->pages[list->count++] = (struct config_page) { .kind = kind };
		own_pages_list(&named);
	}
	for (int i = 0; i < named.count; i++)
		list->pages[list->count++] = named.pages[i];
}

bool screen_find_address(const struct config *config, bool booting, struct turn *turn)
{
	struct list list;

	screen_list(config, false, &list);
	for (int page = 0; page < list.count; page++) {
		if (list.pages[page].kind == PAGE_IP) {
			*turn = (struct turn) { .page = booting ? 1 : page };
			return true;
		}
	}
	return false;
}

/* Put a slide of a page on a row; its last, if it has too few. Return how many it has. */
static int screen_add(struct screen *screen, const struct display *display, int row,
		      struct slides *slides, int slide, int ms)
{
	int count = slides->count, index = slide < count ? slide : count - 1;

	append_text(&screen->text, DISPLAY_GOTO "%s" ESCAPE_STEADY, 0, row, slides->texts[index]);
	if (ms < slides->least_ms[index])
		ms = slides->least_ms[index];
	if (ms > slides->most_ms[index] && slides->most_ms[index])
		ms = slides->most_ms[index];
	ms += display_measure(display, slides->texts[index]).scroll_ms;

	if ((index == slide || !screen->ms) && ms > screen->ms)
		screen->ms = ms;
	slides_free(slides);

	return count;
}

static struct screen screen_fill(const struct display *display, const struct config *config,
				 const struct list *list, struct turn turn)
{
	int rows = 0, most_slides = 0, taken;
	struct screen screen = { 0 };
	bool sampled = false;

	for (taken = 0; taken < list->count && rows < display->rows; taken++) {
		const struct config_page *page = &list->pages[(turn.page + taken) % list->count];
		struct slides slides = { 0 };
		int count;

		/* A page that has a row to itself for good needs no name. */
		pages_make(display, config, page, list->count > display->rows, &slides);
		sampled |= pages_are_sampled(page);
		if (!slides.count)
			continue;

		count = screen_add(&screen, display, rows++, &slides, turn.slide,
				   config_page_ms(config, page));
		most_slides = count > most_slides ? count : most_slides;
		if (page->kind == PAGE_CLOCK)
			screen.clock_period = pages_clock_period(config);
	}

	if (turn.slide + 1 < most_slides)
		screen.next = (struct turn) { turn.page, turn.slide + 1 };
	else
		screen.next.page = (turn.page + taken) % list->count;
	if (taken == list->count && most_slides == 1 && !sampled)
		screen.ms = -1;

	return screen;
}

/* "Booting" takes turns with the address or, on several rows, stands above it. */
static struct screen screen_booting(const struct display *display, const struct config *config,
				    struct turn turn)
{
	const struct config_page ip = { .kind = PAGE_IP };
	char *address = address_find();
	struct screen screen = { 0 };
	struct slides slides = { 0 };
	struct turn unused;
	bool has_address = address && screen_find_address(config, true, &unused);
	bool shows_address = has_address && (turn.page || display->rows > 1);

	if (!shows_address || display->rows > 1) {
		char *word = PAGES_CHOOSE(display, format_text("Booting"), format_text("Boot"));

		slides_add(&slides, word, 0, 0);
		screen_add(&screen, display, 0, &slides, 0, BOOT_MS);
		screen.next.page = has_address;
	}
	if (shows_address) {
		pages_make(display, config, &ip, true, &slides);
		if (turn.slide + 1 < screen_add(&screen, display, display->rows > 1, &slides,
					       turn.slide, config_page_ms(config, &ip)))
			screen.next = (struct turn) { 1, turn.slide + 1 };
	}
	free(address);

	return screen;
}

struct screen screen_make(const struct display *display, const struct config *config,
			  struct turn turn, bool booting)
{
	struct screen screen = { 0 };
	struct list list;
	char *rows;

	if (booting)
		screen = screen_booting(display, config, turn);

	/* If none of the named pages has anything, the default ones keep the display lit. */
	for (int by_default = 0; !screen.text && by_default < 2; by_default++) {
		screen_list(config, by_default, &list);
		screen = screen_fill(display, config, &list, turn);
	}

	rows = screen.text;
	screen.text = format_text("\f%s\n", rows ?: "");
	free(rows);

	return screen;
}
