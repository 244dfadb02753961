// SPDX-License-Identifier: GPL-2.0-only
/* The tool's one call into the driver's renderer. */

#include <string.h>

#include "preview.h"
#include "render.h"

/* What the driver would show on @panel's digits for as much of @text as fits. */
struct segpanel_frame frame_of_text(const struct description *panel, const char *text)
{
	struct segpanel_layout layout = {
		.chip = panel->chip,
		.num_digits = panel->num_digits,
		.num_segments = panel->num_segments,
	};
	struct segpanel_frame frame = { };
	struct segpanel_text symbols;
	union segpanel_font font;
	unsigned int i;

	for (i = 0; i < panel->num_digits; i++)
		memcpy(layout.digits[i].segments, panel->digits[i].leds,
		       sizeof(layout.digits[i].segments));

	segpanel_font_init(&font, &layout);
	if (!segpanel_text_set(&symbols, text, strlen(text)))
		segpanel_render(&layout, &font, &symbols, 0, &frame);

	return frame;
}
