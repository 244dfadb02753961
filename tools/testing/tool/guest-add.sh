#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# In the guest, with the driver: add, remove and apply.
# shellcheck disable=SC2046,SC2086 # the lines are meant to be split

# shellcheck source=tools/testing/tool/guest.sh
. /guest.sh

LEDS=/sys/class/leds
SAVED=/etc/segpanel
CLOCK="clk=clock:0 dio=clock:1"
OTHER="clk=other:0 dio=other:1"

# said COMMAND...: its status, and all that it printed.
said() {
	output=$("$@" 2>&1)
	echo "$? $output" | sed 's/ of gpiochip[0-9]*//'
}

# shown PANEL TEXT [CHIP]
shown() {
	echo "$2" >"$LEDS/$1/message"
	sim "${3:-$1}" leds | cut -d' ' -f1-4
}

# All that a command could leave behind.
state() {
	echo $LEDS/* /sys/kernel/config/segpanel/* /sys/bus/i2c/devices/*
	grep ' \(in\|out\) ' /sys/kernel/debug/gpio | cut -d'|' -f1
	grep -r '' $SAVED 2>/dev/null
}

# refused DESCRIPTION STATUS TEXT ARGUMENT...: in one line, and with nothing changed.
refused() {
	before=$(state)
	output=$(shift 3 && said segpanel "$@")
	case $output in
	*"
"*) fail "refused: $1" "$output" ;;
	"$2 "*$3*) same "refused: $1" "$before" "$(state)" ;;
	*) fail "refused: $1" "$output" ;;
	esac
}

device_of() {
	basename "$(dirname "$(echo /sys/devices/platform/"$1"/gpiochip*/dev)")"
}

# It changes whenever the panel is made anew.
identity() {
	stat -c %i "$LEDS/$1/"
}

test_first_panel() {
	same "apply with nothing saved does nothing, and loads nothing" "0 " \
		"$(said segpanel apply; lsmod | grep segpanel_live)"
	same "add loads the modules, and makes and saves the panel" \
		"0 Added $LEDS/display, and saved it as $SAVED/display.conf. 06 db 4f 66" \
		"$(said segpanel add TM1637-Colon clk="$(device_of clock):0" DIN=clock-dio
		) $(shown display 12:34 clock)"
	same "its file has no controller's number" \
		"panel = tm1637-colon|clk = clock:0|dio = clock-dio" \
		"$(grep -v '^#' $SAVED/display.conf | paste -sd'|')"
	same "list shows it like any other" "display
  chip    tm1637
  bus     GPIO, clk 0, dio 1
  digits  4, of 7 segments
  mode    6x8
  light   brightness 8 of 8
  icons   display::colon
  input   none
  added   from $SAVED/display.conf" "$(segpanel list | sed -n '/^display/,/^$/p')"
	same "so does check" "  leds    right|  order   1234: right|  icon    display::colon: right" \
		"$(yes | segpanel check display | grep '^  \(leds\|order\|icon\) ' | paste -sd'|')"

	echo 42 >/tmp/news
	segpanel status --panel display file=/tmp/news &
	await_asleep $!
	same "so does status" "66 5b" "$(sim clock leds | grep -o '66 5b')"
	kill $!
	wait $!
}

