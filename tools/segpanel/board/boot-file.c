// SPDX-License-Identifier: GPL-2.0-only
/* Finds the lines of a boot file that count, through its sections and what it includes. */

#include <errno.h>
#include <fnmatch.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "boot-file.h"
#include "devicetree.h"
#include "lib/words.h"

#define MAX_FILE_SIZE	(256 * 1024)
/* Also ends a file that includes itself. */
#define MAX_FILES	32
#define BOM		"\xef\xbb\xbf"
#define BLANKS		" \t\r"

/* The sections that each model reads. The first that fits counts. */
static const struct {
	const char *model;
	const char *sections;
} models[] = {
	{ "Zero 2*", "[pi0] [pi0w] [pi02]" },
	{ "Zero W*", "[pi0] [pi0w]" },
	{ "Zero*", "[pi0]" },
	{ "Model*", "[pi1]" },
	{ "2 *", "[pi2]" },
	{ "3 *Plus*", "[pi3] [pi3+]" },
	{ "3 *", "[pi3]" },
	{ "4 *", "[pi4]" },
	{ "400*", "[pi4] [pi400]" },
	{ "5 *", "[pi5]" },
	{ "500*", "[pi5] [pi500]" },
	{ "Compute Module 3 Plus*", "[pi3] [pi3+] [cm3] [cm3+]" },
	{ "Compute Module 3*", "[pi3] [cm3]" },
	{ "Compute Module 4S*", "[pi4] [cm4s]" },
	{ "Compute Module 4*", "[pi4] [cm4]" },
	{ "Compute Module 5*", "[pi5] [cm5]" },
	{ "Compute Module Rev*", "[pi1] [cm1]" },
};

/**
 * struct walk - through a file and those that it includes
 * @visit: gets each line
 * @context: its argument
 * @first: the file that the others are beside
 * @num_files: those opened so far
 * @other_model: the section is for a model that this is not
 * @never: it is for no ordinary boot, until [all]
 * @model: a filter of models that may or may not be met, as when this is no Raspberry Pi
 * @condition: likewise, one of another kind
 */
struct walk {
	boot_line_visitor *visit;
	void *context;
	const char *first;
	unsigned int num_files;
	bool other_model;
	bool never;
	char model[SECTION_SIZE / 2];
	char condition[SECTION_SIZE / 2];
};

/* Returns NULL if this is no Raspberry Pi that is known. */
static const char *sections_of_model(void)
{
	char model[PROPERTY_SIZE];
	unsigned int i;

	if (!read_line(model, sizeof(model), DEVICE_TREE "/model") ||
	    !starts_with(model, "Raspberry Pi "))
		return NULL;

	for (i = 0; i < ARRAY_SIZE(models); i++)
		if (!fnmatch(models[i].model, model + strlen("Raspberry Pi "), 0))
			return models[i].sections;

	return NULL;
}

/* A filter replaces one of its own kind, and adds to the others. */
static void enter_section(struct walk *walk, const char *text)
{
	const char *ours = sections_of_model();
	char name[sizeof(walk->model)];

	snprintf(name, sizeof(name), "%.*s", (int)strcspn(text, "]") + 1, text);

	if (is_one_of(name, "[all]")) {
		walk->other_model = false;
		walk->never = false;
		walk->model[0] = '\0';
		walk->condition[0] = '\0';
	} else if (is_one_of(name, "[none] [tryboot]")) {
		walk->never = true;
	} else if (strncasecmp(name, "[pi", 3) && strncasecmp(name, "[cm", 3)) {
		memcpy(walk->condition, name, sizeof(name));
	} else if (ours) {
		walk->other_model = !is_one_of(name, ours);
	} else {
		memcpy(walk->model, name, sizeof(name));
	}
}

static void path_beside(char path[PATH_MAX], const char *file, const char *name)
{
	snprintf(path, PATH_MAX, "%.*s%.*s", (int)(last_component(file) - file), file,
		 (int)strcspn(name, BLANKS), name);
}

static bool walk_file(struct walk *walk, const char *path);

