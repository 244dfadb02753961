#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Applies each overlay, with no parameters, to boards' device trees, and reads the result.
# Usage: test-overlays.sh [DTB...]    Those trees are tried as well as the kernel source's.

set -eu
# shellcheck source=tools/testing/boards/changes.sh
. "$(dirname "$0")/changes.sh"

declare -A COMPATIBLE WIRING

# By the driver's list, and not by the overlays' own.
read_parts() {
	local part vendor wiring chip

	while read -r part vendor wiring chip; do
		COMPATIBLE[$part]=$vendor,$part
		# The TM1628A has a descriptor of its own, and is a clone all the same.
		[ "$part" != tm1628a ] || chip=tm1628
		[ "$chip" = "$part" ] || COMPATIBLE[$part]+=" titanmec,$chip"
		WIRING[$part]=$wiring
	done < <(driver_parts)
}

i2c_address() {
	if [ "$1" = htm1740 ]; then ADDRESS=42; else ADDRESS=24; fi
}

path_of() {
	fdtget "$BASE" /__symbols__ "$1"
}

# test_raspberry_pi BOARD NAME...
test_raspberry_pi() {
	local name part gpio bus wants

	gpio=$(path_of gpio) bus=$(path_of i2c1)
	gpio=${gpio##*/}
	# As in Raspberry Pi's own trees.
	fdtput -ts "$BASE" "$bus" status disabled
	for name in "${@:2}"; do
		part=${name%%-*}
		i2c_address "$part"
		case ${WIRING[$part]} in
		I2C) wants=("$bus/display@$ADDRESS:reg=$((16#$ADDRESS))" "$bus:status=okay" '!-gpios') ;;
		TWO_WIRE) wants=("shared-pins@18:brcm,pins=23" "l-pins@18:brcm,pins=24" '!stb-gpios') ;;
		THREE_WIRE)
			wants=("shared-pins@19:brcm,pins=23 24" "l-pins@19:brcm,pins=25")
			wants+=(":stb-gpios=$gpio 25 1")
			;;
		esac
		[ "${WIRING[$part]}" = I2C ] ||
			wants+=(":clk-gpios=$gpio 23 0" ":dio-gpios=$gpio 24 0" ":brcm,pull=2")
		pi "$name"
		has "$1: $name" ":compatible=${COMPATIBLE[$part]}" "${wants[@]}"
	done
}

# fdtoverlay knows no parameters, but without any it is a second opinion on pi-merge.
test_with_libfdt() {
	local name ours

	for name; do
		pi "$name"
		ours=$CHANGES
		changes_by libfdt_overlay "$name"
		same "pi-merge and fdtoverlay agree on $name" "$ours" "$CHANGES"
	done
}

