// SPDX-License-Identifier: GPL-2.0-only
/*
 * What systemd says about the machine, over the system bus.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <systemd/sd-bus.h>

#include "lib/memory.h"
#include "status/status.h"

#define MANAGER	"org.freedesktop.systemd1", "/org/freedesktop/systemd1", \
		"org.freedesktop.systemd1.Manager"

#define TIMEOUT_US	2000000
#define MAX_NAMES	500

/* The bus may come later than this program, or go away in between. */
static sd_bus *systemd_bus(void)
{
	static sd_bus *bus;

	/* Unasked messages would otherwise pile up. */
	while (bus && sd_bus_process(bus, NULL) > 0)
		;
	if (bus && sd_bus_is_open(bus) <= 0)
		bus = sd_bus_close_unref(bus);
	if (!bus && sd_bus_open_system(&bus) >= 0)
		sd_bus_set_method_call_timeout(bus, TIMEOUT_US);
	return bus;
}

char *systemd_state(void)
{
	sd_bus *bus = systemd_bus();
	char *state = NULL;

	if (bus)
		sd_bus_get_property_string(bus, MANAGER, "SystemState", NULL, &state);
	return state;
}

char *systemd_failed_units(void)
{
	sd_bus *bus = systemd_bus();
	sd_bus_message *reply = NULL;
	const char *name;
	char *names = NULL;
	size_t size;
	FILE *out;

	if (!bus || sd_bus_call_method(bus, MANAGER, "ListUnitsFiltered", NULL, &reply,
				       "as", 1, "failed") < 0)
		return NULL;

	out = must(open_memstream(&names, &size));
	sd_bus_message_enter_container(reply, 'a', "(ssssssouso)");
	while (ftell(out) < MAX_NAMES &&
	       sd_bus_message_read(reply, "(ssssssouso)", &name, NULL, NULL, NULL, NULL, NULL, NULL,
				   NULL, NULL, NULL) > 0) {
		const char *suffix = strrchr(name, '.');
		size_t length = suffix && !strcmp(suffix, ".service") ? (size_t)(suffix - name) :
									strlen(name);

		fprintf(out, "%s%.*s", ftell(out) ? " " : "", (int)length, name);
	}
	fclose(out);
	sd_bus_message_unref(reply);

	return names;
}
