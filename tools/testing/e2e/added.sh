# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Panels that are made through configfs.
# kernel: stock
# cmdline: fw_devlink=permissive suspend.pm_test_delay=0

# shellcheck source=tools/testing/e2e/guest.sh
. /guest.sh
# shellcheck source=tools/testing/e2e/adding.sh
. /adding.sh

SIMS=/sys/bus/platform/drivers/segpanel-sim
CLOCK="compatible=titanmec,tm1637 clk-gpios=clock:0 dio-gpios=clock:1 num-digits=4"
SOFT="compatible=hitenx,htc1650 reg=0x24 scl-gpios=soft:0 sda-gpios=soft:1 num-digits=4"
ON_TREE="compatible=titanmec,tm1638 clk-gpios=tree:0 dio-gpios=tree:1 num-digits=4"

# comes_up PANEL WORDS FILE=VALUE...: WORDS are more settings, with no spaces in them.
comes_up() {
	local panel="$1" words="$2"

	shift 2
	# shellcheck disable=SC2086 # a list
	add "$panel" $words "$@" || fail "$panel: comes up" "$(dmesg | tail -n 3)"
}

# All that a panel can leave behind.
traces() {
	echo $LEDS/* /sys/bus/platform/devices/segpanel* /sys/bus/i2c/devices/* \
		/sys/kernel/software_nodes/segpanel/* /sys/class/devlink/*segpanel*
	grep '|.*|' /sys/kernel/debug/gpio
}

# refused DESCRIPTION ERROR LOG COMMAND...
refused() {
	local description="$1" error="$2" log="$3"

	shift 3
	dmesg -c >/dev/null
	"$@" 2>/tmp/error
	load /tmp/error
	case "$value|$(dmesg)" in
	*"$error"*"$log"*) pass "refuses $description" ;;
	*) fail "refuses $description" "$value|$(dmesg)" ;;
	esac
}

# stays_down DESCRIPTION ERROR LOG WORDS FILE=VALUE...
stays_down() {
	local description="$1" error="$2" log="$3" words="$4"

	shift 4
	# shellcheck disable=SC2086 # a list
	refused "$description" "$error" "$log" add bad $words "$@"
	load $ADDED/bad/live
	[ "$value $(traces)" = "0 $before" ] || fail "$description: leaves nothing" "$(traces)"
	remove bad
}

# in_one_write FILE: standard input.
in_one_write() {
	dd bs=8192 iflag=fullblock of="$1"
}

adapter_number() {
	local adapter

	for adapter in /sys/bus/platform/devices/bus-wired/i2c-*; do
		echo "${adapter##*-}"
	done
}

test_digits() {
	comes_up clock "$CLOCK" "segment-order=0 1 2 3 4 5 6" default-message=12:34 \
		default-brightness=3 refresh-interval-ms=500 "leds/led@1,7/reg=1 7" \
		leds/led@1,7/function=colon
	lit clock "06 db 4f 66" "shows its text and its colon as soon as it is live"
	chip clock brightness 3 "at its brightness"
	holds "clock: reads as live" $ADDED/clock/live 1
	holds "clock: a file reads as it was written" $ADDED/clock/segment-order "0 1 2 3 4 5 6"
	load $ADDED/clock/dev_name
	check "clock: dev_name leads to its LEDs" test -d "/sys/bus/platform/devices/$value/leds/clock"
	same "clock: its device leads to its name" /sys/kernel/software_nodes/segpanel/clock \
		"$(readlink -f $LEDS/clock/device/software_node)"

	poke clock brownout 1
	eventually lit clock "06 db 4f 66" "is refreshed after a brown-out"
	poke clock clear 1

	refused "a change while live" "busy" "clock: no changes while it is live" \
		describe clock num-digits=2
	refused "a new icon while live" "busy" "no changes" mkdir $ADDED/clock/leds/late
	put clock message 8
	describe clock note="from a file" live=1
	holds "clock: takes a note while live" $ADDED/clock/note "from a file"
	lit clock 7f "a second 1 changes nothing"

	describe clock live=0
	chip clock brightness 0 "is dark once it is not live"
	comes_up clock "" num-digits= "digit-order=03 0x2" default-message=12
	lit clock "00 00 5b 06" "comes back as changed, with an empty line to unset"
	rmdir $ADDED/clock/leds/*
	holds "clock: goes down with one of its icons" $ADDED/clock/live 0
	remove clock
	same "clock: its removal leaves nothing" "$before" "$(traces)"
}

test_icons_and_keys() {
	comes_up board "compatible=titanmec,tm1638 clk-gpios=board:0 dio-gpios=board:1,pull-up
		stb-gpios=board:2,active-low digits/b/reg=1 digits/a/reg=0 leds/a/function=power
		leds/a/color=2 leds/a/default-state=on leds/c/label=own poll-interval=10" \
		"digits/b/segments=0 0 0 1 0 2 0 3 0 4 0 5 0 6" "digits/a/decimal-point=2 7" \
		"digits/a/segments=2 0 2 1 2 2 2 3 2 4 2 5 2 6" "leds/a/reg=0 8" "leds/b/reg=1 9" \
		"leds/c/reg=3 8" "linux,keymap=0x00010067 0x0207006c"
	shows board 1.2 "15b 00 86"
	same "board: its icons have a tree's names" "board::icon-1-9 board:green:power board:own" \
		"$(cd $LEDS && echo board:*)"
	put board::icon-1-9 brightness 1
	eventually lit board "15b 200 86" "an icon lights"

	watch_keys board
	hold board 2,7
	hold board ""
	events board "scan 23|down 108|scan 23|up 108" "reports a key"
}

test_matrices() {
	comes_up dots "compatible=tdsemic,htm1640 clk-gpios=dots:0 dio-gpios=dots:1 mirrored=0" \
		"matrix-size=16 8" default-message=23:59
	lit dots "79 49 4f 00 49 49 7f 00 14 4f 49 79 00 4f 49 7f" "shows text on a matrix"
	describe dots live=0
	comes_up dots "mirrored=1"
	lit dots "7f 49 4f 00 79 49 4f 14 00 7f 49 49 00 4f 49 79" "takes a flag"
	remove dots

	# Every LED of eight chips, from the last: more than fits in one write.
	describe row compatible=titanmec,tm1629a clk-gpios=row0:0 dio-gpios=row0:1 "matrix-size=64 16" \
		"stb-gpios=$(seq 0 7 | sed 's/.*/row&:2,active-low/' | xargs)"
	awk 'BEGIN { for (y = 15; y >= 0; y--) for (x = 63; x >= 0; x--) print x, y }' >/tmp/pixels
	dd if=/tmp/pixels of=$ADDED/row/matrix-pixels bs=1000 2>/dev/null
	check "row: a long list of pixels reads back" cmp /tmp/pixels $ADDED/row/matrix-pixels
	comes_up row ""
	echo '#.......#' >$LEDS/row/pixels
	lit row7 "00 00 00 00 00 00 00 8000" "has the first pixel of eight chips"
	lit row6 "00 00 00 00 00 00 00 8000" "has the ninth"
	remove row
}

