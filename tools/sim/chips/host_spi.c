// SPDX-License-Identifier: GPL-2.0-only
/*
 * An SPI controller with the limits of a hardware one: it keeps to the speed,
 * sends MSB first only, and needs buffers that are fit for DMA. It can take on
 * the habits of the controllers of real boards.
 */

#include <linux/gpio/consumer.h>
#include <linux/mm.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/pinctrl/pinconf-generic.h>
#include <linux/property.h>
#include <linux/sched/task_stack.h>
#include <linux/spi/spi.h>

#include "compat.h"
#include "host.h"

#define MIN_SPEED_HZ	1000
#define MAX_SPEED_HZ	50000000

/* Who moves a chip select that is not one of cs-gpios. */
enum native_cs {
	CS_BY_DRIVER,
	CS_BY_TRANSFER,		/* the hardware, around each transfer */
	CS_BY_SINGLE_WORD,	/* the same if every frame of the message is one word */
};

struct spi_habits {
	const char *name;
	u32 mode_bits;
	enum native_cs native_cs;
	u8 cs_hold;		/* half periods from the last edge until the hardware deselects */
	bool short_words;	/* 4 to 7 bits, besides 8 */
	bool lingers;		/* a transfer ends half a period after its last edge */
	bool needs_selection;	/* the clock runs only while a chip is selected */
	bool late_polarity;	/* SCK takes its idle level after the chip is selected */
	bool rests_low;		/* SCK falls after each message */
};

static const struct spi_habits known_habits[] = {
	{
		.name = "plain", .mode_bits = SPI_CPOL | SPI_CPHA | SPI_3WIRE, .lingers = true,
	}, {
		.name = "bcm2835",
		.mode_bits = SPI_CPOL | SPI_CPHA | SPI_CS_HIGH | SPI_NO_CS | SPI_3WIRE,
	}, {
		.name = "bcm2835aux", .mode_bits = SPI_CPOL | SPI_CS_HIGH | SPI_NO_CS,
		.native_cs = CS_BY_TRANSFER, .cs_hold = 2, .rests_low = true,
	}, {
		.name = "designware", .mode_bits = SPI_CPOL | SPI_CPHA | SPI_LOOP,
		.native_cs = CS_BY_TRANSFER, .cs_hold = 1, .short_words = true,
		.needs_selection = true, .late_polarity = true,
	}, {
		.name = "omap2-mcspi", .mode_bits = SPI_CPOL | SPI_CPHA | SPI_CS_HIGH,
		.native_cs = CS_BY_SINGLE_WORD, .cs_hold = 1, .short_words = true,
	},
};

struct spi_host {
	const struct spi_habits *habits;
	struct gpio_descs *native_cs;
	bool hardware_selects;	/* in this message */
	bool selected;
	struct gpio_desc *sck;
	struct gpio_desc *mosi;
	bool driving;
	bool sck_level;
	u8 word_bits;
	u32 half_period_ns;
	u64 before_last_edge;	/* the GPIO call that made it lies between these two */
	u64 last_edge;
	int error;		/* the first in this transfer */
};

static void set_clock(struct spi_host *host, bool level)
{
	host->sck_level = level;
	host->before_last_edge = ktime_get_ns();
	gpiod_set_raw_value_cansleep(host->sck, level);
	host->last_edge = ktime_get_ns();
}

static void toggle_clock(struct spi_host *host)
{
	set_clock(host, !host->sck_level);
}

/* GPIO calls count towards the wait, but however slow they were, the data gets time to settle. */
static void wait_half_period(struct spi_host *host)
{
	u64 settled = ktime_get_ns() + host->half_period_ns / 2;

	sim_spin_until(max(host->last_edge + host->half_period_ns, settled));
}

static void drive_data(struct spi_host *host, bool bit)
{
	if (host->driving) {
		gpiod_set_raw_value_cansleep(host->mosi, bit);
	} else if (!host->error) {
		host->error = gpiod_direction_output_raw(host->mosi, bit);
		host->driving = !host->error;
	}
}

