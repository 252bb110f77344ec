// SPDX-License-Identifier: GPL-2.0-only
/*
 * Telling the time, and waiting.
 */
#include <stdio.h>
#include <time.h>

#include "lib/clock.h"

#define YEAR_2020	1577836800

time_t now_seconds(void)
{
	struct timespec now;

	clock_gettime(CLOCK_REALTIME, &now);
	return now.tv_sec;
}

/* The time zone may change under a service that runs for months. */
struct tm local_time(time_t when)
{
	struct tm local = { 0 };

	tzset();
	localtime_r(&when, &local);
	return local;
}

bool clock_is_set(void)
{
	return now_seconds() >= YEAR_2020;
}

long long sooner_ms(long long a, long long b)
{
	return a && (!b || a < b) ? a : b;
}

time_t sooner(time_t a, time_t b)
{
	return (time_t)sooner_ms(a, b);
}

long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

void sleep_ms(long long ms)
{
	struct timespec time = { (time_t)(ms / 1000), (long)(ms % 1000 * 1000000) };

	if (ms > 0)
		nanosleep(&time, NULL);
}

void await_step(int delay_ms)
{
	int c;

	if (delay_ms >= 0)
		sleep_ms(delay_ms);
	else
		do
			c = getchar();
		while (c != '\n' && c != EOF);
}
