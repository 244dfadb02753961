// SPDX-License-Identifier: GPL-2.0-only
/* From the bytes that users write to lit segments. */

#include <linux/string.h>

#include "fixtures.h"

#define ALL_POINTS	0xffff

struct text_case {
	const char *text;
	const char *words;
};

static void set_text(struct kunit *test, struct display *display, const char *text)
{
	KUNIT_ASSERT_EQ(test, segpanel_test_write(display, text, strlen(text)), 0);
}

static void expect_cases(struct kunit *test, struct display *display, const struct text_case *c)
{
	for (; c->text; c++) {
		set_text(test, display, c->text);
		KUNIT_EXPECT_STREQ_MSG(test, segpanel_test_draw(display), c->words, "%s", c->text);
		KUNIT_EXPECT_EQ_MSG(test, display->digits.face.scroll_steps, 0, "%s", c->text);
	}
}

static struct display *display_with_colon(struct kunit *test, unsigned int digits)
{
	struct display *display = segpanel_test_display(test, digits, ALL_POINTS);

	display->colon.grid = 15;
	display->digits.colon_leds = &display->colon;
	display->digits.num_colon_leds = 1;

	return display;
}

static void text_points(struct kunit *test)
{
	static const struct text_case cases[] = {
		{ "", "00 00 00 00" },
		{ "12", "06 5b 00 00" },
		{ "12.34", "06 db 4f 66" },
		{ "12,34", "06 db 4f 66" },
		{ "12:34", "06 db 4f 66" },
		{ "1..2", "86 80 5b 00" },
		{ "1...2", "86 80 80 5b" },
		{ ".5", "80 6d 00 00" },
		{ "8.8.8.8.", "ff ff ff ff" },
		{ " .1", "80 06 00 00" },
		{ }
	};

	expect_cases(test, segpanel_test_display(test, 4, ALL_POINTS), cases);
}

/* With no point to light, '.' is the glyph that the map has for it: segment e. */
static void text_digits_without_points(struct kunit *test)
{
	static const struct text_case cases[] = {
		{ "12.34", "06 db 4f 66" },
		{ "1.23", "06 80 5b 4f" },
		{ "123.", "06 5b 4f 10" },
		{ }
	};

	expect_cases(test, segpanel_test_display(test, 4, BIT(1)), cases);
}

static void text_colon(struct kunit *test)
{
	static const struct text_case four[] = {
		{ "12:34", "06 5b 4f 66 01" },
		{ "9:05", "00 6f 3f 6d 01" },
		{ "12:3", "06 5b 4f 00 01" },
		{ ":", "00 00 00 00 01" },
		{ "1.2:3.4", "86 5b cf 66 01" },
		{ "1:.", "00 06 80 00 01" },
		{ "9\uff1a05", "00 6f 3f 6d 01" },
		{ "123:4", "06 5b cf 66" },
		{ "1:234", "86 5b 4f 66" },
		{ "1:2:3", "86 db 4f 00" },
		{ "1234", "06 5b 4f 66" },
		{ }
	};
	static const struct text_case three[] = { { "9:05", "6f 3f 6d 01" }, { } };

	expect_cases(test, display_with_colon(test, 4), four);
	expect_cases(test, display_with_colon(test, 3), three);
}

static void text_unicode(struct kunit *test)
{
	static const struct text_case cases[] = {
		{ "21\u00b0C", "5b 06 63 39" },
		{ "21\260C", "5b 06 63 39" },
		{ "21\u2103", "5b 06 63 39" },
		{ "\uff11\uff0e\uff12", "86 5b 00 00" },
		{ "\u2212\u2013\u2014\u2010", "40 40 40 40" },
		{ "1\u00a02", "06 00 5b 00" },
		{ "1\u4e2d2", "06 00 5b 00" },
		{ "1\U0001f6002", "06 00 5b 00" },
		{ "\ufeff12\r\n", "06 5b 00 00" },
		/* Stray, cut short, overlong and a surrogate: a blank for each byte. */
		{ "1\3772", "06 00 5b 00" },
		{ "1\342\2042", "06 00 00 5b" },
		{ "\300\2612", "00 00 5b 00" },
		{ "\355\240\2002", "00 00 00 5b" },
		{ "12\342", "06 5b 00 00" },
		{ }
	};

	expect_cases(test, segpanel_test_display(test, 4, ALL_POINTS), cases);
}

