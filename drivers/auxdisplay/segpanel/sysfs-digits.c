// SPDX-License-Identifier: GPL-2.0-only
/* The sysfs files of a panel with digits. */

#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "face-digits.h"
#include "panel.h"

static size_t font_size(const struct segpanel_digits *digits)
{
	return digits->num_segments == SEGPANEL_SEG14 ? sizeof(digits->font.seg14) :
							sizeof(digits->font.seg7);
}

static ssize_t map_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct segpanel *panel = segpanel_of_led(dev);
	struct segpanel_digits *digits = segpanel_face_digits(panel->face);

	mutex_lock(&panel->lock);
	memcpy(buf, &digits->font, font_size(digits));
	mutex_unlock(&panel->lock);

	return font_size(digits);
}

static ssize_t map_store(struct device *dev, struct device_attribute *attr, const char *buf,
			 size_t count)
{
	struct segpanel *panel = segpanel_of_led(dev);
	struct segpanel_digits *digits = segpanel_face_digits(panel->face);
	int ret;

	if (count != font_size(digits))
		return -EINVAL;

	mutex_lock(&panel->lock);
	memcpy(&digits->font, buf, count);
	ret = segpanel_update(panel);
	mutex_unlock(&panel->lock);

	return ret ?: count;
}

static struct device_attribute dev_attr_map_seg7 = __ATTR(map_seg7, 0644, map_show, map_store);
static struct device_attribute dev_attr_map_seg14 = __ATTR(map_seg14, 0644, map_show, map_store);

static struct attribute *segpanel_digits_attrs[] = {
	&dev_attr_map_seg7.attr,
	&dev_attr_map_seg14.attr,
	NULL
};

static umode_t segpanel_digits_attr_mode(struct kobject *kobj, struct attribute *attr, int index)
{
	struct segpanel *panel = segpanel_of_led(kobj_to_dev(kobj));
	const struct segpanel_digits *digits = segpanel_face_digits(panel->face);
	const struct device_attribute *unused_map;

	if (!digits)
		return 0;

	unused_map = digits->num_segments == SEGPANEL_SEG14 ? &dev_attr_map_seg7 :
							      &dev_attr_map_seg14;

	return attr != &unused_map->attr ? attr->mode : 0;
}

const struct attribute_group segpanel_digits_group = {
	.attrs = segpanel_digits_attrs,
	.is_visible = segpanel_digits_attr_mode,
};
