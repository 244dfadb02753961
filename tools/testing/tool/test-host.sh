#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The segpanel tool on the host: its builds, its unit tests and its command line.
# Nothing here opens a GPIO controller or a bus of the host.

set -eu
# shellcheck source=tools/testing/tool/build.sh
. "$(dirname "$0")/build.sh"
# shellcheck source=tools/testing/tool/host-overlay.sh
. "$TESTS/host-overlay.sh"
# shellcheck source=tools/testing/tool/host-owners.sh
. "$TESTS/host-owners.sh"
# shellcheck source=tools/testing/tool/host-boot-lines.sh
. "$TESTS/host-boot-lines.sh"
# shellcheck source=tools/testing/tool/host-boards.sh
. "$TESTS/host-boards.sh"
# shellcheck source=tools/testing/tool/host-openvfd.sh
. "$TESTS/host-openvfd.sh"
# shellcheck source=tools/testing/static/calls.sh
. "$TESTS/../static/calls.sh"

SANITIZED=(CFLAGS="-Og -g -Werror -fsanitize=address,undefined -fno-sanitize-recover=all")
ABSENT=(--chip htm1640 --gpiochip "$WORK/absent" --clk 0 --dio 1)

segpanel() {
	"$WORK/segpanel" "$@" </dev/null
}

# refuses STATUS MESSAGE ARG...: with MESSAGE on standard error, and nothing on standard output.
refuses() {
	local status=0 output

	output=$(segpanel "${@:3}" 2>"$WORK/errors") || status=$?
	if [ "$status" = "$1" ] && [ -z "$output" ] && grep -qF -- "$2" "$WORK/errors" &&
		! grep -q 'Sanitizer\|runtime error' "$WORK/errors"; then
		pass "refused: $2"
	else
		fail "refused: $2" "status $status: $output$(cat "$WORK/errors")"
	fi
}

test_builds() {
	local suite

	for suite in bookworm:1.6 trixie:2.x; do
		check "builds against libgpiod ${suite#*:} with no warning" build_with_libgpiod \
			"$WORK" "${suite%:*}" "$(dpkg --print-architecture)" "${SANITIZED[@]}"
	done
	tool_make O="$WORK" "${SANITIZED[@]}" -f Makefile -f "$TESTS/unit.mk" all "$WORK/unit"
	check "sparse accepts the tool and its tests" \
		tool_make O="$WORK" -f Makefile -f "$TESTS/unit.mk" sparse sparse-tests
	same "a missing libgpiod names the package" 1 \
		"$(tool_make O="$WORK" PKG_CONFIG=false 2>&1 | grep -c 'it in libgpiod-dev')"
}

test_no_circles() {
	calls "$TOP/tools/segpanel" "$WORK" >"$WORK/calls"
	same "no files call each other in a circle" "" "$(circles <"$WORK/calls")"
	same "nor do the folders" "" "$(sed -E 's,/[^ ]*,,g' "$WORK/calls" | circles)"
}

