/* SPDX-License-Identifier: GPL-2.0-only */
/* A chip that the tool drives itself. Each function says what is wrong before it fails. */
#ifndef TOOL_DEVICE_H
#define TOOL_DEVICE_H

#include "port.h"

#define KEY_POLL_MS	20

struct device {
	struct port port;
	struct segpanel_link link;
	struct segpanel_state state;
	u64 refreshed_ns;
	const char *name;
	bool keys_work;
	bool never_acks;
	bool failed;
};

bool device_open(struct device *device, const struct connection *connection);
bool device_show(struct device *device, const struct segpanel_frame *frame);
bool device_read_keys(struct device *device, u32 *keys);
bool device_close(struct device *device);

#endif
