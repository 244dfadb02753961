// SPDX-License-Identifier: GPL-2.0-only
/* Answers the questions of segpanel map as a person would: from the LEDs that are lit. */

#include <stdio.h>
#include <string.h>

#include "wiring.h"

#define say(...) snprintf(reply, REPLY_SIZE, __VA_ARGS__)

/* One in this many of a sloppy viewer's answers is a typo, and one is wrong. */
#define SLIP_ODDS	7

struct view {
	const struct wiring *wiring;
	unsigned int digits[LINES + 1];	/* lit segments, by the digit's number */
	int points;
	int icons;
	bool colon;
	int leds;
	struct part last;
	unsigned int rows[LINES + 1];	/* lit dots, with rows and bits counted from 1 */
	int dots;
	struct part last_dot;
};

static struct view look(const struct wiring *wiring, const struct picture *lit)
{
	struct view view = { .wiring = wiring };
	int grid, line;

	for (grid = 0; grid < LINES; grid++) {
		for (line = 0; line < LINES; line++) {
			struct part part = wiring->parts[grid][line];

			if (!(lit->grids[grid] >> line & 1) ||
			    (!part.digit && !part.icon && !part.x))
				continue;

			if (part.x) {
				view.rows[part.y] |= 1U << part.x;
				view.dots++;
				view.last_dot = part;
			}

			view.leds++;
			view.last = part;
			view.icons += !!part.icon;
			view.colon |= part.icon && !strcmp(part.icon, "colon");
			if (part.digit && part.segment == wiring->num_segments)
				view.points++;
			else if (part.digit)
				view.digits[part.digit] |= 1U << part.segment;
		}
	}

	return view;
}

static const char *letter(const struct wiring *wiring, int segment)
{
	static const char *const names[] = {
		"a", "b", "c", "d", "e", "f", "g1", "g2", "h", "i", "j", "k", "l", "m", "a2", "d2"
	};

	if (segment == wiring->num_segments)
		return wiring->traits & UPSIDE_DOWN ? "t" : "p";
	if (segment == 6 && (wiring->num_segments == 7 || (wiring->traits & THIRTEEN)))
		return "g";
	if ((wiring->traits & SIXTEEN) && (segment == 0 || segment == 3))
		return segment ? "d1" : "a1";

	return names[segment];
}

/* Returns how many digits have a segment lit, and gives the last of them. */
static int lit_digits(const struct view *view, int *last)
{
	int digit, count = 0;

	for (digit = 1; digit <= LINES; digit++) {
		if (view->digits[digit]) {
			*last = digit;
			count++;
		}
	}

	return count;
}

static void describe_line(const struct view *view, char *reply)
{
	const struct wiring *wiring = view->wiring;
	int digit, last = 0, count = lit_digits(view, &last);
	bool alike = __builtin_popcount(view->digits[last]) == 1;

	for (digit = 1; digit <= wiring->num_digits; digit++)
		alike &= view->digits[digit] == view->digits[last];

	if (!count)
		say("%s", view->points ? letter(wiring, wiring->num_segments) :
			  view->colon ? ":" : "n");
	else if (alike)
		say("%s", letter(wiring, __builtin_ctz(view->digits[last])));
	else if (count == 1 && view->digits[last] == wiring_whole_digit(wiring))
		say("%d", last);
	else
		say("x");
}

/* Returns false if a digit shows none of the @characters. */
static bool read_digits(const struct view *view, const char *characters, char *text)
{
	int digit;

	for (digit = 1; digit <= view->wiring->num_digits; digit++) {
		const char *character = characters;

		while (*character && wiring_glyph(view->wiring, *character) != view->digits[digit])
			character++;
		if (!*character)
			return false;
		*text++ = *character;
	}
	*text = '\0';

	return true;
}

static void describe_led(const struct view *view, char *reply)
{
	const struct part *part = &view->last;

	if (view->leds > 1)
		say("q");
	else if (part->digit)
		say("%d%s%s", part->digit, letter(view->wiring, part->segment),
		    view->colon ? ":" : "");
	else
		say("%s", view->colon ? ":" : part->icon ?: "n");
}

/* A wrong picture ends the run, so that no second try can hide it. */
static void confirm_text(const struct view *view, const char *question, char *reply)
{
	char text[LINES + 1], claim[sizeof(text) + sizeof(" ?")] = "(unreadable)";

	if (read_digits(view, "0123456789", text))
		snprintf(claim, sizeof(claim), " %s?", text);
	say("%s", strstr(question, claim) && !view->points && !view->icons ? "y" : "q");
}

