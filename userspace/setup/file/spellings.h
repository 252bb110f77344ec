/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_FILE_SPELLINGS_H
#define SETUP_FILE_SPELLINGS_H

#include "setup/board/board.h"

/* Return the key that a name surely stands for, or else its letters and digits. */
char *key_meant(const char *name);
/* Report what the brackets of a name say otherwise than the lines that have been read for it. */
void key_check_brackets(struct board *board, const char *name, enum signal signal, int file_line);
/* Whether a name is marked as that of a signal which is active low, as /WR and WR_N are */
bool key_is_active_low(const char *name);

#endif
