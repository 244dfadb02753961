/* SPDX-License-Identifier: GPL-2.0-only */
/* How an overlay refers to the panel's lines or bus. */
#ifndef TOOL_BOARD_H
#define TOOL_BOARD_H

#include <limits.h>

#include "wire/port.h"

enum board {
	BOARD_DETECT,
	BOARD_RPI,
	BOARD_BBB,
	BOARD_GENERIC,
};

#define NO_PAD			(-1)
#define HEADER_PIN_SIZE		sizeof("P9_12")

/**
 * struct board_pin - a GPIO line, as a device tree knows it
 * @controller: the controller's label
 * @offset: the line's number on it
 * @pad: what the board's pin controller calls it, or %NO_PAD if it is not on that
 * @header_pin: on a BeagleBone, such as P9_12; may be empty
 */
struct board_pin {
	char controller[NAME_MAX + 1];
	unsigned int offset;
	int pad;
	char header_pin[HEADER_PIN_SIZE];
};

/**
 * struct board_wiring - where the panel is connected
 * @board: never %BOARD_DETECT
 * @num_pins: 0 on an I2C bus
 * @pins: by enum segpanel_pin
 * @i2c_bus: the bus as a reference: &label or &{/path}
 */
struct board_wiring {
	enum board board;
	unsigned int num_pins;
	struct board_pin pins[SEGPANEL_NUM_PINS];
	char i2c_bus[PATH_MAX + sizeof("&{}")];
};

bool board_locate(struct board_wiring *wiring, enum board board, const struct port *port);
void board_describe_pin(struct board_pin *pin, enum board board, const char *line_name);
void board_print_installation(enum board board, const char *source, const char *label);

#endif
