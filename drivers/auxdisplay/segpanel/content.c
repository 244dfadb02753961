// SPDX-License-Identifier: GPL-2.0-only
/* Replaces what a panel shows: a text, or raw frames. */

#include <linux/log2.h>
#include <linux/string.h>

#include "panel.h"

/* Enough that a clock or a thermometer never makes the storage grow. */
#define MIN_TEXT_ROOM	64

/* The storage never shrinks, so that few writes allocate. */
static int make_room_for_text(struct segpanel *panel, size_t len)
{
	size_t room = max_t(size_t, segpanel_text_room(len), MIN_TEXT_ROOM);
	u8 *bytes;

	if (room <= panel->text_room)
		return 0;

	room = roundup_pow_of_two(room);
	bytes = devm_krealloc(panel->dev, panel->text.bytes, room, GFP_KERNEL);
	if (!bytes)
		return -ENOMEM;

	panel->text.bytes = bytes;
	panel->text_room = room;

	return 0;
}

/*
 * Changes nothing on error. The first call must come before the LEDs are
 * registered, so that the storage outlives them.
 */
int segpanel_store_text(struct segpanel *panel, const char *buf, size_t len)
{
	return make_room_for_text(panel, len) ?: segpanel_text_set(&panel->text, buf, len);
}

/* After a change to the text, or to how the face shows it. It has reached the chips on return. */
int segpanel_show_from_start(struct segpanel *panel)
{
	int ret;

	if (panel->face)
		panel->face->ops->lay_out(panel->face, &panel->text);

	ret = segpanel_update(panel);
	segpanel_restart_scrolling(panel);

	return ret;
}

int segpanel_show_text(struct segpanel *panel, const char *buf, size_t len)
{
	unsigned int i;
	int ret;

	ret = segpanel_store_text(panel, buf, len);
	if (ret)
		return ret;

	for (i = 0; i < panel->num_units; i++)
		panel->units[i].raw = (struct segpanel_frame) { };

	return segpanel_show_from_start(panel);
}

int segpanel_show_frames(struct segpanel *panel, const struct segpanel_frame *frames)
{
	unsigned int i;

	segpanel_text_set(&panel->text, "", 0);
	for (i = 0; i < panel->num_units; i++)
		panel->units[i].raw = frames[i];

	return segpanel_show_from_start(panel);
}
