// SPDX-License-Identifier: GPL-2.0-only
/* I2C adapters: those of real boards, and one that can do only SMBus, like many in PCs. */

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/property.h>

#include "host.h"

#define HALF_PERIOD_US 5

/* What becomes of I2C_M_IGNORE_NAK. */
enum ignore_nak {
	NAK_FAILS,
	NAK_IS_IGNORED,
	NAK_ENDS_QUIETLY,	/* the rest is not sent, and no error is returned */
};

struct i2c_habits {
	const char *name;
	enum ignore_nak ignore_nak;
	bool claims_mangling;
	bool no_empty_messages;
};

static const struct i2c_habits known_habits[] = {
	{ "plain", NAK_IS_IGNORED, .claims_mangling = true },
	{ "bcm2835", NAK_FAILS },
	/* Newer kernels claim it for the sake of I2C_M_STOP. */
	{ "designware", NAK_FAILS, .claims_mangling = true, .no_empty_messages = true },
	{ "omap", NAK_ENDS_QUIETLY, .claims_mangling = true, .no_empty_messages = true },
};

struct i2c_host {
	const struct i2c_habits *habits;
	struct i2c_adapter adapter;
	struct gpio_desc *sda;
	struct gpio_desc *scl;
	bool block_writes;
	int error;		/* the first in this transfer */
};

static void fail(struct i2c_host *host, int err)
{
	if (!host->error)
		host->error = err;
}

/* Open drain by hand, because gpiolib's emulation hides errors in most kernels. */
static void set_line(struct i2c_host *host, struct gpio_desc *line, bool high)
{
	fail(host, high ? gpiod_direction_input(line) : gpiod_direction_output_raw(line, 0));
}

static void raise_clock(struct i2c_host *host, bool sda)
{
	set_line(host, host->sda, sda);
	udelay(HALF_PERIOD_US);
	set_line(host, host->scl, true);
	udelay(HALF_PERIOD_US);
}

static bool exchange_bit(struct i2c_host *host, bool bit)
{
	if (host->error)
		return true;
	raise_clock(host, bit);
	bit = gpiod_get_raw_value_cansleep(host->sda);
	set_line(host, host->scl, false);
	return bit;
}

static u8 exchange_byte(struct i2c_host *host, u8 byte)
{
	unsigned int i;

	for (i = 0; i < 8; i++)
		byte = byte << 1 | exchange_bit(host, byte & 0x80);
	return byte;
}

static void send_byte(struct i2c_host *host, u8 byte, int nack_error)
{
	exchange_byte(host, byte);
	if (exchange_bit(host, true))
		fail(host, nack_error);
}

static u8 receive_byte(struct i2c_host *host, bool last)
{
	u8 byte = exchange_byte(host, 0xff);

	exchange_bit(host, last);
	return byte;
}

static void start(struct i2c_host *host, u16 address, bool read, int nack_error)
{
	if (host->error)
		return;
	raise_clock(host, true);
	set_line(host, host->sda, false);
	udelay(HALF_PERIOD_US);
	set_line(host, host->scl, false);
	send_byte(host, address << 1 | read, nack_error);
}

static void stop(struct i2c_host *host)
{
	raise_clock(host, false);
	set_line(host, host->sda, true);
	udelay(HALF_PERIOD_US);
}

static bool is_supported(const struct i2c_host *host, bool read, int size)
{
	if (size == I2C_SMBUS_I2C_BLOCK_DATA)
		return host->block_writes && !read;
	return size == I2C_SMBUS_BYTE || size == I2C_SMBUS_BYTE_DATA;
}

static int smbus_transfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			  char read_write, u8 command, int size, union i2c_smbus_data *data)
{
	struct i2c_host *host = container_of(adapter, struct i2c_host, adapter);
	bool read = read_write == I2C_SMBUS_READ;
	unsigned int i;

	if (!is_supported(host, read, size))
		return -EOPNOTSUPP;

	host->error = 0;
	if (!read || size != I2C_SMBUS_BYTE) {
		start(host, address, false, -ENXIO);
		send_byte(host, command, -EIO);
	}
	if (read) {
		start(host, address, true, -ENXIO);
		data->byte = receive_byte(host, true);
	} else if (size == I2C_SMBUS_BYTE_DATA) {
		send_byte(host, data->byte, -EIO);
	} else if (size == I2C_SMBUS_I2C_BLOCK_DATA) {
		for (i = 1; i <= data->block[0]; i++)
			send_byte(host, data->block[i], -EIO);
	}
	stop(host);
	return host->error;
}

