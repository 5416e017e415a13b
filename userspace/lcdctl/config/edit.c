// SPDX-License-Identifier: GPL-2.0
/* Adding, changing and removing a display, leaving all else as it was. */
#include <stdlib.h>
#include <string.h>

#include "entry.h"

/**
 * struct editor - a request under way
 * @config: the file
 * @edit: the outcome so far
 * @old: the entries that the request replaces; the last one is in force
 * @others: the rest
 * @wanted: the new entry; it has no overlay if the request is to remove
 * @line_end: for the lines being written
 */
struct editor {
	const struct config *config;
	struct edit *edit;
	struct entries old;
	struct entries others;
	struct entry wanted;
	const char *line_end;
};

static bool is_removal(const struct setting *setting)
{
	return setting && equal(setting->value, "");
}

static const struct entry *in_force(const struct editor *editor)
{
	return editor->old.count ? &editor->old.each[editor->old.count - 1] : NULL;
}

static bool find_old(struct editor *editor, const struct request *request,
		     struct refusal *refusal)
{
	const struct overlay *overlay = overlay_choose(request->module, &request->settings);
	const char *node = overlay_node(overlay, &request->settings);
	struct entries all = entries_find(editor->config);

	for (struct entry *entry = all.each; all.count; all.count--, entry++) {
		bool named = equal(entry_node(entry), *node ? node : overlay->node) &&
			     module_find(entry->overlay->module)->kind == request->module->kind &&
			     (!request->filters || equal(entry->line->filters, request->filters));
		struct entries *group = named ? &editor->old : &editor->others;

		*push(group->each, group->count) = *entry;
	}
	free(all.each);

	editor->edit->filters = in_force(editor) ? in_force(editor)->line->filters :
						   request->filters ?: "";
	for (size_t i = 0; i < editor->old.count; i++)
		if (!equal(editor->old.each[i].line->filters, editor->edit->filters))
			return refuse(refusal,
				      "lines %zu and %zu set up %s in different sections; choose one with --section",
				      line_number(editor->config, editor->old.each[i].line),
				      line_number(editor->config, in_force(editor)->line), node);
	return true;
}

/* Passing over such a line would add a second display, and lose its parameters. */
static bool check_quotes(const struct config *config, struct refusal *refusal)
{
	for (size_t i = 0; i < config->count; i++) {
		const struct line *line = &config->lines[i];

		if (line->kind == LINE_OVERLAY && strpbrk(line->name, "\"'") &&
		    (strstr(line->name, "lcdbus") || strstr(line->name, "hd44780")))
			return refuse(refusal, "line %zu has the overlay in quotes; take them out",
				      line_number(config, line));
	}
	return true;
}

/* Whether a parameter of the old entry still means anything. */
static bool survives(const struct setting *setting, const struct entry *old,
		     const struct entry *wanted, const struct module *module)
{
	static const char *const size[] = {
		"display_width", "display_height", "split", "buffer_width",
		"width", "height", "pin_en2",
	};

	for (size_t i = 0; i < ARRAY_SIZE(size); i++)
		if (module->width && equal(setting->name, size[i]))
			return false;
	return old->overlay == wanted->overlay ||
	       (overlay_takes(wanted->overlay, setting->name) &&
		!starts_with(setting->name, "pin_"));
}

static bool merge(struct editor *editor, const struct request *request,
		  struct refusal *refusal)
{
	const struct entry *old = in_force(editor);
	struct entry *wanted = &editor->wanted;

	wanted->overlay = overlay_choose(request->module, &request->settings);
	if (old && is_backpack(old->overlay) &&
	    !is_removal(settings_find(&request->settings, "addr")))
		wanted->overlay = old->overlay;

	settings_set(&wanted->settings, "module", NULL);
	for (size_t i = 0; old && i < old->settings.count; i++) {
		const struct setting *setting = &old->settings.each[i];

		if (survives(setting, old, wanted, request->module))
			settings_set(&wanted->settings, setting->name, setting->value);
	}
	for (size_t i = 0; i < request->settings.count; i++) {
		const struct setting *setting = &request->settings.each[i];

		if (is_removal(setting))
			settings_remove(&wanted->settings, setting->name);
		else
			settings_set(&wanted->settings, setting->name, setting->value);
	}
	settings_set(&wanted->settings, "module", request->module->name);

	return overlay_plan(wanted->overlay, &wanted->settings, overlay_lines(wanted->overlay),
			    &(struct plan){}, refusal) &&
	       entries_allow(editor->config, &editor->others, wanted,
			     editor->edit->filters, refusal);
}

