// SPDX-License-Identifier: GPL-2.0-only
/* Reads OpenVFD's vfd.conf as parameters. The format means whatever that driver does with it. */

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "lib/words.h"
#include "readers.h"

#define NUM_DIGITS	4
#define NUM_DOTS	7
#define COLON_DOT	4
#define MAX_INDEX	6
#define MAX_NUMBERS	8
#define NO_SUCH_LINE	0xff

#define FLAG_ANODE	BIT(0)
#define FLAG_SLOW	BIT(6)

enum controller { FD628, FD620, TM1618, FD650, HBS658, FD655, FD6551, NUM_CONTROLLERS };

/* The types of display that are more than a list of icons. */
enum { TYPE_TURNED = 1, TYPE_POINTS = 4, TYPE_G9SX = 7, TYPE_FREESAT = 8, TYPE_TAP1 = 9 };

static const char *const chip_names[NUM_CONTROLLERS] = {
	"fd628", "fd620", "tm1618", "fd650", NULL, "fd655", "fd6551"
};

/* The labels of GPIO controllers, by a line's first number. */
static const char *const banks[] = {
	"periphs-banks", "aobus-banks", "gpio0", "gpio1", "gpio2", "gpio3"
};

/* By the type, in the order of vfd_dot_bits. */
static const char *const functions[][NUM_DOTS] = {
	[0] = { "alarm", "usb", "play", "pause", COLON_NAME, "lan", "wlan" },
	[2] = { "apps", "setup", "usb", "sd", COLON_NAME, "hdmi", "cvbs" },
	[3] = { NULL, NULL, "power", "lan", COLON_NAME, "wlan-hi", "wlan-lo" },
	[6] = { "bluetooth", "lan", "wlan", "spdif", COLON_NAME, "hdmi", "cvbs" },
	[10] = { "apps", "lan", "usb", "sd", COLON_NAME, "wlan-hi", "wlan-lo" },
};

/**
 * struct box - what the file says
 * @panel: receives it
 * @file: its lines
 * @controller: the chip
 * @type: of the display
 * @flags: such as %FLAG_ANODE
 * @chars: the index of the icons, and then of each digit
 * @dots: the bit of each icon
 */
struct box {
	struct description *panel;
	const struct settings_file *file;
	unsigned int controller;
	unsigned int type;
	unsigned int flags;
	unsigned int chars[MAX_NUMBERS];
	unsigned int dots[MAX_NUMBERS];
};

/* As in a shell, the last one counts. */
static const struct file_setting *find_setting(const struct settings_file *file, const char *name)
{
	unsigned int i = file->count;

	while (i--)
		if (is_one_of(file->settings[i].name, name))
			return &file->settings[i];

	return NULL;
}

bool is_openvfd_file(const struct settings_file *file)
{
	return find_setting(file, "vfd_display_type vfd_chars vfd_dot_bits vfd_gpio_clk");
}

/* What is taken from here on comes from this setting's line. */
static bool read_numbers(const struct box *box, const char *name, unsigned int *numbers,
			 unsigned int least, unsigned int highest)
{
	const struct file_setting *setting = find_setting(box->file, name);
	unsigned int count = 0;
	const char *at;
	char *end;

	box->panel->now.line = (setting ?: box->file->settings)->line;
	blame(box->panel, box->panel->now);
	if (!setting || !setting->value)
		return refuse("OpenVFD's file needs a line %s=", name);
	if (setting->flaw)
		return refuse("%s", setting->flaw);

	for (at = setting->value; count < MAX_NUMBERS; at = end + 1) {
		unsigned long number = strtoul(at, &end, 0);

		if (end == at || number > highest)
			break;
		numbers[count++] = number;
		end += strspn(end, " \t");
		if (!*end && count >= least)
			return true;
		if (*end != ',')
			break;
	}

	return refuse("%s takes %u numbers up to %u, not '%s'", name, least, highest,
		      setting->value);
}

static __printf(3, 4) bool take(const struct box *box, const char *name, const char *format, ...)
{
	char value[2 * VALUE_SIZE];
	va_list args;

	va_start(args, format);
	vsnprintf(value, sizeof(value), format, args);
	va_end(args);

	return description_take(box->panel, name, value);
}

static bool has_stb(const struct box *box)
{
	return box->controller <= TM1618;
}

/* OpenVFD ignores the flag on the two-wire chips. */
static bool has_common_anode(const struct box *box)
{
	return has_stb(box) && (box->flags & FLAG_ANODE);
}

/* Gives the lines of segments a to g, and then that of the point. */
static const char *segment_lines(const struct box *box)
{
	switch (box->type) {
	case TYPE_TURNED:
		return "34501267";
	case TYPE_G9SX:
		return has_stb(box) ? "14203567" : "01234567";
	case TYPE_TAP1:
		return has_stb(box) ? "01265437" : "01234567";
	case TYPE_FREESAT:
		return has_stb(box) ? "01234567" : "06421753";
	default:
		return "01234567";
	}
}

/* The mode and the speed are those that the box's owner has tried. */
static bool take_chip(struct box *box)
{
	unsigned int numbers[MAX_NUMBERS];
	const char *mode;

	if (!read_numbers(box, "vfd_display_type", numbers, 4, 0xff))
		return false;
	box->type = numbers[0];
	box->flags = numbers[2];
	box->controller = numbers[3];

	if (box->controller == HBS658)
		return refuse("this box has an HBS658, which segpanel does not drive");
	if (box->controller >= NUM_CONTROLLERS)
		return refuse("controller 0x%02x is no LED chip: segpanel drives no LCD or OLED",
			      box->controller);
	if (has_common_anode(box) && box->controller != FD628)
		return refuse("common anodes need seven grids, which only an FD628 has");

	mode = box->controller == FD628 ? "7x10" : box->type == TYPE_POINTS ? "4x8" : "5x7";

	return description_take_chip(box->panel, chip_names[box->controller]) &&
	       take(box, "label", DEFAULT_LABEL) &&
	       take(box, "speed", box->flags & FLAG_SLOW ? "20000" : "100000") &&
	       (!has_stb(box) || take(box, "mode", "%s", mode));
}

