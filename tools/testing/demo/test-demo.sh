#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# "make demo", with no terminal and with one.

set -euo pipefail
cd "$(dirname "$0")/../../.."
# shellcheck source=tools/sim/machine/vm.sh
. tools/sim/machine/vm.sh
# shellcheck source=tools/testing/report.sh
. tools/testing/report.sh

need bsdutils
work=$OUT/demo-test
rm -rf "$work"
mkdir -p "$work"

# The middle row of "12.34", and of "9876".
MIDDLE_1234='  |  _|  _| |_|'
MIDDLE_9876='|_| |_|   | |_ '

check "the tour exits with 0" sh -c "make -s demo </dev/null >'$work/tour'"
same "the tour draws 12.34 on five panels" 5 \
	"$(grep -A9 -m1 'echo 12.34' "$work/tour" | grep -oF "$MIDDLE_1234" | wc -l)"
check "the tour shows a key event" grep -q 'display keypad: down 28' "$work/tour"

# appears TEXT: on the terminal, sooner or later.
appears() {
	for _ in $(seq 1200); do
		! grep -aqF "$1" "$work/screen" || return 0
		sleep 0.1
	done
	tail "$work/screen"
	return 1
}

mkfifo "$work/keyboard"
: >"$work/screen"
VM_TIMEOUT=300 script -qefc "make -s demo" /dev/null <"$work/keyboard" >"$work/screen" &
exec 3>"$work/keyboard"
check "a terminal gets a shell" appears 'demo# '
echo 'echo 9876 > /sys/class/leds/htm1740/message' >&3
check "an echo changes the drawing" appears "$MIDDLE_9876"
echo 'press htc1650 0,1' >&3
check "a press shows its event" appears 'htc1650 keypad: down 2'
echo exit >&3
status=0
wait $! || status=$?
same "exit ends the demo" 0 $status
finish
