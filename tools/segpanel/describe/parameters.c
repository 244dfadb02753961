// SPDX-License-Identifier: GPL-2.0-only
/* Reads NAME and NAME=VALUE, as a Raspberry Pi's firmware does. */

#include <limits.h>
#include <stdarg.h>
#include <string.h>

#include "lib/words.h"
#include "readers.h"

#define ON		"on yes y true 1"
#define OFF		"off no n false 0"
#define NUMBERED_BUSES	"i2c0 i2c1 i2c2 i2c3 i2c4 i2c5 i2c6"

const struct parameter_info parameters[NUM_PARAMETERS] = {
	[P_CLK] = { "clk", GPIO_LINE, NEEDS_NOTHING, NULL },
	[P_DIO] = { "dio", GPIO_LINE, NEEDS_NOTHING, NULL },
	[P_STB] = { "stb", GPIO_LINE, NEEDS_STB, NULL },
	[P_STB2] = { "stb2", GPIO_LINE, NEEDS_STB, NULL },
	[P_STB3] = { "stb3", GPIO_LINE, NEEDS_STB, NULL },
	[P_STB4] = { "stb4", GPIO_LINE, NEEDS_STB, NULL },
	[P_DIO2] = { "dio2", GPIO_LINE, NEEDS_TWO_WIRES, NULL },
	[P_DIO3] = { "dio3", GPIO_LINE, NEEDS_TWO_WIRES, NULL },
	[P_DIO4] = { "dio4", GPIO_LINE, NEEDS_TWO_WIRES, NULL },
	[P_SHARED_CLK] = { "shared_clk", SWITCH, NEEDS_OWN_BUS, NULL },
	[P_SHARED_DIO] = { "shared_dio", SWITCH, NEEDS_STB, NULL },
	[P_I2C] = { "i2c", TEXT, NEEDS_I2C, NULL },
	[P_SPI0] = { "spi0", SWITCH, NEEDS_STB, NULL },
	[P_SPI0_1] = { "spi0-1", SWITCH, NEEDS_STB, NULL },
	[P_SPEED] = { "speed", NUMBER, NEEDS_NOTHING, NULL },
	[P_LABEL] = { "label", TEXT, NEEDS_NOTHING, NULL },
	[P_BRIGHTNESS] = { "brightness", NUMBER, NEEDS_NOTHING, "default-brightness" },
	[P_MAX_BRIGHTNESS] = { "max_brightness", NUMBER, NEEDS_NOTHING, "max-brightness" },
	[P_REFRESH] = { "refresh", NUMBER, NEEDS_NOTHING, "refresh-interval-ms" },
	[P_RETAIN] = { "retain", SWITCH, NEEDS_NOTHING, "retain-state-shutdown" },
	[P_MODE] = { "mode", WORD, NEEDS_NOTHING, "default-mode" },
	[P_KEYS] = { "keys", SWITCH, NEEDS_KEYPAD, NULL },
	[P_POLL] = { "poll", NUMBER, NEEDS_KEYS, "poll-interval" },
	[P_AUTOREPEAT] = { "autorepeat", SWITCH, NEEDS_KEYS, "autorepeat" },
	[P_ANODE] = { "anode", SWITCH, NEEDS_SHORT_DIGITS, "common-anode" },
	[P_DIGITS] = { "digits", NUMBER, NEEDS_SHORT_DIGITS, "num-digits" },
	[P_DIGIT_ORDER] = { "digit_order", WORD, NEEDS_SHORT_DIGITS, NULL },
	[P_SEGMENT_ORDER] = { "segment_order", WORD, NEEDS_SHORT_DIGITS, NULL },
	[P_COLUMNS] = { "columns", NUMBER, NEEDS_MATRIX, NULL },
	[P_ROWS] = { "rows", NUMBER, NEEDS_MATRIX, NULL },
	[P_FLIP] = { "flip", SWITCH, NEEDS_TEXT, NULL },
	[P_MIRROR] = { "mirror", SWITCH, NEEDS_MATRIX, "mirrored" },
	[P_ROTATE] = { "rotate", NUMBER, NEEDS_TEXT, NULL },
	[P_COLON] = { "colon", SWITCH, NEEDS_DIGITS, NULL },
	[P_COLON_GRID] = { "colon_grid", NUMBER, NEEDS_DIGITS, NULL },
	[P_COLON_SEG] = { "colon_seg", NUMBER, NEEDS_DIGITS, NULL },
	[P_COLON_AFTER] = { "colon_after", NUMBER, NEEDS_DIGITS, NULL },
	[P_MESSAGE] = { "message", TEXT, NEEDS_TEXT, "default-message" },
	[P_ALIGN] = { "align", WORD, NEEDS_TEXT, "default-align" },
	[P_SEGMENT_COPY] = { "segment_copy", WORD, NEEDS_NOTHING, NULL },
	[P_SEGMENTS] = { "segments", LIST, NEEDS_NOTHING, NULL },
	[P_PIXELS] = { "pixels", LIST, NEEDS_NOTHING, NULL },
	[P_ICON] = { "icon", LIST, NEEDS_NOTHING, NULL },
	[P_KEY] = { "key", LIST, NEEDS_NOTHING, NULL },
};

