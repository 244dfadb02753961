// SPDX-License-Identifier: GPL-2.0-only
/* The panels that the kernel drives, as sysfs shows them. */

#include <stdlib.h>
#include <string.h>

#include "lib/words.h"
#include "panels.h"

bool led_is_panel(const char *led)
{
	char driver[NAME_MAX + 1];

	return file_exists("%s/frame", led) && link_name(driver, "%s/device/driver", led) &&
	       starts_with(driver, DRIVER_PREFIX);
}

void find_panels(glob_t *panels)
{
	size_t i, count = 0;

	find_files(panels, LEDS "/*");
	for (i = 0; i < panels->gl_pathc; i++) {
		char *led = panels->gl_pathv[i];

		panels->gl_pathv[i] = NULL;
		if (led_is_panel(led))
			panels->gl_pathv[count++] = led;
		else
			free(led);
	}
	panels->gl_pathc = count;
}

/* The icons, and the panel itself. */
void find_leds_beside(glob_t *leds, const char *panel)
{
	find_files(leds, "%s/device/leds/*", panel);
}

/* The node says so even where the name does not, as for an icon with a label. */
bool led_is_colon(const char *led)
{
	char function[sizeof("colon") + 1];
	const char *suffix = strrchr(led, ':');

	if (read_line(function, sizeof(function), "%s/of_node/function", led))
		return !strcmp(function, "colon");

	return suffix && (!strcmp(suffix, ":colon") || starts_with(suffix, ":colon-"));
}

/* Returns 0 for a bare matrix. */
unsigned int panel_digits(const char *panel)
{
	unsigned int digits = 0;
	char text[16];

	read_line(text, sizeof(text), "%s/num_chars", panel);
	parse_number(text, 0, UINT_MAX, &digits);

	return digits;
}
