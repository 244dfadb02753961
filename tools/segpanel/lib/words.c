// SPDX-License-Identifier: GPL-2.0-only
/* Numbers and names as users type them. */

#include <stdlib.h>
#include <string.h>

#include "words.h"

/* False for empty text. */
bool consists_of(const char *text, const char *characters)
{
	return *text && !text[strspn(text, characters)];
}

bool starts_with(const char *text, const char *prefix)
{
	return !strncmp(text, prefix, strlen(prefix));
}

/* @words are separated by one space. */
bool is_one_of(const char *text, const char *words)
{
	while (*words) {
		size_t len = strcspn(words, " ");

		if (len == strlen(text) && !strncasecmp(text, words, len))
			return true;
		words += len + (words[len] == ' ');
	}

	return false;
}

/* Always decimal: a pin written 010 is not pin 8. */
bool parse_number(const char *text, unsigned int least, unsigned int most, unsigned int *number)
{
	unsigned long long value = strtoull(text, NULL, 10);

	if (!consists_of(text, DECIMAL_DIGITS) || value < least || value > most)
		return false;

	*number = value;

	return true;
}
