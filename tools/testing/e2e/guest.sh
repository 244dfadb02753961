# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# shellcheck disable=SC3045 # busybox has read -t
# What the end-to-end suites share. A panel and its simulated chip have the same name.
# Files are read with the shell's own "read", as a new process is slow under KASAN.

# shellcheck source=tools/testing/report.sh
. /report.sh

LEDS=/sys/class/leds
SIM=/sys/kernel/debug/segpanel-sim
REPORTS=/sys/kernel/debug/segpanel

# load FILE: into $value, with "|" between its lines.
load() {
	local line

	value=
	[ -e "$1" ] || { value="(no file $1)"; return; }
	while IFS= read -r line; do
		value=${value:+$value|}$line
	done <"$1"
}

# is CHIP FILE VALUE, and is_not: conditions for await. They leave what they read in $value.
is() {
	load "$SIM/$1/$2"
	[ "$value" = "$3" ]
}

is_not() {
	! is "$@"
}

# holds DESCRIPTION FILE EXPECTED
holds() {
	load "$2"
	same "$1" "$3" "$value"
}

# chip PANEL FILE EXPECTED DESCRIPTION
chip() {
	holds "$1: $4" "$SIM/$1/$2" "$3"
}

# reads PANEL FILE EXPECTED DESCRIPTION
reads() {
	holds "$1: $4" "$LEDS/$1/$2" "$3"
}

# reported PANEL NAME: a line of the driver's file in debugfs, into $value.
reported() {
	local name

	while read -r name value; do
		[ "$name" != "$2:" ] || return 0
	done <"$REPORTS/$1"
}

# reports PANEL NAME EXPECTED DESCRIPTION
reports() {
	reported "$1" "$2"
	same "$1: $4" "$3" "$value"
}

# await_idle PANEL: the driver's file cannot be read in the middle of an update or a key scan.
await_idle() {
	read -rn1 _ <"$REPORTS/$1"
}

# Deferred probes run in the background.
await_probes() {
	read -r _ <$SIM/.probes
}

