#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Applies each overlay to the boards' device trees from the kernel source, and reads the result.

set -eu
# shellcheck source=tools/testing/boards/boards.sh
. "$(dirname "$0")/boards.sh"

TREE=$WORK/result.dtb

# NAME COMPATIBLE and the number of wires, or the I2C address.
PANELS="htm1668 tdsemic,htm1668 3
hd1668 hd,hd1668 3
htm1640 tdsemic,htm1640 2
htc1650 hitenx,htc1650 @24
htm1740 tdsemic,htm1740 @42
tm1637 titanmec,tm1637 2
tm1637-colon titanmec,tm1637 2
tm1637-6digit titanmec,tm1637 2
tm1638 titanmec,tm1638 3
tm1640 titanmec,tm1640 2
tm1650 titanmec,tm1650 @24"

# get NODE PROPERTY...: the values, with a bar between them. A missing one is "-".
get() {
	local property pairs=() values

	for property in "${@:2}"; do
		pairs+=("$1" "$property")
	done
	values=$(fdtget -d - "$TREE" "${pairs[@]}")
	echo "${values//$'\n'/|}"
}

path_of() {
	fdtget "$BASE" /__symbols__ "$1"
}

phandle_of() {
	fdtget "$BASE" "$(path_of "$1")" phandle
}

# pin_group NODE CONTROLLER_LABEL: the controller's child that NODE's pinctrl-0 refers to.
pin_group() {
	local parent groups

	parent=$(path_of "$2")
	groups=$(fdtget -l "$TREE" "$parent" | sed "s|.*|$parent/& phandle|")
	xargs fdtget -d none "$TREE" <<<"$groups" | paste - <(echo "$groups") |
		awk -v used=" $(fdtget "$TREE" "$1" pinctrl-0) " 'index(used, " " $1 " ") { print $2 }'
}

pi_pins() {
	get "$(pin_group "$1" gpio)" brcm,pins brcm,function brcm,pull
}

pi() {
	pi_overlay "$BASE" "$TREE" "$@"
}

test_pi_defaults() {
	local name compatible wiring gpio bus stb pins

	gpio=$(phandle_of gpio) bus=$(path_of i2c1)
	# As in Raspberry Pi's own trees.
	fdtput -ts "$BASE" "$bus" status disabled
	while read -r name compatible wiring; do
		pi "$name"
		if [[ $wiring = @* ]]; then
			same "$1: $name is on I2C 1, which is turned on" \
				"$compatible|$((16#${wiring#@})) okay" \
				"$(get "$bus/display$wiring" compatible reg) $(get "$bus" status)"
			continue
		fi
		stb=- pins="23 24"
		[ "$wiring" = 2 ] || stb="$gpio 25 1" pins="23 24 25"
		same "$1: $name is on GPIO $pins, pulled up" \
			"$compatible|$gpio 23 0|$gpio 24 0|$stb $pins|0|2" \
			"$(get /display compatible {clk,dio,stb}-gpios) $(pi_pins /display)"
	done <<<"$PANELS"
}

# fdtoverlay knows no parameters, but without any it is a second opinion on pi-merge.
test_pi_merge() {
	local name

	for name in $(overlay_names rpi); do
		pi "$name"
		fdtoverlay -i "$BASE" -o "$WORK/second.dtb" "$WORK/rpi/segpanel-$name.dtbo"
		same "pi-merge and fdtoverlay agree on $name" "" \
			"$(diff <(comparable "$TREE") <(comparable "$WORK/second.dtb"))"
	done
}

# The two differ by design in which labels, and whose phandles, they keep.
comparable() {
	dtc -q -s -I dtb -O dts "$1" | sed '/__symbols__ {/,/};/d; /\tphandle = /d'
}

# parameter LINE NODE PROPERTY EXPECTED
parameter() {
	pi "$1"
	same "dtoverlay=segpanel-$1" "$4" "$(get "$2" "$3")"
}

