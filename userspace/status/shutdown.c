// SPDX-License-Identifier: GPL-2.0-only
/*
 * The service is stopped early in a shutdown, when it is not yet safe to pull the
 * plug. So it only says that the machine is stopping. systemd-shutdown then runs
 * "status --final", which puts the last word on the displays that say so.
 */
#include <stdlib.h>
#include <string.h>

#include "lib/display.h"
#include "lib/memory.h"
#include "status/pages.h"
#include "status/status.h"

char *shutdown_text(const struct display *display)
{
	return PAGES_CHOOSE(display, format_text("Shutting down"), format_text("Stopping"),
			    format_text("Stop"));
}

void shutdown_last_word(const struct display *display, const char *last_word, const char *action)
{
	char *shown = display_get(display, "message"), *stopping = shutdown_text(display), *word;

	if (!strcmp(action, "poweroff") || !strcmp(action, "halt"))
		word = format_text("\f%s", last_word);
	else
		word = PAGES_CHOOSE(display, format_text("Reboot"), format_text("Boot"));

	shown[strcspn(shown, "\n")] = '\0';
	if (!strcmp(shown, stopping))
		display_try(display, NULL, word);
	free(word);
	free(stopping);
	free(shown);
}
