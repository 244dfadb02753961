# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Which suites there are, and which kernels they run on. A suite can say, in comment lines:
#   "# kernel: stock"      "make test" runs it on that kernel, and not on debug
#   "# only on: NAME..."   it needs one of those kernels

SUITES=$TOP/tools/testing/e2e

all_suites() {
	basename -s .dts "$SUITES"/*.dts
}

# Those for the kernel that has only GPIOs.
bare_suites() {
	basename -s .dts "$SUITES"/bare/*.dts | sed 's|^|bare/|'
}

# suite_says SUITE KEY
suite_says() {
	sed -n "s/^# $2: //p" "$SUITES/$1.sh"
}

# usual_kernel SUITE
usual_kernel() {
	suite_says "$1" kernel | grep . || echo debug
}

# runs_on KERNEL SUITE
runs_on() {
	local kernels

	kernels=$(suite_says "$2" "only on")
	[[ -z $kernels || " $kernels " == *" $1 "* ]]
}
