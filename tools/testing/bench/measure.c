// SPDX-License-Identifier: GPL-2.0-only
/* Access to the panels and the simulated chips, and the ways to measure them. */

#include <err.h>
#include <fcntl.h>
#include <glob.h>
#include <linux/input.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "bench.h"

#define KEY_TIMEOUT_MS	2000

long long now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return now.tv_sec * 1000000000LL + now.tv_nsec;
}

int open_file(const char *pattern, const char *name, const char *file, int flags)
{
	char path[128];
	int fd;

	snprintf(path, sizeof(path), pattern, name, file);
	fd = open(path, flags, 0644);
	if (fd < 0)
		err(1, "%s", path);

	return fd;
}

void write_text(int fd, const char *text)
{
	if (write(fd, text, strlen(text)) < 0)
		err(1, "writing '%s'", text);
}

void put(const char *pattern, const char *name, const char *file, const char *text)
{
	int fd = open_file(pattern, name, file, O_WRONLY);

	write_text(fd, text);
	close(fd);
}

/* The text lasts until the next call. */
const char *get(const char *pattern, const char *name, const char *file)
{
	static char text[4096];
	int fd = open_file(pattern, name, file, O_RDONLY);
	ssize_t len = read(fd, text, sizeof(text) - 1);

	if (len < 0)
		err(1, "%s", file);
	close(fd);
	text[len] = 0;

	return text;
}

long long counter(const char *name, const char *file)
{
	return atoll(get(SIM, name, file));
}

/* Clearing the counters would lose the violations, so they are saved first. */
void clear_counters(const char *name)
{
	int fd = open_file("/%s/%s", "tmp", "violations", O_WRONLY | O_CREAT | O_APPEND);

	write_text(fd, get(SIM, name, "violations"));
	close(fd);
	put(SIM, name, "clear", "1");
}

/* The mean of writing @before and @after in turn to a file of the LED @led. */
struct cost time_writes(const char *name, const char *led, const char *file, const char *before,
			const char *after)
{
	int fd = open_file(LEDS, led, file, O_WRONLY);
	struct cost cost = {};

	write_text(fd, before);
	for (int round = 0; round < ROUNDS; round++) {
		long long start, returned, changed;

		usleep(10000);
		clear_counters(name);
		start = now_ns();
		write_text(fd, round % 2 ? before : after);
		returned = now_ns();
		usleep(10000);

		changed = counter(name, "last_change_ns");
		cost.clocks += counter(name, "clocks") / (double)ROUNDS;
		cost.us += ((changed ? changed : returned) - start) / 1000.0 / ROUNDS;
	}
	close(fd);

	return cost;
}

char *repeat(char *buf, const char *part, const char *separator, int count)
{
	char *end = buf;

	while (count--)
		end += sprintf(end, "%s%s", part, separator);

	return buf;
}

/* The number that follows @label in a file of /proc. */
static long long proc_number(const char *file, const char *label)
{
	const char *found = strstr(get("/%s/%s", "proc", file), label);

	if (!found)
		errx(1, "/proc/%s has no %s", file, label);

	return atoll(found + strlen(label));
}

/* The tickless kernel counts idle time in nanoseconds, and interrupts are not part of it. */
static long long busy_ns(void)
{
	return now_ns() - proc_number("timer_list", ".idle_sleeptime :");
}

/* The load of @work, divided by @count. */
struct load load_of(void (*work)(const void *arg), const void *arg, int count)
{
	long long interrupts = proc_number("stat", "\nintr");
	long long start = busy_ns();
	long long reading = busy_ns() - start;
	struct load load;

	start += reading;
	work(arg);
	load.cpu_ms = (busy_ns() - start - reading) / 1e6 / count;
	load.interrupts = (double)(proc_number("stat", "\nintr") - interrupts) / count;

	return load;
}

static void rest(const void *seconds)
{
	sleep(*(const int *)seconds);
}

/* The load in one second. */
struct load measure_load(int seconds)
{
	return load_of(rest, &seconds, seconds);
}

/* Returns the name of the panel's event device, which lasts until the next call. */
static const char *set_inhibited(const char *name, const char *value)
{
	static char event[32];
	char pattern[96];
	glob_t found;

	snprintf(pattern, sizeof(pattern), LEDS, name, "device/input/input*/event*");
	if (glob(pattern, 0, NULL, &found))
		errx(1, "%s has no input device", name);
	put("%s/%s", found.gl_pathv[0], "device/inhibited", value);
	snprintf(event, sizeof(event), "%s", strrchr(found.gl_pathv[0], '/') + 1);
	globfree(&found);

	return event;
}

/* A keypad is polled only from here to close_keys(). */
int open_keys(const char *name)
{
	return open_file("/dev/%s/%s", "input", set_inhibited(name, "0"), O_RDONLY);
}

void close_keys(const char *name, int fd)
{
	set_inhibited(name, "1");
	close(fd);
}

/* Waits for a report. Returns the code of its key, negative for a release, or 0 for none. */
int next_key(int fd)
{
	struct pollfd ready = { .fd = fd, .events = POLLIN };
	struct input_event event;
	int key = 0;

	do {
		if (poll(&ready, 1, KEY_TIMEOUT_MS) != 1)
			return 0;
		if (read(fd, &event, sizeof(event)) != sizeof(event))
			err(1, "reading an event");
		if (event.type == EV_KEY)
			key = event.value ? event.code : -event.code;
	} while (event.type != EV_SYN);

	return key;
}
