/* SPDX-License-Identifier: GPL-2.0-only */
/* The files of a panel's LED class device. */
#ifndef SEGPANEL_SYSFS_H
#define SEGPANEL_SYSFS_H

#include "panel/panel.h"

extern const struct attribute_group segpanel_group, segpanel_message_group, segpanel_text_group;
extern const struct attribute_group segpanel_digits_group, segpanel_matrix_group;
extern const struct attribute_group segpanel_brightness_group, segpanel_icon_group;

static inline struct segpanel *segpanel_of_led(struct device *dev)
{
	return container_of(dev_get_drvdata(dev), struct segpanel, cdev);
}

#endif
