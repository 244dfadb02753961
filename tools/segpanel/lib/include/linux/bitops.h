/* SPDX-License-Identifier: GPL-2.0-only */
/* Bit searches and counts, under the kernel's names. */
#ifndef TOOL_LINUX_BITOPS_H
#define TOOL_LINUX_BITOPS_H

#include <linux/bits.h>

static inline unsigned int __ffs(unsigned int word)
{
	return __builtin_ctz(word);
}

static inline unsigned int hweight32(unsigned int word)
{
	return __builtin_popcount(word);
}

#endif
