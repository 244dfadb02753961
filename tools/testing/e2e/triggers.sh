# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Brightness: what triggers get and cost, and the lowest-power state at 0.

# shellcheck source=tools/testing/e2e/guest.sh
. /guest.sh

modprobe -qa ledtrig-timer ledtrig-heartbeat ledtrig-default-on ledtrig-pattern
sleep 1.5
chip atboot peak_brightness 4 "a trigger on a panel that starts dark blinks at the usual level"
put atboot trigger none

# peaks TRIGGER LEVEL: on the panel $p.
peaks() {
	put $p trigger "$1"
	settle
	no_violations $p
	sleep 1.5
	chip $p peak_brightness "$2" "$1 lights it at level $2"
}

p=current
peaks heartbeat 4
put $p trigger none
put $p brightness 6
peaks timer 6
put $p brightness 16
sleep 1.5
chip $p peak_brightness 16 "the top level can be asked for while it blinks"
put $p brightness 0
settle
put $p brightness 2
poke .storm hz 30
peaks sim-storm 2
put $p brightness 3
peaks sim-storm 3
poke .storm toggles N
sleep 0.1
poke .storm hz 0
poke .storm toggles Y
put $p trigger sim-storm
sleep 0.6
chip $p peak_brightness 3 "also if it is on already when it is set"
peaks default-on 16
put $p trigger pattern
put $p pattern "0 100 0 0 16 100 16 0"
settle
no_violations $p
sleep 0.5
chip $p peak_brightness 16 "a pattern names its own levels"
put $p trigger none

# dark_and_back PANEL POWER
dark_and_back() {
	put "$1" brightness 0
	settle
	chip "$1" power "$2" "at brightness 0 its power is '$2'"
	chip "$1" brightness 0 "and it is dark"
	no_violations "$1"
	put "$1" message 56.78
	between "$1" clocks 0 "${3:-0}" "new text does not wake it"
	poke "$1" brownout 1
	sleep 0.7
	put "$1" brightness 3
	settle
	lit "$1" "6d fd 07 7f" "it wakes with the latest picture, even after a brown-out"
	chip "$1" peak_brightness 3 "at its level"
}

dark_and_back current standby
# A refresh may fall in between, and puts it to sleep again.
dark_and_back htc1650 standby 19
dark_and_back quick on

# A new level at each timer tick.
for p in quick slow; do
	put $p trigger pattern
	put $p pattern "$(for level in 1 2 3 4 5 6 7; do echo $level 1 $level 0; done | xargs)"
	no_violations $p
done
sleep 1
between quick frames 20 55 "a trigger makes at most 50 updates a second"
between slow busy_ns 16000000 350000000 "and leaves a slow bus mostly idle"
put quick trigger none
put slow trigger none
sleep 0.2
chip slow brightness 0 "goes dark when its trigger is taken off"
put quick brightness 3

put quick::disk trigger sim-storm
poke .storm events 0
poke .storm hz 2777
sleep 0.2
no_violations quick
sleep 1
lit quick "ed fd 07 7f" "a storm of flashes lights an icon"
chip quick frames 0 "steadily, with no more frames"
between .storm events 2500 9000 "the trigger fired thousands of times"
put quick::disk trigger none
poke .storm hz 0
sleep 0.1
lit quick "6d fd 07 7f" "the icon goes out with the trigger"

put quick::disk trigger sim-storm
poke .storm toggles N
poke .storm hz 3001
sleep 0.3
lit quick "ed fd 07 7f" "the last value reaches the chip"
reported quick frames
frames=$value
sleep 0.3
poke .storm hz 0
reports quick frames "$frames" "a value that stays the same sends nothing"
put quick::disk trigger none

# Waking this panel keeps the CPU spinning in GPIO calls for a fifth of a second.
put spinning brightness 0
sleep 0.1
put spinning brightness 1
put quick::disk brightness 1
sleep 0.5
load $SIM/spinning/last_change_ns
between quick last_change_ns 1 "$value" "an icon does not wait for another panel's slow update"
lit quick "ed fd 07 7f" "and is lit"

end_suite
