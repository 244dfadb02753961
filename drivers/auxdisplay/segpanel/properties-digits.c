// SPDX-License-Identifier: GPL-2.0-only
/* Reads and checks a panel's digits, in the short or the long form. */

#include <linux/bitmap.h>
#include <linux/bitops.h>

#include "face-digits.h"
#include "properties.h"

/**
 * struct short_form - the regular wiring of one chip
 * @digit_property: the property that @digit_lines came from
 * @segment_property: likewise for @segment_lines
 * @digit_lines: the line of each digit
 * @segment_lines: the line of each segment, then that of the point
 * @num_digits: length of @digit_lines
 * @num_segment_lines: length of @segment_lines
 */
struct short_form {
	const char *digit_property;
	const char *segment_property;
	u32 digit_lines[SEGPANEL_MAX_GRIDS];
	u32 segment_lines[SEGPANEL_SEG14 + 1];
	unsigned int num_digits;
	unsigned int num_segment_lines;
};

static const char * const short_form_properties[] = {
	"num-digits", "digit-order", "segment-order", "common-anode",
};

static struct segpanel_digits *new_face(struct segpanel *panel, unsigned int count,
					unsigned int num_segments)
{
	struct segpanel_digits *digits = devm_kmalloc(panel->dev, sizeof(*digits), GFP_KERNEL);
	struct segpanel_digit *digit = devm_kcalloc(panel->dev, count, sizeof(*digit), GFP_KERNEL);

	if (!digits || !digit)
		return NULL;

	segpanel_digits_init(digits, digit, count, num_segments);
	panel->face = &digits->face;

	return digits;
}

static int read_digit(struct segpanel_reader *reader, const struct fwnode_handle *node,
		      struct segpanel_digits *digits, unsigned long *positions)
{
	int count = fwnode_property_count_u32(node, "segments");
	unsigned int last = digits->face.num_chars - 1;
	struct device *dev = reader->panel->dev;
	u32 position, cells[2 * SEGPANEL_SEG14];
	struct segpanel_digit *digit;
	int i, ret;

	if (fwnode_property_read_u32(node, "reg", &position))
		return segpanel_reject(dev, node, "reg is missing; allowed: 0-%u", last);
	if (position > last || __test_and_set_bit(position, positions))
		return segpanel_reject(dev, node, "reg = %u; allowed: each of 0-%u once", position,
				       last);

	if (count != 2 * digits->num_segments ||
	    fwnode_property_read_u32_array(node, "segments", cells, count))
		return segpanel_reject(dev, node,
				       "segments has %d cells; allowed: 7 or 14 <grid segment> pairs, the same for every digit",
				       max(count, 0));

	digit = &digits->digit[position];
	for (i = 0; i < digits->num_segments; i++) {
		ret = segpanel_claim_led(reader, node, "segments", SEGPANEL_ROLE_SEGMENT,
					 &cells[2 * i], &digit->segments[i]);
		if (ret)
			return ret;
	}

	digit->has_point = fwnode_property_present(node, "decimal-point");
	if (!digit->has_point)
		return 0;

	return segpanel_read_led(reader, node, "decimal-point", SEGPANEL_ROLE_POINT, &digit->point);
}

static int read_long_form(struct segpanel_reader *reader, const struct fwnode_handle *parent)
{
	DECLARE_BITMAP(positions, SEGPANEL_MAX_CHIPS * SEGPANEL_MAX_CHIP_DIGITS) = { };
	unsigned int limit = reader->layout.num_chips * SEGPANEL_MAX_CHIP_DIGITS;
	unsigned int count = segpanel_count_children(parent);
	struct segpanel_digits *digits = NULL;
	struct fwnode_handle *node;
	int ret = 0;

	if (count > limit)
		return segpanel_reject(reader->panel->dev, parent,
				       "digits has %u nodes; allowed: up to %u", count, limit);

	fwnode_for_each_available_child_node(parent, node) {
		bool seg14 = fwnode_property_count_u32(node, "segments") == 2 * SEGPANEL_SEG14;

		if (!digits)
			digits = new_face(reader->panel, count,
					  seg14 ? SEGPANEL_SEG14 : SEGPANEL_SEG7);

		ret = digits ? read_digit(reader, node, digits, positions) : -ENOMEM;
		if (ret)
			break;
	}
	fwnode_handle_put(node);

	return ret;
}

