// SPDX-License-Identifier: GPL-2.0-only
/*
 * The command line. Options may stand anywhere after their command, and -d
 * anywhere at all.
 */
#include <ctype.h>
#include <errno.h>
#include <getopt.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lib/command.h"
#include "lib/programs.h"
#include "lib/report.h"
#include "lib/spelling.h"
#include "lib/value.h"
#include "lib/version.h"

/* getopt_long() returns this plus its place for a command's own option. */
#define FIRST_FLAG	0x100

static void NORETURN describe(const struct command_group *groups, const struct command *command)
{
	if (command) {
		printf("Usage: hdspctl [-d DISPLAY] %s %s\n%s.\n%s", command->name, command->usage,
		       command->summary, command->help ?: "");
		for (int i = 0; i < COMMAND_MAX_FLAGS && command->flags[i].name; i++) {
			const struct flag *flag = &command->flags[i];

			printf("  --%s %-*s%s\n", flag->name, 14 - (int)strlen(flag->name),
			       flag->value ?: "", flag->help);
		}
	} else {
		puts("Usage: hdspctl [-d DISPLAY] COMMAND [ARGUMENT]...");
		for (; groups->title; groups++) {
			printf("\n%s:\n", groups->title);
			for (const struct command * const *each = groups->commands; *each; each++)
				printf("  %-12s%s\n", (*each)->name, (*each)->summary);
		}
		puts("\nEach command has its own --help.");
	}
	puts("DISPLAY is a number, a path, a label or a board's name; by default the first display.");
	exit(EXIT_SUCCESS);
}

static const struct command *find(const struct command_group *groups, const char *name)
{
	struct spelling spelling = { .typed = name };

	for (; groups->title; groups++) {
		for (const struct command * const *each = groups->commands; *each; each++) {
			if (!strcmp((*each)->name, name))
				return *each;
			spelling_offer(&spelling, (*each)->name);
		}
	}
	spelling_offer(&spelling, "help");
	if (spelling.nearest)
		die_usage("there is no command '%s'; did you mean %s?", name, spelling.nearest);
	die_usage("there is no command '%s'; see hdspctl --help", name);
}

/* Become the program that has a command. */
static void NORETURN hand_over(const struct command *command, char **argv)
{
	const char *path = program_path(command->program);

	execv(path, argv);
	if (access(path, F_OK))
		die("%s needs %s, which is missing; install hdsp again", command->name, path);
	die("%s needs %s, which does not start: %s", command->name, path, strerror(errno));
}

/* Return the command of this name, and list its options for getopt_long(). */
static const struct command *choose(const struct command_group *groups, char **argv,
				    struct option *options)
{
	const struct command *command = find(groups, argv[optind]);

	if (command->program)
		hand_over(command, argv);

	for (int i = 0; i < COMMAND_MAX_FLAGS; i++) {
		const struct flag *flag = &command->flags[i];

		options[i] = (struct option) { flag->name, !!flag->value, NULL, FIRST_FLAG + i };
	}
	return command;
}

static void take(const struct flag *flag)
{
	*flag->given = flag->value ? optarg : flag->name;
}

/* A negative number is a word, as in "brightness -1" or "show -5 C". */
static bool is_option(const char *word)
{
	return word[0] == '-' && word[1] && !isdigit((unsigned char)word[1]);
}

static void NORETURN refuse_option(const struct command *command, const struct option *options,
				   const char *word)
{
	const char *name = word + strspn(word, "-");
	struct spelling spelling = { .typed = must(strndup(name, strcspn(name, "="))) };

	for (; options->name; options++)
		spelling_offer(&spelling, options->name);

	if (spelling.nearest)
		die_usage("there is no option %s here; did you mean --%s?", word, spelling.nearest);
	if (command && command->max_words == INT_MAX)
		die_usage("there is no option %s here; if it is text, put -- before it: %s -- %s",
			  word, command->name, word);
	if (command)
		die_usage("there is no option %s here; see hdspctl %s --help", word, command->name);
	die_usage("there is no option %s here; see hdspctl --help", word);
}

int command_run(const struct command_group *groups, int argc, char **argv)
{
	struct option options[3 + COMMAND_MAX_FLAGS + 1] = {
		{ "display", required_argument, NULL, 'd' },
		{ "help", no_argument, NULL, 'h' },
		{ "version", no_argument, NULL, 'V' },
	};
	char **words = must(calloc(argc + 1, sizeof(*argv)));
	const struct command *command = NULL;
	const char *wanted = NULL;
	bool only_words = false, help = false;
	int count = 0, status;

	while (optind < argc) {
		char *word = argv[optind];
		int letter;

		if (only_words || !is_option(word) || !strcmp(word, "--")) {
			if (!only_words && is_option(word))
				only_words = true;
			else if (command)
				words[count++] = word;
			else if (!strcmp(word, "help"))
				help = true;
			else
				command = choose(groups, argv, &options[3]);
			optind++;
			continue;
		}

		letter = getopt_long(argc, argv, "+:d:h", options, NULL);
		if (letter == 'd')
			wanted = optarg;
		else if (command && letter >= FIRST_FLAG)
			take(&command->flags[letter - FIRST_FLAG]);
		else if (letter == 'h')
			describe(groups, command);
		else if (letter == 'V')
			exit(printf("hdspctl %s\n", version) < 0);
		else if (letter == ':')
			die_usage("%s needs a value; see hdspctl --help", word);
		else
			refuse_option(command, options, word);
	}

	if (help)
		describe(groups, command);
	if (!command)
		die_usage("a command is missing; see hdspctl --help");
	if (count > command->max_words)
		die_usage("too many arguments; see hdspctl %s --help", command->name);

	status = command->run(wanted, words);
	if (fflush(stdout) || ferror(stdout))
		die("cannot write the output");
	free(words);

	return status;
}

int command_seconds(const char *option, const char *value)
{
	int ms = -1;

	if (value)
		value_require(option, value, value_seconds(value, 0, &ms));
	return ms;
}
