// SPDX-License-Identifier: GPL-2.0-only
/* Times each workload on each chip, from write() to the simulated chip's last change. */

#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>

#include "bench.h"

#define KEY_PRESSES	200
#define MANY		10

struct chip {
	const char *name;
	int digits;
	int period_us;		/* the fastest clock that the datasheet allows or advises */
	const char *full_word;	/* differs from 0 in every RAM byte of a grid */
	int has_keys;
};

static const struct chip chips[] = {
	{ "htm1668", 7, 1, "37f", 1 },
	{ "hd1668", 7, 1, "37f", 1 },
	{ "htm1640", 16, 1, "7f", 0 },
	{ "htc1650", 4, 10, "7f", 1 },
	{ "htm1740", 16, 10, "7f", 0 },
	{ "tm1637", 4, 4, "7f", 1 },
	{ "tm1638", 8, 1, "37f", 1 },
};

/* For work that no write starts: the time on the wire, for each of @events. */
static struct cost wire_cost(const char *name, long long events)
{
	return (struct cost) {
		.clocks = (double)counter(name, "clocks") / events,
		.us = counter(name, "busy_ns") / 1000.0 / events,
	};
}

static void print_row(const struct chip *chip, const char *work, struct cost cost,
		      const struct cost *baseline)
{
	double limit = cost.clocks * chip->period_us;

	printf("%-8s %-18s %6.0f %8.1f %8.0f ", chip->name, work, cost.clocks, cost.us, limit);
	if (limit)
		printf("%6.2f", cost.us / limit);
	else
		printf("%6s", "-");
	if (baseline)
		printf(" %9.0f %8.1f", baseline->clocks, baseline->us);
	putchar('\n');
}

static struct cost time_scrolling(const char *name)
{
	struct cost cost;

	put(LEDS, name, "scroll_step_ms", "100");
	put(LEDS, name, "message", "01234567890123456789");
	clear_counters(name);
	usleep(ROUNDS * 100000 + 50000);
	cost = wire_cost(name, ROUNDS);
	put(LEDS, name, "message", "\n");

	return cost;
}

static void bench_keys(const struct chip *chip, double *latency_ms)
{
	char name[32];
	int fd;

	snprintf(name, sizeof(name), "keys_%s", chip->name);
	fd = open_keys(name);

	clear_counters(name);
	sleep(1);
	print_row(chip, "key poll", wire_cost(name, counter(name, "key_reads")), NULL);

	/* The presses are spread evenly over 60 ms, whatever the period of the polls is. */
	for (int press = 0; press < KEY_PRESSES; press++) {
		long long start;

		usleep(press * 60000 / KEY_PRESSES);
		start = now_ns();
		put(SIM, name, "keys", press % 2 ? "\n" : "0,0");
		if (!next_key(fd))
			errx(1, "%s missed a key", name);
		*latency_ms += (now_ns() - start) / 1e6 / KEY_PRESSES;
	}

	close_keys(name, fd);
}

static void bench_chip(const struct chip *chip, double *latency_ms)
{
	char ones[20], eights[20], twos[20], fives[20], full[80], icon[32];
	const char *name = chip->name;
	struct cost baseline;

	repeat(ones, "1", "", chip->digits);
	repeat(eights, "8", "", chip->digits);
	/* These two digits change the data line most often, which is the dearest case. */
	repeat(twos, "2", "", chip->digits);
	repeat(fives, "5", "", chip->digits);
	repeat(full, chip->full_word, " ", chip->digits);
	snprintf(icon, sizeof(icon), "%s::alarm", name);

	baseline = time_writes(name, name, "frame", "0", full);
	print_row(chip, "one digit", time_writes(name, name, "message", "1234", "1284"), &baseline);
	print_row(chip, "one icon", time_writes(name, icon, "brightness", "0", "1"), &baseline);
	print_row(chip, "every digit, 1/8", time_writes(name, name, "message", ones, eights),
		  &baseline);
	print_row(chip, "every digit, 2/5", time_writes(name, name, "message", twos, fives),
		  &baseline);
	print_row(chip, "same text again", time_writes(name, name, "message", twos, twos),
		  &baseline);
	print_row(chip, "brightness", time_writes(name, name, "brightness", "2", "3"), &baseline);
	print_row(chip, "scroll step", time_scrolling(name), &baseline);
	if (chip->has_keys)
		bench_keys(chip, latency_ms);

	clear_counters(name);
	sleep(60);
	print_row(chip, "a minute idle", wire_cost(name, 1), NULL);
}

/* From the first write to the last change on the last panel. */
static struct cost time_many(const char *file, const char *before, const char *after)
{
	struct cost cost = {};
	char names[MANY][8];
	long long start;
	int fds[MANY];

	for (int i = 0; i < MANY; i++) {
		sprintf(names[i], "ten%d", i);
		fds[i] = open_file(LEDS, names[i], file, O_WRONLY);
		write_text(fds[i], before);
		clear_counters(names[i]);
	}

	usleep(10000);
	start = now_ns();
	for (int i = 0; i < MANY; i++)
		write_text(fds[i], after);

	for (int i = 0; i < MANY; i++) {
		cost.clocks += counter(names[i], "clocks");
		close(fds[i]);
	}
	cost.us = (counter(names[MANY - 1], "last_change_ns") - start) / 1000.0;

	return cost;
}

void report_chips(void)
{
	const size_t count = ARRAY_SIZE(chips);
	double latency_ms[ARRAY_SIZE(chips)] = {};
	struct cost baseline;
	char full[80];

	puts("limit: those clocks at the datasheet's fastest rate");
	puts("baseline: the same bus rewriting every grid\n");
	printf("%-8s %-18s %6s %8s %8s %6s %9s %8s\n", "chip", "work", "clocks", "us", "limit us",
	       "ratio", "baseline", "us");

	for (size_t i = 0; i < count; i++)
		bench_chip(&chips[i], &latency_ms[i]);

	baseline = time_many("frame", "0", repeat(full, chips[0].full_word, " ", chips[0].digits));
	print_row(&chips[0], "10 panels, 1 digit", time_many("message", "1234", "1284"), &baseline);

	putchar('\n');
	for (size_t i = 0; i < count; i++)
		if (chips[i].has_keys)
			printf("%-8s key to event, 20 ms poll: %.1f ms mean\n", chips[i].name,
			       latency_ms[i]);
}
