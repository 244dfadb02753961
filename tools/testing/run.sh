#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Runs test jobs in parallel and counts their result lines.
# Usage: run.sh           everything that "make test" runs
#        run.sh kernels   the end-to-end suites on every supported kernel, and the slow tests

set -euo pipefail
cd "$(dirname "$0")"
# shellcheck source=tools/sim/machine/vm.sh
. ../sim/machine/vm.sh

# The long ones come first, so that the CPUs finish together.
default_jobs() {
	local suite kernel

	suite_jobs debug stress allocations
	printf '%s\n' */test-*.sh
	for suite in $(all_suites | grep -vx -e stress -e allocations); do
		kernel=$(sed -n 's/^# kernel: //p' "e2e/$suite.sh")
		suite_jobs "${kernel:-debug}" "$suite"
	done
}

kernel_jobs() {
	local kernel

	for kernel; do
		case $kernel in
		bare) suite_jobs bare bare/gpio-only ;;
		debug) suite_jobs debug stress allocations timing ;;
		*) suite_jobs "$kernel" "$(all_suites | grep -vx -e kunit -e allocations)" ;;
		esac
	done
	echo "packaging/test-install.sh all"
}

all_suites() {
	basename -s .dts e2e/*.dts
}

suite_jobs() {
	xargs -n1 echo e2e/run.sh "$1" <<<"${*:2}"
}

log_of() {
	echo "$OUT/logs/$(tr ' /' - <<<"${*/.sh/}").log"
}

run_job() {
	local log status=0

	log=$(log_of "$@")
	"./$1" "${@:2}" >"$log" 2>&1 </dev/null || status=$?
	if ! grep -aq '^not ok' "$log" && { [ $status != 0 ] || ! grep -aq '^# finished' "$log"; }; then
		echo "not ok - $* ended early, with status $status" >>"$log"
	fi

	printf '%-36s %4d ok, %d failed, %d skipped (%d s)\n' "$*" "$(grep -ac '^ok' "$log")" \
		"$(grep -ac '^not ok' "$log")" "$(grep -ac '^skip' "$log")" $SECONDS
	if grep -aq '^not ok' "$log"; then
		grep -av '^ok' "$log" | tail -n 60
	else
		grep -a '^skip' "$log" || true
	fi
}

count() {
	cat "$OUT"/logs/*.log | grep -ac "^$1" || true
}

case ${1:-} in
job)
	run_job "${@:2}"
	exit
	;;
kernels)
	read -ra kernels <<<"${KERNELS:-debug 6.1 6.12 7.3 armhf bare}"
	export THOROUGH=1
	jobs=$(kernel_jobs "${kernels[@]}")
	;;
"")
	kernels=(stock debug)
	jobs=$(default_jobs)
	;;
*) die "usage: run.sh [kernels]" ;;
esac

# A kernel build uses all CPUs, so it does not run beside the jobs.
for kernel in "${kernels[@]}"; do
	use_kernel "$kernel"
	kernel_image
done

rm -rf "$OUT/logs"
mkdir -p "$OUT/logs"
xargs -P "$(nproc)" -L1 ./run.sh job <<<"$jobs"

echo "Logs are in $OUT/logs"
skipped=$(count skip)
echo "$(count ok) passed, $(count 'not ok') failed$([ "$skipped" = 0 ] || echo ", $skipped skipped")"
[ "$(count 'not ok')" = 0 ]