test_i2c() {
	comes_up soft "$SOFT" linux,keymap=0x03060074
	shows soft 1234 "06 5b 4f 66"
	between soft min_period_ns 10000 200000 "has a bus of up to 100 kHz on two lines"
	describe soft live=0
	no_violations soft
	comes_up soft i2c-gpio,delay-us=200
	between soft min_period_ns 400000 600000 "or a slower one"
	load $ADDED/soft/dev_name
	comes_up lodger "compatible=tdsemic,htm1740 reg=0x42 num-digits=4 i2c-adapter=${value%-*}"
	shows lodger 7 07
	describe soft live=0
	holds "lodger: goes down with the panel whose bus it is on" $ADDED/lodger/live 0
	remove lodger
	comes_up soft i2c-gpio,delay-us=
	watch_keys soft
	hold soft 3,6
	hold soft ""
	events soft "scan 30|down 116|scan 30|up 116" "reports a key"

	comes_up wired "compatible=tdsemic,htm1740 reg=0x42 num-digits=4" "i2c-adapter=$(adapter_number)"
	shows wired 1234 "06 5b 4f 66"
	holds "wired: is a client of that adapter" $ADDED/wired/dev_name "$(adapter_number)-0042"
	refused "an address that is taken" busy "bad: address 0x42 of i2c-" \
		add bad compatible=tdsemic,htm1740 reg=0x42 "i2c-adapter=$(adapter_number)"
	remove bad
}

