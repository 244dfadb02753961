// SPDX-License-Identifier: GPL-2.0-only
/* What differs between boards: labels, pads, and where overlays go. */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "board.h"
#include "lib/devicetree.h"
#include "lib/words.h"

#define PI_CONTROLLER	"gpio"

/* The AM335x's pads by their register's index: runs of @count lines from @offset. */
static const struct {
	u8 bank, offset, count, pad;
} am335x_pads[] = {
	{ 0, 0, 8, 82 }, { 0, 8, 4, 52 }, { 0, 12, 4, 94 }, { 0, 16, 2, 71 }, { 0, 18, 1, 135 },
	{ 0, 19, 2, 108 }, { 0, 21, 1, 73 }, { 0, 22, 2, 8 }, { 0, 26, 2, 10 }, { 0, 28, 1, 74 },
	{ 0, 29, 1, 81 }, { 0, 30, 2, 28 },
	{ 1, 0, 8, 0 }, { 1, 8, 4, 90 }, { 1, 12, 16, 12 }, { 1, 28, 4, 30 },
	{ 2, 0, 18, 34 }, { 2, 18, 4, 77 }, { 2, 22, 10, 56 },
	{ 3, 0, 5, 66 }, { 3, 5, 2, 98 }, { 3, 7, 2, 75 }, { 3, 13, 1, 141 }, { 3, 14, 8, 100 },
};

static int am335x_pad(unsigned int bank, unsigned int offset)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(am335x_pads); i++)
		if (am335x_pads[i].bank == bank &&
		    offset - am335x_pads[i].offset < am335x_pads[i].count)
			return (am335x_pads[i].pad + offset - am335x_pads[i].offset) * sizeof(u32);

	return NO_PAD;
}

/* Completes a pin that has its controller and offset. */
void board_describe_pin(struct board_pin *pin, enum board board, const char *line_name)
{
	pin->pad = NO_PAD;
	pin->header_pin[0] = '\0';

	if (board == BOARD_RPI && !strcmp(pin->controller, PI_CONTROLLER))
		pin->pad = pin->offset;
	if (board != BOARD_BBB || !is_one_of(pin->controller, "gpio0 gpio1 gpio2 gpio3"))
		return;

	pin->pad = am335x_pad(pin->controller[strlen("gpio")] - '0', pin->offset);
	/* The line is "P8_7" or "P9_42A [ecappwm0]" where the cape's node has P8_07 or P9_42. */
	if (starts_with(line_name, "P8_") || starts_with(line_name, "P9_"))
		snprintf(pin->header_pin, sizeof(pin->header_pin), "%.3s%02lu", line_name,
			 strtoul(line_name + strlen("P8_"), NULL, 10) % 100);
}

/* Without a node or a label, as when a panel is mapped on a PC, the header is the best guess. */
static bool guess_label(char *label, enum board board, const char *device, const char *on_pi,
			const char *on_beaglebone)
{
	if (board == BOARD_GENERIC) {
		warnx("%s has no label in this system's device tree for an overlay to refer to",
		      last_component(device));
		warnx("if the overlay is for another machine, give --board rpi or --board bbb");
		return false;
	}

	snprintf(label, NAME_MAX + 1, "%s", board == BOARD_RPI ? on_pi : on_beaglebone);
	warnx("%s has no label in this system's device tree: check that &%s is right",
	      last_component(device), label);

	return true;
}

static bool locate_pin(struct board_pin *pin, enum board board, const struct line *line)
{
	char device[PATH_MAX], node[PATH_MAX];

	snprintf(device, sizeof(device), "/sys/bus/gpio/devices/%s", line->chip_info.name);
	if (!(node_of_device(node, device) && node_find_label(node, pin->controller)) &&
	    !guess_label(pin->controller, board, device, PI_CONTROLLER, "gpio1"))
		return false;

	pin->offset = line->offset;
	board_describe_pin(pin, board, line->info.name);

	return true;
}

static bool locate_bus(struct board_wiring *wiring, unsigned int number)
{
	char device[PATH_MAX], node[PATH_MAX], label[NAME_MAX + 1];

	snprintf(device, sizeof(device), "/sys/bus/i2c/devices/i2c-%u", number);
	snprintf(label, sizeof(label), "i2c%u", number);

	if (!node_of_device(node, device)) {
		if (!guess_label(label, wiring->board, device, "i2c1", "i2c2"))
			return false;
	} else if (!node_has_label(node, label) && !node_find_label(node, label)) {
		snprintf(wiring->i2c_bus, sizeof(wiring->i2c_bus), "&{%s}", node_path(node));
		return true;
	}
	snprintf(wiring->i2c_bus, sizeof(wiring->i2c_bus), "&%s", label);

	return true;
}

static enum board detect_board(void)
{
	if (node_is_compatible(DEVICE_TREE, "raspberrypi,"))
		return BOARD_RPI;

	return node_is_compatible(DEVICE_TREE, "ti,am335x-bone") ? BOARD_BBB : BOARD_GENERIC;
}

/* Says what is wrong before it returns false. */
bool board_locate(struct board_wiring *wiring, enum board board, const struct port *port)
{
	unsigned int pin;

	wiring->board = board == BOARD_DETECT ? detect_board() : board;
	wiring->num_pins = port->num_lines;

	for (pin = 0; pin < port->num_lines; pin++)
		if (!locate_pin(&wiring->pins[pin], wiring->board, &port->lines[pin]))
			return false;

	return port->num_lines || locate_bus(wiring, port->i2c_number);
}

/* Prints a path so that it can be pasted into a shell. */
static void print_quoted(const char *path)
{
	if (path[0] == '-')
		fputs("./", stdout);
	if (consists_of(path, LOWER_CASE UPPER_CASE DECIMAL_DIGITS "-_./")) {
		fputs(path, stdout);
		return;
	}

	putchar('\'');
	for (; *path; path++)
		if (*path == '\'')
			fputs("'\\''", stdout);
		else
			putchar(*path);
	putchar('\'');
}

/* The overlay is named after the panel, and unlike those that come with the driver. */
void board_print_installation(enum board board, const char *source, const char *label)
{
	const char *pi_boot = "/boot/firmware";

	if (file_exists("/boot/overlays") && !file_exists("%s/overlays", pi_boot))
		pi_boot = "/boot";

	printf("\nTo install it:\n  dtc -@ -I dts -O dtb -o panel-%s.dtbo ", label);
	print_quoted(source);
	putchar('\n');

	if (board == BOARD_RPI)
		printf("  sudo cp -i panel-%s.dtbo %s/overlays/\n"
		       "Add this line to %s/config.txt, in place of any other for this panel:\n"
		       "  dtoverlay=panel-%s\n", label, pi_boot, pi_boot, label);
	else if (board == BOARD_BBB)
		printf("  sudo cp -i panel-%s.dtbo /lib/firmware/\n"
		       "Have these lines in /boot/uEnv.txt, and no other overlay for this panel;\n"
		       "if addr4 is taken, use addr5, addr6 or addr7:\n"
		       "  enable_uboot_overlays=1\n"
		       "  uboot_overlay_addr4=/lib/firmware/panel-%s.dtbo\n", label, label);
	else
		printf("Have the boot loader apply panel-%s.dtbo, or merge it with fdtoverlay.\n",
		       label);

	puts("With the driver installed, reboot; 'segpanel list' then shows the panel.");
}
