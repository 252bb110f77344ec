/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LIB_VERSION_H
#define LIB_VERSION_H

/* What scripts/version printed for this build, such as "0.2.0+g1234567". The Makefile writes it. */
extern const char version[];

#endif
