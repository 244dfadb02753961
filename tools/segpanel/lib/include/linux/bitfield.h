/* SPDX-License-Identifier: GPL-2.0-only */
/* Register fields, under the kernel's name. */
#ifndef TOOL_LINUX_BITFIELD_H
#define TOOL_LINUX_BITFIELD_H

#include <linux/bitops.h>

static inline unsigned int FIELD_GET(unsigned int mask, unsigned int word)
{
	return (word & mask) >> __ffs(mask);
}

#endif
