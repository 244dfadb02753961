#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Installs from a git clone and from the package in a throw-away root, and boots what DKMS built.
# Without THOROUGH=1, the package is only built, and nothing is updated or upgraded.

set -eu
HELPERS=$(cd "$(dirname "$0")" && pwd)
# shellcheck source=tools/testing/report.sh
. "$HELPERS/../report.sh"
# shellcheck source=tools/sim/machine/vm.sh
. "$HELPERS/../../sim/machine/vm.sh"
OUT=$OUT/packaging
# shellcheck source=tools/testing/packaging/root.sh
. "$HELPERS/root.sh"
# shellcheck source=tools/testing/packaging/from-release.sh
. "$HELPERS/from-release.sh"
# shellcheck source=tools/testing/packaging/advice.sh
. "$HELPERS/advice.sh"
# shellcheck source=tools/testing/packaging/packagers.sh
. "$HELPERS/packagers.sh"

VERSION=$(cat "$TOP/VERSION")
ALL_MODULES="segpanel-gpio.ko segpanel-i2c.ko segpanel-live.ko segpanel-spi.ko segpanel.ko"
SETUP=/usr/local/share/segpanel/setup
NEXT_KERNEL=6.99.0-1-arm64
PI=raspberrypi,4-model-b
PI_LINE="    dtoverlay=segpanel-htm1668,clk=23,dio=24,stb=25,digits=4"

# run COMMAND...: sets status and output.
run() {
	status=0
	output=$("$@" 2>&1) || status=$?
}

# outcome DESCRIPTION works|fails TEXT...: judges the last run, which must have said each TEXT.
outcome() {
	local text got=works

	[ "$status" = 0 ] || got=fails
	for text in "${@:3}"; do
		[[ $output == *"$text"* ]] || got="does not say '$text'"
	done
	if [ "$got" = "$2" ]; then pass "$1"; else fail "$1" "it $got:"$'\n'"$output"; fi
}

# unchanged DESCRIPTION EARLIER_STATE
unchanged() {
	same "$1" "" "$(diff <(echo "$2") <(state))"
}

sudo_make() {
	run inside make -s -C "seg panel" "$@"
}

names_in() {
	find "$1" -name "$2" -printf '%f\n' 2>/dev/null | LC_ALL=C sort | xargs
}

modules_of() {
	names_in "$ROOT/lib/modules/$1" 'segpanel*.ko*' | sed 's/\.xz//g'
}

services() {
	inside systemctl is-enabled segpanel-{clock,status} | xargs
}

# has_overlays DESCRIPTION BOARD DIR...: every name, and for that board.
has_overlays() {
	local dir names expected='' got='' label=gpio

	[ "$2" = rpi ] || label=am33xx_pinmux
	names=$(make -s --no-print-directory -C "$TOP/dt-bindings/overlays" list | LC_ALL=C sort | xargs)
	for dir in "${@:3}"; do
		expected+="$names $label;"
		got+="$(names_in "$ROOT$dir" 'segpanel-*.dtbo') $(find "$ROOT$dir" -name segpanel-htm1668.dtbo \
			-exec fdtget -p {} /__fixups__ \; | grep -x $label);"
	done
	same "$1" "$expected" "$got"
}

become_pi() {
	become $PI /boot/firmware/config.txt=dtparam=audio=on /boot/firmware/overlays/README=text \
		"/boot/config.txt=The file you are looking for has moved to /boot/firmware/config.txt"
}

# The work tree as it is now, committed or not, by way of a repository and a clone.
clone_project() {
	local origin=$ROOT/home/origin

	mkdir "$origin"
	rsync -a --exclude=/.git --exclude=/build "$TOP/" "$origin"
	chown -R nobody "$origin"
	as_user sh -ec 'git init -q origin; git -C origin add .
		git -C origin -c user.name=test -c user.email=test commit -qm test
		git clone -q file:///home/origin "seg panel"'
	CLONE="$ROOT/home/seg panel"
}

