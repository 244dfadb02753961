// SPDX-License-Identifier: GPL-2.0-only
/* Reads and checks how a panel is wired: its face, its icons and the mode. */

#include <linux/slab.h>
#include <linux/string.h>

#include "face/digits.h"
#include "reader.h"

static int read_icon(struct segpanel_reader *reader, const struct fwnode_handle *node,
		     struct segpanel_icon *icon)
{
	const char *state = "off";
	int ret;

	/* Without digits, a colon is an icon like any other. */
	if (segpanel_face_digits(reader->panel->face) &&
	    fwnode_property_match_string(node, "function", "colon") == 0)
		ret = segpanel_read_colon(reader, node, &icon->led);
	else if (!fwnode_property_present(node, "after-digit"))
		ret = segpanel_read_led(reader, node, "reg", SEGPANEL_ROLE_ICON, &icon->led);
	else
		ret = segpanel_reject(reader->panel->dev, node,
				      "after-digit; allowed only with function = \"colon\", on a panel with digits");
	if (ret)
		return ret;

	/* The chip cannot be read back, so there is nothing to keep. */
	fwnode_property_read_string(node, "default-state", &state);
	icon->light.value = !strcmp(state, "on");
	if (!icon->light.value && strcmp(state, "off") && strcmp(state, "keep"))
		return segpanel_reject(reader->panel->dev, node,
				       "default-state = \"%s\"; allowed: on, off, keep", state);

	return 0;
}

static int read_icons(struct segpanel_reader *reader)
{
	struct segpanel *panel = reader->panel;
	struct fwnode_handle *leds = device_get_named_child_node(panel->dev, "leds");
	struct fwnode_handle *node;
	int ret = 0;

	panel->icons = devm_kcalloc(panel->dev, segpanel_count_children(leds),
				    sizeof(*panel->icons), GFP_KERNEL);
	if (!panel->icons) {
		fwnode_handle_put(leds);
		return -ENOMEM;
	}

	fwnode_for_each_available_child_node(leds, node) {
		ret = read_icon(reader, node, &panel->icons[panel->num_icons++]);
		if (ret)
			break;
	}
	fwnode_handle_put(node);
	fwnode_handle_put(leds);

	return ret;
}

static int read_segment_copy(struct segpanel_reader *reader)
{
	struct segpanel *panel = reader->panel;
	struct device *dev = panel->dev;
	u32 lines[2];

	if (!device_property_present(dev, "segment-copy"))
		return 0;

	if (device_property_count_u32(dev, "segment-copy") != ARRAY_SIZE(lines) ||
	    device_property_read_u32_array(dev, "segment-copy", lines, ARRAY_SIZE(lines)) ||
	    !segpanel_modes_with_led(panel->chip, 0, lines[0]) ||
	    segpanel_layout_claim_line(&reader->layout, lines[1]))
		return segpanel_reject(dev, dev_fwnode(dev),
				       "segment-copy; allowed: a segment of the chip, then one with no other use");

	panel->copy_from = BIT(lines[0]);
	panel->copy_to = BIT(lines[1]);

	return 0;
}

static int read_default_mode(struct segpanel_reader *reader)
{
	struct segpanel *panel = reader->panel;
	const struct segpanel_chip *chip = panel->chip;
	char modes[SEGPANEL_MODE_LIST_SIZE];
	const char *name = "";
	int index;

	if (!device_property_present(panel->dev, "default-mode"))
		return 0;

	device_property_read_string(panel->dev, "default-mode", &name);
	index = segpanel_chip_find_mode(chip, name);
	if (index < 0 || !(reader->layout.modes & BIT(index)))
		return segpanel_reject(panel->dev, dev_fwnode(panel->dev),
				       "default-mode = \"%s\"; allowed with the rest of the description: %s",
				       name,
				       segpanel_list_modes(modes, chip, reader->layout.modes));

	panel->mode = &chip->modes[index];

	return 0;
}

