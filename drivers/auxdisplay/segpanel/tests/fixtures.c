// SPDX-License-Identifier: GPL-2.0-only
/* What the KUnit suites share. */

#include <linux/string.h>

#include "fixtures.h"

static int record_write(struct segpanel_bus *bus, const u8 *data, unsigned int len)
{
	struct recorder *rec = container_of(bus, struct recorder, bus);
	size_t used = strlen(rec->log);

	snprintf(rec->log + used, sizeof(rec->log) - used, "%s%*ph", used ? " | " : "", len, data);
	rec->bytes += len;

	return ++rec->frames == rec->fail_at ? -EREMOTEIO : 0;
}

static int record_read(struct segpanel_bus *bus, u8 command, u8 *data, unsigned int len)
{
	struct recorder *rec = container_of(bus, struct recorder, bus);

	snprintf(rec->log, sizeof(rec->log), "%02x, read %u", command, len);
	memcpy(data, rec->answer, len);

	return 0;
}

struct recorder *segpanel_test_recorder(struct kunit *test, const char *chip)
{
	struct recorder *rec = kunit_kzalloc(test, sizeof(*rec), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, rec);
	rec->link.chip = segpanel_chip_find(chip);
	KUNIT_ASSERT_NOT_NULL(test, rec->link.chip);

	rec->bus.write = record_write;
	rec->bus.read = record_read;
	rec->link.bus = &rec->bus;
	rec->state.mode = &rec->link.chip->modes[rec->link.chip->power_on_mode];
	rec->state.level = 1;

	return rec;
}

/* Returns the frames of this sync alone. */
const char *segpanel_test_sync(struct kunit *test, struct recorder *rec)
{
	rec->log[0] = 0;
	rec->frames = 0;
	rec->bytes = 0;
	KUNIT_EXPECT_EQ(test, segpanel_link_sync(&rec->link, &rec->state),
			rec->fail_at ? -EREMOTEIO : 0);
	rec->fail_at = 0;

	return rec->log;
}

void segpanel_test_set_mode(struct kunit *test, struct recorder *rec, const char *name)
{
	int index = segpanel_chip_find_mode(rec->link.chip, name);

	KUNIT_ASSERT_GE(test, index, 0);
	rec->state.mode = &rec->link.chip->modes[index];
}

static struct display *new_display(struct kunit *test, size_t face_size)
{
	struct display *display = kunit_kzalloc(test, sizeof(*display), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, display);
	display->text.bytes = display->storage;
	display->face = kunit_kmalloc(test, face_size, GFP_KERNEL);
	KUNIT_ASSERT_NOT_NULL(test, display->face);

	return display;
}

static void add_colon(struct segpanel_digits *digits, unsigned int position)
{
	struct segpanel_led led = { SEGPANEL_MAX_GRIDS - 1, digits->num_colons };

	segpanel_digits_add_colon(digits, (struct segpanel_colon) { led, position });
}

/*
 * @shape is as the shape file gives it. Digit n is on grid n, with its segments
 * in order and then its point. The nth ':' is segment n of the last grid.
 */
struct display *segpanel_test_digits(struct kunit *test, const char *shape,
				     unsigned int num_segments)
{
	unsigned int count = 0, grid = 0, i;
	struct segpanel_digits *digits;
	struct display *display;

	for (i = 0; shape[i]; i++)
		count += shape[i] == '8';

	display = new_display(test, segpanel_digits_size(count, num_segments));
	digits = container_of(display->face, struct segpanel_digits, face);
	segpanel_digits_init(digits, count, num_segments);
	digits->colons = display->colons;
	display->digits = digits;

	for (; *shape; grid += *shape++ == '8') {
		for (i = 0; *shape == '8' && i < num_segments; i++)
			digits->digit[grid].segments[i] = (struct segpanel_led) { grid, i };
		if (*shape == '.')
			digits->digit[grid - 1].point =
				(struct segpanel_led) { grid - 1, num_segments };
		if (*shape == ':')
			add_colon(digits, grid);
	}

	return display;
}

/* Column x is grid x, and row y is segment y. */
struct display *segpanel_test_matrix(struct kunit *test, unsigned int columns, unsigned int rows,
				     bool mirrored)
{
	struct display *display = new_display(test, segpanel_matrix_size(columns, rows));
	unsigned int i;

	display->matrix = container_of(display->face, struct segpanel_matrix, face);
	segpanel_matrix_init(display->matrix, columns, rows, mirrored);
	for (i = 0; i < columns * rows; i++)
		display->matrix->pixel[i] = (struct segpanel_led) { i % columns, i / columns };

	return display;
}

int segpanel_test_write(struct display *display, const char *buf, size_t len)
{
	int ret = segpanel_text_set(&display->text, buf, len);

	display->face->ops->lay_out(display->face, &display->text);

	return ret;
}

void segpanel_test_show(struct kunit *test, struct display *display, const char *text)
{
	KUNIT_ASSERT_EQ(test, segpanel_test_write(display, text, strlen(text)), 0);
}

void segpanel_test_turn(struct display *display, unsigned int rotation)
{
	display->face->ops->turn(display->face, rotation);
	display->face->ops->lay_out(display->face, &display->text);
}

/* Returns a hex word for each grid of the first chip that the face has or that is lit. */
const char *segpanel_test_draw(struct display *display)
{
	unsigned int used = display->matrix ? display->matrix->columns : display->face->num_chars;
	const u16 *words = display->frames[0].grid;
	unsigned int grid, len = 0;

	memset(display->frames, 0, sizeof(display->frames));
	display->face->ops->draw(display->face, &display->text, display->frames);

	for (grid = 0; grid < SEGPANEL_MAX_GRIDS; grid++)
		if (grid < used || words[grid])
			len += sprintf(display->words + len, " %02x", words[grid]);

	return display->words + 1;
}

void segpanel_test_cases(struct kunit *test, struct display *display, const struct text_case *c)
{
	for (; c->text; c++) {
		segpanel_test_show(test, display, c->text);
		KUNIT_EXPECT_STREQ_MSG(test, segpanel_test_draw(display), c->words, "%s", c->text);
		KUNIT_EXPECT_EQ_MSG(test, display->face->scroll_steps, 0, "%s", c->text);
	}
}
