// SPDX-License-Identifier: GPL-2.0-only
/*
 * The brightness files, in the place of the LED core's. The core hands a driver a trigger's "on"
 * and a user's top level as the same call, and it refuses a number that ends with CR LF.
 */

#include <linux/kernel.h>
#include <linux/sysfs.h>

#include "sysfs.h"

/* Does what the LED core's file does, and notes the level in @chosen, if there is one. */
static ssize_t store_level(struct led_classdev *cdev, u8 *chosen, const char *buf, size_t count)
{
	char word[SEGPANEL_WORD_SIZE];
	unsigned long level;
	int ret;

	ret = kstrtoul(segpanel_word(word, buf, count), 10, &level);
	if (ret)
		return ret;
	level = min_t(unsigned long, level, cdev->max_brightness);

	mutex_lock(&cdev->led_access);
	if (led_sysfs_is_disabled(cdev)) {
		ret = -EBUSY;
	} else if (level) {
		cdev->blink_brightness = level;
		if (chosen)
			WRITE_ONCE(*chosen, level);
		led_set_brightness(cdev, level);
	} else {
		led_trigger_remove(cdev);
		led_set_brightness(cdev, LED_OFF);
	}
	mutex_unlock(&cdev->led_access);

	return ret ?: count;
}

static ssize_t brightness_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(segpanel_of_led(dev)->light.value));
}

static ssize_t brightness_store(struct device *dev, struct device_attribute *attr, const char *buf,
				size_t count)
{
	struct segpanel *panel = segpanel_of_led(dev);

	return store_level(&panel->cdev, &panel->chosen_level, buf, count);
}
static DEVICE_ATTR_RW(brightness);

static ssize_t icon_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct led_classdev *cdev = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", READ_ONCE(cdev->brightness));
}

static ssize_t icon_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count)
{
	return store_level(dev_get_drvdata(dev), NULL, buf, count);
}

static struct device_attribute dev_attr_icon = __ATTR(brightness, 0644, icon_show, icon_store);

/* This runs before the device is announced. */
static umode_t replace_core_file(struct kobject *kobj, struct attribute *attr, int index)
{
	sysfs_remove_file(kobj, attr);

	return attr->mode;
}

static struct attribute *panel_attrs[] = { &dev_attr_brightness.attr, NULL };
static struct attribute *icon_attrs[] = { &dev_attr_icon.attr, NULL };

const struct attribute_group segpanel_brightness_group = {
	.attrs = panel_attrs,
	.is_visible = replace_core_file,
};

const struct attribute_group segpanel_icon_group = {
	.attrs = icon_attrs,
	.is_visible = replace_core_file,
};
