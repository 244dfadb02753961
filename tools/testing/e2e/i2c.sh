# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# SMBus-only adapters, the HTC1650's addresses, and chips that are not there.

# shellcheck source=tools/testing/e2e/guest.sh
. /guest.sh

for panel in smbus1650 smbus1740 block1740; do
	no_violations $panel
	shows $panel 12.34 "06 db 4f 66"
done
chip smbus1740 log "84 00 06|84 01 db|84 02 4f|84 03 66" "writes single bytes"
chip block1740 log "84 00 06 db 4f 66" "writes a block where the adapter can"

watch_keys smbus1650
hold smbus1650 2,3
events smbus1650 "scan 19|down 18" "reads keys"

# claimed BUS: the addresses in use on it.
claimed() {
	(cd /sys/bus/i2c/devices && echo "$1"-00*) | sed "s/$1-00//g"
}

find_device smbus1650
same "the HTC1650 claims all its addresses" "24 25 26 27 34 35 36 37" "$(claimed "${device%-*}")"
unbind
same "and gives them back" 24 "$(claimed "${device%-*}")"

logged 1 "cannot claim address 0x36, which the htc1650 also answers" "an address clash is explained"
chip clash frames 0 "nothing is sent after a clash"
logged 1 "no htc1650 answers at address 0x24; check the wiring" "a missing HTC1650 is explained"
logged 1 "no htm1740 answers at address 0x42; check the wiring" "a missing HTM1740 is explained"
logged 0 "chip lost" "a chip that was never there is not called lost"
same "none of them makes a panel" "block1740 smbus1740" "$(cd $LEDS && echo *)"

no_leaks

echo htc1650 0x24 >"$(echo /sys/devices/platform/bus-byhand/i2c-*/new_device)"
put display frame "01 02 04 08"
lit byhand "01 02 04 08" "new_device gives a bare matrix"

end_suite
