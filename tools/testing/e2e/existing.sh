# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Device trees in the form that TV boxes already have, with each compatible.

# shellcheck source=tools/testing/e2e/guest.sh
. /guest.sh

check "the first panel is display, with display::colon" test -e $LEDS/display -a -e $LEDS/display::colon

for name in fd628 pt6964 aip1628 aip1618 tm1628 tm1618 tm1620 tm1638 tm1668 fd620 htm1668 hd1668 \
	tm1628a tm1616 tm1629a tm1630 tm1639 pt6961 tm1623 fd650 aip650 fd6551; do
	message=$(find /sys/devices/platform/*-$name/ -name message)
	echo 1:2 >"$message"
	lit $name "10 00 5b 06" "shows text and the colon"

	# Another panel may have loaded the module here, so ask what this one would load.
	modalias=$(sed -n 's/^MODALIAS=//p' "${message%/leds/*}/uevent")
	check "$name: $modalias loads a bus module" \
		sh -c "modprobe -D '$modalias' | grep -qE 'segpanel-(spi|i2c).ko'"
done

logged 1 "display-grid: titanmec,grid is from another binding" "titanmec,grid gets a hint"
logged 1 "display-tm16xx: tm16xx,digits is from another binding" "so does tm16xx,digits"
logged 2 "is from another binding" "a tree that has digits too gets none"
shows new_grid 17 "00 00 38 30"
shows new_tm16xx 17 "40 c0 c0"

# resolves MODULE MODALIAS...
resolves() {
	local module=$1 modalias missing=''

	shift
	for modalias; do
		modprobe -D "$modalias" | grep -q "$module.ko" || missing="$missing $modalias"
	done
	same "the modaliases of 0.1.0 still load $module" "" "$missing"
}

resolves segpanel-i2c i2c:htc1650 i2c:htm1740 i2c:aip650 i2c:fd650 i2c:fd655 i2c:fd6551 i2c:tm1650 \
	of:NdisplayT-Chitenx,htc1650 of:NdisplayT-Ctdsemic,htm1740 of:NdisplayT-Cfdhisi,fd655
resolves segpanel-gpio of:NdisplayT-Ctdsemic,htm1668 of:NdisplayT-Chd,hd1668 \
	of:NdisplayT-Ctdsemic,htm1640 of:NdisplayT-Cfdhisi,fd620 of:NdisplayT-Ctitanmec,tm1618 \
	of:NdisplayT-Ctitanmec,tm1620 of:NdisplayT-Ctitanmec,tm1628 of:NdisplayT-Ctitanmec,tm1637 \
	of:NdisplayT-Ctitanmec,tm1638 of:NdisplayT-Ctitanmec,tm1640 of:NdisplayT-Ctitanmec,tm1668

shows deaf 12.34 "06 db 4f 66"
logged 1 "no keys: this bus cannot read" "deaf: a keymap gives a warning"
check "deaf: and no input device" test ! -e $LEDS/deaf/device/input
logged 0 "chip lost" "no chip is taken for lost"

end_suite
