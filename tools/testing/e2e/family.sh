# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# The relatives of the five first chips: text, every LED, every level and every key.

# shellcheck source=tools/testing/e2e/guest.sh
. /guest.sh

# relative PANEL LEVELS MODE ALL_LEDS RAM [ROWS COLUMNS ROW_SHIFT]
relative() {
	local level seen='' expected=''

	shows "$1" 1234 "06 5b 4f 66"
	chip "$1" mode "$3" "has the right mode"
	put "$1" frame "$4"
	lit "$1" "$4" "lights its outermost LEDs"
	starts "$1" ram "$5" "from the right RAM bits"

	reads "$1" max_brightness "$2" max_brightness
	for level in $(seq "$2"); do
		put "$1" brightness "$level"
		settle
		load "$SIM/$1/brightness"
		seen="$seen $value" expected="$expected $level"
	done
	same "$1: every brightness level" "$expected" "$seen"

	if [ $# -gt 5 ]; then
		watch_keys "$1"
		each_key "$1" "$6" "$7" "$8"
		stop_watching
	fi
}

relative tm1668 8 4x13 "3bff 00 00 2001" "ff 3b 00 00 00 00 01 20" 2 10 4
relative tm1628 8 4x13 "3bff 00 00 2001" "ff 3b 00 00 00 00 01 20" 2 10 4
relative tm1640 8 16x8 "ff 00 81" "ff 00 81"
relative tm1650 8 4x8 "ff 00 00 81" "ff 00 00 81" 4 7 3
relative tm1638 8 8x10 "3ff 00 00 00 00 00 00 201" \
	"ff 03 00 00 00 00 00 00 00 00 00 00 00 00 01 02" 3 8 3
relative tm1618 8 4x8 "ff 20 40 80" "1f 38 00 08 00 10 00 20" 1 5 3
relative tm1620 8 4x10 "3ff 100 200" "ff 30 00 10 00 20"
relative fd620 8 4x8 "ff 00 00 80" "7f 20 00 00 00 00 00 20" 1 7 3
relative fd6551 8 5x7 "7f 00 00 00 41" "7f 00 00 00 41"
relative fd655 3 5x7 "7f 00 00 00 41" "7f 00 00 00 41"
relative fast1637 8 6x8 "ff 00 00 00 00 81" "ff 00 00 00 00 81" 2 8 3
# At this clock, a refresh holds a key scan up for longer than a quick press.
SCAN_TIME=0.15
relative tm1637 8 6x8 "ff 00 00 00 00 81" "ff 00 00 00 00 81" 2 8 3

logged 1 "display-absent: .*cannot reach the tm1637; check the wiring" "a missing TM1637 is explained"
# An HTM1640 stood in for it, and made no sense of the clock for the ACK.
poke absent clear 1

end_suite
