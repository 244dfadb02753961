# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Part of test-host.sh: OpenVFD's files. These are made up, one for each of its rules.

# vfd_conf TYPE CHARS DOTS [LINE]
vfd_conf() {
	printf '%s\r\n' "# A box" "vfd_gpio_clk='0,5,0'" "vfd_gpio_dat='1,0x6,0x10'  # pulled up" \
		"vfd_gpio_stb='0,7,0'" "vfd_chars='$2'" "vfd_dot_bits='$3'" "vfd_display_type='$1'" \
		"functions='usb'" "${4:-}" >"$WORK/vfd.conf"
}

# What the overlay says of the chip and the layout.
layout_of_box() {
	local stb=

	[[ ${1##*,} != [012] ]] || stb=stb=P9_16
	(cd "$WORK/made" && segpanel overlay --force ../vfd.conf clk=P9_12 dio=P9_14 $stb 2>&1 >/dev/null &&
		sed -nE '/i2c-gpio";/d; s/^\s*(compatible|default-mode|function) = "([^"]*)".*/\2/p
			s/^\s*(common-anode);/\1/p; s/^\s*(digit-order|segment-order|segment-copy) = (<.*>);/\2/p
			s/^\s*reg = <([0-9]+) ([0-9]+)>;/\1:\2/p' panel-display.dts) | paste -sd' '
}

test_openvfd() {
	local what type chars dots expected in_order=0,1,2,3,4,5,6

	while IFS='|' read -r what type chars dots && read -r expected; do
		vfd_conf "$type" "$chars" "$dots"
		same "vfd.conf: $what" "$expected" "$(layout_of_box "$type")"
	done <<-EOF
		upside-down digits, and icons in another order|1,0,0,0|4,3,2,1,0|6,5,4,3,2,1,0
			fdhisi,fd628 7x10 <3 2 1 0> <3 4 5 0 1 2 6> 4:0 wlan 4:1 lan 4:2 colon 4:3 pause 4:4 play 4:5 usb 4:6 alarm
		common anodes count down from SEG8, which SEG1 repeats|0x03,0,1,0|4,0,2,1,3|$in_order
			fdhisi,fd628 7x10 common-anode <7 5 6 4> <0 1 2 3 4 5 6> <7 0> 2:3 power 3:3 lan 4:3 colon 5:3 wlan-hi 6:3 wlan-lo
		also where it has the icons|3,0,1,0|0,6,5,4,3|$in_order
			fdhisi,fd628 7x10 common-anode <1 2 3 4> <0 1 2 3 4 5 6> <7 0> 2:7 power 3:7 lan 4:7 colon 5:7 wlan-hi 6:7 wlan-lo
		four points can be one colon|4,0,0,1|4,3,2,1,0|$in_order
			fdhisi,fd620 4x8 <3 2 1 0> <0 1 2 3 4 5 6> 3:7 colon 2:7 colon 1:7 colon 0:7 colon
		a type has its own segments on three wires|7,0,0,2|0,1,2,3,4|1,1,1,1,0,1,2
			titanmec,tm1618 5x7 <1 2 3 4> <1 4 2 0 3 5 6> 0:0 colon 0:1 lan 0:2 wlan
		but not on two, where common anodes mean nothing|7,0,1,6|0,1,2,3,4|1,1,1,1,0,1,2
			fdhisi,fd6551 <1 2 3 4> <0 1 2 3 4 5 6> 0:0 colon 0:1 lan 0:2 wlan
		some types have only a colon on two wires|5,0,0,5|2,0,1,3,4|$in_order
			fdhisi,fd655 <0 1 3 4> <0 1 2 3 4 5 6> 2:4 colon
		an FD650 counts from 1, and has its icons on points|0,0,0,3|2,1,2,3,4|0,5,2,3,4,6,1
			fdhisi,fd650 <0 1 2 3> <0 1 2 3 4 5 6> 0:7 lan 1:7 colon 2:7 pause 3:7 colon
		one type has its points on another segment|8,0,0x40,3|1,1,2,3,4|$in_order
			fdhisi,fd650 <0 1 2 3> <0 6 4 2 1 7 5> 0:3 colon 3:3 colon
	EOF

	while IFS='|' read -r type chars line expected; do
		vfd_conf "$type" "$chars" $in_order "$line"
		refuses 2 "vfd.conf:$expected" add "$WORK/vfd.conf"
	done <<-EOF
		1,0,0,4|0,1,2,3,4||7: this box has an HBS658
		0x3f,0x3c,0,0xfd|0,1,2,3,4||7: controller 0xfd is no LED chip
		1,0,0,3|1,0,1,2,3||5: an FD650 has no digit 0
		1,0,0,0|0,1,2,3||5: vfd_chars takes 5 numbers up to 6
		1,0,0,0|0,1,1,3,4||5: a digit would need grid 1
		1,0,0,0|0,1,2,3,4|vfd_gpio_stb=0,0,0xFF|9: vfd_gpio_stb names no line
		1,0,0,0|0,1,2,3,4|vfd_gpio_clk=9,1,0|9: bank 9 needs
		1,0,0,0|0,1,2,3,4|vfd_gpio_dat=\$(reboot)|9: vfd_gpio_dat takes 3 numbers
	EOF
}
