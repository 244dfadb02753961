# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# A kernel with GPIOs, but no I2C, SPI, input or regulators, still gets the rest.

# shellcheck source=tools/testing/e2e/guest.sh
. /guest.sh

shows wires 12.34 "06 db 4f 66"
logged 1 "no keys: they need CONFIG_INPUT" "a keymap gives a warning"

end_suite
