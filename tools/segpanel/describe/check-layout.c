// SPDX-License-Identifier: GPL-2.0-only
/* Works out the digits, colon or matrix, and claims each LED as the driver will. */

#include <errno.h>
#include <string.h>

#include "check-layout.h"
#include "lib/words.h"

static bool claim(struct face *face, const char *user, enum segpanel_role role,
		  struct segpanel_led led)
{
	int error = segpanel_layout_claim(&face->layout, role, led.grid, led.segment, &led);

	if (error == -EBUSY)
		return refuse("%s would need grid %u, segment %u, which has another use", user,
			      led.grid, led.segment);

	return !error || refuse("%s would need grid %u, segment %u, which the %s lacks %s%s", user,
				led.grid, led.segment,
				segpanel_part_name(face->layout.chip->compatible),
				*face->mode ? "in mode " : "here", face->mode);
}

/* Of the parameters from @first to @last, the one that was given last. */
static void blame_any_of(const struct description *panel, enum parameter first, enum parameter last)
{
	struct origin latest = panel->opening;

	for (; first <= last; first++) {
		struct origin origin = panel->given[first].origin;

		if (origin.source > latest.source ||
		    (origin.source == latest.source && origin.line > latest.line))
			latest = origin;
	}
	blame(panel, latest);
}

static bool take_mode(const struct description *panel, struct face *face)
{
	const struct segpanel_chip *chip = panel->chip;
	int i, mode = segpanel_chip_find_mode(chip, face->mode);
	char known[REFUSAL_SIZE] = "";

	if (mode >= 0)
		face->layout.modes = BIT(mode);
	if (mode >= 0 || !*face->mode)
		return true;

	for (i = 0; i < chip->num_modes; i++)
		sprintf(strchr(known, '\0'), " %s", chip->modes[i].name);

	return refuse_parameter(panel, P_MODE, "the %s has no mode '%s'; known:%s",
				segpanel_part_name(panel->compatible), face->mode, known);
}

static struct segpanel_led led_in(const struct property *reg)
{
	return (struct segpanel_led) { reg->cells[0], reg->cells[1] };
}

static bool claim_module_icons(const struct description *panel, struct face *face)
{
	const char *colon = shipped_colon(panel->shipped) ?: "";
	const struct property *reg = NULL;

	blame_parameter(panel, P_MODE);
	while ((reg = shipped_next(panel->shipped, face->layout.num_chips, reg)))
		if (!strcmp(reg->name, "reg") && strcmp(reg->child, colon) &&
		    !claim(face, "an icon", SEGPANEL_ROLE_ICON, led_in(reg)))
			return false;

	return true;
}

static bool claim_icons(const struct description *panel, struct face *face)
{
	const struct icon *icon;

	for (icon = panel->icons; icon < panel->icons + panel->num_icons; icon++) {
		blame(panel, icon->origin);
		if (icon->after_digit > face->num_digits)
			return refuse("a colon cannot have %u digits on its left: the panel has %u",
				      icon->after_digit, face->num_digits);
		if (!claim(face, "an icon", SEGPANEL_ROLE_ICON, icon->led))
			return false;
	}

	return true;
}

/* Takes the parameter, else the module's property. @count is 0 if there is neither. */
static bool take_order(const struct description *panel, enum parameter id, const char *property,
		       u8 *lines, unsigned int most, unsigned int *count)
{
	const struct property *own = shipped_property(panel->shipped, "", property);
	const char *text = text_or(panel, id, NULL);
	unsigned int i;

	*count = text ? strlen(text) : own ? own->num_cells : 0;
	if (text && (*count > most || !consists_of(text, HEX_DIGITS)))
		return refuse_parameter(panel, id, "%s takes up to %u hex figures, not '%s'",
					parameters[id].name, most, text);

	for (i = 0; i < most; i++)
		lines[i] = i >= *count ? i : text ? hex_value(text[i]) : own->cells[i];

	return true;
}

static bool find_digit_lines(const struct description *panel, struct short_digits *form)
{
	const struct property *own = shipped_property(panel->shipped, "", "num-digits");

	if (!in_range(panel, P_DIGITS, 1, MAX_LINES) ||
	    !take_order(panel, P_DIGIT_ORDER, "digit-order", form->digit_lines, MAX_LINES,
			&form->num_digits))
		return false;

	if (!form->num_digits)
		form->num_digits = number_or(panel, P_DIGITS, own ? own->cells[0] : 0);

	return number_or(panel, P_DIGITS, form->num_digits) == form->num_digits ||
	       refuse_parameter(panel, P_DIGITS,
				"the order has %u digits: leave out digits, or change digit_order",
				form->num_digits);
}

