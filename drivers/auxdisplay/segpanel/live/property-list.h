/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The files that describe a panel: id, name, kind of value, and the folders that have it.
 * What they mean is the probe's business.
 *
 * Define PROPERTY(), and include this where the list is needed.
 */

PROPERTY(COMPATIBLE,	"compatible",		STRING,	IN_PANEL)
PROPERTY(REG,		"reg",			CELLS,	IN_PANEL | IN_LED | IN_DIGIT)

PROPERTY(CLK,		"clk-gpios",		LINES,	IN_PANEL)
PROPERTY(DIO,		"dio-gpios",		LINES,	IN_PANEL)
PROPERTY(STB,		"stb-gpios",		LINES,	IN_PANEL)
PROPERTY(FREQUENCY,	"clock-frequency",	CELLS,	IN_PANEL)

PROPERTY(ADAPTER,	"i2c-adapter",		CELLS,	IN_PANEL)
PROPERTY(SCL,		"scl-gpios",		LINES,	IN_PANEL)
PROPERTY(SDA,		"sda-gpios",		LINES,	IN_PANEL)
PROPERTY(DELAY,		"i2c-gpio,delay-us",	CELLS,	IN_PANEL)

PROPERTY(BRIGHTNESS,	"default-brightness",	CELLS,	IN_PANEL)
PROPERTY(MAXIMUM,	"max-brightness",	CELLS,	IN_PANEL)
PROPERTY(MESSAGE,	"default-message",	STRING,	IN_PANEL)
PROPERTY(ALIGNMENT,	"default-align",	STRING,	IN_PANEL)
PROPERTY(MODE,		"default-mode",		STRING,	IN_PANEL)
PROPERTY(ROTATION,	"rotation",		CELLS,	IN_PANEL)
PROPERTY(REFRESH,	"refresh-interval-ms",	CELLS,	IN_PANEL)
PROPERTY(RETAIN,	"retain-state-shutdown", FLAG,	IN_PANEL | IN_LED)
PROPERTY(TRIGGER,	"linux,default-trigger", STRING, IN_PANEL | IN_LED)
PROPERTY(PATTERN,	"led-pattern",		CELLS,	IN_PANEL | IN_LED)

PROPERTY(KEYMAP,	"linux,keymap",		CELLS,	IN_PANEL)
PROPERTY(POLL,		"poll-interval",	CELLS,	IN_PANEL)
PROPERTY(AUTOREPEAT,	"autorepeat",		FLAG,	IN_PANEL)

PROPERTY(NUM_DIGITS,	"num-digits",		CELLS,	IN_PANEL)
PROPERTY(DIGIT_ORDER,	"digit-order",		CELLS,	IN_PANEL)
PROPERTY(DIGIT_HEX,	"digit-order-hex",	STRING,	IN_PANEL)
PROPERTY(SEGMENT_ORDER,	"segment-order",	CELLS,	IN_PANEL)
PROPERTY(SEGMENT_HEX,	"segment-order-hex",	STRING,	IN_PANEL)
PROPERTY(COMMON_ANODE,	"common-anode",		FLAG,	IN_PANEL)
PROPERTY(SEGMENT_COPY,	"segment-copy",		CELLS,	IN_PANEL)
PROPERTY(SEGMENTS,	"segments",		CELLS,	IN_DIGIT)
PROPERTY(POINT,		"decimal-point",	CELLS,	IN_DIGIT)

PROPERTY(MATRIX_SIZE,	"matrix-size",		CELLS,	IN_PANEL)
PROPERTY(MIRRORED,	"mirrored",		FLAG,	IN_PANEL)
/* Too long for a text attribute, so it has a binary one. */
PROPERTY(PIXELS,	"matrix-pixels",	CELLS,	0)

PROPERTY(LABEL,		"label",		STRING,	IN_LED)
PROPERTY(FUNCTION,	"function",		STRING,	IN_LED)
PROPERTY(ENUMERATOR,	"function-enumerator",	CELLS,	IN_LED)
PROPERTY(COLOR,		"color",		CELLS,	IN_LED)
PROPERTY(STATE,		"default-state",	STRING,	IN_LED)
PROPERTY(AFTER_DIGIT,	"after-digit",		CELLS,	IN_LED)

#undef PROPERTY
