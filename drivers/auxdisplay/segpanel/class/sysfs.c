// SPDX-License-Identifier: GPL-2.0-only
/* The files of the chip itself, which every panel has: its mode and its raw frame. */

#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "sysfs.h"

static ssize_t mode_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct segpanel *panel = segpanel_of_led(dev);
	const struct segpanel_chip *chip = panel->chip;
	const struct segpanel_mode *mode, *selected = READ_ONCE(panel->mode);
	int len = 0;

	for (mode = chip->modes; mode < chip->modes + chip->num_modes; mode++)
		len += sysfs_emit_at(buf, len, mode == selected ? "[%s] " : "%s ", mode->name);
	buf[len - 1] = '\n';

	return len;
}

static ssize_t mode_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count)
{
	struct segpanel *panel = segpanel_of_led(dev);
	const struct segpanel_chip *chip = panel->chip;
	char word[SEGPANEL_WORD_SIZE];
	int index, ret;

	index = segpanel_chip_find_mode(chip, segpanel_word(word, buf, count));
	if (index < 0) {
		dev_err_ratelimited(panel->dev, "mode refused; allowed: a name that the file lists\n");
		return index;
	}

	if (!(panel->modes & BIT(index))) {
		dev_err_ratelimited(panel->dev,
				    "mode %s would cut off a described digit, pixel, icon or key interrupt\n",
				    chip->modes[index].name);
		return -EINVAL;
	}

	mutex_lock(&panel->lock);
	WRITE_ONCE(panel->mode, &chip->modes[index]);
	ret = segpanel_update(panel);
	mutex_unlock(&panel->lock);

	return ret ?: count;
}
static DEVICE_ATTR_RW(mode);

static ssize_t frame_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct segpanel *panel = segpanel_of_led(dev);
	struct segpanel_frame frames[SEGPANEL_MAX_CHIPS];
	unsigned int unit, grid;
	int len = 0;

	mutex_lock(&panel->lock);
	segpanel_compose(panel, frames);
	for (unit = 0; unit < panel->num_units; unit++)
		for (grid = 0; grid < panel->mode->grids; grid++)
			len += sysfs_emit_at(buf, len, "%02x ",
					     frames[unit].grid[grid] & panel->mode->segments);
	mutex_unlock(&panel->lock);
	buf[len - 1] = '\n';

	return len;
}

/* The words are the scanned grids of each chip in turn. Returns what is wrong, or NULL. */
static const char *parse_frames(struct segpanel *panel, const char *buf, size_t count,
				struct segpanel_frame *frames)
{
	const char *flaw = segpanel_encoding_flaw(buf, count);
	const struct segpanel_mode *mode = panel->mode;
	unsigned int i = 0;
	char token[16];
	size_t len;
	u16 word;

	if (flaw)
		return flaw;

	buf += segpanel_byte_order_mark(buf, count);
	for (buf = skip_spaces(buf); *buf; buf = skip_spaces(buf + len), i++) {
		if (i == panel->num_units * mode->grids)
			return "more words than scanned grids";

		len = strcspn(buf, " \t\r\n");
		strscpy(token, buf, min(len + 1, sizeof(token)));
		if (len >= sizeof(token) || kstrtou16(token, 16, &word))
			return "a word that is not a hex number of 16 bits";
		if (word & ~mode->segments)
			return "a segment that the mode lacks";

		frames[i / mode->grids].grid[i % mode->grids] = word;
	}

	return NULL;
}

static ssize_t frame_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	struct segpanel *panel = segpanel_of_led(dev);
	struct segpanel_frame frames[SEGPANEL_MAX_CHIPS] = {};
	const char *flaw;
	unsigned int i;
	int ret;

	mutex_lock(&panel->lock);
	flaw = parse_frames(panel, buf, count, frames);
	for (i = 0; !flaw && i < panel->num_units; i++)
		panel->units[i].raw = frames[i];
	ret = flaw ? -EINVAL : segpanel_show_only(panel, SEGPANEL_FRAMES);
	mutex_unlock(&panel->lock);

	if (flaw)
		dev_err_ratelimited(panel->dev, "frame refused: %s\n", flaw);

	return ret ?: count;
}
static DEVICE_ATTR_RW(frame);

static struct attribute *segpanel_attrs[] = {
	&dev_attr_frame.attr,
	&dev_attr_mode.attr,
	NULL
};

const struct attribute_group segpanel_group = {
	.attrs = segpanel_attrs,
};
