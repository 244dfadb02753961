// SPDX-License-Identifier: GPL-2.0-only
/* Which LEDs a layout may use, and the mode that it gets. */

#include <linux/string.h>

#include "fixtures.h"

static struct segpanel_layout *new_layout(struct kunit *test, const char *chip, bool key_irq)
{
	struct segpanel_layout *layout = kunit_kmalloc(test, sizeof(*layout), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, layout);
	segpanel_layout_init(layout, segpanel_chip_find(chip), 1, key_irq);

	return layout;
}

static int claim_led(struct segpanel_layout *layout, enum segpanel_role role, u32 grid, u32 segment)
{
	struct segpanel_led led;

	return segpanel_layout_claim(layout, role, grid, segment, &led);
}

static void layout_refuses_missing_lines(struct kunit *test)
{
	struct segpanel_layout *layout = new_layout(test, "htm1668", false);

	KUNIT_EXPECT_EQ(test, claim_led(layout, SEGPANEL_ROLE_SEGMENT, 7, 0), -ERANGE);
	KUNIT_EXPECT_EQ(test, claim_led(layout, SEGPANEL_ROLE_SEGMENT, 0, 10), -ERANGE);
	KUNIT_EXPECT_EQ(test, claim_led(layout, SEGPANEL_ROLE_SEGMENT, 0, 14), -ERANGE);
	KUNIT_EXPECT_EQ(test, claim_led(layout, SEGPANEL_ROLE_SEGMENT, 256, 256), -ERANGE);
	KUNIT_EXPECT_EQ(test, layout->modes, 0xf);
}

static void layout_refuses_a_pin_used_both_ways(struct kunit *test)
{
	struct segpanel_layout *layout = new_layout(test, "htm1668", false);

	/* SEG13 is GRID6. */
	KUNIT_EXPECT_EQ(test, claim_led(layout, SEGPANEL_ROLE_SEGMENT, 0, 12), 0);
	KUNIT_EXPECT_EQ(test, claim_led(layout, SEGPANEL_ROLE_ICON, 5, 0), -ERANGE);
	KUNIT_EXPECT_EQ(test, claim_led(layout, SEGPANEL_ROLE_ICON, 4, 0), 0);

	/* DP is KP. */
	layout = new_layout(test, "htc1650", true);
	KUNIT_EXPECT_EQ(test, claim_led(layout, SEGPANEL_ROLE_POINT, 0, 7), -ERANGE);
}

static void layout_shares_only_icon_and_point(struct kunit *test)
{
	enum segpanel_role first, second;

	for (first = 0; first < SEGPANEL_NUM_ROLES; first++) {
		for (second = 0; second < SEGPANEL_NUM_ROLES; second++) {
			struct segpanel_layout *layout = new_layout(test, "htm1640", false);
			bool allowed = (BIT(first) | BIT(second)) ==
				       (BIT(SEGPANEL_ROLE_POINT) | BIT(SEGPANEL_ROLE_ICON));

			KUNIT_EXPECT_EQ(test, claim_led(layout, first, 3, 7), 0);
			KUNIT_EXPECT_EQ(test, claim_led(layout, second, 3, 7),
					allowed ? 0 : -EBUSY);
		}
	}
}

