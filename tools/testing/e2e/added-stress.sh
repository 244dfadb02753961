# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Panels are added and removed beside writers and key readers, and then at random.
# "wires" shares two lines with a panel of the tree, and the controller of "soft" comes and goes.
# two CPUs, always in turns on debug

# shellcheck source=tools/testing/e2e/guest.sh
. /guest.sh
# shellcheck source=tools/testing/e2e/adding.sh
. /adding.sh

SIMS=/sys/bus/platform/drivers/segpanel-sim
ROUNDS=1000 FUZZ_STEPS=300
if [ -z "$THOROUGH" ]; then
	skip "$ROUNDS rounds and twice $FUZZ_STEPS random steps" "slow; run make test-kernels"
	ROUNDS=3 FUZZ_STEPS=10
elif ! has_sanitizers; then
	ROUNDS=50
fi

add_wires() {
	add wires compatible=tdsemic,htm1668 clk-gpios=tree:0 dio-gpios=tree:1 \
		stb-gpios=wires:2,active-low num-digits=4 linux,keymap=0x00000001 "leds/disk/reg=0 8" \
		leds/disk/function=disk leds/disk/linux,default-trigger=timer
}

add_soft() {
	add soft compatible=hitenx,htc1650 reg=0x24 scl-gpios=soft:0 sda-gpios=soft:1 num-digits=4 \
		linux,keymap=0x00000001
}

# writer PANEL PAUSE
writer() {
	local dir="$LEDS/$1" n=0

	until [ -e /tmp/stop ]; do
		nap "$2"
		echo "scroll.$((n += 1))" >"$dir/message" || continue
		echo >>"/tmp/writes.$1"
		echo $((n % 8 + 1)) >"$dir/brightness"
		echo "0$((n % 8))" >"$dir/frame"
		echo 1 >"$dir::disk/delay_on"
		echo "$n" >"$ADDED/$1/note"
	done
}

# reader PANEL
reader() {
	local event

	until [ -e /tmp/stop ]; do
		nap 0.1
		for event in "$LEDS/$1"/device/input/input*/event*; do
			[ ! -e "$event" ] || evdev "/dev/input/${event##*/}"
		done
	done >>"/tmp/events.$1"
}

typist() {
	until [ -e /tmp/stop ]; do
		for keys in 0,0 ""; do
			echo "$keys" >$SIM/wires/keys
			echo "$keys" >$SIM/soft/keys
			nap 0.1
		done
	done
}

was_used() {
	[ -s "/tmp/writes.$1" ] && grep -q ^down "/tmp/events.$1"
}

rounds() {
	local done=0

	while [ $done -lt $ROUNDS ] && add_wires; do
		# A round is too short to be sure of a write and a key, so the first waits for them.
		[ $done != 0 ] || { await was_used wires && await was_used soft; } || break
		nap "0.0$((done % 10))"
		remove wires || break
		done=$((done + 1))
		[ $((done % 50)) != 0 ] || echo "# $done rounds"
	done
	echo $done >/tmp/rounds
	: >/tmp/stop
}

# The controller goes at the same time as the panel is removed, or added, or just there.
replug() {
	local done=0

	add_soft
	await was_used soft
	until [ -e /tmp/stop ] && [ $done -ge 3 ]; do
		[ $((done % 3)) != 1 ] || describe soft live=0
		{ echo soft >$SIMS/unbind && echo soft >$SIMS/bind; } &
		case $((done % 3)) in
		0) remove soft ;;
		1) add_soft ;;
		esac
		wait
		describe soft live=0
		add_soft || break
		done=$((done + 1))
		[ -e /tmp/stop ] || nap 5
	done
	echo $done >/tmp/replugs
}

start_adding
modprobe -qa segpanel-i2c i2c-gpio evdev ledtrig-timer
jobs=''
for job in "reader wires" "reader soft"; do
	$job 2>/dev/null &
done
for job in "writer wires 0.07" "writer soft 0.5" "writer tree 0.3" typist replug rounds; do
	$job 2>/dev/null &
	jobs="$jobs $!"
done
# The sanitizers make the load so heavy that the rounds would hardly get a turn.
renice -n -20 -p $!
# shellcheck disable=SC2086 # a list of process ids
wait $jobs

holds "wires: was added and removed $ROUNDS times, with writes and keys meanwhile" /tmp/rounds $ROUNDS
load /tmp/replugs
check "soft: its controller came and went meanwhile ($value times)" test "$value" -ge 3
holds "soft: is back after the last time" $ADDED/soft/live 1
shows soft 12 "06 5b"
shows tree 123 "06 5b 4f"
remove soft
wait

# Alone, it goes the same way each time.
[ -z "$THOROUGH" ] || /added-stress-program 2 $FUZZ_STEPS >/dev/null &
rival=$!
/added-stress-program 1 $FUZZ_STEPS >/tmp/tries
status=$?
wait $rival
same "random steps: a refused write changes nothing, and live tells the truth" "0 0" "$? $status"
load /tmp/tries
check "random steps: some gave a panel ($value)" test "${value%% *}" -gt 0
for dir in "$ADDED"/*; do
	[ ! -d "$dir" ] || remove "${dir##*/}"
done
same "only the tree's panel is left, with no software node" "tree *" \
	"$(cd $LEDS && echo *) $(cd /sys/kernel/software_nodes/segpanel && echo *)"
# Random panels take these for other chips, and an unplugged controller cuts frames short.
for name in fuzzed fuzzed_i2c soft; do
	poke $name clear 1
done
rmmod segpanel_live
no_leaks

end_suite