static void add_line(struct editor *editor, const char *text)
{
	struct bytes *file = &editor->edit->file;

	if (file->size > strlen(editor->config->mark) && file->data[file->size - 1] != '\n')
		append_format(file, "%s", editor->line_end);
	append_format(file, "%s%s", text, editor->line_end);
	append_format(&editor->edit->changes, "+%s\n", text);
}

/* Puts @setting on @line, after writing that out if it is full. */
static void add_setting(struct editor *editor, struct bytes *line,
			const struct setting *setting)
{
	char *text = format("%s%s%s", setting->name, setting->value ? "=" : "",
			    setting->value ?: "");

	if (line->size && line->size + strlen(",") + strlen(text) >= CONFIG_LINE_LIMIT) {
		add_line(editor, line->data);
		line->size = 0;
	}
	append_format(line, "%s%s", line->size ? "," : "dtparam=", text);
	free(text);
}

static void add_entry(struct editor *editor)
{
	const struct entry *wanted = &editor->wanted;
	struct bytes line = {};

	append_format(&line, "dtoverlay=%s", wanted->overlay->name);
	for (size_t i = 0; i < wanted->settings.count; i++)
		add_setting(editor, &line, &wanted->settings.each[i]);
	add_line(editor, line.data);
	free(line.data);
}

/* An included file can leave any filter in force. */
static bool ends_in_an_include(const struct config *config)
{
	for (size_t i = config->count; i--;) {
		if (config->lines[i].kind == LINE_INCLUDE)
			return true;
		if (config->lines[i].kind == LINE_FILTER && !*config->lines[i].filters)
			break;
	}
	return false;
}

static void add_entry_at_end(struct editor *editor)
{
	const struct config *config = editor->config;
	const char *last = config->count ? config->lines[config->count - 1].filters : "";
	const char *filters = editor->edit->filters;
	bool unknown = ends_in_an_include(config);
	bool elsewhere = unknown || !equal(last, filters);

	if (unknown || (elsewhere && *last))
		add_line(editor, "[all]");
	if (elsewhere && *filters)
		add_line(editor, filters);
	add_entry(editor);
	if (elsewhere && *filters)
		add_line(editor, "[all]");
}

static bool is_old(const struct editor *editor, const struct line *line,
		   const struct setting *setting)
{
	for (size_t i = 0; i < editor->old.count; i++)
		if (setting ? entry_owns(&editor->old.each[i], line, setting) :
			      line == editor->old.each[i].line)
			return true;
	return false;
}

/* A line may also hold a comment, or parameters of the board. Those stay. */
static void rewrite_line(struct editor *editor, const struct line *line)
{
	bool affected = is_old(editor, line, NULL);
	struct bytes rest = {};

	for (size_t i = 0; i < line->settings.count; i++)
		affected |= is_old(editor, line, &line->settings.each[i]);
	if (!affected) {
		append(&editor->edit->file, line->raw, line->raw_size);
		return;
	}

	/* In a file with both kinds, a line that is rewritten keeps its own. */
	if (line->raw[line->raw_size - 1] == '\n')
		editor->line_end = line->raw[line->raw_size - 2] == '\r' ? "\r\n" : "\n";

	append_format(&editor->edit->changes, "-%s\n", line->text);
	if (line->remark)
		add_line(editor, line->remark);
	if (editor->wanted.overlay && line == in_force(editor)->line)
		add_entry(editor);
	for (size_t i = 0; i < line->settings.count; i++)
		if (!is_old(editor, line, &line->settings.each[i]))
			add_setting(editor, &rest, &line->settings.each[i]);
	if (rest.size)
		add_line(editor, rest.data);
	free(rest.data);
}

bool config_edit(const struct config *config, const struct request *request,
		 struct edit *edit, struct refusal *refusal)
{
	struct editor editor = { .config = config, .edit = edit, .line_end = config->line_end };
	bool possible;

	*edit = (struct edit){};
	possible = check_quotes(config, refusal) && find_old(&editor, request, refusal) &&
		   (request->remove || merge(&editor, request, refusal));
	if (possible) {
		append_format(&edit->file, "%s", config->mark);
		for (size_t i = 0; i < config->count; i++)
			rewrite_line(&editor, &config->lines[i]);
		if (!request->remove && !editor.old.count)
			add_entry_at_end(&editor);
	}

	settings_free(&editor.wanted.settings);
	entries_free(&editor.old);
	entries_free(&editor.others);
	return possible;
}
