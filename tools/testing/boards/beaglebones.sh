# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Any number of BeagleBones' headers in one tree, beside the Raspberry Pi's.

# shellcheck source=tools/testing/boards/header.sh
. "$(dirname "${BASH_SOURCE[0]}")/header.sh"

TREE=$WORK/tree.dtb
# RAM that stands in for the pads' registers, at the top of the machine's 320 MiB.
PADS=0x53f00000
BEAGLEBONES=()
NODES+="reserved-memory { #address-cells = <2>; #size-cells = <2>; ranges;
	pads { reg = <0 $PADS 0 0x100000>; no-map; }; }; ocp: ocp { };"

# plug_beaglebone NAME FOLDER OVERLAY CELLS: a header of its own, with the real pad driver.
plug_beaglebone() {
	local number=${#BEAGLEBONES[@]} part=${3%%-*} chip address

	add_chip "$1" "$part"
	chip=chip_${FIRST_PIN[$1]}
	printf -v address %x $((PADS + number * 0x1000))
	if [ "${WIRING[$part]}" = I2C ]; then
		i2c_bus "bone$number" "$1"
	else
		NODES+="$(nexus "bone$number" "28 0 &$chip 0 0  18 0 &$chip 1 0  19 0 &$chip 2 0")
			pads$number: $1-pads { compatible = \"pinctrl-single\";
			reg = <0 0x$address 0 0x238>; #pinctrl-cells = <$4>;
			pinctrl-single,register-width = <32>; pinctrl-single,function-mask = <0x7f>; };
			$1-board { compatible = \"simple-bus\"; };"
	fi
	BEAGLEBONES+=("$1 $2/bbb/segpanel-$3.dtbo")
}

# They all have the same pins and node, so the labels and the root move from one to the next.
apply_beaglebones() {
	local number name file

	for number in "${!BEAGLEBONES[@]}"; do
		read -r name file <<<"${BEAGLEBONES[number]}"
		install -m 644 "$file" "$WORK/moved.dtbo"
		if [ "$(fdtget -d none "$TREE" /__symbols__ "pads$number")" = none ]; then
			fdtput -ts "$TREE" /__symbols__ i2c2 "/bone$number"
			fdtput -ts "$WORK/moved.dtbo" /fragment@0/__overlay__/display label "$name"
		else
			fdtput -ts "$TREE" /__symbols__ gpio1 "/bone$number-header/pins"
			fdtput -ts "$TREE" /__symbols__ am33xx_pinmux "/$name-pads"
			fdtput -ts "$WORK/moved.dtbo" /fragment@2 target-path "/$name-board"
			fdtput -ts "$WORK/moved.dtbo" /fragment@2/__overlay__/display label "$name"
		fi
		fdtoverlay -i "$TREE" -o "$TREE" "$WORK/moved.dtbo"
	done
}
