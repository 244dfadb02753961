# SPDX-License-Identifier: GPL-2.0-only

# A room's headers are included by the room's name.
ccflags-y += -I$(src)

obj-$(CONFIG_SEGPANEL) += segpanel.o
segpanel-y := probe.o
segpanel-y += $(addprefix describe/,colon.o digits.o led.o matrix.o property.o settings.o)
segpanel-y += $(addprefix describe/,short-form.o wiring.o)
segpanel-y += $(addprefix class/,debug.o leds.o sysfs.o sysfs-digits.o sysfs-matrix.o sysfs-text.o)
segpanel-y += $(addprefix class/,sysfs-brightness.o sysfs-message.o)
segpanel-$(CONFIG_SEGPANEL_KEYS) += class/keys.o
segpanel-y += $(addprefix panel/,content.o unit.o update.o)
segpanel-y += $(addprefix face/,digit-row.o digits.o font.o font-sheets.o layout.o matrix.o)
segpanel-y += $(addprefix face/,picture.o text.o)
segpanel-y += $(addprefix chip/,chips.o link.o protocol-htm1740.o protocol-tm1650.o)
segpanel-y += chip/protocol-tm16xx.o
segpanel-$(CONFIG_SEGPANEL_KUNIT_TEST) += tests/fixtures.o tests/text-test.o tests/layout-test.o
segpanel-$(CONFIG_SEGPANEL_KUNIT_TEST) += tests/digits-test.o tests/matrix-test.o
segpanel-$(CONFIG_SEGPANEL_KUNIT_TEST) += tests/chips-test.o tests/link-test.o tests/keys-test.o

obj-$(CONFIG_SEGPANEL_GPIO) += segpanel-gpio.o
segpanel-gpio-y := $(addprefix bus/gpio/,driver.o line.o port.o wires.o)
segpanel-gpio-y += chip/bitbang.o chip/bitbang-pace.o
segpanel-gpio-$(CONFIG_SEGPANEL_KUNIT_TEST) += tests/bitbang-test.o tests/pace-test.o

obj-$(CONFIG_SEGPANEL_I2C) += segpanel-i2c.o
segpanel-i2c-y := bus/i2c.o

obj-$(CONFIG_SEGPANEL_SPI) += segpanel-spi.o
segpanel-spi-y := bus/spi.o

obj-$(CONFIG_SEGPANEL_LIVE) += segpanel-live.o
segpanel-live-y := $(addprefix live/,anchor.o configfs.o folder.o nodes.o platform.o)
segpanel-live-$(CONFIG_I2C) += live/i2c.o
