// SPDX-License-Identifier: GPL-2.0-only
/* segpanel clock: sleeps until the text, the system's clock or the time zone changes. */

#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/inotify.h>
#include <sys/timerfd.h>
#include <unistd.h>

#include "clock-face.h"
#include "commands.h"
#include "layout.h"
#include "lib/events.h"
#include "panels.h"

#define ZONE_FOLDER	"/etc"
#define ZONE_FILE	ZONE_FOLDER "/localtime"
#define ZONE_CHANGES	(IN_ATTRIB | IN_CLOSE_WRITE | IN_DELETE_SELF | IN_MOVE_SELF)

/* An icon on a trigger may go out between two readings of the frame. */
#define POINT_TRIES	3

static const char help[] =
	"Usage: segpanel clock [OPTION...] [PANEL]\n"
	"Shows the local time until it is stopped. PANEL is needed if there are several.\n"
	"\n"
	"  --12-hour, --24-hour  the format (24 hours)\n"
	"  --seconds             show seconds too, on six digits or more\n"
	"  --no-blink            keep the colon lit\n";

enum { OPT_12_HOUR = FIRST_LONG_OPTION, OPT_24_HOUR, OPT_SECONDS, OPT_NO_BLINK };

static const struct option options[] = {
	{ "12-hour", no_argument, NULL, OPT_12_HOUR },
	{ "24-hour", no_argument, NULL, OPT_24_HOUR },
	{ "seconds", no_argument, NULL, OPT_SECONDS },
	{ "no-blink", no_argument, NULL, OPT_NO_BLINK },
	{ }
};

static struct clock_face chosen_face;

struct clock {
	char panel[PATH_MAX];
	struct clock_face face;
	bool bus_failed;
	int timer;
	int zone_watch;
};

static void list_names(const glob_t *panels)
{
	size_t i;

	fputs("Panels:", stderr);
	for (i = 0; i < panels->gl_pathc; i++)
		fprintf(stderr, " %s", last_component(panels->gl_pathv[i]));
	fputc('\n', stderr);
}

/* Without a name, a bare matrix is no candidate. */
static bool choose_panel(char *panel, const char *name)
{
	unsigned int matches = 0;
	glob_t panels;
	size_t i;

	find_panels(&panels);
	for (i = 0; i < panels.gl_pathc; i++) {
		const char *path = panels.gl_pathv[i];

		if (name ? !strcmp(last_component(path), name) : panel_digits(path)) {
			snprintf(panel, PATH_MAX, "%s", path);
			matches++;
		}
	}

	if (matches > 1)
		warnx("there are several panels: name one");
	else if (!matches && name)
		warnx("no panel is called '%s'; see 'segpanel list'", name);
	else if (!matches)
		warnx("no panel with digits is bound; see 'segpanel list'");
	if (matches != 1 && panels.gl_pathc)
		list_names(&panels);
	globfree(&panels);

	return matches == 1;
}

/* After a bus error the driver keeps the text and retries, so the clock goes on. */
static bool show(struct clock *clock, const char *text)
{
	char line[CLOCK_TEXT_SIZE + 1];

	snprintf(line, sizeof(line), "%s\n", text);
	if (write_text(line, "%s/message", clock->panel)) {
		clock->bus_failed = false;
		return true;
	}

	if (errno == ENOENT || errno == ENODEV || errno == EACCES || errno == EROFS) {
		warn("cannot write %s/message", clock->panel);
		return false;
	}
	if (!clock->bus_failed)
		warn("%s does not answer", last_component(clock->panel));
	clock->bus_failed = true;

	return true;
}

static bool frame_for(struct clock *clock, const char *text, struct segpanel_frame *frame)
{
	char words[SEGPANEL_MAX_GRIDS * sizeof("ffff")];
	char *next = words;
	unsigned int grid;

	if (!show(clock, text))
		return false;

	read_line(words, sizeof(words), "%s/frame", clock->panel);
	for (grid = 0; grid < SEGPANEL_MAX_GRIDS; grid++)
		frame->grid[grid] = strtoul(next, &next, 16);

	return true;
}