static u32 smbus_functionality(struct i2c_adapter *adapter)
{
	struct i2c_host *host = container_of(adapter, struct i2c_host, adapter);

	if (device_property_read_bool(adapter->dev.parent, "read-only"))
		return I2C_FUNC_SMBUS_READ_BYTE;
	return I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_BYTE_DATA |
	       (host->block_writes ? I2C_FUNC_SMBUS_WRITE_I2C_BLOCK : 0);
}

static const struct i2c_algorithm smbus_algorithm = {
	.smbus_xfer = smbus_transfer,
	.functionality = smbus_functionality,
};

static void send_message(struct i2c_host *host, const struct i2c_msg *message)
{
	enum ignore_nak on_nak = NAK_FAILS;
	bool read = message->flags & I2C_M_RD;
	unsigned int i;
	int nack_error;

	if (message->flags & I2C_M_IGNORE_NAK)
		on_nak = host->habits->ignore_nak;
	/* None of these adapters tells a refused address from refused data. */
	nack_error = on_nak == NAK_IS_IGNORED ? 0 : -EREMOTEIO;

	start(host, message->addr, read, nack_error);
	for (i = 0; i < message->len && !host->error; i++) {
		if (read)
			message->buf[i] = receive_byte(host, i + 1 == message->len);
		else
			send_byte(host, message->buf[i], nack_error);
	}
	if (on_nak == NAK_ENDS_QUIETLY && host->error == -EREMOTEIO)
		host->error = 0;
}

static int plain_transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	struct i2c_host *host = container_of(adapter, struct i2c_host, adapter);
	int i;

	host->error = 0;
	for (i = 0; i < count && !host->error; i++)
		send_message(host, &messages[i]);
	stop(host);
	return host->error ?: count;
}

static u32 plain_functionality(struct i2c_adapter *adapter)
{
	struct i2c_host *host = container_of(adapter, struct i2c_host, adapter);
	u32 functions = I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;

	if (host->habits->no_empty_messages)
		functions &= ~I2C_FUNC_SMBUS_QUICK;
	return functions | (host->habits->claims_mangling ? I2C_FUNC_PROTOCOL_MANGLING : 0);
}

static const struct i2c_algorithm plain_algorithm = {
	.master_xfer = plain_transfer,
	.functionality = plain_functionality,
};

static const struct i2c_adapter_quirks no_empty_messages = { .flags = I2C_AQ_NO_ZERO_LEN };

static int i2c_host_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct i2c_host *host;

	host = devm_kzalloc(dev, sizeof(*host), GFP_KERNEL);
	if (!host)
		return -ENOMEM;
	host->habits = sim_host_habits(dev, known_habits, ARRAY_SIZE(known_habits),
				       sizeof(*known_habits));
	if (!host->habits)
		return -EINVAL;
	if (host->habits->no_empty_messages)
		host->adapter.quirks = &no_empty_messages;

	host->sda = devm_gpiod_get(dev, "sda", GPIOD_IN);
	if (IS_ERR(host->sda))
		return dev_err_probe(dev, PTR_ERR(host->sda), "cannot get sda-gpios\n");
	host->scl = devm_gpiod_get(dev, "scl", GPIOD_IN);
	if (IS_ERR(host->scl))
		return dev_err_probe(dev, PTR_ERR(host->scl), "cannot get scl-gpios\n");
	host->block_writes = device_property_read_bool(dev, "block-writes");

	host->adapter.owner = THIS_MODULE;
	host->adapter.algo = device_get_match_data(dev);
	host->adapter.dev.parent = dev;
	device_set_node(&host->adapter.dev, dev_fwnode(dev));
	strscpy(host->adapter.name, dev_name(dev), sizeof(host->adapter.name));
	return devm_i2c_add_adapter(dev, &host->adapter);
}

static const struct of_device_id i2c_host_of_match[] = {
	{ .compatible = "segpanel,sim-i2c", .data = &plain_algorithm },
	{ .compatible = "segpanel,sim-smbus", .data = &smbus_algorithm },
	{ }
};
MODULE_DEVICE_TABLE(of, i2c_host_of_match);

struct platform_driver sim_i2c_driver = {
	.probe = i2c_host_probe,
	.driver = {
		.name = "segpanel-sim-i2c",
		.of_match_table = i2c_host_of_match,
	},
};
