# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# The three-wire chips on SPI controllers.

# shellcheck source=tools/testing/e2e/guest.sh
. /guest.sh

for panel in three four bitbang shared; do
	shows $panel 12.34 "06 db 4f 66"
	watch_keys $panel
	each_key $panel 2 10 4
	shows $panel 43.21 "66 cf 5b 06"
	between $panel min_period_ns 1000 1000000 "stays within the chip's clock limit"
	stop_watching
	find_device $panel
	unbind
	chip $panel brightness 0 "is dark after unbind"
done

end_suite
