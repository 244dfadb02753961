# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# How clock and status share a panel: others' text, the brightness, icons, and a panel that goes.

# shellcheck source=tools/testing/bound/guest.sh
. /guest.sh

say() {
	echo "$1" >$LEDS/front/message
}

test_hold() {
	set_time 12:34:00
	start "$@" --no-blink --panel front
	say PLAY
	same "$1 leaves another's text for five seconds" "PLAY|12:34" "$(watch_text front 4.9 0.2)"
	say ONE
	sleep 4
	say ONE
	same "$1 holds anew for the same text" "ONE|12:34" "$(watch_text front 4.9 0.2)"
	say 'FOURTEEN STEPS'
	same "$1 lets a long text scroll round once" "FOURTEEN STEPS|12:34" \
		"$(watch_text front 6.9 0.2)"
	say PLAY
	sleep 1
	say ''
	same "$1 is back at once after an empty write" 12:34 "$(after 0.1 front)"
	say LAST
	stop
	same "$1 leaves a held text when it stops" LAST "$(after 0 front)"

	set_time 12:34:00
	start "$@" --hold 20 --panel front
	say PLAY
	same "$1 sleeps through --hold" "PLAY 0 12:34" \
		"$(after 1 front) $(wakeups_in 18) $(after 1.1 front)"
	echo 1 2 4 8 >$LEDS/front/frame
	same "$1 leaves a picture alone too" "01 02 04 08" "$(after 19 front frame | cut -c1-11)"
	stop
}

test_dim() {
	set_time 21:59:00
	start "$@" --no-blink --dim 22:00-07:00=1 --panel front
	same "$1 dims at ten" "5 1" "$(after 59 front brightness) $(after 1 front brightness)"
	set_time 06:59:58
	same "$1 is bright again at seven" "1 5" "$(after 1 front brightness) $(after 2 front brightness)"
	set_time 23:00:00
	sleep 0.1
	night=$(cat $SIM/front/brightness)
	stop
	same "$1 puts the brightness back when it stops" "1 5" "$night $(after 0 front brightness)"
}

test_dim_overruled() {
	set_time 23:57:00
	start status date --no-icons --dim 22:00-00:02=1 --panel front
	same "a dimmed date wakes at midnight and when the night ends" "2 1601" \
		"$(wakeups_in 420) $(after 0 front)"
	set_time 23:00:00
	sleep 0.1
	echo 3 >$LEDS/front/brightness
	stop
	same "a brightness set by hand in the night stays" 3 "$(after 0 front brightness)"
	echo 5 >$LEDS/front/brightness
}

network_icon() {
	echo "$(trigger "front::$1") $(cat "$LEDS/front::$1/device_name") $(after 0.3 "front::$1" brightness)"
}

test_icons() {
	ip link add end0 type dummy
	ip link set end0 up
	echo 0 >/sys/class/net/end0/carrier
	echo 1 >$LEDS/front::disk/brightness

	start status date --no-icons --panel front
	same "--no-icons gives no trigger" "none none" "$(trigger front::lan) $(trigger front::disk)"
	stop

	start status date --panel front
	sleep 1
	same "lan follows the interface by its real name" "netdev end0 0" "$(network_icon lan)"
	echo 1 >/sys/class/net/end0/carrier
	same "and lights with its link" "netdev end0 1" "$(network_icon lan)"
	same "icons that nothing can drive get one warning each" \
		"front::bluetooth front::sd front::wlan" "$(warnings | cut -d' ' -f1 | xargs)"

	ip link add wlx0 type dummy
	sleep 1
	ip link set wlx0 name wlx1
	sleep 1
	same "wlan follows an interface that comes later and is renamed" "netdev wlx1 1" \
		"$(ip link set wlx1 up; network_icon wlan)"
	same "usb and disk have the kernel's triggers, and the colon has none" \
		"usbport disk-activity none" \
		"$(trigger front::usb) $(trigger front::disk) $(trigger front::colon)"

	modprobe ledtrig-timer
	echo timer >$LEDS/front::usb/trigger
	ip link delete wlx1
	sleep 1
	stop
	same "triggers and levels are put back, but not over another's" "none 0 none 1 timer" \
		"$(trigger front::lan) $(after 0 front::lan brightness) $(trigger front::disk) $(
			after 0 front::disk brightness) $(trigger front::usb)"

	start status date --panel front
	same "an icon that has a trigger keeps it" timer "$(trigger front::usb)"
	stop
	echo none >$LEDS/front::usb/trigger
}

# The commands do what the udev rule does, and as late as udev may.
test_without_root() {
	start_as_user clock front
	wait "$tool"
	same "a user who may not write is told so" \
		"1 cannot write $LEDS/front/message: Permission denied" "$? $(warnings)"

	chmod a+w $LEDS/front/message $LEDS/front::lan/trigger $LEDS/front::lan/brightness
	start_as_user status date --panel front
	sleep 0.5
	(cd $LEDS/front::lan && chmod a+w device_name link rx tx)
	same "without root, lan gets its interface once udev has opened the trigger's files" \
		"netdev end0 1" "$(sleep 0.2; network_icon lan)"
	stop
}

test_panel_returns() {
	set_time 23:00:00
	start status date --dim 22:00-07:00=1 --panel front
	sleep 1
	binding unbind front
	sleep 2
	same "status sleeps while its panel is away" 0 "$(wakeups_in 130)"
	binding bind front
	same "text, brightness and icons return with the panel" "1501 1 netdev" \
		"$(after 1 front) $(after 0 front brightness) $(trigger front::lan)"
	binding unbind front
	binding bind front
	same "also when it is back at once" 1501 "$(after 1 front)"
	same "it says when the panel goes and comes" "2 2" \
		"$(grep -c 'front has gone' /tmp/errors) $(grep -c 'front is back' /tmp/errors)"

	segpanel clock front 2>/tmp/second &
	sleep 0.2
	kill $!
	same "a second program on the panel is told of the first" 1 "$(grep -c 'another clock' /tmp/second)"
	refuses 1 "clock or status is running on front" check front
	binding unbind front
	stop
	same "status stops cleanly while its panel is away" 0 $?
	binding bind front
}

test_clock_panel_returns() {
	set_time 12:34:55
	start clock front --no-blink
	binding unbind front
	binding bind front
	shown=$(after 5 front)
	stop
	same "clock goes on if its panel is back before the next change" "0 12:35" \
		"$? $shown$(warnings)"
}

test_hold clock
test_hold status time --no-icons
test_dim clock
test_dim status time --no-icons
test_dim_overruled
test_icons
test_without_root
test_panel_returns
test_clock_panel_returns

refuses 2 "--dim takes two times and a level" status --dim 22:00-07:00
refuses 2 "--dim takes a level from 0 to 8 on front, not 9" clock front --dim 22:00-07:00=9
refuses 2 "--hold takes from 0 to 86400 seconds, not '-1'" clock --hold -1
