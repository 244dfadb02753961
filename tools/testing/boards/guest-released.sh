# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Runs in QEMU, for test-released.sh.

# shellcheck source=tools/testing/boards/guest-panels.sh
. /guest-panels.sh

# The numbers count the lines of released/*/lines.
test_release_1() {
	local name

	shows v1-1 12.34 "06 db 4f 66"
	has_key v1-1 1,9 20
	shows v1-2 1:7 "08 0c 0c 00 200"
	lit v1-3 "7c 5c 5c 78" "starts with its message"
	chip v1-3 brightness 3 "starts at its level"
	reads v1-3 max_brightness 5 "has its cap"
	shows v1-3 123:456 "06 5b cf 66 6d 7d"
	shows v1-4 1:7 "04 06 06 00 00 00 00 02"
	shows v1-5 1:7 "00 00 00 00 00 00 00 86 07"
	shows v1-6 9:05 "00 ef 3f 6d"
	has_key v1-6 3,6 28
	shows v1-7 12345678 "06 5b 4f 66 6d 7d 07 7f"
	shows v1-8 1:7 "04 06 06 00 00 00 00 00 00 02"
	shows v1-9 12:34 "06 5b cf 66"
	has_key v1-9 1,0 9
	lit v1-10 "06 db 4f 66" "starts with its message"
	shows v1-11 1.23456 "4f 5b 86 7d 6d 66"
	icon v1-12 ::indicator-3 "00 00 100"
	shows v1-12 1234567.8 "06 5b 4f 66 6d 7d 87 7f"
	has_key v1-12 2,1 5
	put v1-13 frame "1 2 4"
	lit v1-13 "01 02 04" "shows a frame"
	shows v1-14 123.4 "06 5b cf 66"

	for name in htm1668 hd1668 htm1640 htc1650 htm1740 tm1637 tm1638 tm1650; do
		shows v1-bone-$name 1.234 "86 5b 4f 66"
	done
	shows v1-bone-tm1637-colon 12:34 "06 db 4f 66"
	shows v1-bone-tm1637-6digit 1.23456 "4f 5b 86 7d 6d 66"
	put v1-bone-tm1640 frame "1 2 4"
	lit v1-bone-tm1640 "01 02 04" "shows a frame"
	pads v1-bone-tm1638 "48=37 4c=37 78=37"
}

test_release_2() {
	shows v2-1 "1:1   7" "00 84 85 a4"
	shows v2-2 12:34 "74 f9 5b 30"
	shows v2-3 12 "00 00 00 00 00 00 06 5b"
	has_key v2-3 2,1 5
	icon v2-4 :green:indicator-8 "00 00 00 00 00 00 00 200"
	shows v2-5 "1.      7" "01 81 81 00 00 00 00 80"
	icon v2-6 ::indicator-7 40
	draws v2-7 '##' "80 80"
	draws v2-8 '#|||| .#' "01 00 10"
	shows v2-9 12:34 "06 5b 4f 66 02"
	shows v2-long "1       2" 06
	lit v2-long2 5b "is the second chip"

	shows v2-bone-tm1638-qyf "1.      7" "01 81 81 00 00 00 00 80"
	pads v2-bone-tm1638-qyf "48=37 4c=37 78=37"
	shows v2-bone-tm1637-colon 12:34 "06 db 4f 66"
	shows v2-bone-htm1740 1.234 "86 5b 4f 66"
}

test_release_1
test_release_2
logged 0 'WARNING:\|BUG:' "the kernel does not warn"
end_suite