test_refusals() {
	refused "a label that is added" 1 "added as display already" add tm1637 $OTHER
	refused "a label of the tree" 1 "device tree is called tree" add tm1637 $OTHER label=tree
	refused "a label that is a path" 2 "label takes" add tm1637 $OTHER label=../x
	refused "a missing line" 2 "needs clk and dio" add tm1637 clk=other:0 label=x
	refused "a number among several controllers" 1 "CONTROLLER:0, with one of: *(other)" \
		add tm1637 clk=0 dio=1 label=x
	refused "an unknown controller" 1 "called 'gone'" add tm1637 clk=gone:0 dio=other:1 label=x
	refused "a line beyond the last" 1 "has no line 9" add tm1637 clk=other:9 dio=other:1 label=x
	refused "one line twice" 1 "same line as clk" add tm1637 clk=other:0 dio=other-clk label=x
	refused "a line of an I2C bus" 1 "is held by 's" add tm1637 clk=wired:0 dio=other:1 label=x
	refused "the STB of the tree's panel" 1 "intruder*tree" \
		add tm1628 clk=tree:0 dio=tree:1 stb=tree:2 label=intruder
	refused "a software bus on its CLK" 1 "of the panel tree, which x cannot share" \
		add tm1650 scl=tree:0 sda=soft:1 label=x
	refused "an unknown adapter" 1 "no I2C bus 99" add htm1740 i2c=99 label=x
	refused "a chip that does not answer" 1 "the kernel refuses x: *0x42" \
		add htm1740 scl=soft:0 sda=soft:1 label=x
	refused "a message that no file can hold" 2 "message cannot be saved" \
		add tm1637 $OTHER label=x "message=$(printf 'a\nb')"
	refused "removing a panel of the tree" 1 "node /display-tree of the device tree" remove tree
	refused "removing what is not there" 1 "no added panel is called 'x'" remove x
	refused "removing a path" 2 "a label takes" remove ../segpanel/display

	echo 'nobody:x:9:9::/:/bin/sh' >/etc/passwd
	same "without root, add says so" "1 segpanel: only root can add and remove panels: run this with sudo" \
		"$(said su nobody -c "segpanel add tm1637 $OTHER label=x")"
}

look() {
	echo "$(sim clock leds) $(sim clock brightness)"
}

