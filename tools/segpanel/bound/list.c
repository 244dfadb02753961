// SPDX-License-Identifier: GPL-2.0-only
/* segpanel list: the panels that are bound, then those that should be. */

#include <dirent.h>
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "diagnosis.h"
#include "lib/devicetree.h"
#include "lib/pins.h"
#include "lib/words.h"
#include "panels.h"

static const char help[] =
	"Usage: segpanel list\n"
	"Shows each panel's chip, bus, digits, mode, icons and input device. For a panel in\n"
	"the device tree that did not bind, it says why, and the exit status is 1.\n";

struct listing {
	glob_t panels;
	unsigned int shown;
	unsigned int failed;
};

static void print_heading(struct listing *listing, const char *name, const char *state)
{
	printf("%s%s%s\n", listing->shown++ ? "\n" : "", name, state);
}

/* A panel that was made through an I2C bus's new_device has a name and no node. */
static void print_chip(const char *panel, const char *node)
{
	char compatible[PROPERTY_SIZE];

	if (!node[0] || !node_chip(node, compatible))
		read_line(compatible, sizeof(compatible), "%s/device/name", panel);
	printf("  chip    %s\n", segpanel_part_name(compatible));
}

static void print_gpio_lines(const char *node)
{
	char property[sizeof("clk-gpios")];
	unsigned int pin;
	u32 offset;

	fputs("  bus     GPIO", stdout);
	for (pin = 0; pin < SEGPANEL_NUM_PINS; pin++) {
		snprintf(property, sizeof(property), "%s-gpios", pin_names[pin]);
		if (node_read_cell(node, property, 1, &offset))
			printf(", %s %u", pin_names[pin], offset);
	}
	putchar('\n');
}

static void print_bus(const char *panel, const char *node)
{
	char bus[NAME_MAX + 1], device[NAME_MAX + 1];
	size_t dash;

	link_name(bus, "%s/device/subsystem", panel);
	link_name(device, "%s/device", panel);
	dash = strcspn(device, "-");

	if (!strcmp(bus, "i2c") && device[dash])
		printf("  bus     I2C %.*s, address 0x%02lx\n", (int)dash, device,
		       strtoul(device + dash + 1, NULL, 16));
	else if (!strcmp(bus, "spi"))
		printf("  bus     SPI, %s\n", device);
	else
		print_gpio_lines(node);
}

static void print_digits(const char *panel)
{
	unsigned int digits = panel_digits(panel);

	if (digits)
		printf("  digits  %u, of %d segments\n", digits,
		       file_exists("%s/map_seg14", panel) ? 14 : 7);
	else
		puts("  digits  none");
}

/* The file lists every mode, with the present one in brackets. */
static void print_mode(const char *panel)
{
	char modes[PROPERTY_SIZE];
	const char *mode;

	read_line(modes, sizeof(modes), "%s/mode", panel);
	mode = strchr(modes, '[');
	mode = mode ? mode + 1 : modes;
	printf("  mode    %.*s\n", (int)strcspn(mode, "]"), mode);
}

static void print_icons(const char *panel)
{
	glob_t leds;
	size_t i;

	fputs("  icons  ", stdout);
	find_leds_beside(&leds, panel);
	for (i = 0; i < leds.gl_pathc; i++)
		if (!led_is_panel(leds.gl_pathv[i]))
			printf(" %s", last_component(leds.gl_pathv[i]));
	puts(leds.gl_pathc > 1 ? "" : " none");
	globfree(&leds);
}

static void print_input(const char *panel)
{
	glob_t events;

	find_files(&events, "%s/device/input/input*/event*", panel);
	if (events.gl_pathc)
		printf("  input   /dev/input/%s\n", last_component(events.gl_pathv[0]));
	else if (file_exists("%s/device/input", panel))
		puts("  input   no device file: try 'modprobe evdev'");
	else
		puts("  input   none");
	globfree(&events);
}

static void list_bound(struct listing *listing)
{
	char node[PATH_MAX];
	size_t i;

	for (i = 0; i < listing->panels.gl_pathc; i++) {
		const char *panel = listing->panels.gl_pathv[i];

		resolve_path(node, "%s/device/of_node", panel);
		print_heading(listing, last_component(panel), "");
		print_chip(panel, node);
		print_bus(panel, node);
		print_digits(panel);
		print_mode(panel);
		print_icons(panel);
		print_input(panel);
	}
}

static bool is_bound(const struct listing *listing, const char *node)
{
	size_t i;

	for (i = 0; i < listing->panels.gl_pathc; i++)
		if (leads_to(node, "%s/device/of_node", listing->panels.gl_pathv[i]))
			return true;

	return false;
}

static int is_child_node(const struct dirent *entry)
{
	return entry->d_type == DT_DIR && entry->d_name[0] != '.';
}

static void list_unbound(struct listing *listing, const char *node)
{
	char compatible[PROPERTY_SIZE];
	const struct segpanel_chip *chip = node_chip(node, compatible);
	struct dirent **children = NULL;
	int i, count;

	if (chip && !is_bound(listing, node)) {
		print_heading(listing, node_path(node), ": not bound");
		printf("  chip    %s\n", segpanel_part_name(compatible));
		print_diagnosis(node, chip, compatible);
		listing->failed += node_is_enabled(node);
	}

	count = scandir(node, &children, is_child_node, alphasort);
	for (i = 0; i < count; i++) {
		char child[PATH_MAX];

		snprintf(child, sizeof(child), "%s/%s", node, children[i]->d_name);
		list_unbound(listing, child);
		free(children[i]);
	}
	free(children);
}

static int run(char **arguments)
{
	struct listing listing = { };

	find_panels(&listing.panels);
	list_bound(&listing);
	list_unbound(&listing, DEVICE_TREE);
	globfree(&listing.panels);

	if (!listing.shown)
		puts("No panel is bound or in the device tree. Is the overlay applied?");
	if (listing.failed)
		warnx("%u panel%s did not bind", listing.failed, listing.failed > 1 ? "s" : "");

	return listing.failed ? EXIT_FAILURE : EXIT_SUCCESS;
}

const struct command list_command = {
	.name = "list",
	.summary = "show the panels that the kernel drives, and why others did not bind",
	.help = help,
	.run = run,
};