static void layout_default_modes(struct kunit *test)
{
	static const struct {
		const char *chip;
		bool key_irq;
		u8 digits, grid, segment;
		const char *mode;
	} cases[] = {
		{ "htm1668", false, 1, 0, 0, "4x13" },
		{ "htm1668", false, 1, 4, 0, "5x12" },
		{ "hd1668", false, 1, 5, 11, "6x11" },
		{ "htm1668", false, 1, 6, 9, "7x10" },
		{ "htm1668", false, 0, 0, 0, "7x10" },
		{ "htm1668", false, 0, 0, 13, "4x13" },
		{ "htc1650", false, 1, 0, 0, "4x8" },
		{ "htc1650", true, 1, 0, 0, "4x7" },
		{ "htm1740", false, 1, 0, 0, "16x8" },
		{ "tm1620", false, 1, 4, 8, "5x9" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		struct segpanel_layout *layout = new_layout(test, cases[i].chip, cases[i].key_irq);

		KUNIT_EXPECT_EQ(test, claim_led(layout, SEGPANEL_ROLE_ICON, cases[i].grid,
						cases[i].segment), 0);
		KUNIT_EXPECT_STREQ(test,
				   segpanel_layout_default_mode(layout, cases[i].digits)->name,
				   cases[i].mode);
	}
}

static bool claim_random(struct segpanel_layout *layout, struct rnd_state *rnd,
			 enum segpanel_role role, struct segpanel_led *led)
{
	unsigned int tries;

	for (tries = 0; tries < 100; tries++)
		if (!segpanel_layout_claim(layout, role, random_below(rnd, 17),
					   random_below(rnd, 17), led))
			return true;

	return false;
}

static void wire_at_random(struct display *display, struct segpanel_layout *layout,
			   struct rnd_state *rnd)
{
	unsigned int wanted = 1 + random_below(rnd, SEGPANEL_MAX_GRIDS);
	struct segpanel_digits *digits = display->digits;
	struct segpanel_colon colon = { .position = random_below(rnd, wanted + 1) };
	unsigned int i, segment;

	segpanel_digits_init(digits, wanted, random_below(rnd, 4) ? 7 : 16);
	digits->face.align = random_below(rnd, SEGPANEL_NUM_ALIGNS);
	digits->colons = display->colons;
	if (random_below(rnd, 2) && claim_random(layout, rnd, SEGPANEL_ROLE_ICON, &colon.led))
		segpanel_digits_add_colon(digits, colon);

	/* When the chip is full, the rest are lacking. */
	for (i = 0; i < wanted; i++) {
		for (segment = 0; segment < digits->num_segments; segment++)
			if (!claim_random(layout, rnd, SEGPANEL_ROLE_SEGMENT,
					  &digits->digit[i].segments[segment]))
				return;

		if (random_below(rnd, 2))
			claim_random(layout, rnd, SEGPANEL_ROLE_POINT, &digits->digit[i].point);
	}
}

/* Returns whether anything was lit. */
static bool expect_inside_mode(struct kunit *test, struct display *display,
			       const struct segpanel_layout *layout)
{
	const struct segpanel_mode *mode = segpanel_layout_default_mode(layout, true);
	struct segpanel_frame frame = {};
	unsigned int grid;
	u16 lit = 0;

	segpanel_digits_ops.draw(display->face, &display->text, &frame);

	for (grid = 0; grid < SEGPANEL_MAX_GRIDS; grid++) {
		u16 described = layout->claimed[SEGPANEL_ROLE_SEGMENT]->grid[grid] |
				layout->claimed[SEGPANEL_ROLE_POINT]->grid[grid] |
				layout->claimed[SEGPANEL_ROLE_ICON]->grid[grid];
		u16 scanned = grid < mode->grids ? mode->segments : 0;

		KUNIT_ASSERT_EQ_MSG(test, frame.grid[grid] & ~(scanned & described), 0,
				    "%s, grid %u", layout->chip->compatible, grid);
		lit |= frame.grid[grid];
	}

	return lit;
}

static void layout_any_text_stays_inside_the_mode(struct kunit *test)
{
	/* This has room for any that follow. */
	struct display *display = segpanel_test_digits(test, "8888888888888888", SEGPANEL_SEG16);
	struct segpanel_layout *layout = new_layout(test, "htm1640", false);
	const struct segpanel_part *part = segpanel_parts;
	unsigned int round, i, lit = 0;
	struct rnd_state rnd;
	char text[24];

	prandom_seed_state(&rnd, 1640);

	for (round = 0; round < 400; round++) {
		part = part[1].chip ? part + 1 : segpanel_parts;
		segpanel_layout_init(layout, part->chip, 1, false);
		wire_at_random(display, layout, &rnd);
		segpanel_digits_ops.turn(display->face, 180 * random_below(&rnd, 2));

		prandom_bytes_state(&rnd, display->digits->map,
				    segpanel_map_size(display->digits->num_segments));
		for (i = 0; i < sizeof(text); i++)
			text[i] = random_below(&rnd, 4) ? 1 + random_below(&rnd, 176) :
							  ".:"[random_below(&rnd, 2)];
		segpanel_test_write(display, text, random_below(&rnd, sizeof(text)));

		do {
			lit += expect_inside_mode(test, display, layout);
			if (display->face->scroll_steps)
				segpanel_digits_ops.step(display->face, &display->text);
		} while (display->digits->first_symbol);
	}

	KUNIT_EXPECT_GT(test, lit, 1000);
}

static struct kunit_case segpanel_layout_cases[] = {
	KUNIT_CASE(layout_refuses_missing_lines),
	KUNIT_CASE(layout_refuses_a_pin_used_both_ways),
	KUNIT_CASE(layout_shares_only_icon_and_point),
	KUNIT_CASE(layout_default_modes),
	KUNIT_CASE(layout_any_text_stays_inside_the_mode),
	{ }
};

static struct kunit_suite segpanel_layout_suite = {
	.name = "segpanel-layout",
	.test_cases = segpanel_layout_cases,
};

kunit_test_suite(segpanel_layout_suite);
