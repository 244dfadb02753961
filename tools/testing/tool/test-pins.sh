#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The segpanel tool among the pins and the habits of real boards.

set -eu
# shellcheck source=tools/testing/tool/machine.sh
. "$(dirname "$0")/machine.sh"

prepare_machine
vm_dtb "$WORK/pins.dtb" "$TESTS/pins.dtsi"
boot pins "$OUT/$KERNEL/sim"
finish
