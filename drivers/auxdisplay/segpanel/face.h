/* SPDX-License-Identifier: GPL-2.0-only */
/* A face turns text into lit LEDs, and says how it scrolls. */
#ifndef SEGPANEL_FACE_H
#define SEGPANEL_FACE_H

#include "layout.h"
#include "text.h"

struct segpanel_face;

/**
 * struct segpanel_face_ops - one kind of face
 * @lay_out: the text or a setting is new. Sets the face's @scroll_steps, and
 *	goes to the start of the text. Only this may take longer for a longer text.
 * @step: scrolls on by one step
 * @draw: lights the text in @frames
 * @default_step_ms: time for a scroll step, until the user sets another
 */
struct segpanel_face_ops {
	void (*lay_out)(struct segpanel_face *face, const struct segpanel_text *text);
	void (*step)(struct segpanel_face *face, const struct segpanel_text *text);
	void (*draw)(const struct segpanel_face *face, const struct segpanel_text *text,
		     struct segpanel_frame *frames);
	unsigned int default_step_ms;
};

/**
 * struct segpanel_face - what all faces have
 * @ops: its kind
 * @num_chars: how many figures fit
 * @scroll_steps: steps until the text has come round; 0 if it stands still
 */
struct segpanel_face {
	const struct segpanel_face_ops *ops;
	unsigned int num_chars;
	unsigned int scroll_steps;
};

#endif
