// SPDX-License-Identifier: GPL-2.0-only
/* Sending only what changed, and sending everything when in doubt. */

#include <linux/string.h>

#include "fixtures.h"

static struct recorder *lit_chip(struct kunit *test, const char *chip)
{
	struct recorder *rec = segpanel_test_recorder(test, chip);

	segpanel_test_sync(test, rec);

	return rec;
}

static void link_one_digit(struct kunit *test)
{
	static const char * const cases[][2] = {
		{ "htm1668", "c4 5b" }, { "htm1640", "c2 5b" },
		{ "htc1650", "6c 5b" }, { "htm1740", "84 02 5b" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		struct recorder *rec = lit_chip(test, cases[i][0]);

		rec->state.frame.grid[2] = 0x5b;
		EXPECT_SYNC(rec, cases[i][1]);
	}
}

static void link_write_mode_follows_a_key_read(struct kunit *test)
{
	struct recorder *rec = lit_chip(test, "htm1668");
	u32 keys;

	KUNIT_EXPECT_EQ(test, segpanel_link_read_keys(&rec->link, &keys), 0);
	EXPECT_SYNC(rec, "");
	rec->state.frame.grid[0] = 1;
	EXPECT_SYNC(rec, "40 | c0 01");
	rec->state.frame.grid[0] = 2;
	EXPECT_SYNC(rec, "c0 02");
}

static void link_failed_key_read_leaves_the_picture_alone(struct kunit *test)
{
	struct recorder *rec = lit_chip(test, "hd1668");
	u32 keys;

	memset(rec->answer, 0xff, sizeof(rec->answer));
	KUNIT_EXPECT_EQ(test, segpanel_link_read_keys(&rec->link, &keys), -EIO);
	EXPECT_SYNC(rec, "");
	rec->state.frame.grid[0] = 1;
	EXPECT_SYNC(rec, "40 | c0 01");
}

#define BLANK_1668 "40 | c0 00 00 00 00 00 00 00 00 00 00 00 00 00 00"
#define BLANK_1630 "40 | c0 00 00 00 00 00 00 00 00 00 00"
#define BLANK_1740 "84 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00"

static void link_all_ram_follows_a_new_mode(struct kunit *test)
{
	struct recorder *rec = lit_chip(test, "htm1668");

	segpanel_test_set_mode(test, rec, "5x12");
	EXPECT_SYNC(rec, "01 | " BLANK_1668 " | 88");

	rec->bus.slow = true;
	segpanel_link_doubt(&rec->link);
	segpanel_test_set_mode(test, rec, "7x10");
	EXPECT_SYNC(rec, "03 | " BLANK_1668 " | 88");
}

static void log_reservation(struct segpanel_bus *bus, bool reserved)
{
	struct recorder *rec = container_of(bus, struct recorder, bus);
	size_t used = strlen(rec->log);

	snprintf(rec->log + used, sizeof(rec->log) - used, reserved ? "<" : ">");
}

/* What lies between < and > is dark on a chip that was not reset. */
static const struct refresh {
	const char *chip, *mode;
	bool slow;
	const char *frames;
} refreshes[] = {
	{ "hd1668", "4x13", false, "00 | " BLANK_1668 " | 88" },
	{ "hd1668", "4x13", true, "00 | " BLANK_1668 " | 88" },
	{ "tm1616", "4x7", true, "00 | " BLANK_1668 " | 88" },
	{ "htm1668", "4x13", false, BLANK_1668 "< | 00 | 88> | " BLANK_1668 },
	{ "htm1668", "7x10", false, BLANK_1668 "< | 03 | 88>" },
	{ "htm1668", "7x10", true, BLANK_1668 " | 88" },
	{ "tm1628a", "4x13", true, BLANK_1668 "< | 00 | 88> | " BLANK_1668 },
	{ "tm1630", "5x7", true, BLANK_1630 "< | 03 | 88> | " BLANK_1630 },
	{ "htm1740", "16x8", false, "< | 84 12 01 | 84 10 00 0f 03> | " BLANK_1740 " 00 0f 03" },
};

static void link_refresh_keeps_the_display_on(struct kunit *test)
{
	const struct refresh *refresh;
	unsigned int frame, frames;

	for (refresh = refreshes; refresh < refreshes + ARRAY_SIZE(refreshes); refresh++) {
		struct recorder *rec = segpanel_test_recorder(test, refresh->chip);

		rec->bus.slow = refresh->slow;
		rec->bus.reserve = log_reservation;
		segpanel_test_set_mode(test, rec, refresh->mode);
		segpanel_test_sync(test, rec);

		segpanel_link_doubt(&rec->link);
		EXPECT_SYNC(rec, refresh->frames);
		frames = rec->frames;
		EXPECT_SYNC(rec, "");

		/* The wires are given back whichever frame fails. */
		for (frame = 1; frame <= frames; frame++) {
			segpanel_link_doubt(&rec->link);
			rec->fail_at = frame;
			segpanel_test_sync(test, rec);
			KUNIT_EXPECT_EQ(test, !strchr(rec->log, '<'), !strchr(rec->log, '>'));
			segpanel_test_sync(test, rec);
		}
	}
}

static void link_without_bursts(struct kunit *test)
{
	struct recorder *rec = lit_chip(test, "htm1740");

	rec->bus.no_bursts = true;
	rec->state.frame = (struct segpanel_frame) { { 1, 2, 0, 4 } };
	EXPECT_SYNC(rec, "84 00 01 | 84 01 02 | 84 03 04");
}

static void link_starts_again_after_any_failed_frame(struct kunit *test)
{
	const struct segpanel_part *part;
	unsigned int frame;

	for (part = segpanel_parts; part->chip; part++) {
		struct recorder *fresh = lit_chip(test, part->compatible);
		struct recorder *rec = segpanel_test_recorder(test, part->compatible);

		for (frame = 1; frame <= fresh->frames; frame++) {
			segpanel_link_forget(&rec->link);
			rec->fail_at = frame;
			segpanel_test_sync(test, rec);
			KUNIT_EXPECT_EQ(test, rec->frames, frame);

			segpanel_link_doubt(&rec->link);
			EXPECT_SYNC(rec, fresh->log);
		}
	}
}

static void link_standby_is_sent_once_and_wakes_from_scratch(struct kunit *test)
{
	const struct segpanel_part *part;

	for (part = segpanel_parts; part->chip; part++) {
		struct recorder *fresh = lit_chip(test, part->compatible);
		struct recorder *rec = lit_chip(test, part->compatible);

		rec->state.standby = true;
		rec->fail_at = 1;
		segpanel_test_sync(test, rec);
		segpanel_test_sync(test, rec);
		KUNIT_EXPECT_EQ_MSG(test, rec->frames, 1, "%s", part->compatible);
		EXPECT_SYNC(rec, "");

		segpanel_link_doubt(&rec->link);
		segpanel_test_sync(test, rec);
		KUNIT_EXPECT_EQ_MSG(test, rec->frames, 1, "%s", part->compatible);
		EXPECT_SYNC(rec, "");

		/* A refresh may be due at the very moment of waking. */
		segpanel_link_doubt(&rec->link);
		rec->state.standby = false;
		EXPECT_SYNC(rec, fresh->log);
	}
}

/* What a frame costs: clocks for each byte, bytes before the data, and the stop. */
struct wire_cost {
	const char *chip;
	unsigned int byte, header, stop;
};

/* Tries every set of RAM bytes that includes the changed ones. */
static unsigned int fewest_clocks(const struct wire_cost *cost, u32 changed, unsigned int size)
{
	u32 optional = (BIT(size) - 1) & ~changed, extra = 0;
	unsigned int best = UINT_MAX;

	do {
		u32 sent = changed | extra;
		unsigned int frames = hweight32(sent & ~(sent << 1));
		unsigned int bytes = hweight32(sent) + frames * cost->header;

		best = min(best, bytes * cost->byte + frames * cost->stop);
		extra = (extra - optional) & optional;
	} while (extra);

	return best;
}

/* Plays a log of RAM writes into @ram: the last header byte ends in the address. */
static void replay(const char *log, const struct wire_cost *cost, u8 *ram)
{
	unsigned int position = 0, address = 0;
	u8 byte;

	for (; *log; log = skip_spaces(log + 2)) {
		if (sscanf(log, "%2hhx", &byte) != 1)
			position = 0;
		else if (++position <= cost->header)
			address = byte & 0x0f;
		else
			ram[address++] = byte;
	}
}

static void expect_cheapest(struct kunit *test, const struct wire_cost *cost, struct rnd_state *rnd)
{
	struct recorder *rec = lit_chip(test, cost->chip);
	unsigned int width = rec->link.chip->grid_bytes, size = rec->link.chip->ram_size;
	u8 wanted[SEGPANEL_MAX_RAM] = {}, held[SEGPANEL_MAX_RAM] = {};
	unsigned int round, i;

	for (round = 0; round < 100; round++) {
		unsigned int odds = 2 + random_below(rnd, 3);
		u32 changed = 0;

		for (i = 0; i < size; i++) {
			if (random_below(rnd, odds))
				continue;
			changed |= BIT(i);
			wanted[i] ^= 1;
			rec->state.frame.grid[i / width] ^= BIT(i % width * 8);
		}

		replay(segpanel_test_sync(test, rec), cost, held);
		KUNIT_ASSERT_EQ_MSG(test, memcmp(held, wanted, size), 0, "%s", rec->log);
		KUNIT_ASSERT_EQ_MSG(test, rec->bytes * cost->byte + rec->frames * cost->stop,
				    fewest_clocks(cost, changed, size), "%s", rec->log);
	}
}

static void link_matches_the_brute_force_optimum(struct kunit *test)
{
	static const struct wire_cost costs[] = {
		{ "htm1668", 8, 1, 0 }, { "htm1640", 8, 1, 1 }, { "htm1740", 9, 2, 1 },
		{ "tm1638", 8, 1, 0 }, { "tm1637", 9, 1, 1 },
	};
	struct rnd_state rnd;
	unsigned int i;

	prandom_seed_state(&rnd, 1740);
	for (i = 0; i < ARRAY_SIZE(costs); i++)
		expect_cheapest(test, &costs[i], &rnd);
}

static struct kunit_case segpanel_link_cases[] = {
	KUNIT_CASE(link_one_digit),
	KUNIT_CASE(link_write_mode_follows_a_key_read),
	KUNIT_CASE(link_failed_key_read_leaves_the_picture_alone),
	KUNIT_CASE(link_all_ram_follows_a_new_mode),
	KUNIT_CASE(link_refresh_keeps_the_display_on),
	KUNIT_CASE(link_without_bursts),
	KUNIT_CASE(link_starts_again_after_any_failed_frame),
	KUNIT_CASE(link_standby_is_sent_once_and_wakes_from_scratch),
	KUNIT_CASE(link_matches_the_brute_force_optimum),
	{ }
};

static struct kunit_suite segpanel_link_suite = {
	.name = "segpanel-link",
	.test_cases = segpanel_link_cases,
};

kunit_test_suite(segpanel_link_suite);
