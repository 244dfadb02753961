#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: run.sh KERNEL SUITE
# Boots e2e/SUITE.dts and runs e2e/SUITE.sh in it. If there is an e2e/SUITE.host.sh, it then
# checks the console log on the host. In the guest, an e2e/SUITE.c becomes /SUITE-program, and an
# e2e/SUITE.NAME.dtso becomes /NAME.dtbo. A suite can ask for more in comment lines:
#   "# cmdline: WORDS" for the kernel, "# two CPUs", "# slow CPU", "# fast CPU", and those that
#   suites.sh reads.

set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=tools/sim/machine/vm.sh
. ../sim/machine/vm.sh
# shellcheck source=tools/testing/report.sh
. ./report.sh
# shellcheck source=tools/testing/e2e/suites.sh
. e2e/suites.sh

KERNEL_TROUBLE='WARNING:|BUG[: ]|Oops|UBSAN|INFO: |Call trace|Call Trace|Backtrace|Kernel panic'

[ -e "e2e/${2:-}.dts" ] || die "usage: run.sh KERNEL SUITE"
name=$2 suite=e2e/$2
use_kernel "$1"
if ! runs_on "$KERNEL" "$name"; then
	skip "$name" "it needs kernel $(suite_says "$name" "only on"), as in make test-kernels"
	finish
	exit
fi
kernel_image
project_root

VM_CMDLINE="loglevel=5 ${COVERAGE:+COVERAGE=1} ${THOROUGH:+THOROUGH=1}"
VM_CMDLINE+=" segpanel_sim.inhibit_keypads=1 $(suite_says "$name" cmdline)"
# kmemleak slows every allocation down.
grep -q no_leaks "$suite.sh" || VM_CMDLINE+=" kmemleak=off"
if grep -q '^# two CPUs' "$suite.sh"; then
	VM_CPUS=2
	if [ -n "${THOROUGH:-}" ]; then
		VM_CPU_SECONDS=7200
		# They take turns unless they run in real time, which is far slower to emulate.
		grep -q "^# two CPUs, always in turns on $KERNEL" "$suite.sh" ||
			VM_CLOCK=(-accel "tcg,thread=multi")
	fi
elif grep -q '^# fast CPU' "$suite.sh"; then
	:
elif [ "$KERNEL" = debug ] || { [ -z "${THOROUGH:-}" ] && grep -q '^# slow CPU' "$suite.sh"; }; then
	# With the sanitizers, any CPU is too slow to break a minimum time.
	use_slow_cpu
fi

work=$OUT/$KERNEL/e2e/$name
CONSOLE=$work/console
mkdir -p "$work"
files=(e2e/{guest,adding}.sh)
if [ -e "$suite.c" ]; then
	files+=("$work/${name##*/}-program")
	guest_program "${files[-1]}" "$suite.c"
fi
for source in "$suite".*.dtso; do
	[ -e "$source" ] || continue
	files+=("$work/$(basename "${source#"$suite".}" .dtso).dtbo")
	need device-tree-compiler cpp
	preprocess_dts "$source" | dtc -q -O dtb -o "${files[-1]}"
done
vm_run "$work" "$ROOT_CPIO" "$suite.dts" "$suite.sh" "${files[@]}" >"$CONSOLE" ||
	fail "$name: QEMU ends by itself"

same "$name: no kernel warning" "" "$(grep -aE "$KERNEL_TROUBLE" "$CONSOLE")"
if [ -e "$suite.host.sh" ]; then
	# shellcheck source=/dev/null
	. "./$suite.host.sh"
fi
vm_results "$name" "$CONSOLE"
finish
