# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# The kernels that run in QEMU or are compiled against.

# shellcheck source=tools/sim/machine/debian.sh
. "$(dirname "${BASH_SOURCE[0]}")/debian.sh"

# The parts of the kernel that handle the driver's memory. Sanitizing the rest as well would
# only slow down the build and every suite.
SANITIZED="drivers/% lib/% fs/configfs/% fs/kernfs/% fs/sysfs/% kernel/irq/% kernel/time/% kernel/workqueue.o"
SANITIZED+=" kernel/notifier.o kernel/locking/mutex% kernel/locking/spinlock%"

# The last of its line in trixie-backports, whose index has moved on.
SOURCE_6_18=pool/main/l/linux/linux-source-6.18_6.18.15-1~bpo13+1_all.deb
SOURCE_6_18_SHA256=1638c9e5f4307c722231d8000e30cd2fa2fb71f55e081ff9eecfd0a756955c18

# use_kernel NAME: sets KERNEL, KARCH, DEBARCH, CROSS, KDIR (to build against) and KIMAGE.
use_kernel() {
	KERNEL=$1 KARCH=arm64 DEBARCH=arm64 CROSS=aarch64-linux-gnu-
	KVERSION=6.12 KCONFIGS=(base buses triggers arm64)
	case $KERNEL in
	stock | 6.12) ;;
	6.1 | 6.18) KVERSION=$KERNEL ;;
	7.3) KVERSION=7.3 KCONFIGS+=(shared-gpio) ;;
	debug) KCONFIGS+=(debug) ;;
	bare) KCONFIGS=(base gpio arm64) ;;
	armhf) KARCH=arm DEBARCH=armhf CROSS=arm-linux-gnueabihf- KCONFIGS=(base buses triggers arm) ;;
	pc) KARCH=x86 DEBARCH=amd64 CROSS=x86_64-linux-gnu- ;;
	*) die "unknown kernel '$KERNEL'; known: stock debug 6.1 6.12 6.18 7.3 armhf bare pc" ;;
	esac
	need make perl xz-utils
	need_for_guest gcc "gcc-$(tr _ - <<<"${CROSS%-}")"
	if is_debians; then
		KDIR=$CACHE/$KERNEL/build KIMAGE=$CACHE/$KERNEL/Image
	else
		KDIR=$CACHE/kernel-$KERNEL-$(md5sum <<<"$(kernel_config) $SANITIZED" | cut -c1-8)
		KIMAGE=$KDIR/arch/$KARCH/boot/$([ "$KARCH" = arm ] && echo zImage || echo Image)
	fi
	export KIMAGE DEBARCH
}

# Debian's own kernel, which needs no build.
is_debians() {
	[[ $KERNEL == stock || $KERNEL == pc ]]
}

# need_for_guest NATIVE CROSS: a cross package for the host's own kind would shadow its headers.
need_for_guest() {
	if [ "$DEBARCH" = "$(dpkg --print-architecture)" ]; then need "$1"; else need "$2"; fi
}

kernel_config() {
	(cd "$TOP/tools/sim/machine/configs" && grep -h ^CONFIG "${KCONFIGS[@]/%/.config}")
}

kernel_make() {
	env -u MAKEFLAGS -u MAKELEVEL make -s -j"$(nproc)" -C "$KDIR" ARCH="$KARCH" \
		CROSS_COMPILE="$CROSS" CONFIG_DEBUG_INFO= CONFIG_DEBUG_INFO_BTF_MODULES= "$@"
}

# kernel_source VERSION: unpacks Debian's source into $CACHE/linux-VERSION.
kernel_source() {
	once "$CACHE/linux-$1" unpack_source "$1"
}

unpack_source() {
	local dir=$CACHE/linux-$1

	need xz-utils
	say "Fetching the source of Linux $1"
	# Each from a suite that has it without security updates, which a host may lack.
	case $1 in
	6.1) unpack "$dir/deb" bookworm amd64 "linux-source-$1" ;;
	6.12) unpack "$dir/deb" trixie amd64 "linux-source-$1" ;;
	6.18) unpack_unlisted "$dir/deb" "$SOURCE_6_18" "$SOURCE_6_18_SHA256" ;;
	*) unpack "$dir/deb" trixie-backports amd64 "linux-source-$1" ;;
	esac
	tar -C "$dir" --strip-components=1 -I 'xz -T0' -xf "$dir/deb/usr/src/linux-source-$1.tar.xz" \
		--exclude='*/drivers/gpu/drm/amd/include'
	rm -r "$dir/deb"
}

# kernel_headers: enough of the kernel to compile modules against.
kernel_headers() {
	if is_debians; then
		once "$CACHE/$KERNEL" unpack_stock
	else
		once "$KDIR" configure_kernel
	fi
}

configure_kernel() {
	need gcc libc6-dev bc bison flex libssl-dev python3
	kernel_source "$KVERSION"
	say "Configuring kernel '$KERNEL'"
	kernel_config >"$KDIR/wanted.config"
	kernel_make -f "$CACHE/linux-$KVERSION/Makefile" KCONFIG_ALLCONFIG="$KDIR/wanted.config" \
		allnoconfig
	kernel_make modules_prepare
}

# kernel_image: a kernel to boot, with its own modules.
kernel_image() {
	kernel_headers
	is_debians || [ -e "$KDIR/.built" ] || locked "build-$KERNEL" build_kernel
}

build_kernel() {
	local sanitize="\$(if \$(filter $SANITIZED,\$@),,n)"

	[ ! -e "$KDIR/.built" ] || return 0
	say "Building kernel '$KERNEL' (some minutes, once)"
	KASAN_SANITIZE=$sanitize UBSAN_SANITIZE=$sanitize kernel_make "${KIMAGE##*/}" modules
	touch "$KDIR/.built"
}

unpack_stock() {
	local dir=$CACHE/$KERNEL image headers depends release

	image=$(package_depends "$HOST_SUITE" "$DEBARCH" "linux-image-$DEBARCH" | grep '^linux-image-')
	release=${image#linux-image-}
	headers=linux-headers-$release
	depends=$(package_depends "$HOST_SUITE" "$DEBARCH" "$headers")
	say "Fetching Debian's kernel $release"
	unpack "$dir" "$HOST_SUITE" "$DEBARCH" "$image" "$headers" "$(grep -e -common <<<"$depends")"
	# The build tools run on the host.
	unpack "$dir" "$HOST_SUITE" "$(dpkg --print-architecture)" "$(grep kbuild <<<"$depends")"
	sed -i "s|/usr/src/|$dir/usr/src/|" "$dir/usr/src/$headers/Makefile"
	# With a vmlinux, kbuild wants pahole.
	rm -f "$dir/usr/src/$headers/vmlinux"
	[ -e "$dir/lib" ] || ln -s usr/lib "$dir/lib"
	ln -s "usr/src/$headers" "$dir/build"
	ln -s "boot/vmlinuz-$release" "$dir/Image"
	echo "$release" >"$dir/release"
}

kernel_release() {
	if is_debians; then
		cat "$CACHE/$KERNEL/release"
	else
		cat "$KDIR/include/config/kernel.release"
	fi
}
