// SPDX-License-Identifier: GPL-2.0-only
/*
 * A display, through /dev/hdspN and /sys/class/misc/hdspN.
 */
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <grp.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/param.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "lib/display.h"
#include "lib/file.h"
#include "lib/programs.h"
#include "lib/report.h"
#include "uapi/hdsp.h"

#define CLASS		"/sys/class/misc"
#define SEE_DOCTOR	"run hdspctl doctor"

#define MAX_SCROLL_MS	3600000
/* The longest message in UTF-8, with its newlines */
#define MAX_READ	(4 * DISPLAY_MAX_CHARS + DISPLAY_MAX_ROWS)

static int display_compare(const void *a, const void *b)
{
	return strverscmp(((const struct display *)a)->name, ((const struct display *)b)->name);
}

/* Find the displays without asking the driver, which may be busy with one of them. */
static int display_names(struct display **displays)
{
	glob_t found = { 0 };
	int count;

	glob(CLASS "/hdsp[0-9]*", 0, NULL, &found);
	count = (int)found.gl_pathc;
	*displays = must(calloc(count + 1, sizeof(**displays)));

	for (int i = 0; i < count; i++) {
		struct display *display = &(*displays)[i];

		snprintf(display->name, sizeof(display->name), "%s", basename(found.gl_pathv[i]));
		snprintf(display->device, sizeof(display->device), "/dev/%s", display->name);
		snprintf(display->folder, sizeof(display->folder), CLASS "/%s", display->name);
		display->borrowed = -1;
	}
	globfree(&found);

	qsort(*displays, count, sizeof(**displays), display_compare);
	return count;
}

/* Return false if the display has gone meanwhile. */
static bool display_read_size(struct display *display)
{
	char *rows = file_value(display->folder, "rows");

	if (!rows) {
		if (errno != ENODEV && errno != ENOENT)
			die("%s", display_explain(display, "rows", errno));
		return false;
	}

	display->rows = atoi(rows);
	display->columns = display_number(display, "columns");
	free(rows);
	return true;
}

int display_list(struct display **displays)
{
	int named = display_names(displays), count = 0;

	for (int i = 0; i < named; i++)
		if (display_read_size(&(*displays)[i]))
			(*displays)[count++] = (*displays)[i];
	return count;
}

static bool display_is_at(const struct display *display, const char *wanted)
{
	char *other = strchr(wanted, '/') ? realpath(wanted, NULL) : format_text("hdsp%s", wanted);
	bool same = !strcmp(wanted, display->name) || !strcmp(wanted, display->device) ||
		    (other && !strcmp(basename(other), display->name));

	free(other);
	return same;
}

static bool display_has_label(const struct display *display, const char *wanted)
{
	char *label = file_value(display->folder, "label");
	bool same = label && *label && !strcmp(label, wanted);

	free(label);
	return same;
}

static bool display_is_board(const struct display *display, const char *wanted)
{
	char *board = program_board_name(display->name);
	bool same = board && !strcmp(board, wanted);

	free(board);
	return same;
}

bool display_lookup(const char *wanted, struct display *display)
{
	/* Numbers come first, since a label or a name may look like that of another display. */
	static bool (* const ways[])(const struct display *, const char *) = {
		display_is_at, display_has_label, display_is_board,
	};
	struct display *displays, *found = NULL;
	int count = display_names(&displays);

	for (size_t way = 0; way < ARRAY_SIZE(ways) && !found; way++)
		for (int i = 0; i < count && !found; i++)
			if ((!wanted || ways[way](&displays[i], wanted)) &&
			    display_read_size(&displays[i]))
				found = &displays[i];

	if (found)
		*display = *found;
	free(displays);

	return found;
}

struct display display_find(const char *wanted)
{
	struct display display;

	if (display_lookup(wanted, &display))
		return display;
	if (wanted && display_lookup(NULL, &display))
		die("there is no display '%s'; see hdspctl list, or " SEE_DOCTOR, wanted);
	die("there is no display; " SEE_DOCTOR);
}