/* The short form repeats on each chip. */
static struct segpanel_led led_of(const struct face *face, unsigned int digit, u8 line)
{
	const struct short_digits *form = &face->form;
	struct segpanel_led led = { form->digit_lines[digit % form->num_digits], line };

	if (form->common_anode)
		swap(led.grid, led.segment);
	led.grid += digit / form->num_digits * segpanel_grids_per_chip(face->layout.chip);

	return led;
}

static bool claim_digit(struct face *face, const struct digit *digit, unsigned int num_segments)
{
	unsigned int n;

	for (n = 0; n <= POINT; n++) {
		enum segpanel_role role = n == POINT ? SEGPANEL_ROLE_POINT : SEGPANEL_ROLE_SEGMENT;
		const struct segpanel_led *led = &digit->leds[n];
		bool is_whole_g = num_segments > SEG7 && n == G_RIGHT && digit_has(digit, G_LEFT) &&
				  !memcmp(led - 1, led, sizeof(*led));

		if (digit_has(digit, n) && !is_whole_g && !claim(face, "a digit", role, *led))
			return false;
	}

	return true;
}

static bool claim_short_digit(struct face *face, unsigned int index)
{
	unsigned int n, bars = without_point(face->form.num_segments);
	struct digit digit = { };

	for (n = 0; n < face->form.num_segments; n++)
		digit_fit(&digit, n < bars ? n : POINT,
			  led_of(face, index, face->form.segment_lines[n]));

	return claim_digit(face, &digit, bars);
}

static bool lay_out_short_digits(const struct description *panel, struct face *face)
{
	struct short_digits *form = &face->form;
	struct segpanel_led point;
	bool by_default;
	unsigned int i;

	form->common_anode = number_or(panel, P_ANODE,
				       !!shipped_property(panel->shipped, "", "common-anode"));
	if (!take_order(panel, P_SEGMENT_ORDER, "segment-order", form->segment_lines, POINT + 1,
			&form->num_segments))
		return false;

	by_default = !form->num_segments;
	if (by_default)
		form->num_segments = SEG7;
	if (form->num_segments - without_point(form->num_segments) > 1)
		return refuse_parameter(panel, P_SEGMENT_ORDER,
					"segment_order takes 7, 14 or 16 figures, and one for the point");

	blame_any_of(panel, P_ANODE, P_SEGMENT_ORDER);
	for (i = 0; i < face->num_digits; i++)
		if (!claim_short_digit(face, i))
			return false;

	/* By default there are points where there is a line for them. */
	point = led_of(face, 0, SEG7);
	if (by_default &&
	    (face->layout.modes & segpanel_modes_with_led(panel->chip, point.grid, point.segment)))
		form->num_segments++;

	return true;
}

/* Unless the module has its own, the colon is the point of the digit on its left. */
static bool place_colon(struct description *panel, struct face *face)
{
	unsigned int grids = segpanel_grids_per_chip(panel->chip) * face->layout.num_chips;
	unsigned int after = number_or(panel, P_COLON_AFTER, face->num_digits / 2);
	const struct short_digits *form = &face->form;
	bool has_point = form->num_segments > without_point(form->num_segments);
	const char *own = shipped_colon(panel->shipped);
	struct segpanel_led *colon = &panel->colon;

	if (!in_range(panel, P_COLON_AFTER, 0, face->num_digits) ||
	    !in_range(panel, P_COLON_GRID, 0, grids - 1) ||
	    !in_range(panel, P_COLON_SEG, 0, MAX_LINES - 1))
		return false;

	blame_any_of(panel, P_COLON, P_COLON_AFTER);
	if (own)
		*colon = led_in(shipped_property(panel->shipped, own, "reg"));
	else if (after && panel->num_digits && digit_has(&panel->digits[after - 1], POINT))
		*colon = panel->digits[after - 1].leds[POINT];
	else if (after && form->num_digits &&
		 (has_point || is_given(panel, form->common_anode ? P_COLON_GRID : P_COLON_SEG)))
		*colon = led_of(face, after - 1, form->segment_lines[form->num_segments - 1]);
	else if (!is_given(panel, P_COLON_GRID) || !is_given(panel, P_COLON_SEG))
		return refuse("no point can be the colon: give colon_grid and colon_seg");
	colon->grid = number_or(panel, P_COLON_GRID, colon->grid);
	colon->segment = number_or(panel, P_COLON_SEG, colon->segment);

	return claim(face, "the colon", SEGPANEL_ROLE_ICON, *colon);
}

