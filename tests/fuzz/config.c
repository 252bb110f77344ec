// SPDX-License-Identifier: GPL-2.0-only
/*
 * Fuzz the reader of the status display's settings. Saved settings go through the
 * same reader of KEY = VALUE lines. Whatever the mistakes, the result must be usable.
 */
#include <assert.h>
#include <string.h>

#include "status/config.h"

#define DAY	(24 * 60)

int LLVMFuzzerTestOneInput(const unsigned char *data, size_t size)
{
	struct config config;

	config_parse("status.conf", (char *)data, size, &config);

	assert(config.shown.count <= CONFIG_MAX_PAGES && config.hold_ms >= CONFIG_FOR_EVER);
	for (int i = 0; i < config.shown.count; i++) {
		assert(!strchr(config.shown.pages[i].name, '/'));
		assert(config_for_page(&config.ms, config.shown.pages[i].name) > 0);
		assert(config_for_page(&config.max_age, config.shown.pages[i].name) >= 0);
	}
	assert(config.night_from < DAY && config.night_to <= DAY);
	assert(!strchr(config.last_word, '\033') && !strchr(config.clock_format, '\033'));

	return 0;
}
