/* SPDX-License-Identifier: GPL-2.0-only */
/* Waiting, in a way that a signal can end. */
#ifndef TOOL_EVENTS_H
#define TOOL_EVENTS_H

#include <linux/types.h>

#define NO_FILE		(-1)
#define FOR_EVER	(-1)

enum event {
	EVENT_TIMEOUT,
	EVENT_FIRST_FILE,
	EVENT_SECOND_FILE,
	EVENT_STOP,
};

void events_catch_signals(void);
int events_signal_file(void);
enum event events_wait(int first_file, int second_file, int timeout_ms);
u64 monotonic_ns(void);
void sleep_ns(u32 ns);

#endif
