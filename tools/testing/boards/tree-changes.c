// SPDX-License-Identifier: GPL-2.0-only
/*
 * tree-changes BEFORE AFTER
 *
 * Prints "/path:property=value" for each property that is new or has changed, in sorted order.
 * Cells are decimal, and a reference is the name of its node, so phandles do not show.
 */

#include <ctype.h>
#include <stdbool.h>
#include <string.h>

#include "tree-file.h"

#define MAX_LINES	4096
#define PATH_SIZE	512

static void *before, *after;
static char *lines[MAX_LINES];
static size_t num_lines;

static bool is_text(const char *value, int length)
{
	for (int i = 0; i < length; i++)
		if (value[i] ? !isprint((unsigned char)value[i]) : !i || !value[i - 1])
			return false;
	return length && !value[length - 1];
}

/* Every controller here has two cells. */
static bool is_reference(const char *name, int cell)
{
	return !strcmp(name, "pinctrl-0") || (strstr(name, "-gpios") && cell % 3 == 0);
}

static const char *name_of_node(uint32_t phandle)
{
	int node = must(fdt_node_offset_by_phandle(after, phandle), "a reference");

	return fdt_get_name(after, node, NULL);
}

static void print_value(FILE *out, const char *name, const void *value, int length)
{
	const fdt32_t *cells = value;
	const char *text = value;
	uint32_t cell;

	if (is_text(text, length)) {
		for (int i = 0; i < length - 1; i++)
			fputc(text[i] ?: ' ', out);
		return;
	}

	for (int i = 0; i < length / 4; i++) {
		cell = fdt32_ld(&cells[i]);
		fputs(i ? " " : "", out);
		if (cell && is_reference(name, i))
			fputs(name_of_node(cell), out);
		else
			fprintf(out, "%u", cell);
	}
}

static void add_line(const char *path, const char *name, const void *value, int length)
{
	size_t size;
	FILE *out = num_lines < MAX_LINES ? open_memstream(&lines[num_lines++], &size) : NULL;

	if (!out)
		errx(1, "too many changes");
	fprintf(out, "%s:%s=", path, name);
	print_value(out, name, value, length);
	fclose(out);
}

/* Not fdt_subnode_offset(), which takes "a@1" for "a". */
static int child_named(int parent, const char *name)
{
	int child;

	if (parent >= 0)
		fdt_for_each_subnode(child, before, parent)
			if (!strcmp(name, fdt_get_name(before, child, NULL)))
				return child;
	return -FDT_ERR_NOTFOUND;
}

static void compare(int old_node, int node, const char *path)
{
	int property, child, length, old_length;
	char child_path[PATH_SIZE];
	const void *value, *old;
	const char *name;

	fdt_for_each_property_offset(property, after, node) {
		value = fdt_getprop_by_offset(after, property, &name, &length);
		old = fdt_getprop(before, old_node, name, &old_length);
		if (strcmp(name, "phandle") &&
		    (!old || old_length != length || memcmp(old, value, length)))
			add_line(path, name, value, length);
	}

	/* dtmerge adds names of its own for the I2C buses. */
	fdt_for_each_subnode(child, after, node) {
		name = fdt_get_name(after, child, NULL);
		snprintf(child_path, sizeof(child_path), "%s/%s", path, name);
		if (strncmp(name, "__", 2) && strcmp(name, "aliases"))
			compare(child_named(old_node, name), child, child_path);
	}
}

static int by_text(const void *a, const void *b)
{
	return strcmp(*(char *const *)a, *(char *const *)b);
}

int main(int argc, char **argv)
{
	if (argc != 3)
		errx(2, "usage: tree-changes BEFORE AFTER");
	before = load_tree(argv[1]);
	after = load_tree(argv[2]);
	compare(0, 0, "");

	qsort(lines, num_lines, sizeof(*lines), by_text);
	for (size_t i = 0; i < num_lines; i++)
		puts(lines[i]);
	return 0;
}
