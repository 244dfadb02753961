# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# In QEMU: the modules that DKMS built have loaded by alias, and show text.

# shellcheck source=tools/testing/report.sh
. /report.sh

for panel in front:front meter:meter "tv box:box"; do
	echo 12.34 >"/sys/class/leds/${panel%:*}/message"
	same "panel '${panel%:*}' shows 12.34" "06 db 4f 66" \
		"$(cat "/sys/kernel/debug/segpanel-sim/${panel#*:}/leds")"
done
echo '##' >/sys/class/leds/dots/pixels
same "a matrix shows its pixels" "01 01 00" "$(cut -c1-8 /sys/kernel/debug/segpanel-sim/dots/leds)"
# shellcheck source=tools/testing/packaging/guest-udev.sh
[ ! -e /guest-udev.sh ] || . /guest-udev.sh
finish
