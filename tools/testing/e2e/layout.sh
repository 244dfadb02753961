# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Both forms of layout, icons and their triggers, modes and names.

# shellcheck source=tools/testing/e2e/guest.sh
. /guest.sh

# Stock kernels have the triggers as modules, which have no modalias.
modprobe -qa ledtrig-timer ledtrig-default-on

lit order "00 00 380 00 980" "digit-order, segment-order and default-message"
chip order mode 5x12 "gets the fewest grids that cover it"
chip order brightness 2 default-brightness
put order brightness 8
eventually chip order brightness 5 "max-brightness caps the level"
reads order mode "4x13 [5x12] 6x11 7x10" "lists its modes"
refuses order mode 4x13 "refuses a mode that cuts off a digit"
refuses order mode 7x10 "refuses a mode that cuts off the points"
logged 1 "mode 4x13 would cut off" "order: logs why"
put order mode 6x11
chip order mode 6x11 "changes mode"
lit order "00 00 380 00 980" "keeps its picture in the new mode"

chip anode mode 7x10 "needs all seven grids"
shows anode 1111111118 "200 3ff 3ff 200 200 200 200"
shows anode 1.1 "00 05 05 00 02"

shows copied 17 "40 c1 c1"
shows copied " 7" "40 40 40"

shows alpha "T.-" "01 00 00 00 00 00 02 02 00 01 00 00 01 00 01"
same "alpha: map_seg14 has 256 bytes" 256 "$(wc -c <$LEDS/alpha/map_seg14)"
check "alpha: has no map_seg7" test ! -e $LEDS/alpha/map_seg7

reads tangle num_chars 2 "counts its digit nodes"
shows tangle 8.1 "86 2201 1001 801"
shows tangle 1 "00 00 01 01"

shows alpha2 "°" "63 01"
chip alpha2 mode 3x8 default-mode
chip alpha2 brightness 2 "starts no brighter than max-brightness"
put alpha2 mode 2x8
chip alpha2 mode 2x8 "narrows the scan when asked"
refuses alpha2 mode 1x8 "refuses a scan that is too narrow"

shows clock 9:05 "00 ef 3f 6d"
shows clock 1234 "06 5b 4f 66"
shows clock 12.34 "06 db 4f 66"
put clock::colon brightness 1
shows clock 1234 "06 db 4f 66"
put clock::colon brightness 0
shows clock 1:2:3 "86 db 4f"

same "icons: each has a name of its own" \
	"icons::icon-4-4 icons::icon-4-5 icons::lan icons:green:icon-4-2 icons:green:icon-4-3 icons:red:power" \
	"$(cd $LEDS && echo icons:*)"
eventually lit icons "00 00 00 00 11" "default-state and linux,default-trigger"
reads icons:red:power brightness 1 "reports its default state"
printf '255\r\n' >$LEDS/icons:green:icon-4-3/brightness
reads icons:green:icon-4-3 brightness 1 "takes CR LF, and any level for on"
refuses icons:green:icon-4-3 brightness on "but no word"
put icons:red:power brightness 0
eventually lit icons "00 00 00 00 18" "icons go on and off"
put icons frame "01 02 03 04 100"
lit icons "01 02 03 04 118" "icons light on top of a frame"
reads icons frame "01 02 03 04 118" "frame reads them too"
refuses icons mode 4x13 "refuses a mode that cuts off an icon"

record icons
put icons::lan trigger timer
put icons::lan delay_on 50
put icons::lan delay_off 50
blink="01 02 03 04 118|01 02 03 04 11a"
showed icons "$blink|$blink|$blink" "the timer trigger blinks one"
put icons::lan trigger none

chip seven brightness 0 "default-brightness can be dark"
put seven brightness 1
shows seven 1.2 "06 10 5b"
chip seven mode 4x7 default-mode

reads matrix mode "4x13 5x12 6x11 [7x10]" "a bare matrix has the power-on mode"
check "matrix: has no message" test ! -e $LEDS/matrix/message
put matrix frame "3ff 1 2 3 4 5 6"
lit matrix "3ff 01 02 03 04 05 06" "shows a frame"
put matrix mode 4x13
reads matrix frame "3ff 01 02 03" "reads one word a scanned grid"
put matrix frame 3800
lit matrix 3800 "has SEG12 to SEG14 in 4x13"
put matrix mode 7x10
starts matrix ram 00 "a wider scan uncovers nothing"

same "panels with no label take the node's name, and stay apart" \
	"display display::colon display_1 display_1::colon" "$(cd $LEDS && echo display*)"

end_suite