/* It ends on an edge. */
static u8 exchange_word(struct spi_host *host, u32 mode, u8 word, bool sends, bool receives)
{
	unsigned int i;

	word <<= 8 - host->word_bits;
	for (i = 0; i < host->word_bits; i++) {
		if (mode & SPI_CPHA) {
			wait_half_period(host);
			toggle_clock(host);
		}
		if (sends)
			drive_data(host, word & 0x80);
		wait_half_period(host);

		word <<= 1;
		if (receives && gpiod_get_raw_value_cansleep(host->mosi) > 0)
			word |= 1;
		toggle_clock(host);
		if (!(mode & SPI_CPHA)) {
			wait_half_period(host);
			toggle_clock(host);
		}
	}
	return word;
}

static void set_native_cs(struct spi_host *host, struct spi_device *spi, bool selected)
{
	unsigned int index = sim_chip_select(spi);
	bool active_high = spi->mode & SPI_CS_HIGH;

	if (host->native_cs && index < host->native_cs->ndescs)
		gpiod_set_raw_value_cansleep(host->native_cs->desc[index], selected == active_high);
}

static void set_cs(struct spi_device *spi, bool level)
{
	struct spi_host *host = spi_controller_get_devdata(spi->controller);

	host->selected = level == !!(spi->mode & SPI_CS_HIGH);
	if (!host->hardware_selects)
		set_native_cs(host, spi, host->selected);
}

static void check_buffer(struct spi_device *spi, const void *buffer)
{
	WARN(buffer && (object_is_on_stack(buffer) || !virt_addr_valid(buffer)),
	     "%s: SPI buffer is not DMA-safe\n", dev_name(&spi->dev));
}

static int transfer_one(struct spi_controller *controller, struct spi_device *spi,
			struct spi_transfer *transfer)
{
	struct spi_host *host = spi_controller_get_devdata(controller);
	bool sends = transfer->tx_buf || !(spi->mode & SPI_3WIRE);
	const u8 *tx = transfer->tx_buf;
	u8 *rx = transfer->rx_buf;
	unsigned int i;

	check_buffer(spi, tx);
	check_buffer(spi, rx);

	if (host->habits->late_polarity)
		set_clock(host, spi->mode & SPI_CPOL);
	/* The core waits for the end in vain. */
	if (host->habits->needs_selection && !host->selected)
		return 1;
	if (host->hardware_selects)
		set_native_cs(host, spi, true);

	host->error = 0;
	if (!sends) {
		host->driving = false;
		host->error = gpiod_direction_input(host->mosi);
	}
	host->word_bits = transfer->bits_per_word;
	transfer->effective_speed_hz = transfer->speed_hz;
	host->half_period_ns = DIV_ROUND_UP((u32)NSEC_PER_SEC / 2, transfer->speed_hz);
	host->last_edge = ktime_get_ns();

	for (i = 0; i < transfer->len && !host->error; i++) {
		u8 byte = exchange_word(host, spi->mode, tx ? tx[i] : 0, sends, rx);

		if (rx)
			rx[i] = byte;
	}

	if (host->habits->lingers && spi->mode & SPI_CPHA)
		wait_half_period(host);
	if (host->hardware_selects) {
		/* The time of the GPIO calls must not make the hold longer than the hardware's. */
		sim_spin_until(host->before_last_edge +
			       host->habits->cs_hold * host->half_period_ns);
		set_native_cs(host, spi, false);
	}
	return host->error;
}

static bool has_only_single_words(struct spi_message *message)
{
	struct spi_transfer *transfer;

	list_for_each_entry(transfer, &message->transfers, transfer_list) {
		bool last = list_is_last(&transfer->transfer_list, &message->transfers);

		/* On the last transfer, cs_change keeps the chip selected. */
		if (transfer->len != 1 || transfer->cs_change == last)
			return false;
	}
	return true;
}

