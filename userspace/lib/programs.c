// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finding the programs that hdspctl hands commands to, and asking one of them.
 */
#include <fcntl.h>
#include <libgen.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/auxv.h>
#include <sys/wait.h>
#include <unistd.h>

#include "lib/memory.h"
#include "lib/programs.h"

char *program_path(const char *program)
{
	const char *started = (const char *)getauxval(AT_EXECFN);
	char *self = realpath(started, NULL) ?: copy_text(started), *folder = dirname(self);
	char *beside = format_text("%s/%s", folder, program);
	char *installed = format_text("%s/libexec/hdsp/%s", dirname(folder), program);

	free(self);
	if (access(installed, F_OK) && !access(beside, F_OK)) {
		free(installed);
		return beside;
	}
	free(beside);
	return installed;
}

/* Return all that hdspctl-setup prints for a question of its command boot, or NULL. */
static char *program_ask(const char *question)
{
	char *path = program_path(SETUP_PROGRAM), *answer = NULL;
	char * const argv[] = { path, (char *)"boot", (char *)question, NULL };
	posix_spawn_file_actions_t actions;
	size_t room = 0;
	int ends[2], error;
	pid_t child;
	FILE *output;

	if (pipe2(ends, O_CLOEXEC)) {
		free(path);
		return NULL;
	}

	posix_spawn_file_actions_init(&actions);
	posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
	error = posix_spawn(&child, path, &actions, NULL, argv, environ);
	posix_spawn_file_actions_destroy(&actions);
	close(ends[1]);
	free(path);

	output = must(fdopen(ends[0], "r"));
	if (getdelim(&answer, &room, '\0', output) < 0) {
		free(answer);
		answer = NULL;
	}
	fclose(output);
	if (!error)
		waitpid(child, NULL, 0);

	return answer;
}

char *program_board_name(const char *display)
{
	static char *lines;
	size_t length = strlen(display);

	if (!lines && !access(INSTALLED_FOLDER, F_OK))
		lines = program_ask("boards") ?: copy_text("");

	for (const char *line = lines; line && strchr(line, '\n'); line = strchr(line, '\n') + 1) {
		if (!strncmp(line, display, length) && line[length] == ' ') {
			line += length + 1;
			return must(strndup(line, strcspn(line, "\n")));
		}
	}
	return NULL;
}
