// SPDX-License-Identifier: GPL-2.0
/* The displays that a config.txt sets up, and what they leave to another. */
#include <stdlib.h>

#include "entry.h"

/* The firmware gives a dtparam to the last overlay if that one takes it. */
bool entry_owns(const struct entry *entry, const struct line *line,
		const struct setting *setting)
{
	return line == entry->line ||
	       (line > entry->line && line < entry->end &&
		line->kind == LINE_PARAMETERS &&
		equal(line->filters, entry->line->filters) &&
		overlay_takes(entry->overlay, setting->name));
}

static void gather(struct entry *entry, const struct line *end)
{
	entry->end = entry->line + 1;
	while (entry->end < end &&
	       (entry->end->kind != LINE_OVERLAY ||
		!filters_overlap(entry->end->filters, entry->line->filters)))
		entry->end++;

	for (const struct line *line = entry->line; line < entry->end; line++) {
		for (size_t i = 0; i < line->settings.count; i++) {
			const struct setting *setting = &line->settings.each[i];

			if (entry_owns(entry, line, setting))
				settings_set(&entry->settings, setting->name, setting->value);
		}
	}
}

struct entries entries_find(const struct config *config)
{
	struct entries entries = {};

	for (size_t i = 0; i < config->count; i++) {
		const struct line *line = &config->lines[i];
		struct entry *entry;

		if (line->kind != LINE_OVERLAY || !overlay_find(line->name) ||
		    filters_exclude(line->filters, NULL))
			continue;
		entry = push(entries.each, entries.count);
		entry->overlay = overlay_find(line->name);
		entry->line = line;
		gather(entry, config->lines + config->count);
	}
	return entries;
}

void entries_free(struct entries *entries)
{
	for (size_t i = 0; i < entries->count; i++)
		settings_free(&entries->each[i].settings);
	free(entries->each);
}

static const char *bus_of(const struct entry *entry)
{
	const struct setting *path = settings_find(&entry->settings, "i2c-path");

	return path ? path->value : NULL;
}

/* The header's lines that an entry takes, as a mask. */
static uint32_t lines_of(const struct entry *entry)
{
	struct refusal ignored;
	struct plan plan;
	uint32_t lines = 0;

	if (is_backpack(entry->overlay))
		return bus_of(entry) ? 0 : 1 << 2 | 1 << 3;
	if (!overlay_plan(entry->overlay, &entry->settings, HEADER_LINES, &plan, &ignored))
		return 0;
	for (enum signal i = 0; i < SIGNALS; i++)
		lines |= plan.pins[i].wired << plan.pins[i].line;
	return lines;
}

static unsigned int address_of(const struct entry *entry)
{
	const struct setting *setting = settings_find(&entry->settings, "addr");
	unsigned int address;

	return setting && setting->value && to_number(setting->value, &address) ?
	       address : DEFAULT_ADDRESS;
}

static bool entry_allows(const struct entry *other, size_t number,
			 const struct entry *wanted, struct refusal *refusal)
{
	uint32_t shared = lines_of(other) & lines_of(wanted);

	if (equal(entry_node(other), entry_node(wanted)))
		return refuse(refusal,
			      "line %zu already sets up %s under %s; change that, or give this one another node=",
			      number, entry_node(other),
			      *other->line->filters ? other->line->filters : "[all]");
	if (is_backpack(other->overlay) && is_backpack(wanted->overlay))
		return address_of(other) != address_of(wanted) ||
		       !equal(bus_of(other), bus_of(wanted)) ||
		       refuse(refusal, "the display on line %zu has addr=0x%02x; choose another",
			      number, address_of(other));
	return !shared || refuse(refusal, "the display on line %zu has GPIO %d; choose another pin",
				 number, __builtin_ctz(shared));
}

/* The line that leaves a bus of the base device tree switched on, or NULL. */
static const struct line *bus_line(const struct config *config, const char *name,
				   const char *alias, const char *filters)
{
	for (size_t i = config->count; i--;) {
		const struct line *line = &config->lines[i];
		const struct setting *setting = settings_find(&line->settings, name) ?:
						settings_find(&line->settings, alias);

		if (line->kind == LINE_PARAMETERS && setting &&
		    filters_overlap(line->filters, filters))
			return setting_is_on(setting) ? line : NULL;
	}
	return NULL;
}

bool entries_allow(const struct config *config, const struct entries *entries,
		   const struct entry *wanted, const char *filters,
		   struct refusal *refusal)
{
	static const struct {
		const char *name, *alias;
		uint32_t lines;
	} buses[] = {
		{ "i2c_arm", "i2c", 0x3 << 2 },
		{ "spi", NULL, 0x1f << 7 },
	};

	for (size_t i = 0; i < entries->count; i++) {
		const struct entry *other = &entries->each[i];

		if (other != wanted && filters_overlap(other->line->filters, filters) &&
		    !entry_allows(other, line_number(config, other->line), wanted, refusal))
			return false;
	}
	for (size_t i = 0; i < ARRAY_SIZE(buses) && !is_backpack(wanted->overlay); i++) {
		const struct line *line = bus_line(config, buses[i].name, buses[i].alias, filters);
		uint32_t shared = buses[i].lines & lines_of(wanted);

		if (line && shared)
			return refuse(refusal,
				      "%s, switched on in line %zu, has GPIO %d; choose another pin",
				      buses[i].name, line_number(config, line),
				      __builtin_ctz(shared));
	}
	return true;
}