static int prepare_message(struct spi_controller *controller, struct spi_message *message)
{
	struct spi_host *host = spi_controller_get_devdata(controller);
	enum native_cs native_cs = host->habits->native_cs;
	u32 mode = message->spi->mode;
	u32 strength = mode & SPI_3WIRE ? SIM_STRONG_DRIVE_MA : SIM_WEAK_DRIVE_MA;

	host->hardware_selects = native_cs == CS_BY_TRANSFER ||
				 (native_cs == CS_BY_SINGLE_WORD && has_only_single_words(message));
	if (!host->habits->late_polarity)
		set_clock(host, mode & SPI_CPOL);
	return gpiod_set_config(host->mosi,
				pinconf_to_config_packed(PIN_CONFIG_DRIVE_STRENGTH, strength));
}

static int unprepare_message(struct spi_controller *controller, struct spi_message *message)
{
	struct spi_host *host = spi_controller_get_devdata(controller);

	if (host->habits->rests_low)
		set_clock(host, false);
	return 0;
}

static int get_lines(struct spi_host *host, struct device *dev)
{
	/* A real controller comes out of reset in mode 0. */
	bool sck_high = host->habits == known_habits;

	host->sck = devm_gpiod_get(dev, "sck", sck_high ? GPIOD_OUT_HIGH : GPIOD_OUT_LOW);
	if (IS_ERR(host->sck))
		return dev_err_probe(dev, PTR_ERR(host->sck), "cannot get sck-gpios\n");
	host->mosi = devm_gpiod_get(dev, "mosi", GPIOD_IN);
	if (IS_ERR(host->mosi))
		return dev_err_probe(dev, PTR_ERR(host->mosi), "cannot get mosi-gpios\n");
	host->native_cs = devm_gpiod_get_array_optional(dev, "native-cs", GPIOD_OUT_LOW);
	if (IS_ERR(host->native_cs))
		return dev_err_probe(dev, PTR_ERR(host->native_cs), "cannot get native-cs-gpios\n");
	return 0;
}

static int spi_host_probe(struct platform_device *pdev)
{
	struct spi_controller *controller;
	struct device *dev = &pdev->dev;
	struct spi_host *host;
	int err;

	controller = sim_alloc_spi_host(dev, sizeof(*host));
	if (!controller)
		return -ENOMEM;
	host = spi_controller_get_devdata(controller);

	host->habits = sim_host_habits(dev, known_habits, ARRAY_SIZE(known_habits),
				       sizeof(*known_habits));
	if (!host->habits)
		return -EINVAL;
	err = get_lines(host, dev);
	if (err)
		return err;

	device_set_node(&controller->dev, dev_fwnode(dev));
	controller->bus_num = -1;
	controller->use_gpio_descriptors = true;
	if (!device_property_read_bool(dev, "mode-0-only"))
		controller->mode_bits = host->habits->mode_bits;
	if (host->habits->needs_selection)
		controller->flags = SIM_SPI_GPIO_SS;
	if (host->native_cs)
		controller->num_chipselect = host->native_cs->ndescs;
	controller->bits_per_word_mask = SPI_BPW_RANGE_MASK(host->habits->short_words ? 4 : 8, 8);
	controller->min_speed_hz = MIN_SPEED_HZ;
	controller->max_speed_hz = MAX_SPEED_HZ;
	controller->prepare_message = prepare_message;
	controller->unprepare_message = unprepare_message;
	controller->set_cs = set_cs;
	controller->transfer_one = transfer_one;
	return devm_spi_register_controller(dev, controller);
}

static const struct of_device_id spi_host_of_match[] = {
	{ .compatible = "segpanel,sim-spi" },
	{ }
};
MODULE_DEVICE_TABLE(of, spi_host_of_match);

struct platform_driver sim_spi_driver = {
	.probe = spi_host_probe,
	.driver = {
		.name = "segpanel-sim-spi",
		.of_match_table = spi_host_of_match,
	},
};
