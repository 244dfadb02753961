#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The schema is well formed, accepts every panel in the project, and rejects wrong ones.

set -eu
shopt -s nullglob
# shellcheck source=tools/testing/boards/boards.sh
. "$(dirname "$0")/boards.sh"

SCHEMA=$WORK/schemas/auxdisplay/segpanel.yaml
BAD_PANELS=$HELPERS/bad-panels.dts

# Puts the schema where a kernel tree would have it, with only the schemas that it refers to.
compile_schema() {
	install -D -m 644 "$TOP/dt-bindings/segpanel.yaml" "$SCHEMA"
	(cd "$LINUX/Documentation/devicetree/bindings" && cp --parents -t "$WORK/schemas" \
		input/{input,matrix-keymap}.yaml leds/common.yaml spi/*peripheral-props.yaml)
	same "the schema obeys the meta-schema" "" \
		"$(dt-doc-validate -u "$WORK/schemas" "$SCHEMA" 2>&1 || echo failed)"
	dt-mk-schema -j "$WORK/schemas" >"$WORK/schemas.json"
}

compatibles() {
	grep -ohE '\b[a-z]+,[a-z]+[0-9]{3,4}\b' "$@" | sort -u
}

build_trees() {
	local name fragment

	rm -rf "$WORK/trees"
	mkdir "$WORK/trees"
	dt-extract-example "$SCHEMA" | kernel_cpp - | dtc -q -o "$WORK/trees/examples.dtb"

	board_tree bcm2837-rpi-3-b
	for name in $(overlay_names rpi); do
		pi_overlay "$WORK/bcm2837-rpi-3-b.dtb" "$WORK/trees/rpi-$name.dtb" "$name"
	done
	pi_overlay "$WORK/bcm2837-rpi-3-b.dtb" "$WORK/trees/rpi-with-parameters.dtb" \
		htm1668,clk=5,digits=6,keys,autorepeat,colon,label=a,message=1,retain,speed=1000 \
		htm1640,clk=6,anode,colon,brightness=1,max_brightness=2,refresh=0 \
		htc1650,scl=7,sda=8,keys,speed=10000

	board_tree am335x-boneblack
	for name in $(overlay_names bbb); do
		bbb_overlay "$WORK/am335x-boneblack.dtb" "$WORK/trees/bbb-$name.dtb" "$name"
	done

	for fragment in "$TOP"/tools/{testing/e2e,sim/demo}/*.dts; do
		name=$(basename "$(dirname "$fragment")")-$(basename "$fragment" .dts)
		[[ $fragment != */rejected*.dts ]] || continue
		vm_dtb "$WORK/trees/$name.dtb" "$fragment"
		# KUnit's tree, for one, has no panel.
		grep -qFf "$WORK/chips" "$WORK/trees/$name.dtb" || rm "$WORK/trees/$name.dtb"
	done
	check "the end-to-end tests' trees are found" compgen -G "$WORK/trees/e2e-*.dtb"
}

# dt-validate exits 0 whatever it finds. This leaves one line for each thing that it says.
validate() {
	dt-validate -M -s "$WORK/schemas.json" -l segpanel.yaml "$@" 2>&1 |
		awk '/^\t/ { printf "%s", $0; next } { printf "\n%s", $0 } END { print "" }'
}

check_trees() {
	local tree said

	validate "$WORK"/trees/*.dtb >"$WORK/trees.log"
	for tree in "$WORK"/trees/*.dtb; do
		said=$(grep -F "$tree:" "$WORK/trees.log" || true)
		if [[ $said = *"matched on schema"* ]]; then
			same "valid: ${tree##*/}" "" "$(grep -v "matched on schema" <<<"$said")"
		else
			fail "valid: ${tree##*/}" "no panel was checked; see $WORK/trees.log"
		fi
	done
}

check_bad_panels() {
	local node pattern said

	kernel_cpp "$BAD_PANELS" | dtc -q -o "$WORK/bad.dtb"
	validate "$WORK/bad.dtb" >"$WORK/bad.log"
	while read -r node pattern; do
		said=$(grep -F ": $node: " "$WORK/bad.log" || true)
		if grep -q -e "$pattern" <<<"$said"; then
			pass "rejected: $node"
		else
			fail "rejected: $node" "expected /$pattern/, got: ${said:-no complaint}"
		fi
	done < <(sed -n '/^\t\/\* /{N;s|^\t/\* \(.*\) \*/\n\t\([^ ]*\) .*|\2 \1|p}' "$BAD_PANELS")
}

need dt-schema
prepare_boards
use_kernel 6.12
compile_schema
compatibles "$TOP"/drivers/auxdisplay/segpanel/*.[ch] >"$WORK/chips"
same "the schema and the driver know the same chips" "$(cat "$WORK/chips")" \
	"$(sed -n '/^  compatible:/,/^  reg:/p' "$SCHEMA" | compatibles)"
build_trees
check_trees
check_bad_panels
finish
