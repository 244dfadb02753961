// SPDX-License-Identifier: GPL-2.0-only
/* Connects the chips with I2C framing. Most of them take a command as their address. */

#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/string.h>

#include "bus.h"
#include "compat.h"

#define MAX_CLIENTS	8

struct segpanel_i2c {
	struct segpanel_bus bus;
	struct i2c_client *clients[MAX_CLIENTS];
	unsigned int num_clients;
	bool plain_i2c;
	/* The SMBus emulation would allocate one of these for each block write. */
	u8 dma_buffer[SEGPANEL_MAX_WRITE] ____cacheline_aligned;
};

static struct i2c_client *client_for(struct segpanel_i2c *i2c, u8 address_byte)
{
	unsigned int i = i2c->num_clients - 1;

	while (i && i2c->clients[i]->addr != address_byte >> 1)
		i--;

	return i2c->clients[i];
}

static int segpanel_i2c_write(struct segpanel_bus *bus, const u8 *data, unsigned int len)
{
	struct segpanel_i2c *i2c = container_of(bus, struct segpanel_i2c, bus);
	struct i2c_client *client = client_for(i2c, data[0]);
	int ret;

	if (!i2c->plain_i2c) {
		if (len == 2)
			return i2c_smbus_write_byte(client, data[1]);
		if (len == 3)
			return i2c_smbus_write_byte_data(client, data[1], data[2]);
		return i2c_smbus_write_i2c_block_data(client, data[1], len - 2, data + 2);
	}

	memcpy(i2c->dma_buffer, data + 1, len - 1);
	ret = i2c_master_send_dmasafe(client, i2c->dma_buffer, len - 1);
	if (ret < 0)
		return ret;

	return ret == len - 1 ? 0 : -EIO;
}

/* No chip on this bus answers with more than one byte. */
static int segpanel_i2c_read(struct segpanel_bus *bus, u8 command, u8 *data, unsigned int len)
{
	struct segpanel_i2c *i2c = container_of(bus, struct segpanel_i2c, bus);
	int ret = i2c_smbus_read_byte(client_for(i2c, command));

	if (ret < 0)
		return ret;

	data[0] = ret;

	return 0;
}

static int claim_aliases(struct segpanel_i2c *i2c, const struct segpanel_chip *chip)
{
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

static int check_adapter(struct segpanel_i2c *i2c, const struct segpanel_chip *chip)
{
	struct i2c_client *client = i2c->clients[0];
	struct i2c_adapter *adapter = client->adapter;
	u16 max_len = adapter->quirks ? adapter->quirks->max_write_len : 0;
	u32 needed = chip->i2c_aliases ? I2C_FUNC_SMBUS_WRITE_BYTE : I2C_FUNC_SMBUS_WRITE_BYTE_DATA;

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

static int segpanel_i2c_probe(struct i2c_client *client)
{
	struct device *dev = &client->dev;
	const struct segpanel_chip *chip = segpanel_match(dev, client->name);
	struct segpanel_i2c *i2c;
	int ret;

	if (!chip || chip->wiring != SEGPANEL_I2C)
		return -ENODEV;

	if (client->addr != chip->i2c_address)
		return dev_err_probe(dev, -EINVAL, "%pfw: reg = 0x%02x; allowed: 0x%02x\n",
				     dev_fwnode(dev), client->addr, chip->i2c_address);

	i2c = devm_kzalloc(dev, sizeof(*i2c), GFP_KERNEL);
	if (!i2c)
		return -ENOMEM;

	i2c->bus.write = segpanel_i2c_write;
	i2c->bus.read = segpanel_i2c_read;
	i2c->clients[i2c->num_clients++] = client;

	ret = check_adapter(i2c, chip);
	if (ret)
		return ret;

	ret = claim_aliases(i2c, chip);
	if (ret)
		return ret;

	return segpanel_probe(dev, chip, &i2c->bus, max(client->irq, 0));
}

static void segpanel_i2c_shutdown(struct i2c_client *client)
{
	segpanel_shutdown(&client->dev);
}

static const struct of_device_id segpanel_i2c_of_match[] = {
#define I2C_PART SEGPANEL_OF_ID
#include "chip-list.h"
	{ }
};
MODULE_DEVICE_TABLE(of, segpanel_i2c_of_match);

static const struct i2c_device_id segpanel_i2c_ids[] = {
#define I2C_PART SEGPANEL_BUS_ID
#include "chip-list.h"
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
