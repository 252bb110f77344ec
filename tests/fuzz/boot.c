// SPDX-License-Identifier: GPL-2.0-only
/*
 * Fuzz the reader of the Raspberry Pi's config.txt.
 */
#include <assert.h>
#include <stdlib.h>
#include <string.h>

#include "setup/machine/config-txt.h"

int LLVMFuzzerTestOneInput(const unsigned char *data, size_t size)
{
	struct config_txt config = { .model = "Raspberry Pi 4 Model B Rev 1.4" };
	char *text = strndup((const char *)data, size);

	config_txt_parse(&config, "config.txt", text);
	for (int i = 0; i < config.count; i++) {
		const struct config_txt_line *line = &config.lines[i];

		assert(*line->text && strlen(line->text) <= line->length);
		assert(!config_txt_value(line, "dtoverlay") || !line->section || line->unsure);
	}
	free(config.lines);
	free(text);

	return 0;
}
