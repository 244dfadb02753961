// SPDX-License-Identifier: GPL-2.0-only
/* Connects the two- and three-wire chips through GPIO lines. */

#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>

#include "bus.h"
#include "bus-gpio.h"

#define MIN_CLOCK_HZ	1000

static int segpanel_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	const struct segpanel_chip *chip = segpanel_match(dev, NULL);
	struct segpanel_gpio *gpio;
	u32 hz;
	int ret;

	if (!chip || chip->wiring == SEGPANEL_I2C)
		return -ENODEV;

	hz = chip->timing.default_hz;
	ret = segpanel_read_number(dev, "clock-frequency", MIN_CLOCK_HZ, chip->timing.max_hz, &hz);
	if (ret)
		return ret;

	gpio = devm_kzalloc(dev, struct_size(gpio, ports, 1), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;

	gpio->dev = dev;
	gpio->wiring = chip->wiring;
	gpio->num_ports = 1;

	ret = segpanel_wires_join(gpio);
	if (ret)
		return ret;

	segpanel_port_init(&gpio->ports[0], chip, hz);

	return segpanel_probe(dev, chip, &gpio->ports[0].bitbang.bus, 0);
}

static void segpanel_gpio_shutdown(struct platform_device *pdev)
{
	segpanel_shutdown(&pdev->dev);
}

static const struct of_device_id segpanel_gpio_of_match[] = {
#define THREE_WIRE_PART SEGPANEL_OF_ID
#define TWO_WIRE_PART SEGPANEL_OF_ID
#include "chip-list.h"
	{ }
};
MODULE_DEVICE_TABLE(of, segpanel_gpio_of_match);

static struct platform_driver segpanel_gpio_driver = {
	.driver = {
		.name = "segpanel-gpio",
		.of_match_table = segpanel_gpio_of_match,
		.pm = pm_sleep_ptr(&segpanel_pm_ops),
	},
	.probe = segpanel_gpio_probe,
	.shutdown = segpanel_gpio_shutdown,
};
module_platform_driver(segpanel_gpio_driver);

MODULE_DESCRIPTION("Front-panel LED and key-scan controllers on GPIO lines");
MODULE_LICENSE("GPL");
