// SPDX-License-Identifier: GPL-2.0-only
/* The part of an overlay that says what is wired to the chip: digits, icons and keys. */

#include <string.h>

#include "overlay-layout.h"

/* The segments of a digit that fit on one line of the long form. */
#define LEDS_A_LINE	7

static u8 digit_line(struct segpanel_led led, bool common_anode)
{
	return common_anode ? led.segment : led.grid;
}

static u8 segment_line(struct segpanel_led led, bool common_anode)
{
	return digit_line(led, !common_anode);
}

/* In the order of segment-order: the point follows the segments. */
static struct segpanel_led nth_led(const struct description *panel, unsigned int digit,
				   unsigned int n)
{
	return panel->digits[digit].leds[n < panel->num_segments ? n : POINT];
}

static unsigned int leds_in_digit(const struct description *panel, unsigned int digit)
{
	return panel->num_segments + digit_has(&panel->digits[digit], POINT);
}

static bool fits_short_form(const struct description *panel, bool anode)
{
	unsigned int digit, n;

	for (digit = 0; digit < panel->num_digits; digit++) {
		if (leds_in_digit(panel, digit) != leds_in_digit(panel, 0))
			return false;

		for (n = 0; n < leds_in_digit(panel, digit); n++) {
			struct segpanel_led led = nth_led(panel, digit, n);
			struct segpanel_led same_digit = nth_led(panel, digit, 0);
			struct segpanel_led same_segment = nth_led(panel, 0, n);

			if (digit_line(led, anode) != digit_line(same_digit, anode) ||
			    segment_line(led, anode) != segment_line(same_segment, anode))
				return false;
		}
	}

	return true;
}

static void write_short_form(FILE *out, const char *indent, const struct description *panel,
			     bool anode)
{
	unsigned int i;

	if (anode)
		fprintf(out, "%scommon-anode;\n", indent);

	fprintf(out, "%sdigit-order = <", indent);
	for (i = 0; i < panel->num_digits; i++)
		fprintf(out, "%s%u", i ? " " : "", digit_line(nth_led(panel, i, 0), anode));

	fprintf(out, ">;\n%ssegment-order = <", indent);
	for (i = 0; i < leds_in_digit(panel, 0); i++)
		fprintf(out, "%s%u", i ? " " : "", segment_line(nth_led(panel, 0, i), anode));
	fputs(">;\n", out);
}

static void open_container(FILE *out, const char *indent, const char *name, int address_cells)
{
	fprintf(out, "\n%s%s {\n%s\t#address-cells = <%d>;\n%s\t#size-cells = <0>;\n", indent, name,
		indent, address_cells, indent);
}

static void write_long_form(FILE *out, const char *indent, const struct description *panel)
{
	unsigned int i, n;

	open_container(out, indent, "digits", 1);
	for (i = 0; i < panel->num_digits; i++) {
		const struct digit *digit = &panel->digits[i];

		fprintf(out, "\n%s\tdigit@%x {\n%s\t\treg = <%u>;\n%s\t\tsegments =", indent, i,
			indent, i, indent);
		for (n = 0; n < panel->num_segments; n++) {
			if (n == LEDS_A_LINE)
				fprintf(out, "\n%s\t\t\t  ", indent);
			fprintf(out, " <%u %u>%s", digit->leds[n].grid,
				digit->leds[n].segment,
				n + 1 < panel->num_segments ? "," : ";\n");
		}
		if (digit_has(digit, POINT))
			fprintf(out, "%s\t\tdecimal-point = <%u %u>;\n", indent,
				digit->leds[POINT].grid, digit->leds[POINT].segment);
		fprintf(out, "%s\t};\n", indent);
	}
	fprintf(out, "%s};\n", indent);
}

/* Counts the icons before @end that are called @name. */
static unsigned int namesakes(const struct description *panel, const char *name, unsigned int end)
{
	unsigned int count = 0;

	while (end--)
		count += !strcmp(panel->icons[end].name, name);

	return count;
}

static void write_icons(FILE *out, const char *indent, const struct description *panel)
{
	unsigned int i;

	open_container(out, indent, "leds", 2);
	for (i = 0; i < panel->num_icons; i++) {
		const struct icon *icon = &panel->icons[i];

		fprintf(out, "\n%s\tled@%x,%x {\n%s\t\treg = <%u %u>;\n%s\t\tfunction = \"%s\";\n",
			indent, icon->led.grid, icon->led.segment, indent, icon->led.grid,
			icon->led.segment, indent, icon->name);
		if (namesakes(panel, icon->name, panel->num_icons) > 1)
			fprintf(out, "%s\t\tfunction-enumerator = <%u>;\n", indent,
				namesakes(panel, icon->name, i + 1));
		fprintf(out, "%s\t};\n", indent);
	}
	fprintf(out, "%s};\n", indent);
}

static void write_keymap(FILE *out, const char *indent, const struct description *panel)
{
	unsigned int key, columns = panel->chip->keypad->cols;
	bool is_open = false;

	for (key = 0; key < MAX_KEYS; key++) {
		if (!panel->keys[key])
			continue;

		if (!is_open)
			fprintf(out, "%slinux,keymap = <\n", indent);
		is_open = true;
		fprintf(out, "%s\t0x%02x%02x%04x\t/* row %u, column %u: %s */\n", indent,
			key / columns, key % columns, panel->keys[key]->code, key / columns,
			key % columns, panel->keys[key]->name);
	}
	if (is_open)
		fprintf(out, "%s>;\n", indent);
}

/* Properties have to come before nodes. */
void overlay_write_layout(FILE *out, const char *indent, const struct description *panel)
{
	bool anode = !fits_short_form(panel, false);
	bool is_short = fits_short_form(panel, anode);

	if (panel->num_digits && is_short)
		write_short_form(out, indent, panel, anode);
	if (panel->chip->keypad)
		write_keymap(out, indent, panel);
	if (!is_short)
		write_long_form(out, indent, panel);
	if (panel->num_icons)
		write_icons(out, indent, panel);
}
