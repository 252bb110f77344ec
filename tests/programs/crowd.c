// SPDX-License-Identifier: GPL-2.0-only
/*
 * crowd ROUNDS [DRIVER DEVICE]: many writers, readers and sysfs users at once,
 * on a display of two rows. No reader may see the rows of two messages mixed.
 * Given a driver's folder, the device is unbound and bound again meanwhile.
 */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "common.h"

static bool unbinding;

static void check(int error, const char *what)
{
	if (error && !(unbinding && (error == ENODEV || error == ENOENT || error == ENXIO)))
		errx(1, "%s: %s", what, strerror(error));
}

/* Each row is one letter four times, or six so that it scrolls, in a write of its own. */
static void write_rows(int number)
{
	int fd = open(DEV, O_WRONLY), length = pick(4) ? 4 : 6;
	char row[8];

	check(fd < 0 ? errno : 0, DEV);
	memset(row, 'A' + number, length);
	row[length] = '\n';
	for (int i = 0; fd >= 0 && i < 2; i++) {
		check(write(fd, row, length + 1) < 0 ? errno : 0, DEV);
		usleep(pick(300));
	}
	if (fd >= 0)
		close(fd);
}

static void read_rows(int number)
{
	const char *path = number % 2 ? DEV : SYS "message";
	int fd = open(path, O_RDONLY);
	char text[64] = "";

	check(fd < 0 || read(fd, text, sizeof(text) - 1) < 0 ? errno : 0, path);
	if (fd >= 0)
		close(fd);

	for (const char *c = text; *c; c++)
		if (*c != '\n' && *c != text[0])
			errx(1, "a torn message:\n%s", text);
}

static void set_attribute(int number)
{
	static const char * const settings[][2] = {
		{ SYS "flash", "1-2,5" }, { SYS "flash", "\n" }, { SYS "cursor", "0" },
		{ SYS "cursor", "\n" }, { SYS "blink", "1" }, { SYS "blink", "0" },
		{ SYS "brightness", "2" }, { SYS "brightness", "7" }, { SYS "reset", "1" },
		{ SYS "refresh_ms", "10" }, { SYS "scroll_step_ms", "10" }, { SYS "wrap", "0" },
	};
	const char * const *setting = settings[(number + pick(COUNT(settings))) % COUNT(settings)];

	check(try_put(setting[0], setting[1]), setting[0]);
}

static void rebind(const char *driver, const char *device)
{
	char path[256];

	snprintf(path, sizeof(path), "%s/unbind", driver);
	put(path, device);
	snprintf(path, sizeof(path), "%s/bind", driver);
	put(path, device);
	pause_ms(pick(20));
}

int main(int argc, char **argv)
{
	static void (* const roles[])(int) = {
		write_rows, write_rows, write_rows, write_rows,
		read_rows, read_rows, set_attribute, set_attribute,
	};
	int status, failed = 0;

	if (argc != 2 && argc != 4)
		errx(2, "usage: crowd ROUNDS [DRIVER DEVICE]");
	unbinding = argc == 4;

	for (int number = 0; number < (int)COUNT(roles); number++) {
		pid_t child = fork();

		if (child < 0)
			err(1, "fork");
		if (child)
			continue;

		srandom(number + 1);
		for (int round = 0; round < atoi(argv[1]); round++) {
			roles[number](number);
			usleep(pick(4000));
		}
		return 0;
	}

	for (int round = 0; unbinding && round < atoi(argv[1]) / 5; round++)
		rebind(argv[2], argv[3]);
	while (wait(&status) > 0)
		failed |= status;

	return !!failed;
}
