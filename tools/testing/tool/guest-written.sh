#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# In the guest, with the driver: the panels that map and overlay have described.

# shellcheck source=tools/testing/tool/guest.sh
. /guest.sh

drives_cleanly() {
	operator "$1" "$2" "$3" "$4" && ! sim "$1" violations | grep .
}

drive_wiring() {
	check "$1: text, icons and keys are right through its overlay" drives_cleanly "$@"
	# Its key polls would slow the emulation of the others.
	unbind "$1"

	[ "${7%+line}" != "$7" ] || return 0
	set -- "line${1#wiring}" "$2" "$3" "$4"
	check "$1: so they are through its line for config.txt" drives_cleanly "$@"
	unbind "$1"
}

# See RECIPES in test-vm.sh.
test_recipes() {
	same "overlay: digits in another order, upside down, with a colon" "30 5b f9 74 00 00" \
		"$(sim turned leds)"
	same "overlay: a module's keys, icons and text" "1 8 00 00 00 00 00 00 66 5b" \
		"$(find /sys/class/leds/ledkey/device/input -name 'event*' | wc -l
		) $(echo /sys/class/leds/ledkey::* | wc -w) $(sim ledkey leds)"
	same "overlay: a matrix on I2C" 8x16 "$(cat /sys/class/leds/tall/size)"
}

test_recipes
each_wiring drive_wiring
same "the kernel has not warned of them" "" "$(dmesg | grep -A20 'WARNING:\|BUG:')"
finish
