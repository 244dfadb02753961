// SPDX-License-Identifier: GPL-2.0-only
/* Draws the demo's panels as an SVG picture. */

#include <stdio.h>

#include "panels.h"

#define COLUMN_WIDTH	10
#define ROW_HEIGHT	124
#define TITLE_HEIGHT	40
#define MARGIN		22
#define WIDTH		(76 * COLUMN_WIDTH + 2 * MARGIN)
#define HEIGHT		(2 * ROW_HEIGHT + 2 * MARGIN + 4)
#define DIGIT_HEIGHT	58

#define LIT		"#ff4530"
#define DARK		"#2a1614"

/* Each is a path, drawn with a round pen. */
static const char * const strokes[STROKES] = {
	"M11 4h14", "M29 9l-1 15", "M27 34l-1 15", "M8 54h14", "M4 34l-1 15", "M6 9l-1 15",
	"M9 29h14", "M33 54h.1", "M38 19h.1M37 39h.1",
};

static void draw_digits(const struct panel *panel, const struct lights *lights)
{
	for (int digit = 0; digit < panel->digits; digit++) {
		printf("<g transform=\"translate(%d)\">", digit * COLUMNS_A_DIGIT * COLUMN_WIDTH);
		for (int i = 0; i < STROKES; i++)
			if (has_stroke(panel, digit, i))
				printf("<path d=\"%s\" stroke=\"%s\"/>", strokes[i],
				       stroke_is_lit(panel, lights, digit, i) ? LIT : DARK);
		puts("</g>");
	}
}

static void draw_dots(const struct panel *panel, const struct lights *lights, bool lit)
{
	printf("<path stroke=\"%s\" stroke-width=\"8\" d=\"", lit ? LIT : DARK);
	for (int x = 0; x < panel_columns(panel); x++)
		for (int y = 0; y < MATRIX_ROWS; y++)
			if ((lights->grids[x] >> y & 1) == lit)
				printf("M%d %dh.1", x * COLUMN_WIDTH + COLUMN_WIDTH / 2,
				       y * COLUMN_WIDTH + COLUMN_WIDTH / 2);
	puts("\"/>");
}

static void draw_panel(const struct panel *panel)
{
	struct lights lights;

	read_lights(panel, &lights);
	printf("<g transform=\"translate(%d %d)\">\n", MARGIN + panel->column * COLUMN_WIDTH,
	       MARGIN + TITLE_HEIGHT + panel->row * ROW_HEIGHT);
	printf("<text y=\"-30\" fill=\"#e6e8eb\" font-weight=\"bold\">%s</text>\n", panel->name);
	printf("<text y=\"-14\" fill=\"#9ea5ad\">%s</text>\n", panel->about);
	printf("<rect x=\"-6\" y=\"-6\" width=\"%d\" height=\"%d\" rx=\"5\" fill=\"#0b0b0c\"/>\n",
	       panel_columns(panel) * COLUMN_WIDTH + 12,
	       (panel->digits ? DIGIT_HEIGHT : MATRIX_ROWS * COLUMN_WIDTH) + 12);
	if (panel->digits) {
		draw_digits(panel, &lights);
	} else {
		draw_dots(panel, &lights, false);
		draw_dots(panel, &lights, true);
	}
	puts("</g>");
}

int main(void)
{
	puts("<!-- Drawn from the simulated chips by \"make picture\". -->");
	puts("<svg xmlns=\"http://www.w3.org/2000/svg\"");
	printf(" width=\"%1$d\" height=\"%2$d\" viewBox=\"0 0 %1$d %2$d\"\n", WIDTH, HEIGHT);
	puts(" font-family=\"sans-serif\" font-size=\"12\"");
	puts(" stroke-width=\"5\" stroke-linecap=\"round\">");
	printf("<rect width=\"%d\" height=\"%d\" rx=\"10\" fill=\"#24282e\"/>\n", WIDTH, HEIGHT);
	for (const struct panel *panel = panels; panel->name; panel++)
		draw_panel(panel);
	puts("</svg>");

	return 0;
}
