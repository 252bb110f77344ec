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
#define DOCTOR_COMMAND	.name = "doctor", .summary = "Say why a display stays dark, and what to type"
#define PINS_COMMAND	.name = "pins", .summary = "Print or check the wiring"

#endif
