/* SPDX-License-Identifier: GPL-2.0-only */
/* What is checked of GPIO lines before a chip is driven through them. */
#ifndef TOOL_LINE_CHECKS_H
#define TOOL_LINE_CHECKS_H

#include "port.h"

/* These say what is wrong before they return false. */
bool lines_find(struct port *port, const struct connection *connection);
bool lines_take(struct port *port);
bool complain_of_low_dio(const struct port *port);

#endif
