/* SPDX-License-Identifier: GPL-2.0-only */
/* Questions about whole lines of LEDs. */
#ifndef TOOL_SURVEY_LINES_H
#define TOOL_SURVEY_LINES_H

#include "findings.h"

/* Returns false if the digits are not all wired alike. */
bool survey_by_lines(struct survey *survey);

#endif
