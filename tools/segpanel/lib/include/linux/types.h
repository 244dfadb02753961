/* SPDX-License-Identifier: GPL-2.0-only */
/* The kernel's type names, so that the driver's files compile in user space. */
#ifndef TOOL_LINUX_TYPES_H
#define TOOL_LINUX_TYPES_H

#include_next <linux/types.h>
#include <stdbool.h>
#include <stddef.h>

typedef __u8 u8;
typedef __u16 u16;
typedef __u32 u32;
typedef __u64 u64;
typedef __s64 s64;

#endif
