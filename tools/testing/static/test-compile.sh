#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The driver compiles with W=1 and no warning on every supported kernel, and passes sparse.
# Some kernels take THOROUGH=1.

set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=tools/sim/machine/vm.sh
. ../sim/machine/vm.sh
# shellcheck source=tools/testing/report.sh
. ./report.sh
# shellcheck source=tools/testing/static/calls.sh
. static/calls.sh

OUT=$OUT/compile
# Before any build, whose every line of output counts as a warning.
need sparse rsync

# These kernels may not have been linked, so modpost knows none of their symbols.
# The end-to-end suites cover that.
warnings() {
	build_modules checked "Kbuild drivers" "" W=1 KBUILD_MODPOST_WARN=1 "$@" 2>&1 |
		{ grep -vE -e 'modpost: .*(undefined|unresolved)' -e 'Module.symvers' -e '^$' \
			-e '^ {9}(Modules may not|You may get|You can set|if you want)' || true; }
}

# A warning shows only when its file is compiled, so objects are kept only from a quiet build.
compiles_quietly() {
	local output quiet

	quiet=$(build_dir checked).quiet
	rm "$quiet" 2>/dev/null || rm -rf "$(build_dir checked)"
	output=$(warnings "$@") && [ -z "$output" ] && touch "$quiet" && return
	echo "$output"
	return 1
}

# test_kernel NAME MODULES [C=1]
test_kernel() {
	use_kernel "$1"
	kernel_headers
	check "$1: no warning from W=1${3:+ or sparse}" compiles_quietly "${@:3}"
	same "$1: builds $2" "$2" \
		"$(find "$OUT/$KERNEL" -name '*.ko' -printf '%f\n' | LC_ALL=C sort | xargs)"
}

# module_calls NAME: of a build, whose objects are beside their sources.
module_calls() {
	NM=${CROSS}nm calls "$(build_dir "$1")" "$(build_dir "$1")"
}

# The includes that lead from a room of the driver to one above it.
upward_includes() {
	local room above=()

	cd "$TOP/drivers/auxdisplay/segpanel"
	for room in live bus probe describe class panel face chip; do
		grep -rsF "${above[@]}" -e '#include "../' "$room" "$room".[ch] || true
		above+=(-e "#include \"$room")
	done
}

ALL_MODULES="segpanel-gpio.ko segpanel-i2c.ko segpanel-live.ko segpanel-spi.ko segpanel.ko"

test_kernel 6.12 "$ALL_MODULES" C=1
same "no files of the driver call each other in a circle" "" "$(module_calls checked | circles)"
same "a room includes only those below it" "" "$(upward_includes)"
test_kernel 7.3 "$ALL_MODULES"
if [ -n "${THOROUGH:-}" ]; then
	test_kernel 6.1 "$ALL_MODULES"
	[[ " ${KERNELS:-6.18} " != *" 6.18 "* ]] || test_kernel 6.18 "$ALL_MODULES"
	test_kernel armhf "$ALL_MODULES"
	test_kernel bare "segpanel-gpio.ko segpanel.ko"
else
	skip "W=1 on 6.1, on 6.18, on armhf, and with no I2C, SPI or input" "slow; make test-kernels runs it"
fi

use_kernel stock
kernel_headers
build_sim
same "no files of the simulator call each other in a circle" "" "$(module_calls sim | circles)"
finish