test_mistakes() {
	refuses 2 "Usage: segpanel COMMAND"
	refuses 2 "unknown command 'prob'" prob
	refuses 2 "probe has no option '--force'" probe --force
	refuses 2 "list has no option '-x'" list -xy
	refuses 2 "--chip needs a value" probe --chip
	refuses 2 "--output needs a value" map --output ''
	refuses 2 "unexpected argument 'two'" clock one two
	refuses 2 "--chip is missing" probe --clk 1
	refuses 2 "Known chips: htm1668 hd1668 " probe --chip htm1669
	refuses 2 "the htm1668 needs --clk, --dio and --stb" probe --chip HTM1668 --clk 1 --dio 2
	refuses 2 "the htm1640 needs --clk and --dio" probe --chip htm1640 --clk 1
	refuses 2 "the htc1650 needs --i2c, or --scl and --sda" probe --chip htc1650
	refuses 2 "the htm1640 has no STB pin" probe "${ABSENT[@]}" --stb 2
	refuses 2 "the htm1640 is not an I2C chip" probe --chip htm1640 --i2c none
	refuses 2 "either --i2c or GPIO lines" probe --chip htc1650 --i2c none --scl 1
	refuses 2 "--speed is for GPIO lines" probe --chip htc1650 --i2c none --speed 5000
	refuses 2 "from 1000 to 1000000, not '1MHz'" probe "${ABSENT[@]}" --speed 1MHz
	refuses 2 "from 1 to 8, not '0'" probe "${ABSENT[@]}" --brightness 0
	refuses 2 "from 1 to 8, not '9'" probe --brightness 9 --chip htc1650 --i2c none
	refuses 2 "unknown board 'pi'; known: rpi bbb generic" map "${ABSENT[@]}" --board pi
	refuses 2 "--label takes up to 23 letters" map "${ABSENT[@]}" --label 'a"b'
	refuses 2 "put each --gpiochip before its lines" probe "${ABSENT[@]}" --gpiochip other
	refuses 2 "unknown overlay 'tm1673'. Known overlays: aip1618" add tm1673
	refuses 2 "spi0 needs an overlay" add tm1638 spi0
	refuses 2 "the panel's label is missing" remove
	refuses 1 "absent.conf: cannot be read: No such file" add "$WORK/absent.conf"
	echo 'panel = tm1637' >"$WORK/my clock.conf"
	refuses 2 "clock.conf:1: with no label, the file's name takes" add "$WORK/my clock.conf"
	refuses 1 "--i2c takes a bus such as 1" probe --chip htc1650 --i2c none
	refuses 1 "cannot open $WORK/absent" probe "${ABSENT[@]}"

	echo precious >"$WORK/taken.dts"
	refuses 1 "taken.dts exists" map "${ABSENT[@]}" -o "$WORK/taken.dts"
	refuses 1 "cannot open $WORK/absent" map "${ABSENT[@]}" -o "$WORK/taken.dts" --force
	same "a map that fails leaves the file alone" precious "$(cat "$WORK/taken.dts")"
	refuses 1 "is not a regular file" map "${ABSENT[@]}" -o "$WORK" --force
	refuses 1 "cannot create $WORK/absent/x.dts" map "${ABSENT[@]}" -o "$WORK/absent/x.dts"
}

options_in() {
	grep -o -- '--[a-z0-9][a-z0-9-]*' | sort -u
}

test_help() {
	local command manual manuals

	mapfile -t manuals < <(find "$TOP/tools/segpanel" -name '*.1')
	same "--version" "segpanel $(cat "$TOP/VERSION")" "$(segpanel --version)"
	same "--help and the man pages have the same options" \
		"$(for command in "" $(segpanel --help | awk '/^  [a-z]/ { print $1 }'); do
			segpanel ${command:+"$command"} --help
		done | options_in)" "$(sed 's/\\-/-/g' "${manuals[@]}" | options_in)"
	for manual in "${manuals[@]}"; do
		same "${manual##*/} has no mistakes of form" "" "$(groff -man -ww -z "$manual" 2>&1)"
	done
	same "a full disk is an error" "segpanel: cannot write to standard output 1" \
		"$(segpanel --help 2>&1 >/dev/full | tr '\n' ' '; echo "${PIPESTATUS[0]}")"
}

test_install() {
	local root=$WORK/root

	rm -rf "$root"
	tool_make O="$WORK" "${SANITIZED[@]}" install DESTDIR="$root" PREFIX=/opt
	same "install places the tool, the man page and a unit that is not enabled" \
		"755 opt/bin/segpanel
644 opt/lib/systemd/system/segpanel-clock.service
644 opt/share/man/man1/segpanel.1" "$(find "$root" ! -type d -printf '%m %P\n' | sort -k2 |
		grep -E '/(segpanel|segpanel-clock.service|segpanel.1)$' | grep -v completions/)"
	check "the unit runs the installed tool" grep -q '^ExecStart=/opt/bin/segpanel clock' \
		"$root/opt/lib/systemd/system/segpanel-clock.service"
	tool_make uninstall DESTDIR="$root" PREFIX=/opt
	same "uninstall removes every file" "" "$(find "$root" ! -type d)"
}

need make gcc libc6-dev pkgconf libgpiod-dev sparse groff-base
prepare_boards
test_builds
test_no_circles
"$WORK/unit" || fail "the unit tests end well under ASan and UBSan"
test_mistakes
test_help
test_install
test_overlay_command
test_pin_owners
test_boot_lines
test_on_boards
test_openvfd
finish
