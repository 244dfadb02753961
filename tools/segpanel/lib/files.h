/* SPDX-License-Identifier: GPL-2.0-only */
/* Reading sysfs. Each path is a printf() format. */
#ifndef TOOL_FILES_H
#define TOOL_FILES_H

#include <glob.h>
#include <limits.h>
#include <linux/kernel.h>
#include <sys/types.h>

__printf(1, 2) bool file_exists(const char *path, ...);
__printf(3, 4) ssize_t read_bytes(void *bytes, size_t size, const char *path, ...);
__printf(3, 4) bool read_line(char *line, size_t size, const char *path, ...);
__printf(2, 3) bool resolve_path(char resolved[PATH_MAX], const char *path, ...);
__printf(2, 3) bool link_name(char name[NAME_MAX + 1], const char *path, ...);
__printf(2, 3) bool leads_to(const char *file, const char *path, ...);
__printf(2, 3) void find_files(glob_t *found, const char *path, ...);
__printf(2, 3) bool write_text(const char *text, const char *path, ...);

const char *last_component(const char *path);

#endif
