/* SPDX-License-Identifier: GPL-2.0-only */
/* The commands that write overlays. */
#ifndef TOOL_MAP_COMMANDS_H
#define TOOL_MAP_COMMANDS_H

#include "lib/command.h"

extern const struct command map_command;

#endif
