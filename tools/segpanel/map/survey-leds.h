/* SPDX-License-Identifier: GPL-2.0-only */
/* Questions about single LEDs. */
#ifndef TOOL_SURVEY_LEDS_H
#define TOOL_SURVEY_LEDS_H

#include "findings.h"

enum finding {
	FOUND_NOTHING,
	FOUND_SOMETHING,
	FOUND_IRREGULAR,
};

enum finding survey_led(struct survey *survey, struct segpanel_led led);
void survey_led_by_led(struct survey *survey);
bool survey_has_open_leds(const struct survey *survey);
bool survey_the_rest(struct survey *survey);
bool survey_report_gaps(struct survey *survey);

#endif
