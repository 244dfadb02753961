# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Under systemd. The clock's unit was enabled before the boot, and the driver is not loaded yet.

# shellcheck source=tools/testing/bound/guest.sh
. /guest.sh

# property UNIT NAME
property() {
	systemctl show --value -p "$2" "segpanel-$1"
}

# journal UNIT TEXT
journal() {
	journalctl -q -u "segpanel-$1" | grep -qF "$2" && echo logged
}

test_clock() {
	same "systemd finds nothing wrong with the units" "" \
		"$(systemd-analyze verify --man=no segpanel-clock.service segpanel-keys.service \
			segpanel-status.service 2>&1)"
	same "with no panel, the clock's unit says so and tries again" "auto-restart logged" \
		"$(awaited auto-restart property clock SubState) $(awaited logged journal clock 'no panel with digits')"

	mkdir -p /etc/default
	printf '\357\273\277export SEGPANEL_CLOCK="--12-hour --no-blink" # mine\r\n' >/etc/default/segpanel-clock
	set_time 21:05:00
	modprobe -a segpanel-sim segpanel-gpio evdev
	soon "the clock starts once its panel is there, with the options from its file" " 9:05" look front
	binding unbind front
	set_time 21:06:00
	await prints auto-restart property clock SubState
	binding bind front
	soon "the clock's unit outlasts its panel" " 9:06" look front
	systemctl -q disable --now segpanel-clock
	same "a clock that is stopped is blank" "success " "$(property clock Result) $(look front)"
}

test_by_hand() {
	local command

	set_time 13:00:00
	while read -r command; do
		sh -c "exec $command" 2>/dev/null &
		await_asleep $!
		shown=$(tr -d : <$LEDS/front/message)
		sh -e /manual-text.sh >/dev/null
		kill $!
		wait $!
		echo "$? $shown $(look front)"
	done </manual-first.sh >/tmp/results
	same "the manual's first commands show the time, and leave its PLAY alone" \
		"0 1300 PLAY|0 1300 PLAY|0  100 PLAY|" "$(tr '\n' '|' </tmp/results)"
	rmmod ledtrig_netdev ledtrig_usbport
}

test_status() {
	same "status is not enabled or running by default" "disabled inactive" \
		"$(property status UnitFileState) $(property status ActiveState)"

	modprobe dummy
	set_time 12:34:00
	check "the manual's commands start status" sh -e /manual-unit.sh
	await grep -q ^12 $LEDS/front/message
	same "it shows the time, and its unit has loaded the triggers' modules" "12 netdev usbport" \
		"$(look front | cut -c1-2) $(trigger front::lan) $(trigger front::usb)"
	set_time 23:00:00
	soon "it dims the panel from its sandbox" 1 look front brightness

	process=$(property status MainPID)
	binding unbind front
	binding bind front
	await prints netdev trigger front::lan
	same "it takes up a panel that comes back, with no restart" "$process netdev" \
		"$(property status MainPID) $(trigger front::lan)"
	systemctl stop segpanel-status
	same "stopping it puts things back" "success none 5 " \
		"$(property status Result) $(trigger front::lan) $(look front brightness) $(look front)"

	echo HOME >/home/pi/text
	echo TMP >/tmp/text
	ip address add 10.1.2.3/8 dev dummy0
	ip link set dummy0 up
	echo 'SEGPANEL_STATUS="file=/home/pi/text file=/tmp/text ip"' >/etc/default/segpanel-status
	systemctl start segpanel-status
	await prints HOME look front
	same "its sandbox lets it see homes, /tmp and the network" "HOME|TMP|10.1.2.3" \
		"$(texts front 2 | cut -d'|' -f1,3,5 | xargs)"

	echo 'SEGPANEL_STATUS="tiem"' >/etc/default/segpanel-status
	systemctl restart segpanel-status
	# Longer than the pause before a restart.
	nap 6
	same "a mistake in the options is logged, and not tried again" "failed 0 logged" \
		"$(property status ActiveState) $(property status NRestarts) $(journal status "unknown page")"
}

has_keys_open() {
	stat -c %N "/proc/$1"/fd/* | grep -q /dev/input/event
}

test_keys() {
	printf 'SEGPANEL_STATUS="\n  date\n"\n' >/etc/default/segpanel-status
	systemctl start segpanel-status
	hostname BOX
	systemctl start triggerhappy
	check "the manual's two commands give a key its command" sh -e /manual-keys.sh
	await prints 15-1 look front
	await has_keys_open "$(property keys MainPID)"

	press front 0,0
	same "a key's command shows a text, and status then goes on" "BOX|15-1" \
		"$(awaited BOX look front)|$(awaited 15-1 look front)"
	same "Debian's triggerhappy has made way, so that no command runs twice" inactive \
		"$(systemctl is-active triggerhappy)"
}

echo
test_clock
test_by_hand
test_status
test_keys
end_tests
