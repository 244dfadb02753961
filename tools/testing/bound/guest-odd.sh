# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# status and clock with odd files, narrow panels, and a clock that is set.

# shellcheck source=tools/testing/bound/guest.sh
. /guest.sh

# saved BYTES: what a file= page then shows.
saved() {
	printf '%b' "$1" >/tmp/odd/text
	after 0.1 dotted
}

test_files() {
	mkdir /tmp/odd
	: >/tmp/odd/text
	start status file=/tmp/odd/text --panel dotted
	same "a file may be UTF-16, or have several lines" "5°C|a b" \
		"$(saved '\0377\03765\0\0260\0C\0\r\0\n\0')|$(saved 'a\r\n\r\nb\r\n')$(warnings)"
	same "Latin-1 is shown, and UTF-16 with no mark is skipped, each with a warning" "café||2" \
		"$(saved 'caf\0351')|$(saved 'H\0I\0')|$(warnings | wc -l)"

	seq 2000 >/tmp/odd/text
	same "a file that is too long is cut to what the driver takes" "1 2 3 1025 3" \
		"$(after 0.1 dotted | cut -c1-5) $(wc -c <$LEDS/dotted/message) $(warnings | wc -l)"
	same "control characters are not taken for another program's text" "3 NEXT" \
		"$(saved '\01\t\033' | tr -d '\n' | wc -c) $(saved NEXT)"

	rm -r /tmp/odd
	gone=$(after 1 dotted)
	mkdir /tmp/odd
	echo BACK >/tmp/odd/text
	same "a file's folder may go and come back" "|BACK" "$gone|$(after 3.1 dotted)"

	echo ONE >/tmp/one
	ln -sf /tmp/one /tmp/odd/text
	first=$(after 0.1 dotted)
	echo TWO >/tmp/two
	mv /tmp/two /tmp/one
	same "a link is followed, also when its target is replaced" "ONE TWO" "$first $(after 0.1 dotted)"
	stop

	set_time 12:34:00
	same "a folder and a device are skipped" "15.01.30 2" \
		"$(first_page dotted file=/tmp file=/dev/zero date) $(grep -c 'not a regular' /tmp/errors)"
}

test_formats() {
	set_time 12:34:00
	start status date=%H.%M.%S --panel dotted
	same "a date's format may have seconds" "12.34.00|12.34.01" "$(watch_text dotted 0 1)"
	stop

	set_time 12:34:00
	start status date=%A-%S --panel dotted
	same "but they do not keep starting a scroll again" "Tuesday-00  |0" \
		"$(after 0 dotted)|$(wakeups_in 30)"
	stop

	start status date=%d%n:1 date=%Y%n:1 --panel dotted
	same "a format may end in a line break" "15|2030" "$(watch_text dotted 0 1.5)"
	stop
}

test_narrow_panels() {
	same "three digits drop from a temperature what they must" "-10|-13|105|0.0°|" \
		"$(for reading in -9500 -12600 104900 -0.04; do
			echo "$reading" >/tmp/cold
			first_page narrow temp=/tmp/cold
		done | tr '\n' '|')"
	refuses 1 "narrow has 3 digits, and the time needs 4" clock narrow

	set_time 12:34:00
	echo -5000 >/tmp/cold
	start status time:0.5 temp=/tmp/cold --panel square
	round=$(($(cat $LEDS/square/scroll_steps) * 60))
	same "on eight columns, the time scrolls round once and a temperature stands" "12:34|-5 0" \
		"$(usleep $(((round - 300) * 1000)); watch_text square 0 0.3) $(after 0 square scroll_steps)"
	stop
}

test_clock_steps() {
	set_time 12:34:00
	echo TEXT >/tmp/text
	start status time:10 file=/tmp/text:10 --no-blink --no-icons --panel front
	sleep 3
	date -u -s '1970-01-02 03:04:00' >/dev/null
	same "a step back shows at once, and does not lengthen the turn" "03:04|03:04|TEXT" \
		"$(watch_text front 0.1 6.4 0.6)"
	date -u -s '2040-01-01 05:06:00' >/dev/null
	same "a step forward does not shorten one" "TEXT|05:06" "$(watch_text front 9 1.5)"
	echo PLAY >$LEDS/front/message
	set_time 01:00:00
	same "nor does a step change a hold" "PLAY|01:00" "$(watch_text front 4.8 0.4)"
	stop

	set_time 16:29:58
	TZ=IST-5:30 start clock front --no-blink --dim 22:00-07:00=1
	same "the time and the night are those of TZ" "21:59 5 22:00 1" \
		"$(after 0 front) $(after 0 front brightness) $(after 2 front) $(after 0 front brightness)"
	stop

	date -u -s '2030-03-31 00:59:58' >/dev/null
	TZ=CET-1CEST,M3.5.0,M10.5.0/3 start clock front --no-blink --dim 22:00-02:30=1
	same "summer time begins, and ends a night whose last minute it skips" "01:59 1 03:00 5" \
		"$(after 0 front) $(after 0 front brightness) $(after 2 front) $(after 0 front brightness)"
	stop
}

test_settings() {
	set_time 12:34:00
	echo right >$LEDS/dotted/align
	start clock dotted
	same "the time stays in the middle, whatever the alignment" "00 06 db 4f 66 00" \
		"$(cut -d' ' -f1-6 $SIM/dotted/leds)"
	stop
	echo left >$LEDS/dotted/align

	echo 180 >$LEDS/front/rotation
	start clock front
	same "clock works upside down" "74 f9 5b 30" "$(cut -d' ' -f1-4 $SIM/front/leds)"
	stop
	echo 0 >$LEDS/front/rotation

	start clock matrix --no-blink
	echo 'Hello, world' >$LEDS/matrix/message
	echo 200 >$LEDS/matrix/scroll_step_ms
	round=$(($(cat $LEDS/matrix/scroll_steps) * 200))
	same "a matrix holds a text for its round, at a speed that is set after it" \
		"Hello, world|12:34" "$(usleep $(((round - 200) * 1000)); watch_text matrix 0 0.4)"
	stop
	echo 60 >$LEDS/matrix/scroll_step_ms
}

test_files
test_formats
test_narrow_panels
test_clock_steps
test_settings

for page in time: time:-1 time:1e3 time:0.01 time:86401 time:1,5 load:.; do
	refuses 2 "a page lasts from 0.1 to 86400 seconds, not '${page#*:}'" status "$page"
done
refuses 2 "unknown page 'front'" status front
refuses 2 "unknown page ''" status ''
refuses 2 "unknown page 'time:1:2'" status time:1:2
refuses 2 "--dim can be given only once" status --dim 1-2=1 --dim 3-4=1
refuses 2 "as in 22:00-07:00=1, not '10pm-7am=1'" status --dim 10pm-7am=1
refuses 2 "as in 22:00-07:00=1, not '22:00-07:00=10%'" status --dim 22:00-07:00=10%
