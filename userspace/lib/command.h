/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LIB_COMMAND_H
#define LIB_COMMAND_H

#include <stdbool.h>

#define COMMAND_MAX_FLAGS	12
#define COMMAND_MAX_GROUP	8

/**
 * struct flag - an option of a command
 * @name: what the user types after the two dashes
 * @value: the name of its value in the help, or NULL if it takes none
 * @help: one line about it
 * @given: set to its value, or to its name if it takes none
 */
struct flag {
	const char *name;
	const char *value;
	const char *help;
	const char **given;
};

/**
 * struct command - a subcommand of hdspctl
 * @name: what the user types
 * @usage: its arguments
 * @summary: one line about it
 * @help: optional; more lines
 * @flags: its options, besides --display and --help
 * @max_words: how many other arguments it takes; INT_MAX if they are text
 * @run: do it, for the value of --display or NULL, and those arguments with a
 *	NULL after them. Return the exit status.
 * @program: in place of all but @name and @summary, the program that has this command
 */
struct command {
	const char *name;
	const char *usage;
	const char *summary;
	const char *help;
	struct flag flags[COMMAND_MAX_FLAGS];
	int max_words;
	int (*run)(const char *wanted, char **words);
	const char *program;
};

/* The commands for one task, as --help lists them; a NULL follows them */
struct command_group {
	const char *title;
	const struct command *commands[COMMAND_MAX_GROUP + 1];
};

/* Run the command that the command line names. A group without a title ends the list. */
int command_run(const struct command_group *groups, int argc, char **argv);
/* Return the milliseconds that an option gives in seconds, or -1 if it was not given. */
int command_seconds(const char *option, const char *value);

#endif