/* Reads @count lines from @property, or numbers them from 0 if it is not a list. */
static int read_lines(struct segpanel *panel, const char *property, bool is_list,
		      unsigned long allowed, u32 *lines, unsigned int count)
{
	struct device *dev = panel->dev;
	unsigned long unused = allowed;
	unsigned int i;

	for (i = 0; i < count; i++)
		lines[i] = i;
	if (is_list)
		device_property_read_u32_array(dev, property, lines, count);

	for (i = 0; i < count; i++) {
		if (lines[i] >= BITS_PER_LONG || !(unused & BIT(lines[i])))
			return segpanel_reject(dev, dev_fwnode(dev),
					       "%s needs line %u; allowed: each of %*pbl once",
					       property, lines[i], BITS_PER_LONG, &allowed);
		unused &= ~BIT(lines[i]);
	}

	return 0;
}

static int read_digit_lines(struct segpanel *panel, struct short_form *form, u32 allowed)
{
	struct device *dev = panel->dev;
	bool is_list = device_property_present(dev, "digit-order");
	u32 listed = max(device_property_count_u32(dev, "digit-order"), 0);
	u32 count = listed;
	int ret;

	form->digit_property = is_list ? "digit-order" : "num-digits";

	if (is_list && (!listed || listed > hweight32(allowed)))
		return segpanel_reject(dev, dev_fwnode(dev),
				       "digit-order has %u lines; allowed: 1-%u", listed,
				       hweight32(allowed));

	ret = segpanel_read_number(dev, "num-digits", 1, hweight32(allowed), &count);
	if (ret)
		return ret;

	if (is_list && count != listed)
		return segpanel_reject(dev, dev_fwnode(dev),
				       "num-digits = %u; allowed: %u, the length of digit-order",
				       count, listed);
	if (!count)
		return segpanel_reject(dev, dev_fwnode(dev),
				       "segment-order or common-anode with no digits; allowed only with num-digits or digit-order");

	form->num_digits = count;

	return read_lines(panel, form->digit_property, is_list, allowed, form->digit_lines, count);
}

static int read_segment_lines(struct segpanel_reader *reader, struct short_form *form, u32 allowed)
{
	struct device *dev = reader->panel->dev;
	int count = SEGPANEL_SEG7;

	reader->default_points = !device_property_present(dev, "segment-order");
	if (reader->default_points) {
		form->segment_property = reader->common_anode ? "common-anode" :
								form->digit_property;
	} else {
		form->segment_property = "segment-order";
		count = device_property_count_u32(dev, "segment-order");
	}

	if (count != SEGPANEL_SEG7 && count != SEGPANEL_SEG7 + 1 &&
	    count != SEGPANEL_SEG14 && count != SEGPANEL_SEG14 + 1)
		return segpanel_reject(dev, dev_fwnode(dev),
				       "segment-order has %d lines; allowed: 7 or 14, and one more for a decimal point",
				       max(count, 0));

	form->num_segment_lines = count;

	return read_lines(reader->panel, form->segment_property, !reader->default_points, allowed,
			  form->segment_lines, count);
}

/* Claims one entry of the segment order on every digit. The form repeats on each chip. */
static int claim_across_digits(struct segpanel_reader *reader, const struct short_form *form,
			       struct segpanel_digits *digits, unsigned int entry)
{
	unsigned int grids = segpanel_grids_per_chip(reader->layout.chip);
	bool point = entry == digits->num_segments;
	unsigned int i;
	u32 cells[2];
	int ret;

	for (i = 0; i < digits->face.num_chars; i++) {
		struct segpanel_digit *digit = &digits->digit[i];

		cells[reader->common_anode] = form->digit_lines[i % form->num_digits];
		cells[!reader->common_anode] = form->segment_lines[entry];
		cells[0] += i / form->num_digits * grids;

		ret = segpanel_claim_led(reader, dev_fwnode(reader->panel->dev),
					 form->segment_property,
					 point ? SEGPANEL_ROLE_POINT : SEGPANEL_ROLE_SEGMENT, cells,
					 point ? &digit->point : &digit->segments[entry]);
		if (ret)
			return ret;

		digit->has_point = point;
	}

