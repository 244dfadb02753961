// SPDX-License-Identifier: GPL-2.0-only
/* Starts from the shipped panel's properties, and changes them as the description says. */

#include <linux/input-event-codes.h>
#include <string.h>

#include "lib/words.h"
#include "properties.h"

#define HALF_SECOND_US	500000

/* With no @name, drops the whole child. */
static void drop(struct properties *all, const char *name)
{
	unsigned int i, kept = 0;

	for (i = 0; i < all->count; i++)
		if (strcmp(all->list[i].child, all->child) ||
		    (name && strcmp(all->list[i].name, name)))
			all->list[kept++] = all->list[i];
	all->count = kept;
}

static struct property *find(struct properties *all, const char *name)
{
	struct property *property;

	for (property = all->list; property < all->list + all->count; property++)
		if (!strcmp(property->name, name) && !strcmp(property->child, all->child))
			return property;

	return NULL;
}

/* Gives a flag in the place of any namesake. Strings or add_cell() can make more of it. */
static struct property *put(struct properties *all, const char *name)
{
	struct property *property = find(all, name) ?: &all->list[all->count++];

	assert(all->count < MAX_PROPERTIES);
	*property = (struct property) { .name = name, .cells = all->cells + all->num_cells };
	memcpy(property->child, all->child, CHILD_SIZE);

	return property;
}

/* @property is the one that was put last. */
static struct property *add_cell(struct properties *all, struct property *property, u32 cell)
{
	assert(all->num_cells < MAX_CELLS);
	all->cells[all->num_cells++] = cell;
	property->num_cells++;

	return property;
}

static void add_pair(struct properties *all, struct property *property, u32 first, u32 second)
{
	add_cell(all, add_cell(all, property, first), second);
}

static void add_led(struct properties *all, struct property *property, struct segpanel_led led)
{
	add_pair(all, property, led.grid, led.segment);
}

static void put_shipped(struct properties *all, const struct description *panel)
{
	const struct property *shipped = NULL;

	while ((shipped = shipped_next(panel->shipped, count_chips(panel), shipped))) {
		memcpy(all->child, shipped->child, CHILD_SIZE);
		*put(all, shipped->name) = *shipped;
	}
	all->child[0] = '\0';
}

/* The parameters that are one property each. */
static void put_plain(struct properties *all, const struct description *panel)
{
	enum parameter id;

	for (id = 0; id < NUM_PARAMETERS; id++) {
		const char *name = parameters[id].property;

		if (!name || !is_given(panel, id))
			continue;

		if (parameters[id].kind == TEXT || parameters[id].kind == WORD)
			put(all, name)->strings[0] = text_or(panel, id, NULL);
		else if (parameters[id].kind == NUMBER)
			add_cell(all, put(all, name), number_or(panel, id, 0));
		else if (is_on(panel, id))
			put(all, name);
		else
			drop(all, name);
	}
}

/* On a shipped panel it is @as_figures, if any, as a Raspberry Pi's parameter puts it. */
static void put_order(struct properties *all, const struct description *panel, enum parameter id,
		      const char *as_cells, const char *as_figures)
{
	const char *figure = text_or(panel, id, NULL);
	bool in_figures = panel->shipped && as_figures;
	struct property *order;

	if (!figure)
		return;

	order = put(all, in_figures ? as_figures : as_cells);
	if (in_figures)
		order->strings[0] = figure;
	else
		while (*figure)
			add_cell(all, order, hex_value(*figure++));
}

static void put_face(struct properties *all, const struct description *panel)
{
	static const char *const short_form[] = {
		"num-digits", "digit-order", "segment-order", "common-anode",
	};
	const struct matrix *matrix = &panel->matrix;
	struct property *pixels;
	unsigned int i;

	if (!is_given(panel, P_DIGITS) &&
	    (is_given(panel, P_DIGIT_ORDER) || is_given(panel, P_COLUMNS)))
		drop(all, "num-digits");
	for (i = 0; (panel->num_digits || matrix->columns) && i < ARRAY_SIZE(short_form); i++)
		drop(all, short_form[i]);
	put_order(all, panel, P_DIGIT_ORDER, "digit-order", "digit-order-hex");
	put_order(all, panel, P_SEGMENT_ORDER, "segment-order", "segment-order-hex");
	put_order(all, panel, P_SEGMENT_COPY, "segment-copy", NULL);

	if (is_given(panel, P_COLUMNS))
		add_pair(all, put(all, "matrix-size"), number_or(panel, P_COLUMNS, 0),
			 number_or(panel, P_ROWS, DEFAULT_ROWS));
	if (matrix->columns) {
		add_pair(all, put(all, "matrix-size"), matrix->columns, matrix->rows);
		pixels = put(all, "matrix-pixels");
		for (i = 0; i < matrix->columns * matrix->rows; i++)
			add_led(all, pixels, matrix->pixels[i]);
	}

	if (is_given(panel, P_ROTATE) || is_on(panel, P_FLIP))
		add_cell(all, put(all, "rotation"),
			 (number_or(panel, P_ROTATE, 0) + 180 * is_on(panel, P_FLIP)) % 360);
}