unpack_udev() {
	local dir=$CACHE/udev-arm64

	unpack "$dir/all" bookworm arm64 udev findutils libc6 libacl1 libblkid1 libcap2 libkmod2 \
		libselinux1 libpcre2-8-0 liblzma5 libzstd1 libssl3
	mkdir "$dir/root"
	(cd "$dir/all" && cp -a --parents bin/udevadm usr/bin/find lib/ld-* {,usr/}lib/aarch64*/*.so* \
		"$dir/root")
	vm_pack "$dir/root" >"$dir/udev.cpio"
	rm -r "$dir"/{all,root}
}

# boot_modules NAME [FILE...]
boot_modules() {
	vm_root "$OUT/guest" "$ROOT/lib/modules/$STOCK/updates" "$OUT/stock/sim" \
		"$CACHE/stock/lib/modules/$STOCK/kernel/drivers/leds"/leds-gpio.ko*
	vm_pack "$OUT/guest" | cat - "$CACHE/udev-arm64/udev.cpio" >"$OUT/guest.cpio"
	vm_run "$OUT/vm" "$OUT/guest.cpio" "$HELPERS/panels.dts" "$HELPERS/guest-text.sh" \
		"${@:2}" >"$OUT/console"
	sed "/^# finished/d; /reboot: Power down/d; s/^\(\(not \)\?ok - \)/\1$1: /" "$OUT/console"
	same "$1: the guest runs to its end without a failure" "# finished" \
		"$(grep -e '^# finished' -e '^not ok' "$OUT/console")"
}

test_header_names() {
	local kernel names

	while read -r kernel names; do
		add_kernel "$kernel"
		run_kernel "$kernel"
		sudo_make install
		outcome "no headers for $kernel: the message names the package" fails \
			"apt install ${names/OWN/linux-headers-$kernel}"$'\n'
		remove_kernel "$kernel"
	done <<-EOF
		6.12.47+rpt-rpi-2712 OWN linux-headers-rpi-2712
		6.1.0-rpi7-rpi-v7l OWN linux-headers-rpi-v7l
		6.1.21-v8+ raspberrypi-kernel-headers
		6.1.21+ raspberrypi-kernel-headers
		6.8.0-1018-raspi OWN linux-headers-raspi
		6.12.32-bone28 OWN
		6.12.48+deb13-armmp OWN linux-headers-armmp
		6.1.0-40-rt-arm64 OWN linux-headers-rt-arm64
		6.6.63-current-meson64 linux-headers-current-meson64
		6.1.115-vendor-rk35xx linux-headers-vendor-rk35xx
	EOF
	run_kernel "$STOCK"
}

test_refusals() {
	local before

	before=$(state)
	run as_user make -s -C "seg panel" install
	outcome "install refuses a user" fails "sudo make install"
	sudo_make install PREFIX=/opt
	outcome "install refuses another PREFIX" fails "another PREFIX needs DESTDIR"
	sudo_make uninstall DESTDIR=/tmp/elsewhere
	outcome "uninstall refuses DESTDIR" fails "takes no DESTDIR"

	add_kernel 6.12.32-bone28
	run_kernel 6.12.32-bone28
	inside sh -c 'mv /usr/sbin/dkms /usr/bin/dtc /usr/include/gpiod.h /opt'
	mount -o remount,ro "$ROOT/boot"
	sudo_make install
	outcome "one message names all that is missing" fails "/boot/firmware is read-only" \
		"apt install linux-headers-6.12.32-bone28 dkms device-tree-compiler libgpiod-dev"
	mount -o remount,rw "$ROOT/boot"
	inside sh -c 'cd /opt; mv dkms /usr/sbin; mv dtc /usr/bin; mv gpiod.h /usr/include'
	remove_kernel 6.12.32-bone28
	run_kernel "$STOCK"

	mv "$ROOT/boot/firmware" "$ROOT/opt"
	sudo_make install
	outcome "install refuses a Pi whose boot partition is not mounted" fails "mount the boot"
	mv "$ROOT/opt/firmware" "$ROOT/boot"
	unchanged "the refusals change nothing" "$before"
}

# A boot partition with room for only some of the overlays.
test_full_partition() {
	local before

	before=$(state)
	mount -o remount,size=24k "$ROOT/boot"
	sudo_make install
	outcome "a full boot partition fails the install" fails "No space left" "was undone"
	mount -o remount,size=10m "$ROOT/boot"
	unchanged "a failed install leaves nothing behind" "$before"
}

test_install() {
	local boot_files

	boot_files=$(cat "$ROOT"/boot/{,firmware/}config.txt)
	sudo_make install
	outcome "make install prints the line to add" works "to /boot/firmware/config.txt," "$PI_LINE"
	same "DKMS has installed the modules" "$ALL_MODULES" "$(modules_of "$STOCK")"
	has_overlays "Raspberry Pi OS has the overlays" rpi /boot/firmware/overlays
	same "the boot files are as they were" "$boot_files" "$(cat "$ROOT"/boot/{,firmware/}config.txt)"
	same "the tool is installed" "segpanel $VERSION" "$(inside segpanel --version)"
	check "its manual page is installed" test -s "$ROOT/usr/local/share/man/man1/segpanel.1"
	check "its completion is installed" \
		test -s "$ROOT/usr/local/share/bash-completion/completions/segpanel"
	same "the services are not enabled" "disabled disabled" "$(services)"
	same "the one for saved panels is" enabled "$(inside systemctl is-enabled segpanel-apply)"
	same "the group's udev rule is not active, and the one for hotplug is" 70-segpanel-apply.rules \
		"$(state | sed -n 's|.*udev/rules.d/||p' | sort -u)"
	same "the clone is still clean" "" "$(as_user git -C "seg panel" status --porcelain --ignored)"
	boot_modules clone "$HELPERS/guest-udev.sh" "$ROOT/usr/local/share/segpanel/60-segpanel.rules"
}

test_kernel_updates() {
	local kernel=$NEXT_KERNEL

	add_kernel $kernel
	add_headers $kernel CONFIG_I2C CONFIG_SPI_MASTER CONFIG_CONFIGFS_FS
	rm "$ROOT"/boot/firmware/overlays/*.dtbo
	run inside run-parts --exit-on-error --arg=$kernel /etc/kernel/postinst.d
	outcome "a kernel update's hooks succeed" works
	same "the new kernel gets the modules of the buses that it has" "segpanel-gpio.ko segpanel.ko" \
		"$(modules_of $kernel)"
	has_overlays "overlays that the update cleared are back" rpi /boot/firmware/overlays
	rm -r "$ROOT/lib/modules/$kernel/build"
	inside run-parts --arg=$kernel /etc/kernel/prerm.d >/dev/null 2>&1
	same "its modules go with it, also after its headers" "" "$(modules_of $kernel)"
	remove_kernel $kernel
}

test_unsuitable_kernel() {
	local kernel=$NEXT_KERNEL

	add_kernel $kernel
	add_headers $kernel CONFIG_LEDS_CLASS
	run inside run-parts --exit-on-error --arg=$kernel /etc/kernel/postinst.d
	outcome "a kernel that cannot have the driver still installs" works
	remove_kernel $kernel
}

# One with a name like ours, and one in place of ours.
add_own_overlays() {
	echo mine | tee "$ROOT"/boot/firmware/overlays/segpanel-{mine,tm1637}.dtbo >/dev/null
}

test_upgrade() {
	local before overlays=$ROOT/boot/firmware/overlays

	echo '/ { changed; };' >>"$CLONE/dt-bindings/overlays/rpi/board.dtsi"
	before=$(state)
	sed -i '1i #error broken on purpose' "$CLONE"/drivers/auxdisplay/segpanel/{probe,bus/*,bus/gpio/*}.c
	sudo_make install
	outcome "a reinstall that does not compile fails, and shows why" fails "broken on purpose" "undone"
	unchanged "the earlier install is back as it was" "$before"
	as_user git -C "seg panel" checkout -q drivers

	echo "$VERSION.1" >"$CLONE/VERSION"
	add_own_overlays
	echo dtoverlay=segpanel-tm1637 >>"$ROOT/boot/firmware/config.txt"
	add_kernel $NEXT_KERNEL
	sudo_make install
	outcome "an upgrade warns of a newer kernel without headers, and of a changed overlay" works \
		"already loads" "apt install linux-headers-$NEXT_KERNEL" \
		"kept /boot/firmware/overlays/segpanel-tm1637.dtbo"
	remove_kernel $NEXT_KERNEL
	sed -i '$d' "$ROOT/boot/firmware/config.txt"
	same "only the new version is left" \
		"segpanel-$VERSION.1 segpanel/$VERSION.1, $STOCK, $(uname -m): installed" \
		"$(ls "$ROOT/usr/src") $(inside dkms status)"
	check "the upgrade replaces an overlay" fdtget "$overlays/segpanel-htm1668.dtbo" / changed
	as_user git -C "seg panel" checkout -q .
}

# on_board NAME BOARD DIRS TEXT...: the overlays come and go, and the advice has each TEXT.
on_board() {
	local before

	before=$(state)
	run inside $SETUP add-overlays advise
	outcome "$1: the advice fits" works "${@:4}"
	# shellcheck disable=SC2086 # a list
	[ -z "$3" ] || has_overlays "$1: the overlays are in $3" "$2" $3
	[ -z "$3" ] || inside $SETUP remove-overlays
	unchanged "$1: nothing is left or changed" "$before"
}

# no_boot_line NAME COMPATIBLE PATH...
no_boot_line() {
	become "${@:2}"
	run inside $SETUP advise
	outcome "$1 is sent to segpanel add" works "sudo segpanel add"
	same "and gets no boot line" "" "$(grep dtbo <<<"$output")"
}

test_boards() {
	local labels=/sys/firmware/devicetree/base/__symbols__/ uenv=/boot/uEnv.txt=

	mv "$ROOT/boot/firmware" "$ROOT/opt"
	become $PI /boot/config.txt=gpu_mem=16 /boot/overlays/
	on_board "older Raspberry Pi OS" rpi /boot/overlays "to /boot/config.txt," "$PI_LINE"

	become $PI '/boot/firmware/config.txt=[all]\nos_prefix=current/\n[tryboot]\nos_prefix=new/' \
		/boot/firmware/{current,new}/overlays/ /etc/flash-kernel/
	on_board Ubuntu rpi "$(echo /boot/firmware/{current,new}/overlays /etc/flash-kernel/dtbs)" "$PI_LINE"

	become $PI '/boot/firmware/config.txt=# see /etc/default/raspi-firmware-custom'
	on_board "Debian on a Pi" rpi /boot/firmware/overlays "and /etc/default/raspi-firmware-custom"

	become ti,am335x-bone-black $labels \
		'/boot/uEnv.txt=enable_uboot_overlays=1\nuboot_overlay_addr4=a.dtbo'
	on_board BeagleBone bbb /lib/firmware/ "segpanel add tm1637-colon clk=P9_12" \
		$':\n\n    uboot_overlay_addr5=/lib/firmware/segpanel-htm1668.dtbo'

	no_boot_line "a Green Wireless" "ti,am335x-bone-green-wireless ti,am335x-bone-black" $labels $uenv
	no_boot_line "a PocketBeagle" "ti,am335x-pocketbeagle ti,am335x-bone" $labels $uenv
	no_boot_line "a tree with no labels" ti,am335x-bone-black $uenv
	no_boot_line "a Black with no uEnv.txt" ti,am335x-bone-black $labels
	no_boot_line "a Black with no free slot" ti,am335x-bone-black $labels \
		"$uenv$(printf '%s=a\\n' uboot_overlay_addr{4..7} dtb_overlay)"

	become "" '/boot/uEnv.txt=#enable_uboot_overlays=1'
	on_board "BeagleBone image" bbb /lib/firmware/ $'enable_uboot_overlays=1\n    uboot_overlay_addr4='

	become ti,am335x-bone-black /boot/uEnv.txt=uboot_overlay_addr4=/lib/firmware/panel-front.dtbo
	on_board "BeagleBone with an overlay from map" bbb /lib/firmware/ \
		"0.1.0 wrote /lib/firmware/panel-front.dtbo, make it again"

	become amlogic,s905x /boot/uEnv.txt=uboot_overlay_addr4=a.dtbo
	on_board "TV box" "" "" "no overlay was put in place" "sudo segpanel add"
	become_pi
	cp -r "$ROOT/opt/firmware" "$ROOT/boot"
}

test_uninstall() {
	local overlays=$ROOT/boot/firmware/overlays

	add_own_overlays
	inside systemctl --quiet enable segpanel-{clock,status}
	inside install -D /dev/stdin /etc/segpanel/mine.conf <<<panel=tm1637
	sudo_make uninstall
	outcome "make uninstall works" works removed
	same "the saved panels stay" panel=tm1637 "$(cat "$ROOT"/etc/segpanel/mine.conf)"
	rm -r "$ROOT/etc/segpanel"
	same "the user's overlays stay" "mine mine" "$(cat "$overlays"/*.dtbo | xargs)"
	rm -f "$overlays"/segpanel-{mine,tm1637}.dtbo
	unchanged "all else is as before the first install" "$CLEAN"
	sudo_make uninstall
	outcome "a second uninstall has nothing to do" works "not installed"
}

build_package() {
	DEB="seg panel/build/segpanel_${VERSION}_$(dpkg --print-architecture).deb"
	run as_user make -s -C "seg panel" deb
	outcome "make deb works without root" works "${DEB#*/}"
	run inside dpkg -i "$DEB"
	outcome "the package refuses to overwrite make install" fails "make uninstall"
}

