# SPDX-License-Identifier: GPL-2.0-only
# The driver's files that draw and measure text.

driver_sources += digit-row.c face-digits.c font.c font-sheets.c layout.c text.c
