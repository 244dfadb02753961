# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# The demo's guest side. ROWS and COLUMNS come from the command line if there is a terminal.

export PATH=/bin:/

print_key_events() {
	local input event

	for input in /sys/class/leds/*/device/input/input*; do
		case $input in *::*) continue ;; esac
		event=$(echo "$input"/event*)
		evdev "/dev/input/${event##*/}" | while read -r line; do
			echo "$(cat "$input/name"): $line"
		done &
	done
}

step() {
	echo
	echo "# $1"
	eval "$1"
	sleep 0.2
	case $1 in press* | segpanel*) ;; *) draw ;; esac
}

tour() {
	# shellcheck disable=SC2016 # step expands it
	step 'for file in /sys/class/leds/*/message; do echo 12.34 > $file; done'
	step 'echo 9:05 > /sys/class/leds/display/message'
	step 'echo -21.5°C > /sys/class/leds/htm1740/message'
	step 'echo 2 > /sys/class/leds/htc1650/brightness'
	step 'echo "Long text scrolls" > /sys/class/leds/matrix/message'
	step 'sleep 1'
	step 'press display 0,0'
	step 'segpanel list'
	echo "The tour is over. In a terminal, \"make demo\" gives you a shell."
}

# The drawing keeps the top ten lines, and the shell scrolls below it.
interactive() {
	stty rows "$ROWS" cols "$COLUMNS"
	printf '\033[2J\033[11;%dr\033[11;1H' "$ROWS"
	hints
	draw --follow &
	cd /tmp || return
	PS1='demo# ' setsid cttyhack sh
	kill $!
	printf '\033[r\033[%d;1H\n' "$ROWS"
}

print_key_events
if [ -n "$ROWS" ]; then
	interactive
else
	tour
fi
echo 0 >/proc/sys/kernel/printk
