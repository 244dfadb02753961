# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Runs each file in /recipes. QEMU has no sensors or mixer, so files and a script stand in for them.

# shellcheck source=tools/testing/bound/guest.sh
. /guest.sh

MESSAGE=$LEDS/display/message
PATH=/usr/bin:$PATH

# cook HEADING: to its end.
cook() {
	sh -e "/recipes/$1" >/dev/null || fail "the recipe '$1' succeeds"
	rm "/recipes/$1"
}

# begin HEADING: in a process group of its own.
begin() {
	mv "/recipes/$1" /tmp/recipe
	setsid sh /tmp/recipe 2>/tmp/errors &
	group=$!
}

is_over() {
	! pidof segpanel >/dev/null
}

end() {
	kill -- -"$group"
	await is_over
}

four_digits() {
	cut -d' ' -f1-4 $SIM/display/leds
}

test_status() {
	set_time 09:05:00
	begin "A clock"
	same "a clock" "00 ef 3f 6d, 2" \
		"$(awaited "00 ef 3f 6d" four_digits), $(cat $SIM/display/brightness)$(warnings)"
	end

	begin "A DS18B20"
	soon "a DS18B20" "23°C" look display
	end

	begin Humidity
	soon "humidity from IIO" "H 46" look display
	end

	begin "A countdown"
	await prints " 4:59" look display
	same "a countdown" " 4:59| 4:58" "$(texts display 1 | cut -d"|" -f1,3)"
	end
}

is_dark() {
	[ "$(cat $SIM/display/brightness)" = 0 ]
}

is_lit() {
	! is_dark
}

test_short_ones() {
	cook "A volume bar"
	same "a volume bar" "36 36 30 00" "$(four_digits)"

	cook Blinking
	check "blinking" eval 'await is_dark && await is_lit && await is_dark'
	cook "Ending a blink"
	await prints 4 cat $SIM/display/brightness
	echo 1 >$SIM/display/history
	nap 2
	same "ending a blink" "1 4" "$(wc -l <$SIM/display/history) $(cat $SIM/display/brightness)"

	cook Clearing
	same "clearing" "00 00 00 00" "$(four_digits)"
}

# writes DESCRIPTION COMMAND...: the command's standard output is the panel.
writes() {
	echo ---- >$MESSAGE
	(shift && "$@" >$MESSAGE)
	same "$1 leaves its line on the panel" "0 06 5b 4f 66" "$? $(four_digits)"
}

slowly() {
	printf 1234
	await prints 1234 cat $MESSAGE >&2
	echo
}

test_writers() {
	writes "python3 -u" python3 -u -c 'print(1234)'
	writes "python3 with PYTHONUNBUFFERED" env PYTHONUNBUFFERED=1 python3 -c 'print(1); print(1234)'
	writes "mawk -W interactive" mawk -W interactive 'BEGIN { print 1234 }'
	writes gawk gawk 'BEGIN { printf 1234; fflush(); print "" }'
	writes bash bash -c 'printf 1234; echo'
	writes "tee, fed in pieces," eval "slowly | /usr/bin/tee $MESSAGE >/dev/null"

	python3 -u -c 'print(1234); print()' >$MESSAGE
	same "an empty line from python3 -u still clears it" "00 00 00 00" "$(four_digits)"
}

test_programs() {
	cook "A counter from Python" &
	await prints "   9" look display
	same "a counter from Python" "   9|  10" "$(texts display 1 | cut -d"|" -f1,3)"
	wait $!

	echo 127.0.0.1 localhost >/etc/hosts
	echo root:x:0:0::/:/bin/sh >/etc/passwd
	echo user root >/tmp/broker.conf
	ip link set lo up
	mosquitto -c /tmp/broker.conf 2>/dev/null &
	broker=$!
	await mosquitto_pub -r -t garden/temperature -m 7.2 2>/dev/null
	begin MQTT
	first=$(awaited "   7" look display)
	mosquitto_pub -t garden/temperature -m -12.6
	same "MQTT through a pipe" "   7| -13" "$first|$(awaited " -13" look display)"
	end
	kill $broker
}

printf '#!/bin/sh\nexec "$@"\n' >/bin/sudo
cat >/bin/amixer <<'END'
#!/bin/sh
echo "Simple mixer control 'Master',0
  Limits: Playback 0 - 65536
  Front Left: Playback 39322 [60%] [on]
  Front Right: Playback 32768 [50%] [on]"
END
chmod +x /bin/sudo /bin/amixer
fake_bus w1 wire
add_sensor bus/w1/devices/28-0123 name 28-0123 temperature 23125
fake_bus iio industrialio
add_sensor bus/iio/devices/iio:device0 name dht11 in_humidityrelative_input 45600

test_status
test_short_ones
if [ -e /usr/bin/python3 ]; then
	test_writers
	test_programs
else
	skip "the recipes for Python and MQTT; python3, awk, bash and tee" "slow; run with THOROUGH=1"
	rm "/recipes/A counter from Python" /recipes/MQTT
fi
same "only the recipe for keys is left to another test" "A key that runs a command" "$(ls /recipes)"
end_tests
