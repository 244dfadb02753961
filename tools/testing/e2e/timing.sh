# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Clock counts, and minimum times at each speed and on each kind of GPIO.
# The times only come close to their limits on a kernel without sanitizers.

# Only a kernel without sanitizers is fast enough to break a minimum time.
# kernel: stock
# shellcheck source=tools/testing/e2e/guest.sh
. /guest.sh

# sent PANEL: waits for a work item's frame, and long enough for one too many to follow.
sent() {
	await is_not "$1" frames 0
	nap 1
}

# cost PANEL ONE_DIGIT BRIGHTNESS: clocks on the wire.
cost() {
	put "$1" message 1234
	no_violations "$1"
	put "$1" message 1284
	chip "$1" clocks "$2" "one digit takes $2 clocks"

	no_violations "$1"
	put "$1::alarm" brightness 1
	sent "$1"
	chip "$1" clocks "$2" "one icon takes $2 clocks"

	no_violations "$1"
	put "$1" message 1284
	put "$1::alarm" brightness 1
	nap 1
	chip "$1" clocks 0 "the same again takes none"

	put "$1" brightness 3
	sent "$1"
	chip "$1" clocks "$3" "brightness takes one command"
	chip "$1" blanks 0 "and never blanks the display"
	no_violations "$1"
}

cost htm1668 16 8
cost hd1668 16 8
cost htm1640 17 9
cost htc1650 19 19
cost htm1740 28 28

put htm1668 message 8888888
put htm1668 message 1111111
no_violations htm1668
put htm1668 message 8888888
chip htm1668 clocks 112 "seven digits take one burst"

for panel in htm1668 htc1650; do
	put $panel message 1234
	no_violations $panel
done
put htm1668 message 1874
put htc1650 message 1284
for panel in htm1668 htc1650; do
	send_file $panel.vcd <$SIM/$panel/vcd
	send_file $panel.log <$SIM/$panel/log
done

for panel in htm1668 hd1668 htm1640 htc1650 htm1740; do
	no_violations $panel
done
nap 60
for panel in htm1668 hd1668 htm1640 htc1650 htm1740; do
	chip $panel clocks 0 "an idle minute takes no clocks"
done

if has_sanitizers; then
	skip "a panel with keys allocates under 8 KiB" "lockdep makes its structures larger"
else
	check "a panel with keys allocates under 8 KiB" \
		test "$(sed -n 's/^display-usual //p' $SIM/.memory)" -lt 8192
fi

# at_speed PANEL PERIOD_NS
at_speed() {
	no_violations "$1"
	shows "$1" 12.34 "06 db 4f 66"
	between "$1" min_period_ns "$2" 2000000 "clock-frequency is a ceiling"
	chip "$1" irqs_off_edges 0 "interrupts stay enabled"
}

for entry in fast:1000 usual:2000 odd:30000 slow:1000000 expander:2000 posted:1000; do
	panel=${entry%:*}
	at_speed "$panel" "${entry#*:}"
	watch_keys "$panel"
	hold "$panel" "0,0 1,1 0,9"
	events "$panel" "scan 0|down 1|scan 9|down 10|scan 17|down 12" "reads keys on a slow-rising line"
	shows "$panel" 43.21 "66 cf 5b 06"
	stop_watching
done
at_speed slow2 1000000
at_speed expander2 2000
at_speed posted2 1000

# Interrupts land in the middle of pulses, while an icon changes faster than the bus.
modprobe -qa ledtrig-timer
for panel in htm1668 hd1668 htm1640; do
	put $panel::alarm trigger timer
	put $panel::alarm delay_on 1
	put $panel::alarm delay_off 1
done
for round in $(seq 100); do
	for panel in htm1668 hd1668 htm1640; do
		put $panel message $((round * 76543))
	done
done
for panel in htm1668 hd1668 htm1640; do
	put $panel::alarm trigger none
	eventually lit $panel "07 7d 6d 66 4f 3f 3f" "ends a storm of changes with the last one"
done

end_suite
