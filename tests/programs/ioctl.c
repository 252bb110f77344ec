// SPDX-License-Identifier: GPL-2.0-only
/*
 * ioctl borrow | on-top | fill | withdraw COUNT | rewind ROW: make that request of the display
 * that is open as standard output. A result above 0, or what was taken, goes to standard error.
 */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../../kernel/uapi/hdsp.h"

int main(int argc, char **argv)
{
	struct hdsp_taken taken = { 0 };
	int result;

	if (argc == 2 && !strcmp(argv[1], "borrow"))
		result = ioctl(STDOUT_FILENO, HDSP_IOC_BORROW);
	else if (argc == 2 && !strcmp(argv[1], "on-top"))
		result = ioctl(STDOUT_FILENO, HDSP_IOC_BORROW_ON_TOP);
	else if (argc == 2 && !strcmp(argv[1], "fill"))
		result = ioctl(STDOUT_FILENO, HDSP_IOC_FILL, &taken);
	else if (argc == 3 && !strcmp(argv[1], "withdraw"))
		result = ioctl(STDOUT_FILENO, HDSP_IOC_WITHDRAW, strtoul(argv[2], NULL, 10));
	else if (argc == 3 && !strcmp(argv[1], "rewind"))
		result = ioctl(STDOUT_FILENO, HDSP_IOC_REWIND, strtoul(argv[2], NULL, 10));
	else
		errx(2, "usage: ioctl borrow | on-top | fill | withdraw COUNT | rewind ROW");

	if (result < 0)
		err(1, "%s", argv[1]);
	if (result)
		fprintf(stderr, "%d\n", result);
	if (taken.written | taken.edited | taken.lent)
		fprintf(stderr, "written %llx edited %llx lent %llx\n", taken.written, taken.edited,
			taken.lent);
	return 0;
}
