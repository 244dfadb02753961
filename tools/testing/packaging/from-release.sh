# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# For test-install.sh: upgrades from earlier releases, as the git history has them.

RELEASE_MODULES="segpanel-gpio.ko segpanel-i2c.ko segpanel-spi.ko segpanel.ko"
CLOCK_SETTINGS='SEGPANEL_CLOCK="--12-hour --no-blink"'
PI_OVERLAYS=$ROOT/boot/firmware/overlays

# unpack_release COMMIT
unpack_release() {
	rm -rf "$ROOT/home/release"
	mkdir "$ROOT/home/release"
	project_git archive "$1" | tar -x -C "$ROOT/home/release"
	chown -R nobody "$ROOT/home/release"
	as_user make -s -C release deb >/dev/null
}

# use_release HOW: what an owner has done since installing it.
use_release() {
	same "$1: $RELEASE is installed" "segpanel $RELEASE $RELEASE_MODULES" \
		"$(inside segpanel --version) $(modules_of "$STOCK")"
	inside systemctl --quiet enable segpanel-clock
	echo "$CLOCK_SETTINGS" >"$ROOT/etc/default/segpanel-clock"
	echo dtoverlay=segpanel-tm1637 >>"$ROOT/boot/firmware/config.txt"
	echo mine >"$PI_OVERLAYS/segpanel-mine.dtbo"
}

stop_using() {
	sed -i '$d' "$ROOT/boot/firmware/config.txt"
	rm "$PI_OVERLAYS/segpanel-mine.dtbo" "$ROOT/etc/default/segpanel-clock"
}

# check_upgrade HOW PREFIX
check_upgrade() {
	outcome "$1: the upgrade from $RELEASE asks only for a reboot" works "already loads"
	same "$1: only the new version is left" \
		"segpanel $VERSION segpanel-$VERSION segpanel/$VERSION, $STOCK, $(uname -m): installed" \
		"$(inside segpanel --version) $(ls "$ROOT/usr/src") $(inside dkms status)"
	same "$1: every overlay is the new one, and the user's stays" \
		"Only in $PI_OVERLAYS: segpanel-mine.dtbo" \
		"$(diff -x README "$ROOT$2/share/segpanel/overlays/rpi" "$PI_OVERLAYS")"
	same "$1: the clock is still enabled, and the status is not" "enabled disabled" "$(services)"
	same "$1: its settings stay" "$CLOCK_SETTINGS" "$(cat "$ROOT/etc/default/segpanel-clock")"
	same "$1: saved panels will come up" enabled "$(inside systemctl is-enabled segpanel-apply)"
	boot_modules "$1 over $RELEASE"
}

# test_upgrades_from RELEASE COMMIT
test_upgrades_from() {
	local before RELEASE=$1

	if ! project_git cat-file -e "$2" 2>/dev/null; then
		skip "upgrades from $RELEASE" "this checkout lacks the history"
		return
	fi
	unpack_release "$2"
	before=$(state)

	inside make -s -C release install >/dev/null
	inside systemctl --quiet enable segpanel-clock
	sudo_make uninstall
	unchanged "this make uninstall removes $RELEASE" "$before"

	inside make -s -C release install >/dev/null
	use_release "make install"
	sudo_make install
	check_upgrade "make install" /usr/local
	stop_using
	inside make -s -C release uninstall >/dev/null
	unchanged "the make uninstall of $RELEASE removes this version" "$before"

	inside sh -c 'dpkg -i release/build/*.deb' >/dev/null
	use_release package
	run inside dpkg -i "$DEB"
	check_upgrade package /usr
	stop_using
	inside dpkg --purge segpanel >/dev/null
	unchanged "a purge after the upgrade leaves nothing of either version" "$before"
}
