#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Boots Debian's stock kernel with each overlay wired to a simulated chip. The pin controller is
# strict; test-raspberry-pi.sh has the other kind.

set -eu
# shellcheck source=tools/testing/boards/beaglebones.sh
. "$(dirname "$0")/beaglebones.sh"
# shellcheck source=tools/sim/machine/tool.sh
. "$TOP/tools/sim/machine/tool.sh"

plug_todays() {
	local name

	for name in $OVERLAYS; do
		plug "$name" "$name"
	done
	plug keys-1668 htm1668,keys,poll=10
	plug keys-1650 htc1650,keys,colon
	plug moved-colon htm1668,colon,colon_grid=4,colon_seg=7,digits=4
	plug implied-colon htm1668,colon_grid=4
	plug counted-clock tm1637-colon,digits=4
	plug anode htm1640,colon,anode,digits=6
	plug ordered tm1637,colon,digit_order=210543,segment_order=57234610
	plug flipped tm1637-colon,flip
	plug aligned tm1638,align=right,digits=8,keys,autorepeat
	plug turned tm1640-8x8,rotate=90,mirror
	plug matrix htm1740,rows=5,columns=3

	plug left tm1638
	plug right tm1638 left
	plug third tm1637 left
	plug_chips long tm1638-lkm 4
	plug_chips clocks tm1637-colon 2
	plug_chips wide tm1640-8x8 2
	plug_chips joined htm1668,keys,colon 2

	plug wrong-pin tm1637
	# The controller itself stands in for a peripheral that has this CLK.
	NODES+="gpio-header { pinctrl-names = \"default\"; pinctrl-0 = <&uart>;
		uart: uart { brcm,pins = <${FIRST_PIN[wrong-pin]}>; brcm,function = <4>; }; };"
	plug wrong-count tm1637,digit_order=210,digits=4
	plug wrong-mirror tm1637,mirror
	plug wrong-gap htm1668
	add_chip wrong-gap3 htm1668 wrong-gap
	LINES[-1]+=,stb3=$((${FIRST_PIN[wrong-gap3]} + 2))
}

# These lines bring no pins, so they go on the board's buses.
plug_buses() {
	add_chip on-i2c1 tm1650
	i2c_bus i2c1 on-i2c1
	add_chip on-i2c3 htm1740
	i2c_bus i2c3 on-i2c3
	add_chip on-ce0 htm1668
	add_chip on-ce1 tm1638 on-ce0
	NODES+="aliases { i2c3 = &i2c3; spi0 = &spi0; };
		spi0: spi0 { compatible = \"segpanel,sim-spi\"; status = \"disabled\";
		habits = \"bcm2835\"; #address-cells = <1>; #size-cells = <0>;
		sck-gpios = <&chip_${FIRST_PIN[on-ce0]} 0 0>;
		mosi-gpios = <&chip_${FIRST_PIN[on-ce0]} 1 0>;
		cs-gpios = <&chip_${FIRST_PIN[on-ce0]} 2 1>, <&chip_${FIRST_PIN[on-ce1]} 2 1>; };"
	LINES+=("tm1650,label=on-i2c1" "htm1740,i2c3,label=on-i2c3")
	LINES+=("htm1668,spi0,label=on-ce0" "tm1638,spi0-1,label=on-ce1")
}

prepare_boards
use_kernel stock
kernel_image
project_root
read_wirings
# Pins 7 to 11 are those of SPI0.
next_pin=12

plug_todays
plug_buses
plug_beaglebone bone-1-cell "$BUILT" htm1668 1
plug_beaglebone bone-2-cells "$BUILT" tm1637 2

header_source segpanel,sim-strict-pins >"$WORK/header.dts"
vm_dtb "$TREE" "$WORK/header.dts"
pi_overlay "$TREE" "$TREE" "${LINES[@]}"
apply_beaglebones

echo "$OVERLAYS" >"$WORK/overlays"
if [ -n "${THOROUGH:-}" ]; then
	echo "$OVERLAYS"
else
	skip "the other bare chips, added" "slow; make test-kernels runs them" >&2
	grep -e - -e '^tm16\(3[78]\|[45]0\)$' -e '^htm1\(668\|740\)$' <<<"$OVERLAYS"
fi >"$WORK/added"
guest_tool "$WORK/bin/segpanel"
run_guest "$TREE" "$HELPERS"/guest-{simulated,added,panels}.sh "$WORK"/{overlays,added,bin}
finish
