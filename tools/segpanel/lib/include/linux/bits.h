/* SPDX-License-Identifier: GPL-2.0-only */
/* Masks of up to 32 bits, which is all that the driver's files use. */
#ifndef TOOL_LINUX_BITS_H
#define TOOL_LINUX_BITS_H

#define BIT(bit)		(1U << (bit))
#define GENMASK(high, low)	((~0U >> (31 - (high))) & (~0U << (low)))

#endif
