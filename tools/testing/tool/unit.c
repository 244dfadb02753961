// SPDX-License-Identifier: GPL-2.0-only
/* Runs the tool's unit tests. */

#include <stdarg.h>
#include <stdio.h>

#include "unit.h"

#define MOST_DETAILS	10

static unsigned int failures;

bool unit_expect(bool holds, int line, const char *format, ...)
{
	va_list args;

	if (holds || failures++ >= MOST_DETAILS)
		return holds;

	printf("#   line %d: ", line);
	va_start(args, format);
	vprintf(format, args);
	va_end(args);
	putchar('\n');

	return false;
}

void unit_run(const char *description, void (*test)(void))
{
	unsigned int before = failures;

	test();
	printf("%s - %s\n", failures == before ? "ok" : "not ok", description);
	fflush(stdout);
}

/* The suites have run by now. */
int main(void)
{
	return failures != 0;
}