static int read_rotation(struct device *dev, struct segpanel_face *face)
{
	u32 rotation = 0;

	if (device_property_present(dev, "rotation") &&
	    (device_property_count_u32(dev, "rotation") != 1 ||
	     device_property_read_u32(dev, "rotation", &rotation)))
		return segpanel_reject(dev, dev_fwnode(dev),
				       "rotation is not one number; allowed: %s",
				       segpanel_face_rotations(face));
	if (!segpanel_face_can_turn(face, rotation))
		return segpanel_reject(dev, dev_fwnode(dev), "rotation = %u; allowed: %s", rotation,
				       segpanel_face_rotations(face));

	face->ops->turn(face, rotation);

	return 0;
}

static int read_align(struct device *dev, struct segpanel_face *face)
{
	const char *name = "";
	int align;

	if (!device_property_present(dev, "default-align"))
		return 0;

	device_property_read_string(dev, "default-align", &name);
	align = match_string(segpanel_align_names, SEGPANEL_NUM_ALIGNS, name);
	if (align < 0)
		return segpanel_reject(dev, dev_fwnode(dev),
				       "default-align = \"%s\"; allowed: left, right, center",
				       name);

	face->align = align;

	return 0;
}

/* Comes last, as all else describes the panel as it is wired. */
static int read_view(struct segpanel *panel)
{
	static const char * const need_face[] = { "rotation", "default-align", NULL };
	struct device *dev = panel->dev;
	const char *property;

	if (panel->face)
		return read_rotation(dev, panel->face) ?: read_align(dev, panel->face);

	property = segpanel_first_present(dev, need_face);
	if (property)
		return segpanel_reject(dev, dev_fwnode(dev),
				       "%s on a bare matrix; allowed only with digits or matrix-size",
				       property);

	return 0;
}

/* Trees for two bindings that were proposed earlier have our compatibles. */
static void warn_of_other_bindings(struct device *dev)
{
	static const char * const theirs[] = {
		"titanmec,grid", "titanmec,digits", "titanmec,segment-mapping",
		"tm16xx,digits", "tm16xx,segment-mapping", "tm16xx,transposed", NULL
	};
	const char *property = segpanel_first_present(dev, theirs);

	if (property)
		dev_warn(dev, "%s is from another binding, and is ignored; for text, give digit-order and segment-order\n",
			 property);
}

static int read_wiring(struct segpanel_reader *reader)
{
	struct segpanel *panel = reader->panel;
	struct device *dev = panel->dev;
	int ret;

	segpanel_layout_init(&reader->layout, panel->chip, panel->num_units,
			     device_property_present(dev, "interrupts") ||
			     device_property_present(dev, "interrupts-extended"));
	if (!reader->layout.modes)
		return segpanel_reject(dev, dev_fwnode(dev),
				       "interrupts on the %s; allowed only on a chip with a KP pin",
				       segpanel_part_name(panel->chip->compatible));

	ret = segpanel_read_digits(reader);
	if (ret)
		return ret;

	ret = segpanel_read_matrix(reader);
	if (ret)
		return ret;

	if (!panel->face)
		warn_of_other_bindings(dev);

	ret = read_icons(reader);
	if (ret)
		return ret;

	ret = read_segment_copy(reader);
	if (ret)
		return ret;

	ret = read_default_mode(reader);
	if (ret)
		return ret;

	ret = segpanel_add_default_points(reader);
	if (ret)
		return ret;

	panel->modes = reader->layout.modes;
	if (!panel->mode)
		panel->mode = segpanel_layout_default_mode(&reader->layout, panel->face);

	return read_view(panel);
}

int segpanel_read_layout(struct segpanel *panel)
{
	struct segpanel_reader *reader = kzalloc(sizeof(*reader), GFP_KERNEL);
	int ret;

	if (!reader)
		return -ENOMEM;

	reader->panel = panel;
	ret = read_wiring(reader);
	kfree(reader);

	return ret;
}
