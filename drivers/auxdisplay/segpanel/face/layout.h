/* SPDX-License-Identifier: GPL-2.0-only */
/* Where a panel's LEDs are on its chips, and which of them are taken. */
#ifndef SEGPANEL_LAYOUT_H
#define SEGPANEL_LAYOUT_H

#include <linux/bits.h>

#include "chip/chip.h"

#define SEGPANEL_MAX_CHIPS	8

/**
 * struct segpanel_led - where an LED is wired
 * @grid: its grid, plus %SEGPANEL_MAX_GRIDS for each chip to the left of its own
 * @segment: its segment
 */
struct segpanel_led {
	u8 grid;
	u8 segment;
};

/* Its bit is beyond a grid's word, so it can be lit like any other, to no effect. */
#define SEGPANEL_NO_LED		((struct segpanel_led) { .segment = SEGPANEL_MAX_SEGMENTS })

static inline bool segpanel_led_exists(struct segpanel_led led)
{
	return led.segment < SEGPANEL_MAX_SEGMENTS;
}

enum segpanel_role {
	SEGPANEL_ROLE_SEGMENT,
	SEGPANEL_ROLE_POINT,
	SEGPANEL_ROLE_ICON,
	SEGPANEL_NUM_ROLES
};

/**
 * struct segpanel_layout - checks a description, one LED at a time
 * @chip: the kind of chip that the panel has
 * @num_chips: how many of them
 * @modes: mask of the chip's modes that have every LED claimed so far
 * @claimed: the LEDs in each role
 */
struct segpanel_layout {
	const struct segpanel_chip *chip;
	unsigned int num_chips;
	u32 modes;
	struct segpanel_frame claimed[SEGPANEL_NUM_ROLES][SEGPANEL_MAX_CHIPS];
};

/*
 * Here and elsewhere, @frames has a frame for each of the panel's chips. A frame
 * is nothing but its words, so an LED's grid indexes them all as one array.
 */
static inline void segpanel_frame_light_word(struct segpanel_frame *frames, u8 grid, u16 segments)
{
	((u16 *)frames)[grid] |= segments;
}

static inline void segpanel_frame_light(struct segpanel_frame *frames, struct segpanel_led led)
{
	segpanel_frame_light_word(frames, led.grid, BIT(led.segment));
}

static inline bool segpanel_frame_is_lit(const struct segpanel_frame *frames,
					 struct segpanel_led led)
{
	return ((const u16 *)frames)[led.grid] & BIT(led.segment);
}

/* In a description, each chip takes this many grid numbers, whatever its mode. */
static inline unsigned int segpanel_grids_per_chip(const struct segpanel_chip *chip)
{
	return chip->modes[chip->num_modes - 1].grids;
}

u32 segpanel_chip_grids(const struct segpanel_chip *chip);
u32 segpanel_chip_segments(const struct segpanel_chip *chip);
u32 segpanel_modes_with_led(const struct segpanel_chip *chip, u32 grid, u32 segment);
unsigned int segpanel_led_grid_number(const struct segpanel_chip *chip, struct segpanel_led led);

void segpanel_layout_init(struct segpanel_layout *layout, const struct segpanel_chip *chip,
			  unsigned int num_chips, bool key_irq);
int segpanel_layout_claim(struct segpanel_layout *layout, enum segpanel_role role,
			  u32 grid, u32 segment, struct segpanel_led *led);
int segpanel_layout_claim_line(struct segpanel_layout *layout, u32 segment);
const struct segpanel_mode *segpanel_layout_default_mode(const struct segpanel_layout *layout,
							 bool has_face);

#endif
