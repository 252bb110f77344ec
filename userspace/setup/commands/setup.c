// SPDX-License-Identifier: GPL-2.0-only
/*
 * hdspctl setup
 */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/auxv.h>
#include <unistd.h>

#include "lib/report.h"
#include "lib/value.h"
#include "setup/commands/commands.h"
#include "setup/displays/bus.h"
#include "setup/file/file.h"
#include "setup/install/install.h"
#include "setup/talk/ask.h"

static struct {
	const char *remove;
	const char *keep_file;
	const char *yes;
	const char *dry_run;
	const char *level_shifter;
} given;

/* The dialogue is a new run, since all that this one has read of the machine is out of date. */
static void setup_check_greeting(const struct request *request)
{
	const char *self = (const char *)getauxval(AT_EXECFN);

	if (request->yes || !isatty(STDIN_FILENO)) {
		print_line("If it does not, type: sudo hdspctl -d %s pins --pattern",
			   request->greeted);
		return;
	}
	if (ask_yes("Does it?", true))
		return;

	execl(self, self, "-d", request->greeted, "pins", "--pattern", NULL);
	die("cannot start %s: %s", self, strerror(errno));
}

static void setup_take_file(struct request *request, const char *path)
{
	size_t mark = strlen(INSTALL_UNWIRED);

	bus_resolve(request->board);
	name_choose(request, strcmp(path, "-") ? path : INSTALL_FIRST_NAME);
	request->former = displays_installed(request->name) ?: displays_like(request->board);

	if (value_after(request->file.bytes, INSTALL_UNWIRED)) {
		request->unwired = !request->former || !request->former->running ||
				   !board_same_wires(request->former->running, request->board);
		request->file.bytes += mark;
		request->file.size -= mark;
	}
}

static int setup_run(const char *wanted, char **words)
{
	struct request request = {
		.yes = given.yes,
		.dry_run = given.dry_run,
		.level_shifter = given.level_shifter,
		.keep_file = given.keep_file,
	};
	const struct known_display *chosen;
	int status;

	if (given.remove && words[0])
		die_usage("give --remove or a file, not both");
	if (given.keep_file && !given.remove)
		die_usage("--keep-file goes with --remove NAME");
	if (!given.remove && !words[0] && !isatty(STDIN_FILENO))
		die_usage("the questions need a terminal; a script gives a board file");

	if (words[0]) {
		request.file.bytes = board_file_content(words[0], &request.file.size);
		request.board = board_require(words[0], request.file.bytes, request.file.size);
	}

	install_begin(&request);
	chosen = wanted ? displays_find(wanted) : NULL;
	if (wanted && !chosen)
		die("there is no display '%s'; see hdspctl list", wanted);

	if (given.remove) {
		request.name = name_find(given.remove);
		request.former = displays_installed(request.name);
	} else if (words[0]) {
		setup_take_file(&request, words[0]);
	} else {
		request.former = chosen;
		ask_for_board(&request);
	}
	if (chosen && chosen != request.former)
		die("this would not change %s, so leave -d %s out; nothing was changed",
		    displays_title(chosen), wanted);
	if (given.remove)
		return install_remove(&request);

	status = install_board(&request);
	if (request.greeted)
		setup_check_greeting(&request);
	return status;
}

const struct command setup_command = {
	SETUP_COMMAND,
	.usage = "[FILE | --remove NAME] [OPTION]...",
	.help = "This has the Pi load a board file's display from now on. Without FILE, it asks\n"
		"what you have. It says what it will change, and asks first.\n",
	.flags = {
		{ "remove", "NAME", "undo it for the board of this name, label or number",
		  &given.remove },
		{ "keep-file", NULL, "with --remove: leave NAME.conf in /etc/hdsp/boards",
		  &given.keep_file },
		{ "yes", NULL, "do not ask", &given.yes },
		{ "dry-run", NULL, "only say what would change", &given.dry_run },
		{ "level-shifter", NULL, "confirm that there is one, for read_back",
		  &given.level_shifter },
	},
	.max_words = 1,
	.run = setup_run,
};
