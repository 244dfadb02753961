// SPDX-License-Identifier: GPL-2.0-only
/* Panel files: what they may look like, what is said of mistakes, and the way there and back. */

#include <stdlib.h>
#include <string.h>

#include "describe/properties.h"
#include "describe/readers.h"
#include "describe/writers.h"
#include "lib/memory.h"
#include "lib/unicode.h"
#include "lib/words.h"
#include "round-trip.h"
#include "unit.h"
#include "wiring.h"

#define CLOCK	"# Hall\npanel = tm1637-colon\nclk = 23\ndio = 24\nflip\nmessage = Hi there\n"

static char reason[REFUSAL_SIZE];

static bool read_bytes_as_file(struct description *panel, const char *bytes, size_t len)
{
	char *text = decode_lines((const u8 *)bytes, len);
	struct settings_file file;
	bool taken;

	*panel = (struct description) { };
	if (!text)
		return refuse("no text");

	settings_parse(&file, text);
	taken = description_take_settings(panel, &file, "f");
	settings_free(&file);
	refusal_place(NULL, 0);

	return taken;
}

/* Returns the file as the tool would write it, or why it is refused. */
static const char *outcome(const char *bytes, size_t len)
{
	struct description panel;
	char *text;

	refusal_keep(reason);
	if (read_bytes_as_file(&panel, bytes, len) && description_check(&panel)) {
		text = panel_file_text(&panel, "Hall");
		snprintf(reason, sizeof(reason), "%s", text);
		free(text);
	}
	refusal_keep(NULL);

	return reason;
}

static char *source_of(const struct description *panel)
{
	return overlay_source(panel, &(struct board_wiring) { .board = BOARD_GENERIC }, "");
}

static bool are_equal(char *one, char *other)
{
	bool equal = !strcmp(one, other);

	free(one);
	free(other);

	return equal;
}

/* For a description that has passed the check. The overlay is a witness that shares no code. */
bool survives_as_file(const struct description *panel)
{
	char *text = panel_file_text(panel, "");
	struct description again;
	bool same = read_bytes_as_file(&again, text, strlen(text)) && description_check(&again) &&
		    are_equal(source_of(panel), source_of(&again));
	enum parameter id;

	for (id = 0; same && id < NUM_PARAMETERS; id++)
		same = !strcmp(text_or(panel, id, ""), text_or(&again, id, ""));
	free(text);

	return same;
}

static void test_forms(void)
{
	static const char *const forms[] = {
		CLOCK,
		"panel=tm1637-colon\r\nclk=23\r\ndio=24\r\nflip\r\nmessage=Hi there\r\n\r\n\x1a",
		"panel=tm1637-colon\rclk=23\rdio=24\rflip\rmessage=Hi there",
		"\xef\xbb\xbfPanel = SegPanel-TM1637-Colon\nCLK=23\nDIN=24\nFlip=YES\nMessage=Hi there",
		"\n\t flip = on # why\n; note\nscl\t=\t'23'\n  sda = \"24\" # \"x\"\n"
		"message = Hi there \t\npanel = \"tm1637-colon\"",
		"panel\302\240=\302\240“tm1637-colon”\nclk=23\302\240\n"
		"dat=‘24’\nflip#\nmessage=„Hi there“",
		"# caf\xe9\npanel=tm1637-colon\nclk=23\ndio=24\nflip=1\nmessage=\x93Hi there\x94",
		"dtoverlay=segpanel-tm1637-colon,clk=23, dio=24,\ndtparam=flip\nmessage=Hi there",
	};
	char wide[2 * sizeof(CLOCK)] = "\xff\xfe";
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(forms); i++)
		EXPECT_THAT(!strcmp(outcome(forms[i], strlen(forms[i])), CLOCK), "form %u: %s", i,
			    reason);

	for (i = 0; CLOCK[i]; i++)
		wide[2 + 2 * i] = CLOCK[i];
	EXPECT_THAT(!strcmp(outcome(wide, sizeof(wide)), CLOCK), "UTF-16: %s", reason);
}

