/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DEMO_PANELS_H
#define DEMO_PANELS_H

#include <stdbool.h>

#define MAX_CHIPS	2
#define GRIDS_A_CHIP	16
#define MATRIX_ROWS	8
#define COLUMNS_A_DIGIT	4

/* What a digit has, after segments a to g. */
enum { POINT = 7, COLON, STROKES };

/* Which grid each digit is on, and which segment line each of its strokes. */
struct wiring {
	unsigned char grids[GRIDS_A_CHIP];
	unsigned char lines[STROKES];
};

/*
 * The glass in front of one or more simulated chips. It has digits, or else it is a matrix with
 * a column for each grid. Its place is a row of panels, and a column of the terminal.
 */
struct panel {
	const char *name;
	const char *about;
	const char *chips[MAX_CHIPS];
	int digits;
	bool has_colon;
	const struct wiring *wiring;
	int row;
	int column;
};

/* What a panel's chips have lit. */
struct lights {
	unsigned int grids[MAX_CHIPS * GRIDS_A_CHIP];
	int level;
};

/* Ends with a panel that has no name. */
extern const struct panel panels[];

void read_lights(const struct panel *panel, struct lights *lights);
bool has_stroke(const struct panel *panel, int digit, int stroke);
bool stroke_is_lit(const struct panel *panel, const struct lights *lights, int digit, int stroke);
int panel_columns(const struct panel *panel);

#endif
