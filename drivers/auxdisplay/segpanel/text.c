// SPDX-License-Identifier: GPL-2.0-only
/* Turns the bytes that users write into symbols. */

#include <linux/errno.h>
#include <linux/string.h>

#include "text.h"

#define BYTE_ORDER_MARK		"\xef\xbb\xbf"

#define NO_BREAK_SPACE		0x00a0
#define DEGREE_SIGN		0x00b0
#define HYPHEN			0x2010
#define HORIZONTAL_BAR		0x2015
#define NARROW_NO_BREAK_SPACE	0x202f
#define DEGREE_CELSIUS		0x2103
#define MINUS_SIGN		0x2212
#define IDEOGRAPHIC_SPACE	0x3000
#define SURROGATE_FIRST		0xd800
#define SURROGATE_LAST		0xdfff
#define FULLWIDTH_FIRST		0xff01
#define FULLWIDTH_LAST		0xff5e
#define REPLACEMENT_CHARACTER	0xfffd
#define UNICODE_LAST		0x10ffff

/*
 * Returns the length of the UTF-8 sequence at @bytes, or 0 if it is not valid.
 * utf8_to_utf32() would make the driver depend on CONFIG_NLS.
 */
static unsigned int decode_utf8(const u8 *bytes, unsigned int available, u32 *code)
{
	static const u32 shortest[] = { [2] = 0x80, [3] = 0x800, [4] = 0x10000 };
	unsigned int len, i;

	*code = bytes[0];
	if (*code < 0x80)
		return 1;
	if (*code < 0xc0 || *code >= 0xf8)
		return 0;

	len = *code >= 0xf0 ? 4 : *code >= 0xe0 ? 3 : 2;
	if (len > available)
		return 0;

	*code &= 0x7f >> len;
	for (i = 1; i < len; i++) {
		if ((bytes[i] & 0xc0) != 0x80)
			return 0;
		*code = *code << 6 | (bytes[i] & 0x3f);
	}

	if (*code < shortest[len] || *code > UNICODE_LAST ||
	    (*code >= SURROGATE_FIRST && *code <= SURROGATE_LAST))
		return 0;

	return len;
}

static u8 symbol_for(u32 code)
{
	switch (code) {
	case 0 ... 0x7f:
		return code;
	case FULLWIDTH_FIRST ... FULLWIDTH_LAST:
		return code - FULLWIDTH_FIRST + '!';
	case HYPHEN ... HORIZONTAL_BAR:
	case MINUS_SIGN:
		return '-';
	case NO_BREAK_SPACE:
	case NARROW_NO_BREAK_SPACE:
	case IDEOGRAPHIC_SPACE:
		return ' ';
	case DEGREE_SIGN:
	case DEGREE_CELSIUS:
		return SEGPANEL_DEGREE;
	default:
		return SEGPANEL_BLANK;
	}
}

static void decode_symbols(struct segpanel_text *text)
{
	u8 *symbols = segpanel_text_symbols(text);
	unsigned int pos, len;

	text->num_symbols = 0;

	for (pos = 0; pos < text->num_bytes; pos += len) {
		u32 code;

		len = decode_utf8(text->bytes + pos, text->num_bytes - pos, &code);
		if (!len) {
			len = 1;
			/* The one Latin-1 character that thermometers send. */
			code = text->bytes[pos] == DEGREE_SIGN ? DEGREE_SIGN :
								 REPLACEMENT_CHARACTER;
		}

		symbols[text->num_symbols++] = symbol_for(code);
		if (code == DEGREE_CELSIUS)
			symbols[text->num_symbols++] = 'C';
	}
}

/* Returns -EINVAL, and leaves @text alone, if it is too long or has a NUL byte. */
int segpanel_text_set(struct segpanel_text *text, const char *buf, size_t len)
{
	size_t mark = strlen(BYTE_ORDER_MARK);

	if (len >= mark && !memcmp(buf, BYTE_ORDER_MARK, mark)) {
		buf += mark;
		len -= mark;
	}

	while (len && (buf[len - 1] == '\n' || buf[len - 1] == '\r'))
		len--;

	if (len > SEGPANEL_MAX_TEXT || memchr(buf, 0, len))
		return -EINVAL;

	memcpy(text->bytes, buf, len);
	text->num_bytes = len;
	decode_symbols(text);

	return 0;
}
