#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The segpanel tool in QEMU. The first boot has no driver, and probes and maps simulated
# chips. The second has the driver, and the overlays that the first one wrote.

set -eu
# shellcheck source=tools/testing/boards/boards.sh
. "$(dirname "$0")/../boards/boards.sh"
# shellcheck source=tools/testing/tool/build.sh
. "$TOP/tools/testing/tool/build.sh"

wirings() {
	grep -v '^#' "$TESTS/wirings"
}

build_programs() {
	local suite root=$WORK/programs

	need "libc6-dev-$DEBARCH-cross" tzdata
	for suite in bookworm trixie; do
		build_with_libgpiod "$WORK/$DEBARCH" "$suite" "$DEBARCH" CC="${CROSS}gcc" \
			CFLAGS="-O2 -Werror" LDFLAGS="-static -s"
	done

	rm -rf "$root"
	mkdir -p "$root/bin"
	cp "$WORK/$DEBARCH/segpanel-bookworm" "$root/bin/segpanel"
	cp "$WORK/$DEBARCH/segpanel-trixie" "$root/bin/segpanel-gpiod2"
	guest_program "$root/bin/operator" -D_GNU_SOURCE "$TESTS"/{operator,viewer,wiring}.c
	guest_program "$root/bin/outputs" "$TESTS/outputs.c"
	cp "$TESTS"/{guest.sh,wirings} "$TOP/tools/testing/report.sh" \
		/usr/share/zoneinfo/Asia/{Kolkata,Tokyo} "$root"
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

# boot NAME MODULE_DIR...: runs guest-NAME.sh.
boot() {
	local log=$WORK/$1.log

	vm_root "$WORK/root" "${@:2}"
	cp -r "$WORK/programs/." "$WORK/root"
	cp "$TESTS/guest-$1.sh" "$WORK/root/run.sh"
	vm_pack "$WORK/root" >"$WORK/initrd"
	vm_boot "$WORK/$1.dtb" "$WORK/initrd" </dev/null | tr -d '\r' >"$log"

	grep -E '^(ok|not ok|skip) - |^#  ' "$log" || true
	if grep -q '^not ok' "$log" || ! grep -q '^# finished' "$log"; then
		fail "the boot '$1' passes to its end" "see $log"
	fi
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

# board_wiring LABEL NODE: what the panel's lines and pins refer to, and what they should.
board_wiring() {
	same "$2 refers to the board's &$1 and to its own pins" \
		"$(labelled "$1" "" phandle) 2 1 $(labelled panel_pins "" phandle)" \
		"$(fdtget -t u "$WORK/board.dtb" "$2" stb-gpios "$2" pinctrl-0 | xargs)"
}

test_real_boards() {
	kernel_source 6.12
	board_tree bcm2711-rpi-4-b
	board_tree am335x-boneblack

	on_board bcm2711-rpi-4-b wiring01
	board_wiring gpio /display-wiring01
	same "on a Raspberry Pi 4, the pins are pulled up" "0 1 2, 2" \
		"$(labelled gpio /wiring01-pins brcm,pins), $(labelled gpio /wiring01-pins brcm,pull)"
	on_board bcm2711-rpi-4-b wiring11
	same "on a Raspberry Pi 4, an I2C panel is on i2c1" 24 "$(labelled i2c1 /display@24 reg x)"

	on_board am335x-boneblack wiring02
	board_wiring gpio1 /display-wiring02
	same "on a BeagleBone Black, the pads become GPIOs" "0 30 7 4 30 7 8 30 7" \
		"$(labelled am33xx_pinmux /wiring02-pins pinctrl-single,pins x)"
	same "on a BeagleBone Black, the universal cape lets go" "disabled disabled" \
		"$(labelled ocp /P9_14_pinmux status s) $(labelled ocp /P8_07_pinmux status s)"
	on_board am335x-boneblack wiring12
	same "on a BeagleBone Black, an I2C panel is on i2c2" 24 "$(labelled i2c2 /display@24 reg x)"
}

apply_overlays() {
	fdtoverlay -i "$WORK/bound.dtb" -o "$WORK/bound.dtb" "$WORK"/files/*.dtbo
	# A simulated controller has no pins to set up, and the probe would wait for them.
	fdtput -d "$WORK/bound.dtb" /display-wiring01 pinctrl-0 pinctrl-names
	fdtput -d "$WORK/bound.dtb" /display-wiring02 pinctrl-0 pinctrl-names
}

use_kernel "${KERNEL:-stock}"
# Other tests may be building the modules at the same time.
OUT=$WORK
rm -rf "$WORK/files"
mkdir -p "$WORK/files"
kernel_image
build_sim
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
