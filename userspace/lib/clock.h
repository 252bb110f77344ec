/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LIB_CLOCK_H
#define LIB_CLOCK_H

#include <time.h>

/* The time of day. time() can lag, and so give the old second just after a timer has rung. */
time_t now_seconds(void);
struct tm local_time(time_t when);
/* Monotonic time, which setting the date does not change */
long long now_ms(void);
void sleep_ms(long long ms);

/* Wait for this time or, if it is negative, for Enter. Once the input has ended, nothing waits. */
void await_step(int delay_ms);

#endif
