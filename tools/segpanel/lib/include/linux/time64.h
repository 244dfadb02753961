/* SPDX-License-Identifier: GPL-2.0-only */
/* Units of time, under the kernel's names. */
#ifndef TOOL_LINUX_TIME64_H
#define TOOL_LINUX_TIME64_H

#define MSEC_PER_SEC	1000L
#define NSEC_PER_MSEC	1000000L
#define NSEC_PER_SEC	1000000000L

#endif