test_sharing() {
	comes_up left "$ON_TREE stb-gpios=left:2,active-low"
	comes_up right "compatible=titanmec,tm1637 clk-gpios=tree:0 dio-gpios=right:1 num-digits=4"
	shows tree 1 06
	shows left 2 5b
	shows right 3 4f
	lit tree 06 "shares its lines with two added panels"

	find_device tree
	unbind
	shows left 4 66
	shows right 5 6d
	bind
	shows tree 6 7d
	lit left 66 "a panel of the tree can come second"

	comes_up one "compatible=tdsemic,htm1640 clk-gpios=row0:0,open-drain dio-gpios=row1:4"
	check "two added panels share an open-drain line" \
		add two compatible=tdsemic,htm1640 clk-gpios=row0:0,open-drain dio-gpios=row2:4
	remove one
	remove two
}

test_suspend() {
	local panel

	if [ ! -e /sys/power/pm_test ]; then
		skip "suspend" "this kernel has no pm_test"
		return
	fi
	for panel in board soft wired left; do
		put $panel message 12
		no_violations $panel
	done
	echo devices >/sys/power/pm_test
	echo freeze >/sys/power/state || fail "the system suspends"
	check "board: was turned off for suspend" grep -qx 80 $SIM/board/log
	check "soft: was in standby" grep -qx '48 04' $SIM/soft/log
	check "wired: was shut down" grep -qx '84 12 00' $SIM/wired/log
	lit board "15b 200 06" "is restored after suspend"
	for panel in soft wired left; do
		lit $panel "06 5b" "is restored after suspend"
	done
}

# replug PANEL DRIVER DEVICE WORDS
replug() {
	echo "$3" >"$2/unbind"
	load "$ADDED/$1/live"
	same "$1: goes down when its controller is pulled out" "0 $LEDS/$1*" "$value $(echo "$LEDS/$1"*)"
	refused "$1 with no controller" "No such device" "$1: " describe "$1" live=1
	echo "$3" >"$2/bind"
	await_probes
	[ "$1" != wired ] || describe wired "i2c-adapter=$(adapter_number)"
	comes_up "$1" ""
	shows "$1" 12 "$4"
}

test_hotplug() {
	replug board $SIMS board "15b 00 06"
	replug soft $SIMS soft "06 5b"
	replug wired /sys/bus/platform/drivers/i2c-gpio bus-wired "06 5b"
	# Its STB alone is on that controller.
	replug left $SIMS left "06 5b"
	shows tree 7 07
}

test_bad_values() {
	local dir=$ADDED/bad value

	describe bad num-digits=4 clk-gpios=clock:0 mirrored=1
	for value in four -1 4294967296 0x 1,2 " "; do
		refused "the number '$value'" Invalid "bad: num-digits is no list of numbers" \
			describe bad "num-digits=$value"
	done
	for value in clock :0 clock: clock:x clock:65536 clock:0,low "$(seq 9 | sed s/^/a:/)"; do
		refused "the lines '${value%%[!a-z:,0-9]*}'" Invalid "bad: clk-gpios is no list of lines" \
			describe bad "clk-gpios=$value"
	done
	refused "the flag 2" Invalid "mirrored is no flag" describe bad mirrored=2
	refused "a word for live" Invalid "bad: live is no flag" describe bad live=maybe
	refused "an icon's bad value" Invalid "live: bad: leds/one: reg is no list" \
		describe bad leds/one/reg=x
	printf '5\0006' >/tmp/value
	refused "a NUL" Invalid "none of them NUL" in_one_write $dir/num-digits </tmp/value
	printf '%5000s' 5 >/tmp/value
	refused "a value that configfs would cut" "too large" "4094 bytes" \
		in_one_write $dir/num-digits </tmp/value
	same "a refused value changes nothing" "4 clock:0 1" \
		"$(cat $dir/num-digits $dir/clk-gpios $dir/mirrored | xargs)"
	printf '6\r\n' >$dir/num-digits
	holds "CR LF ends a value" $dir/num-digits 6
	remove bad
}

