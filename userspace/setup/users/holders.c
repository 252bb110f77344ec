// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which program holds a GPIO line. The label of a line often names only a library, such as
 * "lg", so this looks among the open files of the processes.
 */
#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lib/file.h"
#include "lib/memory.h"
#include "lib/value.h"
#include "setup/users/holders.h"

#define MAX_COMMAND	(1 << 16)
#define INTERPRETERS	"python perl ruby node php lua"

static bool holder_is_interpreter(const char *program)
{
	char *name = must(strndup(program, strcspn(program, "0123456789")));
	bool found = value_is(name, INTERPRETERS);

	free(name);
	return found;
}

/* The other arguments are left out, since they may be private. */
static char *holder_name(int pid)
{
	char *path = format_text("/proc/%d/cmdline", pid), *name, *words;
	size_t size;

	words = file_read(path, MAX_COMMAND, &size);
	free(path);
	if (!words)
		return NULL;

	name = copy_text(basename(words));
	for (char *word = strchr(words, '\0') + 1; word < words + size;
	     word = strchr(word, '\0') + 1) {
		if (holder_is_interpreter(basename(words)) && *word != '-' && !strchr(word, ' ')) {
			append_text(&name, " %s", basename(word));
			break;
		}
	}
	free(words);

	return name;
}

static bool holder_has_line(int pid, int fd, const char *chip, unsigned int line)
{
	char *name = format_text("%d/fdinfo/%d", pid, fd), *info = file_value("/proc", name);
	char *of_chip = format_text("gpio-chip:\t%s\n", chip);
	char *of_line = format_text("gpio-line:\t%u\n", line);
	bool found;

	append_text(&info, "\n");
	found = strstr(info, of_chip) && strstr(info, of_line);
	free(of_line);
	free(of_chip);
	free(info);
	free(name);

	return found;
}

struct holder holder_find(const char *chip, unsigned int line)
{
	struct holder holder = { 0 };
	bool several = false;
	glob_t found = { 0 };

	glob("/proc/[0-9]*/fd/*", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc && !holder.certain; i++) {
		char target[NAME_MAX] = "";
		int pid, fd;

		if (readlink(found.gl_pathv[i], target, sizeof(target) - 1) < 0 ||
		    sscanf(found.gl_pathv[i], "/proc/%d/fd/%d", &pid, &fd) != 2)
			continue;

		if (!strcmp(target, "anon_inode:gpio-line") &&
		    holder_has_line(pid, fd, chip, line)) {
			holder = (struct holder) { .pid = pid, .certain = true };
		} else if (value_is(target, "anon_inode:gpio-linehandle anon_inode:gpio-event")) {
			several |= holder.pid && holder.pid != pid;
			holder.pid = pid;
		}
	}
	globfree(&found);

	if (holder.pid && (holder.certain || !several))
		holder.name = holder_name(holder.pid);
	return holder.name ? holder : (struct holder) { 0 };
}
