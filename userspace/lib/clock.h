/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LIB_CLOCK_H
#define LIB_CLOCK_H

#include <stdbool.h>
#include <time.h>

/* The time of day. time() can lag, and so give the old second just after a timer has rung. */
time_t now_seconds(void);
struct tm local_time(time_t when);
/* A machine without a clock of its own starts in 1970, or in 2000, until it learns the time. */
bool clock_is_set(void);
/* The earlier of two times, of which 0 stands for never */
time_t sooner(time_t a, time_t b);
long long sooner_ms(long long a, long long b);
/* Monotonic time, which setting the date does not change */
long long now_ms(void);
void sleep_ms(long long ms);

/* Wait for this time or, if it is negative, for Enter. Once the input has ended, nothing waits. */
void await_step(int delay_ms);

#endif
