# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Part of test-host.sh: what segpanel list says of boot files.

# judged FILE: the lines that are about boot files, and no folder.
judged() {
	segpanel list --boot-config "$1" 2>&1 | sed -n "/^\$/q; /^No panel/q; s|${1%/*}/||g; p"
}

# judged_text TEXT: with printf's escapes.
judged_text() {
	printf '%b\n' "$1" >"$WORK/boot/config.txt"
	judged "$WORK/boot/config.txt"
}

# Each row: what follows dtoverlay=segpanel-, a part of the cause, and what should follow it.
test_wrong_lines() {
	local line cause right said

	while IFS='|' read -r line cause right; do
		said=$(judged_text "dtoverlay=segpanel-$line")
		same "list judges $line" "1${right:+ dtoverlay=segpanel-$right}" \
			"$({ grep -F -- "$cause" <<<"$said" | grep -c '^config.txt:1: '
			   sed -n 's/^  should be: //p' <<<"$said"; } | paste -sd' ')"
		[ -z "$right" ] || RIGHT_LINES+=("$right")
	done <<-'EOF'
		tm1637,flip=OFF|counts as on|tm1637,flip=off
		tm1638,keys=Off|counts as on|tm1638,keys=off
		htm1640,anode=Yes|cannot read anode=Yes|htm1640,anode=yes
		tm1650,i2c=3|leaves the panel on bus 1|tm1650,i2c3
		tm1637,clk=023|clk=023 is 19|tm1637,clk=23
		tm1637,brightness=08|ignores brightness|tm1637,brightness=8
		tm1637,clk=GPIO5|cannot read 'GPIO5'|tm1637,clk=5
		tm1637,message="HI"|as it stands: ["HI"]|tm1637,message=HI
		tm1637,align=Right|as it stands|tm1637,align=right
		tm1637,CLK=5,din=6|no parameter 'CLK'|tm1637,clk=5,din=6
		tm1637,clk=5, dio=6|no parameter ' dio'|tm1637,clk=5,dio=6
		tm1637,max-brightness=5|no parameter 'max-brightness'|tm1637,max_brightness=5
		tm1637 clk=5 dio=6|follow the overlay's name|tm1637,clk=5,dio=6
		tm1637,clk=5 # the clock|a line of its own|tm1637,clk=5
		tm1637.dtbo,flip|no overlay 'segpanel-tm1637.dtbo'|tm1637,flip
		tm1673|no overlay segpanel-tm1673|
		tm1637,clk=|is GPIO 0|
		tm1637,clk=P9_12|a GPIO's number|
		tm1637,clk=38|no GPIO 38|
		tm1637,clk=24|dio is GPIO 24 by default|
		tm1637,flpi|unknown parameter 'flpi'|
		tm1637,stb=5|a chip with an STB pin|
		tm1637,icon=4:0:power|use 'segpanel add'|
		htm1668,segment_copy=08|use 'segpanel add'|
		tm1638,stb3=5|stb3 needs stb2|
		tm1638,spi0,clk=5|either spi0 or GPIO numbers|
		tm1650,i2c3,dio=5|not both|
		tm1650,speed=20000|10000, 50000|
		tm1650,i2c0,speed=10000|i2c0_baudrate|
		htm1668,mode=8x8|no mode '8x8'|
	EOF
}

