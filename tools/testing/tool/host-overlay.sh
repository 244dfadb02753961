# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Part of test-host.sh: segpanel overlay, against the shipped overlays of both boards.

# shellcheck source=tools/testing/boards/changes.sh
. "$(dirname "${BASH_SOURCE[0]}")/../boards/changes.sh"

# build_and_apply BASE OUTPUT ARGUMENT...: in a folder far from the source.
build_and_apply() {
	rm -f "$WORK"/made/*
	(cd "$WORK/made" && segpanel overlay "${@:3}" >/dev/null) &&
		fdtoverlay -i "$1" -o "$2" "$WORK"/made/*.dtbo
}

made() {
	changes_by build_and_apply "$@"
}

# What CHANGES says of the panel, apart from its wires and what only spells a default.
panel_alone() {
	[[ $CHANGES != refused* ]] || echo "$1 $CHANGES"
	sed -n 's|.*/display[^/:]*||p' <<<"$CHANGES" |
		grep -v -e -gpios= -e :pinctrl- -e :label=display -e 'leds:#' -e status=okay |
		awk -F: '{ line[NR] = $0; node[NR] = $1 } /status=disabled/ { off[$1] }
			 END { for (n = 1; n <= NR; n++) if (!(node[n] in off)) print line[n] }'
}

without_names() {
	grep -v :label=display <<<"$CHANGES" | sed -E 's/(display|segpanel)(-...-pins)/\2/g' | sort
}

test_plain_overlays() {
	local name shipped wrong=

	for name in $OVERLAYS; do
		bbb "$name"
		shipped=$(without_names)
		made "segpanel-$name"
		[[ $CHANGES = *compatible=* && $shipped = "$(without_names)" ]] ||
			wrong+="$name: $(diff <(echo "$shipped") <(without_names) || true)"$'\n'
	done
	same "with no parameters, overlay gives each of the shipped overlays" "" "$wrong"
}

# as_on_a_pi LINE [PI_PINS BEAGLEBONE_PINS]
as_on_a_pi() {
	local on_a_pi

	pi "$1${2:+,$2}"
	on_a_pi=$(panel_alone "on a Pi")
	made "$1" "${@:3}"
	same "overlay $1${3:+ ${*:3}} means what it does on a Pi" "$on_a_pi" "$(panel_alone overlay)"
}

test_same_parameters() {
	local text='a, "°1\n'

	as_on_a_pi htm1640,label=oven,brightness=0,max_brightness=5,message=hi,refresh=0,retain
	as_on_a_pi tm1637,digit_order=210543,segment_order=57234610,speed=10000,flip,align=right
	as_on_a_pi htm1640,anode,colon,digits=6
	as_on_a_pi htm1668,keys=off,colon_grid=4,colon_seg=9
	as_on_a_pi htc1650,keys,poll=50,autorepeat,colon
	as_on_a_pi tm1637-colon,colon=off
	as_on_a_pi tm1638-qyf,anode=off,keys=off
	as_on_a_pi htm1740,columns=12,rows=7,mirror,rotate=90,flip
	as_on_a_pi tm1637,keys dio2=5 dio2=P8_11
	as_on_a_pi tm1638-lkm stb2=5,stb3=6 stb2=P8_11 stb3=P8_12
	as_on_a_pi tm1640-8x8 dio2=5 dio2=P8_11
	as_on_a_pi tm1637-colon dio2=5 dio2=P8_11

	made tm1637 digit_order=210543 segment_order=57234610 colon_after=4 "message=$text"
	has "the colon follows the orders" 'led-colon:reg=5 0' led-colon:after-digit=4
	same "a message may hold anything" "$text" "$(fdtget -t s "$TREE" /display default-message)"
}

