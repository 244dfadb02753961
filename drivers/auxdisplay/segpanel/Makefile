# SPDX-License-Identifier: GPL-2.0-only

obj-$(CONFIG_SEGPANEL) += segpanel.o
segpanel-y := content.o core.o debug.o leds.o sysfs.o unit.o update.o
# The tracing core includes trace.h again, by its name alone.
CFLAGS_debug.o += -I$(src)
segpanel-y += properties.o properties-base.o

segpanel-y += layout.o text.o digit-row.o face-digits.o
segpanel-y += face-matrix.o font.o font-sheets.o picture.o
segpanel-y += properties-colon.o properties-digits.o properties-layout.o properties-led.o
segpanel-y += properties-matrix.o properties-short-form.o
segpanel-y += sysfs-digits.o sysfs-matrix.o sysfs-text.o

segpanel-y += chips.o link.o protocol-htm1740.o protocol-tm1650.o protocol-tm16xx.o
segpanel-$(CONFIG_SEGPANEL_KEYS) += keys.o
segpanel-$(CONFIG_SEGPANEL_KUNIT_TEST) += tests/fixtures.o tests/text-test.o tests/layout-test.o
segpanel-$(CONFIG_SEGPANEL_KUNIT_TEST) += tests/digits-test.o tests/matrix-test.o
segpanel-$(CONFIG_SEGPANEL_KUNIT_TEST) += tests/chips-test.o tests/link-test.o tests/keys-test.o

obj-$(CONFIG_SEGPANEL_GPIO) += segpanel-gpio.o
segpanel-gpio-y := bus-gpio.o bus-gpio-line.o bus-gpio-port.o bus-gpio-wires.o
segpanel-gpio-y += bitbang.o bitbang-pace.o
segpanel-gpio-$(CONFIG_SEGPANEL_KUNIT_TEST) += tests/bitbang-test.o tests/pace-test.o

obj-$(CONFIG_SEGPANEL_I2C) += segpanel-i2c.o
segpanel-i2c-y := bus-i2c.o

obj-$(CONFIG_SEGPANEL_SPI) += segpanel-spi.o
segpanel-spi-y := bus-spi.o
