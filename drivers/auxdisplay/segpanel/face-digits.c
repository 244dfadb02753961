// SPDX-License-Identifier: GPL-2.0-only
/* Draws text on digits: glyphs, decimal points, the colon and scrolling. */

#include <linux/bitops.h>
#include <linux/string.h>

#include "face-digits.h"

#define SEG7_DEGREE	(BIT(BIT_SEG7_A) | BIT(BIT_SEG7_B) | BIT(BIT_SEG7_F) | BIT(BIT_SEG7_G))
#define SEG14_DEGREE	(BIT(BIT_SEG14_A) | BIT(BIT_SEG14_B) | BIT(BIT_SEG14_F) | \
			 BIT(BIT_SEG14_G1) | BIT(BIT_SEG14_G2))

/* A run of symbols, and the digits that it may use. */
struct span {
	const u8 *symbol;
	const u8 *symbols_end;
	const struct segpanel_digit *digit;
	const struct segpanel_digit *digits_end;
};

static u16 glyph_for(const struct segpanel_digits *digits, u8 symbol)
{
	const union segpanel_font *font = &digits->font;
	bool seg14 = digits->num_segments == SEGPANEL_SEG14;

	if (symbol == SEGPANEL_DEGREE)
		return seg14 ? SEG14_DEGREE : SEG7_DEGREE;
	if (symbol == SEGPANEL_BLANK)
		return 0;

	return seg14 ? __be16_to_cpu(font->seg14.table[symbol]) : font->seg7.table[symbol];
}

static bool is_point(u8 symbol)
{
	return symbol == '.' || symbol == ',' || symbol == ':';
}

/* Whether a point fits depends on the digit, so this cannot be settled in advance. */
static unsigned int symbols_on_digit(const struct span *span)
{
	return span->digit->has_point && !is_point(span->symbol[0]) &&
	       span->symbol + 1 < span->symbols_end && is_point(span->symbol[1]) ? 2 : 1;
}

static bool span_has_more(const struct span *span)
{
	return span->symbol < span->symbols_end && span->digit < span->digits_end;
}

static bool span_fits(struct span span)
{
	for (; span_has_more(&span); span.digit++)
		span.symbol += symbols_on_digit(&span);

	return span.symbol == span.symbols_end;
}

static void draw_glyph(const struct segpanel_digits *digits, const struct segpanel_digit *digit,
		       u8 symbol, struct segpanel_frame *frames)
{
	unsigned long glyph = glyph_for(digits, symbol) & (BIT(digits->num_segments) - 1);

	for (; glyph; glyph &= glyph - 1)
		segpanel_frame_light(frames, digit->segments[__ffs(glyph)]);
}

/* Draws until the symbols or the digits run out, and leaves @span there. */
static void draw_span(const struct segpanel_digits *digits, struct span *span,
		      struct segpanel_frame *frames)
{
	for (; span_has_more(span); span->digit++) {
		bool lone_point = span->digit->has_point && is_point(*span->symbol);
		unsigned int taken = symbols_on_digit(span);

		if (!lone_point)
			draw_glyph(digits, span->digit, *span->symbol, frames);
		if (lone_point || taken == 2)
			segpanel_frame_light(frames, span->digit->point);

		span->symbol += taken;
	}
}

static struct span whole_span(const struct segpanel_digits *digits,
			      const struct segpanel_text *text)
{
	return (struct span) {
		.symbol = segpanel_text_symbols(text),
		.symbols_end = segpanel_text_symbols(text) + text->num_symbols,
		.digit = digits->digit,
		.digits_end = digits->digit + digits->face.num_chars,
	};
}

/* Returns true if the text can be aligned on the panel's colon, and then its two sides. */
static bool split_at_colon(const struct segpanel_digits *digits, const struct segpanel_text *text,
			   struct span *left, struct span *right)
{
	const struct segpanel_digit *middle = digits->digit + digits->face.num_chars / 2;
	const u8 *colon;

	if (!digits->num_colon_leds)
		return false;

	colon = memchr(segpanel_text_symbols(text), ':', text->num_symbols);
	if (!colon)
		return false;

	*right = whole_span(digits, text);
	right->symbol = colon + 1;
	right->digit = middle;
	if (!span_fits(*right) || memchr(right->symbol, ':', right->symbols_end - right->symbol))
		return false;

	*left = whole_span(digits, text);
	left->symbols_end = colon;
	left->digits_end = middle;
	for (left->digit = middle; !span_fits(*left); left->digit--)
		if (left->digit == digits->digit)
			return false;

	return true;
}

static void digits_lay_out(struct segpanel_face *face, const struct segpanel_text *text)
{
	struct segpanel_digits *digits = container_of(face, struct segpanel_digits, face);
	struct span span = whole_span(digits, text);
	struct span left, right;

	digits->first_symbol = 0;
	face->scroll_steps = 0;
	if (span_fits(span) || split_at_colon(digits, text, &left, &right))
		return;

	for (; span_has_more(&span); span.symbol += symbols_on_digit(&span))
		face->scroll_steps++;
}

static void digits_step(struct segpanel_face *face, const struct segpanel_text *text)
{
	struct segpanel_digits *digits = container_of(face, struct segpanel_digits, face);
	struct span span = whole_span(digits, text);

	span.symbol += digits->first_symbol;
	digits->first_symbol = (digits->first_symbol + symbols_on_digit(&span)) % text->num_symbols;
}

static void digits_draw(const struct segpanel_face *face, const struct segpanel_text *text,
			struct segpanel_frame *frames)
{
	const struct segpanel_digits *digits = container_of(face, struct segpanel_digits, face);
	struct span span = whole_span(digits, text);
	struct span left, right;
	unsigned int i;

	if (!face->scroll_steps && split_at_colon(digits, text, &left, &right)) {
		draw_span(digits, &left, frames);
		draw_span(digits, &right, frames);
		for (i = 0; i < digits->num_colon_leds; i++)
			segpanel_frame_light(frames, digits->colon_leds[i]);
		return;
	}

	span.symbol += digits->first_symbol;
	draw_span(digits, &span, frames);

	while (digits->first_symbol && span.digit < span.digits_end) {
		span.symbol = segpanel_text_symbols(text);
		draw_span(digits, &span, frames);
	}
}

const struct segpanel_face_ops segpanel_digits_ops = {
	.lay_out = digits_lay_out,
	.step = digits_step,
	.draw = digits_draw,
	.default_step_ms = 500,
};

/* The caller fills in the @count entries of @digit, before or after this. */
void segpanel_digits_init(struct segpanel_digits *digits, struct segpanel_digit *digit,
			  unsigned int count, unsigned int num_segments)
{
	static const SEG7_DEFAULT_MAP(seg7);
	static const SEG14_DEFAULT_MAP(seg14);

	memset(digits, 0, sizeof(*digits));
	digits->face.ops = &segpanel_digits_ops;
	digits->face.num_chars = count;
	digits->digit = digit;
	digits->num_segments = num_segments;

	if (num_segments == SEGPANEL_SEG14)
		digits->font.seg14 = seg14;
	else
		digits->font.seg7 = seg7;
}
