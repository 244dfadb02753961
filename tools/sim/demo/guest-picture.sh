# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# The guest side of "make picture".

# Text that stands still, so that the picture is the same each time.
echo Hello! >/sys/class/leds/matrix/message
/picture >/tmp/picture && base64 /tmp/picture | sed 's/^/# file picture /'
