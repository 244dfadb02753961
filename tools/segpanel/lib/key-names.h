/* SPDX-License-Identifier: GPL-2.0-only */
/* The names of the kernel's key codes. */
#ifndef TOOL_KEY_NAMES_H
#define TOOL_KEY_NAMES_H

struct key_name {
	const char *name;
	unsigned int code;
};

const struct key_name *key_name_find(const char *text);
const char *key_name_of(unsigned int code);

#endif
