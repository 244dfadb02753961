// SPDX-License-Identifier: GPL-2.0-only
/* The sysfs files of any panel that shows text. */

#include <linux/kernel.h>
#include <linux/sysfs.h>

#include "panel.h"

static ssize_t message_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct segpanel *panel = segpanel_of_led(dev);
	ssize_t len;

	mutex_lock(&panel->lock);
	len = sysfs_emit(buf, "%.*s\n", panel->text.num_bytes, panel->text.bytes);
	mutex_unlock(&panel->lock);

	return len;
}

static ssize_t message_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	struct segpanel *panel = segpanel_of_led(dev);
	int ret;

	mutex_lock(&panel->lock);
	ret = segpanel_show_text(panel, buf, count);
	mutex_unlock(&panel->lock);

	return ret ?: count;
}
static DEVICE_ATTR_RW(message);

static ssize_t num_chars_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", segpanel_of_led(dev)->face->num_chars);
}
static DEVICE_ATTR_RO(num_chars);

static ssize_t scroll_step_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(segpanel_of_led(dev)->scroll_ms));
}

static ssize_t scroll_step_ms_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	struct segpanel *panel = segpanel_of_led(dev);
	unsigned int ms;
	int ret;

	ret = kstrtouint(buf, 10, &ms);
	if (ret)
		return ret;

	mutex_lock(&panel->lock);
	WRITE_ONCE(panel->scroll_ms, ms);
	segpanel_restart_scrolling(panel);
	mutex_unlock(&panel->lock);

	return count;
}
static DEVICE_ATTR_RW(scroll_step_ms);

static struct attribute *segpanel_text_attrs[] = {
	&dev_attr_message.attr,
	&dev_attr_num_chars.attr,
	&dev_attr_scroll_step_ms.attr,
	NULL
};

static umode_t segpanel_text_attr_mode(struct kobject *kobj, struct attribute *attr, int index)
{
	return segpanel_of_led(kobj_to_dev(kobj))->face ? attr->mode : 0;
}

const struct attribute_group segpanel_text_group = {
	.attrs = segpanel_text_attrs,
	.is_visible = segpanel_text_attr_mode,
};