static void take_line(struct walk *walk, struct boot_line *line)
{
	const char *text = line->text;
	char section[SECTION_SIZE], path[PATH_MAX];

	if (*text == '[')
		enter_section(walk, text);
	if (strchr("[#\r", *text) || walk->other_model || walk->never)
		return;

	if (!fnmatch("include[ \t]*", text, 0)) {
		text += strlen("include");
		path_beside(path, walk->first, text + strspn(text, BLANKS "/"));
		/* The firmware passes over a file that is not there. */
		walk_file(walk, path);
		return;
	}

	snprintf(section, sizeof(section), "%s%s", walk->model, walk->condition);
	line->section = section;
	walk->visit(line, walk->context);
}

/* Of UTF-16 this leaves the ASCII, which is enough to find the lines that were meant. */
static bool drop_nuls(char *text, size_t size)
{
	bool is_utf16 = starts_with(text, "\xff\xfe") || starts_with(text, "\xfe\xff");
	size_t from, to = 0;

	for (from = is_utf16 ? 2 : 0; from < size; from++)
		if (text[from])
			text[to++] = text[from];
	text[to] = '\0';

	return is_utf16;
}

static bool walk_file(struct walk *walk, const char *path)
{
	char *all = ++walk->num_files > MAX_FILES ? NULL : malloc(MAX_FILE_SIZE), *rest = all;
	ssize_t size = all ? read_bytes(all, MAX_FILE_SIZE, "%s", path) : -1;
	struct boot_line line = { .file = path };
	const char *line_end, *flaw = NULL;

	if (size < 0 || size == MAX_FILE_SIZE - 1) {
		errno = size < 0 ? errno : EFBIG;
		free(all);
		return false;
	}

	if (drop_nuls(all, size))
		flaw = "the file is UTF-16: save it as plain text";
	line_end = strchr(all, '\r') && !strstr(all, "\r\n") ? "\r\n" : "\n";
	if (*line_end == '\r')
		flaw = "the file has lines that end with CR alone: save it with LF";

	while (rest) {
		line.text = strsep(&rest, line_end);
		line.unreadable = flaw;
		if (!line.number++ && starts_with(line.text, BOM)) {
			line.text += strlen(BOM);
			line.unreadable = "a byte-order mark hides the file's first line";
		}
		line.indent = strspn(line.text, " \t");
		line.text += line.indent;
		take_line(walk, &line);
	}
	free(all);

	return true;
}

/* Sets errno if the file cannot be read. */
bool boot_file_visit(const char *path, boot_line_visitor *visit, void *context)
{
	struct walk walk = { .visit = visit, .context = context, .first = path };

	return walk_file(&walk, path);
}

/* Where there is the first, the second is only a note that says so. Returns NULL for none. */
const char *boot_file_of_board(void)
{
	static const char *const files[] = {
		"/boot/firmware/config.txt", "/boot/config.txt", "/boot/uEnv.txt"
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(files); i++)
		if (file_exists("%s", files[i]))
			return files[i];

	return NULL;
}

struct prefixes {
	char os[NAME_MAX + 1];
	char overlay[NAME_MAX + 1];
};

static void take_prefix(char prefix[NAME_MAX + 1], const struct boot_line *line, const char *name)
{
	const char *value = strchr(line->text, '=');

	if (!line->section[0] && starts_with(line->text, name))
		snprintf(prefix, NAME_MAX + 1, "%.*s", (int)strcspn(value + 1, BLANKS), value + 1);
}

static void note_prefix(const struct boot_line *line, void *context)
{
	struct prefixes *prefixes = context;

	take_prefix(prefixes->os, line, "os_prefix=");
	take_prefix(prefixes->overlay, line, "overlay_prefix=");
}

/* Gives what the firmware puts before an overlay's name. Ubuntu boots from a folder of its own. */
void pi_overlay_folder(char folder[PATH_MAX], const char *config)
{
	struct prefixes prefixes = { .overlay = "overlays/" };
	char both[sizeof(prefixes)];

	boot_file_visit(config, note_prefix, &prefixes);
	snprintf(both, sizeof(both), "%s%s", prefixes.os, prefixes.overlay);
	path_beside(folder, config, both);
	if (!file_exists("%s", folder))
		path_beside(folder, config, prefixes.overlay);
}
