/* SPDX-License-Identifier: GPL-2.0-only */
/* Questions about a dot matrix. */
#ifndef TOOL_SURVEY_MATRIX_H
#define TOOL_SURVEY_MATRIX_H

#include "findings.h"

/* Returns false if the user disowns the result. */
bool survey_matrix(struct survey *survey, unsigned int num_leds);

#endif
