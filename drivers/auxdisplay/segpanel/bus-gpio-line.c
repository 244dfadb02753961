// SPDX-License-Identifier: GPL-2.0-only
/* One GPIO line. A call that changes it returns only once the wire has changed. */

#include <linux/gpio/consumer.h>
#include <linux/slab.h>

#include "bus-gpio.h"
#include "compat.h"

const char *const segpanel_pin_names[SEGPANEL_NUM_PINS] = {
	[SEGPANEL_CLK] = "clk",
	[SEGPANEL_DIO] = "dio",
	[SEGPANEL_STB] = "stb",
};

/* Takes over @desc, which may be an error. */
struct segpanel_line *segpanel_line_new(struct gpio_desc *desc, enum segpanel_pin pin)
{
	struct segpanel_line *line;

	if (IS_ERR(desc))
		return ERR_CAST(desc);

	line = kzalloc(sizeof(*line), GFP_KERNEL);
	if (!line) {
		gpiod_put(desc);
		return ERR_PTR(-ENOMEM);
	}

	line->desc = desc;
	line->pin = pin;
	line->expander = gpiod_cansleep(desc);

	return line;
}

void segpanel_line_free(struct segpanel_line *line)
{
	gpiod_put(line->desc);
	kfree(line);
}

/*
 * Behind PCIe, as on the Raspberry Pi 5, a write may still be on its way when
 * the call returns. A read cannot overtake it.
 */
static int flush(struct segpanel_line *line, int error)
{
	if (!line->expander)
		gpiod_get_raw_value_cansleep(line->desc);

	return error;
}

/* For a line that is an output already. */
int segpanel_line_set(struct segpanel_line *line, bool value)
{
	return flush(line, segpanel_gpiod_set(line->desc, value, line->expander));
}

int segpanel_line_drive(struct segpanel_line *line, bool value)
{
	return flush(line, gpiod_direction_output(line->desc, value));
}

int segpanel_line_release(struct segpanel_line *line)
{
	return flush(line, gpiod_direction_input(line->desc));
}

/* The state between frames: high, which for STB is not selected. */
int segpanel_line_idle(struct segpanel_line *line)
{
	line->dio = line->released ? SEGPANEL_DIO_RELEASED : SEGPANEL_DIO_HIGH;

	if (line->released)
		return segpanel_line_release(line);

	return segpanel_line_drive(line, line->pin != SEGPANEL_STB);
}
