// SPDX-License-Identifier: GPL-2.0-only
/*
 * await-change FILE: sleep in poll() until a sysfs file changes, and print it.
 */
#include <err.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <unistd.h>

#include "common.h"

int main(int argc, char **argv)
{
	struct pollfd file = { .events = POLLPRI };
	char value[256];

	if (argc != 2)
		errx(2, "usage: await-change FILE");

	file.fd = must_open(argv[1], O_RDONLY);
	if (read(file.fd, value, sizeof(value)) < 0)
		err(1, "%s", argv[1]);
	if (poll(&file, 1, 60000) != 1)
		errx(1, "no change in a minute");

	fputs(get(argv[1]), stdout);
	return 0;
}