int display_find_all(const char *wanted, struct display **displays)
{
	struct display first = display_find(wanted);

	if (!wanted)
		return display_list(displays);

	*displays = must(malloc(sizeof(first)));
	**displays = first;
	return 1;
}

char *display_node(const struct display *display)
{
	char *link = format_text("%s/device/of_node", display->folder);
	char *node = realpath(link, NULL);

	free(link);
	if (!node)
		die("%s has gone; " SEE_DOCTOR, display->device);
	return node;
}

static const char *display_why_absent(const struct display *display, const char *attribute)
{
	char *model = display_get(display, "model");
	bool has_a3 = !strncmp(model, "hdsp", 4) || !strncmp(model, "pdsp", 4);
	/* Of the four-digit parts, only Avago's have levels of their own. */
	bool has_bl = !strstr(model, "1414"), has_levels = !strncmp(model, "hdl", 3);

	free(model);
	if (!strncmp(attribute, "udc", 3))
		return has_a3 ? "user glyphs: they need A3, A4 and D7 to be wired" :
				"user glyphs: only the eight-digit HDSP parts have them";
	if (!strcmp(attribute, "self_test") || (!strcmp(attribute, "self_test_ms") && has_a3))
		return "self test: it needs A3 to be wired";
	if (!strcmp(attribute, "wrap"))
		return "wrap: it has only one row";
	if (!strstr(attribute, "brightness"))
		return "attribute that this hdspctl needs; if hdsp was just updated, reboot";

	if (has_a3)
		return "brightness control: it needs A3 to be wired";
	if (!has_bl)
		return "brightness control: the part has no BL pin";
	return has_levels ? "brightness control: it needs CU or BL to be wired" :
			    "brightness control: it needs BL to be wired";
}

static char *display_why_denied(const struct display *display)
{
	struct group entry, *group = NULL;
	char room[4096];
	struct stat status;

	if (stat(display->device, &status) || !status.st_gid ||
	    getgrgid_r(status.st_gid, &entry, room, sizeof(room), &group) || !group)
		return format_text("no permission for %s; use sudo, or install the udev rules",
				   display->device);
	return format_text("no permission for %s; type sudo usermod -aG %s $USER and log in again",
			   display->device, group->gr_name);
}

/* A container has to be given the folder itself, and not the link to it. */
static char *display_why_read_only(const struct display *display)
{
	char *folder = realpath(display->folder, NULL);
	char *why = format_text("/sys is read-only here; in a container, mount %s for writing",
				folder ?: display->folder);

	free(folder);
	return why;
}

char *display_device_fault(const struct display *display)
{
	char *numbers = file_value(display->folder, "dev"), *fault = NULL, *rest;
	const char *device = display->device;
	unsigned int major, minor;
	struct stat status;

	/* Without its folder, the display itself has gone. */
	if (!numbers)
		return NULL;
	major = (unsigned int)strtoul(numbers, &rest, 10);
	if (*rest == ':')
		rest++;
	minor = (unsigned int)strtoul(rest, NULL, 10);
	free(numbers);

	if (stat(device, &status))
		fault = format_text("%s is missing; in a container pass it in, or else type ",
				    device);
	else if (S_ISREG(status.st_mode))
		fault = format_text("%s is a plain file, not the display's device; type sudo rm %s && ",
				    device, device);
	else if (S_ISDIR(status.st_mode))
		fault = format_text("%s is not the display's device; type sudo rm -r %s && ",
				    device, device);
	else if (!S_ISCHR(status.st_mode) || status.st_rdev != makedev(major, minor))
		fault = format_text("%s is not the display's device; type sudo rm %s && ",
				    device, device);
	if (fault)
		append_text(&fault, "sudo mknod %s c %u %u && sudo udevadm trigger %s", device,
			    major, minor, display->folder);
	return fault;
}