libfdt_overlay() {
	fdtoverlay -i "$1" -o "$2" "$BUILT/rpi/segpanel-$3.dtbo"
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

# pads_set CELLS: adds ":pads=PAD=VALUE..." to CHANGES, as pinctrl-single reads the panel's
# groups. A row is an offset and CELLS more, which are ORed. Part of a row is dropped.
pads_set() {
	local group row words pads=

	[[ $CHANGES =~ :pinctrl-0=([^$'\n']*) ]] || return 0
	for group in ${BASH_REMATCH[1]}; do
		[[ $CHANGES =~ /$group:pinctrl-single,pins=([0-9 ]*) ]] || continue
		read -ra words <<<"${BASH_REMATCH[1]}"
		for ((row = 0; row + $1 < ${#words[@]}; row += $1 + 1)); do
			pads+=" ${words[row]}=$((words[row + 1] | words[row + $1]))"
		done
	done
	CHANGES+=":pads=${pads# }"$'\n'
}

# test_beaglebone BOARD NAME...
test_beaglebone() {
	local name part pin bus cells as_gpio lines=() pads=() wants

	bus=$(path_of i2c2) cells=$(fdtget "$BASE" "$(path_of am33xx_pinmux)" '#pinctrl-cells')
	as_gpio=$(kernel_cpp -P -include dt-bindings/pinctrl/am33xx.h - <<<'PIN_INPUT_PULLUP | MUX_MODE7')
	for pin in P9_12 P9_14 P9_16; do
		lines+=("$(bbb_line $pin)")
		pads+=("$(bbb_pad "${lines[-1]}")=$((as_gpio))")
	done

	for name in "${@:2}"; do
		part=${name%%-*}
		i2c_address "$part"
		case ${WIRING[$part]} in
		I2C) wants=("$bus/display@$ADDRESS:reg=$((16#$ADDRESS))" '!-gpios' '!=disabled') ;;
		TWO_WIRE) wants=(":pads=${pads[*]:0:2}" '!stb-gpios' '!P9_16') ;;
		THREE_WIRE)
			wants=(":pads=${pads[*]}" ":stb-gpios=gpio@0 ${lines[2]} 1")
			wants+=(/P9_16_pinmux:status=disabled)
			;;
		esac
		[ "${WIRING[$part]}" = I2C ] ||
			wants+=(":clk-gpios=gpio@0 ${lines[0]} 0" ":dio-gpios=gpio@0 ${lines[1]} 0"
				/{P9_1{2,4}_pinmux,cape-universal}:status=disabled)
		bbb "$name"
		pads_set "$cells"
		has "$1: $name" ":compatible=${COMPATIBLE[$part]}" "${wants[@]}"
	done
}

pads_in_use() {
	local mux

	mux=$(path_of am33xx_pinmux)
	fdtget -l "$BASE" "$mux" | sed "s|.*|$mux/& pinctrl-single,pins|" | xargs fdtget "$BASE" |
		awk '{ for (i = 1; i <= NF; i += 3) print $i }'
}

test_beaglebone_pins_are_free() {
	local pin used

	used=$(pads_in_use)
	for pin in P9_12 P9_14 P9_16; do
		same "BeagleBone: the board leaves $pin free" 0 \
			"$(grep -cx "$(bbb_pad "$(bbb_line $pin)")" <<<"$used")"
	done
	same "BeagleBone: a pad of the eMMC is not free" 1 "$(grep -cx "$(bbb_pad 0)" <<<"$used")"

	bbb tm1638
	same "BeagleBone: the lines are in bank 1" "$(fdtget "$BASE" "$(path_of gpio1)" phandle)" \
		"$(fdtget "$TREE" /display clk-gpios /display dio-gpios /display stb-gpios |
			cut -d' ' -f1 | uniq)"
}

# test_modules BOARD APPLY: the wirings that the manual gives.
test_modules() {
	local n wants=() x y pixels=

	$2 tm1637-colon
	has "$1: tm1637-colon has a colon and no points" :num-digits=4 \
		':segment-order=0 1 2 3 4 5 6' 'led@1,7:reg=1 7' led@1,7:function=colon '!@1,7:status'
	$2 tm1637-6digit
	has "$1: tm1637-6digit has two reversed blocks" ':digit-order=2 1 0 5 4 3' '!num-digits'
	$2 tm1640
	has "$1: tm1640 has only frames" '!digit' '!matrix'
	$2 tm1640-16x8
	has "$1: tm1640-16x8 has a grid a column" ':matrix-size=16 8' '!matrix-pixels' '!digit'

	for y in {0..7}; do for x in {0..7}; do pixels+=" $((7 - y)) $x"; done; done
	$2 tm1640-8x8
	has "$1: tm1640-8x8 has a grid a row, from the bottom" ':matrix-size=8 8' \
		":matrix-pixels=${pixels# }"

	for n in {0..6}; do
		wants+=("led@0,$n:reg=0 $n" "led@0,$n:function-enumerator=$((n + 1))")
	done
	$2 tm1651-battery
	has "$1: tm1651-battery has seven levels" "${wants[@]}" '!digit' '!keymap'

	wants=()
	for n in {0..7}; do
		wants+=("led@$n,8:reg=$n 8" "led@$n,8:function-enumerator=$((n + 1))")
	done
	led_and_key_keys 1
	wants+=(:num-digits=8 "keymap=$KEYMAP")
	$2 tm1638
	has "$1: tm1638 has digits, LEDs and keys" "${wants[@]}" '!color'
	$2 tm1638-lkm
	has "$1: tm1638-lkm is red on SEG9" "${wants[@]}" led@{0..7},8:color=1 led@{0..7},9:color=2
	$2 tm1638-lkm-swapped
	has "$1: tm1638-lkm-swapped is green there" "${wants[@]}" led@{0..7},{8:color=2,9:color=1}

	all_keys 2 8
	$2 tm1638-qyf
	has "$1: tm1638-qyf has common anodes and 16 keys" :common-anode= \
		':digit-order=7 6 5 4 3 2 1 0' "keymap=$KEYMAP" '!indicator'
}

