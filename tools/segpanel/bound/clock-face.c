// SPDX-License-Identifier: GPL-2.0-only
/* What a panel shows at a given time, and for how long. */

#include <linux/bits.h>
#include <stdio.h>

#include "clock-face.h"

/* With seconds, a colon in the middle would split the minutes. */
static bool uses_colon(const struct clock_face *face)
{
	return face->has_colon && !face->seconds;
}

static bool blinks(const struct clock_face *face)
{
	return uses_colon(face) && !face->steady;
}

/* Returns the digits that the time takes. */
unsigned int clock_face_width(const struct clock_face *face)
{
	return face->seconds ? 6 : 4;
}

static unsigned int margin_for(const struct clock_face *face, unsigned int width)
{
	return (face->digits - width) / 2;
}

/* Returns a mask of the digits whose points would split the fields. */
u32 clock_face_wanted_points(const struct clock_face *face)
{
	u32 points = face->seconds ? BIT(1) | BIT(3) : BIT(1);

	return uses_colon(face) ? 0 : points << margin_for(face, clock_face_width(face));
}

/* Centres the time. Its fields are split by the colon, else by points, else by dashes. */
void clock_face_text(const struct clock_face *face, const struct tm *time,
		     char text[CLOCK_TEXT_SIZE])
{
	unsigned int width = clock_face_width(face);
	unsigned int num_dashes = width / 2 - 1;
	unsigned int margin = margin_for(face, width);
	u32 points = clock_face_wanted_points(face);
	int hour = face->twelve_hours ? (time->tm_hour + 11) % 12 + 1 : time->tm_hour;
	const char *separator = "";
	int len;

	if (uses_colon(face)) {
		separator = blinks(face) && time->tm_sec % 2 ? "" : ":";
	} else if ((face->points & points) == points) {
		separator = ".";
	} else if (face->digits >= width + num_dashes) {
		separator = "-";
		margin = margin_for(face, width + num_dashes);
	}

	len = snprintf(text, CLOCK_TEXT_SIZE, face->twelve_hours ? "%*s%2d%s%02d" : "%*s%02d%s%02d",
		       margin, "", hour, separator, time->tm_min);
	if (face->seconds)
		snprintf(text + len, CLOCK_TEXT_SIZE - len, "%s%02d", separator, time->tm_sec);
}

/* Returns the seconds from the start of @time until the text changes. */
unsigned int clock_face_lifetime(const struct clock_face *face, const struct tm *time)
{
	/* A leap second is the 60th. */
	if (face->seconds || blinks(face) || time->tm_sec >= 60)
		return 1;

	return 60 - time->tm_sec;
}
