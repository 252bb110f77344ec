/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LIB_PROGRAMS_H
#define LIB_PROGRAMS_H

/*
 * The commands that hdspctl hands to another program. Both sides start their
 * struct command with one of these, so that the two agree.
 */
#define STATUS_PROGRAM	"hdspctl-status"
#define SETUP_PROGRAM	"hdspctl-setup"

#define STATUS_COMMAND	.name = "status", .summary = "Keep showing the state of this machine"
#define SETUP_COMMAND	.name = "setup", .summary = "Install a display, or remove one"
#define BOARD_COMMAND	.name = "board", .summary = "Check, draw or write a board file"
#define PINS_COMMAND	.name = "pins", .summary = "Print or check the wiring"
#define DOCTOR_COMMAND	.name = "doctor", .summary = "Say why a display is dark, and what to type"

/* Only root can write here, because an overlay can describe any device. */
#define INSTALLED_FOLDER	"/etc/hdsp/boards"

/* Return the path of such a program: where it is installed or, in a build, beside this one. */
char *program_path(const char *program);
/*
 * Return the name of the installed board that a display such as hdsp0 is, or NULL. Only
 * hdspctl-setup can read boards, so the first call asks that.
 */
char *program_board_name(const char *display);

#endif
