# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Everything at once, while one panel is unbound and bound over and over, and others meanwhile.
# "twin" shares the CLK and DIO of "wires", and "acked" its CLK.
# two CPUs

# shellcheck source=tools/testing/e2e/guest.sh
. /guest.sh

ROUNDS=200
if [ -z "$THOROUGH" ]; then
	skip "$ROUNDS rebinds on CPUs that run at once" "slow; run make test-kernels"
	ROUNDS=6
elif ! has_sanitizers; then
	ROUNDS=30
fi

same "two CPUs are running" 2 "$(nproc)"
modprobe -qa ledtrig-timer
cp $LEDS/wires/map_seg7 /tmp/map

# writer PANEL SEED: two of these run on each panel, so every file has several writers.
writer() {
	local dir="$LEDS/$1" n="$2" done=0

	until [ -e /tmp/stop ]; do
		nap 0.1
		echo 1 >"$dir/scroll_step_ms" || continue
		n=$((n + 1)) done=$((done + 1))
		echo "$n 0$((n % 8))" >"$dir/frame"
		echo "$((n % 4 + 4))x$((13 - n % 4))" >"$dir/mode"
		echo 4x7 >"$dir/mode"
		echo $((n % 9)) >"$dir/brightness"
		echo "scroll.$n" >"$dir/message"
		echo timer >"$dir::disk/trigger"
		echo 1 >"$dir::disk/delay_on"
		echo 1 >"$dir::disk/delay_off"
		read -r value <"$dir/frame"
		read -r value <"$dir/message"
		[ $((n % 5)) != 0 ] || echo timer >"$dir/trigger"
		printf "%128s" "$n" >"$dir/map_seg7"
	done
	echo $done >"/tmp/writes.$1.$2"
}

# neighbour PANEL: keeps the shared lines busy.
neighbour() {
	local n=0

	until [ -e /tmp/stop ]; do
		nap 0.05
		echo $((n += 1)) >"$LEDS/$1/message"
		echo "0,$((n / 4 % 8))" >"$SIM/$1/keys"
	done
}

saboteur() {
	local n=0

	until [ -e /tmp/stop ]; do
		n=$((n + 1))
		echo "$((n % 2)),$((n % 7))" >"$SIM/$1/keys"
		case $((n % 8)) in
		0) echo $((n % 5 + 1)) >"$SIM/$1/nack_at" ;;
		2) echo 1 >"$SIM/$1/brownout" ;;
		4) echo 1 >"$SIM/$1/unplugged" ;;
		6) echo $((n % 3 + 1)) >"$SIM/$1/gpio_error_at" ;;
		esac
		nap 0.02
		echo 0 >"$SIM/$1/unplugged"
		nap 0.2
	done
}

reader() {
	until [ -e /tmp/stop ]; do
		for event in "$1"/input/input*/event*; do
			evdev "/dev/input/${event##*/}" || nap 0.2
		done
	done >>"/tmp/events.$2"
}

# rebind PANEL PAUSE ROUNDS: that often, and on until the others have had theirs. A bind can fail
# on an injected fault; only those that work are counted.
rebind() {
	local rounds=0 other

	find_device "$1"
	until [ -e /tmp/stop ]; do
		unbind
		until bind; do :; done
		rounds=$((rounds + 1))
		nap "$2"
		# A panel is bound too briefly to be sure of a key event, so one round waits for it.
		[ $rounds != 2 ] || await grep -q ^down "/tmp/events.$1"
		[ $rounds != "$3" ] || echo $rounds >"/tmp/rounds.$1"
		for other in wires twin i2c; do
			[ -e /tmp/rounds.$other ] || continue 2
		done
		: >/tmp/stop
	done
}

jobs=''
for panel in wires i2c; do
	reader "$(readlink -f $LEDS/$panel/device)" $panel 2>/dev/null &
	for job in "writer $panel 0" "writer $panel 3" "saboteur $panel"; do
		$job 2>/dev/null &
		jobs="$jobs $!"
	done
done
reader "$(readlink -f $LEDS/twin/device)" twin 2>/dev/null &
for panel in twin acked; do
	neighbour $panel 2>/dev/null &
	jobs="$jobs $!"
done
for job in "rebind wires 0.03 $ROUNDS" "rebind twin 0.3 3" "rebind i2c 0.3 3"; do
	$job 2>/dev/null &
	jobs="$jobs $!"
	# The sanitizers make the load so heavy that these would hardly get a turn.
	renice -n -20 -p $!
done
# shellcheck disable=SC2086 # a list of process ids
wait $jobs

holds "wires: was unbound and bound $ROUNDS times" /tmp/rounds.wires $ROUNDS
for panel in twin i2c; do
	holds "$panel: was unbound and bound meanwhile" /tmp/rounds.$panel 3
done
check "twin: keys were reported meanwhile" grep -q ^down /tmp/events.twin
for panel in twin acked; do
	same "$panel: no frame inside a neighbour's, and no fight on DIO" "" \
		"$(grep "overlaps\|drives DIO\|together" $SIM/$panel/violations)"
	put $panel brightness 6
	put $panel message 123
done

for panel in wires i2c; do
	load /tmp/writes.$panel.0
	check "$panel: a writer got through meanwhile ($value times)" test "$value" -gt 0
	check "$panel: keys were reported meanwhile" grep -q ^down /tmp/events.$panel

	for fault in nack_at gpio_error_at; do
		poke $panel $fault 0
	done
	poke $panel keys ""
	put $panel trigger none
	put $panel::disk trigger none
	put $panel brightness 6
	# The last brown-out may still be in its reset time, which fails these but keeps their values.
	{
		cat /tmp/map >$LEDS/$panel/map_seg7
		echo 4x13 >$LEDS/$panel/mode
		echo 123 >$LEDS/$panel/message
	} 2>/dev/null
done

state_of() {
	echo "$(cat "$SIM/$1/leds") at $(cat "$SIM/$1/brightness")"
}

# ends_with PANEL LEDS: a refresh may have to bring them.
ends_with() {
	soon "$1: holds the last thing written" "$2 at 6" state_of "$1"

	find_device "$1"
	unbind
	# Faults cut frames short, and a brown-out lights junk until the next refresh.
	poke "$1" clear 1
}

ends_with wires "06 5b 4f 00"
ends_with i2c "06 5b 4f 00"
ends_with twin "06 5b 4f 00 00 00 00 00"
ends_with acked "06 5b 4f 00 00 00"

end_with_no_leaks
