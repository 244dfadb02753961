/* SPDX-License-Identifier: GPL-2.0-only */
/* Seeded random panels, and someone who looks at one. Shares no code with the tool. */
#ifndef TEST_WIRING_H
#define TEST_WIRING_H

#include <stdbool.h>
#include <stdint.h>

#define LINES		16
#define MOST_KEYS	6
#define REPLY_SIZE	64

enum trait {
	FOUR_DIGITS = 1 << 0,
	ANODE = 1 << 1,
	FOURTEEN = 1 << 2,
	POINTS = 1 << 3,
	COLON = 1 << 4,		/* in place of a point, or with POINTS on the same LED */
	DOTS = 1 << 5,		/* a colon of two LEDs, anywhere */
	ICONS = 1 << 6,
	KEYS = 1 << 7,
	SCATTERED = 1 << 8,	/* every LED anywhere */
	FLIPPED = 1 << 9,	/* the last digit is mounted upside down */
	LEADING_ONE = 1 << 10,	/* the first digit has only b and c */
	SLOPPY = 1 << 11,	/* the viewer makes typos, and undoes wrong answers */
	SIXTEEN = 1 << 12,
	THIRTEEN = 1 << 13,	/* 14 segments, with one LED for the two halves of g */
	UPSIDE_DOWN = 1 << 14,	/* each point is at the top left of its digit */
	MATRIX = 1 << 15,	/* in any of the eight orientations, unless SCATTERED */
	SHUFFLED = 1 << 16,	/* a matrix whose lines are in any order */
	NUM_TRAITS = 17
};

/* What one LED lights. */
struct part {
	int digit;		/* from 1; 0 if it is in no digit */
	int segment;		/* the point follows the last segment */
	const char *icon;
	int x, y;		/* in a matrix, from 1; else 0 */
};

struct panel_key {
	int row, column;
	const char *name;
	int code;
};

struct wiring {
	unsigned int traits;
	int num_digits;
	int num_segments;
	int columns, rows;
	struct part parts[LINES][LINES];	/* by grid and segment line */
	int num_keys;
	struct panel_key keys[MOST_KEYS];
	uint64_t random;
};

/* One word a grid. */
struct picture {
	uint16_t grids[LINES];
};

struct viewer {
	struct wiring *wiring;
	int keys_pressed;
	int answers;
	bool must_undo;
};

unsigned int wiring_random(struct wiring *wiring, unsigned int below);
bool wiring_make(struct wiring *wiring, const char *chip, unsigned int traits, unsigned int seed);
unsigned int wiring_whole_digit(const struct wiring *wiring);
unsigned int wiring_glyph(const struct wiring *wiring, char character);

const struct panel_key *viewer_reply(struct viewer *viewer, const char *question,
				     const struct picture *lit, char reply[REPLY_SIZE]);

#endif
