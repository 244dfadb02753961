#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Boots today's driver with the overlays of earlier releases, as they were built.

set -eu
# shellcheck source=tools/testing/boards/beaglebones.sh
. "$(dirname "$0")/beaglebones.sh"

RELEASED=$HELPERS/released

# plug_released RELEASE PREFIX
plug_released() {
	local line number=0

	while read -r line; do
		plug "$2-$((++number))" "$line"
	done < <(sed -n '/not booted/q; /^[a-z]/p' "$RELEASED/$1/lines")
}

prepare_boards
use_kernel stock
kernel_image
project_root
read_wirings
# An overlay names its usual bus, also when it is given lines.
NODES+="i2c1: i2c1 { };"

plug_released 0.1.0 v1
v1_lines=("${LINES[@]}") LINES=()
plug_released 0.2.0 v2
plug_chips v2-long tm1638 2
for file in "$RELEASED"/0.1.0/bbb/*.dtbo; do
	name=${file##*/segpanel-} name=${name%.dtbo}
	plug_beaglebone "v1-bone-$name" "$RELEASED/0.1.0" "$name" 2
done
for name in tm1638-qyf tm1637-colon htm1740; do
	plug_beaglebone "v2-bone-$name" "$RELEASED/0.2.0" "$name" 1
done

header_source segpanel,sim-strict-pins >"$WORK/header.dts"
vm_dtb "$TREE" "$WORK/header.dts"
FOLDER=$RELEASED/0.1.0 pi_overlay "$TREE" "$TREE" "${v1_lines[@]}"
FOLDER=$RELEASED/0.2.0 pi_overlay "$TREE" "$TREE" "${LINES[@]}"
apply_beaglebones
run_guest "$TREE" "$HELPERS"/guest-{released,panels}.sh
finish
