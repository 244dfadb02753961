# SPDX-License-Identifier: GPL-2.0-only
# The driver's files that preview.c needs.

driver_sources += face-digits.c layout.c text.c
