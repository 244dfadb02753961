// SPDX-License-Identifier: GPL-2.0-only
/* Connects the chips with I2C framing. Most of them take a command as their address. */

#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/string.h>

#include "probe.h"
#include "compat.h"

#define MAX_CLIENTS	8

/* The half periods that i2c-gpio takes if its node names none. */
#define GPIO_DELAY_US			5
#define GPIO_OUTPUT_ONLY_DELAY_US	50

/**
 * struct segpanel_i2c - a chip on an I2C adapter
 * @bus: the transport that this provides
 * @chip: the descriptor
 * @clients: one for each address that the chip answers, its own first
 * @num_clients: length of @clients
 * @msg_flags: I2C_M_IGNORE_NAK for a chip that does not acknowledge, else 0
 * @plain_i2c: the adapter takes I2C messages, not only SMBus transfers
 * @write_only: the adapter cannot see SDA
 * @contacted: a frame was tried, so it is known whether the chip acknowledges
 * @reserved: the adapter is locked for several frames
 * @dma_buffer: the SMBus emulation would allocate one of these for each block write
 */
struct segpanel_i2c {
	struct segpanel_bus bus;
	const struct segpanel_chip *chip;
	struct i2c_client *clients[MAX_CLIENTS];
	unsigned int num_clients;
	u16 msg_flags;
	bool plain_i2c;
	bool write_only;
	bool contacted;
	bool reserved;
	u8 dma_buffer[SEGPANEL_MAX_WRITE] ____cacheline_aligned;
};

static struct i2c_client *client_for(struct segpanel_i2c *i2c, u8 address_byte)
{
	unsigned int i = i2c->num_clients - 1;

	while (i && i2c->clients[i]->addr != address_byte >> 1)
		i--;

	return i2c->clients[i];
}

/* The controller, also from behind a multiplexer. NULL if it has no description. */
static struct fwnode_handle *controller_node(struct i2c_adapter *adapter)
{
	while (i2c_parent_is_i2c_adapter(adapter))
		adapter = i2c_parent_is_i2c_adapter(adapter);

	return dev_fwnode(&adapter->dev);
}

static bool controller_is(struct i2c_adapter *adapter, const char *compatible)
{
	return fwnode_property_match_string(controller_node(adapter), "compatible",
					    compatible) >= 0;
}

static void segpanel_i2c_reserve(struct segpanel_bus *bus, bool reserved)
{
	struct segpanel_i2c *i2c = container_of(bus, struct segpanel_i2c, bus);

	if (reserved)
		i2c_lock_bus(i2c->clients[0]->adapter, I2C_LOCK_SEGMENT);
	else
		i2c_unlock_bus(i2c->clients[0]->adapter, I2C_LOCK_SEGMENT);
	i2c->reserved = reserved;
}

static int transfer(struct segpanel_i2c *i2c, struct i2c_msg *msg)
{
	struct i2c_adapter *adapter = i2c->clients[0]->adapter;
	int ret;

	msg->flags |= i2c->msg_flags;
	ret = i2c->reserved ? __i2c_transfer(adapter, msg, 1) : i2c_transfer(adapter, msg, 1);
	if (ret < 0)
		return ret;

	return ret == 1 ? 0 : -EIO;
}

static int send_frame(struct segpanel_i2c *i2c, const u8 *data, unsigned int len)
{
	struct i2c_client *client = client_for(i2c, data[0]);

	if (i2c->plain_i2c) {
		struct i2c_msg msg = {
			.addr = client->addr,
			.flags = I2C_M_DMA_SAFE,
			.buf = memcpy(i2c->dma_buffer, data + 1, len - 1),
			.len = len - 1,
		};

		return transfer(i2c, &msg);
	}

	if (len == 2)
		return i2c_smbus_write_byte(client, data[1]);
	if (len == 3)
		return i2c_smbus_write_byte_data(client, data[1], data[2]);

	return i2c_smbus_write_i2c_block_data(client, data[1], len - 2, data + 2);
}

/* No chip on this bus answers with more than one byte. */
static int segpanel_i2c_read(struct segpanel_bus *bus, u8 command, u8 *data, unsigned int len)
{
	struct segpanel_i2c *i2c = container_of(bus, struct segpanel_i2c, bus);
	struct i2c_client *client = client_for(i2c, command);
	struct i2c_msg msg = { .addr = client->addr, .flags = I2C_M_RD, .buf = data, .len = 1 };
	int ret;

	/* i2c-gpio would give up only once the chip is sending, which costs the next frame. */
	if (i2c->write_only)
		return -EOPNOTSUPP;

	if (i2c->msg_flags)
		return transfer(i2c, &msg);

	ret = i2c_smbus_read_byte(client);
	if (ret < 0)
		return ret;

	data[0] = ret;

	return 0;
}

