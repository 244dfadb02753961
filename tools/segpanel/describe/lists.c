// SPDX-License-Identifier: GPL-2.0-only
/* The parameters that are repeated: one for each icon, key, digit or row of pixels. */

#include <string.h>

#include "face/matrix.h"
#include "lib/words.h"
#include "readers.h"

/* Takes the next of the fields that colons part. */
static bool take_field(char **text, unsigned int most, unsigned int *number)
{
	return *text && parse_number(trim(strsep(text, ":")), 0, most, number);
}

static bool take_led(char **text, struct segpanel_led *led)
{
	unsigned int grid, segment;

	if (!take_field(text, NO_LINE - 1, &grid) || !take_field(text, NO_LINE - 1, &segment))
		return false;
	*led = (struct segpanel_led) { grid, segment };

	return true;
}

/* An icon from an earlier source gives way, as any other parameter does. */
static struct icon *place_for_icon(struct description *panel, struct segpanel_led led)
{
	struct icon *icon;

	for (icon = panel->icons; icon < panel->icons + panel->num_icons; icon++)
		if (!memcmp(&icon->led, &led, sizeof(led)) &&
		    icon->origin.source != panel->now.source)
			return icon;

	return panel->num_icons < MAX_LEDS ? &panel->icons[panel->num_icons++] : NULL;
}

static bool take_icon(struct description *panel, char *text, const char *typed)
{
	struct icon *place, icon = { .origin = panel->now };
	const char *function;

	if (!take_led(&text, &icon.led) || !text)
		return refuse("icon takes GRID:SEGMENT:FUNCTION, such as 4:0:power, not '%s'",
			      typed);

	function = lower_case(trim(strsep(&text, ":")));
	if (!consists_of(function, LETTERS_AND_DIGITS "-_") || strlen(function) >= ICON_NAME_SIZE)
		return refuse("an icon's function takes up to %d letters, digits, '-' and '_'",
			      ICON_NAME_SIZE - 1);
	snprintf(icon.name, sizeof(icon.name), "%s", function);

	if (text && (strcmp(function, COLON_NAME) ||
		     !parse_number(trim(text), 1, MAX_DIGITS, &icon.after_digit)))
		return refuse("only a colon takes a fourth field, the digits on its left, not '%s'",
			      typed);

	place = place_for_icon(panel, icon.led);
	if (!place)
		return refuse("a panel has up to %d icons", MAX_LEDS);
	*place = icon;

	return true;
}

static bool take_key(struct description *panel, char *text, const char *typed)
{
	const struct segpanel_keypad *keypad = panel->chip->keypad;
	unsigned int row, column, key;
	const struct key_name *name;

	if (!keypad)
		return refuse("key needs a chip that scans keys");
	if (!take_field(&text, NO_LINE, &row) || !take_field(&text, NO_LINE, &column) || !text)
		return refuse("key takes ROW:COLUMN:NAME, such as 0:2:ok, not '%s'", typed);
	if (row >= MAX_CHIPS * keypad->rows || column >= keypad->cols)
		return refuse("key %u:%u is none of the chip's: rows 0 to %u, columns 0 to %u",
			      row, column, keypad->rows - 1, keypad->cols - 1);

	text = trim(text);
	name = key_name_find(text);
	if (!name)
		return refuse("linux/input-event-codes.h has no key '%s'", text);

	key = row * keypad->cols + column;
	if (panel->keys[key] && panel->key_origins[key].source == panel->now.source)
		return refuse("key %u:%u is given twice", row, column);
	panel->keys[key] = name;
	panel->key_origins[key] = panel->now;

	return true;
}

/* Returns how many, or 0 after it has said what is wrong. */
static unsigned int take_leds(char *text, const char *name, struct segpanel_led *leds,
			      unsigned int most)
{
	unsigned int count = 0;
	char *word, *rest;

	for (word = strtok_r(text, " \t,", &rest); word; word = strtok_r(NULL, " \t,", &rest)) {
		if (count == most)
			return refuse("%s takes up to %u LEDs here", name, most);

		leds[count] = NOT_FITTED;
		if (strcmp(word, "-") && (!take_led(&word, &leds[count]) || word))
			return refuse("LED %u of %s is neither GRID:SEGMENT nor '-'", count + 1,
				      name);
		count++;
	}

	return count ?: refuse("%s needs a value", name);
}

static bool take_digit(struct description *panel, char *text)
{
	struct digit digit = { .origin = panel->now };
	struct segpanel_led leds[POINT + 1];
	unsigned int n, count = take_leds(text, "segments", leds, ARRAY_SIZE(leds));
	unsigned int bars = without_point(count);

	if (!count)
		return false;
	if (count - bars > 1)
		return refuse("segments takes 7, 14 or 16 LEDs, and one for the point, not %u",
			      count);

	if (panel->digits[0].origin.source != panel->now.source)
		panel->num_digits = 0;
	if (panel->num_digits && bars != panel->num_segments)
		return refuse("this digit has %u segments, and the first has %u", bars,
			      panel->num_segments);
	if (panel->num_digits == MAX_DIGITS)
		return refuse("a panel has up to %d digits", MAX_DIGITS);

	for (n = 0; n < count; n++)
		if (leds[n].grid != NO_LINE)
			digit_fit(&digit, n < bars ? n : POINT, leds[n]);
	panel->num_segments = bars;
	panel->digits[panel->num_digits++] = digit;

	return true;
}

static bool take_row(struct description *panel, char *text)
{
	struct segpanel_led leds[SEGPANEL_MAX_SIDE];
	unsigned int count = take_leds(text, "pixels", leds, ARRAY_SIZE(leds));
	struct matrix *matrix = &panel->matrix;

	if (!count)
		return false;

	if (matrix->origins[0].source != panel->now.source)
		matrix->rows = 0;
	if (matrix->rows && count != matrix->columns)
		return refuse("this row has %u pixels, and the first has %u", count,
			      matrix->columns);
	if (matrix->rows == SEGPANEL_MAX_SIDE || (matrix->rows + 1) * count > MAX_PIXELS)
		return refuse("a matrix has up to %d rows and %d pixels", SEGPANEL_MAX_SIDE,
			      MAX_PIXELS);

	matrix->columns = count;
	memcpy(&matrix->pixels[matrix->rows * count], leds, count * sizeof(*leds));
	matrix->origins[matrix->rows++] = panel->now;

	return true;
}

bool take_list_entry(struct description *panel, enum parameter id, const char *typed)
{
	char text[LIST_ENTRY_SIZE];

	snprintf(text, sizeof(text), "%s", typed);
	switch (id) {
	case P_ICON:
		return take_icon(panel, text, typed);
	case P_KEY:
		return take_key(panel, text, typed);
	case P_SEGMENTS:
		return take_digit(panel, text);
	default:
		return take_row(panel, text);
	}
}