static bool lay_out_digits(const struct description *panel, struct face *face)
{
	unsigned int i;

	for (i = 0; i < panel->num_digits; i++) {
		blame(panel, panel->digits[i].origin);
		if (!claim_digit(face, &panel->digits[i], panel->num_segments))
			return false;
	}
	face->num_digits = panel->num_digits;
	if (face->num_digits)
		return true;

	if (!find_digit_lines(panel, &face->form))
		return false;
	face->num_digits = face->form.num_digits * face->layout.num_chips;

	return !face->num_digits || lay_out_short_digits(panel, face);
}

static bool lay_out_matrix(const struct description *panel, struct face *face)
{
	unsigned int grids = segpanel_grids_per_chip(panel->chip) * face->layout.num_chips;
	const struct matrix *listed = &panel->matrix;
	unsigned int i, rows = listed->rows ?: number_or(panel, P_ROWS, DEFAULT_ROWS);
	unsigned int columns = listed->columns ?: number_or(panel, P_COLUMNS, 0);
	bool is_sized = is_given(panel, P_COLUMNS) || is_given(panel, P_ROWS);

	if (shipped_property(panel->shipped, "", "matrix-size"))
		return !(is_sized || listed->columns) ||
		       refuse("the module has its size: for another, use the overlay of its chip");
	if (is_sized && listed->columns)
		return refuse("pixels gives the size: leave out columns and rows");
	if (!listed->columns && !is_given(panel, P_COLUMNS))
		return refuse("rows needs columns");
	if (!in_range(panel, P_COLUMNS, 1, grids) || !in_range(panel, P_ROWS, 1, MAX_LINES))
		return false;

	for (i = 0; i < columns * rows; i++) {
		struct segpanel_led led = { i / rows, i % rows };

		if (listed->columns) {
			blame(panel, listed->origins[i / columns]);
			led = listed->pixels[i];
		}
		if (led.grid != NO_LINE && !claim(face, "the matrix", SEGPANEL_ROLE_SEGMENT, led))
			return false;
	}

	return true;
}

static bool claim_copy(const struct description *panel, struct face *face)
{
	const char *lines = text_or(panel, P_SEGMENT_COPY, NULL);
	const struct short_digits *form = &face->form;

	if (!lines)
		return true;

	/* The order is looked at too, as points by default have not been claimed. */
	return (strlen(lines) == 2 && consists_of(lines, HEX_DIGITS) &&
		segpanel_modes_with_led(panel->chip, 0, hex_value(lines[0])) &&
		(form->common_anode ||
		 !memchr(form->segment_lines, hex_value(lines[1]), form->num_segments)) &&
		!segpanel_layout_claim_line(&face->layout, hex_value(lines[1]))) ||
	       refuse_parameter(panel, P_SEGMENT_COPY,
				"segment_copy takes two hex figures: a segment, then an unused one");
}

bool check_layout(struct description *panel, struct face *face)
{
	const struct shipped_panel *shipped = panel->shipped;
	bool colon_implied = shipped_colon(shipped) || is_given(panel, P_COLON_AFTER) ||
			     is_given(panel, P_COLON_GRID) || is_given(panel, P_COLON_SEG);

	*face = (struct face) {
		.is_matrix = shipped_property(shipped, "", "matrix-size") ||
			     is_given(panel, P_COLUMNS) || is_given(panel, P_ROWS) ||
			     panel->matrix.columns,
		.mode = text_or(panel, P_MODE, ""),
	};
	segpanel_layout_init(&face->layout, panel->chip, count_chips(panel), false);
	if (!take_mode(panel, face) || !claim_module_icons(panel, face))
		return false;

	blame_any_of(panel, P_COLUMNS, P_ROWS);
	if (panel->matrix.columns)
		blame(panel, panel->matrix.origins[0]);
	if (face->is_matrix && panel->num_digits)
		return refuse("a panel has digits or a matrix, not both");
	if (face->is_matrix && (colon_implied || shipped_property(shipped, "", "digit-order")))
		return refuse("a matrix cannot have a colon, or a module's digits");
	if (!(face->is_matrix ? lay_out_matrix : lay_out_digits)(panel, face))
		return false;
	panel->has_colon = face->num_digits && number_or(panel, P_COLON, colon_implied);

	return (!panel->has_colon || place_colon(panel, face)) && claim_icons(panel, face) &&
	       claim_copy(panel, face);
}
