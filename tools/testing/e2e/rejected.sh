# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# A description that cannot be fails the probe, with one line that says what to fix.

# shellcheck source=tools/testing/e2e/guest.sh
. /guest.sh

dmesg | grep segpanel- | grep -v 'probe .* failed with error' >/tmp/log

# rejected NODE TEXT: the device has one line in the log, and it ends with TEXT.
rejected() {
	grep "segpanel-.*[ /]$1[:/]" /tmp/log >/tmp/lines
	load /tmp/lines
	case $value in
	*"|"*) fail "$1: $2" "more than one line: $value" ;;
	*"$2") pass "$1: $2" ;;
	*) fail "$1: $2" "$value" ;;
	esac
}

rejected too-many "/too-many: num-digits = 8; allowed: 1-7"
rejected no-digits "num-digits = 0; allowed: 1-7"
rejected not-a-number "num-digits is not one number; allowed: 1-7"
rejected no-grid "digit-order needs line 7; allowed: each of 0-6 once"
rejected grid-twice "digit-order needs line 1; allowed: each of 0-6 once"
rejected order-long "digit-order has 8 lines; allowed: 1-7"
rejected disagree "num-digits = 3; allowed: 2, the length of digit-order"
rejected only-segments "allowed only with num-digits or digit-order"
rejected seg11 "segment-order needs line 10; allowed: each of 0-9,11-13 once"
rejected anode-seg11 "num-digits needs line 10; allowed: each of 0-9,11-13 once"
rejected six-segments "segment-order has 6 lines; allowed: 7, 14 or 16, and one more for a decimal point"
rejected shared-pin "segment-order has grid 0, segment 13, which uses a shared pin both ways; allowed with the rest of the description: 5x12 (grids 0-4, segments 0-9,11-12), 6x11 (grids 0-5, segments 0-9,11), 7x10 (grids 0-6, segments 0-9)"
rejected both-forms "num-digits and a digits node; allowed: one form of layout or the other"
rejected led-twice "/digits/digit@1: segments has grid 0, segment 0, which is in use already; allowed: each LED once, or as an icon and a decimal point"
rejected gap "digit@1: reg = 1; allowed: each of 0-0 once"
rejected no-reg "reg is missing; allowed: 0-0"
rejected short-digit "segments has 2 cells; allowed: 7, 14 or 16 <grid segment> pairs, the same for every digit"
rejected odd-point "decimal-point has 1 cells; allowed: <grid segment>"
rejected many-nodes "digits has 20 nodes; allowed: up to 18"
rejected hex-letter 'digit-order-hex = "1g"; allowed: one hex figure for each line'
rejected hex-empty "digit-order-hex has 0 lines; allowed: 1-7"
rejected hex-disagrees "num-digits = 4; allowed: 2, the length of digit-order-hex"
rejected hex-twice "segment-order-hex needs line 1; allowed: each of 0-9,11-13 once"
rejected hex-long "segment-order-hex has 20 lines; allowed: 7, 14 or 16, and one more for a decimal point"
rejected point-on-g "segment-order needs line 6; allowed: each of 0-9,11-13 once"
rejected lacks-digit "digit-order needs line 255; allowed: each of 0-6 once"
rejected half-lacking "decimal-point has grid 255, segment 7; allowed: grids 0-6, segments 0-9,11-13"
rejected colon-beyond "after-digit = 3; allowed: 0-2"
rejected colon-no-point "reg has 0xff, but there is no decimal point on the colon's left; allowed: its own grid and segment"
rejected not-a-colon 'after-digit; allowed only with function = "colon", on a panel with digits'
rejected quarter-turn "rotation = 90; allowed: 0, 180"
rejected turn-empty "rotation is not one number; allowed: 0, 180"
rejected align-unknown 'default-align = "middle"; allowed: left, right, center'
rejected bare-turned "rotation on a bare matrix; allowed only with digits or matrix-size"
rejected mirrored-digits "mirrored with no matrix; allowed only with matrix-size"
rejected both-faces "num-digits and matrix-size; allowed: digits or a matrix, not both"
rejected size-single "matrix-size is not two numbers; allowed: <columns rows>"
rejected size-zero "matrix-size = <0 8>; allowed: 1-128 columns and rows"
rejected size-wide "matrix-size has grid 7, segment 0; allowed: grids 0-6, segments 0-9,11-13"
rejected full-turn "rotation = 360; allowed: 0, 90, 180, 270"
rejected pixels-few "matrix-pixels has 2 cells; allowed: 4, a <grid segment> for each of the 2x1 pixels"
rejected pixel-twice "matrix-pixels has grid 0, segment 0, which is in use already; allowed: each LED once, or as an icon and a decimal point"
rejected icon-on-pixel "reg has grid 1, segment 1, which is in use already; allowed: each LED once, or as an icon and a decimal point"
rejected icon-outside "led@9,0: reg has grid 9, segment 0; allowed: grids 0-6, segments 0-9,11-13"
rejected icon-on-digit "reg has grid 0, segment 3, which is in use already; allowed: each LED once, or as an icon and a decimal point"
rejected icon-state 'default-state = "blink"; allowed: on, off, keep'
rejected copy-onto-icon "segment-copy; allowed: a segment of the chip, then one with no other use"
rejected copy-from-nothing "segment-copy; allowed: a segment of the chip, then one with no other use"
rejected mode-unknown "6x11 (grids 0-5, segments 0-9,11), 7x10 (grids 0-6, segments 0-9)"
rejected mode-narrow 'default-mode = "4x13"; allowed with the rest of the description: 7x10 (grids 0-6, segments 0-9)'
rejected too-bright "max-brightness = 9; allowed: 1-8"
rejected above-cap "default-brightness = 4; allowed: 0-3"
rejected too-fast "clock-frequency = 2000000; allowed: 1000-1000000"
rejected too-slow "clock-frequency = 999; allowed: 1000-1000000"
rejected refresh-empty "refresh-interval-ms is not one number; allowed: 0-4294967295"
rejected text-on-matrix "allowed only with num-digits, digit-order or digits"
rejected text-empty "default-message is too long or no string; allowed: 1024 bytes"
rejected key-outside "linux,keymap has 0x0200001e (row 2, column 0); allowed: rows 0-1, columns 0-9, codes up to 0x2ff"
rejected key-twice "linux,keymap has row 1, column 3 twice; allowed: once"
rejected never-polls "poll-interval = 0; allowed: 1-60000"
rejected no-kp "interrupts on the htm1668; allowed only on a chip with a KP pin"
rejected no-keys "linux,keymap has 1 keys; allowed: 0, on the htm1640"
rejected no-label "label is empty or no string; allowed: a name"
rejected no-stb "cannot get stb-gpios"
rejected no-clk "cannot get clk-gpios"
rejected no-dio "cannot get dio-gpios"
rejected bus-kp "uses a shared pin both ways; allowed with the rest of the description: 4x7 (grids 0-3, segments 0-6)"
rejected bus-address "reg = 0x48; allowed: 0x24"
rejected bus-anode "common-anode needs line 4; allowed: each of 0-3 once"
rejected no-power "cannot enable vdd-supply"
logged 1 "the adapter can do neither I2C nor SMBus byte writes" "an unfit I2C adapter is named"
logged 1 "the controller cannot do SPI mode 3" "an unfit SPI controller is named"

same "no panel appears" "" "$(ls $LEDS)"
for panel in shared kp address anode smbus spi spi2; do
	chip $panel frames 0 "nothing is sent"
done

end_with_no_leaks
