#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# make install: checks, builds, then replaces what is installed. A failure puts the old state back.
# With DESTDIR it only builds, and copies the files there.

set -eu -o pipefail
# shellcheck source=tools/packaging/stage.sh
. "$(dirname "$0")/stage.sh"
# shellcheck source=tools/packaging/manifest.sh
. "$PACKAGING/manifest.sh"

check_kernel() {
	local kernel headers

	kernel=$(main_kernel)
	if [ -z "$kernel" ]; then
		problems+=("no kernel is installed in /lib/modules")
	elif unsuitable "$kernel" >/dev/null; then
		problems+=("$(unsuitable "$kernel")")
	elif has_headers "$kernel"; then
		return
	elif is_foreign "$kernel" || ! has_apt; then
		problems+=("$(headers_advice "$kernel")")
	else
		problems+=("kernel $kernel has no headers")
		read -ra headers < <(header_packages "$kernel")
		packages+=("${headers[@]}")
	fi
}

dkms_files() {
	[ ! -e /var/lib/dkms/segpanel ] || echo /var/lib/dkms/segpanel
	find /lib/modules/ -name 'segpanel*.ko*'
}

# Everything that the installation may remove or overwrite, but for the boot loader's copies.
save_state() {
	local path

	{
		dkms_files
		find "$WORK/root" -type f -printf '/%P\n'
		[ ! -e "$MANIFEST" ] || { echo "$MANIFEST" && grep -v '/$' "$MANIFEST"; }
	} | sort -u | while read -r path; do
		[ ! -e "$path" ] || echo "$path"
	done | tar -cPf "$WORK/before.tar" -T -
}

# Goes on past errors, and does without DKMS, which may be what failed.
restore_state() {
	local kernel

	set +e
	trap '' INT TERM HUP PIPE
	[ ! -x "$SHARE/setup" ] || "$SHARE/setup" remove-overlays
	dkms_files | xargs -r -d '\n' rm -rf
	[ ! -e "$MANIFEST" ] || remove_files
	tar -xPf "$WORK/before.tar" || die "could not restore the earlier files from $WORK/before.tar"
	for kernel in $(installed_kernels); do
		depmod "$kernel"
	done
	[ ! -e "$MANIFEST" ] || "$SHARE/setup" add-overlays
	rm -rf "$WORK"
	die "the installation failed, and was undone"
}

if [ -z "${DESTDIR:-}" ]; then
	check_access install
	check_kernel
	want dkms command -v dkms
fi
[[ $PREFIX == /* ]] || problems+=("PREFIX must begin with a slash")
want_build_tools
stop_if_unready

WORK=$(mktemp -d)
trap 'rm -rf "$WORK"' EXIT
trap 'exit 1' INT TERM HUP PIPE
stage "$WORK" "$PREFIX"
if [ -n "${DESTDIR:-}" ]; then
	mkdir -p "$DESTDIR"
	copy_tree "$WORK/root" "$DESTDIR"
	echo "segpanel $VERSION is in $DESTDIR. No module was built."
	exit
fi
save_state

trap restore_state EXIT
# DKMS may also know a copy that was added by hand.
"$WORK/root$SHARE/setup" remove-modules
if [ -e "$MANIFEST" ]; then
	[ ! -x "$SHARE/setup" ] || "$SHARE/setup" remove-overlays
	remove_files
fi
copy_files "$WORK/root"
"$SHARE/setup" add-overlays add-modules
trap 'rm -rf "$WORK"' EXIT

# "make uninstall" in the source of 0.2.0 goes by the manifest, and does not know this service.
echo /etc/systemd/system/multi-user.target.wants/segpanel-apply.service >>"$MANIFEST"
"$SHARE/setup" enable-services
reload_systemd
echo "segpanel $VERSION is installed."
boot_advice
