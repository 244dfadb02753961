# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Runs the KUnit suites and reports each case.
# cmdline: kunit.enable=1
# only on: debug

# shellcheck source=tools/testing/e2e/guest.sh
. /guest.sh

modprobe segpanel-gpio
dmesg | sed 's/^\[[ 0-9.]*\] //' >/tmp/ktap
sed -n -e 's/^    ok [0-9]* \(.*\) # SKIP/skip - KUnit \1:/p' \
	-e 's/^    \(\(not \)\?ok\) [0-9]* /\1 - KUnit /p' /tmp/ktap
suites=$(grep -c '^ *# Subtest: segpanel-' /tmp/ktap)
check "KUnit ran $suites suites" test "$suites" -ge 6
same "all of them pass" "$suites" "$(grep -c '^ok [0-9]* segpanel-' /tmp/ktap)"

end_suite
