/* SPDX-License-Identifier: GPL-2.0-only */
/* Reading a panel's description. Each file here calls only those above it. */
#ifndef SEGPANEL_PROPERTIES_H
#define SEGPANEL_PROPERTIES_H

#include <linux/property.h>

#include "panel.h"

/* Enough for the names of the HTM1740's modes, and for four modes in full. */
#define SEGPANEL_MODE_LIST_SIZE	192

/**
 * struct segpanel_reader - what is needed only while the wiring is read
 * @panel: the panel
 * @layout: the LEDs described so far
 * @default_points: the digits have the default segment order, so each may get a point
 * @common_anode: digits are on segment lines, and segments on grid lines
 */
struct segpanel_reader {
	struct segpanel *panel;
	struct segpanel_layout layout;
	bool default_points;
	bool common_anode;
};

/* properties-base.c */
__printf(3, 4)
int segpanel_reject(struct device *dev, const struct fwnode_handle *node, const char *fmt, ...);
unsigned int segpanel_count_children(const struct fwnode_handle *parent);

/* properties-led.c */
const char *segpanel_list_modes(char *buf, const struct segpanel_chip *chip, unsigned long mask);
int segpanel_claim_led(struct segpanel_reader *reader, const struct fwnode_handle *node,
		       const char *property, enum segpanel_role role, const u32 *cells,
		       struct segpanel_led *led);
int segpanel_read_led(struct segpanel_reader *reader, const struct fwnode_handle *node,
		      const char *property, enum segpanel_role role, struct segpanel_led *led);

/* properties-digits.c */
int segpanel_read_digits(struct segpanel_reader *reader);
int segpanel_add_colon(struct segpanel_reader *reader, struct segpanel_led led);
int segpanel_add_default_points(struct segpanel_reader *reader);

/* properties-layout.c */
int segpanel_read_layout(struct segpanel *panel);

/* properties.c */
int segpanel_read_properties(struct segpanel *panel);

#endif
