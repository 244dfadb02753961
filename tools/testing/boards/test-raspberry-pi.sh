#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Boots the shipped Raspberry Pi overlays on Debian's stock kernel: one on an emulated Pi 3 with
# its real GPIO driver, and then all of them on simulated chips.

set -eu
# shellcheck source=tools/testing/boards/boards.sh
. "$(dirname "$0")/boards.sh"

OUT=$WORK

# boot_pi3 DTB INITRD: the guest cannot power off, so QEMU is ended when it has reported.
boot_pi3() {
	local qemu line

	rm -f "$WORK/serial"
	mkfifo "$WORK/serial"
	timeout 400 qemu-system-aarch64 -M raspi3b -nic none -display none -monitor none \
		-no-reboot -kernel "$KIMAGE" -dtb "$1" -initrd "$2" -serial stdio \
		-append "earlycon=pl011,0x3f201000 keep_bootcon loglevel=3 maxcpus=1" \
		-trace 'memory_region_ops_*' -D "$WORK/trace" </dev/null >"$WORK/serial" 2>&1 &
	qemu=$!
	while read -r line; do
		echo "${line%$'\r'}"
		[[ $line != *"guest: finished"* ]] || kill "$qemu" 2>/dev/null || true
	done <"$WORK/serial" >"$WORK/console"
	wait "$qemu" || true
}

guest_said() {
	sed -n "s/.*guest: $1 //p" "$WORK/console" | sort -u
}

chip_holds() {
	sed -n "s/^$1 //p" "$WORK/decoded"
}

test_pi3() {
	board_tree bcm2837-rpi-3-b
	pi_overlay "$WORK/bcm2837-rpi-3-b.dtb" "$WORK/pi3.dtb" \
		htm1668,clk=17,dio=27,stb=22,digits=4,brightness=3,refresh=0
	install -D "$HELPERS/guest-pi3.sh" "$WORK/pi3/run.sh"
	vm_pack "$WORK/pi3" | cat "$WORK/root.cpio" - >"$WORK/pi3.cpio"
	boot_pi3 "$WORK/pi3.dtb" "$WORK/pi3.cpio"
	grep -F bcm2835_gpio "$WORK/trace" |
		awk -v clk=17 -v dio=27 -v stb=22 -f "$HELPERS/decode-gpio.awk" >"$WORK/decoded"
	rm "$WORK/trace"

	same "Pi 3: the GPIO driver is the board's own" pinctrl-bcm2835 "$(guest_said controller)"
	same "Pi 3: the module loads by alias" segpanel_gpio "$(guest_said module)"
	same "Pi 3: a shell writes text" "done" "$(guest_said write)"
	same "Pi 3: the kernel does not warn" 0 "$(guest_said warnings)"
	same "Pi 3: the registers spell 12.34" "06 00 db 00 4f 00 66 00 00 00 00 00 00 00" \
		"$(chip_holds ram)"
	same "Pi 3: the chip scans four grids" 00 "$(chip_holds mode)"
	same "Pi 3: the chip is on, at the third level" 8a "$(chip_holds control)"
	same "Pi 3: every frame is whole bytes" 0 "$(chip_holds broken-bytes)"
	same "Pi 3: every edge is read back before the next, as a Pi 5 needs" 0 \
		"$(chip_holds unflushed-writes)"
}

# NAME and the parameters that guest-overlays.sh expects.
ON_SIMULATED_CHIPS="htm1668 clk=0,dio=1,stb=2,keys
hd1668 clk=0,dio=1,stb=2,digits=6,colon
htm1640 clk=0,dio=1,anode,colon
htc1650 scl=0,sda=1,keys,colon
htm1740 scl=0,sda=1,digits=8,speed=400000
tm1637 clk=0,dio=1,keys
tm1637-colon clk=0,dio=1
tm1637-6digit clk=0,dio=1
tm1638 clk=0,dio=1,stb=2
tm1640 clk=0,dio=1
tm1650 scl=0,sda=1"

# wire_to_chip NAME PARAMETERS: applies the overlay with that chip in place of the Pi's GPIOs.
wire_to_chip() {
	local tree=$WORK/simulated.dtb overlay=$WORK/rpi/segpanel-$1.dtbo node

	fdtput -ts "$tree" /__symbols__ gpio "/$1"
	fdtput -ts "$tree" /__symbols__ i2c1 "/$1"
	# Every chip's CLK is line 0, so in the root all the nodes would have one name.
	fdtput -ts "$overlay" /fragment@1 target-path "/wired-$1"
	pi_overlay "$tree" "$tree.new" "$1,$2,label=$1"
	mv "$tree.new" "$tree"
	# A simulated chip is no pin controller.
	node=/wired-$1/$(fdtget -l "$tree" "/wired-$1")
	fdtput -d "$tree" "$node" pinctrl-0 pinctrl-names
}

test_simulated_chips() {
	local name parameters

	while read -r name _; do
		cat <<-EOF
			/ {
				${name//-/_}: $name {
					compatible = "segpanel,sim";
					chip = "${name%-*}";
					gpio-controller; #gpio-cells = <2>;
				};
				wired-$name { compatible = "simple-bus"; };
			};
		EOF
	done <<<"$ON_SIMULATED_CHIPS" >"$WORK/chips.dts"
	vm_dtb "$WORK/simulated.dtb" "$WORK/chips.dts"
	while read -r name parameters; do
		wire_to_chip "$name" "$parameters"
	done <<<"$ON_SIMULATED_CHIPS"

	install -D "$HELPERS/guest-overlays.sh" "$WORK/simulated/run.sh"
	cp "$TOP/tools/testing/report.sh" "$WORK/simulated"
	vm_pack "$WORK/simulated" | cat "$WORK/root.cpio" - >"$WORK/simulated.cpio"
	vm_boot "$WORK/simulated.dtb" "$WORK/simulated.cpio" </dev/null | tr -d '\r' >"$WORK/guest"
	grep -v '^# finished' "$WORK/guest"
	same "the guest runs to its end without a failure" "# finished" \
		"$(grep -e '^# finished' -e '^not ok' "$WORK/guest")"
}

need qemu-system-arm
prepare_boards
use_kernel stock
kernel_image
# shellcheck disable=SC2119 # no make variables are needed
{
	build_driver
	build_sim
}
vm_root "$WORK/root" "$OUT/stock"
vm_pack "$WORK/root" >"$WORK/root.cpio"
test_pi3
test_simulated_chips
finish
