# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# What the tool's tests in the guest share.

# shellcheck source=tools/testing/report.sh
. /report.sh

SIMS=/sys/kernel/debug/segpanel-sim
modprobe -q i2c-dev

sim() {
	cat "$SIMS/$1/$2"
}

set_sim() {
	echo "$3" >"$SIMS/$1/$2"
}

bus_of() {
	basename /sys/devices/platform/bus-"$1"/i2c-*
}

# wires SIM three-wire|header|two-wire|i2c|smbus: the options that reach the chip.
wires() {
	case $2 in
	three-wire) echo "--clk $1-clk --dio $1-dio --stb $1-stb" ;;
	header) echo "--clk P8.25 --dio p8_24 --stb P8_05" ;;
	two-wire) echo "--gpiochip $1 --clk 0 --dio 1" ;;
	*) echo "--i2c $(bus_of "$1")" ;;
	esac
}

unbind() {
	device=$(realpath "/sys/class/leds/$1/device")
	basename "$device" >"$device/driver/unbind"
}

each_wiring() {
	while read -r name chip traits seed board wiring form; do
		"$1" "$name" "$chip" "$traits" "$seed" "$board" "$wiring" "$form" </dev/null
	done </wirings
}

# fails DESCRIPTION MESSAGE COMMAND...: with status 1, and MESSAGE on standard error.
fails() {
	errors=$(shift 2 && "$@" 2>&1 >/dev/null)
	case "$? $errors" in
	"1 "*"$2"*) pass "$1" ;;
	*) fail "$1" "$errors" ;;
	esac
}
