# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Checks for the guests that boot with overlays. A panel and its first chip have the same name.

# shellcheck source=tools/testing/e2e/guest.sh
. /guest.sh

KEY_MACRO1=656

# has_key PANEL ROW,COLUMN N [CHIP]: that key has the Nth code.
has_key() {
	watch_keys "$1"
	hold "${4:-$1}" "$2"
	hold "${4:-$1}" ""
	same "$1: key $2 of ${4:-$1} has code number $3" "down $((KEY_MACRO1 + $3 - 1))" \
		"$(echo "$heard" | grep -o 'down [0-9]*')"
	stop_watching
}

# icon PANEL NAME WORDS [CHIP]
icon() {
	put "$1$2" brightness 1
	eventually lit "${4:-$1}" "$3" "has the LED $1$2"
	put "$1$2" brightness 0
	await is_not "${4:-$1}" leds "$value"
}

# draws PANEL PICTURE WORDS: "|" parts the rows.
draws() {
	echo "$2" | tr '|' '\n' >"$LEDS/$1/pixels"
	lit "$1" "$3" "draws $2"
}

# pads PANEL EXPECTED: what pinctrl-single wrote, as OFFSET=VALUE.
pads() {
	same "$1: the pads are set" "$2" "$(sed -n 's/.* 53f0..\(..\) 0*\([1-9a-f][0-9a-f]*\) .*/\1=\2/p' \
		/sys/kernel/debug/pinctrl/*".$1-pads"*/pins | xargs)"
}
