#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# What each parameter of the Raspberry Pi overlays does to the device tree, in any order.
# Usage: test-parameters.sh [DTB...]    Every line is also tried on those trees.

set -eu
# shellcheck source=tools/testing/boards/changes.sh
. "$(dirname "$0")/changes.sh"

GPIO=gpio@7e200000
I2C1=/soc/i2c@7e804000
SPI0=/soc/spi@7e204000
TRIED=()

# orders PARAMETER...: sets ORDERS. Between them, these two have each pair both ways round.
orders() {
	local parameter forwards='' backwards=''

	for parameter; do
		forwards+=,$parameter backwards=,$parameter$backwards
	done
	ORDERS=("$forwards")
	[ $# -lt 2 ] || ORDERS+=("$backwards")
}

# both_ways LINE: applies it.
both_ways() {
	local words first

	IFS=, read -ra words <<<"$1"
	orders "${words[@]:1}"
	pi "${words[0]}${ORDERS[0]}"
	[ ${#ORDERS[@]} = 2 ] || return 0
	first=$CHANGES
	pi "${words[0]}${ORDERS[1]}"
	same "$1 means the same backwards" "$first" "$CHANGES"
}

# together LINE...
together() {
	TRIED+=("$*")
	pi "$@"
}

# line LINE WANT...: see "has".
line() {
	TRIED+=("$1")
	both_ways "$1"
	has "$1" "${@:2}"
}

# refused LINE WORDS
refused() {
	local words order

	IFS=, read -ra words <<<"$1"
	orders "${words[@]:1}"
	for order in "${ORDERS[@]}"; do
		pi "${words[0]}$order"
		same "${words[0]}$order is refused" "$2" "$([[ $CHANGES != refused*"$2"* ]] || echo "$2")"
	done
}

# colon LINE GRID SEGMENT
colon() {
	line "$1" "led-colon:reg=$2 $3" led-colon:status=okay
}

test_settings() {
	line htm1668 :num-digits=4 led-colon:status=disabled '!keymap' '!anode' '!clock-frequency'
	line htm1668,label=oven,brightness=0,max_brightness=5,message=boot,refresh=0,retain \
		:label=oven :default-brightness=0 :max-brightness=5 :default-message=boot \
		:refresh-interval-ms=0 :retain-state-shutdown=
	line tm1651-battery,label=charge,brightness=2,speed=1000 :label=charge \
		:default-brightness=2 :clock-frequency=1000
	line htm1668,mode=7x10 :default-mode=7x10
	line tm1637-colon,flip,align=right :rotation=180 :default-align=right
	line tm1637,flip=off '!rotation'
	# What segpanel list warns of.
	line tm1637,flip=OFF,clk=023,message=\"HI\" :rotation=180 "clk-gpios=$GPIO 19 0" 'message="HI"'
	line tm1640-16x8,rotate=90,mirror,message=Hi :rotation=90 :mirrored= :default-message=Hi
	line tm1640-8x8,rotate=90,flip :rotation=270
	refused tm1640-8x8,rotate=45 "'45' is not in the table"
	refused tm1640-8x8,digits=4 "unknown parameter digits"
}

test_digits() {
	line tm1638,digits=8 :num-digits=8
	line tm1637-colon,digits=4 :num-digits=4 'led@1,7:reg=1 7'
	line tm1640,digits=16 :num-digits=16
	line tm1637,digit_order=210543,segment_order=57234610 :digit-order-hex=210543 \
		:segment-order-hex=57234610 '!num-digits'
	line tm1637,digit_order=210543,digits=5 :digit-order-hex=210543 :num-digits=5
	line htm1640,anode :common-anode=
	line tm1638-qyf,anode=off '!common-anode'
	line htm1740,columns=16 ':matrix-size=16 8' '!num-digits'
	line htm1668,rows=10,columns=7,mirror ':matrix-size=7 10' :mirrored= '!num-digits'
	refused tm1637,anode "unknown parameter anode"
}

test_colon() {
	colon htm1668,colon 1 7
	colon htm1668,colon,digits=2 0 7
	colon htm1640,colon,digits=16 7 7
	colon htm1640,colon,anode,digits=6 7 2
	colon htm1668,colon,colon_grid=4,colon_seg=7,digits=4 4 7
	colon htm1668,colon_grid=4 4 7
	colon htm1668,colon_grid=4,digits=6 4 7
	colon htm1668,colon_seg=9,digits=6 2 9
	colon htm1640,anode,colon_grid=9,digits=6 9 2
	colon htm1640,anode,colon_seg=5,digits=6 7 5
	colon htm1668,anode,colon_grid=4,colon_seg=9,digits=6 4 9
	colon htm1740,scl=4,anode,colon 7 1
	line htm1668,colon=off,colon_grid=4 led-colon:status=disabled

	# The driver finds the point.
	colon tm1637,colon,digit_order=3210 255 255
	colon tm1637,colon_grid=3,segment_order=76543210 3 255
	colon htm1640,colon,anode,dio2=5 255 255
	colon tm1637-6digit,colon 255 255
	colon tm1638-qyf,colon_seg=2,anode 255 2
	line tm1637,colon_after=1 'led-colon:reg=255 255' :after-digit=1 led-colon:status=okay

	line tm1637-colon,digit_order=3210,colon_grid=2 'led@1,7:reg=2 7'
	line tm1637-colon,colon=off led@1,7:status=disabled
}

test_keys() {
	local name rows columns

	while read -r name rows columns; do
		all_keys "$rows" "$columns"
		line "$name,keys" "keymap=$KEYMAP"
	done <<-EOF
		htm1668 2 10
		pt6961 3 10
		tm1618 1 5
		tm1630 1 7
		tm1639 2 4
		tm1637 2 8
		htc1650 4 7
	EOF
	line htc1650,sda=5,keys,poll=50,autorepeat "@5/display@24:linux,keymap=$KEYMAP" \
		:poll-interval=50 :autorepeat=
	line htm1668,keys=off '!keymap'
	refused htm1640,keys "unknown parameter keys"

	led_and_key_keys 1
	line tm1638,keys "keymap=$KEYMAP" '!autorepeat'
	line tm1638,autorepeat "keymap=$KEYMAP" :autorepeat=
	line tm1638,keys=off,stb2=5 '!keymap'
}

test_several_chips() {
	local much=keys,colon,digit_order=3210,segment_order=76543210,label=a-long-label

	much+=,message=hello,flip,align=right,poll=5
	line htm1668,stb2=5 ":stb-gpios=$GPIO 25 1 $GPIO 5 1" 'l-pins@19:brcm,pins=25 5' '!keymap'
	all_keys 8 10
	line htm1668,keys,stb=4,stb2=5,stb3=6,stb4=7 "keymap=$KEYMAP" \
		":stb-gpios=$GPIO 4 1 $GPIO 5 1 $GPIO 6 1 $GPIO 7 1" 'l-pins@4:brcm,pins=4 5 6 7'
	led_and_key_keys 3
	line tm1638,stb2=5,stb3=6 "keymap=$KEYMAP" 'led@8,8:reg=8 8' \
		led@17,8:function-enumerator=24 '!led@18,8'
	line tm1638,keys,stb2=5,stb3=6 "keymap=$KEYMAP"
	# The largest overlay, which dtoverlay can grow this far only because it is padded.
	line "tm1638-lkm,stb2=5,stb3=6,stb4=7,$much" led@1f,9:function-enumerator=32
	line tm1640-16x8,dio2=5,dio3=6,dio4=7 ':matrix-size=64 8' \
		":dio-gpios=$GPIO 24 0 $GPIO 5 0 $GPIO 6 0 $GPIO 7 0" 'l-pins@18:brcm,pins=24 5 6 7'
	line tm1637-colon,dio2=5 'led@7,7:reg=7 7' led@7,7:after-digit=6 led@1,7:after-digit=2
	line tm1651-battery,dio2=5 'led@4,6:reg=4 6' led@4,6:function-enumerator=14
}

test_pins() {
	line htm1668,clk=5,dio=6,stb=13,speed=100000 "/display@d:clk-gpios=$GPIO 5 0" \
		":dio-gpios=$GPIO 6 0" ":stb-gpios=$GPIO 13 1" :clock-frequency=100000 \
		'shared-pins@d:brcm,pins=5 6' shared-pins@d:brcm,pull=2 '!shared-pins@d:brcm,function' \
		l-pins@d:brcm,{pins=13,pull=2,function=0} '!spi-max'
	line tm1637,clk=5,dio=6 shared-pins@6:brcm,pins=5 '!shared-pins@6:brcm,function' \
		l-pins@6:brcm,{pins=6,pull=2,function=0}

	together tm1638,stb=25,label=left tm1638,stb=26,label=right tm1637,dio=5 tm1637,dio=6
	has "panels on one CLK stay apart" /display@19:label=left /display@1a:label=right \
		/display@{5,6}:"clk-gpios=$GPIO 23 0" \
		'/display@19:pinctrl-0=segpanel-shared-pins@19 segpanel-pins@19' \
		'/display@1a:pinctrl-0=segpanel-shared-pins@1a segpanel-pins@1a'
	together htc1650,scl=12,sda=13 htc1650,scl=20,sda=21
	has "so do software buses" 'i2c-pins@d:brcm,pins=12 13' 'i2c-pins@15:brcm,pins=20 21' \
		/segpanel-i2c@{d,15}/display@24:reg=36
}

# means_the_same LINE OTHER...
means_the_same() {
	local other expected

	pi "$1"
	expected=${CHANGES/#refused*/no error}
	for other in "${@:2}"; do
		TRIED+=("$other")
		pi "$other"
		same "$other means $1" "$expected" "$CHANGES"
	done
}

test_other_names() {
	means_the_same tm1640,clk=5,dio=6 tm1640,scl=5,{din,dat,sda}=6
	means_the_same tm1638,clk=5,dio=6,stb=7 tm1638,scl=5,{din,dat,sda}=6,stb=7
	means_the_same tm1650,scl=5,sda=6 tm1650,clk=5,{dio,din,dat}=6
	refused tm1650,i2c3,clk=5 give-either-a-bus-or-GPIO-numbers
}

test_i2c() {
	line htm1740,speed=400000 "$I2C1:clock-frequency=400000"
	line tm1650,i2c1,speed=50000 "$I2C1:clock-frequency=50000" "$I2C1/display@24:reg=36"
	line htc1650,speed=10000,sda=5,scl=6 /segpanel-i2c@5:{compatible=i2c-gpio,i2c-gpio\,delay-us=50} \
		":sda-gpios=$GPIO 5 6" ":scl-gpios=$GPIO 6 6" 'pins@5:brcm,pins=6 5' "!$I2C1"
	line tm1650,i2c0 /soc/i2c0mux/i2c@0/display@24:reg=36 /soc/{i2c0mux,i2c@7e205000}:status=okay \
		"!$I2C1"
	line tm1650,i2c3 /soc/i2c@7e205600{/display@24:reg=36,:status=okay,:clock-frequency=100000} \
		"!$I2C1"
	line tm1650,i2c4,speed=10000 /soc/i2c@7e205800{/display@24:reg=36,:clock-frequency=10000}
	line htm1740,i2c5 /soc/i2c@7e205a00/display@42:reg=66
	line htm1740,i2c6 /soc/i2c@7e205c00/display@42:reg=66
	refused tm1650,i2c2 "i2c2: FDT_ERR_BADPATH"
	refused tm1650,speed=400000 "'400000' is not in the table"
	refused tm1650,i2c3,sda=5 give-either-a-bus-or-GPIO-numbers
	refused tm1650,i2c3=off only-on
	refused tm1650,i2c0,speed=10000 i2c0_baudrate
}

test_spi() {
	line htm1668,spi0,speed=250000,digits=6 "$SPI0:status=okay" "$SPI0/spidev@0:status=disabled" \
		"$SPI0/display@0:"{reg=0,spi-max-frequency=250000,num-digits=6} '!-gpios' \
		'!clock-frequency' '!brcm,function' '!spidev@1' 'shared-pins@8:brcm,pins=11 9'
	together tm1638,spi0,label=left tm1638,spi0-1,label=right
	has "each chip select takes a panel" "$SPI0/display@"{0:label=left,1:label=right,1:reg=1} \
		"$SPI0/spidev@"{0,1}:status=disabled
	refused tm1638,spi0,stb2=5 give-either-a-bus-or-GPIO-numbers
	refused tm1638,spi0=0 only-on
	refused tm1637,spi0 "unknown parameter spi0"
}

# The first pattern is for config.txt, and the second for the dtoverlay command.
test_lines_of_the_manual() {
	local text

	while read -r text; do
		TRIED+=("$text")
		both_ways "$text"
		check "the manual's $text gives a panel" grep -q '/display@.*:compatible=' <<<"$CHANGES"
	done < <(sed -n 's/^\(echo \)\?dtoverlay=segpanel-\([^ ]*\).*/\2/p
			/^sudo dtoverlay segpanel-/{s/[^-]*-//; y/ /,/; p}' \
		"$TOP/README.md" "$TOP"/Documentation/*.md)
}

# The pins' groups and the nodes' addresses are the overlay's own business.
meaning() {
	grep -v -e -pins@ -e :pinctrl-0= -e after-digit=2 <<<"$CHANGES" |
		sed -E 's/(^\/display|segpanel-i2c)@[0-9a-f]+/\1/' |
		awk -F: '/led-colon/ { held = held $0 "\n"; on += /=okay/; next }
			 !/leds:#/; END { if (on) printf "%s", held }'
}

# test_released_lines RELEASE: its lines, and each of its overlays with no parameter.
test_released_lines() {
	local line before folder=$HELPERS/released/$1

	while read -r line; do
		FOLDER=$folder pi "$line"
		before=$(meaning)
		pi "$line"
		same "$line means what it did in $1" "${before/#refused*/no error}" "$(meaning)"
	done < <(grep '^[a-z]' "$folder/lines"
		basename -s .dtbo "$folder"/rpi/*.dtbo | sed 's/^segpanel-//')
}

# retry BOARD LINES: only a missing bus may stop them.
retry() {
	local lines bus=i2c1

	read -ra lines <<<"$2"
	if [ ${#lines[@]} = 1 ]; then both_ways "$2"; else pi "${lines[@]}"; fi
	[[ ! $2 =~ ,(i2c[0-6]) ]] || bus=${BASH_REMATCH[1]}
	if fdtget "$BASE" /aliases "$bus" >/dev/null 2>&1; then
		same "$1 takes $2" "" "$([[ $CHANGES != refused* ]] || echo "$CHANGES")"
	else
		same "$1 has no $bus for $2" refused "${CHANGES%%:*}"
	fi
}

prepare_boards
board_tree bcm2711-rpi-4-b "$HELPERS/downstream.dtsi"
test_settings
test_digits
test_colon
test_keys
test_several_chips
test_pins
test_other_names
test_i2c
test_spi
test_lines_of_the_manual
test_released_lines 0.1.0
test_released_lines 0.2.0
for BASE; do
	for lines in "${TRIED[@]}" tm1650,i2c2; do
		retry "${BASE##*/}" "$lines"
	done
done
report_on_their_tools
finish
