# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Digits upside down, alignment, colons, and digits with more or fewer segments.

# shellcheck source=tools/testing/e2e/guest.sh
. /guest.sh

p=clock
lit $p "74 f9 5b 30" "starts upside down, with its colon"
reads $p rotation 180 "says so"
reads $p shape 88:88 "has a colon and no points"
put $p rotation 0
lit $p "06 db 4f 66" "turns back while running"
refuses $p rotation 90 "refuses a quarter turn"
refuses $p rotation up "refuses a word"
logged 2 "rotation refused; allowed: 0, 180" "$p: logs what is allowed"
reads $p rotation 0 "keeps its rotation"
put $p frame "01 02"
put $p rotation 180
lit $p "01 02" "a frame is never turned"
check "$p: has no matrix files" test ! -e $LEDS/$p/pixels -a ! -e $LEDS/$p/size

p=points
lit $p "00 00 00 06" default-align
reads $p align "left [right] center" "lists the alignments"
reads $p shape 8.8.8.8. "has four points"
put $p align center
lit $p "00 06 00 00" "center leaves the odd place on the right"
refuses $p align middle "refuses an unknown alignment"
reads $p align "left right [center]" "keeps its alignment"
put $p align left
put $p rotation 180
reads $p shape 8.8.8.8 "upside down, the last digit has no point"
shows $p 1.234 "74 79 db 30"
put $p scroll_step_ms 0
shows $p 12345 "74 79 5b 30"
reads $p scroll_steps 5 "scrolls upside down"

p=seconds
reads $p shape 88:88:88 "has two colon positions"
shows $p 9:05:07 "00 6f 3f 6d 3f 07 07"
put $p align right
lit $p "00 6f 3f 6d 3f 07 07" "text on the colons stays there"
shows $p 905 "00 00 00 6f 3f 6d"
put $p rotation 180
shows $p 1:11:1 "00 30 30 30 30 00 07"

p=hex
reads $p shape 8.8.:8.8. "the hex orders take the place of the lists"
shows $p 1:7 "00 e0 860"

shows sixteen TL "01 00 00 02 02 02 00 00 00 01 00 00 01 00 01 02"
same "sixteen: has map_seg14" 256 "$(wc -c <$LEDS/sixteen/map_seg14)"

reads thirteen shape 88 "0xff is a point that it lacks"
shows thirteen "-X" "40 2a80"
put thirteen rotation 180
shows thirteen "EB" "1179 4f"

shows plain "*" 300

reads meter shape 8.:8 "has one point, which is also the colon"
shows meter 1.8 "07 7f"
shows meter 8:1 "07 06"

shows single E. "f9 c0"

p=pair
reads $p shape 8.8.8.:8. "repeats the short form on its second chip"
put $p message 12:3
lit left "06 00" "has the first figure"
lit right "4f db" "has the rest, and the colon"
put $p rotation 180
reads $p shape 8.:8.8.8 "turns as a whole"
put $p message 1:2.34
lit left "f9 74" "has the end of the text"
lit right "30 db" "has its start"

end_suite
