#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The segpanel tool in QEMU. The first boot has no driver, and probes and maps simulated
# chips. The second has the driver, and the overlays that the first one wrote.

set -eu
# shellcheck source=tools/testing/tool/machine.sh
. "$(dirname "$0")/machine.sh"

wirings() {
	grep -v '^#' "$TESTS/wirings"
}

build_programs() {
	local root=$WORK/programs

	need tzdata
	guest_tool "$root/bin/segpanel-gpiod2" trixie
	guest_program "$root/bin/operator" -D_GNU_SOURCE "$TESTS"/{operator,viewer,wiring}.c
	guest_program "$root/bin/outputs" "$TESTS/outputs.c"
	cp "$TESTS/wirings" /usr/share/zoneinfo/Asia/{Kolkata,Tokyo} "$root"
}

# machine_tree NAME: $WORK/NAME.dtb, with the chips of the wirings and NAME.dtsi.
machine_tree() {
	{
		echo "#include \"$TESTS/bench.dtsi\""
		wirings | awk '$2 == "fd628" { $2 = "tm1628" } # a clone has no model of its own
			{ print "/ { SIM(" $1 ", " $2 "); };" }
			$6 == "i2c" { print "/ { I2C_BUS(" $1 "); };" }
			$6 == "smbus" { print "/ { SMBUS(" $1 "); };" }'
		printf '#include "%s"\n' "$TESTS/board-labels.dtsi" "$TESTS/$1.dtsi"
	} >"$WORK/$1.dtsi"
	vm_dtb "$WORK/$1.dtb" "$WORK/$1.dtsi"
}

compile_overlays() {
	local name

	for name in $(wirings | cut -d' ' -f1); do
		vm_file "$WORK/bare.log" "$name.dts" >"$WORK/files/$name.dts"
		dtc -@ -I dts -O dtb -o "$WORK/files/$name.dtbo" "$WORK/files/$name.dts"
	done 2>&1
}

# on_board BOARD OVERLAY: applies it to the board's real tree, as $WORK/board.dtb.
on_board() {
	fdtoverlay -i "$WORK/$1.dtb" -o "$WORK/board.dtb" "$WORK/files/$2.dtbo"
}

# labelled LABEL PATH PROPERTY [TYPE]
labelled() {
	fdtget -t "${4:-u}" "$WORK/board.dtb" "$(fdtget "$WORK/board.dtb" /__symbols__ "$1")$2" "$3"
}

# board_wiring LABEL NODE GROUP...: what the panel's lines and pins refer to, and what they should.
board_wiring() {
	local group

	same "$2 refers to the board's &$1 and to its own pins" \
		"$(labelled "$1" "" phandle) 2 1 $(for group in "${@:3}"; do
			labelled "panel_$group" "" phandle
		done | xargs)" "$(fdtget -t u "$WORK/board.dtb" "$2" stb-gpios "$2" pinctrl-0 | xargs)"
}

# pads CELLS: what pinctrl-single makes of the panel's groups with that #pinctrl-cells.
pads() {
	local group cells i

	for group in $(fdtget -l "$WORK/board.dtb" \
		"$(fdtget "$WORK/board.dtb" /__symbols__ am33xx_pinmux)" | grep ^wiring | sort); do
		read -ra cells < <(labelled am33xx_pinmux "/$group" pinctrl-single,pins)
		for ((i = 0; i + $1 < ${#cells[@]}; i += $1 + 1)); do
			printf '%x=%x ' "${cells[i]}" $((cells[i + 1] | cells[i + $1]))
		done
	done
}

test_real_boards() {
	local group property cells

	kernel_source 6.12
	board_tree bcm2711-rpi-4-b
	board_tree am335x-boneblack

	on_board bcm2711-rpi-4-b wiring01
	board_wiring gpio /display-wiring01 shared own
	same "on a Raspberry Pi 4, the pins are pulled up, and only STB is claimed" "0 1 2 - 2 2 0" \
		"$(for group in shared own; do
			for property in pins pull function; do
				labelled "panel_$group" "" "brcm,$property" 2>/dev/null || echo -
			done
		done | xargs)"
	on_board bcm2711-rpi-4-b wiring11
	same "on a Raspberry Pi 4, an I2C panel is on i2c1" 24 "$(labelled i2c1 /display@24 reg x)"

	on_board am335x-boneblack wiring02
	board_wiring gpio1 /display-wiring02 clk dio stb
	for cells in 1 2; do
		same "on a BeagleBone Black with #pinctrl-cells = <$cells>, the pads become GPIOs" \
			"0=37 4=37 8=37 " "$(pads $cells)"
	done
	same "on a BeagleBone Black, the universal cape lets go" "disabled disabled disabled" \
		"$(for group in P8_24_pinmux P8_05_pinmux cape-universal; do
			labelled ocp /$group status s
		done | xargs)"
	on_board am335x-boneblack wiring12
	same "on a BeagleBone Black, an I2C panel is on i2c2" 24 "$(labelled i2c2 /display@24 reg x)"
}

apply_overlays() {
	fdtoverlay -i "$WORK/bound.dtb" -o "$WORK/bound.dtb" "$WORK"/files/*.dtbo
	# A simulated controller has no pins to set up, and the probe would wait for them.
	fdtput -d "$WORK/bound.dtb" /display-wiring01 pinctrl-0 pinctrl-names
	fdtput -d "$WORK/bound.dtb" /display-wiring02 pinctrl-0 pinctrl-names
}

prepare_machine
rm -rf "$WORK/files"
mkdir -p "$WORK/files"
# shellcheck disable=SC2119 # no make variables are needed
build_driver
build_programs

machine_tree bare
boot bare "$OUT/$KERNEL/sim"
same "every overlay compiles with no warning" "" "$(compile_overlays)"
test_real_boards

machine_tree bound
apply_overlays
boot bound "$OUT/$KERNEL/sim" "$OUT/$KERNEL/driver"
finish
