// SPDX-License-Identifier: GPL-2.0-only
/* An I2C bus, in SMBus transfers: every adapter can do or emulate those. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "lib/files.h"
#include "lib/words.h"
#include "port.h"

static int transfer(struct segpanel_bus *bus, u8 address_byte, struct i2c_smbus_ioctl_data *request)
{
	int file = container_of(bus, struct port, bus)->i2c_file;

	if (!ioctl(file, I2C_SLAVE, address_byte >> 1) && !ioctl(file, I2C_SMBUS, request))
		return 0;

	/* Adapters do not agree on the code for a missing ACK. */
	return errno == EREMOTEIO || errno == EIO ? -ENXIO : -errno;
}

static int i2c_write(struct segpanel_bus *bus, const u8 *frame, unsigned int len)
{
	union i2c_smbus_data data = { };
	struct i2c_smbus_ioctl_data request = {
		.read_write = I2C_SMBUS_WRITE,
		.command = frame[1],
		.size = I2C_SMBUS_BYTE,
		.data = &data,
	};

	if (len == 3) {
		request.size = I2C_SMBUS_BYTE_DATA;
		data.byte = frame[2];
	} else if (len > 3) {
		request.size = I2C_SMBUS_I2C_BLOCK_DATA;
		data.block[0] = len - 2;
		memcpy(data.block + 1, frame + 2, len - 2);
	}

	return transfer(bus, frame[0], &request);
}

static int i2c_read(struct segpanel_bus *bus, u8 command, u8 *bytes, unsigned int len)
{
	union i2c_smbus_data data = { };
	struct i2c_smbus_ioctl_data request = {
		.read_write = I2C_SMBUS_READ,
		.size = I2C_SMBUS_BYTE,
		.data = &data,
	};
	int ret = len == 1 ? transfer(bus, command, &request) : -EOPNOTSUPP;

	bytes[0] = data.byte;

	return ret;
}

static void i2c_close(struct port *port)
{
	close(port->i2c_file);
}

static bool address_is_free(const struct port *port, unsigned int address)
{
	char driver[NAME_MAX + 1];

	if (!ioctl(port->i2c_file, I2C_SLAVE, address))
		return true;

	if (link_name(driver, "/sys/bus/i2c/devices/%u-%04x/driver", port->i2c_number, address))
		warnx("address 0x%02x on i2c-%u is held by the driver '%s'", address,
		      port->i2c_number, driver);
	else
		warn("cannot use address 0x%02x on i2c-%u", address, port->i2c_number);

	return false;
}

static bool check_adapter(struct port *port, const struct segpanel_chip *chip)
{
	unsigned long abilities;
	const u8 *alias;

	if (ioctl(port->i2c_file, I2C_FUNCS, &abilities)) {
		warn("cannot ask i2c-%u what it can do", port->i2c_number);
		return false;
	}
	port->bus.no_bursts = !(abilities & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK);

	if (!address_is_free(port, chip->i2c_address))
		return false;
	for (alias = chip->i2c_aliases; alias && *alias; alias++)
		if (!address_is_free(port, *alias))
			return false;

	return true;
}

static bool open_adapter(struct port *port, const char *name)
{
	const char *number = name;
	char path[32];

	if (starts_with(number, "/dev/"))
		number += strlen("/dev/");
	if (starts_with(number, "i2c-"))
		number += strlen("i2c-");
	if (!parse_number(number, 0, INT_MAX, &port->i2c_number)) {
		warnx("--i2c takes a bus such as 1, i2c-1 or /dev/i2c-1, not '%s'", name);
		return false;
	}

	snprintf(path, sizeof(path), "/dev/i2c-%u", port->i2c_number);
	port->i2c_file = open(path, O_RDWR | O_CLOEXEC);
	if (port->i2c_file >= 0)
		return true;

	if (errno != ENOENT)
		warn("cannot open %s", path);
	else if (file_exists("/sys/bus/i2c/devices/i2c-%u", port->i2c_number))
		warnx("there is no %s: run 'modprobe i2c-dev'", path);
	else
		warnx("there is no I2C bus %u: enable it, or give the pins as --scl and --sda",
		      port->i2c_number);

	return false;
}

bool port_open_i2c(struct port *port, const struct connection *connection)
{
	if (!open_adapter(port, connection->i2c))
		return false;

	port->bus.write = i2c_write;
	port->bus.read = i2c_read;
	port->close = i2c_close;

	if (check_adapter(port, connection->chip))
		return true;
	i2c_close(port);

	return false;
}
