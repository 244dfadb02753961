/* SPDX-License-Identifier: GPL-2.0-only */
/* The face of a panel with 7- or 14-segment digits. */
#ifndef SEGPANEL_FACE_DIGITS_H
#define SEGPANEL_FACE_DIGITS_H

#include <linux/kernel.h>
#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>

#include "face.h"

/* The largest chip has 128 LEDs. */
#define SEGPANEL_MAX_CHIP_DIGITS	18

struct segpanel_digit {
	struct segpanel_led segments[SEGPANEL_SEG14];
	struct segpanel_led point;
	bool has_point;
};

/* The face's number of segments says which member is in use. */
union segpanel_font {
	struct seg7_conversion_map seg7;
	struct seg14_conversion_map seg14;
};

/**
 * struct segpanel_digits - a row of digits
 * @face: its @num_chars is the length of @digit
 * @digit: from the left
 * @colon_leds: the icons that text can light
 * @num_colon_leds: how many there are
 * @num_segments: %SEGPANEL_SEG7 or %SEGPANEL_SEG14
 * @first_symbol: where the part of the text that is shown begins
 * @font: the glyph map
 */
struct segpanel_digits {
	struct segpanel_face face;
	struct segpanel_digit *digit;
	struct segpanel_led *colon_leds;
	unsigned int num_colon_leds;
	unsigned int num_segments;
	unsigned int first_symbol;
	union segpanel_font font;
};

extern const struct segpanel_face_ops segpanel_digits_ops;

void segpanel_digits_init(struct segpanel_digits *digits, struct segpanel_digit *digit,
			  unsigned int count, unsigned int num_segments);

/* Returns NULL for no face, or one of another kind. */
static inline struct segpanel_digits *segpanel_face_digits(struct segpanel_face *face)
{
	if (!face || face->ops != &segpanel_digits_ops)
		return NULL;

	return container_of(face, struct segpanel_digits, face);
}

#endif
