# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# segpanel show, and the pages and options that put a number on a panel.

# shellcheck source=tools/testing/bound/guest.sh
. /guest.sh

# shown PANEL ARG...: the text that show leaves, in brackets.
shown() {
	segpanel show --panel "$@" 2>/tmp/errors
	echo "[$(cat "$LEDS/$1/message")]"
}

# line PANEL BYTES
line() {
	printf '%b' "$2" >&3
	look "$1"
}

test_numbers() {
	same "a number is rounded to fit, on the right" "[3.14] cf 06 66|[   3] 00 00 00 4f" \
		"$(shown narrow 3.14159) $(lit narrow)|$(shown front 3.14159) $(lit front)"
	same "a negative number is no option" "[  -5] [-0.5] [-5°C]" \
		"$(shown front -5) $(shown narrow -.5) $(shown front -5°C)"
	same "what is too long scrolls with a gap, and 1,234 is left as it is" \
		"[12345  ] [1,234] [HI]" "$(shown front 12345) $(shown dotted 1,234) $(shown front HI)"
	same "a number is on the right of a matrix too" "........###.###." \
		"$(shown matrix 77 >/dev/null; head -1 $LEDS/matrix/pixels)"

	echo 1 >$SIM/narrow/history
	for _ in 1 2 3 4 5 6 7 8 9 10; do
		segpanel show --panel narrow 192.168.1.57
		nap 0.4
	done
	check "a loop that shows one long text lets its end be seen" \
		grep -q ' 86 6d 07$' $SIM/narrow/history
}

test_pipe() {
	start_on_pipe show --panel front
	same "each line shows as it comes, however it ends" "   1|   2|HI|" \
		"$(line front '\0357\0273\02771\r\n')|$(line front '2.2\r')|$(line front '\nHI\n')|$(line front '\n')"
	same "a line that is no text is skipped" "OK OK" "$(line front 'OK\n') $(line front 'A\0B\n')"
	printf 7 >&3
	exec 3>&-
	wait "$tool"
	same "the last line stays, and the status tells of the bad one" \
		"1    7 the text has NUL bytes: save it as UTF-8" "$? $(look front) $(warnings)"

	same "an endless line is cut" "1025 the text is too long, and its end is left out" \
		"$(yes AB | head -n 5000 | tr -d '\n' | shown front | wc -c | awk '{ print $1 - 2 }') $(warnings)"

	start_on_pipe show --panel narrow
	line narrow '1\n' >/dev/null
	binding unbind narrow
	echo 2 >&3
	wait "$tool"
	same "show ends when its panel has gone" "1 narrow has gone" "$? $(warnings)"
	exec 3>&-
	binding bind narrow
}

test_once() {
	segpanel show --panel narrow ''
	echo 1 >$SIM/narrow/history
	segpanel show --panel narrow --once 1-2-3
	same "--once scrolls a text off the panel, and clears it" \
		"0 []|00|06 40 5b|40 5b 40|5b 40 4f|40 4f|4f|00|" \
		"$? [$(look narrow)]|$(cut -d' ' -f3- $SIM/narrow/history | tr '\n' '|')"

	start show --panel front --once 42
	same "a text that fits stands for three seconds" "  42|3.0|" "$(texts front 1)"
	start show --panel matrix --once 'Hello, world'
	stop
	same "a signal clears it too" "0 " "$? $(look matrix)"
	start show --panel front --once 42
	echo MINE >$LEDS/front/message
	wait "$tool"
	same "but another program's text stays" MINE "$(look front)"
}

test_levels() {
	segpanel show --panel gauge --level 67%
	soon "--level lights indicators by their numbers, in one colour" "06" lit gauge
	echo 0 | segpanel show --panel gauge --level
	soon "and puts them out" "00" lit gauge
	segpanel show --panel front --level 40
	same "on digits it takes half a digit at a time" "36 30" "$(lit front)"
	segpanel show --panel matrix --level 25
	same "on a matrix it takes columns" "ff ff ff ff" "$(lit matrix)"
	same "a line that is no level is skipped" "[##  ] --level takes a number from 0 to 100, not 'mute'" \
		"$(printf '50\nmute\n' | shown front --level) $(warnings)"
}