test_pi_parameters() {
	local gpio bus node pins=() colon=/display/leds/led-colon

	gpio=$(phandle_of gpio) bus=$(path_of i2c1)
	pi htm1668,clk=5,dio=6,stb=13
	same "pins move, with their pull-ups" "$gpio 5 0|$gpio 6 0|$gpio 13 1 5 6 13|0|2" \
		"$(get /display@5 {clk,dio,stb}-gpios) $(pi_pins /display@5)"
	pi htm1668
	same "by default: four digits, no keys, no colon" "4|-|- disabled" \
		"$(get /display num-digits linux,keymap common-anode) $(get $colon status)"

	parameter htm1668,digits=7 /display num-digits 7
	parameter htm1668,label=oven /display label oven
	parameter htm1668,brightness=0 /display default-brightness 0
	parameter htm1668,max_brightness=5 /display max-brightness 5
	parameter htm1668,message=boot /display default-message boot
	parameter htm1668,refresh=0 /display refresh-interval-ms 0
	parameter htm1668,retain /display retain-state-shutdown ""
	parameter htm1668,keys,autorepeat /display autorepeat ""
	parameter htm1668,keys,keys=off /display linux,keymap -
	parameter tm1637,speed=100000 /display clock-frequency 100000
	parameter htm1640,anode /display common-anode ""
	parameter htm1640,anode=off /display common-anode -
	parameter htm1668,colon $colon status okay
	parameter htm1668,colon $colon reg "1 7"
	parameter htm1668,colon,digits=2 $colon reg "0 7"
	parameter htm1668,colon,digits=6 $colon reg "2 7"
	parameter htm1640,digits=16,colon $colon reg "7 7"
	parameter htm1640,colon,anode,digits=6 $colon reg "7 2"
	parameter htm1640,digits=8,anode,colon $colon reg "7 3"
	parameter htm1668,colon,colon_grid=4,colon_seg=2 $colon reg "4 2"
	parameter htm1668,colon,anode,colon_grid=4,colon_seg=9 $colon reg "4 9"
	parameter htm1740,speed=400000 "$bus" clock-frequency 400000
	parameter htm1740,sda=4,speed=10000 /segpanel-i2c i2c-gpio,delay-us 50
	parameter htm1740,scl=4,anode,colon /segpanel-i2c/display@42/leds/led-colon reg "7 1"

	pi htc1650,speed=10000,sda=5,scl=6,keys
	same "sda and scl make an i2c-gpio bus" "i2c-gpio|$gpio 5 6|$gpio 6 6 6 5|0|2" \
		"$(get /segpanel-i2c@6 compatible {sda,scl}-gpios) $(pi_pins /segpanel-i2c@6)"
	same "and leave the hardware bus alone" "disabled|100000 " \
		"$(get "$bus" status clock-frequency) $(fdtget -l "$TREE" "$bus")"
	same "and the panel takes its keys along" "$(keymap 4 7)" \
		"$(get /segpanel-i2c@6/display@24 linux,keymap)"

	pi htm1668 tm1637,clk=5,dio=6 htc1650,scl=12,sda=13 htc1650,scl=20,sda=21
	for node in /display@{17,5} /segpanel-i2c@{c,14}; do
		pins+=("$(pi_pins "$node")")
	done
	same "four panels at once keep their own pins" \
		"23 24 25|0|2 5 6|0|2 12 13|0|2 20 21|0|2" "${pins[*]}"
}

# key ROW COLUMN N: the keymap entry for KEY_MACRO<N>, by the kernel's own headers.
key() {
	echo "MATRIX_KEY($1, $2, KEY_MACRO$3),"
}

# keymap ROWS COLUMNS: every key, numbered row by row.
keymap() {
	local n

	for ((n = 0; n < $1 * $2; n++)); do
		key $((n / $2)) $((n % $2)) $((n + 1))
	done | evaluate
}

