# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# What the tests of bound panels share in the guest. A panel and its chip have the same name.

# shellcheck source=tools/testing/report.sh
. /report.sh

LEDS=/sys/class/leds
SIM=/sys/kernel/debug/segpanel-sim

set_time() {
	date -u -s "2030-01-15 $1" >/dev/null
}

# start ARG...: runs the tool in the background as $tool, until it waits.
start() {
	segpanel "$@" 2>/tmp/errors &
	tool=$!
	await_asleep "$tool"
}

# start_on_pipe ARG...: likewise, from file 3 to /tmp/report.
start_on_pipe() {
	rm -f /tmp/input
	mkfifo /tmp/input
	segpanel "$@" </tmp/input >/tmp/report 2>/tmp/errors &
	tool=$!
	# Opened only for writing, it would block, and fail if an earlier job ended just then.
	exec 3<>/tmp/input
	await_asleep "$tool"
}

stop() {
	kill "$tool"
	wait "$tool"
}

# look PANEL [FILE]: once the tool has dealt with all that has happened.
look() {
	[ -z "$tool" ] || await_asleep "$tool"
	cat "$LEDS/$1/${2:-message}"
}

# lit CHIP: its LEDs, without the dark grids at the end.
lit() {
	sed 's/\( 00\)*$//' "$SIM/$1/leds"
}

# first_page PANEL ARG...
first_page() {
	start status --no-icons --panel "$@"
	look "$1"
	stop
}

wakeups() {
	await_asleep "$tool"
	sed -n 's/^voluntary_ctxt_switches:\t//p' "/proc/$tool/status"
}

# wakeups_in SECONDS
wakeups_in() {
	local before

	before=$(wakeups)
	nap "$1"
	echo $(($(wakeups) - before))
}

# texts_and_wakeups PANEL COUNT: what "texts" prints, and the tool's wake-ups meanwhile.
texts_and_wakeups() {
	local before

	before=$(wakeups)
	echo "$(texts "$@") $(($(wakeups) - before))"
}

warnings() {
	sed 's/^segpanel: //' /tmp/errors
}

trigger() {
	sed 's/.*\[\(.*\)\].*/\1/' "$LEDS/$1/trigger"
}

# QEMU has no sensors. These folders are laid out as the kernel's.
add_sensor() {
	mkdir -p "/sys/$1"
	echo "$3" >"/sys/$1/$2"
	echo "$5" >"/sys/$1/$4"
}

# fake_bus NAME MODULE
fake_bus() {
	modprobe "$2"
	mount -t tmpfs none "/sys/bus/$1"
}

# binding bind|unbind PANEL
binding() {
	echo "display-$2" >"/sys/bus/platform/drivers/segpanel-gpio/$1"
}

# start_as_user ARG...: as start, but not as root, and with no wait.
start_as_user() {
	grep -qs ^user: /etc/passwd || echo user:x:1000:1000::/:/bin/sh >>/etc/passwd
	su user -c "exec segpanel $*" 2>/tmp/errors &
	tool=$!
}

# press PANEL ROW,COLUMN
press() {
	set_keys "$1" "$2"
	set_keys "$1" ""
}

# refuses STATUS MESSAGE ARG...
refuses() {
	local errors

	errors=$(shift 2 && timeout 5 segpanel "$@" 2>&1 </dev/null >/dev/null)
	case "$? $errors" in
	"$1 "*"$2"*) pass "refused: $2" ;;
	*) fail "refused: $2" "$errors" ;;
	esac
}

end_tests() {
	same "no chip saw a violation" "" "$(cat "$SIM"/*/violations)"
	same "the kernel has not warned" "" "$(dmesg | grep -A20 'WARNING:\|BUG:')"
	finish
}
