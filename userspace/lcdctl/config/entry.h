/* SPDX-License-Identifier: GPL-2.0 */
/* The displays that a config.txt sets up: finding them, and changing one. */
#ifndef LCDCTL_ENTRY_H
#define LCDCTL_ENTRY_H

#include "overlay.h"

/**
 * struct entry - a dtoverlay line for a display, and the lines that continue it
 * @overlay: ours, also where @line names the stock one
 * @line: the dtoverlay line
 * @end: the line after the last one on which a dtparam is the overlay's
 * @settings: all of its parameters
 */
struct entry {
	const struct overlay *overlay;
	const struct line *line;
	const struct line *end;
	struct settings settings;
};

struct entries {
	struct entry *each;
	size_t count;
};

struct entries entries_find(const struct config *config);
void entries_free(struct entries *entries);
/* Whether @setting, which stands on @line, is the entry's. */
bool entry_owns(const struct entry *entry, const struct line *line,
		const struct setting *setting);

static inline const char *entry_node(const struct entry *entry)
{
	return overlay_node(entry->overlay, &entry->settings);
}

static inline size_t line_number(const struct config *config, const struct line *line)
{
	return line - config->lines + 1;
}

/* Refuses a display whose name or pins one of @entries, or a bus, has. */
bool entries_allow(const struct config *config, const struct entries *entries,
		   const struct entry *wanted, const char *filters,
		   struct refusal *refusal);

/**
 * struct request - a change to the display that a node name stands for
 * @module: its module
 * @settings: parameters to set; one whose value is "" is taken out
 * @filters: the section, such as "[pi4]", or NULL for wherever it is
 * @remove: whether to take the display out instead
 */
struct request {
	const struct module *module;
	struct settings settings;
	const char *filters;
	bool remove;
};

/**
 * struct edit - the outcome of a request
 * @file: the new contents
 * @changes: the lines taken out and put in, marked with - and +
 * @filters: the section that the display stands in
 */
struct edit {
	struct bytes file;
	struct bytes changes;
	const char *filters;
};

bool config_edit(const struct config *config, const struct request *request,
		 struct edit *edit, struct refusal *refusal);

#endif