evaluate() {
	kernel_cpp -P -include dt-bindings/input/input.h - | tr , '\n' | grep '[0-9]' |
		while read -r expression; do echo $((expression)); done | xargs
}

test_pi_keymaps() {
	local name rows columns node

	while read -r name rows columns node; do
		pi "$name,keys"
		same "$name,keys maps all $rows x $columns keys" "$(keymap "$rows" "$columns")" \
			"$(get "$node" linux,keymap)"
	done <<-EOF
		htm1668 2 10 /display
		hd1668 2 10 /display
		tm1637 2 8 /display
		htc1650 4 7 $(path_of i2c1)/display
		tm1650 4 7 $(path_of i2c1)/display
	EOF
}

# test_modules BOARD APPLY...: the modules whose wiring is not the chip's own order.
test_modules() {
	local n keys

	"${@:2}" tm1637-colon
	same "$1: tm1637-colon has a colon and no points" "4|0 1 2 3 4 5 6 1 7|colon" \
		"$(get /display num-digits segment-order) $(get /display/leds/led@1,7 reg function)"
	"${@:2}" tm1637-6digit
	same "$1: tm1637-6digit has two reversed blocks" "-|2 1 0 5 4 3" \
		"$(get /display num-digits digit-order)"
	"${@:2}" tm1640
	same "$1: tm1640 is a bare matrix" "-|-" "$(get /display num-digits digit-order)"
	"${@:2}" tm1638
	for n in {0..7}; do
		same "$1: tm1638 LED $((n + 1))" "$n 8|$((n + 1))" \
			"$(get "/display/leds/led@$n,8" reg function-enumerator)"
	done
	# Switch n is bit 0 or 4 of byte n % 4; the datasheet has K3 there, two KS pins a byte.
	keys=$(for n in {0..7}; do key 2 $((n % 4 * 2 + n / 4)) $((n + 1)); done | evaluate)
	same "$1: tm1638 digits and keys" "8|$keys" "$(get /display num-digits linux,keymap)"
}

bbb() {
	bbb_overlay "$BASE" "$TREE" "$1"
}

# bbb_line HEADER_PIN: its line in GPIO bank 1, by the board's own names.
bbb_line() {
	fdtget -tbu "$BASE" "$(path_of gpio1)" gpio-line-names |
		awk '{ for (i = 1; i <= NF; i++) printf "%c", $i ? $i + 0 : 10 }' |
		awk -v pin="$1" '$1 == pin { print NR - 1 }'
}

# bbb_pad LINE: the offset of its pad, by the board's own gpio-ranges.
bbb_pad() {
	fdtget "$BASE" "$(path_of gpio1)" gpio-ranges | xargs -n 4 |
		awk -v line="$1" 'line >= $2 && line < $2 + $4 { print ($3 + line - $2) * 4 }'
}

pads_in_use() {
	local mux

	mux=$(path_of am33xx_pinmux)
	fdtget -l "$BASE" "$mux" | sed "s|.*|$mux/& pinctrl-single,pins|" | xargs fdtget "$BASE" |
		awk '{ for (i = 1; i <= NF; i += 3) print $i }'
}

