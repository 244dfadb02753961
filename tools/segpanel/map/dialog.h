/* SPDX-License-Identifier: GPL-2.0-only */
/* Questions and answers, with undo. */
#ifndef TOOL_DIALOG_H
#define TOOL_DIALOG_H

#include <linux/kernel.h>
#include <setjmp.h>

#include "lib/terminal.h"
#include "wire/device.h"

#define NO_KEY	(-1)

struct answer {
	char text[ANSWER_SIZE];
	int key;
};

/**
 * struct dialog - a conversation; set @device and @out, and zero the rest
 * @device: the panel
 * @out: where the questions go
 * @answers: all that were accepted
 * @num_answers: how many
 * @next: the one that the next question gets, while they are replayed
 * @legend: the explanation printed last, or NULL to print it again
 * @legend_age: the questions asked since then
 * @unwind: where undo and giving up lead
 */
struct dialog {
	struct device *device;
	FILE *out;
	struct answer *answers;
	unsigned int num_answers;
	unsigned int next;
	const char *legend;
	unsigned int legend_age;
	jmp_buf unwind;
};

bool dialog_run(struct dialog *dialog, void (*script)(struct dialog *dialog, void *result),
		void *result);

__printf(2, 3) void dialog_say(struct dialog *dialog, const char *format, ...);
void dialog_show(struct dialog *dialog, struct segpanel_frame frame);
__printf(3, 4) const char *dialog_ask(struct dialog *dialog, const char *legend,
				      const char *format, ...);
__printf(2, 3) void dialog_reject(struct dialog *dialog, const char *format, ...);
bool dialog_confirm(struct dialog *dialog, const char *question);
int dialog_ask_key(struct dialog *dialog, const char *prompt);

#endif
