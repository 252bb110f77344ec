/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The kernel's macros that cppcheck cannot parse without their definitions.
 */
#define IS_ENABLED(...)	1
#define __user
#define __acquires(...)
#define __releases(...)
#define DEFINE_LOCK_GUARD_0(...)
#define list_for_each_entry(entry, ...)	for (; next_entry(&(entry));)
#define scoped_guard(...)