/* Returns 'c' or 'r' if just one whole column or row is lit, else 'n' or 'x'. */
static char lit_matrix_line(const struct view *view)
{
	const struct wiring *wiring = view->wiring;
	int y, in_column = 0;

	for (y = 1; y <= wiring->rows; y++)
		in_column += view->rows[y] >> view->last_dot.x & 1;

	if (!view->dots)
		return 'n';
	if (view->dots == wiring->rows && in_column == view->dots)
		return 'c';

	return view->dots == wiring->columns &&
	       __builtin_popcount(view->rows[view->last_dot.y]) == view->dots ? 'r' : 'x';
}

/* The picture that map prints: a band that runs from the top left along the longer side. */
static bool shows_band(const struct view *view)
{
	int x, y, columns = view->wiring->columns, rows = view->wiring->rows;

	for (y = 1; y <= rows; y++) {
		for (x = 1; x <= columns; x++) {
			int past = columns >= rows ? x - y : y - x;
			int width = columns >= rows ? rows : columns;

			if ((view->rows[y] >> x & 1) != (past >= 0 && past / width % 2 == 0))
				return false;
		}
	}

	return true;
}

/* Returns false for a question that is not about the matrix. */
static bool describe_matrix(const struct view *view, const char *question, char *reply)
{
	const struct wiring *wiring = view->wiring;
	int x = view->last_dot.x, y = view->last_dot.y;
	bool in_corner = view->dots == 1 && (x == 1 || x == wiring->columns) &&
			 (y == 1 || y == wiring->rows);
	char line = lit_matrix_line(view);

	if (strstr(question, "How many digits"))
		say("m");
	else if (strstr(question, "How many columns"))
		say("%dx%d", wiring->columns, wiring->rows);
	else if (strstr(question, "Which corner") && in_corner)
		say("%c%c", y == 1 ? 't' : 'b', x == 1 ? 'l' : 'r');
	else if (strstr(question, "Which corner"))
		say("x");
	else if (strstr(question, "Is a whole column lit"))
		say("%c", line == 'n' ? 'x' : line);
	else if (strstr(question, "which column or row"))
		say(strchr("cr", line) ? "%c%d" : "%c", line, line == 'c' ? x : y);
	else if (strstr(question, "which dot"))
		say(view->dots ? "%d,%d" : "n", x, y);
	else if (strstr(question, "besides the matrix"))
		say("%s", wiring->traits & ICONS ? "y" : "n");
	else if (strstr(question, "Does the matrix look"))
		say("%s", shows_band(view) && !view->icons ? "y" : "n");
	else
		return false;

	return true;
}

static void tell_truth(const struct view *view, const char *question, char *reply)
{
	const struct wiring *wiring = view->wiring;

	if (wiring->columns && describe_matrix(view, question, reply))
		return;

	if (strstr(question, "How many digits") && view->leds) {
		say(wiring->num_segments == 7 ? "%d" : "%dx%d", wiring->num_digits,
		    __builtin_popcount(wiring_whole_digit(wiring)));
	} else if (strstr(question, "what do the digits show?")) {
		describe_line(view, reply);
	} else if (strstr(question, "What do the digits read?")) {
		if (!read_digits(view, "0123456789ACEFHL", reply))
			say("x");
	} else if (strstr(question, "Is a point lit on every digit")) {
		say("%s", view->points == wiring->num_digits && !view->icons ? "y" : "n");
	} else if (strstr(question, "Is anything lit?")) {
		say("%s", view->leds ? "y" : "n");
	} else if (strstr(question, "what is lit?")) {
		describe_led(view, reply);
	} else if (strstr(question, "Does the panel read")) {
		confirm_text(view, question, reply);
	} else {
		say("q");
	}
}

static void slip(struct viewer *viewer, char *reply)
{
	switch (wiring_random(viewer->wiring, SLIP_ODDS)) {
	case 0:
		say("1z");
		break;
	case 1:
		say("%s", strcmp(reply, "n") ? "n" : "y");
		viewer->must_undo = true;
		break;
	}
}

/* Returns the key to hold down until the next question, or NULL after it has put a @reply. */
const struct panel_key *viewer_reply(struct viewer *viewer, const char *question,
				     const struct picture *lit, char reply[REPLY_SIZE])
{
	struct wiring *wiring = viewer->wiring;
	struct view view = look(wiring, lit);

	if (viewer->must_undo) {
		viewer->must_undo = false;
		say("u");
	} else if (strstr(question, "Press a key")) {
		if (viewer->keys_pressed < wiring->num_keys)
			return &wiring->keys[viewer->keys_pressed++];
		reply[0] = '\0';
	} else if (strstr(question, "the key's name?") && viewer->keys_pressed) {
		say("%s", wiring->keys[viewer->keys_pressed - 1].name);
	} else {
		tell_truth(&view, question, reply);
		if ((wiring->traits & SLOPPY) && !viewer->keys_pressed && strcmp(reply, "q"))
			slip(viewer, reply);
	}
	viewer->answers++;

	return NULL;
}