test_package() {
	local before headers=$ROOT/lib/modules/$STOCK/build

	check "lintian finds no error and no warning" \
		lintian --allow-root --fail-on error,warning "$ROOT/home/$DEB"
	install_dkms trixie
	before=$(state)
	mv "$headers" "$ROOT/opt/headers"
	run inside dpkg -i "$DEB"
	outcome "the package names missing headers, and prints the line to add" works \
		"apt install linux-headers-$STOCK linux-headers-arm64" "$PI_LINE"
	mv "$ROOT/opt/headers" "$headers"

	run inside dpkg -i "$DEB"
	outcome "the package installs over itself" works
	same "the package builds the modules" "$ALL_MODULES" "$(modules_of "$STOCK")"
	has_overlays "the package puts the overlays in place" rpi /boot/firmware/overlays
	same "the package has the tool" "segpanel $VERSION" "$(inside segpanel --version)"
	run inside segpanel overlay tm1637 clk=P8_7 dio=P8_8
	outcome "it builds an overlay with no source at hand" works "and panel-display.dtbo"
	check "the package has the completion" \
		test -s "$ROOT/usr/share/bash-completion/completions/segpanel"
	same "the package leaves the services off" "disabled disabled" "$(services)"
	same "but for that of saved panels" enabled "$(inside systemctl is-enabled segpanel-apply)"
	sudo_make install
	outcome "make install refuses to overwrite the package" fails "apt purge segpanel"
	boot_modules package
	test_unsuitable_kernel

	inside systemctl --quiet enable segpanel-{clock,status}
	inside dpkg --remove segpanel >/dev/null
	run inside /etc/kernel/postinst.d/zz-segpanel "$STOCK"
	same "after removal, the hook that stays until a purge does nothing" "0 " "$status $output"
	inside dpkg --purge segpanel >/dev/null
	unchanged "a purge leaves all as it was" "$before"
}

