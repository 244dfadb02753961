# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Runs in QEMU, for test-simulated.sh.

# shellcheck source=tools/testing/boards/guest-panels.sh
. /guest-panels.sh
# shellcheck source=tools/testing/boards/guest-added.sh
. /guest-added.sh

test_each_chip() {
	local name

	while read -r name; do
		case $name in
		*-* | tm1640) ;;
		*) shows "$name" 1234 "06 5b 4f 66" ;;
		esac
	done </overlays
}

test_modules() {
	shows tm1637-colon 12:34 "06 db 4f 66"
	shows tm1637-6digit 1.23456 "4f 5b 86 7d 6d 66"
	put tm1640 frame "1 2 4 8 10 20 40 80 80 40 20 10 8 4 2 1"
	lit tm1640 "01 02 04 08 10 20 40 80 80 40 20 10 08 04 02 01" "shows a frame"

	icon tm1638 ::indicator-3 "06 5b 14f 66"
	has_key tm1638 2,1 5
	icon tm1638-lkm :red:indicator-1 100
	icon tm1638-lkm :green:indicator-8 "00 00 00 00 00 00 00 200"
	icon tm1638-lkm-swapped :red:indicator-1 200
	# A grid is a segment, and the leftmost digit is the top bit.
	shows tm1638-qyf "1.      7" "01 81 81 00 00 00 00 80"
	has_key tm1638-qyf 1,7 16
	icon tm1651-battery ::indicator-7 40

	# The maker's own example is a line from the bottom left to the top right: 01, 02, 04...
	draws tm1640-8x8 '.......#|||||..#|.#|#' "01 02 04 00 00 00 00 80"
	draws tm1640-16x8 '##|#|||||| ..............#' "03 01 00 00 00 00 00 00 00 00 00 00 00 00 00 80"
	put tm1640-16x8 message 23:59
	reads tm1640-16x8 scroll_steps 0 "holds the time still"
}

test_parameters() {
	has_key keys-1668 1,9 20
	shows keys-1650 9:05 "00 ef 3f 6d"
	has_key keys-1650 3,6 28
	shows moved-colon 12:34 "06 5b 4f 66 80"
	shows implied-colon 12:34 "06 5b 4f 66 80"
	shows counted-clock 12:34 "06 db 4f 66"
	shows anode 1:7 "08 0c 0c 00 00 00 00 04"
	# A 1 is lines 7 and 2, a 7 also line 5. The colon is line 0 of the third digit, grid 0.
	shows ordered "1 1:  7" "85 00 84 a4"
	shows flipped 12:34 "74 f9 5b 30"
	shows aligned 12 "00 00 00 00 00 00 06 5b"
	watch_keys aligned
	hold aligned 2,0
	hear aligned
	same "aligned: a held key repeats" "repeat $KEY_MACRO1" "${heard##*|}"
	stop_watching
	draws turned '##' "80 80"
	reads matrix size 3x5 "has the size of its line"
	draws matrix '#|||| .#' "01 00 10"
}

test_shared_lines() {
	shows left 1 06
	shows right 2 5b
	shows third 3 4f
	lit left 06 "keeps its text beside two others"
	has_key right 2,0 1

	# Meanwhile its neighbours hold its STB as a GPIO.
	find_device right
	unbind
	bind
	shows right 4 66
}

test_several_chips() {
	shows long "1       2       3       4" 06
	lit long4 66 "is the fourth chip"
	put long message ""
	icon long :green:indicator-32 "00 00 00 00 00 00 00 200" long4
	has_key long 2,7 32 long4

	shows clocks "12:3456:78" "06 db 4f 66"
	lit clocks2 "6d fd 07 7f" "has a colon of its own"

	draws wide '#..............#' "00 00 00 00 00 00 00 01"
	lit wide2 "00 00 00 00 00 00 00 80" "is the right half"

	shows joined 1234:5678 "06 5b 4f e6"
	has_key joined 1,9 40 joined2
}

test_wrong_lines() {
	logged 1 'num-digits = 4' "digits and digit_order must agree"
	logged 1 'cannot get clk-gpios' "a strict controller keeps a peripheral's pin"
	logged 1 'mirrored' "digits have no mirror"
	logged 1 'stb-gpios for chip 2 of' "stb3 needs stb2"
	same "those lines give no panel" "$LEDS/wrong-*" "$(echo "$LEDS"/wrong-*)"
}

test_buses() {
	local name

	for name in on-i2c1 on-i2c3 on-ce0 on-ce1; do
		shows $name 1.234 "86 5b 4f 66"
	done
	has_key on-ce1 2,0 1
}

test_beaglebone() {
	shows bone-1-cell 1234 "06 5b 4f 66"
	pads bone-1-cell "48=37 4c=37 78=37"
	shows bone-2-cells 1234 "06 5b 4f 66"
	pads bone-2-cells "48=37 78=37"
}

test_each_chip
test_modules
test_parameters
test_shared_lines
test_several_chips
test_wrong_lines
test_buses
test_beaglebone
test_added
logged 0 'WARNING:\|BUG:' "the kernel does not warn"
end_suite