static bool take_line(const struct box *box, const char *name, const char *parameter)
{
	const struct file_setting *label = find_setting(box->file, "vfd_gpio_chip_name");
	unsigned int numbers[MAX_NUMBERS];

	if (!read_numbers(box, name, numbers, 3, 0xffff))
		return false;
	if (numbers[2] == NO_SUCH_LINE)
		return refuse("%s names no line, but the %s needs one", name,
			      chip_names[box->controller]);
	if (label && label->value && *label->value)
		return take(box, parameter, "%s:%u", label->value, numbers[1]);
	if (numbers[0] >= ARRAY_SIZE(banks))
		return refuse("bank %u needs a line vfd_gpio_chip_name=", numbers[0]);

	return take(box, parameter, "%s:%u", banks[numbers[0]], numbers[1]);
}

static bool is_a_digit(const struct box *box, unsigned int index)
{
	unsigned int digit;

	for (digit = 1; digit <= NUM_DIGITS; digit++)
		if (box->chars[digit] == index)
			return true;

	return false;
}

/* Returns the grid, or with common anodes the segment, for which indexes count down from SEG8. */
static unsigned int line_of(const struct box *box, unsigned int index)
{
	if (box->controller == FD650)
		return index - 1;

	return has_common_anode(box) ? SEG7 - index : index;
}

/* Some boxes have index 0 on SEG1 and not on SEG8, and their files do not say so. */
static bool take_common_anode(const struct box *box)
{
	return take(box, "anode", "on") && take(box, "segment_copy", "70");
}

static bool take_digits(struct box *box)
{
	const unsigned int *chars = box->chars;

	if (!read_numbers(box, "vfd_chars", box->chars, NUM_DIGITS + 1, MAX_INDEX))
		return false;
	if (box->controller == FD650 && is_a_digit(box, 0))
		return refuse("an FD650 has no digit 0: try another chip with 'segpanel map'");

	return take(box, "digit_order", "%x%x%x%x", line_of(box, chars[1]), line_of(box, chars[2]),
		    line_of(box, chars[3]), line_of(box, chars[4])) &&
	       take(box, "segment_order", "%.*s", SEG7, segment_lines(box)) &&
	       (!has_common_anode(box) || take_common_anode(box));
}

/* Files put icons that a box lacks on the bit of one that it has. Returns NULL for none. */
static const char *function_of(const struct box *box, unsigned int bit)
{
	bool is_listed = box->type < ARRAY_SIZE(functions) && functions[box->type][COLON_DOT];
	const char *const *names = functions[is_listed ? box->type : 0];
	const char *found = NULL;
	unsigned int dot;

	if (bit == box->dots[COLON_DOT])
		return COLON_NAME;
	if (!is_listed && !has_stb(box) && box->type != TYPE_TURNED && box->type != TYPE_G9SX)
		return NULL;

	for (dot = 0; dot < NUM_DOTS; dot++)
		if (box->dots[dot] == bit && names[dot] &&
		    (!found || is_one_of(names[dot], "usb lan wlan")))
			found = names[dot];

	return found;
}

static bool take_icon(const struct box *box, unsigned int index, unsigned int bit,
		      const char *function)
{
	struct segpanel_led led = { line_of(box, index), bit };

	if (has_common_anode(box))
		swap(led.grid, led.segment);

	return !function || take(box, "icon", "%u:%u:%s", led.grid, led.segment, function);
}

/* On an FD650, OpenVFD looks the digit's place up in vfd_dot_bits twice. */
static const char *function_of_point(const struct box *box, unsigned int digit)
{
	if (box->controller != FD650 || box->chars[digit] == box->chars[0])
		return COLON_NAME;

	return function_of(box, box->dots[box->dots[digit]]);
}

static bool take_icons(struct box *box)
{
	bool on_points = box->controller == FD650 ||
			 (has_stb(box) && (box->type == TYPE_POINTS || box->type == TYPE_FREESAT));
	unsigned int i;

	if (!read_numbers(box, "vfd_dot_bits", box->dots, NUM_DOTS, NUM_DOTS - 1))
		return false;

	for (i = 1; on_points && i <= NUM_DIGITS; i++)
		if (!take_icon(box, box->chars[i], hex_value(segment_lines(box)[SEG7]),
			       function_of_point(box, i)))
			return false;
	for (i = 0; !on_points && !is_a_digit(box, box->chars[0]) && i < NUM_DOTS; i++)
		if (!take_icon(box, box->chars[0], i, function_of(box, i)))
			return false;

	return true;
}

bool description_take_openvfd(struct description *panel, const struct settings_file *file,
			      const char *path)
{
	struct box box = { .panel = panel, .file = file };

	panel->file = path;
	panel->is_openvfd = true;
	panel->opening.line = 1;

	return take_chip(&box) && take_digits(&box) && take_icons(&box) &&
	       take_line(&box, "vfd_gpio_clk", "clk") && take_line(&box, "vfd_gpio_dat", "dio") &&
	       (!has_stb(&box) || take_line(&box, "vfd_gpio_stb", "stb"));
}
