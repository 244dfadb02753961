# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Part of test-host.sh: who has a pin, in the boards' own device trees.

# owners LABEL OFFSET...: in BASE.
owners() {
	rm -rf "$WORK/tree"
	(cd "$WORK" && ./owners "$BASE" "$@" 2>&1 | xargs)
}

test_pin_owners() {
	tool_make O="$WORK" "${SANITIZED[@]}" -f Makefile -f "$TESTS/unit.mk" "$WORK/owners"

	board_tree bcm2711-rpi-4-b
	same "on a Pi 4, I2C and the console have their pins" \
		"2=i2c1 3=i2c1 14=serial1 15=serial1 10=free 23=free" "$(owners gpio 2 3 14 15 10 23)"

	echo '&uart1_gpio14 { brcm,pins; brcm,function; }; &i2c1 { status = "disabled"; };' \
		>"$WORK/firmware.dtsi"
	board_tree bcm2837-rpi-3-b "$WORK/firmware.dtsi"
	same "so has a console whose pins the firmware sets, and a bus that is off has none" \
		"2=free 14=serial1 15=serial1 16=free" "$(owners gpio 2 14 15 16)"

	board_tree am335x-boneblack
	same "on a BeagleBone Black, the eMMC has its pins, and P9_12 to P9_16 are free" \
		"0=mmc1 31=mmc1 28=free 18=free 19=free" "$(owners gpio1 0 31 28 18 19)"
}