/* Takes any letter case, '-' for '_', and the other names. Returns NUM_PARAMETERS for none. */
enum parameter parameter_find(const char *name)
{
	char spelling[VALUE_SIZE], *dash;
	enum parameter id;

	if (is_one_of(name, "scl"))
		return P_CLK;
	if (is_one_of(name, "din dat sda"))
		return P_DIO;
	if (is_one_of(name, NUMBERED_BUSES))
		return P_I2C;

	snprintf(spelling, sizeof(spelling), "%s", name);
	while ((dash = strchr(spelling, '-')))
		*dash = '_';
	for (id = 0; id < NUM_PARAMETERS; id++)
		if (is_one_of(name, parameters[id].name) ||
		    is_one_of(spelling, parameters[id].name))
			break;

	return id;
}

/* For a value that is known to be of the parameter's kind. */
void description_set(struct description *panel, enum parameter id, const char *format, ...)
{
	struct value *value = &panel->given[id];
	va_list args;

	va_start(args, format);
	vsnprintf(value->text, sizeof(value->text), format, args);
	va_end(args);

	if (parameters[id].kind == WORD)
		lower_case(value->text);
	value->origin = panel->now;
	value->number = is_one_of(value->text, ON);
	parse_number(value->text, 0, INT_MAX, &value->number);
}

void description_unset(struct description *panel, enum parameter id)
{
	panel->given[id] = (struct value) { };
}

static bool is_from_earlier(const struct description *panel, enum parameter id)
{
	return panel->given[id].origin.source != panel->now.source;
}

/* Lines take the place of a bus that an earlier source gave, and the other way round. */
static void give_way(struct description *panel, enum parameter id)
{
	enum parameter other;

	if (id == P_LABEL)
		panel->label_is_file_name = false;
	if ((id == P_CLK || id == P_DIO) && is_from_earlier(panel, P_I2C))
		description_unset(panel, P_I2C);
	for (other = P_CLK; id == P_I2C && other <= P_DIO; other++)
		if (is_from_earlier(panel, other))
			description_unset(panel, other);
}

static bool fits(const char *name, const char *text, size_t most)
{
	return strlen(text) <= most || refuse("%s takes up to %zu bytes", name, most);
}

static bool take_value(struct description *panel, enum parameter id, const char *text)
{
	size_t most = id == P_MESSAGE ? SEGPANEL_MAX_TEXT : VALUE_SIZE - 1;
	const char *name = parameters[id].name;
	unsigned int number;

	if (!text || !*text)
		return refuse("%s needs a value", name);
	if (parameters[id].kind == LIST)
		return fits(name, text, LIST_ENTRY_SIZE - 1) && take_list_entry(panel, id, text);
	if (is_given(panel, id) && !is_from_earlier(panel, id))
		return refuse("%s is given twice", name);
	if (parameters[id].kind == NUMBER && !parse_number(text, 0, INT_MAX, &number))
		return refuse("%s takes a number, not '%s'", name, text);
	if (!fits(name, text, most))
		return false;

	if (id != P_I2C || !is_one_of(text, "off"))
		give_way(panel, id);
	description_set(panel, id, "%s", text);
	if (id == P_MESSAGE)
		snprintf(panel->message, sizeof(panel->message), "%s", text);

	return true;
}

/* @value is NULL if there was no '='. */
bool description_take(struct description *panel, const char *name, const char *value)
{
	enum parameter id = parameter_find(name);
	bool is_bus = is_one_of(name, NUMBERED_BUSES);

	if (id == NUM_PARAMETERS && !value && strpbrk(name, " \t:"))
		return refuse("'%s' is not NAME=VALUE", name);
	if (id == NUM_PARAMETERS)
		return refuse("unknown parameter '%s'", name);
	if (parameters[id].kind != SWITCH && !is_bus)
		return take_value(panel, id, value);

	if (value && !is_one_of(value, ON " " OFF))
		return refuse("%s is on or off, not '%s'", name, value);
	if (value && is_one_of(value, OFF))
		return take_value(panel, id, "off");

	return take_value(panel, id, is_bus ? name + strlen("i2c") : "on");
}

static bool take_word(struct description *panel, char *value)
{
	const char *name = trim(strsep(&value, "="));

	return (!*name && !value) || description_take(panel, name, value ? trim(value) : NULL);
}

/* Commas part the @words. */
bool description_take_words(struct description *panel, char *words)
{
	while (words)
		if (!take_word(panel, strsep(&words, ",")))
			return false;

	return true;
}
