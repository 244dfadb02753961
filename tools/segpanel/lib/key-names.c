// SPDX-License-Identifier: GPL-2.0-only
/* The names of the kernel's key codes. */

#include <linux/input-event-codes.h>
#include <linux/kernel.h>
#include <string.h>

#include "key-names.h"
#include "words.h"

static const struct key_name key_names[] = {
#include "key-names.inc"
};

static bool is_key(const struct key_name *key)
{
	return !is_one_of(key->name, "KEY_RESERVED KEY_MIN_INTERESTING KEY_MAX KEY_CNT");
}

/* Takes KEY_POWER or power, in any case. Returns NULL for anything that is not a key. */
const struct key_name *key_name_find(const char *text)
{
	const struct key_name *key;

	for (key = key_names; key < key_names + ARRAY_SIZE(key_names); key++) {
		size_t prefix = starts_with(key->name, "KEY_") ? strlen("KEY_") : 0;

		if ((!strcasecmp(text, key->name) || !strcasecmp(text, key->name + prefix)) &&
		    is_key(key))
			return key;
	}

	return NULL;
}

/* Returns the first of the code's names in the alphabet, or NULL. */
const char *key_name_of(unsigned int code)
{
	const struct key_name *key;

	for (key = key_names; key < key_names + ARRAY_SIZE(key_names); key++)
		if (key->code == code && is_key(key))
			return key->name;

	return NULL;
}
