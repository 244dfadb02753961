// SPDX-License-Identifier: GPL-2.0-only
/*
 * Draws the demo's panels in characters.
 * With --follow, it keeps the drawing up to date at the top of the terminal.
 */

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "panels.h"

/* A title and three lines of digits, and then a title and four lines of dots. */
#define LINES_A_ROW	4
#define LINES		9
#define COLUMNS		78

/* These stand for the characters of blocks[], which are longer than a byte. */
enum { UPPER_DOT = 1, LOWER_DOT, BOTH_DOTS };

static const char * const blocks[] = {
	[UPPER_DOT] = "\u2580", [LOWER_DOT] = "\u2584", [BOTH_DOTS] = "\u2588",
};

struct screen {
	char lines[LINES][COLUMNS];
};

/* Where each stroke is in a digit's 3 by 4 cell. */
static const struct {
	int line, column;
	char mark;
} strokes[STROKES] = {
	{ 0, 1, '_' }, { 1, 2, '|' }, { 2, 2, '|' }, { 2, 1, '_' }, { 2, 0, '|' }, { 1, 0, '|' },
	{ 1, 1, '_' }, { 2, 3, '.' }, { 1, 3, ':' },
};

/* Line 0 is the first below the title. */
static char *cell(struct screen *screen, const struct panel *panel, int line, int column)
{
	return &screen->lines[panel->row * LINES_A_ROW + 1 + line][panel->column + column];
}

static void draw_digits(struct screen *screen, const struct panel *panel,
			const struct lights *lights)
{
	for (int digit = 0; digit < panel->digits; digit++) {
		for (int i = 0; i < STROKES; i++) {
			int column = digit * COLUMNS_A_DIGIT + strokes[i].column;

			if (stroke_is_lit(panel, lights, digit, i))
				*cell(screen, panel, strokes[i].line, column) = strokes[i].mark;
		}
	}
}

static void draw_matrix(struct screen *screen, const struct panel *panel,
			const struct lights *lights)
{
	for (int x = 0; x < panel_columns(panel); x++)
		for (int y = 0; y < MATRIX_ROWS; y += 2)
			*cell(screen, panel, y / 2, x) = (lights->grids[x] >> y & BOTH_DOTS) ?: ' ';
}

static void draw(struct screen *screen)
{
	memset(screen, ' ', sizeof(*screen));
	for (const struct panel *panel = panels; panel->name; panel++) {
		struct lights lights;
		char title[COLUMNS];
		int len;

		read_lights(panel, &lights);
		len = sprintf(title, "%s, level %d", panel->name, lights.level);
		memcpy(cell(screen, panel, -1, 0), title, len);
		if (panel->digits)
			draw_digits(screen, panel, &lights);
		else
			draw_matrix(screen, panel, &lights);
	}
}

static void print_line(const char *line)
{
	for (const char *c = line; c < line + COLUMNS; c++) {
		if (*c <= BOTH_DOTS)
			fputs(blocks[(int)*c], stdout);
		else
			putchar(*c);
	}
}

static bool is_title(int line)
{
	return line == 0 || line == LINES_A_ROW;
}

/* One write for each drawing, so that the shell's output cannot land inside it. */
static void follow(void)
{
	static char buffer[4 * sizeof(struct screen)];
	struct screen screen, shown = { };

	setvbuf(stdout, buffer, _IOFBF, sizeof(buffer));

	for (;; usleep(40000)) {
		draw(&screen);
		for (int line = 0; line < LINES; line++) {
			if (!memcmp(screen.lines[line], shown.lines[line], COLUMNS))
				continue;
			printf("\0337\033[%d;1H\033[%dm", line + 1, is_title(line) ? 0 : 91);
			print_line(screen.lines[line]);
			printf("\033[0m\0338");
		}
		fflush(stdout);
		shown = screen;
	}
}

int main(int argc, char **argv)
{
	struct screen screen;

	if (argc > 1 && !strcmp(argv[1], "--follow"))
		follow();

	draw(&screen);
	for (int line = 0; line < LINES; line++) {
		print_line(screen.lines[line]);
		putchar('\n');
	}

	return 0;
}
