/* SPDX-License-Identifier: GPL-2.0-only */
/* What a panel shows at a given time, and for how long. */
#ifndef TOOL_CLOCK_FACE_H
#define TOOL_CLOCK_FACE_H

#include <linux/types.h>
#include <time.h>

#define CLOCK_TEXT_SIZE	32

/**
 * struct clock_face - a panel, and how the time goes on it
 * @digits: at least clock_face_width()
 * @points: a mask of the digits that have a point
 * @has_colon: there is a colon in the middle of the digits
 * @twelve_hours: hours run from 1 to 12
 * @seconds: seconds are shown
 * @steady: the colon does not blink
 */
struct clock_face {
	unsigned int digits;
	u32 points;
	bool has_colon;
	bool twelve_hours;
	bool seconds;
	bool steady;
};

unsigned int clock_face_width(const struct clock_face *face);
u32 clock_face_wanted_points(const struct clock_face *face);
void clock_face_text(const struct clock_face *face, const struct tm *time,
		     char text[CLOCK_TEXT_SIZE]);
unsigned int clock_face_lifetime(const struct clock_face *face, const struct tm *time);

#endif
