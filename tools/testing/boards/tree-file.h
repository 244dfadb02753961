/* SPDX-License-Identifier: GPL-2.0-only */
/* Device tree files, for the programs of these tests. Any error ends the program. */

#ifndef TREE_FILE_H
#define TREE_FILE_H

#include <err.h>
#include <libfdt.h>
#include <stdio.h>
#include <stdlib.h>

#define TREE_SIZE	(1024 * 1024)

static inline int must(int result, const char *what)
{
	if (result < 0)
		errx(1, "%s: %s", what, fdt_strerror(result));
	return result;
}

/* The copy has room to grow. */
static inline void *copy_tree(const void *tree)
{
	void *copy = malloc(TREE_SIZE);

	if (!copy)
		err(1, "malloc");
	must(fdt_open_into(tree, copy, TREE_SIZE), "not a device tree");
	return copy;
}

static inline void *load_tree(const char *path)
{
	static uint64_t blob[TREE_SIZE / sizeof(uint64_t)];
	FILE *file = fopen(path, "rb");

	if (!file || !fread(blob, 1, sizeof(blob), file))
		err(1, "%s", path);
	fclose(file);
	return copy_tree(blob);
}

static inline void save_tree(void *tree, const char *path)
{
	FILE *file = fopen(path, "wb");

	must(fdt_pack(tree), path);
	if (!file || fwrite(tree, fdt_totalsize(tree), 1, file) != 1 || fclose(file))
		err(1, "%s", path);
}

#endif
