# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# The benchmark's guest side: times from bench.c, then wake-ups and memory.

SIM=/sys/kernel/debug/segpanel-sim
DRIVERS="/sys/bus/platform/drivers/segpanel-gpio /sys/bus/i2c/drivers/segpanel-i2c"

# The console holds keypads open, and so polled. bench lets each in while it measures it.
for input in /sys/class/leds/*/device/input/input*; do
	echo 1 >"$input/inhibited"
done

echo "Linux $(uname -rm), emulated at one instruction a nanosecond"
# shellcheck disable=SC2086 # no word at all for the whole report
/bench $PART || exit

switches_in_a_minute() {
	before=$(sed -n 's/^ctxt //p' /proc/stat)
	sleep 60
	echo $(($(sed -n 's/^ctxt //p' /proc/stat) - before))
}

# memory_of PATTERN: bytes that the matching panels have allocated.
memory_of() {
	awk "/^display-$1 / { bytes += \$2 } END { print bytes }" $SIM/.memory
}

report_idle() {
	echo
	echo "Bytes allocated: $(memory_of plain) for four digits, $(memory_of htm1668) for seven and" \
		"an icon, $(memory_of keys_htm1668) with keys too, $(memory_of 'ten.') for ten such" \
		"panels with no keys, $(memory_of row_htm1668_) for one on eight chips"

	sleep 10
	with=$(switches_in_a_minute)
	for driver in $DRIVERS; do
		for device in "$driver"/*-*; do
			echo "${device##*/}" >"$driver/unbind"
		done
	done
	sleep 10
	echo "Context switches in an idle minute: $with with all panels, $(switches_in_a_minute) with none"
}

[ -n "$PART" ] || report_idle
cat /tmp/violations $SIM/*/violations
echo "Timing and protocol violations: $(cat /tmp/violations $SIM/*/violations | wc -l)"