static void text_refused_changes_nothing(struct kunit *test)
{
	struct display *display = segpanel_test_display(test, 2, 0);
	char *big = kunit_kmalloc(test, 1025, GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, big);
	memset(big, '8', 1025);
	set_text(test, display, "12\n");

	KUNIT_EXPECT_EQ(test, segpanel_test_write(display, big, 1025), -EINVAL);
	KUNIT_EXPECT_EQ(test, segpanel_test_write(display, "\377\3763\0", 4), -EINVAL);
	KUNIT_EXPECT_STREQ(test, segpanel_test_draw(display), "06 5b");
	KUNIT_EXPECT_EQ(test, display->text.num_bytes, 2);

	big[1024] = '\n';
	KUNIT_EXPECT_EQ(test, segpanel_test_write(display, big, 1025), 0);
	KUNIT_EXPECT_EQ(test, display->text.num_bytes, 1024);
}

static void expect_scrolling(struct kunit *test, const char *text, const char * const *steps)
{
	struct display *display = segpanel_test_display(test, 3, ALL_POINTS);

	set_text(test, display, text);
	KUNIT_ASSERT_EQ(test, display->digits.face.scroll_steps, 4);

	for (; *steps; steps++) {
		KUNIT_EXPECT_STREQ(test, segpanel_test_draw(display), *steps);
		segpanel_digits_ops.step(&display->digits.face, &display->text);
	}
	KUNIT_EXPECT_EQ(test, display->digits.first_symbol, 0);
}

static void text_scrolls_round(struct kunit *test)
{
	static const char * const plain[] = {
		"86 5b 4f", "5b 4f 66", "4f 66 86", "66 86 5b", NULL
	};
	/* A leading point does not join the last character on the way round. */
	static const char * const leading[] = {
		"80 06 5b", "06 5b 4f", "5b 4f 80", "4f 80 06", NULL
	};

	expect_scrolling(test, "1.234", plain);
	expect_scrolling(test, ".123", leading);
}

static void text_on_fourteen_segments(struct kunit *test)
{
	static const struct text_case cases[] = {
		{ "H-", "f6 c0" }, { "T\u00b0", "1201 e3" }, { }
	};
	struct display *display = segpanel_test_display(test, 2, 0);
	unsigned int i;

	segpanel_digits_init(&display->digits, display->digit, 2, 14);
	for (i = 0; i < 2 * 14; i++)
		display->digit[i / 14].segments[i % 14] = (struct segpanel_led) { i / 14, i % 14 };

	expect_cases(test, display, cases);
}

/* The exact-size buffer lets KASAN see a read past the end. */
static void text_any_bytes_are_safe(struct kunit *test)
{
	static const u8 likely[] = { '.', ':', '8', '\n', 0xb0, 0xc2, 0xe2, 0x84, 0x83, 0xf4 };
	struct display *display = display_with_colon(test, 4);
	struct segpanel_text *text = &display->text;
	struct rnd_state rnd;
	unsigned int round, i;

	prandom_seed_state(&rnd, 1668);

	for (round = 0; round < 2000; round++) {
		size_t len = 1 + random_below(&rnd, round % 50 ? 12 : 1024);
		u8 *bytes = kmalloc(len, GFP_KERNEL);
		bool has_nul;
		int ret;

		KUNIT_ASSERT_NOT_NULL(test, bytes);
		for (i = 0; i < len; i++)
			bytes[i] = random_below(&rnd, 3) ?
				   likely[random_below(&rnd, sizeof(likely))] :
				   random_below(&rnd, 256);
		has_nul = memchr(bytes, 0, len);
		ret = segpanel_test_write(display, bytes, len);
		kfree(bytes);

		KUNIT_ASSERT_EQ(test, ret, has_nul ? -EINVAL : 0);
		KUNIT_ASSERT_LE(test, text->num_symbols, text->num_bytes);
		for (i = 0; i < text->num_symbols; i++)
			KUNIT_ASSERT_LE(test, segpanel_text_symbols(text)[i], SEGPANEL_BLANK);
		KUNIT_ASSERT_LE(test, strlen(segpanel_test_draw(display)),
				strlen("00 00 00 00 01"));
	}
}

static struct kunit_case segpanel_text_cases[] = {
	KUNIT_CASE(text_points),
	KUNIT_CASE(text_digits_without_points),
	KUNIT_CASE(text_colon),
	KUNIT_CASE(text_unicode),
	KUNIT_CASE(text_refused_changes_nothing),
	KUNIT_CASE(text_scrolls_round),
	KUNIT_CASE(text_on_fourteen_segments),
	KUNIT_CASE(text_any_bytes_are_safe),
	{ }
};

static struct kunit_suite segpanel_text_suite = {
	.name = "segpanel-text",
	.test_cases = segpanel_text_cases,
};

kunit_test_suite(segpanel_text_suite);
