# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Panels on an I2C expander at 100 kHz, where each GPIO call takes 300 us.
# kernel: stock
# fast CPU

# shellcheck source=tools/testing/e2e/guest.sh
. /guest.sh

# no_waits PANEL DESCRIPTION: since the counters were cleared.
no_waits() {
	await_idle "$1"
	load "$SIM/$1/calls_ns"
	between "$1" busy_ns 1 $((value + value / 5)) "$2 takes little more than its calls"
}

no_violations tm1637
shows tm1637 25.25 "5b ed 5b 6d"
no_waits tm1637 "a write"
watch_keys tm1637
hold tm1637 1,4
hold tm1637 ""
events tm1637 "scan 12|down 13|scan 12|up 13" "has keys on a line that is nearly as slow as a call"
stop_watching

watch_keys tm1638
no_violations tm1638
await_readings tm1638 5
no_waits tm1638 "a key reading"
poke tm1638 brownout 1
eventually lit tm1638 "06 5b 4f 66" "is refreshed while its keys are polled"
keeps_pace tm1638 longest_key_gap_ns 1 60000000 "and no press of 60 ms falls between two readings"
stop_watching

await_idle usual
no_violations usual
await reached usual frames 3
await_idle usual
chip usual blanks 0 "the default refresh does not blink"
chip usual mode 4x13 "in the brightest mode"
poke usual brownout 1
eventually lit usual "06 5b 4f 66" "and brings the picture back after a brown-out"

await_idle named
poke named brownout 1
eventually chip named mode 4x13 "with an interval of its own, the mode comes back too"
await_idle named
# The brown-outs may have struck in the middle of a frame.
for panel in tm1638 usual named; do
	find_device $panel
	unbind
	poke $panel clear 1
done

end_suite
