/* SPDX-License-Identifier: GPL-2.0-only */
/* Result lines for the tool's unit tests, as report.sh prints them. */
#ifndef TEST_UNIT_H
#define TEST_UNIT_H

#include <linux/kernel.h>

#define EXPECT(condition)	unit_expect(condition, __LINE__, "%s", #condition)
#define EXPECT_THAT(condition, ...) unit_expect(condition, __LINE__, __VA_ARGS__)

__printf(3, 4) bool unit_expect(bool holds, int line, const char *format, ...);
void unit_run(const char *description, void (*test)(void));

/* Heads a function that calls unit_run(). Each NAME-test.c has one. */
#define UNIT_SUITE(name)	static void __attribute__((__constructor__)) name(void)

#endif
