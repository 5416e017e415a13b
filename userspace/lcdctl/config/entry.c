// SPDX-License-Identifier: GPL-2.0
/* The displays that a config.txt sets up. */
#include "entry.h"

#define BLANKS	" \t"
#define QUOTES	"\"'"

struct entry *entry_next(const struct entries *entries, const struct entry *last)
{
	const size_t index = last ? last - entries->each + 1 : 0;

	return index < entries->count ? &entries->each[index] : NULL;
}

const struct line *overlay_scope_end(const struct config *config, const struct line *line)
{
	const struct line *end = line + 1;

	while (end < config->lines + config->count &&
	       (end->kind != LINE_OVERLAY || !filters_overlap(end->filters, line->filters)))
		end++;
	return end;
}

static bool is_in_scope(const struct entry *entry, const struct line *line)
{
	return line == entry->line ||
	       (line > entry->line && line < entry->end && line->kind == LINE_PARAMETERS &&
		filters_overlap(line->filters, entry->line->filters));
}

/* The firmware gives a dtparam to the last overlay, if that has such a parameter. */
bool entry_receives(const struct entry *entry, const struct line *line,
		    const struct setting *setting)
{
	return is_in_scope(entry, line) &&
	       (line == entry->line || parameter_find(entry->overlay, setting->name));
}

bool entry_owns(const struct entry *entry, const struct line *line,
		const struct setting *setting)
{
	return equal(line->filters, entry->line->filters) && entry_receives(entry, line, setting);
}

static void collect_settings(struct entry *entry)
{
	for (const struct line *line = entry->line; line < entry->end; line++)
		for_each_setting(&line->settings)
			if (entry_owns(entry, line, setting))
				settings_set(&entry->settings, setting->name, setting->value);
}

struct entries entries_find(const struct config *config)
{
	struct entries entries = {};

	for_each_line(config) {
		struct entry *entry;

		if (line->kind != LINE_OVERLAY || !overlay_find(line->name) ||
		    filters_exclude(line->filters, NULL))
			continue;
		entry = push(entries.each, entries.count);
		entry->overlay = overlay_find(line->name);
		entry->line = line;
		entry->end = overlay_scope_end(config, line);
		collect_settings(entry);
	}
	return entries;
}

void entry_add_board_settings(struct entry *entry, const char *board)
{
	for (const struct line *line = entry->line; line < entry->end; line++)
		for_each_setting(&line->settings)
			if (!filters_exclude(line->filters, board) &&
			    entry_receives(entry, line, setting))
				settings_set(&entry->settings, setting->name, setting->value);
}

static bool refuse_blank(const struct line *line, struct refusal *refusal)
{
	return refuse(refusal,
		      "%s has a space; put commas between the parameters, as in dtoverlay=NAME,a=1,b=2, and \\x20 for a space in a message",
		      line->place);
}

/* Such a line is not among the entries, so setup would add the display a second time. */
static bool check_overlay_name(const struct line *line, struct refusal *refusal)
{
	const char *start = line->name + strspn(line->name, QUOTES);
	char *word = format("%.*s", (int)strcspn(start, BLANKS QUOTES ".;=#"), start);

	if (!overlay_find(word) || overlay_find(line->name) || filters_exclude(line->filters, NULL))
		return true;
	if (strpbrk(line->name, QUOTES))
		return refuse(refusal, "%s has the overlay in quotes; take them out", line->place);
	if (strpbrk(line->name, BLANKS))
		return refuse_blank(line, refusal);
	return refuse(refusal, "%s: only a comma may follow the name of the overlay", line->place);
}

static bool hides_a_parameter(const struct entry *entry, const struct setting *setting)
{
	char *word = format("%.*s", (int)strcspn(setting->name, BLANKS), setting->name);

	return parameter_find(entry->overlay, word) &&
	       (strpbrk(setting->name, BLANKS) || strpbrk(setting->value ?: "", BLANKS));
}

bool entries_check_syntax(const struct config *config, const struct entries *entries,
			  struct refusal *refusal)
{
	for_each_line(config)
		if (line->kind == LINE_OVERLAY && !check_overlay_name(line, refusal))
			return false;

	for_each_entry(entries)
		for (const struct line *line = entry->line; line < entry->end; line++)
			for_each_setting(&line->settings)
				if (is_in_scope(entry, line) && hides_a_parameter(entry, setting))
					return refuse_blank(line, refusal);
	return true;
}
