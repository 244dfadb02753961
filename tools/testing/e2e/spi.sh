# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# The three-wire chips on SPI controllers, with the habits of real ones.

# shellcheck source=tools/testing/e2e/guest.sh
. /guest.sh

remove() {
	find_device "$1"
	unbind
}

if has_sanitizers; then
	skip "spi-gpio at full speed gets a warning" "the sanitizers slow it down"
else
	logged 1 "spi-gpio runs at [0-9]* Hz or more, and the htm1668 is meant for 1000000 Hz; desc" \
		"spi-gpio at full speed gets a warning"
fi
remove racing
poke racing clear 1
reported bitbang clock_hz
check "spi-gpio's clock is measured" test "$value" -gt 0 -a "$value" -le 166667

logged 1 "cannot do SPI mode 3; use another" "a controller with no mode 3 is explained"
chip aux frames 0 "and is not used"
logged 1 "is too fast for" "one speed is too high"
logged 1 "spi-max-frequency = 4000000 is too fast for the htm1668; set it to 1000000" \
	"and the warning says what to do"

seen=
for panel in three four pi4 pi4_b pi5 pi5_b bone native; do
	reported $panel clock_hz
	seen="$seen $panel=$value"
done
same "each device has its own clock, and a native chip select keeps it to 500 kHz" \
	" three=1000000 four=500000 pi4=1000000 pi4_b=200000 pi5=1000000 pi5_b=500000 bone=500000 native=500000" \
	"$seen"

for panel in three four bitbang native; do
	shows $panel 12.34 "06 db 4f 66"
	watch_keys $panel
	each_key $panel 2 10 4
	shows $panel 43.21 "66 cf 5b 06"
	between $panel min_period_ns 1000 1000000 "stays within the chip's clock limit"
	stop_watching
	remove $panel
	chip $panel brightness 0 "is dark after unbind"
done

# own_keys PANEL NEIGHBOUR: the first and the last key, while the neighbour holds another.
own_keys() {
	poke "$2" keys 0,5
	watch_keys "$1"
	hold "$1" "0,0 1,9"
	hold "$1" ""
	events "$1" "scan 0|down 1|scan 25|down 20|scan 0|up 1|scan 25|up 20" "has its own keys"
	stop_watching
	poke "$2" keys ""
}

for first in shared pi4 pi5 bone; do
	second=${first}_b
	chip $first mode 4x13 "took its very first frame"
	put $first message 12.34
	shows $second 56 "6d 7d"
	lit $first "06 db 4f 66" "keeps its text beside a second chip"
	put $second brightness 2
	eventually chip $second brightness 2 "has its own brightness"
	chip $first brightness 8 "which leaves the first alone"
	own_keys $first $second
	own_keys $second $first

	remove $first
	chip $first brightness 0 "is dark after unbind"
	shows $second 78 "07 7f"
	bind
	shows $first 90 "6f 3f"
	between $first min_period_ns 1000 1000000 "stays within the chip's clock limit"
	remove $first
	remove $second
done

end_suite
