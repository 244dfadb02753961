// SPDX-License-Identifier: GPL-2.0-only
/* Runs the driver's waveforms on GPIO lines, after checking that the lines move. */

#include <err.h>
#include <errno.h>
#include <linux/kernel.h>
#include <linux/time64.h>
#include <string.h>

#include "lib/events.h"
#include "port.h"

/* Long enough for a controller's own pull-up to charge a module's 10 nF capacitor. */
#define SETTLE_NS	(2 * NSEC_PER_MSEC)

static struct gpio_line *held_line(struct segpanel_bitbang *bb, enum segpanel_pin pin)
{
	return container_of(bb, struct port, bitbang)->held[pin];
}

/* The read makes sure that a posted write has reached the pin, as on the Raspberry Pi 5. */
static int flush(struct gpio_line *line, int status)
{
	return status || gpio_get(line) < 0 ? -errno : 0;
}

static int set_pin(struct segpanel_bitbang *bb, enum segpanel_pin pin, bool value)
{
	struct gpio_line *line = held_line(bb, pin);

	return flush(line, gpio_set(line, pin == SEGPANEL_STB ? !value : value));
}

static int drive_dio(struct segpanel_bitbang *bb, bool value)
{
	struct gpio_line *line = held_line(bb, SEGPANEL_DIO);

	return flush(line, gpio_make_output(line, value));
}

static int release_dio(struct segpanel_bitbang *bb)
{
	struct gpio_line *line = held_line(bb, SEGPANEL_DIO);

	return flush(line, gpio_make_input(line));
}

static int get_dio(struct segpanel_bitbang *bb)
{
	int level = gpio_get(held_line(bb, SEGPANEL_DIO));

	return level < 0 ? -errno : level;
}

static const struct segpanel_pin_ops pin_ops = {
	.set = set_pin,
	.drive_dio = drive_dio,
	.release_dio = release_dio,
	.get_dio = get_dio,
	.now_ns = monotonic_ns,
	.sleep_ns = sleep_ns,
};

/* The waveform code sends the lowest bit first, and I2C the highest. */
static u8 wire_order(const struct port *port, u8 byte)
{
	unsigned int bit;
	u8 reversed = 0;

	for (bit = 0; bit < 8; bit++)
		reversed = reversed << 1 | (byte >> bit & 1);

	return port->is_i2c_on_lines ? reversed : byte;
}

static int lines_write(struct segpanel_bus *bus, const u8 *data, unsigned int len)
{
	struct port *port = container_of(bus, struct port, bus);
	u8 frame[SEGPANEL_MAX_WRITE];
	unsigned int i;

	for (i = 0; i < len; i++)
		frame[i] = wire_order(port, data[i]);

	return port->bitbang.bus.write(&port->bitbang.bus, frame, len);
}

static int lines_read(struct segpanel_bus *bus, u8 command, u8 *data, unsigned int len)
{
	struct port *port = container_of(bus, struct port, bus);
	int ret = port->bitbang.bus.read(&port->bitbang.bus, wire_order(port, command), data, len);

	while (!ret && len--)
		data[len] = wire_order(port, data[len]);

	return ret;
}

/* Some controllers keep driving a line after its release, so each becomes an input first. */
static void lines_close(struct port *port)
{
	unsigned int pin;

	for (pin = 0; pin < port->num_lines; pin++) {
		if (port->held[pin]) {
			gpio_make_input(port->held[pin]);
			gpio_release(port->held[pin]);
		}
		if (port->lines[pin].chip)
			gpio_close(port->lines[pin].chip);
	}
}

static bool complain(const struct port *port, enum segpanel_pin pin, const char *what,
		     const char *detail)
{
	const struct line *line = &port->lines[pin];

	warnx("%s (line %u of %s) %s%s", pin_names[pin], line->offset, line->chip_info.name, what,
	      detail);

	return false;
}

static bool find_line(struct port *port, const struct connection *connection,
		      enum segpanel_pin pin)
{
	struct line *line = &port->lines[pin];
	enum segpanel_pin other;

	if (!line_find(line, connection->gpiochip, connection->lines[pin]))
		return false;

