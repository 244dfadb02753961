/* SPDX-License-Identifier: GPL-2.0-only */
/* What map finds out about a panel. */
#ifndef TOOL_DESCRIPTION_H
#define TOOL_DESCRIPTION_H

#include "lib/key-names.h"
#include "wire/frames.h"

#define SEG7		7
#define SEG14		14
/* A digit's point has the index that follows those of all segments. */
#define POINT		SEG14
/* The largest chip has 128 LEDs. */
#define MAX_DIGITS	18

#define ICON_NAME_SIZE	24
#define COLON_NAME	"colon"
#define MAX_KEYS	32

struct digit {
	struct segpanel_led leds[POINT + 1];
	u32 fitted;	/* a mask of the @leds that it has */
};

struct icon {
	struct segpanel_led led;
	char name[ICON_NAME_SIZE];
};

struct description {
	const struct segpanel_chip *chip;
	unsigned int num_digits;
	unsigned int num_segments;
	struct digit digits[MAX_DIGITS];
	unsigned int num_icons;
	struct icon icons[MAX_LEDS];
	/* By row * columns + column; NULL where there is no key. */
	const struct key_name *keys[MAX_KEYS];
};

static inline bool digit_has(const struct digit *digit, unsigned int segment)
{
	return digit->fitted & BIT(segment);
}

#endif
