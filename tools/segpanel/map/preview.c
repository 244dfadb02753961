// SPDX-License-Identifier: GPL-2.0-only
/* The tool's one call into the driver's renderer. */

#include <string.h>

#include "face-digits.h"
#include "preview.h"

/* What the driver would show on @panel's digits for as much of @text as fits. */
struct segpanel_frame frame_of_text(const struct description *panel, const char *text)
{
	struct segpanel_digit digit[SEGPANEL_MAX_CHIP_DIGITS] = { };
	u8 storage[2 * SEGPANEL_MAX_TEXT];
	struct segpanel_text symbols = { .bytes = storage };
	struct segpanel_frame frame = { };
	struct segpanel_digits digits;
	unsigned int i;

	for (i = 0; i < panel->num_digits; i++)
		memcpy(digit[i].segments, panel->digits[i].leds, sizeof(digit[i].segments));

	segpanel_digits_init(&digits, digit, panel->num_digits, panel->num_segments);
	if (!segpanel_text_set(&symbols, text, strlen(text))) {
		digits.face.ops->lay_out(&digits.face, &symbols);
		digits.face.ops->draw(&digits.face, &symbols, &frame);
	}

	return frame;
}