	for (other = 0; other < pin; other++)
		if (port->lines[other].offset == line->offset &&
		    !strcmp(port->lines[other].chip_info.name, line->chip_info.name))
			return complain(port, pin, "is the same line as ", pin_names[other]);

	return true;
}

/* Every line is looked at before any is touched. */
static bool is_free(const struct port *port, enum segpanel_pin pin)
{
	const struct gpio_line_info *info = &port->lines[pin].info;
	char holder[GPIO_NAME_SIZE + 2];

	if (!info->used)
		return true;
	if (!info->consumer[0])
		return complain(port, pin, "is held by the kernel",
				", perhaps as a pin of SPI, I2C or a UART");

	snprintf(holder, sizeof(holder), "'%s'", info->consumer);

	return complain(port, pin, "is held by ", holder);
}

/* @status is that of the change that has just been made. */
static int level_after(struct gpio_line *line, int status)
{
	if (status)
		return status;
	sleep_ns(SETTLE_NS);

	return gpio_get(line);
}

/* One pulse on one line is no frame on any of the buses. The line is left driven high. */
static bool test_line(struct port *port, enum segpanel_pin pin)
{
	struct gpio_line *line = port->held[pin];
	int low = level_after(line, gpio_make_output(line, false));
	int released = level_after(line, gpio_make_input(line));
	int high = level_after(line, gpio_make_output(line, true));

	if (low < 0 || released < 0 || high < 0)
		return complain(port, pin, "cannot be driven: ", strerror(errno));
	if (low)
		return complain(port, pin, "is stuck high", ": look for a short to the supply");
	if (!high)
		return complain(port, pin, "is stuck low",
				": look for a short to ground, or a chip with no power");

	if (pin == SEGPANEL_DIO)
		port->dio_floats_low = !released;

	return true;
}

/* STB comes first, so that the chip ignores what the others do. */
static bool take_lines(struct port *port)
{
	static const enum segpanel_pin order[] = { SEGPANEL_STB, SEGPANEL_CLK, SEGPANEL_DIO };
	unsigned int i;

	for (i = ARRAY_SIZE(order) - port->num_lines; i < ARRAY_SIZE(order); i++) {
		enum segpanel_pin pin = order[i];

		port->held[pin] = gpio_request(port->lines[pin].chip, port->lines[pin].offset);
		if (!port->held[pin])
			return complain(port, pin, "cannot be requested: ", strerror(errno));
		if (!test_line(port, pin))
			return false;
	}

	return true;
}

static bool set_up_lines(struct port *port, const struct connection *connection)
{
	bool all_free = true;
	unsigned int pin;

	for (pin = 0; pin < port->num_lines; pin++) {
		if (!find_line(port, connection, pin))
			return false;
		all_free &= is_free(port, pin);
	}
	if (!all_free || !take_lines(port))
		return false;

	if (port->bitbang.wiring != SEGPANEL_TWO_WIRE_ACK)
		return true;
	if (port->dio_floats_low)
		return complain(port, SEGPANEL_DIO, "stays low when released", ": add a pull-up");
	if (release_dio(&port->bitbang))
		return complain(port, SEGPANEL_DIO, "cannot be released: ", strerror(errno));

	return true;
}

bool port_open_gpio(struct port *port, const struct connection *connection)
{
	const struct segpanel_chip *chip = connection->chip;

	port->is_i2c_on_lines = chip->wiring == SEGPANEL_I2C;
	port->num_lines = chip->wiring == SEGPANEL_THREE_WIRE ? 3 : 2;
	segpanel_bitbang_init(&port->bitbang, &pin_ops,
			      port->is_i2c_on_lines ? SEGPANEL_TWO_WIRE_ACK : chip->wiring,
			      &chip->timing, connection->speed_hz ?: chip->timing.default_hz);
	port->bus.write = lines_write;
	port->bus.read = lines_read;
	port->bus.slow = port->bitbang.bus.slow;
	port->close = lines_close;

	if (set_up_lines(port, connection))
		return true;
	lines_close(port);

	return false;
}
