/* SPDX-License-Identifier: GPL-2.0-only */
/* Lines from standard input. */
#ifndef TOOL_TERMINAL_H
#define TOOL_TERMINAL_H

#define ANSWER_SIZE	64

enum input {
	INPUT_LINE,
	INPUT_NOT_YET,
	INPUT_ENDED,
	INPUT_STOPPED,
};

enum input terminal_read(char line[ANSWER_SIZE], int timeout_ms);

#endif