/* With no ACK, only a key code tells a chip from an empty bus. */
static bool is_absent(struct segpanel_i2c *i2c)
{
	const struct segpanel_keypad *keypad = i2c->chip->keypad;
	u32 keys;
	u8 code;

	return keypad && !segpanel_i2c_read(&i2c->bus, keypad->command, &code, 1) &&
	       keypad->decode(keypad, &code, &keys);
}

/*
 * The functionality bits are no guide. DesignWare offers protocol mangling
 * without this part of it, and Amlogic the reverse, so the flag is just tried.
 * OMAP reports success, but has ended the transfer at the NAK.
 */
static bool send_without_ack(struct segpanel_i2c *i2c, const u8 *data, unsigned int len)
{
	struct i2c_client *client = i2c->clients[0];
	bool can_ignore = i2c->plain_i2c && !controller_is(client->adapter, "ti,omap4-i2c");

	i2c->msg_flags = I2C_M_IGNORE_NAK;

	if (!can_ignore || send_frame(i2c, data, len)) {
		dev_err(&client->dev,
			"no ACK, and this adapter cannot go on without; if the wiring is right, the chip may be one that sends none: put it on an i2c-gpio bus\n");
	} else if (!is_absent(i2c)) {
		dev_warn(&client->dev,
			 "no ACK, going on without; if the panel stays dark, check the wiring: SDA, SCL, their pull-ups and the supply\n");
		return true;
	}

	i2c->msg_flags = 0;

	return false;
}

static int segpanel_i2c_write(struct segpanel_bus *bus, const u8 *data, unsigned int len)
{
	struct segpanel_i2c *i2c = container_of(bus, struct segpanel_i2c, bus);
	int ret = send_frame(i2c, data, len);

	/* A chip that stops acknowledging later is lost. Adapters do not agree on the code. */
	if (!i2c->contacted && i2c->chip->may_not_ack &&
	    (ret == -ENXIO || ret == -EREMOTEIO || ret == -EIO) && send_without_ack(i2c, data, len))
		ret = 0;
	i2c->contacted = true;

	return ret;
}

static int claim_aliases(struct segpanel_i2c *i2c)
{
	const struct segpanel_chip *chip = i2c->chip;
	struct i2c_client *client = i2c->clients[0];
	const u8 *address;

	for (address = chip->i2c_aliases; address && *address; address++) {
		struct i2c_client *alias;

		alias = devm_i2c_new_dummy_device(&client->dev, client->adapter, *address);
		if (IS_ERR(alias))
			return dev_err_probe(&client->dev, PTR_ERR(alias),
					     "cannot claim address 0x%02x, which the %s also answers; if another device has it, move one of them to another bus\n",
					     *address, segpanel_part_name(chip->compatible));

		i2c->clients[i2c->num_clients++] = alias;
	}

	return 0;
}

static int check_adapter(struct segpanel_i2c *i2c)
{
	const struct segpanel_chip *chip = i2c->chip;
	struct i2c_client *client = i2c->clients[0];
	struct i2c_adapter *adapter = client->adapter;
	u16 max_len = adapter->quirks ? adapter->quirks->max_write_len : 0;
	u32 needed = chip->i2c_aliases ? I2C_FUNC_SMBUS_WRITE_BYTE : I2C_FUNC_SMBUS_WRITE_BYTE_DATA;

	i2c->write_only = fwnode_property_read_bool(controller_node(adapter),
						    "i2c-gpio,sda-output-only");
	i2c->plain_i2c = i2c_check_functionality(adapter, I2C_FUNC_I2C);
	if (!i2c->plain_i2c && !i2c_check_functionality(adapter, needed))
		return dev_err_probe(&client->dev, -EOPNOTSUPP,
				     "the adapter can do neither I2C nor SMBus byte writes\n");

	if (i2c->plain_i2c)
		i2c->bus.no_bursts = max_len && max_len < SEGPANEL_MAX_WRITE - 1;
	else
		i2c->bus.no_bursts = !i2c_check_functionality(adapter,
							      I2C_FUNC_SMBUS_WRITE_I2C_BLOCK);

	return 0;
}

