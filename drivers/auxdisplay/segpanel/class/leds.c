// SPDX-License-Identifier: GPL-2.0-only
/* The LED class devices: one for the panel, and one for each icon. */

#include <linux/property.h>
#include <linux/string.h>
#include <uapi/linux/uleds.h>

#include "class.h"
#include "face/digits.h"
#include "sysfs.h"

static const char *trigger_name(struct led_classdev *cdev)
{
#ifdef CONFIG_LEDS_TRIGGERS
	struct led_trigger *trigger = READ_ONCE(cdev->trigger);

	if (trigger)
		return trigger->name;
#endif
	return NULL;
}

/* All other triggers mean no more than "on" by the top level. */
static bool trigger_names_levels(struct led_classdev *cdev)
{
	const char *name = trigger_name(cdev);

	return name && (!strcmp(name, "default-on") || !strcmp(name, "pattern"));
}

static void segpanel_set_brightness(struct led_classdev *cdev, enum led_brightness brightness)
{
	struct segpanel *panel = container_of(cdev, struct segpanel, cdev);
	u8 level = min_t(unsigned int, brightness, cdev->max_brightness);
	u8 chosen = READ_ONCE(panel->chosen_level);

	/* On the HTM1740, the top level is 80 mA a segment. */
	if (level > chosen && !trigger_names_levels(cdev))
		level = chosen;

	segpanel_set_light(panel, &panel->light, level, trigger_name(cdev));
}

static void segpanel_set_icon(struct led_classdev *cdev, enum led_brightness brightness)
{
	struct segpanel_icon *icon = container_of(cdev, struct segpanel_icon, cdev);

	segpanel_set_light(icon->panel, &icon->light, !!brightness, trigger_name(cdev));
}

static void prepare_to_unregister(void *data)
{
	struct led_classdev *cdev = data;

	/*
	 * The LED core takes the trigger off before it removes the sysfs files. A write
	 * in between would leave a trigger running on freed memory.
	 */
	mutex_lock(&cdev->led_access);
	led_sysfs_disable(cdev);
	/* The driver core would put a software node that it never got. */
	device_set_node(cdev->dev, NULL);
	mutex_unlock(&cdev->led_access);
}

/* The LED core takes a node only if it may also choose the name, so the node comes afterwards. */
static int register_led(struct device *dev, struct led_classdev *cdev, struct fwnode_handle *node)
{
	int ret = devm_led_classdev_register(dev, cdev);

	if (ret)
		return dev_err_probe(dev, ret, "%pfw: cannot register the LED %s\n", node,
				     cdev->name);

	cdev->name = dev_name(cdev->dev);
	device_set_node(cdev->dev, node);
	fwnode_property_read_string(node, "linux,default-trigger", &cdev->default_trigger);
	led_trigger_set_default(cdev);

	return devm_add_action_or_reset(dev, prepare_to_unregister, cdev);
}

static const struct attribute_group *icon_groups[] = { &segpanel_icon_group, NULL };

static int register_icon(struct segpanel *panel, struct segpanel_icon *icon,
			 struct fwnode_handle *node)
{
	struct led_init_data naming = {
		.fwnode = node,
		/* Not the label: the LED core renames a panel whose label is taken. */
		.devicename = panel->cdev.name,
		.devname_mandatory = true,
		.default_label = ":",
	};
	char name[LED_MAX_NAME_SIZE];
	int ret;

	ret = led_compose_name(panel->dev, &naming, name);
	if (ret)
		return dev_err_probe(panel->dev, ret, "%pfw: cannot name the LED\n", node);

	/* All icons of one colour would have the same name. */
	if (!fwnode_property_present(node, "function") && !fwnode_property_present(node, "label"))
		scnprintf(name + strlen(name), sizeof(name) - strlen(name), "icon-%u-%u",
			  segpanel_led_grid_number(panel->chip, icon->led), icon->led.segment);

	icon->panel = panel;
	icon->cdev.name = name;
	icon->cdev.brightness = icon->light.value;
	icon->cdev.max_brightness = 1;
	icon->cdev.brightness_set = segpanel_set_icon;
	icon->cdev.groups = icon_groups;

	return register_led(panel->dev, &icon->cdev, node);
}

static int register_icons(struct segpanel *panel)
{
	struct fwnode_handle *leds = device_get_named_child_node(panel->dev, "leds");
	struct segpanel_icon *icon = panel->icons;
	struct fwnode_handle *node;
	int ret = 0;

	fwnode_for_each_available_child_node(leds, node) {
		ret = register_icon(panel, icon++, node);
		if (ret)
			break;
	}

	fwnode_handle_put(node);
	fwnode_handle_put(leds);

	return ret;
}

static const struct attribute_group *bare_groups[] = {
	&segpanel_brightness_group, &segpanel_group, NULL
};

static const struct attribute_group *digits_groups[] = {
	&segpanel_brightness_group, &segpanel_group, &segpanel_message_group, &segpanel_text_group,
	&segpanel_digits_group, NULL
};

static const struct attribute_group *matrix_groups[] = {
	&segpanel_brightness_group, &segpanel_group, &segpanel_message_group, &segpanel_text_group,
	&segpanel_matrix_group, NULL
};

int segpanel_register_leds(struct segpanel *panel)
{
	panel->cdev.brightness = panel->light.value;
	panel->cdev.blink_brightness = panel->chosen_level;
	panel->cdev.brightness_set = segpanel_set_brightness;
	panel->cdev.groups = segpanel_face_digits(panel->face) ? digits_groups :
			     panel->face ? matrix_groups : bare_groups;

	return register_led(panel->dev, &panel->cdev, dev_fwnode(panel->dev)) ?:
	       register_icons(panel);
}
