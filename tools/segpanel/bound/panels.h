/* SPDX-License-Identifier: GPL-2.0-only */
/* The panels that the kernel drives, as sysfs shows them. */
#ifndef TOOL_PANELS_H
#define TOOL_PANELS_H

#include "lib/files.h"

#define LEDS		"/sys/class/leds"
#define DRIVER_PREFIX	"segpanel-"

/* Each of these finds folders, and needs a globfree(). */
void find_panels(glob_t *panels);
void find_leds_beside(glob_t *leds, const char *panel);

bool led_is_panel(const char *led);
bool led_is_colon(const char *led);
unsigned int panel_digits(const char *panel);

#endif
