#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: picture.sh OUTPUT
# Boots the demo's panels, and writes a picture of what their chips have lit.

set -euo pipefail
HERE=$(dirname "$0")
# shellcheck source=tools/sim/machine/vm.sh
. "$HERE/../machine/vm.sh"

[ $# = 1 ] || die "usage: $0 OUTPUT"
use_kernel stock
kernel_image
project_root
work=$OUT/picture
mkdir -p "$work"
guest_program "$work/picture" "$HERE"/{picture,panels}.c
vm_run "$work" "$ROOT_CPIO" "$HERE"/{demo.dts,guest-picture.sh} "$work/picture" >"$work/console"
grep -aq '^# file picture' "$work/console" || die "no picture came; see $work/console"
{
	echo '<!-- SPDX-License-Identifier: GPL-2.0-only -->'
	vm_file "$work/console" picture
} >"$1"