test_pages() {
	echo 12340 >/tmp/volts
	start status value=/tmp/volts,scale=0.001,label=U,unit=V --panel dotted
	same "value= is scaled, and has its label and unit" "U12.34V" "$(look dotted)"
	echo 12345 >/tmp/volts
	same "it follows its file, and leaves the unit out first" "U12.345" "$(look dotted)"
	echo off >/tmp/volts
	same "a file with no number is skipped" \
		"value=/tmp/volts holds no single number, such as 42 or -3.5; the page is skipped for now" \
		"$(look dotted)$(warnings)"
	stop

	echo 23 >/tmp/room
	same "a person's 23 is degrees, and may have a label" "23°C|i23°" \
		"$(first_page front temp=/tmp/room)|$(first_page front temp=/tmp/room,label=i)"

	fake_bus iio industrialio
	add_sensor bus/iio/devices/iio:device0 name bme280 in_temp_input 21450.000000
	add_sensor bus/iio/devices/iio:device1 in_temp_scale 2.5 in_temp0_raw 1000
	echo -3000 >/sys/bus/iio/devices/iio:device1/in_temp0_offset
	same "temp= finds IIO sensors, and scales a raw one" "21.5°C |21.5°C |-5.0°C " \
		"$(first_page dotted temp=bme280)|$(first_page dotted temp=iio)|$(first_page dotted temp=iio:device1)"
	umount /sys/bus/iio

	start status countdown=2s --no-icons --panel front
	same "a countdown blinks at zero" " 0:02|1.0| 0:01|1.0| 0:00|0.5| |0.5| 0:00" "$(texts front 4)"
	stop
	start status stopwatch --panel watch
	set_time 01:00:00
	nap 186.5
	same "a stopwatch ignores the clock's being set, and lights the last colon" \
		"   3:06 00 00 00 cf 3f 7d" "$(look watch) $(lit watch)"
	stop
}

test_brightness() {
	start status date --no-icons --brightness 2 --panel front
	during=$(look front brightness)
	stop
	same "--brightness holds while the command runs" "2 5" "$during $(look front brightness)"

	modprobe ledtrig-timer
	echo timer >$LEDS/front/trigger
	await prints 0 cat $LEDS/front/brightness
	same "a blinking panel is not called dark" "[HI]" "$(shown front HI)$(warnings)"
	echo none >$LEDS/front/trigger
	dark="front is dark, as its brightness is 0: write 1 to 8 to $LEDS/front/brightness"
	same "show warns of the dark that a trigger leaves" "[HI] $dark" "$(shown front HI) $(warnings)"
	for command in clock "status date --no-icons"; do
		# shellcheck disable=SC2086 # several words
		start $command --panel front
		stop
		same "so does ${command%% *}" "$dark" "$(warnings)"
	done
	same "and list says it" 1 "$(segpanel list | grep -c '^  light   brightness 0 of 8, so it is dark')"
	echo 5 >$LEDS/front/brightness
}

# configured BYTES: the first page with that file of defaults, and any complaint.
configured() {
	printf '%b' "$1" >/tmp/defaults
	set_time 09:05:00
	echo "$(first_page front --defaults /tmp/defaults)$(warnings | head -1)"
}

test_defaults() {
	for file in '\0357\0273\0277SEGPANEL_STATUS="time --no-leading-zero"\r\n' \
		'export SEGPANEL_STATUS="time --no-leading-zero"' \
		'SEGPANEL_STATUS=date\nsegpanel_status = time\0302\0240--no-leading-zero  # mine' \
		'# a \\\nexport  SEGPANEL_STATUS="time \\\r\n --no-leading-zero" # mine\n'; do
		same "a file of defaults may be $(echo "$file" | tr -d '\134')" " 9:05" "$(configured "$file")"
	done
	same "it may have words in quotes, and a time zone" "15 T|10:05" \
		"$(configured "SEGPANEL_STATUS=\"'date=%d T'\"")|$(configured 'export TZ=CET-1\nSEGPANEL_STATUS=time')"
	same "what only systemd can read comes from the environment" "15-1" \
		"$(SEGPANEL_STATUS='date' configured 'SEGPANEL_STATUS="\n# pages\n#"')"
	same "a wrong name is pointed out" \
		'09:05/tmp/defaults:3: this line is ignored: the arguments go in SEGPANEL_STATUS="..."' \
		"$(configured 'SEGPANEL_STATUS=\\\ntime\nSEGPANEL_CLOCK=date')"

	echo 'SEGPANEL_CLOCK="--12-hour' >/tmp/defaults
	refuses 2 "/tmp/defaults:1: the closing quote is missing" clock --defaults /tmp/defaults
	echo 'SEGPANEL_CLOCK="--defaults /tmp/defaults"' >/tmp/defaults
	refuses 2 "--defaults cannot be given in its own file" clock --defaults /tmp/defaults
}

test_numbers
test_pipe
test_once
test_levels
test_pages
test_brightness
test_defaults

refuses 1 "bare has no indicator LEDs, digits or matrix" show --panel bare --level 5
refuses 2 "--level takes a number from 0 to 100, not 'loud'" show --level loud
refuses 2 "unexpected argument 'world': put a text with spaces in quotes" show hello world
refuses 2 "--brightness takes a level from 0 to 8 on front, not 9" clock front --brightness 9
refuses 2 "a countdown is written as 1m30s or 1h30m" status countdown=1:30
refuses 2 "a countdown takes a time such as 90s" status countdown=5s1m
refuses 2 "the page value has no setting 'scael'; known: scale label unit" status value=/a,scael=2
refuses 2 "scale takes a number such as 0.001, not '1/1000'" status value=/a,scale=1/1000
refuses 2 "label takes up to 15 bytes" status temp,label=0123456789abcdef