static u32 gpio_bus_clock(struct fwnode_handle *node)
{
	u32 delay_us = 0;

	fwnode_property_read_u32(node, "i2c-gpio,delay-us", &delay_us);
	if (!delay_us)
		delay_us = fwnode_property_read_bool(node, "i2c-gpio,scl-output-only") ?
			   GPIO_OUTPUT_ONLY_DELAY_US : GPIO_DELAY_US;

	return USEC_PER_SEC / 2 / delay_us;
}

/* The clock is the whole bus's, so the chip's driver can only say what it sees. */
static void check_clock(struct segpanel_i2c *i2c)
{
	struct i2c_client *client = i2c->clients[0];
	struct fwnode_handle *node = controller_node(client->adapter);
	u32 max_hz = i2c->chip->timing.max_hz;
	const char *property = "clock-frequency";
	u32 setting = max_hz;

	if (controller_is(client->adapter, "i2c-gpio")) {
		i2c->bus.clock_hz = gpio_bus_clock(node);
		property = "i2c-gpio,delay-us";
		setting = DIV_ROUND_UP(USEC_PER_SEC / 2, max_hz);
	} else {
		fwnode_property_read_u32(node, property, &i2c->bus.clock_hz);
	}

	if (i2c->bus.clock_hz > max_hz)
		dev_warn(&client->dev,
			 "the bus runs at %u Hz, and the %s is meant for %u Hz; set %s = <%u> in %pfw, or give the chip a bus of its own\n",
			 i2c->bus.clock_hz, segpanel_part_name(i2c->chip->compatible), max_hz,
			 property, setting, node);
}

static int segpanel_i2c_probe(struct i2c_client *client)
{
	struct device *dev = &client->dev;
	const struct segpanel_chip *chip = segpanel_match(dev, client->name);
	struct segpanel_i2c *i2c;
	int ret;

	if (!chip || chip->wiring != SEGPANEL_I2C)
		return dev_err_probe(dev, -ENODEV, "%pfw: compatible names no chip for I2C\n",
				     dev_fwnode(dev));

	if (client->addr != chip->i2c_address)
		return dev_err_probe(dev, -EINVAL, "%pfw: reg = 0x%02x; allowed: 0x%02x\n",
				     dev_fwnode(dev), client->addr, chip->i2c_address);

	i2c = devm_kzalloc(dev, sizeof(*i2c), GFP_KERNEL);
	if (!i2c)
		return -ENOMEM;

	i2c->bus.write = segpanel_i2c_write;
	i2c->bus.read = segpanel_i2c_read;
	i2c->chip = chip;
	i2c->clients[i2c->num_clients++] = client;

	ret = check_adapter(i2c);
	if (ret)
		return ret;

	if (i2c->plain_i2c)
		i2c->bus.reserve = segpanel_i2c_reserve;

	ret = claim_aliases(i2c);
	if (ret)
		return ret;

	check_clock(i2c);

	return segpanel_probe(dev, chip, (struct segpanel_bus *[]) { &i2c->bus }, 1,
			      max(client->irq, 0));
}

static void segpanel_i2c_shutdown(struct i2c_client *client)
{
	segpanel_shutdown(&client->dev);
}

static const struct of_device_id segpanel_i2c_of_match[] = {
#define I2C_PART SEGPANEL_OF_ID
#include "chip/chip-list.h"
	{ }
};
MODULE_DEVICE_TABLE(of, segpanel_i2c_of_match);

static const struct i2c_device_id segpanel_i2c_ids[] = {
#define I2C_PART SEGPANEL_BUS_ID
#include "chip/chip-list.h"
	/* Whichever chip the compatible of its software node names. */
	{ .name = "segpanel" },
	{ }
};
MODULE_DEVICE_TABLE(i2c, segpanel_i2c_ids);

static struct i2c_driver segpanel_i2c_driver = {
	.driver = {
		.name = "segpanel-i2c",
		.of_match_table = segpanel_i2c_of_match,
		.pm = pm_sleep_ptr(&segpanel_pm_ops),
	},
	.SEGPANEL_I2C_PROBE = segpanel_i2c_probe,
	.shutdown = segpanel_i2c_shutdown,
	.id_table = segpanel_i2c_ids,
};
module_i2c_driver(segpanel_i2c_driver);

MODULE_DESCRIPTION("Front-panel LED and key-scan controllers on I2C");
MODULE_LICENSE("GPL");
