// SPDX-License-Identifier: GPL-2.0-only
/*
 * flood: write gigabytes in each call, for ever.
 */
#include <err.h>
#include <fcntl.h>
#include <sys/mman.h>
#include <sys/uio.h>

#include "common.h"

#define PIECE	(2 << 20)

int main(void)
{
	char *zeros = mmap(NULL, PIECE, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	int fd = must_open(DEV, O_WRONLY);
	struct iovec pieces[1000];

	for (size_t i = 0; i < COUNT(pieces); i++)
		pieces[i] = (struct iovec) { zeros, PIECE };
	while (writev(fd, pieces, COUNT(pieces)) > 0)
		;
	err(1, DEV);
}
