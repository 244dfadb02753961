// SPDX-License-Identifier: GPL-2.0-only
/* Connects the three-wire chips through an SPI controller. */

#include <linux/bitrev.h>
#include <linux/delay.h>
#include <linux/module.h>
#include <linux/spi/spi.h>
#include <linux/string.h>

#include "bus.h"
#include "compat.h"

/* Half a period has to cover the rise of DIO. */
#define READ_HZ		(NSEC_PER_SEC / (2 * SEGPANEL_RISE_NS))

struct segpanel_spi {
	struct segpanel_bus bus;
	struct spi_device *spi;
	u16 read_wait_ns;
	bool clock_may_be_low;
	/* DMA-safe: allocated apart, so that they share no cache line. */
	u8 *tx;
	u8 *rx;
};

static void copy_lsb_first(struct spi_device *spi, u8 *to, const u8 *from, unsigned int len)
{
	unsigned int i;

	for (i = 0; i < len; i++)
		to[i] = spi->mode & SPI_LSB_FIRST ? from[i] : bitrev8(from[i]);
}

/*
 * spi-gpio raises an idle clock only after it has selected the chip, which takes
 * that edge for a bit. So @transfers[0] is kept free for a byte with STB high.
 * It is needed once, or for every frame if other devices can lower the clock.
 */
static int send_frame(struct segpanel_spi *priv, struct spi_transfer *transfers, unsigned int count)
{
	unsigned int first = priv->clock_may_be_low ? 0 : 1;
	int ret;

	transfers[0] = (struct spi_transfer) { .tx_buf = priv->tx, .len = 1, .cs_off = true };
	transfers[count - 1].delay.value = SEGPANEL_STROBE_NS;
	transfers[count - 1].delay.unit = SPI_DELAY_UNIT_NSECS;

	ret = spi_sync_transfer(priv->spi, transfers + first, count - first);
	if (!ret && priv->spi->controller->num_chipselect == 1)
		priv->clock_may_be_low = false;

	/* Not every controller honours cs_inactive. */
	ndelay(SEGPANEL_STROBE_NS);

	return ret;
}

static int segpanel_spi_write(struct segpanel_bus *bus, const u8 *data, unsigned int len)
{
	struct segpanel_spi *priv = container_of(bus, struct segpanel_spi, bus);
	struct spi_transfer transfers[] = { [1] = { .tx_buf = priv->tx, .len = len } };

	copy_lsb_first(priv->spi, priv->tx, data, len);

	return send_frame(priv, transfers, ARRAY_SIZE(transfers));
}

static int segpanel_spi_read(struct segpanel_bus *bus, u8 command, u8 *data, unsigned int len)
{
	struct segpanel_spi *priv = container_of(bus, struct segpanel_spi, bus);
	struct spi_device *spi = priv->spi;
	struct spi_transfer transfers[] = {
		[1] = {
			.tx_buf = priv->tx,
			.len = 1,
			.delay = { .value = priv->read_wait_ns, .unit = SPI_DELAY_UNIT_NSECS },
		},
		[2] = {
			.rx_buf = priv->rx,
			.len = len,
			.speed_hz = clamp_t(u32, READ_HZ, spi->controller->min_speed_hz,
					    spi->max_speed_hz),
		},
	};
	int ret;

	copy_lsb_first(spi, priv->tx, &command, 1);

	/* With four wires, MOSI reaches DIO through a resistor, and has to pull it up. */
	if (!(spi->mode & SPI_3WIRE) && !(spi->controller->flags & SPI_CONTROLLER_HALF_DUPLEX)) {
		memset(priv->tx + 1, 0xff, len);
		transfers[2].tx_buf = priv->tx + 1;
	}

	ret = send_frame(priv, transfers, ARRAY_SIZE(transfers));
	copy_lsb_first(spi, data, priv->rx, len);

	return ret;
}

static int segpanel_spi_probe(struct spi_device *spi)
{
	struct device *dev = &spi->dev;
	const struct segpanel_chip *chip = segpanel_match(dev, spi->modalias);
	struct segpanel_spi *priv;
	int ret;

	if (!chip || chip->wiring != SEGPANEL_THREE_WIRE)
		return -ENODEV;

	priv = devm_kzalloc(dev, sizeof(*priv), GFP_KERNEL);
	if (!priv)
		return -ENOMEM;

	priv->tx = devm_kzalloc(dev, SEGPANEL_MAX_WRITE, GFP_KERNEL);
	priv->rx = devm_kzalloc(dev, SEGPANEL_MAX_KEY_BYTES, GFP_KERNEL);
	if (!priv->tx || !priv->rx)
		return -ENOMEM;

	/* In mode 0, the edge that ends the read command would fetch a key bit too soon. */
	spi->mode |= SPI_MODE_3 | (spi->controller->mode_bits & SPI_LSB_FIRST);
	spi->bits_per_word = 8;
	spi->max_speed_hz = min(spi->max_speed_hz ?: chip->timing.default_hz, chip->timing.max_hz);
	ret = spi_setup(spi);
	if (ret)
		return dev_err_probe(dev, ret, "the controller cannot do mode 3 at %u Hz\n",
				     spi->max_speed_hz);

	priv->bus.write = segpanel_spi_write;
	priv->bus.read = segpanel_spi_read;
	priv->bus.slow = spi->max_speed_hz < SEGPANEL_SLOW_HZ;
	priv->spi = spi;
	priv->clock_may_be_low = spi->controller->cs_gpiods &&
				 (spi->controller->flags & SPI_CONTROLLER_GPIO_SS);
	priv->read_wait_ns = chip->timing.read_wait_ns;

	return segpanel_probe(dev, chip, &priv->bus, 0);
}

static void segpanel_spi_shutdown(struct spi_device *spi)
{
	segpanel_shutdown(&spi->dev);
}

static const struct of_device_id segpanel_spi_of_match[] = {
#define THREE_WIRE_PART SEGPANEL_OF_ID
#include "chip-list.h"
	{ .compatible = "hd,hd1668" },
	{ .compatible = "fdhisi,fd620" },
	{ .compatible = "titanmec,tm1618" },
	{ .compatible = "titanmec,tm1620" },
	{ .compatible = "titanmec,tm1628" },
	{ .compatible = "titanmec,tm1638" },
	{ .compatible = "titanmec,tm1668" },
	{ }
};
MODULE_DEVICE_TABLE(of, segpanel_spi_of_match);

static const struct spi_device_id segpanel_spi_ids[] = {
#define THREE_WIRE_PART SEGPANEL_BUS_ID
#include "chip-list.h"
	{ }
};
MODULE_DEVICE_TABLE(spi, segpanel_spi_ids);

static struct spi_driver segpanel_spi_driver = {
	.driver = {
		.name = "segpanel-spi",
		.of_match_table = segpanel_spi_of_match,
		.pm = pm_sleep_ptr(&segpanel_pm_ops),
	},
	.probe = segpanel_spi_probe,
	.shutdown = segpanel_spi_shutdown,
	.id_table = segpanel_spi_ids,
};
module_spi_driver(segpanel_spi_driver);

MODULE_DESCRIPTION("Front-panel LED and key-scan controllers on SPI");
MODULE_LICENSE("GPL");
