// SPDX-License-Identifier: GPL-2.0-only
/*
 * Messages to the user.
 */
#include <stdio.h>
#include <stdlib.h>

#include "lib/report.h"
#include "lib/utf8.h"

static void say(FILE *stream, const char *format, va_list arguments)
{
	char *text = format_list(format, arguments);

	fprintf(stream, "%s%s\n", stream == stderr ? "hdspctl: " : "", utf8_make_inert(text));
	fflush(stream);
	free(text);
}

void complain(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	say(stderr, format, arguments);
	va_end(arguments);
}

void die(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	say(stderr, format, arguments);
	va_end(arguments);
	exit(EXIT_FAILURE);
}

void die_usage(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	say(stderr, format, arguments);
	va_end(arguments);
	exit(EXIT_USAGE);
}

void print_line(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	say(stdout, format, arguments);
	va_end(arguments);
}