/* The errors that the kernel's I2C and SPI adapters give, and that of a line that is stuck */
bool display_is_bus_error(int error)
{
	return error == EIO || error == ENXIO || error == EREMOTEIO || error == ETIMEDOUT ||
	       error == EAGAIN || error == EPROTO || error == ESTALE;
}

char *display_explain(const struct display *display, const char *attribute, int error)
{
	char *fault = attribute || error != ENOENT ? NULL : display_device_fault(display);

	if (fault)
		return fault;
	if (display_is_bus_error(error))
		return format_text("%s does not answer (%s); check its wires and its supply",
				   display->name, strerror(error));

	switch (error) {
	case ENOENT:
		if (attribute && display_has(display, "model"))
			return format_text("%s has no %s", display->name,
					   display_why_absent(display, attribute));
		return format_text("%s is not there; " SEE_DOCTOR, display->device);
	case ENODEV:
		return format_text("%s has gone; " SEE_DOCTOR, display->device);
	case EACCES:
		return display_why_denied(display);
	case EPERM:
		return format_text("%s is barred to this program; a container or a service has to be given the device",
				   display->device);
	case EROFS:
		return display_why_read_only(display);
	case EMSGSIZE:
		return format_text("the text is too long; keep it to %d characters",
				   DISPLAY_MAX_CHARS);
	case ENOTTY:
		return format_text("the loaded driver is older than this hdspctl; reboot");
	case EBUSY:
		return format_text("%s is running its self test; try again in ten seconds",
				   display->name);
	default:
		return format_text("cannot use %s of %s: %s", attribute ?: "the device",
				   display->name, strerror(error));
	}
}

bool display_has(const struct display *display, const char *attribute)
{
	return file_exists(display->folder, attribute);
}

char *display_get(const struct display *display, const char *attribute)
{
	char *value = file_value(display->folder, attribute);

	if (!value)
		die("%s", display_explain(display, attribute, errno));
	return value;
}

int display_number(const struct display *display, const char *attribute)
{
	char *value = display_get(display, attribute);
	int number = atoi(value);

	free(value);
	return number;
}

bool display_is_dark(const struct display *display)
{
	return display_has(display, "brightness") && !display_number(display, "brightness");
}

/* Return an attribute or the device, or -1 and errno. Anything in its place counts as absent. */
static int display_try_open(const struct display *display, const char *attribute, int flags)
{
	char *path = attribute ? format_text("%s/%s", display->folder, attribute) : NULL;
	char *fault = attribute ? NULL : display_device_fault(display);
	int fd = -1, error = ENOENT;

	if (!fault) {
		fd = open(path ?: display->device, flags | O_CLOEXEC);
		error = errno;
	}

	free(fault);
	free(path);
	errno = error;
	return fd;
}

int display_try(const struct display *display, const char *attribute, const char *value)
{
	int fd = !attribute && display->borrowed >= 0 ? dup(display->borrowed) :
		 display_try_open(display, attribute, O_WRONLY);
	int error = fd < 0 || write(fd, value, strlen(value)) < 0 ? errno : 0;

	if (fd >= 0)
		close(fd);
	return error;
}

bool display_set(const struct display *display, const char *attribute, const char *value)
{
	int error = display_try(display, attribute, *value ? value : "\n");

	if (error && error != EINVAL)
		die("%s", display_explain(display, attribute, error));
	return !error;
}

void display_set_number(const struct display *display, const char *attribute, int value)
{
	char text[16];

	snprintf(text, sizeof(text), "%d", value);
	if (!display_set(display, attribute, text))
		die("the driver does not take %s for %s", text, attribute);
}

void display_write(const struct display *display, const char *text)
{
	display_set(display, NULL, text);
}

static int display_open(const struct display *display, const char *attribute, int flags)
{
	int fd = display_try_open(display, attribute, flags);

	if (fd < 0)
		die("%s", display_explain(display, attribute, errno));
	return fd;
}

