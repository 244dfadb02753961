// SPDX-License-Identifier: GPL-2.0-only
/* Reads without stdio, whose buffer would hide waiting lines from poll(). */

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "events.h"
#include "terminal.h"

/* A line that is too long becomes an answer that no question takes. */
enum input terminal_read(char line[ANSWER_SIZE], int timeout_ms)
{
	size_t len = 0;
	char byte;

	for (;;) {
		enum event event = events_wait(STDIN_FILENO, NO_FILE, len ? FOR_EVER : timeout_ms);

		if (event != EVENT_FIRST_FILE)
			return event == EVENT_STOP ? INPUT_STOPPED : INPUT_NOT_YET;
		if (read(STDIN_FILENO, &byte, 1) != 1) {
			if (!len)
				return INPUT_ENDED;
			break;
		}
		if (byte == '\n')
			break;
		if (len < ANSWER_SIZE)
			line[len++] = byte ?: '!';
	}

	if (len < ANSWER_SIZE)
		line[len] = '\0';
	else
		snprintf(line, ANSWER_SIZE, "(too long)");

	return INPUT_LINE;
}
