/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LIB_REPORT_H
#define LIB_REPORT_H

#include "lib/memory.h"

#define NORETURN	__attribute__((noreturn))

#define EXIT_USAGE	2

/* Each prints one line, which cannot carry an escape to the terminal. */
void complain(const char *format, ...) PRINTF(1, 2);
void die(const char *format, ...) PRINTF(1, 2) NORETURN;
void die_usage(const char *format, ...) PRINTF(1, 2) NORETURN;
void print_line(const char *format, ...) PRINTF(1, 2);

#endif
