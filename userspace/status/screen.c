// SPDX-License-Identifier: GPL-2.0-only
/*
 * Put the pages on the rows of the display, and work out how long they stay.
 */
#include <stdlib.h>

#include "lib/clock.h"
#include "lib/display.h"
#include "lib/memory.h"
#include "status/config.h"
#include "status/own-pages.h"
#include "status/pages.h"
#include "status/screen.h"
#include "status/slides.h"
#include "status/status.h"

/* How often to ask whether the machine has finished booting */
#define BOOT_MS		1000

/*
 * Return the name of the page at a place of the round, or NULL past its end. By default,
 * the round is all built-in pages and then the user's own, for which @builtin is NULL.
 */
static const char *screen_page(const struct config *config, bool by_default, int place,
			       const struct builtin_page **builtin)
{
	const struct config_pages *named = &config->shown;
	const char *name;

	if (by_default || !named->count) {
		for (*builtin = builtin_pages; (*builtin)->name; ++*builtin)
			if (!(*builtin)->optional && !place--)
				return (*builtin)->name;
		named = own_pages_found();
	}
	if (place >= named->count)
		return NULL;

	name = named->pages[place].name;
	if (named != &config->shown)
		*builtin = NULL;
	else if (own_pages_has(name))
		*builtin = pages_find(name);
	else
		*builtin = pages_find_any(name);
	return name;
}

bool screen_find_address(const struct config *config, bool booting, struct turn *turn)
{
	const struct builtin_page *builtin;

	for (int place = 0; screen_page(config, false, place, &builtin); place++) {
		if (builtin == pages_find(PAGES_ADDRESS)) {
			*turn = (struct turn) { .page = booting ? 1 : place };
			return true;
		}
	}
	return false;
}

/* Put a slide of a page on the next row; its last, if it has too few. Return how many it has. */
static int screen_add(struct screen *screen, const struct display *display, struct slides *slides,
		      int slide, int ms)
{
	int count = slides->count, index = slide < count ? slide : count - 1;

	append_text(&screen->text, "%s\n", slides->texts[index]);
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
				 int rows, bool by_default, struct turn turn)
{
	int pages = 1, filled = 0, most_slides = 0, taken;
	const struct builtin_page *builtin;
	struct screen screen = { .turn = turn };
	bool sampled = false;

	while (screen_page(config, by_default, pages, &builtin))
		pages++;

	for (taken = 0; taken < pages && filled < rows; taken++) {
		int place = (turn.page + taken) % pages, count;
		const char *name = screen_page(config, by_default, place, &builtin);
		struct slides slides = { 0 };

		/* A page that has a row to itself for good needs no title. */
		if (builtin)
			pages_make(display, config, builtin, pages > rows, &slides);
		else
			own_pages_make(config, name, &slides);
		sampled |= builtin && builtin->sampled;
		screen.expires = sooner(screen.expires, slides.expires);
		if (!slides.count)
			continue;

		count = screen_add(&screen, display, &slides, turn.slide,
				   config_for_page(&config->ms, name));
		filled++;
		most_slides = count > most_slides ? count : most_slides;
	}

	screen.next_page = (turn.page + taken) % pages;
	if (turn.slide + 1 < most_slides)
		screen.next = (struct turn) { turn.page, turn.slide + 1 };
	else
		screen.next.page = screen.next_page;
	if (taken == pages && most_slides == 1 && !sampled)
		screen.ms = -1;

	return screen;
}

/* "Booting" takes turns with the address or, on several rows, stands above it. */
static struct screen screen_booting(const struct display *display, const struct config *config,
				    int rows, struct turn turn)
{
	int address_ms = config_for_page(&config->ms, PAGES_ADDRESS);
	char *address = address_find();
	struct screen screen = { .turn = turn };
	struct slides slides = { 0 };
	struct turn unused;
	bool has_address = address && screen_find_address(config, true, &unused);
	bool shows_address = has_address && (turn.page || rows > 1);

	if (!shows_address || rows > 1) {
		char *word = PAGES_CHOOSE(display, format_text("Booting"), format_text("Boot"));

		slides_add(&slides, word, 0, 0);
		screen_add(&screen, display, &slides, 0, BOOT_MS);
		screen.next.page = has_address;
		screen.next_page = has_address;
	}
	if (shows_address) {
		pages_make(display, config, pages_find(PAGES_ADDRESS), true, &slides);
		if (turn.slide + 1 < screen_add(&screen, display, &slides, turn.slide, address_ms))
			screen.next = (struct turn) { 1, turn.slide + 1 };
	}
	free(address);

	return screen;
}

static struct screen screen_pages(const struct display *display, const struct config *config,
				  int rows, struct turn turn)
{
	struct screen screen = screen_fill(display, config, rows, false, turn);

	/* If none of the named pages has anything, the default ones keep the display lit. */
	if (!screen.text)
		screen = screen_fill(display, config, rows, true, turn);
	return screen;
}

struct screen screen_make(const struct display *display, const struct config *config, int rows,
			  struct turn turn, bool booting)
{
	struct screen screen;

	if (booting)
		return screen_booting(display, config, rows, turn);

	/* Pages that are all in view stand in their order, whichever turn they had reached. */
	screen = screen_pages(display, config, rows, turn);
	if (rows > 1 && turn.page && screen.next_page == turn.page) {
		free(screen.text);
		turn.page = 0;
		screen = screen_pages(display, config, rows, turn);
	}
	return screen;
}