static void test_mistakes(void)
{
	static const char *const cases[][2] = {
		{ "", "f:1: no line says which panel" },
		{ "\nclk = 1", "f:2: no line says which panel" },
		{ "\npanel = tm1673", "f:2: unknown overlay 'tm1673'. Known overlays: aip" },
		{ "chip = tm1673", "f:1: unknown chip 'tm1673'" },
		{ "panel", "f:1: panel needs a value" },
		{ "panel = tm1637\nchip = tm1637", "f:2: a second panel" },
		{ "panel = tm1637\r\n\r\nclk: 5", "f:3: 'clk: 5' is not NAME=VALUE" },
		{ "panel = tm1637\n[clock]", "f:2: unknown parameter '[clock]'" },
		{ "panel = tm1637\nclk = # none", "f:2: clk needs a value" },
		{ "panel = tm1637\ndio = 1\ndin = 2", "f:3: dio is given twice" },
		{ "panel = tm1637\nmessage = \"a\" b", "f:2: the closing quote" },
		{ "panel = tm1637\nlabel = ../x\nflip", "f:2: label takes up to 23" },
		{ "panel = tm1637\nlabel = a\033b", "not 'a?b'" },
		{ "panel = tm1637\nbrightness = 9\nflip",
		  "f:2: brightness takes a number from 0 to 8" },
		{ "panel = tm1637\ndigits = 7\nflip", "f:2: a digit would need grid 6" },
		{ "panel = tm1637\nstb = 1\nflip", "f:2: stb needs a chip with an STB pin" },
		{ "panel = tm1650\ni2c = 1\nsda = 2", "f:2: give either i2c1 or scl and sda" },
		{ "panel = htm1668\nmode = 7x11",
		  "f:2: the htm1668 has no mode '7x11'; known: 4x13" },
		{ "panel = htm1668\nmode = 4x13\ndigits = 5", "f:3: a digit would need grid 4" },
		{ "panel = tm1637\nicon = 4:0", "f:2: icon takes GRID:SEGMENT:FUNCTION" },
		{ "panel = tm1637\nicon = 260:0:a", "f:2: icon takes GRID:SEGMENT:FUNCTION" },
		{ "panel = tm1637\nicon = 4:0:a/b", "f:2: an icon's function takes" },
		{ "panel = tm1637\nicon = 4:0:usb:2", "f:2: only a colon takes a fourth field" },
		{ "panel = tm1637\nicon = 4:0:colon:5", "f:2: a colon cannot have 5 digits" },
		{ "panel = tm1637\nicon = 6:0:a\nicon = 4:0:b", "f:2: an icon would need grid 6" },
		{ "panel = tm1637\nicon = 4:0:a\nicon = 4:0:b", "f:3: an icon would need grid 4" },
		{ "panel = tm1637\nicon = 0:0:a\nflip",
		  "f:2: an icon would need grid 0, segment 0" },
		{ "panel = tm1638\nicon = 0:8:a", "f:2: an icon would need grid 0, segment 8" },
		{ "panel = tm1640\nkey = 0:0:ok", "f:2: key needs a chip that scans keys" },
		{ "panel = tm1637\nkey = 0:8:ok", "f:2: key 0:8 is none of the chip's" },
		{ "panel = tm1637\nkey = 2:0:ok\nkey = 0:0:up",
		  "f:2: key 2:0 is none of the panel's" },
		{ "panel = tm1637\nkey = 0:0:okay", "has no key 'okay'" },
		{ "key = 0:0:ok\nkey = 0:0:up\npanel = tm1637", "f:2: key 0:0 is given twice" },
		{ "chip = tm1637\nsegments = 0:0 0:1", "f:2: segments takes 7, 14 or 16" },
		{ "chip = tm1637\nsegments = 0:0 0 - - - - -", "f:2: LED 2 of segments" },
		{ "chip = tm1637\nsegments = 0:0 - - - - - -\ndigits = 1",
		  "f:3: digits needs digits that" },
		{ "chip = tm1637\npixels = 0:0 0:1\npixels = 1:0", "f:3: this row has 1 pixels" },
		{ "chip = tm1637\npixels = 0:0\npixels = 0:0\npixels = -",
		  "f:3: the matrix would need" },
		{ "chip = tm1637\npixels = 0:0\nrows = 1", "f:2: pixels gives the size" },
		{ "chip = tm1637\npixels = 0:0\nsegments = - - - - - - -",
		  "digits or a matrix, not" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++)
		EXPECT_THAT(strstr(outcome(cases[i][0], strlen(cases[i][0])), cases[i][1]),
			    "'%s', and not '%s'", cases[i][1], reason);
}

/* Returns a property of what the words describe, as in "4 0" or "usb"; "none" if it has none. */
static const char *property_of(const char *first, const char *second, const char *child,
			       const char *name)
{
	struct description panel = { };
	char *words[3] = { };
	static struct properties all;
	unsigned int i, n;

	words[0] = strdup(first);
	words[1] = strdup(second);
	all.count = 0;
	if (!description_read_arguments(&panel, words) && description_check(&panel))
		properties_of(&all, &panel);
	snprintf(reason, sizeof(reason), all.count ? "none" : "refused");

	for (i = 0; i < all.count; i++) {
		if (strcmp(all.list[i].child, child) || strcmp(all.list[i].name, name))
			continue;

		snprintf(reason, sizeof(reason), "%s", all.list[i].strings[0] ?: "");
		for (n = 0; n < all.list[i].num_cells; n++)
			sprintf(strchr(reason, '\0'), n ? " %x" : "%x", all.list[i].cells[n]);
	}
	free(words[0]);
	free(words[1]);

	return reason;
}

static void test_meanings(void)
{
	static const char *const cases[][5] = {
		{ "tm1637", "icon=4:0:Power", "leds/led@4,0", "function", "power" },
		{ "tm1637", "icon=4:0:a", "leds/led@4,0", "function-enumerator", "none" },
		{ "tm1637", "icon=4:0:a,icon=4:1:a", "leds/led@4,1", "function-enumerator", "2" },
		{ "tm1637-colon", "icon=4:0:colon:1", "leds/led@4,0", "function-enumerator", "2" },
		{ "tm1637-colon", "icon=4:0:colon:1", "leds/led@4,0", "after-digit", "1" },
		{ "tm1637-colon", "colon_grid=4,icon=1:7:a", "leds/led@1,7", "reg", "4 7" },
		{ "tm1637,icon=4:0:a", "icon=4:0:b", "leds/led@4,0", "function", "b" },
		{ "tm1637", "key=1:2:ok", "", "linux,keymap", "1020160" },
		{ "tm1637,dio2=1", "key=3:0:up", "", "linux,keymap", "3000067" },
		{ "tm1637,key=1:2:ok", "keys=off", "", "linux,keymap", "none" },
		{ "tm1651", "keys,key=0:1:up", "", "linux,keymap",
		  "290 10067 20292 30293 40294 50295 60296" },
		{ "tm1638", "key=2:0:up", "", "linux,keymap",
		  "2020291 2040292 2060293 2010294 2030295 2050296 2070297 2000067" },
		{ "htm1668", "flip", "", "linux,keymap", "none" },
		{ "chip=tm1638", "digits=2", "leds/led@0,8", "reg", "none" },
		{ "htm1668", "segment_copy=79", "", "segment-copy", "7 9" },
		{ "htm1668", "segment_copy=97", "", "segment-copy", "refused" },
		{ "htm1668", "segment_copy=79,icon=3:9:a", "", "segment-copy", "refused" },
		{ "htm1668", "segment_copy=a9", "", "segment-copy", "refused" },
		{ "htm1668", "MODE=7X10", "", "default-mode", "7x10" },
		{ "DTOVERLAY=segpanel-tm1637:digits=3 # old", "digits=2", "", "num-digits", "2" },
		{ "tm1637,message=hi,flip", "dtparam=Align=Right", "", "default-align", "right" },
		{ "tm1637,message=hi,flip", "", "", "default-message", "hi" },
		{ "tm1637", "segments=0:1 - - - - - 2:3 4:5", "", "num-digits", "none" },
		{ "tm1637", "segments=0:1 - - - - - 2:3 4:5", "digits/digit@0", "decimal-point",
		  "4 5" },
		{ "tm1637,colon_after=1", "segments=- - - - - - - 4:5", "leds/led-colon", "reg",
		  "4 5" },
		{ "tm1640", "pixels=0:1 -,pixels=2:3 f:0", "", "matrix-pixels", "refused" },
		{ "tm1640,pixels=5:5", "pixels=0:1 -,pixels=2:3 4:0", "", "matrix-pixels",
		  "0 1 ff ff 2 3 4 0" },
		{ "tm1650,i2c3", "scl=1,sda=2", "", "num-digits", "4" },
	};
	char refusal[REFUSAL_SIZE];
	unsigned int i;

	refusal_keep(refusal);
	for (i = 0; i < ARRAY_SIZE(cases); i++)
		EXPECT_THAT(!strcmp(property_of(cases[i][0], cases[i][1], cases[i][2], cases[i][3]),
				    cases[i][4]), "%s %s: %s", cases[i][0], cases[i][1], reason);
	refusal_keep(NULL);
}

static const char *any_of(struct wiring *dice, const char *const *list, unsigned int count)
{
	return list[wiring_random(dice, count)];
}

static void print_any_leds(FILE *out, struct wiring *dice, unsigned int count)
{
	while (count--)
		fprintf(out, wiring_random(dice, 2) ? "- " : "%u:%u ", wiring_random(dice, 8),
			wiring_random(dice, 8));
}

static void print_any_value(FILE *out, struct wiring *dice, enum parameter id)
{
	static const char *const pieces[] = {
		"a", "Z", "7", " ", "\t", "#", "\"", "'", "“", "”", "=", ",", ":", ";",
		"\\", "°", "\302\240",
	};
	static const char *const words[] = {
		"0123", "3210", "210543", "5723461", "57234610", "7x10", "4x8", "right", "center",
		"79",
	};
	static const char *const names[] = { "colon", "up", "wlan-lo", "btn_1", "1" };
	unsigned int count = 1 + wiring_random(dice, 6);

	if (id == P_ICON || id == P_KEY)
		fprintf(out, "%u:%u:%s%s", wiring_random(dice, 8), wiring_random(dice, 9),
			any_of(dice, names, ARRAY_SIZE(names)), count == 1 ? ":1" : "");
	else if (parameters[id].kind == LIST)
		print_any_leds(out, dice, id == P_PIXELS ? 3 : count > 1 ? 7 + count % 2 : 15);
	else if (parameters[id].kind == NUMBER)
		fprintf(out, "%u", count > 2 ? wiring_random(dice, 9) : count > 1 ? 10000 : 180);
	else if (parameters[id].kind == SWITCH)
		fputs(count % 3 ? "Yes" : "0", out);
	else if (parameters[id].kind == WORD || id == P_LABEL)
		fputs(any_of(dice, words, ARRAY_SIZE(words)), out);
	else
		while (count--)
			fputs(any_of(dice, pieces, ARRAY_SIZE(pieces)), out);
}

/* Keeps each random parameter with which the description still passes the check. */
static void make_any(struct description *panel, struct wiring *dice, unsigned int *uses)
{
	struct description trial;
	struct draft value;
	unsigned int tries;

	for (tries = wiring_random(dice, 60); tries; tries--) {
		enum parameter id = wiring_random(dice, NUM_PARAMETERS + 8);

		id = id < NUM_PARAMETERS ? id : P_SEGMENTS + id % 4;
		print_any_value(draft_open(&value), dice, id);
		trial = *panel;
		if (description_take(&trial, parameters[id].name, draft_close(&value)) &&
		    description_check(&trial)) {
			*panel = trial;
			uses[id]++;
		}
		free(value.text);
	}
}

static void test_round_trips(void)
{
	char *names = strdup(shipped_names()), *rest = names + 1, *name;
	unsigned int uses[NUM_PARAMETERS] = { }, round;
	struct wiring dice = { .random = 20 };
	enum parameter id;

	refusal_keep(reason);
	while ((name = strsep(&rest, " "))) {
		for (round = 0; round < 24; round++) {
			struct description panel = { };

			if (round % 2 || !description_take_chip(&panel, name))
				description_take_name(&panel, name);
			make_any(&panel, &dice, uses);
			EXPECT_THAT(description_check(&panel) && panel_file_can_hold(&panel) &&
				    survives_as_file(&panel), "%s, round %u", name, round);
		}
	}
	refusal_keep(NULL);
	free(names);

	for (id = 0; id < NUM_PARAMETERS; id++)
		EXPECT_THAT(uses[id], "no description had %s", parameters[id].name);
}

UNIT_SUITE(describe_tests)
{
	unit_run("a panel file means the same however it is saved or typed", test_forms);
	unit_run("a mistake in a panel file is named with its line", test_mistakes);
	unit_run("icons, keys, modes and lists of LEDs become the right properties", test_meanings);
	unit_run("any description survives being written as a panel file", test_round_trips);
}
