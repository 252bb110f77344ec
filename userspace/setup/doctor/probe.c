// SPDX-License-Identifier: GPL-2.0-only
/*
 * Why a node has no driver: follow the way from the module to the probe, and stop
 * where it breaks. This rests on state and error numbers, and only quotes the log.
 */
#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <libkmod.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lib/display.h"
#include "lib/file.h"
#include "lib/report.h"
#include "lib/version.h"
#include "setup/displays/bus.h"
#include "setup/doctor/probe.h"
#include "setup/firmware/firmware.h"
#include "setup/fit/clash.h"
#include "setup/tree/device.h"

/* The kernel's own error number for a probe that waits for another driver */
#define EPROBE_DEFER	517
/* The modules of this release do not tell their version. */
#define FIRST_VERSION	"0.1.0"

/* After an upgrade, the old module stays until the next reboot. */
static bool probe_check_version(struct kmod_module *module)
{
	const char *loaded = file_value("/sys/module/hdsp", "version") ?: FIRST_VERSION;
	struct kmod_list *list = NULL, *entry;
	bool current = true;

	kmod_module_get_info(module, &list);
	kmod_list_foreach(entry, list) {
		const char *installed = kmod_module_info_get_value(entry);

		if (strcmp(kmod_module_info_get_key(entry), "version") != 0 ||
		    !strcmp(installed, loaded))
			continue;

		/* What follows a + names a commit, and does not tell which build is the older. */
		if (strverscmp(strndup(loaded, strcspn(loaded, "+")),
			       strndup(installed, strcspn(installed, "+"))) < 0)
			print_line("The loaded module is %s, which is older than the installed %s.",
				   loaded, installed);
		else
			print_line("The loaded module is %s, but the installed one is another build, %s.",
				   loaded, installed);
		print_line("  Type: sudo reboot");
		current = false;
	}
	kmod_module_info_free_list(list);

	return current;
}

/* A packaged kernel has a name such as 6.12.47+rpt-rpi-v8, and one of rpi-update 6.12.47-v8+. */
static void probe_missing_module(void)
{
	const char *release = file_value("/proc/sys/kernel", "osrelease") ?: "";
	char *headers = format_text("/lib/modules/%s/build", release);
	char *build = format_text("sudo dkms install hdsp/%.*s", (int)strcspn(version, "+"),
				  version);

	print_line("The module is missing for kernel %s.", release);
	if (file_exists(headers, "Makefile")) {
		print_line("  Type: %s", build);
	} else if (!fnmatch("*+", release, 0)) {
		print_line("  Its name ends in +, as that of a kernel from rpi-update does. No package of headers is named for it.");
		print_line("  If rpi-update has brought it, get back with: sudo apt install --reinstall raspi-firmware && sudo reboot");
	} else {
		print_line("  Type: sudo apt install linux-headers-%s", release);
		print_line("  Then: %s", build);
	}
	free(build);
	free(headers);
}

enum module_state probe_check_module(void)
{
	struct kmod_ctx *context = must(kmod_new(NULL, NULL));
	struct kmod_module *module = NULL;
	enum module_state state = MODULE_ABSENT;
	bool loaded;

	kmod_set_log_priority(context, 0);
	if (kmod_module_new_from_name(context, "hdsp", &module))
		die("cannot look up kernel modules");

	loaded = kmod_module_get_initstate(module) >= 0;
	if (loaded) {
		state = probe_check_version(module) ? MODULE_CURRENT : MODULE_STALE;
	} else if (kmod_module_get_path(module)) {
		print_line("The module is not loaded.");
		print_line("  Type: sudo modprobe hdsp");
	} else {
		probe_missing_module();
	}
	kmod_module_unref(module);
	kmod_unref(context);

	return state;
}

/* Return the driver's last complaint about a device, to quote it; or NULL. */
static char *probe_log(const char *device)
{
	int fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	char *prefix, *last = NULL, record[2048];
	ssize_t size;

	if (fd < 0)
		return NULL;

	/* All of our messages about a node begin as dev_err_probe() has them. */
	prefix = format_text(";hdsp %s: error ", basename(device));
	while ((size = read(fd, record, sizeof(record) - 1)) > 0 || (size < 0 && errno == EPIPE)) {
		const char *text;

		record[size > 0 ? size : 0] = '\0';
		record[strcspn(record, "\n")] = '\0';
		text = strstr(record, prefix);
		if (text) {
			free(last);
			last = format_text("error %s", text + strlen(prefix));
		}
	}
	close(fd);
	free(prefix);

	return last;
}

/* Return the error with which the last probe of a device has failed, or 0. */
static int probe_error(const char *device, const char *bus)
{
	char *folder = format_text("/sys/bus/%s/drivers/hdsp", bus);
	char *list = file_value(folder, "probe_errors");
	int error = 0;

	for (char *rest = list; rest;) {
		char *number = strsep(&rest, "\n");

		if (!strcmp(strsep(&number, " "), basename(device)) && number)
			error = atoi(number);
	}
	free(list);
	free(folder);

	return error;
}