/* Where a digit has no point, a '.' after it pushes the next character along. */
static bool test_point(struct clock *clock, unsigned int digit)
{
	char plain[CLOCK_TEXT_SIZE], dotted[CLOCK_TEXT_SIZE];
	struct segpanel_frame without, with;
	unsigned int tries = POINT_TRIES;

	snprintf(plain, sizeof(plain), "%*s_", digit + 1, "");
	snprintf(dotted, sizeof(dotted), "%*s._", digit + 1, "");

	while (tries-- && !(clock->face.points & BIT(digit))) {
		if (!frame_for(clock, plain, &without) || !frame_for(clock, dotted, &with))
			return false;

		segpanel_frame_merge(&without, &with);
		if (!memcmp(&without, &with, sizeof(with)))
			clock->face.points |= BIT(digit);
	}

	return true;
}

static bool inspect_panel(struct clock *clock)
{
	struct clock_face *face = &clock->face;
	unsigned int needed = clock_face_width(face);
	glob_t leds;
	size_t i;

	face->digits = panel_digits(clock->panel);
	if (face->digits < needed) {
		warnx("%s has %u digits, and the time needs %u", last_component(clock->panel),
		      face->digits, needed);
		return false;
	}

	find_leds_beside(&leds, clock->panel);
	for (i = 0; i < leds.gl_pathc; i++)
		face->has_colon |= led_is_colon(leds.gl_pathv[i]);
	globfree(&leds);

	for (i = 0; i < face->digits; i++)
		if ((clock_face_wanted_points(face) & BIT(i)) && !test_point(clock, i))
			return false;

	return true;
}

/* The file may be a link: either end can be replaced. */
static void watch_zone(struct clock *clock)
{
	int watch = inotify_init1(IN_CLOEXEC);

	if (clock->zone_watch != NO_FILE)
		close(clock->zone_watch);
	clock->zone_watch = watch;

	if ((inotify_add_watch(watch, ZONE_FILE, ZONE_CHANGES | IN_DONT_FOLLOW) < 0 ||
	     inotify_add_watch(watch, ZONE_FILE, ZONE_CHANGES) < 0) &&
	    inotify_add_watch(watch, ZONE_FOLDER, IN_CREATE | IN_MOVED_TO) < 0)
		warnx("cannot watch %s: a new time zone shows with the next change", ZONE_FILE);
}

static bool tick(struct clock *clock)
{
	struct itimerspec next = { };
	char text[CLOCK_TEXT_SIZE];
	struct timespec now;
	struct tm local;

	tzset();
	/* The timer reports a step of the clock since it was last set, so none is missed. */
	do {
		clock_gettime(CLOCK_REALTIME, &now);
		if (!localtime_r(&now.tv_sec, &local))
			break;
		next.it_value.tv_sec = now.tv_sec + clock_face_lifetime(&clock->face, &local);

		if (!timerfd_settime(clock->timer, TFD_TIMER_ABSTIME | TFD_TIMER_CANCEL_ON_SET,
				     &next, NULL)) {
			clock_face_text(&clock->face, &local, text);
			return show(clock, text);
		}
	} while (errno == ECANCELED);

	warn("cannot set a timer");

	return false;
}

static bool take_option(int id, const char *value)
{
	if (id == OPT_SECONDS)
		chosen_face.seconds = true;
	else if (id == OPT_NO_BLINK)
		chosen_face.steady = true;
	else
		chosen_face.twelve_hours = id == OPT_12_HOUR;

	return true;
}

static int run(char **arguments)
{
	struct clock clock = { .face = chosen_face, .zone_watch = NO_FILE };
	enum event event = EVENT_SECOND_FILE;

	events_catch_signals();
	clock.timer = timerfd_create(CLOCK_REALTIME, TFD_CLOEXEC);
	if (clock.timer < 0)
		err(EXIT_FAILURE, "cannot create a timer");
	if (!choose_panel(clock.panel, arguments[0]) || !inspect_panel(&clock))
		return EXIT_FAILURE;

	while (event != EVENT_STOP) {
		if (event == EVENT_SECOND_FILE)
			watch_zone(&clock);
		if (!tick(&clock))
			return EXIT_FAILURE;
		event = events_wait(clock.timer, clock.zone_watch, FOR_EVER);
	}

	/* A stopped clock would show the wrong time. */
	return show(&clock, "") ? EXIT_SUCCESS : EXIT_FAILURE;
}

const struct command clock_command = {
	.name = "clock",
	.summary = "show the time on a panel that the kernel drives",
	.help = help,
	.options = options,
	.take_option = take_option,
	.max_arguments = 1,
	.run = run,
};
