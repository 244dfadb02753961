#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# checkpatch on all C, and shellcheck on all shell.

set -euo pipefail
cd "$(dirname "$0")/../../.."
# shellcheck source=tools/sim/machine/kernel.sh
. tools/sim/machine/kernel.sh
# shellcheck source=tools/testing/report.sh
. tools/testing/report.sh

need git perl shellcheck xz-utils
kernel_source 6.12

project_files() {
	git ls-files --cached --others --exclude-standard "$@"
}

# checkpatch IGNORED_TYPES PATHSPEC...
checkpatch() {
	project_files "${@:2}" | xargs "$CACHE/linux-6.12/scripts/checkpatch.pl" --strict --no-tree \
		--terse --show-types --no-summary ${1:+--ignore "$1"} -f
}

shell_scripts() {
	project_files | xargs grep -lE '^(#!/(usr/)?bin/(env )?(ba)?sh|# shellcheck shell=)' | xargs shellcheck -x
}

without_licence() {
	project_files ':!LICENSE' ':!VERSION' ':!*.md' ':!Documentation/ABI' ':!*/copyright' |
		xargs grep -L SPDX-License-Identifier || true
}

COMPAT=drivers/auxdisplay/segpanel/compat.h
SHIM=tools/segpanel/include/linux/kernel.h

check "checkpatch --strict" checkpatch "" '*.[ch]' '*Kconfig' ":!$COMPAT" ":!$SHIM"
check "checkpatch --strict on the file that tests kernel versions" \
	checkpatch LINUX_VERSION_CODE,CONSTANT_COMPARISON $COMPAT
check "checkpatch --strict on the file that defines __printf for the tool" \
	checkpatch PREFER_DEFINED_ATTRIBUTE_MACRO $SHIM
check "shellcheck" shell_scripts
same "every source file names its licence" "" "$(without_licence)"
finish