/* Return why a probe was put off, perhaps as an empty text, or NULL if it was not. */
static char *probe_deferred(const char *device)
{
	char *list = file_value("/sys/kernel/debug", "devices_deferred"), *reason = NULL;
	char *waiting = file_value(device, "waiting_for_supplier");

	for (char *rest = list; rest && !reason;) {
		char *line = strsep(&rest, "\n");

		if (!strcmp(strsep(&line, "\t"), basename(device)))
			reason = copy_text(line ? line : "");
	}
	if (!reason && waiting && !strcmp(waiting, "1"))
		reason = copy_text("");
	free(waiting);
	free(list);

	return reason;
}

/* An I2C device is named for its bus and its address, as in 1-0020. */
static void probe_advise_expander(const char *id)
{
	print_line("  Check its supply, RESET, SDA, SCL and address pins. With i2c-tools, type:");
	print_line("  sudo modprobe i2c-dev && sudo i2cdetect -y %d", atoi(id));
}

void probe_silent_expander(const char *name, const char *device)
{
	const char *id = basename(device);

	print_line("%s: the expander at 0x%lx does not answer.", name,
		   strtol(id + strcspn(id, "-") + 1, NULL, 16));
	probe_advise_expander(id);
}

/* The driver has not asked again since, so it may well answer by now. */
static void probe_missed_expander(const char *name, const char *device, const char *driver)
{
	const char *id = basename(device);

	print_line("%s: the expander at 0x%lx did not answer at boot, or when it was last tried%s.",
		   name, strtol(id + strcspn(id, "-") + 1, NULL, 16),
		   driver ? "" : ", or its driver is missing");
	print_line("  If it is connected now, type: echo %s | sudo tee /sys/bus/i2c/%s", id,
		   driver ?: "drivers_probe");
	probe_advise_expander(id);
}

static void probe_idle_chain(const struct board *board)
{
	const struct node *chain = board->expander_node;

	print_line("%s: its shift registers, %s, have no driver.", board->name, chain->path);
	print_line("  Type: %s", device_start_command(board));
	print_line("  If that does not help, sudo dmesg | grep hdsp-chain says why.");
}

/* Return true if the cause is a controller of its lines that has no driver. */
static bool probe_controllers(const struct board *board)
{
	for_each_wire(wire, board) {
		const char *expander;

		if (!wire->controller || wire->chip)
			continue;

		expander = device_on_bus(wire->controller, "i2c");
		if (expander) {
			probe_missed_expander(board->name, expander, NULL);
		} else if (wire->controller == board->expander_node &&
			   device_of(wire->controller)) {
			probe_idle_chain(board);
		} else {
			print_line("%s: the probe is deferred until %s has a driver.", board->name,
				   wire->controller->path);
			print_line("  Enable that controller, or load its module.");
		}
		return true;
	}
	return false;
}

static void probe_unbound(const struct board *board, const char *device)
{
	const char *bus = device_bus(device), *name = board->name, *deferred;
	int error = probe_error(device, bus);

	if (probe_controllers(board))
		return;

	deferred = probe_deferred(device);
	if (deferred || error == EPROBE_DEFER) {
		if (deferred && *deferred)
			print_line("%s: the probe is deferred: %s", name, deferred);
		else
			print_line("%s: the probe is deferred.", name);
		print_line("  Check that each line, clock, PWM and supply that it names exists.");
	} else if (display_is_bus_error(error) && !strcmp(bus, "i2c")) {
		probe_missed_expander(name, device, "drivers/hdsp/bind");
	} else if (display_is_bus_error(error)) {
		print_line("%s: the controller of its lines did not answer at boot.", name);
		print_line("  If it is connected now, type: %s", device_start_command(board));
	} else if (error == EBUSY && !board->mistakes) {
		print_line("%s: a line was in use when the driver asked for it. No user is seen now.",
			   name);
		print_line("  Type: %s", device_start_command(board));
	} else if (error) {
		print_line("%s: the probe failed: %s", name, probe_log(device) ?: strerror(error));
		print_line("  Correct the overlay or its parameters, and reboot.%s",
			   geteuid() ? " sudo hdspctl doctor says which." : "");
	} else {
		print_line("%s: the driver is not bound.", name);
		print_line("  Type: %s", device_start_command(board));
	}
}

static void probe_no_device(const struct known_display *display)
{
	const struct board *board = display->running;
	const char *line = board_on_i2c(board) ? bus_switch(board) : NULL;

	if (!node_enabled(board->node->parent)) {
		print_line("%s: the bus that it is on is switched off.", board->name);
		if (line)
			print_line("  Add %s to %s, and reboot.", line, firmware_own_file());
		else
			print_line("  Enable that bus in the device tree.");
	} else if (!board_on_i2c(board) || clash_check_address(board, display)) {
		print_line("%s: its bus is switched on, but Linux has made no device for it.",
			   board->name);
		print_line("  To see why, type: sudo dmesg | grep -i i2c");
	}
}

void probe_explain(const struct known_display *display)
{
	const struct board *board = display->running;
	const struct node *node = board->node;
	const char *device = device_of(node), *status = node_string(node, "status");

	if (status && strncmp(status, "ok", 2) != 0) {
		print_line("%s: the node is disabled.", node->path);
		print_line("  Set its status to \"okay\" in the overlay.");
		return;
	}

	if (!clash_check(board, display, device_start_command(board)))
		return;

	if (device)
		probe_unbound(board, device);
	else
		probe_no_device(display);
}
