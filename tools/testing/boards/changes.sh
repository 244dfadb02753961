# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Applies overlays to BASE, and checks what they change. Where Raspberry Pi's dtmerge and
# dtoverlay are installed, each applies every line too, and must agree with pi-merge.

# shellcheck source=tools/testing/boards/boards.sh
. "$(dirname "${BASH_SOURCE[0]}")/boards.sh"

TREE=$WORK/result.dtb
declare -A COMPARED DISAGREEMENTS

# changes_by COMMAND ARGUMENT...: sets CHANGES to the lines of tree-changes, or to "refused: WHY".
changes_by() {
	if "$1" "$BASE" "$TREE" "${@:2}" >"$WORK/said" 2>&1; then
		"$BUILT/tree-changes" "$BASE" "$TREE" >"$WORK/changes"
		IFS= read -rd '' CHANGES <"$WORK/changes" || true
	else
		CHANGES="refused: $(<"$WORK/said")"
	fi
}

dtmerge_overlay() {
	local line words from=$1

	for line in "${@:3}"; do
		IFS=, read -ra words <<<"$line"
		dtmerge "$from" "$2" "${FOLDER:-$BUILT}/rpi/segpanel-${words[0]}.dtbo" \
			"${words[@]:1}" || return
		from=$2
	done
}

# libfdt stands in for the kernel. Unlike it, libfdt would give a target its fragment's phandle.
dtoverlay_overlay() {
	local line fragment from=$1 prepared=$WORK/prepared.dtbo

	for line in "${@:3}"; do
		dtoverlay_dry_run "$prepared" "$line" || return
		for fragment in $(fdtget -l "$prepared" / | grep ^fragment); do
			fdtput -d "$prepared" "/$fragment/__overlay__" phandle 2>/dev/null || true
		done
		fdtoverlay -i "$from" -o "$2" "$prepared" || return
		from=$2
	done
}

# pi LINE...
pi() {
	local tool
	local -A theirs

	for tool in dtmerge dtoverlay; do
		installed $tool || continue
		changes_by ${tool}_overlay "$@"
		theirs[$tool]=${CHANGES/#refused*/refused}
	done
	changes_by pi_overlay "$@"
	for tool in "${!theirs[@]}"; do
		COMPARED[$tool]=$((${COMPARED[$tool]:-0} + 1))
		[ "${theirs[$tool]}" = "${CHANGES/#refused*/refused}" ] ||
			DISAGREEMENTS[$tool]+="${BASE##*/}: $*"$'\n'
	done
}

bbb() {
	changes_by bbb_overlay "$1"
}

report_on_their_tools() {
	local tool

	for tool in dtmerge dtoverlay; do
		if installed $tool; then
			same "pi-merge and $tool agree on ${COMPARED[$tool]} cases" "" \
				"${DISAGREEMENTS[$tool]:-}"
		else
			skip "pi-merge and $tool agree" "Raspberry Pi's $tool is not installed"
		fi
	done
}

# has DESCRIPTION WANT...: a WANT is the end of a line of CHANGES. After "!", it is in no line.
has() {
	local want wrong=

	for want in "${@:2}"; do
		case $want in
		!*) [[ $CHANGES != *"${want#!}"* && $CHANGES != refused* ]] ;;
		*) [[ $CHANGES = *"$want"$'\n'* ]] ;;
		esac || wrong+="$want"$'\n'
	done
	if [ -z "$wrong" ]; then pass "$1"; else fail "$1" "expected: ${wrong}got: $CHANGES"; fi
}

# Keymap entries, from the kernel's own headers.
KEY_MACRO1=

# key ROW COLUMN N: adds the entry of the Nth code to KEYMAP.
key() {
	[ -n "$KEY_MACRO1" ] ||
		KEY_MACRO1=$(kernel_cpp -P -include dt-bindings/input/input.h - <<<KEY_MACRO1)
	KEYMAP+="${KEYMAP:+ }$(($1 << 24 | $2 << 16 | KEY_MACRO1 + $3 - 1))"
}

# all_keys ROWS COLUMNS: sets KEYMAP to every key, numbered row by row.
all_keys() {
	local n

	KEYMAP=
	for ((n = 0; n < $1 * $2; n++)); do
		key $((n / $2)) $((n % $2)) $((n + 1))
	done
}

# led_and_key_keys CHIPS: switch n is bit 0 or 4 of byte n % 4, where the datasheet has K3.
led_and_key_keys() {
	local n

	KEYMAP=
	for ((n = 0; n < $1 * 8; n++)); do
		key $(((n >> 3) * 3 + 2)) $((n % 4 * 2 + n % 8 / 4)) $((n + 1))
	done
}