# What the panel is, apart from its pins and its node's name.
panel_properties() {
	sed -n 's|.*/display[^/:]*||p' <<<"$CHANGES" | grep -v -e :pinctrl-0= -e after-digit=2
}

test_released_beaglebone() {
	local file name release before

	for file in "$HELPERS"/released/*/bbb/*.dtbo; do
		name=${file##*/segpanel-} name=${name%.dtbo} release=${file%/bbb/*}
		FOLDER=$release bbb "$name"
		before=$(panel_properties)
		bbb "$name"
		same "BeagleBone: $name is the panel that it was in ${release##*/}" "$before" \
			"$(panel_properties)"
	done
}

test_given_tree() {
	BASE=$WORK/given.dtb
	cp "$1" "$BASE"
	chmod u+w "$BASE"
	if [[ $(fdtget "$BASE" / compatible) = *raspberrypi* ]]; then
		test_raspberry_pi "${1##*/}" "${ALL[@]}"
	else
		test_beaglebone "${1##*/}" "${ALL[@]}"
	fi
}

prepare_boards
read_parts
mapfile -t ALL <<<"$OVERLAYS"
EACH_WIRING=(htm1668 tm1637-colon htm1740)
[ -z "${THOROUGH:-}" ] || EACH_WIRING=("${ALL[@]}")

same "the overlays compile without a warning" "" "$(cat "$BUILT/warnings")"
same "every part that the driver knows has an overlay" \
	"$(printf '%s\n' "${!COMPATIBLE[@]}" | sort)" "$(grep -v - <<<"$OVERLAYS" | sort)"

board_tree bcm2711-rpi-4-b
test_raspberry_pi "Pi 4" "${ALL[@]}"
test_modules "Raspberry Pi" pi
test_with_libfdt "${EACH_WIRING[@]}"
board_tree bcm2835-rpi-zero
test_raspberry_pi "Pi Zero" "${EACH_WIRING[@]}"
board_tree bcm2837-rpi-3-b
test_raspberry_pi "Pi 3" "${EACH_WIRING[@]}"

board_tree am335x-boneblack
test_beaglebone_pins_are_free
test_modules BeagleBone bbb
test_released_beaglebone
test_beaglebone "BeagleBone" "${EACH_WIRING[@]}"
# As in BeagleBoard.org's 6.1 trees.
fdtput "$BASE" "$(path_of am33xx_pinmux)" '#pinctrl-cells' 1
test_beaglebone "BeagleBone with one pinctrl cell" "${ALL[@]}"
FOLDER=$HELPERS/released/0.1.0 bbb htm1668
pads_set 1
has "there, the one group of 0.1.0 sets the wrong pads" \
	":pads=$((0x78))=$((0x30)) 7=$((0x48)) $((0x30))=7 $((0x4c))=$((0x30))"

for tree; do
	test_given_tree "$tree"
done
report_on_their_tools
finish
