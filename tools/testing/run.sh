#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Runs test jobs in parallel and counts their result lines.
# Usage: run.sh           everything that "make test" runs
#        run.sh check     lint of what changed, KUnit and $SUITE
#        run.sh kernels   the end-to-end suites on every supported kernel, and the slow tests

set -euo pipefail
cd "$(dirname "$0")"
# shellcheck source=tools/sim/machine/vm.sh
. ../sim/machine/vm.sh
# shellcheck source=tools/testing/e2e/suites.sh
. e2e/suites.sh

# Words of the longest jobs, the longest first. They start first, so that the CPUs finish together.
LONG_JOBS=(added-stress test-install test-compile test-lint stress allocations test-vm test-host
	rejected faults)

longest_first() {
	awk -v words="${LONG_JOBS[*]}" 'BEGIN { count = split(words, long) } {
		for (rank = 1; rank <= count && !index($0, long[rank]); rank++)
			;
		print rank, $0
	}' | sort -snk1,1 | cut -d' ' -f2-
}

default_jobs() {
	local suite

	printf '%s\n' */test-*.sh
	for suite in $(all_suites); do
		usual_job "$suite"
	done
}

# usual_job SUITE
usual_job() {
	echo "e2e/run.sh $(usual_kernel "$1") $1"
}

kernel_jobs() {
	local kernel suite job

	for job in */test-*.sh; do
		! grep -rq THOROUGH "${job%/*}" || echo "$job"
	done
	for kernel; do
		for suite in $(if [ "$kernel" = bare ]; then bare_suites; else all_suites; fi); do
			if runs_on "$kernel" "$suite" && adds_to_make_test "$kernel" "$suite"; then
				echo "e2e/run.sh $kernel $suite"
			fi
		done
	done
}

# adds_to_make_test KERNEL SUITE
adds_to_make_test() {
	[ "$1" != "$(usual_kernel "$2")" ] || grep -qs -e THOROUGH -e '^# \(slow\|two\) CPU' "e2e/$2".{,host.}sh
}

log_of() {
	echo "$OUT/logs/$(tr ' /' - <<<"${*/.sh/}").log"
}

run_job() {
	local log tenths status=0 TIMEFORMAT='10#%1U + 10#%1S'

	log=$(log_of "$@")
	tenths=$({ time "./$1" "${@:2}" >"$log" 2>&1 </dev/null; } 2>&1) || status=$?
	if ! grep -aq '^not ok' "$log" && { [ $status != 0 ] || ! grep -aq '^# finished' "$log"; }; then
		echo "not ok - $* ended early, with status $status" >>"$log"
	fi

	printf '%-36s %4d ok, %d failed, %d skipped (%d s of CPU)\n' "$*" "$(grep -ac '^ok' "$log")" \
		"$(grep -ac '^not ok' "$log")" "$(grep -ac '^skip' "$log")" \
		$(((${tenths//[.,]/} + 5) / 10))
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
check)
	[ -e "e2e/${SUITE:=text}.dts" ] || die "no suite '$SUITE'; there are: $(all_suites | xargs)"
	kernels=(debug "$(usual_kernel "$SUITE")")
	jobs=$({ echo static/test-lint.sh changed && usual_job kunit && usual_job "$SUITE"; } | uniq)
	;;
kernels)
	read -ra kernels <<<"${KERNELS:-debug 6.1 6.12 6.18 7.3 armhf bare}"
	export THOROUGH=1
	jobs=$(kernel_jobs "${kernels[@]}")
	;;
"")
	kernels=(stock debug)
	jobs=$(default_jobs)
	;;
*) die "usage: run.sh [check|kernels]" ;;
esac

# A kernel build uses all CPUs, so it does not run beside the jobs.
for kernel in "${kernels[@]}"; do
	use_kernel "$kernel"
	kernel_image
done

rm -rf "$OUT/logs"
mkdir -p "$OUT/logs"
longest_first <<<"$jobs" | xargs -P "$(nproc)" -L1 ./run.sh job

echo "Logs are in $OUT/logs"
skipped=$(count skip)
echo "$(count ok) passed, $(count 'not ok') failed$([ "$skipped" = 0 ] || echo ", $skipped skipped")"
[ "$(count 'not ok')" = 0 ]
