/* SPDX-License-Identifier: GPL-2.0-only */
/* The kernel's everyday macros. */
#ifndef TOOL_LINUX_KERNEL_H
#define TOOL_LINUX_KERNEL_H

#include <linux/const.h>
#include <linux/types.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define DIV_ROUND_UP(n, d)	__KERNEL_DIV_ROUND_UP(n, d)
#define max(a, b)		({ typeof(a) a_ = (a); typeof(b) b_ = (b); a_ > b_ ? a_ : b_; })
#define max_t(type, a, b)	({ type x_ = (a), y_ = (b); x_ > y_ ? x_ : y_; })
#define min_t(type, a, b)	({ type x_ = (a), y_ = (b); x_ < y_ ? x_ : y_; })
#define swap(a, b) \
	({ typeof(a) *a_ = &(a), *b_ = &(b), t_ = *a_; *a_ = *b_; *b_ = t_; })
#define U32_MAX			((u32)~0U)
#define likely(x)		__builtin_expect(!!(x), 1)
#define unlikely(x)		__builtin_expect(!!(x), 0)

#define container_of(pointer, type, member) \
	((type *)((char *)(pointer) - offsetof(type, member)))

#define __printf(string, first)	__attribute__((__format__(printf, string, first)))

#endif
