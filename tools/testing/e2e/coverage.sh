#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Line coverage of the driver, over KUnit and all end-to-end suites.

set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=tools/sim/machine/vm.sh
. ../sim/machine/vm.sh
# shellcheck source=tools/testing/e2e/suites.sh
. e2e/suites.sh

use_kernel debug
kernel_image
objects=$OUT/debug/driver/drivers/auxdisplay/segpanel
work=$OUT/coverage
rm -rf "$work"
mkdir -p "$work"

suites=$(for suite in $(all_suites); do ! runs_on debug "$suite" || echo "$suite"; done)
say "Running the suites"
for suite in $suites; do
	# More rounds of a stress suite would run the same lines.
	echo "THOROUGH=$([[ $suite == *stress ]] || echo 1) e2e/run.sh debug $suite"
done | COVERAGE=1 xargs -P "$(nproc)" -L1 env >"$work/log" || die "a suite failed; see $work/log"

# gcov's annotated source for one suite.
annotate() {
	mkdir "$work/$1"
	vm_file "$OUT/debug/e2e/$1/console" gcov | tar -xz -C "$work/$1"
	rsync -r --include={'*/','*.gcno'} --exclude='*' "$objects/" "$work/$1"
	# kbuild generates the *.mod.c files.
	find "$work/$1" -name '*.gcno' -not -name '*.mod.gcno' -not -path '*/tests/*' \
		-exec "${CROSS}gcov" --stdout {} + 2>/dev/null
}

for suite in $suites; do
	annotate "$suite"
done | awk -F: -v missed="$work/missed" '
	$3 == "Source" {
		file = $4
		if (!sub(/.*auxdisplay\/segpanel\//, "", file) || file ~ /^tests/)
			file = ""
	}
	file && $2 + 0 > 0 && $1 !~ /-$/ {
		line = file ":" $2 + 0
		text[line] = substr($0, 17)
		hit[line] += $1 ~ /[0-9]/
	}
	END {
		for (line in hit) {
			split(line, part)
			lines[part[1]]++
			all++
			if (hit[line]) {
				covered[part[1]]++
				all_covered++
			} else {
				print line ":" text[line] | "sort -V >" missed
			}
		}
		for (file in lines)
			printf "%-26s %4d of %4d\n", file, covered[file], lines[file] | "sort"
		close("sort")
		printf "%-26s %4d of %4d lines, %.1f%%\n", "total", all_covered, all,
			100 * all_covered / all
	}'
echo "The lines that never ran are in $work/missed"