static u32 key_entry(const struct segpanel_keypad *keypad, unsigned int key, unsigned int code)
{
	return key / keypad->cols << 24 | key % keypad->cols << 16 | code;
}

/* Names change a module's own keys, or those of "keys": every key of every chip, row by row. */
static void put_keymap(struct properties *all, const struct description *panel)
{
	const struct segpanel_keypad *keypad = panel->chip->keypad;
	struct property *keymap = find(all, "linux,keymap");
	struct property own = keymap ? *keymap : (struct property) { };
	unsigned int i, key;

	if (!has_keys(panel)) {
		drop(all, "linux,keymap");
		return;
	}

	keymap = put(all, "linux,keymap");
	for (i = 0; i < own.num_cells; i++)
		if (!panel->keys[(own.cells[i] >> 24) * keypad->cols + (u8)(own.cells[i] >> 16)])
			add_cell(all, keymap, own.cells[i]);

	for (key = 0; key < count_chips(panel) * keypad->rows * keypad->cols; key++)
		if (panel->keys[key])
			add_cell(all, keymap, key_entry(keypad, key, panel->keys[key]->code));
		else if (!own.name && is_on(panel, P_KEYS))
			add_cell(all, keymap, key_entry(keypad, key, KEY_MACRO1 + key));
}

static void put_digit(struct properties *all, const struct description *panel, unsigned int index)
{
	const struct digit *digit = &panel->digits[index];
	struct property *segments;
	unsigned int n;

	snprintf(all->child, CHILD_SIZE, "digits/digit@%x", index);
	add_cell(all, put(all, "reg"), index);

	segments = put(all, "segments");
	for (n = 0; n < panel->num_segments; n++)
		add_led(all, segments, digit_has(digit, n) ? digit->leds[n] : NOT_FITTED);
	if (digit_has(digit, POINT))
		add_led(all, put(all, "decimal-point"), digit->leds[POINT]);
}

static void put_colon(struct properties *all, const struct description *panel)
{
	snprintf(all->child, CHILD_SIZE, "%s", shipped_colon(panel->shipped) ?: "leds/led-colon");
	if (!panel->has_colon) {
		drop(all, NULL);
		return;
	}

	add_led(all, put(all, "reg"), panel->colon);
	put(all, "function")->strings[0] = COLON_NAME;
	if (is_given(panel, P_COLON_AFTER))
		add_cell(all, put(all, "after-digit"), number_or(panel, P_COLON_AFTER, 0));
}

/* Icons with one function are numbered, after any that the module or the colon has taken. */
static void put_function(struct properties *all, const struct description *panel,
			 unsigned int index)
{
	const char *name = panel->icons[index].name;
	unsigned int i, before = 0, after = 0;

	for (i = 0; i < all->count; i++)
		before += !strcmp(all->list[i].name, "function") &&
			  !strcmp(all->list[i].strings[0], name);
	for (i = index + 1; i < panel->num_icons; i++)
		after += !strcmp(panel->icons[i].name, name);

	put(all, "function")->strings[0] = name;
	if (before || after)
		add_cell(all, put(all, "function-enumerator"), before + 1);
}

static void put_icon(struct properties *all, const struct description *panel, unsigned int index)
{
	const struct icon *icon = &panel->icons[index];

	/* A module's colon keeps its node's name when a parameter moves it. */
	snprintf(all->child, CHILD_SIZE, "leds/led@%x,%x", icon->led.grid, icon->led.segment);
	if (find(all, "reg"))
		snprintf(all->child, CHILD_SIZE, "leds/led-%u", index);

	add_led(all, put(all, "reg"), icon->led);
	put_function(all, panel, index);
	if (icon->after_digit)
		add_cell(all, put(all, "after-digit"), icon->after_digit);
}

void properties_of(struct properties *all, const struct description *panel)
{
	struct property *compatible;
	unsigned int i;

	memset(all, 0, sizeof(*all));

	/* A clone is followed by the chip that the driver knows it as. */
	compatible = put(all, "compatible");
	compatible->strings[0] = panel->compatible;
	if (strcmp(panel->compatible, panel->chip->compatible))
		compatible->strings[1] = panel->chip->compatible;

	put_shipped(all, panel);
	put(all, "label")->strings[0] = label_of(panel);
	put_plain(all, panel);
	put_face(all, panel);
	put_keymap(all, panel);

	for (i = 0; i < panel->num_digits; i++)
		put_digit(all, panel, i);
	put_colon(all, panel);
	for (i = 0; i < panel->num_icons; i++)
		put_icon(all, panel, i);
}

/* Half a clock of a software I2C bus. */
unsigned int i2c_delay_us(const struct description *panel)
{
	return DIV_ROUND_UP(HALF_SECOND_US,
			    number_or(panel, P_SPEED, panel->chip->timing.default_hz));
}