# if_thorough DESCRIPTION TEST...
if_thorough() {
	if [ -n "${THOROUGH:-}" ]; then "${@:2}"; else skip "$1" "slow; make test-kernels runs it"; fi
}

if [ "$(id -u)" != 0 ] || ! unshare --mount true 2>/dev/null; then
	skip "installer and package" "the throw-away root needs root and mount namespaces"
	finish
	exit
fi
if [ -z "${SEGPANEL_IN_NAMESPACE:-}" ]; then
	need ccache device-tree-compiler dpkg-dev gcc git kmod libc6-dev libgpiod-dev \
		lsb-release pkgconf rsync systemd ${THOROUGH:+lintian}
	SEGPANEL_IN_NAMESPACE=1 exec unshare --mount --propagation private "$0"
fi

use_kernel stock
kernel_image
build_sim
once "$CACHE/udev-arm64" unpack_udev
STOCK=$(kernel_release)

make_root
clone_project
add_kernel "$STOCK"
add_headers "$STOCK"
run_kernel "$STOCK"
install_dkms bookworm
become_pi
CLEAN=$(state)

test_header_names
test_kernel_advice
test_refusals
test_destdir
if_thorough "make with KERNEL_SRC, and make modules_install" test_modules_install
test_full_partition
test_install
if_thorough "a kernel update" test_kernel_updates
if_thorough "reinstall and upgrade" test_upgrade
test_boards
build_package
test_uninstall
if_thorough "lintian, and the package's installation" test_package
if_thorough "upgrades from 0.1.0" test_upgrades_from 0.1.0 faca368
if_thorough "upgrades from 0.2.0" test_upgrades_from 0.2.0 72880cc
finish
