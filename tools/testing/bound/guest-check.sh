# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# segpanel check, answered by a script that looks at the chip, and the forms that list knows.

# shellcheck source=tools/testing/bound/guest.sh
. /guest.sh

answer() {
	await_asleep "$tool"
	echo "$1" >&3
	await_asleep "$tool"
}

# Sets $status.
end_check() {
	exec 3>&-
	wait "$tool"
	status=$?
}

# reported HEADING...
reported() {
	local heading

	for heading; do
		sed -n "/^segpanel check/,\$s/^  $heading  *//p" /tmp/report
	done
}

state_of_keypad() {
	(cd "$LEDS" && cat keypad/message keypad/brightness keypad::alarm/brightness \
		keypad::play/delay_on && trigger keypad::play) | xargs
}

test_good_panel() {
	echo MINE >$LEDS/keypad/message
	echo 0 >$LEDS/keypad/brightness
	echo 1 >$LEDS/keypad::alarm/brightness
	echo timer >$LEDS/keypad::play/trigger
	echo 700 >$LEDS/keypad::play/delay_on
	evdev "/dev/input/$(basename $LEDS/keypad/device/input/*/event*)" >/tmp/events &
	listener=$!
	await [ -e /proc/$listener/fd/3 ]

	start_on_pipe check keypad
	same "check lights every LED" "1bff 1bff 1bff 1bff 1bff 1" \
		"$(awaited "1bff 1bff 1bff 1bff 1bff" lit keypad) $(awaited 1 cat $SIM/keypad/brightness)"
	answer maybe
	answer Y
	same "check numbers the digits" "06 5b 4f 66" "$(lit keypad)"
	answer y
	same "check lights each icon alone, by name" "00 00 00 00 01 1" \
		"$(awaited "00 00 00 00 01" lit keypad) $(grep -c 'icon keypad::alarm lit' /tmp/report)"
	answer y
	soon "also one that had a trigger" "00 00 00 00 02" lit keypad
	answer y
	press keypad 0,0
	press keypad 1,2
	answer yes
	end_check
	kill $listener

	same "a good panel passes" "0 right
1234: right
keypad::alarm: right
keypad::play: right
2 of 2 pressed
right" "$status $(reported leds order icon keys verdict)"
	same "the report has the board, the kernel, the chip and the wiring" "linux,dummy-virt
$(uname -rm)
htm1668
GPIO, clk 0, dio 1, stb 2
8888, segment-order 0 1 2 3 4 5 6" "$(reported board kernel chip bus layout)"
	same "and what the driver measured and counted" \
		"clock_hz N, rise_ns N|write_errors 0, read_errors 0, losses 0" \
		"$(reported line | sed 's/ [0-9][0-9]*/ N/g')|$(reported errors)"
	same "the keys reach no other program meanwhile" "" "$(cat /tmp/events)"
	same "the panel is left as it was" "MINE 0 1 700 timer" "$(state_of_keypad)$(warnings)"
}

test_bad_panel() {
	start_on_pipe check keypad
	answer y
	answer n
	answer "4321 "
	answer y
	answer y
	press keypad 0,0
	press keypad 0,3
	answer ''
	answer no
	answer ''
	end_check
	same "a bad panel's report says what is wrong" "1 1234: WRONG: 4321
1 of 2 pressed; not seen: KEY_MACRO2; not in the keymap: scan-3
WRONG" "$status $(reported order keys verdict)"

	start_on_pipe check keypad
	answer y
	kill "$tool"
	end_check
	same "a check that is stopped still reports, and puts the panel back" \
		"1 none: the check was not finished MINE 0 1 700 timer" \
		"$status $(reported verdict) $(state_of_keypad)"
	echo none >$LEDS/keypad::play/trigger
}

