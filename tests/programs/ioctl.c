// SPDX-License-Identifier: GPL-2.0-only
/*
 * ioctl borrow|withdraw: make that request of the display that is open as standard output.
 */
#include <err.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../../kernel/uapi/hdsp.h"

int main(int argc, char **argv)
{
	if (argc != 2 || (strcmp(argv[1], "borrow") && strcmp(argv[1], "withdraw")))
		errx(2, "usage: ioctl borrow|withdraw");
	if (ioctl(STDOUT_FILENO, *argv[1] == 'b' ? HDSP_IOC_BORROW : HDSP_IOC_WITHDRAW))
		err(1, "%s", argv[1]);
	return 0;
}
