# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Shared lines outlive the node that first asked for them, when its overlay is removed.

# only on: debug 6.1 6.12 6.18 7.3 armhf
# shellcheck source=tools/testing/e2e/guest.sh
. /guest.sh

# apply NAME: sets $id.
apply() {
	cat "/$1.dtbo" >$SIM/.overlays/apply || fail "$1: the overlay applies"
	load $SIM/.overlays/applied
	id=${value##*|}
	await_probes
}

remove() {
	echo "$1" >$SIM/.overlays/remove || fail "overlay $1 is removed"
}

# The lines that the driver has, with their consumers.
held() {
	sed -n 's/.*(\([a-z-]*\) *|\([a-z_-]*\) *).*/\1=\2/p' /sys/kernel/debug/gpio | sort | xargs
}

modprobe segpanel-gpio
apply left
left=$id
apply right
right=$id
shows left 1111 "06 06 06 06"
shows right 2222 "5b 5b 5b 5b"

remove "$left"
chip left brightness 0 "is dark once its overlay is gone"
same "its STB is free, and the shared lines are not in its name" \
	"left-clk=segpanel_gpio left-dio=segpanel_gpio right-stb=stb" "$(held)"
shows right 1234 "06 5b 4f 66"
watch_keys right
hold right 0,2
events right "scan 2|down 3" "reads keys on the lines that the other asked for"
stop_watching

apply left
shows left 4321 "66 4f 5b 06"
remove "$right"
shows left 1234 "06 5b 4f 66"
remove "$id"
same "no line is held in the end" "" "$(held)"
logged 0 "OF: ERROR" "no node is still referenced"

end_suite
