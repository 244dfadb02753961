/* SPDX-License-Identifier: GPL-2.0-only */
/* The parameters of a panel, which are those of the Raspberry Pi's overlays. */
#ifndef TOOL_PARAMETERS_H
#define TOOL_PARAMETERS_H

#define VALUE_SIZE	64
/* Enough for a row of pixels. */
#define LIST_ENTRY_SIZE	2048

/* In the order in which they are written. */
enum parameter {
	P_CLK, P_DIO, P_STB, P_STB2, P_STB3, P_STB4, P_DIO2, P_DIO3, P_DIO4, P_SHARED_CLK,
	P_SHARED_DIO, P_I2C, P_SPI0, P_SPI0_1, P_SPEED, P_LABEL, P_BRIGHTNESS, P_MAX_BRIGHTNESS,
	P_REFRESH, P_RETAIN, P_MODE, P_KEYS, P_POLL, P_AUTOREPEAT, P_ANODE, P_DIGITS, P_DIGIT_ORDER,
	P_SEGMENT_ORDER, P_COLUMNS, P_ROWS, P_FLIP, P_MIRROR, P_ROTATE, P_COLON, P_COLON_GRID,
	P_COLON_SEG, P_COLON_AFTER, P_MESSAGE, P_ALIGN,
	/* The overlays lack these. */
	P_SEGMENT_COPY, P_SEGMENTS, P_PIXELS, P_ICON, P_KEY,
	NUM_PARAMETERS
};

/* What a panel must have for a parameter to mean something. */
enum need {
	NEEDS_NOTHING,
	NEEDS_OWN_BUS,
	NEEDS_STB,
	NEEDS_TWO_WIRES,
	NEEDS_I2C,
	NEEDS_TEXT,
	NEEDS_DIGITS,
	NEEDS_SHORT_DIGITS,
	NEEDS_MATRIX,
	NEEDS_KEYPAD,
	NEEDS_KEYS,
};

enum parameter_kind {
	TEXT,
	WORD,		/* text in any letter case */
	GPIO_LINE,
	NUMBER,
	SWITCH,
	LIST,		/* may be repeated, and goes into a list of the description */
};

struct parameter_info {
	const char *name;
	enum parameter_kind kind;
	enum need need;
	const char *property;	/* if it is just that one of the binding */
};

/* Where something was said. */
struct origin {
	unsigned int source;	/* counts from 0; a later one wins */
	unsigned int line;	/* of the description's file, or 0 */
};

struct value {
	char text[VALUE_SIZE];	/* empty if it is not given */
	unsigned int number;	/* 0 or 1 for a switch */
	struct origin origin;
};

extern const struct parameter_info parameters[NUM_PARAMETERS];

enum parameter parameter_find(const char *name);

#endif
