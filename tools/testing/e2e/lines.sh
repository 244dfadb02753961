# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Lines that rise slowly or change their speed, and chips that answer late or not at all.

# Only a kernel without sanitizers is fast enough to outrun a line.
# kernel: stock
# fast CPU
# shellcheck source=tools/testing/e2e/guest.sh
. /guest.sh

# figure PANEL NAME MIN MAX DESCRIPTION
figure() {
	reported "$1" "$2"
	check "$1: $5 ($2 $value)" test "$value" -ge "$3" -a "$value" -le "$4"
}

# works PANEL DESCRIPTION [KEY_EVENTS]. A TM1637 sends these two keys as 1101 0111 and 0010 1111.
works() {
	shows "$1" 25.25 "5b ed 5b 6d"
	watch_keys "$1"
	for keys in 1,4 "" 0,3 ""; do
		hold "$1" "$keys"
	done
	events "$1" "${3:-scan 12|down 13|scan 12|up 13}|scan 3|down 4|scan 3|up 4" "$2"
	stop_watching
	no_violations "$1"
}

# set_rise PANEL NS: the chip needs twice as long as the host. Never more, even for a moment.
set_rise() {
	poke "$1" chip_rise_ns 0
	poke "$1" rise_ns "$2"
	poke "$1" chip_rise_ns $(($2 * 2))
}

KEYS_1668="scan 20|down 15|scan 20|up 15"

works worst "keys on a line that needs 300 and 600 us from the start"
works rising "keys that come with the rising edge"
works rising3 "keys that come with the rising edge" "$KEYS_1668"
works late "keys that take 400 us a bit"
works brief "an ACK that ends with the rising edge"
works posted "keys on a host that posts its writes"
works latch "keys on a host whose outputs read as their latch"
works expander "keys on an expander"
works drained3 "keys with all lines open drain" "$KEYS_1668"
shows drained2 25.25 "5b ed 5b 6d"

shows capped 1234 "06 5b 4f 66"
keeps_pace capped min_period_ns 20000 25000 "clock-frequency stays a ceiling"
shows acked 1234 "06 5b 4f 66"
between acked min_period_ns 4000 100000 "with none, a clean line is clocked fast"

# judged PANEL RISE_NS
judged() {
	reported "$1" rise_ns
	[ "$value" -ge $(($2 * 9 / 10)) ] && [ "$value" -le $(($2 * 3 / 2 + CALL_NS)) ]
}

# sweep PANEL KEY_EVENTS: the line changes under a held key, up and down and in leaps.
sweep() {
	local rise wrong='' misjudged=''

	watch_keys "$1"
	hold "$1" 1,4
	for rise in $RISES; do
		set_rise "$1" "$rise"
		put "$1" message 2525
		load "$SIM/$1/leds"
		[ "$value" = "5b 6d 5b 6d$3" ] || wrong="$wrong $rise:$value"
		put "$1" message 5252
		await_readings "$1" 3
		await judged "$1" "$rise" || misjudged="$misjudged $rise:$value"
	done
	hold "$1" ""
	await_readings "$1" 3
	same "$1: the picture is right at once, from 0.1 to 600 us" "" "$wrong"
	same "$1: the rise time is measured" "" "$misjudged"
	events "$1" "$2" "a key held throughout goes down and up once"
	stop_watching
	figure "$1" losses 0 0 "the chip was never lost"
}

RISES="100 300 1000 3000 10000 30000 100000 300000 600000 100 600000 20000 2000 50000 100"
sweep acked "scan 12|down 13|scan 12|up 13" " 00 00"
sweep strobed "$KEYS_1668" ""
# A reading that the change falls into is spoilt, and read again.
poke acked clear 1
poke strobed clear 1

for rise in 100 2000 40000 600000; do
	for panel in acked strobed; do
		set_rise $panel $rise
	done
	works acked "keys at $rise ns"
	works strobed "keys at $rise ns" "$KEYS_1668"
done

set_rise acked 100
put acked message 1111
poke acked nack_at 2
fails acked message 2222 "No such device" "a missing ACK is an error, once there has been one"
eventually reports acked state ok "is back after it"
poke acked clear 1
shows acked 3333 "4f 4f 4f 4f"
between acked min_period_ns 250000 1000000 "after an error, the clock is the safe one"
figure acked clock_hz 4000 4000 "and debugfs says so"
# The safe clock is kept for two seconds.
nap 2
shows acked 4444 "66 66 66 66"
between acked min_period_ns 4000 200000 "later it is fast again"

logged 1 "display-one_way: no ACK from chip 1, writing to it anyway" "no ACK at all gives a warning"
shows one_way 25.25 "5b ed 5b 6d"
between one_way min_period_ns 250000 1000000 "a line that cannot be seen gets the safe clock"
poke one_way one_way_dio 0
poke one_way rise_ns 25000
put one_way message 1234
put one_way message 4321
figure one_way clock_hz 5000 250000 "the first ACK ends that"

watch_keys unpulled
nap 0.5
shows unpulled 1234 "06 5b 4f 66"
events unpulled "" "a line with no pull-up gives no keys"
figure unpulled rise_ns 0 0 "and no rise time"
stop_watching

logged 1 "stb-gpios is not GPIO_ACTIVE_LOW" "one panel is warned about its STB"
logged 1 "display-inverted: stb-gpios is not GPIO_ACTIVE_LOW" "the one whose STB is active high"
find_device inverted
unbind
poke inverted clear 1

end_suite