test_undo() {
	start_on_pipe check keypad
	answer u
	answer n
	answer u
	answer y
	answer n
	answer 4321
	answer undo
	same "u shows the step before again" "06 5b 4f 66" "$(awaited "06 5b 4f 66" lit keypad)"
	answer y
	answer y
	answer n
	answer ''
	answer u
	soon "also from the keys" "00 00 00 00 02" lit keypad
	answer y
	answer ''
	answer y
	end_check
	same "the report has only the answers that stand" "0 1 right
1234: right
keypad::alarm: right
keypad::play: right" "$status $(grep -c 'nothing to undo' /tmp/report) $(reported leds order icon)"
}

test_other_forms() {
	printf '#.#\n.#\n' >$LEDS/matrix/pixels
	picture=$(cat $LEDS/matrix/pixels)
	start_on_pipe check matrix
	answer y
	same "check draws an F on a matrix" "ff 11 11 11 11 11 11 11 01 01 01 01 01 01 01 01" \
		"$(lit matrix)"
	answer q
	end_check
	same "and puts its picture back" "$picture" "$(cat $LEDS/matrix/pixels)"

	start_on_pipe check wide
	same "check lights every chip of a panel" 16 "$({ lit wide; lit wide2; } | grep -o 3ff | wc -l)"
	answer y
	answer y
	answer y
	end_check
	same "and numbers the digits across them" "0 1234567890AbCdEF: right" \
		"$status $(reported order)"

	echo 1 2 3 >$LEDS/bare/frame
	yes | segpanel check bare >/tmp/report
	same "a bare chip has its LEDs checked, and keeps its frame" "0 right 01 02 03" \
		"$? $(reported leds) $(lit bare)"
}

test_mishaps() {
	echo 1 >$LEDS/keypad/brightness
	echo 1 2 >$LEDS/keypad/frame
	segpanel check keypad </dev/null >/tmp/report
	same "with no answers, check prints the facts" "1 htm1668" "$? $(reported chip)"
	echo 0 >$LEDS/keypad::alarm/brightness
	soon "and the frame that it puts back has no icon in it" "01 02" lit keypad

	printf 'y\r\n Yes \r\n\r\nY' | segpanel check narrow >/tmp/report
	same "answers may have capitals, spaces and CR LF" "0 right" "$? $(reported verdict)"

	echo 1 >$SIM/keypad/unplugged
	evdev "/dev/input/$(basename $LEDS/keypad/device/input/*/event*)" >/dev/null &
	await grep -q '^state: lost' /sys/kernel/debug/segpanel/keypad
	segpanel check keypad </dev/null >/tmp/report 2>/tmp/errors
	kill $!
	echo 0 >$SIM/keypad/unplugged
	same "the report on a chip that is lost has its errors" "state lost|losses 1|FAILED" \
		"$(reported state | cut -d, -f1)|$(reported errors | sed 's/.*, //')|$(reported writes | cut -d: -f1)"

	start_on_pipe check narrow
	binding unbind narrow
	answer y
	same "check asks no more of a panel that is unbound, and says so" \
		"unbound during the check" "$(reported state chip)"
	end_check
	binding bind narrow
	refuses 2 "unexpected argument 'wide'" check --panel narrow wide
}

# listed PANEL HEADINGS
listed() {
	sed -n "/^$1\$/,/^\$/p" /tmp/list | grep -E "^  ($2) "
}

test_list() {
	echo 90 >$LEDS/matrix/rotation
	segpanel list >/tmp/list
	same "list shows a panel on two chips, and who shares its lines" "  chip    tm1638
  chips   2
  bus     GPIO, clk 0, dio 1, stb 2 2
  shares  clk and dio with next
  shares  clk with third
  digits  16, of 7 segments" "$(listed wide 'chips?|bus|shares|digits')"
	same "a line of the same number on another controller is not shared" "" \
		"$(listed front 'chips|shares')"
	same "list shows a matrix" "  matrix  8x16, turned by 90 degrees" \
		"$(listed matrix 'digits|matrix')"
}

test_good_panel
test_bad_panel
test_undo
test_other_forms
test_mishaps
test_list
