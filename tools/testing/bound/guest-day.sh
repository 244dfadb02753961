# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# A day of segpanel status, at one instruction a nanosecond.

# shellcheck source=tools/testing/bound/guest.sh
. /guest.sh

kilobytes() {
	awk -v name="$1:" '$1 == name { print $2 }' "/proc/$tool/smaps_rollup"
}

holdings() {
	echo "$(kilobytes Anonymous) kB of its own, $(find "/proc/$tool/fd" -type l | wc -l) files"
}

mount -t tmpfs none /sys/class/thermal
mkdir /sys/class/thermal/thermal_zone0
echo cpu-thermal >/sys/class/thermal/thermal_zone0/type
echo 47250 >/sys/class/thermal/thermal_zone0/temp

set_time 12:00:00
# shellcheck disable=SC2046 # the words are arguments
start status $(cat /arguments)
sleep 3600
after_an_hour=$(holdings)
sleep 82800

read -r cpu_ns _ <"/proc/$tool/schedstat"
echo "#   segpanel status $(cat /arguments), for 24 hours on Linux $(uname -r)"
echo "#   CPU: $((cpu_ns / 1000000)) ms; sleeps: $(wakeups); frames: $(cat $SIM/front/frames)"
echo "#   memory: $(kilobytes Rss) kB resident, $(holdings)"
same "it holds no more after a day than after an hour" "$after_an_hour" "$(holdings)"
stop
end_tests
