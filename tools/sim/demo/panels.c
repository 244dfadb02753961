// SPDX-License-Identifier: GPL-2.0-only
/* The panels of demo.dts, as seen from the simulated chips. The driver is not asked. */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>

#include "panels.h"

static const struct wiring straight = {
	.grids = { 0, 1, 2, 3, 4, 5, 6, 7 },
	.lines = { 0, 1, 2, 3, 4, 5, 6, 7, 8 },
};

/* For "segpanel map" to find. */
static const struct wiring scrambled = {
	.grids = { 2, 0, 3, 1 },
	.lines = { 3, 5, 0, 6, 2, 7, 1, 4 },
};

const struct panel panels[] = {
	{ "display", "HTM1668, with keys", { "display" }, 4, true, &straight, 0, 0 },
	{ "hd1668", "on the same CLK and DIO", { "hd1668" }, 4, false, &straight, 0, 20 },
	{ "htc1650", "on I2C, with keys", { "htc1650" }, 4, false, &straight, 0, 40 },
	{ "spare", "no driver: try segpanel map", { "spare" }, 4, false, &scrambled, 0, 60 },
	{ "matrix", "two HTM1640 as one panel", { "matrix0", "matrix1" }, 0, false, NULL, 1, 0 },
	{ "htm1740", "on I2C", { "htm1740" }, 8, false, &straight, 1, 40 },
	{ }
};

static char *read_chip(const char *chip, const char *file, char *text, int size)
{
	char path[96];
	FILE *in;

	snprintf(path, sizeof(path), "/sys/kernel/debug/segpanel-sim/%s/%s", chip, file);
	in = fopen(path, "r");
	if (!in || !fgets(text, size, in))
		err(1, "%s", path);
	fclose(in);

	return text;
}

void read_lights(const struct panel *panel, struct lights *lights)
{
	char text[96];

	*lights = (struct lights) {
		.level = atoi(read_chip(panel->chips[0], "brightness", text, sizeof(text))),
	};
	for (int chip = 0; chip < MAX_CHIPS && panel->chips[chip]; chip++) {
		char *word = read_chip(panel->chips[chip], "leds", text, sizeof(text));

		for (int grid = 0; grid < GRIDS_A_CHIP; grid++)
			lights->grids[chip * GRIDS_A_CHIP + grid] = strtoul(word, &word, 16);
	}
}

bool has_stroke(const struct panel *panel, int digit, int stroke)
{
	return stroke != COLON || (panel->has_colon && digit == panel->digits / 2 - 1);
}

bool stroke_is_lit(const struct panel *panel, const struct lights *lights, int digit, int stroke)
{
	const struct wiring *wiring = panel->wiring;

	return has_stroke(panel, digit, stroke) &&
	       lights->grids[wiring->grids[digit]] >> wiring->lines[stroke] & 1;
}

int panel_columns(const struct panel *panel)
{
	return panel->digits ? panel->digits * COLUMNS_A_DIGIT : MAX_CHIPS * GRIDS_A_CHIP;
}