# starts PANEL FILE WORDS DESCRIPTION: the chip's file has these words, then only zeroes.
starts() {
	local expected="$3"

	load "$SIM/$1/$2"
	while [ ${#expected} -lt ${#value} ]; do
		expected="$expected 00"
	done
	same "$1: $4" "$expected" "$value"
}

# lit PANEL WORDS DESCRIPTION
lit() {
	starts "$1" leds "$2" "$3"
}

# between PANEL FILE MIN MAX DESCRIPTION: a counter of the chip.
between() {
	load "$SIM/$1/$2"
	if [ "$value" -ge "$3" ] && [ "$value" -le "$4" ]; then
		pass "$1: $5"
	else
		fail "$1: $5" "$2 is $value, not $3 to $4"
	fi
}

has_sanitizers() {
	[ -e /proc/lockdep ]
}

# A measured rise includes some GPIO calls, which the sanitizers make slow.
export CALL_NS=2000
! has_sanitizers || CALL_NS=200000

# keeps_pace, with the same arguments: a time that needs GPIO calls of the usual speed.
keeps_pace() {
	if has_sanitizers; then skip "$1: $5" "the sanitizers slow each call down"; else between "$@"; fi
}

# put PANEL FILE VALUE: a write that has to succeed.
put() {
	echo "$3" >"$LEDS/$1/$2" || fail "$1: writing '$3' to $2"
}

# poke PANEL FILE VALUE: a write to the simulated chip.
poke() {
	echo "$3" >"$SIM/$1/$2" || fail "$1: writing '$3' to the chip's $2"
}

# shows PANEL TEXT WORDS: the text is on the chip as soon as the write returns.
shows() {
	put "$1" message "$2"
	lit "$1" "$3" "shows '$2'"
}

# each_level PANEL FIRST LAST
each_level() {
	local level="$2" seen='' expected=''

	while [ "$level" -le "$3" ] && [ "$seen" = "$expected" ]; do
		put "$1" brightness "$level"
		await is "$1" brightness "$level"
		seen="$seen $value" expected="$expected $level" level=$((level + 1))
	done
	same "$1: every brightness level" "$expected" "$seen"
}

# reached CHIP COUNTER NUMBER
reached() {
	has_reached "$SIM/$1/$2" "$3"
}

# await_readings CHIP COUNT: until its keys have been read that many more times.
await_readings() {
	load "$SIM/$1/key_reads"
	await reached "$1" key_reads $((value + $2)) || fail "$1: its keys are read"
}

# record CHIP: starts its history, with what it shows now.
record() {
	poke "$1" history 1
}

# load_history CHIP COUNT: the first pictures into $value, with "|" between them, and their
# $levels and $times in ms. False if there are fewer.
load_history() {
	local ms level words left="$2"

	value='' levels='' times=''
	while [ "$left" -gt 0 ] && read -r ms level words; do
		value=${value:+$value|}$words levels=${levels:+$levels }$level times=${times:+$times }$ms
		left=$((left - 1))
	done <"$SIM/$1/history"
	[ "$left" = 0 ]
}

# showed CHIP PICTURES DESCRIPTION: the history starts with these, or comes to.
showed() {
	local rest="$2" count=1

	while [ "$rest" != "${rest#*|}" ]; do
		rest=${rest#*|} count=$((count + 1))
	done
	await load_history "$1" $count
	same "$1: $3" "$2" "$value"
}

# stands CHIP SECONDS WORDS DESCRIPTION: it shows this and nothing else for that long.
stands() {
	record "$1"
	nap "$2"
	load_history "$1" 2
	same "$1: $4" "$3" "$value"
}

# fails PANEL FILE VALUE ERROR DESCRIPTION: VALUE may have printf's escapes.
fails() {
	printf '%b' "$3" >/tmp/value
	case $(dd if=/tmp/value bs=4096 2>&1 >"$LEDS/$1/$2") in
	*"$4"*) pass "$1: $5" ;;
	*) fail "$1: $5" "no '$4' from writing to $2" ;;
	esac
}

refuses() {
	fails "$1" "$2" "$3" "Invalid argument" "$4"
}

# logged COUNT PATTERN DESCRIPTION
logged() {
	same "$3" "$1" "$(dmesg | grep -c -e "$2")"
}

# no_violations PANEL: also starts the chip's counters again.
no_violations() {
	load "$SIM/$1/violations"
	[ -z "$value" ] || fail "$1: no violations" "$value"
	poke "$1" clear 1
}

# find_device PANEL: sets $device and $driver, for bind and unbind.
find_device() {
	device=$(readlink -f "$LEDS/$1/device")
	driver=$(readlink -f "$device/driver")
	device=${device##*/}
}

unbind() {
	echo "$device" >"$driver/unbind"
}

bind() {
	echo "$device" >"$driver/bind"
}

# suspend_once: "devices" goes through every driver's suspend and resume, then wakes.
suspend_once() {
	echo devices >/sys/power/pm_test
	echo freeze >/sys/power/state || fail "the system suspends"
}

# The console holds every keypad open, and polling them all is slow to emulate.
ignore_all_keys() {
	local file

	for file in "$LEDS"/*/device/input/input*/inhibited; do
		[ ! -e "$file" ] || echo 1 >"$file"
	done
}

# watch_keys PANEL: queues its events from now on, and sets $event_device.
watch_keys() {
	local event

	for event in "$LEDS/$1"/device/input/input*/event*; do
		event_device=/dev/input/${event##*/}
	done
	watched=$1 heard=
	[ -p "/tmp/$1.events" ] || mkfifo "/tmp/$1.events"
	# This shell opens both, so that no event can come before the reader.
	{ evdev - <&3 & } 3<"$event_device" 1<>"/tmp/$1.events"
	watcher=$!
	echo 0 >"$event/device/inhibited"
}

# Undoes the last watch_keys.
stop_watching() {
	echo 1 >"/sys/class/input/${event_device##*/}/device/inhibited"
	kill "$watcher"
	wait "$watcher" 2>/dev/null
}

# hear PANEL: waits for its next $event, and adds that to $heard. On the panel $AUTOREPEATS, a
# poll that was held up can make any key repeat, so those events are left out.
hear() {
	read -rt $PATIENCE event <>"/tmp/$1.events" || return
	[ "$1 ${event% *}" = "${AUTOREPEATS:-} repeat" ] || heard=${heard:+$heard|}$event
}

# await_keys PANEL COUNT: until that many keys have gone down or up.
await_keys() {
	local left="$2" event

	while [ "$left" -gt 0 ] && hear "$1"; do
		case $event in down* | up*) left=$((left - 1)) ;; esac
	done
	[ "$left" = 0 ]
}

# events PANEL EXPECTED DESCRIPTION: the events since the last call.
events() {
	local event

	while { [ ${#heard} -lt ${#2} ] || read -rt0 _ <>"/tmp/$1.events"; } && hear "$1"; do
		:
	done
	same "$1: $3" "$2" "$heard"
	heard=
}

# hold CHIP KEYS: these keys are down, and all others up. It returns when the panel of that name,
# or else the one watched last, has reported as many changes.
hold() {
	local key panel="$watched" changes=0

	[ ! -p "/tmp/$1.events" ] || panel=$1
	load "$SIM/$1/keys"
	for key in $value $2; do
		case " $value | $2 " in
		*" $key "*" $key "*) ;;
		*) changes=$((changes + 1)) ;;
		esac
	done
	poke "$1" keys "$2"
	await_keys "$panel" $changes && return
	fail "$panel: reports the change to the keys '$2'" "$heard"
	false
}

# each_key PANEL ROWS COLUMNS ROW_SHIFT: on a keymap whose codes count up from 1, row by row.
each_key() {
	local key=0 expected='' scan

	while [ $key -lt $(($2 * $3)) ]; do
		hold "$1" "$((key / $3)),$((key % $3))" || return
		hold "$1" "" || return
		scan="scan $((key / $3 << $4 | key % $3))"
		key=$((key + 1))
		expected="$expected|$scan|down $key|$scan|up $key"
	done
	events "$1" "${expected#|}" "each of the $key keys goes down and up"
}

no_leaks() {
	local kmemleak=/sys/kernel/debug/kmemleak

	if [ ! -e $kmemleak ]; then
		skip "no leaks" "this kernel has no kmemleak"
		return
	fi
	# An object counts as leaked once it is 5 s old and unchanged since the scan before.
	echo scan >$kmemleak || fail "kmemleak is running"
	nap 5
	echo scan >$kmemleak
	same "no leaks" "" "$(cat $kmemleak)"
}

# send_file NAME: standard input, for vm_file on the host.
send_file() {
	base64 | sed "s/^/# file $1 /"
}

# Files in debugfs have no size, so tar needs copies.
send_coverage() {
	# A suite that loads no driver has no counters.
	mkdir /tmp/gcov
	find /sys/kernel/debug/gcov -name '*.gcda' -path '*/auxdisplay/segpanel/*' | while read -r file; do
		copy=/tmp/gcov/${file##*/auxdisplay/segpanel/}
		mkdir -p "${copy%/*}"
		cat "$file" >"$copy"
	done
	tar -cz -C /tmp/gcov . | send_file gcov
}

end_suite() {
	local dir

	for dir in "$SIM"/*; do
		[ ! -e "$dir" ] || chip "${dir##*/}" violations "" "no timing or protocol violations"
	done
	[ -z "$COVERAGE" ] || send_coverage
	finish
}

# Lockdep would take most of kmemleak's time, and once off it stays off.
end_with_no_leaks() {
	echo 0 >$SIM/.debug_locks
	no_leaks
	end_suite
}

# kmemleak would otherwise scan by itself, once a minute.
echo scan=off 2>/dev/null >/sys/kernel/debug/kmemleak

# Keypads that came at boot are ignored, and later ones are not.
INHIBIT=/sys/module/segpanel_sim/parameters/inhibit_keypads
load $INHIBIT
if [ "$value" = Y ]; then
	echo N >$INHIBIT
else
	ignore_all_keys
fi
