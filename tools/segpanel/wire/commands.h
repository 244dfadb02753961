/* SPDX-License-Identifier: GPL-2.0-only */
/* The commands for a chip with no driver. */
#ifndef TOOL_WIRE_COMMANDS_H
#define TOOL_WIRE_COMMANDS_H

#include "lib/command.h"

extern const struct command probe_command;

#endif
