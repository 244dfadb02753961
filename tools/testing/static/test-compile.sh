#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The driver compiles with W=1 and no warning on every supported kernel, and passes sparse.

set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=tools/sim/machine/vm.sh
. ../sim/machine/vm.sh
# shellcheck source=tools/testing/report.sh
. ./report.sh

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

compiles_quietly() {
	local output

	output=$(warnings "$@") && [ -z "$output" ] && return
	echo "$output"
	# A warning shows only when its file is compiled, so the next run must compile it again.
	rm -rf "$(build_dir checked)"
	return 1
}

modules() {
	find "$OUT/$KERNEL" -name '*.ko' -printf '%f\n' | LC_ALL=C sort | xargs
}

for kernel in 6.1 6.12 7.3 armhf; do
	use_kernel $kernel
	kernel_headers
	if [ $kernel = 6.12 ]; then
		check "$kernel: no warning from W=1 or sparse" compiles_quietly C=2
	else
		check "$kernel: no warning from W=1" compiles_quietly
	fi
	same "$kernel: builds all modules" \
		"segpanel-gpio.ko segpanel-i2c.ko segpanel-spi.ko segpanel.ko" "$(modules)"
done

use_kernel bare
kernel_headers
check "no I2C, SPI or input: no warning from W=1" compiles_quietly
same "no I2C, SPI or input: builds the rest" "segpanel-gpio.ko segpanel.ko" "$(modules)"
finish
