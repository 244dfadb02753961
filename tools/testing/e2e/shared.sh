# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Panels that share CLK and DIO: any order of binding, fairness, overlaps and supplies.
# The simulated chips report frames that overlap, and fights on DIO.

# kernel: stock
# fast CPU
# shellcheck source=tools/testing/e2e/guest.sh
. /guest.sh

DRIVER=/sys/bus/platform/drivers/segpanel-gpio
PANELS="first second slow acked deaf"

attach() {
	echo "display-$1" >$DRIVER/bind
}

detach() {
	echo "display-$1" >$DRIVER/unbind
}

# held CHIP: how many of its lines the driver has.
held() {
	grep "($1-\(clk\|dio\|stb\) *|" /sys/kernel/debug/gpio | grep -vc '|shared'
}

same "a chip with no panel has its STB held" 1 "$(held unbound)"

# Of two nodes that overlap, the first to probe wins, and at boot that is either.
for dir in "$DRIVER"/display-*; do
	detach "${dir##*/display-}"
done
same "the lines are free once the last panel has gone" "0 0" "$(held first) $(held unbound)"
for dir in "$SIM"/*; do
	poke "${dir##*/}" clear 1
done

if ! uname -r | grep -q '^6\.'; then
	attach first
	same "CLK and DIO go through the kernel's proxy" 2 \
		"$(grep -c "(first-\(clk\|dio\) *|shared" /sys/kernel/debug/gpio)"
	detach first
else
	skip "CLK and DIO go through the kernel's proxy" "only kernel 7.3 has it"
fi

# all_show PANEL...: each gets a text of its own, and keeps it while the others get theirs.
all_show() {
	local panel

	for panel; do
		put "$panel" message "1$((${#panel} % 2))"
	done
	for panel; do
		load "$SIM/$panel/leds"
		case $((${#panel} % 2)):$value in
		"0:06 3f 00 00"* | "1:06 06 00 00"*) ;;
		*) wrong="$wrong $panel:$value" ;;
		esac
		put "$panel" message 8888
	done
}

# in_order BINDS UNBINDS
in_order() {
	local bound='' panel other wrong=''

	for panel in $1; do
		attach "$panel"
		bound="$bound $panel"
		# shellcheck disable=SC2086 # a list
		all_show $bound
	done
	ignore_all_keys
	for panel in $2; do
		detach "$panel"
		bound="${bound%% "$panel"*}${bound#* "$panel"}"
		# shellcheck disable=SC2086 # a list
		all_show $bound
		for other in $PANELS; do
			load "$SIM/$other/brightness"
			[ -e "$LEDS/$other" ] || [ "$value" = 0 ] || wrong="$wrong $other:lit"
		done
	done
	same "bound as $1, unbound as $2: each shows its own text" "" "$wrong"
}

in_order "first second slow acked deaf" "first second slow acked deaf"
in_order "acked deaf second first slow" "second acked slow deaf first"
in_order "slow first deaf second acked" "deaf first second slow acked"
chip unbound frames 0 "a chip with no panel took no frame"
chip unbound brightness 0 "and is dark"

for panel in $PANELS; do
	attach "$panel"
	no_violations "$panel"
done
ignore_all_keys
for panel in first:2000 second:1000 slow:500000; do
	shows "${panel%:*}" 1234 "06 5b 4f 66"
	between "${panel%:*}" min_period_ns "${panel#*:}" $((${panel#*:} + 400000)) "keeps its own clock"
done

# refused NODE PIN OTHER_NODE OTHER_PIN REASON
refused() {
	dmesg -c >/dev/null
	attach "$1" 2>/dev/null && fail "$1: is refused"
	logged 1 "$2-gpios of /display-$1 is also $4-gpios of /display-$3: $5" "$1: $5"
}

refused same_stb stb second stb "each chip needs its own STB"
refused on_dio dio first dio "a two-wire chip needs its own DIO"
refused under_dio dio acked dio "a two-wire chip needs its own DIO"
refused other_clk dio first dio "chips that share DIO must share CLK too"
refused crossed clk first dio "a line can go to only one kind of pin"
refused other_flags clk first clk "their polarity or open-drain flags differ"
refused twice dio twice dio "a two-wire chip needs its own DIO"
attach gap 2>/dev/null
logged 1 "display-gap: .*cannot get dio-gpios for chip 2 of 2" "an empty entry is explained"
attach two_clks 2>/dev/null
logged 1 "display-two_clks: .*clk-gpios has 2 lines; allowed: 1" "so is a second CLK"
wrong=
# shellcheck disable=SC2086 # a list
all_show $PANELS
same "the refusals disturb no panel" "" "$wrong"

for panel in first second acked; do
	watch_keys $panel
done
poke first keys 0,1
poke second keys 0,2
poke acked keys 0,3
for panel in first second acked; do
	await_readings $panel 3
done
events first "scan 1|down 2" "has its own keys on a shared DIO"
events second "scan 2|down 3" "and so has its neighbour"
events acked "scan 3|down 4" "and a two-wire chip on the same CLK"

# One panel is lost, a slow one never pauses, and neither does a fast one.
hog() {
	until [ -e /tmp/stop ]; do
		echo 8888 >"$LEDS/$1/message"
		echo 1111 >"$LEDS/$1/message"
	done
}

poke acked unplugged 1
no_violations second
hog slow &
hogs=$!
hog deaf &
hogs="$hogs $!"
poke slow clear 1
await reached slow frames 1
poke slow clear 1
for text in 1 2 3 4 5 6 7 8 9 1234; do
	put first message $text
done
between slow frames 1 120 "ten writes beside it wait for only a few of its frames each"
lit first "06 5b 4f 66" "gets its turn beside busy, slow and lost neighbours"
hold first ""
events first "scan 1|up 2" "and so do its keys"
await reached second blanks 1
: >/tmp/stop
# shellcheck disable=SC2086 # a list of process ids
wait $hogs
await_idle second
between second blanks 1 100 "is refreshed meanwhile, which turns an HTM1668 off"
between second longest_blank_ns 0 20000000 "but no slow frame falls into that gap"
poke acked unplugged 0
eventually lit acked "7f 7f 7f 7f" "the lost one comes back"
for panel in $PANELS; do
	detach "$panel"
done
poke acked clear 1

nap 0.2
chip alone backfed_ns 0 "no line is high while its supply is off"
attach alone
lit alone "06 5b 4f 66" "comes up from low lines"
chip alone backfed_ns 0 "and none is high before the supply is on"

attach fed
attach feeder
detach fed
chip fed power off "its supply goes off while a neighbour runs"
shows feeder 1234 "06 5b 4f 66"
between fed backfed_ns 1 1000000000000 "the shared lines stay up for the neighbour"
detach feeder
poke fed clear 1
nap 0.2
chip fed backfed_ns 0 "they go low with the last supply"
chip feeder power off "which is off"

end_suite
