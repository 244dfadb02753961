// SPDX-License-Identifier: GPL-2.0-only
/* What a panel costs while no program writes to it: scrolling, and busy triggers. */

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "bench.h"

#define SECONDS		2
#define STEPS_A_SECOND	25
#define STORM_HZ	"5000"

static void scroll(const char *face, const char *name, size_t bytes)
{
	char text[1025] = "";
	struct load load;

	/* Both lengths show the same pictures. */
	for (size_t i = 0; i < bytes; i++)
		text[i] = '0' + i % 10;

	put(LEDS, name, "scroll_step_ms", "40");
	put(LEDS, name, "message", text);
	clear_counters(name);
	load = measure_load(SECONDS);
	printf("%-8s %6zu %6.0f %8.1f\n", face, bytes,
	       (double)counter(name, "clocks") / SECONDS / STEPS_A_SECOND,
	       load.cpu_ms * 1000 / STEPS_A_SECOND);
	put(LEDS, name, "message", "\n");
}

void report_scrolling(void)
{
	puts("A scroll step on an HTM1640, with the CPU time of the whole machine");
	printf("%-8s %6s %6s %8s\n", "face", "bytes", "clocks", "CPU us");
	scroll("digits", "htm1640", 20);
	scroll("digits", "htm1640", 1024);
	scroll("matrix", "matrix", 20);
	scroll("matrix", "matrix", 1024);
}

static void time_storm(const char *what, const char *name, const char *led, const char *toggles)
{
	struct load load;

	if (led)
		put(LEDS, led, "trigger", "sim-storm");
	put(SIM, ".storm", "toggles", toggles);
	put(SIM, ".storm", "hz", STORM_HZ);
	usleep(100000);
	clear_counters(name);
	load = measure_load(SECONDS);
	printf("%-26s %6.0f %7.2f %10.0f\n", what, (double)counter(name, "frames") / SECONDS,
	       load.cpu_ms, load.interrupts);
	put(SIM, ".storm", "hz", "0");
	if (led)
		put(LEDS, led, "trigger", "none");
}

void report_storms(void)
{
	puts("A trigger that fires " STORM_HZ " times a second, for the whole machine");
	printf("%-26s %6s %7s %10s\n", "on", "frames", "CPU ms", "interrupts");
	time_storm("no LED", "htm1668", NULL, "Y");
	time_storm("an HTM1668 icon, unchanged", "htm1668", "htm1668::alarm", "N");
	time_storm("an HTM1668 icon, toggling", "htm1668", "htm1668::alarm", "Y");
	time_storm("a TM1637 icon, toggling", "tm1637", "tm1637::alarm", "Y");
	time_storm("an HTC1650 icon, toggling", "htc1650", "htc1650::alarm", "Y");
}
