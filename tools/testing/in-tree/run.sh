#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Puts the driver in a copy of Linux 7.3, and checks it there with that tree's own tools.
# Usage: run.sh [style] [built-in] [modules] [schema]    modules needs a run of built-in first

set -euo pipefail
cd "$(dirname "$0")/../../.."
# shellcheck source=tools/sim/machine/kernel.sh
. tools/sim/machine/kernel.sh
# shellcheck source=tools/sim/machine/dt-schema.sh
. tools/sim/machine/dt-schema.sh
# shellcheck source=tools/testing/report.sh
. tools/testing/report.sh

LINUX=$CACHE/in-tree/linux
DRIVER=drivers/auxdisplay/segpanel
SCHEMA=Documentation/devicetree/bindings/auxdisplay/segpanel.yaml
MODULES="segpanel-gpio.ko segpanel-i2c.ko segpanel-live.ko segpanel-spi.ko segpanel.ko"
# What older kernels force on these files: version tests, a const behind a macro, no kzalloc_obj().
PORTABLE="compat.h LINUX_VERSION_CODE,CONSTANT_COMPARISON
class/sysfs-matrix.c CONST_STRUCT
class/sysfs-message.c CONST_STRUCT
bus/gpio/line.c ALLOC_WITH_SIZEOF"

# Hard links cost nothing, and add-to-kernel.sh replaces the files that it changes.
link_source() {
	cp -al "$CACHE/linux-$KVERSION" "$LINUX"
}

# quiet COMMAND...: most of the kernel's checks end with 0 whatever they find.
quiet() {
	local output status=0

	output=$("$@" 2>&1) || status=$?
	echo "$output"
	[ $status = 0 ] && [ -z "$output" ]
}

kunit() {
	(cd "$LINUX" && env -u MAKEFLAGS tools/testing/kunit/kunit.py "$@" --kunitconfig=$DRIVER)
}

run_kunit() {
	kunit run --kunitconfig="$TOP/tools/testing/in-tree/small.config" --build_dir="$KDIR" \
		--arch="$KARCH" --cross_compile="$CROSS" --qemu_args='-nic none' --timeout=1200 \
		>"$KDIR/kunit.log" 2>&1 || { tail -n 40 "$KDIR/kunit.log" && return 1; }
}

# A warning shows only when its file is compiled.
compile_with_warnings() {
	rm -rf "${KDIR:?}/$DRIVER"
	kernel_make W=1 $DRIVER/
}

test_built_in() {
	check "the .kunitconfig is whole on kunit.py's default, User Mode Linux" \
		kunit config --build_dir="$CACHE/in-tree/uml"
	check "built in: kunit.py run passes" run_kunit
	same "built in: kunit.py ran every suite" \
		"$(cat "$LINUX/$DRIVER"/tests/*.c | grep -c '^static struct kunit_suite')" \
		"$(grep -c '^ok [0-9]* segpanel' "$KDIR/test.log")"
	same "built in: the kernel has all the modules" "$MODULES" \
		"$(grep -o 'segpanel[a-z0-9-]*\.ko' "$KDIR/modules.builtin" | LC_ALL=C sort | xargs)"
	check "built in: no warning from W=1" quiet compile_with_warnings
}

test_modules() {
	"$LINUX/scripts/config" --file "$KDIR/.config" --module SEGPANEL
	kernel_make olddefconfig
	check "as modules: no warning from W=1" quiet compile_with_warnings
	check "as modules: the kernel and the modules link" quiet kernel_make vmlinux modules
	same "as modules: all are built" "$MODULES" \
		"$(find "$KDIR/$DRIVER" -name '*.ko' -printf '%f\n' | LC_ALL=C sort | xargs)"
}

# checkpatch ARG...: inside a tree, it also looks up each compatible and its vendor.
checkpatch() {
	(cd "$LINUX" && scripts/checkpatch.pl --strict --terse --show-types --no-summary -f "$@")
}

test_style() {
	local files file ignored

	mapfile -t files < <(cd "$LINUX" && find $DRIVER -type f | grep -vFf <(cut -d' ' -f1 <<<"$PORTABLE"))
	check "checkpatch --strict" quiet checkpatch "${files[@]}" $SCHEMA \
		Documentation/ABI/testing/{sysfs-class-led-driver,configfs}-segpanel
	while read -r file ignored; do
		check "checkpatch --strict on $file, but for $ignored" \
			quiet checkpatch --ignore "$ignored" "$DRIVER/$file"
	done <<<"$PORTABLE"
}

test_schema() {
	local KDIR=$CACHE/in-tree/schema
	local built=$KDIR/${SCHEMA%.yaml}.example

	mkdir -p "$KDIR"
	# It and ti,pruss-intc give ti,irqs-reserved two types, and dt-schema 2025.8 crashes on that.
	rm -f "$LINUX/Documentation/devicetree/bindings/interrupt-controller/ti,irq-crossbar.yaml"
	rm -f "$built".* "$KDIR"/Documentation/devicetree/bindings/.*.checked
	# With more jobs, the tree's style checker warns that it cannot reach make's job server.
	check "dt_binding_check" quiet kernel_make -j1 -f "$LINUX/Makefile" dt_binding_check \
		PYTHON3=/usr/bin/python3 DT_SCHEMA_FILES=segpanel.yaml:vendor-prefixes.yaml
	check "dt_binding_check compiled the examples" test -s "$built.dtb"
}

test_all() {
	once "$CACHE/in-tree" link_source
	mkdir -p "$KDIR"
	tools/packaging/add-to-kernel.sh "$LINUX" >/dev/null
	same "the cached source is untouched" "" "$(grep -rl -e SEGPANEL -e titanmec \
		"$CACHE/linux-$KVERSION"/{drivers/auxdisplay,Documentation/devicetree/bindings/*.yaml})"
	for part in "${PARTS[@]}"; do
		"test_${part//-/_}"
	done
	finish
}

PARTS=("$@")
[ $# != 0 ] || PARTS=(style built-in modules schema)
use_kernel 7.3
KDIR=$CACHE/in-tree/build
need gcc libc6-dev bc bison flex libssl-dev python3 python3-ruamel.yaml qemu-system-arm rsync yamllint
need_dt_schema
kernel_source "$KVERSION"
locked in-tree-build test_all