test_replacing() {
	echo 3 >$LEDS/display/brightness
	echo right >$LEDS/display/align
	echo 1:23 >$LEDS/display/message
	refused "a replacement that the kernel refuses" 1 "display*tree" \
		add --replace tm1628 clk=tree:0 dio=tree:1 stb=tree:2
	soon "the old panel is back with its text, and as bright" "00 86 5b 4f 00 00 3" look

	segpanel add --replace "dtoverlay=segpanel-tm1637,clk=clock:0,dio=clock:1,digits=2" \
		digits=4 digit_order=3210 >/dev/null
	same "--replace takes the old panel's lines, and later parameters win" "66 4f 5b 06 1" \
		"$(shown display 1234 clock) $(grep -c 'digit_order = 3210' $SAVED/display.conf)"

	mv $SAVED /tmp/saved
	mkdir $SAVED
	mount -t tmpfs -o size=8k none $SAVED
	cp /tmp/saved/* $SAVED
	head -c 4096 /dev/zero >$SAVED/full
	refused "a full disk" 1 "x.conf: No space left" add tm1637 $OTHER label=x
	refused "a full disk under a replacement" 1 "No space left" add --replace tm1637 $CLOCK
	same "that leaves the old panel too" "66 4f 5b 06" "$(sim clock leds | cut -d' ' -f1-4)"
	mount -o remount,ro $SAVED
	refused "removing a panel whose file must stay" 1 "Read-only" remove display
	umount $SAVED
	cp /tmp/saved/* $SAVED

	same "remove takes the panel and its file, and leaves the chip dark" "0  0 $SAVED/* $LEDS/tree" \
		"$(said segpanel remove display) $(sim clock brightness) $(echo $SAVED/* $LEDS/*)"
}

test_buses_and_sharing() {
	segpanel add htm1740 "i2c=$(bus_of wired | cut -c5-)" columns=4 label=wired >/dev/null
	same "an I2C chip goes on an adapter, which is saved by its device" "4x8 i2c = bus-wired" \
		"$(cat $LEDS/wired/size) $(grep i2c $SAVED/wired.conf)"
	segpanel add --temporary tm1650 clk=soft:0 dio=soft:1 label=soft icon=0:7:power >/dev/null
	echo 1 >$LEDS/soft::power/brightness
	soon "or on any two lines, with an icon" "86 5b 4f 66" shown soft 1234
	same "--temporary saves nothing" "$SAVED/wired.conf" "$(echo $SAVED/*)"

	segpanel add --temporary tm1628 clk=tree:0 dio=tree:1 stb=beside:2 mode=6x11 label=beside \
		>/dev/null
	same "a panel shares lines with the tree's, in its own mode" "06 5b 4f 66 7f 00 00 00 6x11" \
		"$(shown beside 1234) $(shown tree 8) $(sim beside mode)"
	same "list knows that from both sides" "with tree|with beside" \
		"$(segpanel list | sed -n 's/^  shares  clk and dio //p' | paste -sd'|')"
	segpanel remove beside
	segpanel remove wired
}

test_apply() {
	printf '\357\273\277# Kitchen\r\nPanel = tm1637\r\nclk = "clock:0"\r\ndio=clock:1' >$SAVED/one.conf
	printf 'panel = tm1637\nlabel = two\nclk = other:0\ndio = other:1\n' >$SAVED/second.conf
	printf 'panel = tm1637\n\ndigits = four\n' >$SAVED/bad.conf
	head -c 65537 /dev/zero | tr '\0' '#' >$SAVED/huge.conf
	mkfifo $SAVED/pipe.conf
	soft=$(identity soft)
	same "apply names each bad file, and brings up the others" \
		"1 $SAVED/bad.conf:3: digits takes a number, not 'four'
$SAVED/huge.conf: cannot be read: it is larger than 64 KiB
$SAVED/pipe.conf: cannot be read: it is not a regular file 06 00 00 00 5b 00 00 00" \
		"$(said segpanel apply) $(shown one 1 clock) $(shown two 2 other)"
	same "list names a saved panel that is not up" \
		"bad: not bound|  why     $SAVED/bad.conf:3: digits takes a number, not 'four'" \
		"$(segpanel list 2>/dev/null | grep -A1 ^bad | paste -sd'|')"
	rm $SAVED/huge.conf $SAVED/pipe.conf
	segpanel remove bad

	one=$(identity one)
	echo '# only a comment' >>$SAVED/second.conf
	echo flip >>$SAVED/second.conf
	same "it replaces a changed panel, and leaves unchanged and temporary ones alone" \
		"0  180 $one $soft" \
		"$(said segpanel apply) $(cat $LEDS/two/rotation) $(identity one) $(identity soft)"

	sed -i s/clock:/other:/ $SAVED/one.conf
	sed -i s/other:/clock:/ $SAVED/second.conf
	same "two panels can swap their lines" "0  07 00 00 00" \
		"$(said segpanel apply) $(shown one 7 other)"

	sed -i s/other:1/wired:1/ $SAVED/one.conf
	echo nonsense >>$SAVED/second.conf
	cp $SAVED/one.conf $SAVED/twin.conf
	printf '\nlabel = one\n' >>$SAVED/twin.conf
	same "a panel whose file has gone wrong stays as it was" \
		"1 $SAVED/second.conf:7: unknown parameter 'nonsense'
$SAVED/twin.conf:5: $SAVED/one.conf has the label one already
$SAVED/one.conf:4: dio (line 1) is held by 'sda' 07 180" \
		"$(said segpanel apply) $(sim other leds | cut -c1-2) $(cat $LEDS/two/rotation)"

	segpanel remove two
	rm $SAVED/*.conf
	same "a panel goes with its file" "0  $LEDS/soft $LEDS/soft::power $LEDS/tree" \
		"$(said segpanel apply) $(echo $LEDS/*)"

	printf '# Mine\npanel = tm1637\nclk = clock:0\ndio = clock:1\n' >$SAVED/mine.conf
	segpanel add $SAVED/mine.conf >/dev/null
	same "add leaves a file in its place as it is" "# Mine 06 00 00 00" \
		"$(head -1 $SAVED/mine.conf) $(shown mine 1 clock)"
}

test_controllers_coming_back() {
	driver=$(realpath /sys/devices/platform/clock/driver)
	for name in clock soft; do
		echo $name >"$driver/unbind"
	done
	same "list says which panels have lost their controllers" "mine: not bound|soft: not bound" \
		"$(segpanel list 2>/dev/null | grep 'not bound' | paste -sd'|')"
	for name in soft clock; do
		echo $name >"$driver/bind"
	done
	same "apply brings both back, though the controllers have swapped their numbers" \
		"0  06 00 00 00 5b 00 00 00" \
		"$(said segpanel apply) $(shown mine 1 clock) $(shown soft 2)"
	segpanel remove mine
	segpanel remove soft
}

test_commands_at_once() {
	for n in 1 2 3 4; do
		segpanel add tm1637 $CLOCK digits=$n >/dev/null 2>&1 && echo $n &
	done >/tmp/winners
	wait
	same "of four commands at once, one adds the panel and its file" \
		"$(cat $LEDS/display/num_chars) digits = $(cat /tmp/winners)" \
		"$(cat /tmp/winners) $(grep -h digits $SAVED/*)"
	segpanel remove display

	# The first command gets as far as loading the module, and stays there until the gate opens.
	rmmod segpanel-live
	mkdir /tmp/slow
	mkfifo /tmp/gate
	printf '#!/bin/sh\ncat /tmp/gate\nexec /bin/modprobe "$@"\n' >/tmp/slow/modprobe
	chmod +x /tmp/slow/modprobe
	PATH=/tmp/slow:$PATH segpanel add tm1637 $CLOCK >/dev/null &
	await grep -q FLOCK /proc/locks
	segpanel remove display &
	await grep -q -- '->' /proc/locks
	: >/tmp/gate
	wait $!
	same "a command waits for the one before it" "0 $SAVED/*" "$? $(echo $SAVED/*)"
}

# map_and_add SIM CHIP TRAITS SEED OPTION...: the panel is right at once, and again from its file.
map_and_add() {
	panel="$1 $2 $3 $4" name=$1 chip=$2
	shift 4
	check "map ends by adding the panel $name" \
		env ADD=y operator $panel segpanel map --chip "$chip" --label "$name" --force "$@"
	check "$name: text, icons and keys are right" operator $panel

	mv "$SAVED/$name.conf" /tmp
	segpanel apply
	segpanel add --temporary "/tmp/$name.conf" >/dev/null
	check "$name: so they are from its file" operator $panel
	segpanel remove "$name"
}

test_map() {
	cd /tmp || return
	map_and_add scattered htm1668 four,scattered,points,icons,keys 4 $(wires scattered three-wire)
	map_and_add shuffled tm1630 matrix,shuffled,keys 30 $(wires shuffled three-wire) -o file.conf
	same "map writes a panel file if asked to" "chip = tm1630|label = shuffled" \
		"$(grep '^chip\|^label' file.conf | paste -sd'|')"

	rm -f panel.dts
	mount -t tmpfs none /sys/firmware/devicetree/base
	map_and_add split tm1637 four,colon 32 --gpiochip other --clk 0 --gpiochip split --dio 1
	same "with no device tree, map writes no overlay" "" "$(ls panel.dts 2>/dev/null)"
	umount /sys/firmware/devicetree/base

	same "probe takes each line's controller with the line" "The tm1637 answers." \
		"$(segpanel probe --chip tm1637 --clk other:0 --dio "$(device_of split):1" --step 1 \
			--wait 0 | head -1)"
}

test_openvfd() {
	printf '%s\n' vfd_gpio_clk=0,0,0 vfd_gpio_dat=0,1,0 vfd_gpio_stb=0,2,0 vfd_chars=4,3,2,1,0 \
		vfd_dot_bits=1,0,2,3,4,6,5 vfd_display_type=1,0,0,0 >/tmp/vfd.conf
	same "add prints the lines of a vfd.conf by name" "stb is periphs-banks-stb, line 2 of periphs-banks" \
		"$(segpanel add /tmp/vfd.conf label=box | grep ^stb)"
	echo 1 >$LEDS/box::wlan/brightness
	shown box 12:34 periphs-banks >/dev/null
	same "the box has its digits, colon and icons" "74 79 5b 30 30" \
		"$(sim periphs-banks leds | cut -d' ' -f1-5)"
	same "and is saved as a panel file that makes the same" "0 " "$(said segpanel apply)"
	sed -i s/1,0,0,0/0,0,1,0/ /tmp/vfd.conf
	segpanel add /tmp/vfd.conf label=box --replace >/dev/null
	shown box "   1" periphs-banks >/dev/null
	same "with common anodes, its last digit is on SEG8 and SEG1" "00 81 81 00 00 00 00" \
		"$(sim periphs-banks leds)"
	segpanel remove box >/dev/null
}

mkdir /etc
# The input devices that appear later need it, and there is no udev.
modprobe evdev
test_first_panel
test_refusals
test_replacing
test_buses_and_sharing
test_apply
test_controllers_coming_back
test_commands_at_once
test_map
test_openvfd
same "no folder and no line is left but the tree's" "/sys/kernel/config/segpanel/* 5" \
	"$(echo /sys/kernel/config/segpanel/*) $(grep -c ' \(in\|out\) ' /sys/kernel/debug/gpio)"
same "the kernel has not warned" "" "$(dmesg | grep -A20 'WARNING:\|BUG:')"
finish
