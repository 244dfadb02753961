// SPDX-License-Identifier: GPL-2.0-only
/* From the bytes that users write to symbols. */

#include <linux/string.h>

#include "fixtures.h"

/* Returns the symbols, with '^' for the degree sign and '_' for a blank. */
static const char *spelled(struct kunit *test, struct display *display, const char *text)
{
	unsigned int i;

	segpanel_test_show(test, display, text);
	KUNIT_ASSERT_LE(test, display->text.num_symbols, display->text.num_bytes);

	for (i = 0; i < display->text.num_symbols; i++) {
		u8 symbol = segpanel_text_symbols(&display->text)[i];

		display->words[i] = symbol < SEGPANEL_DEGREE ? symbol :
							       "^_"[symbol - SEGPANEL_DEGREE];
	}
	display->words[i] = '\0';

	return display->words;
}

static void text_spellings(struct kunit *test)
{
	static const char * const cases[][2] = {
		{ "21\u00b0C 21\260C 21\u2103 70\u2109 5\u00baC", "21^C 21^C 21^C 70^F 5^C" },
		{ "caf\u00e9 cafe\u0301", "cafe cafe" },
		{ "\u00c0\u00c7\u00d1\u00d8\u00dd\u00ff\u0141\u00f3d\u017a", "ACNOYyLodz" },
		{ "\u0130\u0131 \u0218\u021b Vi\u1ec7t \u01ce\u1eff", "Ii St Viet ay" },
		{ "Stra\u00dfe \u00c6r\u00f8 \u0153 \u0132 \ufb03", "Strasse AEro oe IJ ffi" },
		{ "1\u200b2\u200d3\u2060\ufeff4\u00ad5\u202a6", "123456" },
		{ "1\ufe0f\u20e3 2\U000e0100", "1 2" },
		{ "5\u00b5s 5\u03bcs m\u00b2 CO\u2082 2\u00d73", "5us 5us m2 CO2 2x3" },
		{ "\u2018a\u2019 \u201cb\u201d \u201ec\u00bb", "'a' \"b\" \"c\"" },
		{ "a\u2026", "a..." },
		{ "1\t2\u00a03\u20094\u202f5\u30006", "1 2 3 4 5 6" },
		{ "\u2212\u2013\u2014\u2010", "----" },
		{ "\uff01\uff11\uff0e\uff12\uff5e", "!1.2~" },
		{ "\u0660\u0669\u2236\u06f3\u096b", "09:35" },
		{ "\ufeff12\r\n", "12" },
		{ "1\r\n2\r3", "1\n2\r3" },
		{ "1\u4e2d2\U0001f44d\U0001f3fd3\u0250\u1f00\U0010ffff", "1_2_3___" },
		/* Stray, cut short, overlong and a surrogate: a blank for each byte. */
		{ "1\3772", "1_2" },
		{ "1\342\2042", "1__2" },
		{ "\300\2612", "__2" },
		{ "\355\240\2002", "___2" },
		{ "12\342", "12_" },
	};
	struct display *display = segpanel_test_digits(test, "8", SEGPANEL_SEG7);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++)
		KUNIT_EXPECT_STREQ(test, spelled(test, display, cases[i][0]), cases[i][1]);
}

/* The storage is sized on the promise that no character has more symbols than bytes. */
static void text_every_character(struct kunit *test)
{
	struct display *display = segpanel_test_digits(test, "8", SEGPANEL_SEG7);
	u32 code;

	for (code = 0x80; code <= 0xffff; code = code == 0x3100 ? 0xfb00 : code + 1) {
		char two[] = { 0xc0 | code >> 6, 0x80 | (code & 0x3f), 0 };
		char three[] = { 0xe0 | code >> 12, 0x80 | (code >> 6 & 0x3f), two[1], 0 };
		const char *symbols = spelled(test, display, code < 0x800 ? two : three);

		if (code >= 0xc0 && code <= 0x17f)
			KUNIT_EXPECT_TRUE_MSG(test, *symbols && !strchr(symbols, '_'), "%x", code);
	}
}

static void expect_refused(struct kunit *test, struct display *display, const char *buf, size_t len,
			   const char *cause)
{
	KUNIT_EXPECT_EQ(test, segpanel_test_write(display, buf, len), -EINVAL);
	KUNIT_EXPECT_NOT_NULL(test, strstr(segpanel_text_flaw(buf, len) ?: "", cause));
}

static void text_refused_changes_nothing(struct kunit *test)
{
	struct display *display = segpanel_test_digits(test, "88", SEGPANEL_SEG7);
	char *big = kunit_kmalloc(test, 1025, GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, big);
	memset(big, '8', 1025);
	segpanel_test_show(test, display, "12\n");

	expect_refused(test, display, big, 1025, "1024 bytes");
	expect_refused(test, display, "3\0004\0", 4, "UTF-16");
	expect_refused(test, display, "\377\3763\0", 4, "UTF-16");
	/* U+4E2D has no NUL byte. */
	expect_refused(test, display, "\376\377\116\055", 4, "UTF-16");
	KUNIT_EXPECT_STREQ(test, segpanel_test_draw(display), "06 5b");
	KUNIT_EXPECT_EQ(test, display->text.num_bytes, 2);

	big[1024] = '\n';
	KUNIT_EXPECT_EQ(test, segpanel_test_write(display, big, 1025), 0);
	KUNIT_EXPECT_EQ(test, display->text.num_bytes, 1024);
}

/* The exact-size buffer lets KASAN see a read past the end. */
static void text_any_bytes_are_safe(struct kunit *test)
{
	static const u8 likely[] = {
		'.', ':', '8', '\r', '\n', 0xb0, 0xc2, 0xe2, 0x80, 0xa6, 0x84, 0x83, 0xf4
	};
	struct display *display = segpanel_test_digits(test, "8.8.:8.8.", SEGPANEL_SEG7);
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
				   random_below(&rnd, 255);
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
	KUNIT_CASE(text_spellings),
	KUNIT_CASE(text_every_character),
	KUNIT_CASE(text_refused_changes_nothing),
	KUNIT_CASE(text_any_bytes_are_safe),
	{ }
};

static struct kunit_suite segpanel_text_suite = {
	.name = "segpanel-text",
	.test_cases = segpanel_text_cases,
};

kunit_test_suite(segpanel_text_suite);
