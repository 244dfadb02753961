// SPDX-License-Identifier: GPL-2.0-only
/* Checks a layout one LED at a time, and tracks which modes can still show it. */

#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/string.h>

#include "layout.h"

/* Returns a mask of the grids that exist in some mode. */
u32 segpanel_chip_grids(const struct segpanel_chip *chip)
{
	return BIT(segpanel_grids_per_chip(chip)) - 1;
}

/* Returns a mask of the segments that exist in some mode. */
u32 segpanel_chip_segments(const struct segpanel_chip *chip)
{
	u32 segments = 0;
	unsigned int i;

	for (i = 0; i < chip->num_modes; i++)
		segments |= chip->modes[i].segments;

	return segments;
}

/* Returns a mask of the modes in which the LED exists. */
u32 segpanel_modes_with_led(const struct segpanel_chip *chip, u32 grid, u32 segment)
{
	unsigned int i;
	u32 modes = 0;

	if (segment >= SEGPANEL_MAX_SEGMENTS)
		return 0;

	for (i = 0; i < chip->num_modes; i++)
		if (grid < chip->modes[i].grids && (chip->modes[i].segments & BIT(segment)))
			modes |= BIT(i);

	return modes;
}

/* Returns the grid as a description numbers it. */
unsigned int segpanel_led_grid_number(const struct segpanel_chip *chip, struct segpanel_led led)
{
	return led.grid / SEGPANEL_MAX_GRIDS * segpanel_grids_per_chip(chip) +
	       led.grid % SEGPANEL_MAX_GRIDS;
}

/* With @key_irq, only the modes that have an interrupt pin remain; there may be none. */
void segpanel_layout_init(struct segpanel_layout *layout, const struct segpanel_chip *chip,
			  unsigned int num_chips, bool key_irq)
{
	unsigned int i;

	memset(layout, 0, sizeof(*layout));
	layout->chip = chip;
	layout->num_chips = num_chips;

	for (i = 0; i < chip->num_modes; i++)
		if (!key_irq || chip->modes[i].key_irq)
			layout->modes |= BIT(i);
}

/* A module's colon is often wired as a decimal point, and described as both. */
static bool roles_can_share(enum segpanel_role a, enum segpanel_role b)
{
	return a != b && a != SEGPANEL_ROLE_SEGMENT && b != SEGPANEL_ROLE_SEGMENT;
}

/**
 * segpanel_layout_claim() - give an LED a role
 * @layout: the layout; unchanged on error
 * @role: what the LED is used as
 * @grid: any number; they count on from chip to chip
 * @segment: any number
 * @led: receives the LED
 *
 * Return: 0, -ERANGE if no remaining mode has the LED, or -EBUSY if it is taken.
 */
int segpanel_layout_claim(struct segpanel_layout *layout, enum segpanel_role role,
			  u32 grid, u32 segment, struct segpanel_led *led)
{
	unsigned int per_chip = segpanel_grids_per_chip(layout->chip);
	u32 modes = layout->modes & segpanel_modes_with_led(layout->chip, grid % per_chip, segment);
	struct segpanel_led wired = {
		.grid = grid / per_chip * SEGPANEL_MAX_GRIDS + grid % per_chip,
		.segment = segment,
	};
	enum segpanel_role other;

	if (!modes || grid / per_chip >= layout->num_chips)
		return -ERANGE;

	for (other = 0; other < SEGPANEL_NUM_ROLES; other++)
		if (segpanel_frame_is_lit(layout->claimed[other], wired) &&
		    !roles_can_share(role, other))
			return -EBUSY;

	*led = wired;
	segpanel_frame_light(layout->claimed[role], wired);
	layout->modes = modes;

	return 0;
}

/* Claims @segment on every grid that is in use, and returns as segpanel_layout_claim() does. */
int segpanel_layout_claim_line(struct segpanel_layout *layout, u32 segment)
{
	unsigned int used = layout->chip->modes[__ffs(layout->modes)].grids;
	unsigned int per_chip = segpanel_grids_per_chip(layout->chip);
	struct segpanel_led led;
	unsigned int grid;
	int ret = 0;

	for (grid = 0; !ret && grid < layout->num_chips * per_chip; grid++)
		if (grid % per_chip < used)
			ret = segpanel_layout_claim(layout, SEGPANEL_ROLE_SEGMENT, grid, segment,
						    &led);

	return ret;
}

const struct segpanel_mode *segpanel_layout_default_mode(const struct segpanel_layout *layout,
							 bool has_face)
{
	const struct segpanel_chip *chip = layout->chip;
	bool narrow = chip->fewest_grids && has_face;

	if (!narrow && (layout->modes & BIT(chip->power_on_mode)))
		return &chip->modes[chip->power_on_mode];

	return &chip->modes[__ffs(layout->modes)];
}