	return 0;
}

static int read_short_form(struct segpanel_reader *reader)
{
	struct segpanel *panel = reader->panel;
	u32 grids = segpanel_chip_grids(panel->chip);
	u32 segments = segpanel_chip_segments(panel->chip);
	struct segpanel_digits *digits;
	struct short_form form;
	unsigned int entry;
	int ret;

	reader->common_anode = device_property_read_bool(panel->dev, "common-anode");

	ret = read_digit_lines(panel, &form, reader->common_anode ? segments : grids);
	if (ret)
		return ret;

	ret = read_segment_lines(reader, &form, reader->common_anode ? grids : segments);
	if (ret)
		return ret;

	digits = new_face(panel, form.num_digits * panel->num_units,
			  form.num_segment_lines < SEGPANEL_SEG14 ? SEGPANEL_SEG7 : SEGPANEL_SEG14);
	if (!digits)
		return -ENOMEM;

	for (entry = 0; !ret && entry < form.num_segment_lines; entry++)
		ret = claim_across_digits(reader, &form, digits, entry);

	return ret;
}

/* In the default order, segment a is on line 0 and the point on line 7. */
static void default_point_cells(struct segpanel_reader *reader, const struct segpanel_digit *digit,
				u32 *cells)
{
	cells[0] = segpanel_led_grid_number(reader->layout.chip, digit->segments[0]);
	cells[1] = digit->segments[0].segment;
	cells[!reader->common_anode] += SEGPANEL_SEG7;
}

/* The default order has a point only if the mode and all else described leave line 7 to it. */
int segpanel_add_default_points(struct segpanel_reader *reader)
{
	struct segpanel *panel = reader->panel;
	struct segpanel_digits *digits = segpanel_face_digits(panel->face);
	u32 modes = panel->mode ? BIT(panel->mode - panel->chip->modes) : reader->layout.modes;
	unsigned int i;
	u32 cells[2];
	int ret = 0;

	if (!reader->default_points)
		return 0;

	for (i = 0; i < digits->face.num_chars / panel->num_units; i++) {
		default_point_cells(reader, &digits->digit[i], cells);
		modes &= segpanel_modes_with_led(panel->chip, cells[0], cells[1]);
	}

	for (i = 0; modes && !ret && i < digits->face.num_chars; i++) {
		default_point_cells(reader, &digits->digit[i], cells);
		ret = segpanel_claim_led(reader, dev_fwnode(panel->dev), "the decimal point",
					 SEGPANEL_ROLE_POINT, cells, &digits->digit[i].point);
		digits->digit[i].has_point = true;
	}

	return ret;
}

/* Lets text light an icon. Without digits, a colon is an icon like any other. */
int segpanel_add_colon(struct segpanel_reader *reader, struct segpanel_led led)
{
	struct segpanel_digits *digits = segpanel_face_digits(reader->panel->face);

	if (!digits)
		return 0;

	digits->colon_leds = devm_krealloc(reader->panel->dev, digits->colon_leds,
					   (digits->num_colon_leds + 1) * sizeof(led), GFP_KERNEL);
	if (!digits->colon_leds)
		return -ENOMEM;

	digits->colon_leds[digits->num_colon_leds++] = led;

	return 0;
}

/* Gives the panel a face, if its description has digits. */
int segpanel_read_digits(struct segpanel_reader *reader)
{
	struct segpanel *panel = reader->panel;
	struct fwnode_handle *digits = device_get_named_child_node(panel->dev, "digits");
	const char *short_property = NULL;
	unsigned int i;
	int ret;

	for (i = 0; i < ARRAY_SIZE(short_form_properties) && !short_property; i++)
		if (device_property_present(panel->dev, short_form_properties[i]))
			short_property = short_form_properties[i];

	if (!short_property)
		ret = read_long_form(reader, digits);
	else if (!digits)
		ret = read_short_form(reader);
	else
		ret = segpanel_reject(panel->dev, dev_fwnode(panel->dev),
				      "%s and a digits node; allowed: one form of layout or the other",
				      short_property);
	fwnode_handle_put(digits);

	return ret;
}
