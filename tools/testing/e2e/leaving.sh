# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Suspend with suppliers that are late or fail, and writes during an unbind.
# cmdline: fw_devlink=permissive suspend.pm_test_delay=0 segpanel_sim.supply_fails=0
# only on: debug 6.1 6.12 6.18 7.3 armhf

# shellcheck source=tools/testing/e2e/guest.sh
. /guest.sh

FAILS=/sys/module/segpanel_sim/parameters/supply_fails
PLATFORM=/sys/bus/platform

# Devices suspend in the reverse order of their creation, unless a probe was deferred.
echo 0 >$PLATFORM/drivers_autoprobe
cat /late.dtbo >$SIM/.overlays/apply || fail "the overlay applies"
for device in neighbour alone display-neighbour display-alone; do
	echo $device >$PLATFORM/drivers_probe
done
echo 1 >$PLATFORM/drivers_autoprobe

no_violations alone
echo Y >$FAILS
suspend_once
check "alone: was turned off" grep -qx 80 $SIM/alone/log
for panel in first neighbour alone; do
	lit $panel "06 5b 4f 66" "is back after a suspend"
	chip $panel violations "" "which used no expander that was asleep"
done

chip flaky brightness 0 "is dark while its supply fails"
fails flaky message 5678 "Input/output error" "a write then fails"
logged 1 "display-flaky: cannot enable vdd-supply" "flaky: and the log says why"
echo N >$FAILS
eventually lit flaky "6d 7d 07 7f" "shows it when the supply works again"
shows flaky 4321 "66 4f 5b 06"
echo Y >$FAILS
suspend_once
find_device flaky
unbind
echo N >$FAILS

# race PANEL FILE VALUE: writes from the start of an unbind to its end, and counts in $taken.
race() {
	local file

	find_device "$1"
	# Icons go before their panel, so this holds the unbind up, whatever the scheduler does.
	put "$1::disk" trigger sim-storm
	for file in "$LEDS"/$2; do
		exec 3>"$file"
	done
	unbind &
	# The driver's report is the first thing to go.
	while [ -e "$REPORTS/$1" ]; do
		:
	done
	taken=0
	while printf %s "$3" >&3; do
		taken=$((taken + 1))
		nap 0.002
	done 2>/dev/null
	exec 3>&-
	wait $!
	bind
}

# races PANEL FILE=VALUE...
races() {
	local pair

	for pair in $(shift && echo "$@"); do
		race "$1" "$1/${pair%=*}" "${pair#*=}"
		check "$1: ${pair%=*} is written during an unbind" test $taken -gt 0
	done
}

echo 10 >$SIM/.storm/linger_ms
echo 20 >$SIM/.storm/hz
modprobe ledtrig-timer
races digits "message=$(printf %0300d 0)" "map_seg7=$(printf %0128d 0)" frame=1 mode=5x12 \
	align=right rotation=180 scroll_step_ms=1 brightness=3
races matrix pixels=#
# These go earlier, or refuse.
for pair in digits/trigger=timer digits::disk/trigger=timer digits::disk/brightness=1 \
	"digits/device/input/input*/poll=1" "digits/device/input/input*/inhibited=0"; do
	race digits "${pair%=*}" "${pair#*=}"
done
shows digits 1234 "06 5b 4f 66"

end_suite
