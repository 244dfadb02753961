# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# From a key on the chip to an event in /dev/input.

# shellcheck source=tools/testing/e2e/guest.sh
. /guest.sh

AUTOREPEATS=hd1668

holds "the input device has the panel's name and parent" \
	"$(echo $LEDS/htm1668/device/input/input*/name)" "htm1668 keypad"
check "no keymap, no input device" test ! -e $LEDS/keyless/device/input

# in_the_dark PANEL
in_the_dark() {
	put "$1" message 88
	put "$1" brightness 0
	eventually lit "$1" 00 "is dark at brightness 0"
	hold "$1" 0,1
	hold "$1" ""
	events "$1" "scan 1|down 2|scan 1|up 2" "keys work at brightness 0"
	put "$1" brightness 5
	eventually lit "$1" "7f 7f" "the text comes back"
}

# outage PANEL FILE BAD GOOD DESCRIPTION: a fault while a key is held.
outage() {
	hold "$1" 0,2
	no_violations "$1"
	poke "$1" "$2" "$3"
	await_keys "$1" 1
	nap 0.3
	events "$1" "scan 2|down 3|scan 2|up 3" "$5 releases the held key, and presses none"
	poke "$1" keys ""
	poke "$1" "$2" "$4"
	eventually reports "$1" state ok "is back after $5"
	poke "$1" clear 1
	hold "$1" 0,3
	hold "$1" ""
	events "$1" "scan 3|down 4|scan 3|up 4" "keys work again afterwards"
}

for panel in hd1668 htm1668; do
	watch_keys $panel
	each_key $panel 2 10 4

	hold $panel "$(for key in $(seq 0 19); do printf '%d,%d ' $((key / 10)) $((key % 10)); done)"
	hold $panel ""
	same "$panel: all 20 keys at once" "$(seq 20 | xargs)" \
		"$(echo "$heard" | tr '|' '\n' | sed -n 's/^down //p' | xargs)"
	heard=
	in_the_dark $panel

	hold $panel 0,4
	if [ $panel = hd1668 ]; then
		AUTOREPEATS=
		hear $panel && hear $panel
		same "$panel: autorepeat repeats" "scan 4|down 5|repeat 5|repeat 5" "$heard"
		stop_watching
	else
		nap 1
		hold $panel ""
		events $panel "scan 4|down 5|scan 4|up 5" "no repeats without autorepeat"
	fi
done

p=htm1668
outage $p key_bytes "ff ff ff ff ff" "" "a reading of all ones"
outage $p stuck_dio high none "a line stuck high"
outage $p stuck_dio low none "a line stuck low"
outage $p unplugged 1 0 "an unplugged chip"
lit $p "7f 7f" "still has its text"

input=$(echo $LEDS/$p/device/input/input*)
hold $p 0,1
echo 1 >"$input/inhibited"
echo 0 >"$input/inhibited"
events $p "scan 1|down 2|scan 1|up 2|scan 1|down 2" "a key held across an inhibit comes again"
hold $p ""
heard=

holds "the poll file has the interval" "$input/poll" 20
holds "min has its lower limit" "$input/min" 0
holds "and max its upper" "$input/max" 60000
for ms in 100 0 20; do
	printf '%s\r\n' $ms >"$input/poll"
	holds "and takes $ms, with CR LF" "$input/poll" $ms
	[ $ms != 0 ] || await_idle $p
	no_violations $p
	[ $ms = 0 ] || await_readings $p 3
	case $ms in
	100) between $p longest_key_gap_ns 90000000 1000000000 "is then polled less often" ;;
	0) nap 0.2 && between $p key_reads 0 1 "is then not polled" ;;
	esac
done
fails $p "device/input/${input##*/}/poll" 60001 "Invalid argument" "but no more than its max"

evdev "$event_device" 17 116
hold $p 1,1
hold $p ""
events $p "scan 17|down 116|scan 17|up 116" "EVIOCSKEYCODE remaps a key"

while :; do
	echo 1
	echo 0
done >$LEDS/$p::disk/brightness &
storm=$!
hold $p 0,0
kill $storm
wait $storm 2>/dev/null
events $p "scan 0|down 1" "a storm of icon changes does not starve the keys"
put $p::disk brightness 1
hold $p ""
eventually lit $p "17f 7f" "the storm's last state reaches the chip"
find_device $p
unbind

for panel in htc1650 edge level; do
	watch_keys $panel
	each_key $panel 4 7 3
	for row in 0 1 2 3; do
		a="scan $((8 * row))" b="scan $((8 * row + 1))" code=$((7 * row + 1))
		hold $panel "$row,0 $row,1"
		hold $panel ""
		events $panel "$a|down $code|$b|down $((code + 1))|$a|up $code|$b|up $((code + 1))" \
			"KI1+KI2 on DIG$((row + 1)) is both keys"
	done
	hold $panel 3,6
	hold $panel 0,0
	hold $panel ""
	events $panel "scan 30|down 28|scan 30|up 28|scan 0|down 1|scan 0|up 1" \
		"going straight to another key releases the first"
	in_the_dark $panel
	outage $panel key_bytes c4 "" "a code that cannot be"
	outage $panel unplugged 1 0 "an unplugged chip"
	stop_watching
done

for panel in edge level; do
	chip $panel mode 4x7 "interrupts select 4x7"
	refuses $panel mode 4x8 "the mode cannot take KP away"
	poke $panel keys 1,0
	watch_keys $panel
	await_keys $panel 1
	hold $panel ""
	events $panel "scan 8|down 8|scan 8|up 8" "a key that is down before the open is seen"
	await_idle $panel
	no_violations $panel
	nap 10
	chip $panel clocks 0 "no traffic while no key is down"
done

end_suite
