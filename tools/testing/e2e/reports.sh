# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# The tracepoints and the file in debugfs. Only Debian's kernel has tracing.
# kernel: stock

# shellcheck source=tools/testing/e2e/guest.sh
. /guest.sh

TRACING=/sys/kernel/tracing

# traced EXPECTED DESCRIPTION: the events since the last call.
traced() {
	if [ -d $TRACING/events ]; then
		same "$2" "$1" "$(sed -n 's/.*: segpanel_//p' $TRACING/trace | head -n 2)"
		: >$TRACING/trace
	else
		skip "$2" "this kernel has no tracing"
	fi
}

reports wires chip htm1668 "names its chip"
reports wires state ok "is well"
reports wires keys ok "has keys"
reports acked keys none "has no keys"
reported wires clock_hz
check "wires: the clock in use ($value Hz) is under its ceiling" \
	test "$value" -gt 50000 -a "$value" -le 100000
reported wires rise_ns
check "wires: the measured rise ($value ns) is near the line's 2500" \
	test "$value" -ge 2500 -a "$value" -le $((8000 + CALL_NS))

put wires message 1111
put acked message 1111
if mount -t tracefs tracefs $TRACING 2>/dev/null; then
	echo 1 >$TRACING/events/segpanel/enable
fi

reported wires frames
frames=$value
put wires message 1211
traced "frame: display-wires chip=1 data=[c2 5b] error=0" "a frame is traced with its bytes"
reports wires frames $((frames + 1)) "and counted"

device=$(basename "$(readlink $LEDS/acked/device)")
poke acked nack_at 2
fails acked message 2111 "Input/output error" "a write meets a NAK"
traced "frame: $device chip=1 data=[68 5b] error=-5
error: $device chip=1 data=[68 5b] error=-5" "a frame that fails is traced as an error too"
eventually reports acked state ok "comes back"
reports acked write_errors 1 "counts the error"
reports acked losses 1 "and the loss"

poke wires unplugged 1
watch_keys wires
eventually reports wires state lost "is lost when its keys stop"
reported wires read_errors
check "wires: counts the failed readings ($value)" test "$value" -ge 1
reports wires write_errors 0 "apart from writes"

find_device wires
unbind
check "the file goes with its panel" test ! -e $REPORTS/wires -a -e $REPORTS/acked

end_suite