test_right_lines() {
	local line wrong=

	while read -r line; do
		wrong+=$(judged_text "dtoverlay=segpanel-$line" | sed "s|^|$line: |")
		pi "$line"
		[[ $CHANGES != refused* ]] || wrong+="$line: $CHANGES"
	done < <(printf '%s\n' "${RIGHT_LINES[@]}" tm1637,clk=0x5,dio=07,flip=ON tm1650,clk=5,dat=6 \
			tm1638,spi0-1 tm1637,label=a.b,digit_order=3210,message=12:34
		grep -hx '[a-z].\{,78\}' "$HELPERS"/released/*/lines)
	same "mended and released lines get no word from list, and the overlays take them" "" "$wrong"
	same "nor do the firmware's other forms" "" \
		"$(judged_text ' dtoverlay=segpanel-TM1650:i2c0,i2c0_baudrate=50000 \r\n#dtoverlay=segpanel-x')"
}

test_several_lines() {
	local long=tm1637-colon,clk=5,dio=6,label=kitchen,brightness=2,max_brightness=4,refresh=1000
	local first second cause

	same "a long line is split" "config.txt:1: the firmware reads 98 characters of a line, and loses '00,flip'
  should be: dtoverlay=segpanel-${long%,*}
             dtparam=refresh=1000,flip" "$(judged_text "dtoverlay=segpanel-$long,flip")"
	same "one of 98 characters is not" "" "$(judged_text "dtoverlay=segpanel-${long%00}\r")"

	same "dtparam lines belong to the overlay above them" "config.txt:3: dio takes a GPIO's number here, not '07x'
config.txt:4: flip=No counts as on: the firmware knows only 'no'
  should be: dtparam=audio=on,flip=no" "$(judged_text 'dtoverlay=segpanel-tm1637
dtparam=i2c1=on,spi=on,act_led_trigger=none\ndtparam=dio=07x\ndtparam=audio=on,flip=No
dtoverlay=w1-gpio\ndtparam=flip=No')"
	same "a panel is judged whole, at the line that is to blame" "config.txt:3: stb4 needs stb3" \
		"$(judged_text 'dtoverlay=segpanel-tm1638\ndtparam=stb2=5\ndtparam=stb4=6')"

	while IFS='|' read -r first second cause; do
		same "list on $first and $second" "$cause" \
			"$(judged_text "dtoverlay=segpanel-$first\ndtoverlay=segpanel-$second" |
				sed -E 's/^config.txt:2: (this has the )?(.*) config.txt:1.*/\2/;s/^config.txt:2: config.txt:1 //')"
	done <<-'EOF'
		tm1638,label=a|htm1668,clk=5,dio=6,label=b|same STB as
		tm1637|tm1640,clk=5|same DIO as
		tm1650|fd6551,i2c1|same bus and address as
		tm1638|tm1637|GPIO 24 is a line of
		tm1638|tm1638,clk=5,stb=6|GPIO 24 is a line of
		tm1637,label=a|tm1637,dio=5,label=a|has the label a too, so the kernel renames one
		tm1638|tm1638,stb=26|
		tm1638|tm1637,dio=5|
		tm1650,sda=5|htm1740,sda=5|
		tm1650|tm1650,i2c3|
		tm1638,spi0|tm1638,spi0-1|
	EOF
}

test_boot_files() {
	local wrong=dtoverlay=segpanel-tm1637,clk=38 status=0

	printf '\n%s\ninclude config.txt\n' $wrong >"$WORK/boot/panels.txt"
	same "list follows include, and not for ever" panels.txt:2: \
		"$(judged_text 'include absent.txt\ninclude panels.txt' | cut -d' ' -f1 | uniq)"
	segpanel list --boot-config "$WORK/boot/config.txt" >/dev/null || status=$?
	same "a wrong line makes the exit status 1" 1 $status
	same "sections for no ordinary boot are skipped" config.txt:6: \
		"$(judged_text "[none]\n$wrong\n[tryboot]\n$wrong\n[all]\n$wrong" | cut -d' ' -f1)"
	same "panels for different models do not meet" "" \
		"$(judged_text '[pi4]\ndtoverlay=segpanel-tm1638\n[pi5]\ndtoverlay=segpanel-tm1638')"
	same "a name without segpanel- is pointed out" "  should be: dtoverlay=segpanel-tm1637" \
		"$(judged_text 'dtoverlay=tm1637' | tail -n 1)"
	check "so is a byte-order mark" grep -q ':1: a byte-order mark' \
		<(judged_text '\xef\xbb\xbfdtoverlay=segpanel-tm1637')
	printf '\r\ndtoverlay=segpanel-tm1637\r\n' | iconv -t UTF-16 >"$WORK/boot/config.txt"
	check "and UTF-16" grep -q ':2: the file is UTF-16' <(judged "$WORK/boot/config.txt")
	check "and lines that end with CR alone" grep -q ':2: the file has lines that end with CR alone' \
		<(judged_text '# Old Macs\rdtoverlay=segpanel-tm1637\rdtparam=audio=on')
	refuses 1 "cannot read $WORK/boot/absent" list --boot-config "$WORK/boot/absent"
}

test_uenv() {
	local card=$WORK/boot/card on='enable_uboot_overlays=1\n' slot=uboot_overlay_addr text expected
	local good=/lib/firmware/segpanel-tm1637.dtbo

	mkdir -p "$card"/{boot,lib/firmware}
	touch "$card"/lib/firmware/{segpanel-tm16{37,38,50},panel-front}.dtbo
	while IFS='|' read -r text expected; do
		printf '%b\n' "$text" >"$card/boot/uEnv.txt"
		same "uEnv.txt: $text" "$expected" "$(judged "$card/boot/uEnv.txt" | cut -c1-48 | paste -sd'|')"
	done <<-EOF
		$on${slot}4=$good\n${slot}5=segpanel-tm1650.dtbo\ndtb_overlay=panel-front.dtbo\n${slot}6=x|
		$on${slot}4=/boot/panel-front|uEnv.txt:2: there is no file '/boot/panel-front'|  should be: ${slot}4=/lib/firmware/p
		$on${slot}4=panel-back.dtbo|uEnv.txt:2: there is no file 'panel-back.dtbo'
		$on${slot}4=$good,clk=5|uEnv.txt:2: U-Boot takes no parameters: use 'seg
		$on${slot}4=$good\r|uEnv.txt:2: U-Boot takes the CR for part of the |  should be: ${slot}4=/lib/firmware/s
		#$on${slot}4=$good|uEnv.txt:2: no overlay is loaded without a line 
		$on${slot}4=$good\n${slot}4=x|uEnv.txt:2: line 3 takes this slot again
		$on${slot}8=$good|uEnv.txt:2: U-Boot loads no overlay from 'uboot_
		${on}dtoverlay=segpanel-tm1637|uEnv.txt:2: U-Boot loads no overlay from 'dtover
		$on${slot}4=$good\n${slot}5=${good/37/38}|uEnv.txt:3: line 2 has the same pins: make this 
	EOF
}

test_boot_lines() {
	local RIGHT_LINES=()

	rm -rf "${WORK:?}/boot"
	mkdir "$WORK/boot"
	board_tree bcm2711-rpi-4-b "$HELPERS/downstream.dtsi"
	test_wrong_lines
	test_right_lines
	test_several_lines
	test_boot_files
	test_uenv
}
