// SPDX-License-Identifier: GPL-2.0-only
/* The order of the questions, with the first and the last. */

#include <string.h>

#include "preview.h"
#include "sight.h"
#include "survey-keys.h"
#include "survey-leds.h"
#include "survey-lines.h"
#include "survey.h"

static const char count_legend[] =
	"Type the number, or 0 for none. If the digits have diagonal segments too, add\n"
	"x14, as in 4x14. If nothing at all is lit, quit and try segpanel probe.\n";

static void ask_digit_count(struct survey *survey)
{
	struct segpanel_frame all = frame_of_lines(~0, ~0);
	unsigned int num_leds;

	all = frame_of_mode(frame_best_mode(&all, survey->panel->chip));
	num_leds = frame_count(&all);

	dialog_show(survey->dialog, all);
	while (!parse_digit_count(dialog_ask(survey->dialog, count_legend,
					     "How many digits does the panel have?"),
				  num_leds, survey->panel))
		dialog_reject(survey->dialog,
			      "This chip has LEDs for up to %u digits, or %ux14.",
			      num_leds / SEG7, num_leds / SEG14);
}

/* Returns false if the digits cannot be completed. */
static bool survey_leds(struct survey *survey, bool try_lines)
{
	struct dialog *dialog = survey->dialog;

	ask_digit_count(survey);
	survey_start_afresh(survey);

	if (!survey->panel->num_digits)
		return !dialog_confirm(dialog, "Name the LEDs? A dot matrix needs no names.") ||
		       survey_the_rest(survey);

	if (try_lines) {
		if (survey_by_lines(survey) && survey_the_rest(survey))
			return true;
		dialog_say(dialog, "\nThe digits are not all wired alike: one LED at a time.\n");
		survey_start_afresh(survey);
	}

	survey_led_by_led(survey);
	survey_the_rest(survey);

	return survey_fill_gaps(survey);
}

static bool confirm_text(struct survey *survey)
{
	char text[MAX_DIGITS + 1] = { };
	char question[sizeof(text) + 32];
	unsigned int i;

	for (i = 0; i < survey->panel->num_digits; i++)
		text[i] = '0' + (i + 1) % 10;
	snprintf(question, sizeof(question), "Does the panel read %s?", text);

	dialog_show(survey->dialog, frame_of_text(survey->panel, text));

	return !text[0] || dialog_confirm(survey->dialog, question);
}

void survey_run(struct dialog *dialog, void *description)
{
	struct description *panel = description;
	struct survey survey = { .dialog = dialog, .panel = panel };
	bool ask_keys = dialog->device->keys_work;
	bool first_try;

	memset(panel, 0, sizeof(*panel));
	panel->chip = dialog->device->link.chip;

	for (first_try = true; ; first_try = false) {
		if (survey_leds(&survey, first_try)) {
			if (ask_keys)
				survey_keys(dialog, panel);
			ask_keys = false;
			if (confirm_text(&survey))
				return;
		}
		dialog_say(dialog, "\nOnce more, one LED at a time; or undo a slip with u.\n");
	}
}