char *display_message(const struct display *display)
{
	char *fault = display_device_fault(display);
	size_t size = 0;
	char *message = fault ? NULL : file_read(display->device, 1 << 16, &size);

	free(fault);

	/* Without the udev rules only root may open the device. The attribute gives the start. */
	if (!message)
		return display_get(display, "message");

	if (size)
		message[size - 1] = '\0';
	return message;
}

/* Return what the driver does, or -1 and errno. */
static int display_ioctl(const struct display *display, int flags, unsigned long call,
			 unsigned long argument)
{
	int fd, result, error;

	if (display->borrowed >= 0)
		return ioctl(display->borrowed, call, argument);

	fd = display_try_open(display, NULL, flags);
	if (fd < 0)
		return -1;

	result = ioctl(fd, call, argument);
	error = errno;
	close(fd);
	errno = error;

	return result;
}

struct extent display_measure(const struct display *display, const char *row)
{
	struct hdsp_measure measure = { .text = (uintptr_t)row, .size = (__u32)strlen(row) };

	if (display_ioctl(display, O_RDONLY, HDSP_IOC_MEASURE, (uintptr_t)&measure) &&
	    (errno == ENOTTY || errno == EMSGSIZE))
		die("%s", display_explain(display, NULL, errno));

	return (struct extent) {
		.cells = (int)measure.cells,
		.scroll_ms = (int)MIN(measure.scroll_ms, MAX_SCROLL_MS),
	};
}

int display_rewind(const struct display *display, int row)
{
	long long steps = display_ioctl(display, O_WRONLY, HDSP_IOC_REWIND, row);
	char *step_ms;
	int ms = -ENODEV;

	if (steps < 0)
		return -errno;

	step_ms = file_value(display->folder, "scroll_step_ms");
	if (step_ms)
		ms = (int)MIN(steps * atoi(step_ms), MAX_SCROLL_MS);
	free(step_ms);

	return ms;
}

int display_watch(const struct display *display, const char *attribute)
{
	return display_open(display, attribute, O_RDONLY);
}

char *display_watched(int fd)
{
	char value[MAX_READ];
	ssize_t size = pread(fd, value, sizeof(value), 0);

	if (size <= 0)
		return NULL;
	return must(strndup(value, size - 1));
}

static int display_lend(int fd, enum display_loan loan)
{
	if (loan == DISPLAY_ON_TOP)
		return ioctl(fd, HDSP_IOC_BORROW_ON_TOP);
	return ioctl(fd, HDSP_IOC_BORROW);
}

void display_require(const struct display *display, enum display_loan loan)
{
	int fd = display_open(display, NULL, O_WRONLY);

	if (loan != DISPLAY_LASTING && display_lend(fd, loan))
		die("%s", display_explain(display, NULL, errno));
	close(fd);
}

int display_try_borrow(struct display *display, enum display_loan loan)
{
	if (display->borrowed < 0)
		display->borrowed = display_try_open(display, NULL, O_WRONLY);
	if (display->borrowed < 0 || display_lend(display->borrowed, loan))
		return errno;
	return 0;
}

void display_borrow(struct display *display)
{
	int error = display_try_borrow(display, DISPLAY_NOTICE);

	if (error)
		die("%s", display_explain(display, NULL, error));
}

void display_give_back(struct display *display)
{
	if (display->borrowed >= 0)
		close(display->borrowed);
	display->borrowed = -1;
}

bool display_taken(int fd, struct taken *taken)
{
	struct hdsp_taken rows = { 0 };

	if (ioctl(fd, HDSP_IOC_FILL, &rows))
		return false;

	*taken = (struct taken) { rows.written, rows.edited, rows.lent, rows.covered };
	return true;
}

int display_open_to_fill(const struct display *display)
{
	int fd = display_open(display, NULL, O_RDWR);
	struct taken nothing;

	if (!display_taken(fd, &nothing))
		die("%s", display_explain(display, NULL, errno));
	return fd;
}

int display_fill(int fd, const char *text)
{
	if (lseek(fd, 0, SEEK_SET) || write(fd, text, strlen(text)) < 0)
		return errno;
	return 0;
}
