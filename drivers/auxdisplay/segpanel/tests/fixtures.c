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

/* Digit n is on grid n, with a-g on segments 0-6; those in @points have a point on 7. */
struct display *segpanel_test_display(struct kunit *test, unsigned int digits, u32 points)
{
	struct display *display = kunit_kzalloc(test, sizeof(*display), GFP_KERNEL);
	unsigned int grid, segment;

	KUNIT_ASSERT_NOT_NULL(test, display);
	segpanel_digits_init(&display->digits, display->digit, digits, 7);
	display->text.bytes = display->storage;

	for (grid = 0; grid < digits; grid++) {
		struct segpanel_digit *digit = &display->digit[grid];

		for (segment = 0; segment < 7; segment++)
			digit->segments[segment] = (struct segpanel_led) { grid, segment };
		digit->point = (struct segpanel_led) { grid, 7 };
		digit->has_point = points & BIT(grid);
	}

	return display;
}

int segpanel_test_write(struct display *display, const char *buf, size_t len)
{
	int ret = segpanel_text_set(&display->text, buf, len);

	segpanel_digits_ops.lay_out(&display->digits.face, &display->text);

	return ret;
}

/* Returns a hex word for each digit's grid, and for any grid beyond that is lit. */
const char *segpanel_test_draw(struct display *display)
{
	struct segpanel_frame frame = {};
	unsigned int grid, len = 0;

	segpanel_digits_ops.draw(&display->digits.face, &display->text, &frame);

	for (grid = 0; grid < SEGPANEL_MAX_GRIDS; grid++)
		if (grid < display->digits.face.num_chars || frame.grid[grid])
			len += sprintf(display->words + len, " %02x", frame.grid[grid]);

	return display->words + 1;
}