test_header_pins() {
	made htm1668 clk=p8.7 dio=P8_08 stb=P9_11 stb2=P9_27 label=front
	has "overlay sets each pad in a group of its own, and frees it from the cape" \
		'front-clk-pins:pinctrl-single,pins=144 55 0' \
		'front-dio-pins:pinctrl-single,pins=148 55 0' \
		'front-stb-pins:pinctrl-single,pins=112 55 0' \
		'front-stb2-pins:pinctrl-single,pins=420 55 0' \
		'pinctrl-0=front-clk-pins front-dio-pins front-stb-pins front-stb2-pins' \
		{P8_07_pinmux,P8_08_pinmux,P9_11_pinmux,P9_27_pinmux,cape-universal}:status=disabled
	same "its lines are those of the header" "gpio2 2 gpio2 3 gpio0 30 gpio3 19" \
		"$(grep -o '&gpio[0-3] [0-9]*' "$WORK/made/panel-front.dts" | tr -d '&' | xargs)"

	made tm1638 stb=P8_7 shared_dio label=second
	has "a second panel leaves shared pads to the first" pinctrl-0=second-stb-pins '!clk-pins' \
		"clk-gpios=gpio@0 28 0"
	printf 'chip = fd628\nclk = P8_7\ndigits = 2\nmode = 7x10\nicon = 4:0:usb\nkey = 0:2:ok\n' \
		>"$WORK/box.conf"
	made "$WORK/box.conf" digits=3
	has "overlay takes a panel file, with icons, keys and a mode" display-box:num-digits=3 \
		default-mode=7x10 led@4,0:function=usb keymap=131424 "clk-gpios=gpio@0 2 0"
	made tm1650 scl=P8_7 sda=P8_8 speed=10000
	has "an I2C chip can be on any pins" "scl-gpios=gpio@0 2 6" delay-us=50 display@24:reg=36
}

test_bad_recipes() {
	local words message

	rm -f "$WORK"/made/*
	cd "$WORK/made" || return
	while IFS='|' read -r words message; do
		read -ra words <<<"$words"
		refuses 2 "$message" overlay "${words[@]}"
	done <<-EOF
		|the overlay's name is missing
		tm1673|Known overlays: aip1618
		tm1637 digit=4|unknown parameter 'digit'
		tm1637 digits=4,digits=6|digits is given twice
		tm1637 digits=four|digits takes a number, not 'four'
		tm1637 digits=7|a digit would need grid 6
		tm1637 flip=maybe|flip is on or off
		tm1637 label|label needs a value
		tm1637 label=../x|label takes up to 23 letters
		tm1637 clk=23|clk takes a header pin that is a GPIO
		tm1637 clk=P9_1|such as P9_12, not 'P9_1'
		tm1637 clk=P9_14|dio is on P9_14, which another line has
		tm1637 stb=P8_7|stb needs a chip with an STB pin
		tm1637 dio3=P8_7|dio3 needs dio2
		tm1637 digit_order=0012|which has another use
		tm1637 digit_order=012 digits=4|the order has 3 digits
		tm1637 segment_order=012|segment_order takes 7, 14 or 16 figures
		tm1637 segment_order=0123456z|takes up to 17 hex figures
		tm1637 icon=$(printf %02048d 0)|icon takes up to 2047 bytes
		tm1637 rotate=90|0 or 180 on digits
		tm1637 brightness=9|brightness takes a number from 0 to 8
		tm1637 poll=50|poll needs keys
		tm1640-8x8 digits=4|digits needs a panel of digits
		tm1638 columns=8 rows=9|the matrix would need grid 0, segment 8
		htm1668 anode colon|no point can be the colon
		htm1640 keys|keys needs a chip that scans keys
		tm1650 speed=400000|speed takes a number from 1000 to 100000
		ch455 speed=1000000|speed takes a number from 1000 to 400000
		tm1650 i2c2 sda=P8_7|either i2c2 or scl and sda
		tm1638 spi0|spi0 is not offered here
	EOF
	same "none of these leaves a file" "" "$(ls)"

	echo precious >panel-display.dtbo
	refuses 1 "panel-display.dtbo exists" overlay tm1637
	same "overlay keeps a file that is there" "precious panel-display.dtbo" "$(cat ./*) $(ls)"
	check "--force replaces it, and overlay says how to install it" \
		grep -x '  uboot_overlay_addr4=/lib/firmware/panel-display.dtbo' \
		<(segpanel overlay tm1637 --force)
	cd "$OLDPWD" || return
}

test_overlay_command() {
	mkdir -p "$WORK/made"
	board_tree am335x-boneblack
	test_header_pins

	BASE=$WORK/bare-board.dtb
	dtc -q -@ -o "$BASE" "$HELPERS/bare-board.dts"
	test_plain_overlays
	test_same_parameters
	test_bad_recipes
}