# bbb_pins NODE: PAD=VALUE for each pad, as pinctrl-single reads them: a row is an offset and
# #pinctrl-cells more, which are ORed, and what is left over of a row is dropped.
bbb_pins() {
	local cells group row words

	cells=$(get "$(path_of am33xx_pinmux)" '#pinctrl-cells')
	for group in $(pin_group "$1" am33xx_pinmux); do
		read -ra words <<<"$(get "$group" pinctrl-single,pins)"
		for ((row = 0; row + cells < ${#words[@]}; row += cells + 1)); do
			printf '%x=%x\n' "${words[row]}" $((words[row + 1] | words[row + cells]))
		done
	done | sort | xargs
}

# padconf PAD MODE: a pulled-up pad with its receiver on, by the kernel's own headers.
padconf() {
	echo "$1, PIN_INPUT_PULLUP, MUX_MODE$2," |
		kernel_cpp -P -include dt-bindings/pinctrl/am33xx.h - | evaluate
}

as_pads() {
	xargs -n 3 <<<"$*" | while read -r pad pull mode; do
		printf '%x=%x\n' "$pad" $((pull | mode))
	done | sort | xargs
}

test_beaglebone() {
	local name compatible wiring gpio bus pin lines=() muxes=() clk_dio stb i2c_mux

	gpio=$(phandle_of gpio1) bus=$(path_of i2c2)
	for pin in P9_12 P9_14 P9_16; do
		lines+=("$(bbb_line $pin)")
		muxes+=("$(padconf "$(bbb_pad "${lines[-1]}")" 7)")
		same "BeagleBone: the board leaves $pin free" 0 \
			"$(pads_in_use | grep -cx "${muxes[-1]%% *}")"
		# As BeagleBoard.org's universal cape has them.
		fdtput -pts "$BASE" "/ocp/${pin}_pinmux" status okay
	done
	clk_dio="$gpio ${lines[0]} 0|$gpio ${lines[1]} 0"
	i2c_mux=$(for pin in CTSN RTSN; do padconf "AM335X_PIN_UART1_$pin - 0x800" 3; done | xargs)
	same "BeagleBone: a pad that is not free would show" 1 \
		"$(pads_in_use | grep -cx "${i2c_mux%% *}")"

	while read -r name compatible wiring; do
		bbb "$name"
		if [[ $wiring = @* ]]; then
			same "BeagleBone: $name is on I2C2, which is muxed" \
				"$compatible|$((16#${wiring#@})) $i2c_mux" \
				"$(get "$bus/display$wiring" compatible reg) $(get "$(pin_group "$bus" am33xx_pinmux)" pinctrl-single,pins)"
			continue
		fi
		stb=-
		[ "$wiring" = 2 ] || stb="$gpio ${lines[2]} 1"
		same "BeagleBone: $name is on $wiring GPIOs, which are muxed" \
			"$compatible|$clk_dio|$stb $(as_pads "${muxes[@]:0:wiring}")" \
			"$(get /display compatible {clk,dio,stb}-gpios) $(bbb_pins /display)"
		same "BeagleBone: $name takes its pins from the universal cape" "$wiring" \
			"$(for pin in P9_1{2,4,6}; do get "/ocp/${pin}_pinmux" status; done |
				grep -c disabled)"
	done <<<"$PANELS"

	bbb htm1668
	same "BeagleBone: htm1668 has digits and keys" "4|$(keymap 2 10)" \
		"$(get /display num-digits linux,keymap)"
	bbb htc1650
	same "BeagleBone: htc1650 has digits and keys" "4|$(keymap 4 7)" \
		"$(get "$bus/display" num-digits linux,keymap)"
}

use_board() {
	board_tree "$1"
	BASE=$WORK/$1.dtb
}

prepare_boards
same "the overlays compile without a warning" "" "$(cat "$WORK/warnings")"
for board in rpi bbb; do
	same "every overlay in $board is tested" "$(cut -d' ' -f1 <<<"$PANELS" | sort)" \
		"$(overlay_names $board | sort)"
done

for model in bcm2835-rpi-zero bcm2837-rpi-3-b bcm2711-rpi-4-b; do
	use_board $model
	test_pi_defaults "${model#*-}"
done
test_pi_merge
test_pi_parameters
test_pi_keymaps
test_modules "Raspberry Pi" pi

use_board am335x-boneblack
test_beaglebone
test_modules BeagleBone bbb
# As in BeagleBoard.org's 6.1 trees.
fdtput "$BASE" "$(path_of am33xx_pinmux)" '#pinctrl-cells' 1
test_beaglebone
finish
