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
		"$(systemd-analyze verify --man=no segpanel-clock.service segpanel-status.service 2>&1)"
	same "with no panel, the clock's unit says so and tries again" "auto-restart logged" \
		"$(property clock SubState) $(journal clock 'no panel with digits')"

	mkdir -p /etc/default
	echo 'SEGPANEL_CLOCK="--12-hour --no-blink"' >/etc/default/segpanel-clock
	set_time 21:05:00
	modprobe -a segpanel-sim segpanel-gpio evdev
	same "the clock starts once its panel is there, with the options from its file" " 9:05" \
		"$(after 7 front)"
	binding unbind front
	set_time 21:06:00
	sleep 1
	binding bind front
	same "the clock's unit outlasts its panel" " 9:06" "$(after 7 front)"
	systemctl -q disable --now segpanel-clock
	same "a clock that is stopped is blank" "success " "$(property clock Result) $(after 0 front)"
}

test_by_hand() {
	local command

	set_time 13:00:00
	while read -r command; do
		sh -c "exec $command" 2>/dev/null &
		sleep 0.5
		shown=$(tr -d : <$LEDS/front/message)
		sh -e /manual-text.sh >/dev/null
		kill $!
		wait $!
		echo "$? $shown $(after 0 front)"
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
	same "it shows the time, and its unit has loaded the triggers' modules" "12 netdev usbport" \
		"$(after 1 front | cut -c1-2) $(trigger front::lan) $(trigger front::usb)"
	set_time 23:00:00
	same "it dims the panel from its sandbox" 1 "$(after 0.5 front brightness)"

	process=$(property status MainPID)
	binding unbind front
	binding bind front
	same "it takes up a panel that comes back, with no restart" "$process netdev" \
		"$(sleep 1; property status MainPID) $(trigger front::lan)"
	systemctl stop segpanel-status
	same "stopping it puts things back" "success none 5 " \
		"$(property status Result) $(trigger front::lan) $(after 0 front brightness) $(after 0 front)"

	echo HOME >/home/pi/text
	echo TMP >/tmp/text
	ip address add 10.1.2.3/8 dev dummy0
	ip link set dummy0 up
	echo 'SEGPANEL_STATUS="file=/home/pi/text file=/tmp/text ip"' >/etc/default/segpanel-status
	systemctl start segpanel-status
	same "its sandbox lets it see homes, /tmp and the network" "HOME|TMP|10.1.2.3  " \
		"$(watch_text front 1.5 3 3)"

	echo 'SEGPANEL_STATUS="tiem"' >/etc/default/segpanel-status
	systemctl restart segpanel-status
	sleep 6
	same "a mistake in the options is logged, and not tried again" "failed 0 logged" \
		"$(property status ActiveState) $(property status NRestarts) $(journal status "unknown page")"
}

test_keys() {
	echo 'SEGPANEL_STATUS="date"' >/etc/default/segpanel-status
	systemctl start segpanel-status
	hostname BOX
	check "the manual's commands set triggerhappy up" sh -e /manual-keys.sh
	sleep 1

	press front 0,0
	same "a key's command shows a text, and status then goes on" "BOX|1501" \
		"$(watch_text front 0.5 5)"
	press front 0,1
	same "another key has its own command" "inactive " \
		"$(sleep 1; property status ActiveState) $(after 0 front)"
}

echo
test_clock
test_by_hand
test_status
test_keys
end_tests
