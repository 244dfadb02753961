# SPDX-License-Identifier: GPL-2.0-only
# The driver's files that preview.c needs.

driver_sources += layout.c render.c text.c
