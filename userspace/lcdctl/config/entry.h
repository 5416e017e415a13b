/* SPDX-License-Identifier: GPL-2.0 */
/* The displays that a config.txt sets up. */
#ifndef LCDCTL_ENTRY_H
#define LCDCTL_ENTRY_H

#include <strings.h>

#include "overlay.h"

/**
 * struct entry - a dtoverlay line for a display, and the dtparam lines after it
 * @overlay: our overlay, even if @line names the stock one
 * @line: the dtoverlay line
 * @end: the next dtoverlay line or the end of the file, where its dtparam lines stop
 * @settings: all of its parameters, except those under other filters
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

#define for_each_entry(all) for (struct entry *entry = NULL; (entry = entry_next(all, entry));)

struct entry *entry_next(const struct entries *entries, const struct entry *last);
struct entries entries_find(const struct config *config);
/* The line after the last one whose dtparam could go to the overlay on @line. */
const struct line *overlay_scope_end(const struct config *config, const struct line *line);

/* Whether the firmware gives @setting, on @line, to the entry on at least one board. */
bool entry_receives(const struct entry *entry, const struct line *line,
		    const struct setting *setting);
/* The same, but on every board that loads the entry. Only these are in @entry->settings. */
bool entry_owns(const struct entry *entry, const struct line *line,
		const struct setting *setting);
/* Adds the settings of dtparam lines under other filters, if @board reads them. */
void entry_add_board_settings(struct entry *entry, const char *board);

static inline const char *entry_node(const struct entry *entry)
{
	return overlay_node(entry->overlay, &entry->settings);
}

/* Whether its line loads the overlay of mainline's driver. */
static inline bool entry_is_stock(const struct entry *entry)
{
	return strcasecmp(entry->line->name, entry->overlay->name);
}

static inline bool entry_plan(const struct entry *entry, struct plan *plan,
			      struct refusal *refusal)
{
	return overlay_plan(entry->overlay, &entry->settings, overlay_pin_count(entry->overlay),
			    plan, refusal);
}

/* NULL if its parameter names no module. */
static inline const struct module *entry_module(const struct entry *entry)
{
	return overlay_module(entry->overlay, &entry->settings);
}

/* Refuses a display's line if we cannot tell how the firmware reads it. */
bool entries_check_syntax(const struct config *config, const struct entries *entries,
			  struct refusal *refusal);

#endif
