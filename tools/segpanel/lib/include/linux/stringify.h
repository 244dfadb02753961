/* SPDX-License-Identifier: GPL-2.0-only */
/* A macro's value as a string, under the kernel's name. */
#ifndef TOOL_LINUX_STRINGIFY_H
#define TOOL_LINUX_STRINGIFY_H

#define AS_WRITTEN(words)	#words
#define __stringify(macro)	AS_WRITTEN(macro)

#endif