test_bad_panels() {
	stays_down "a panel with no compatible" Invalid "segpanel-live: bad: compatible is missing" "$CLOCK" compatible=
	stays_down "a panel with no bus" Invalid "not one bus" compatible=titanmec,tm1637
	stays_down "two buses" Invalid "not one bus" "$SOFT" i2c-adapter=0
	stays_down "an address on GPIO lines" Invalid "not one bus" "$CLOCK" reg=0x24
	stays_down "half an I2C bus" Invalid "not one bus" "$SOFT" sda-gpios=
	stays_down "two clocks for I2C" Invalid "scl-gpios has 2 lines" "$SOFT" "scl-gpios=soft:0 soft:2"
	stays_down "a bus with no end" Invalid "delay-us is out of range" "$SOFT" i2c-gpio,delay-us=501
	stays_down "a wide address" Invalid "reg is out of range" "$SOFT" reg=0x10024
	stays_down "an unknown controller" "No such device" 'no GPIO controller has the label "a b:0"' \
		"$CLOCK" 'dio-gpios=a\040b:0:1'
	stays_down "a label of two controllers" "not unique" "2 GPIO controllers" "$CLOCK" dio-gpios=twin:1
	stays_down "an offset past the last" Invalid "clock:5; allowed: offsets 0-4" "$CLOCK" \
		dio-gpios=clock:5
	stays_down "an unknown adapter" "No such device" "no adapter i2c-99" \
		"compatible=hitenx,htc1650 reg=0x24 i2c-adapter=99"

	stays_down "an unknown chip" "or address" "compatible names no chip" "$CLOCK" compatible=a,b
	stays_down "another driver's chip" "or address" "compatible names no chip" "$SOFT" compatible=dummy
	stays_down "a missing line" "or address" "cannot get dio-gpios" "$CLOCK" dio-gpios=
	stays_down "what the probe refuses" "or address" "segpanel/bad/leds/far: reg has grid 9" "$CLOCK" \
		"leds/far/reg=9 0"
	stays_down "a chip that does not answer" "or address" "no htm1740 answers" "$SOFT" \
		compatible=tdsemic,htm1740 reg=0x42 sda-gpios=soft:2
	stays_down "a list of pixels with a word in it" Invalid "matrix-pixels is no list" "$CLOCK" \
		"matrix-pixels=0 x"

	stays_down "the STB of a tree's panel" "or address" \
		"stb-gpios of segpanel/bad is also stb-gpios of /display-tree" \
		"$ON_TREE stb-gpios=tree:2,active-low"
	stays_down "its DIO with other flags" "or address" \
		"dio-gpios of segpanel/bad is also dio-gpios of /display-tree: their polarity" \
		"$ON_TREE stb-gpios=left:2,active-low" dio-gpios=tree:1,open-drain
	stays_down "its CLK inverted" "or address" "their polarity or open-drain flags differ" \
		"$CLOCK" clk-gpios=tree:0,active-low
	stays_down "its CLK for an I2C bus" "busy" "bad: scl-gpios has tree:0, which is in use by" \
		"$SOFT" scl-gpios=tree:0
	shows tree 8 7f
}

test_limits() {
	refused "a long name" "too long" "" mkdir "$ADDED/$(printf %49s x)"
	refused "a name with a line end" Invalid "" mkdir "$ADDED/a
b"
	# shellcheck disable=SC2046 # a list
	refused "a 33rd panel" "/33': No space" "" mkdir $(seq 33 | sed "s|^|$ADDED/|")
	# shellcheck disable=SC2046 # a list
	refused "a 257th icon" "/257': No space" "" mkdir $(seq 257 | sed "s|^|$ADDED/1/leds/|")
	refused "too many pixels" "too large" "" dd if=/dev/zero of=$ADDED/1/matrix-pixels bs=257k count=1
	rmdir $ADDED/1/leds/* $ADDED/*
}

test_modules() {
	# The kernel looks for modprobe there.
	ln -s bin /sbin
	rmmod segpanel_gpio segpanel_i2c
	[ ! -e /sys/module/i2c_gpio/refcnt ] || rmmod i2c_gpio
	comes_up clock "$CLOCK"
	comes_up soft "$SOFT"
	shows clock 1 06
	shows soft 2 5b
	rmmod segpanel_live 2>/dev/null
	holds "cannot be unloaded under a panel" $ADDED/clock/live 1
	remove clock
	remove soft
	check "can be unloaded with no panels" rmmod segpanel_live
	check "and leaves no node" test ! -e /sys/kernel/software_nodes/segpanel
}

start_adding
modprobe -a segpanel-i2c i2c-gpio evdev
before=$(traces)
test_digits
test_bad_values
test_bad_panels
test_limits
test_icons_and_keys
test_matrices
test_i2c
test_sharing
test_suspend
test_hotplug
for panel in board soft wired left right; do
	remove $panel
done
same "removing them all leaves nothing" "$before" "$(traces)"
test_modules
end_suite
