// SPDX-License-Identifier: GPL-2.0-only
/* What users type to say what they see. */

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lib/words.h"
#include "sight.h"

const char *segment_name(const struct description *panel, int segment)
{
	/* In the bit order of map_to_14segment.h. */
	static const char *const names[] = {
		"a", "b", "c", "d", "e", "f", "g1", "g2", "h", "i", "j", "k", "l", "m",
		[POINT] = "p",
	};

	if (panel->num_segments == SEG7 && segment == SEG7 - 1)
		return "g";

	return names[segment];
}

static const char *skip_spaces(const char *text)
{
	return text + strspn(text, " \t");
}

/* Returns what follows the segment's name, or @text itself if it does not start with one. */
static const char *take_segment(const char *text, const struct description *panel,
				int *segment)
{
	size_t len = strcspn(text, " \t:");
	char word[sizeof("point")];
	unsigned int i;

	if (len >= sizeof(word))
		return text;
	snprintf(word, sizeof(word), "%.*s", (int)len, text);

	if (is_one_of(word, "p . dp dot point"))
		*segment = POINT;
	for (i = 0; i < panel->num_segments; i++)
		if (!strcmp(word, segment_name(panel, i)))
			*segment = i;

	return *segment == NO_SEGMENT ? text : skip_spaces(text + len);
}

/* Two letters at least, so that a slip such as "z" or "c2" is not taken for a name. */
static bool take_icon(const char *text, char *icon)
{
	if (!strcmp(text, ":"))
		text = COLON_NAME;

	if (strspn(text, LOWER_CASE) < 2 || strlen(text) >= ICON_NAME_SIZE ||
	    !consists_of(text, LOWER_CASE DECIMAL_DIGITS "-_") || is_one_of(text, "yes"))
		return false;
	snprintf(icon, ICON_NAME_SIZE, "%s", text);

	return true;
}

bool parse_sight(const char *text, const struct description *panel, struct sight *sight)
{
	*sight = (struct sight) { .segment = NO_SEGMENT, .irregular = !strcmp(text, "x") };

	if (sight->irregular || is_one_of(text, "n no none nothing -"))
		return true;
	if (!*text)
		return false;

	if (isdigit((u8)*text)) {
		char *end;
		unsigned long digit = strtoul(text, &end, 10);

		if (!digit || digit > panel->num_digits)
			return false;
		sight->digit = digit;
		text = skip_spaces(end);
	}

	text = take_segment(text, panel, &sight->segment);
	if (!*text)
		return true;

	/* Only a point can share its LED with an icon. */
	if (sight->segment != POINT && (sight->digit || sight->segment != NO_SEGMENT))
		return false;

	return take_icon(text, sight->icon);
}

/* Takes "4", "4x7" or "4x14". */
bool parse_digit_count(const char *text, unsigned int num_leds, struct description *panel)
{
	unsigned int num_segments = SEG7;
	unsigned long count;
	char *end;

	if (!isdigit((u8)*text))
		return false;
	count = strtoul(text, &end, 10);

	text = skip_spaces(end);
	if (*text && (*text != 'x' || !is_one_of(skip_spaces(text + 1), "7 14")))
		return false;
	if (*text)
		num_segments = strtoul(text + 1, NULL, 10);

	if (count > MAX_DIGITS || count * num_segments > num_leds)
		return false;
	panel->num_digits = count;
	panel->num_segments = num_segments;

	return true;
}

/* Takes @count different LINE_GLYPHS, with or without spaces, and gives their lines. */
bool parse_glyphs(const char *text, unsigned int count, u32 allowed_lines, u8 *lines)
{
	static const char glyphs[] = LINE_GLYPHS;

	while (count--) {
		const char *glyph = *text ? strchr(glyphs, toupper((u8)*text)) : NULL;

		if (!glyph || !(allowed_lines & BIT(glyph - glyphs)))
			return false;
		allowed_lines &= ~BIT(glyph - glyphs);
		*lines++ = glyph - glyphs;
		text = skip_spaces(text + 1);
	}

	return !*text;
}
