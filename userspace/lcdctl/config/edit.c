// SPDX-License-Identifier: GPL-2.0
/* Adding, changing and removing a display, leaving all else as it was. */
#include "request.h"

/**
 * struct editor - the state of config_edit()
 * @config: the file
 * @edit: the outcome so far
 * @old: the entries that the request replaces; the last one is in force
 * @wanted: the new entry; it has no overlay if the request is to remove
 * @line_end: for the lines being written
 */
struct editor {
	const struct config *config;
	struct edit *edit;
	struct entries old;
	struct entry wanted;
	const char *line_end;
};

static const struct entry *in_force(const struct editor *editor)
{
	return editor->old.count ? &editor->old.each[editor->old.count - 1] : NULL;
}

static bool is_candidate(const struct entry *entry, const struct request *request)
{
	return entry->overlay->controller->kind == request->overlay->controller->kind &&
	       (!request->filters || equal(entry->line->filters, request->filters));
}

/* A display is known by its node. To remove one, its address is enough. */
static const char *choose_node(const struct entries *all, const struct request *request)
{
	const unsigned int address = settings_number(&request->settings, "addr", 0);
	const char *node = request->node, *at_address = NULL;

	if (!request->remove || settings_find(&request->settings, "node"))
		return node;

	for_each_entry(all) {
		struct plan plan;

		if (is_candidate(entry, request) && is_backpack(entry->overlay) &&
		    entry_plan(entry, &plan, NULL) && plan.address == address &&
		    !equal(at_address, node))
			at_address = entry_node(entry);
	}
	return at_address ?: node;
}

static bool find_old(struct editor *editor, const struct request *request,
		     struct refusal *refusal)
{
	const struct entries all = entries_find(editor->config);
	struct edit *edit = editor->edit;

	if (!entries_check_syntax(editor->config, &all, refusal))
		return false;
	edit->node = choose_node(&all, request);
	for_each_entry(&all)
		if (equal(entry_node(entry), edit->node) && is_candidate(entry, request))
			*push(editor->old.each, editor->old.count) = *entry;

	edit->filters = in_force(editor) ? in_force(editor)->line->filters : request->filters ?: "";
	for_each_entry(&editor->old)
		if (!equal(entry->line->filters, edit->filters))
			return refuse(refusal,
				      "lines %zu and %zu set up %s in different sections; choose one with --section",
				      entry->line->number, in_force(editor)->line->number,
				      edit->node);
	return true;
}

static bool decide(struct editor *editor, const struct request *request, struct refusal *refusal)
{
	struct edit *edit = editor->edit;

	if (request->remove)
		return request_describes(request, in_force(editor), refusal);

	editor->wanted = request_merge(request, in_force(editor));
	if (!request_check_unset(request, in_force(editor), refusal) ||
	    !entry_plan(&editor->wanted, &edit->plan, refusal))
		return false;

	edit->settings = editor->wanted.settings;
	edit->converts = in_force(editor) && entry_is_stock(in_force(editor));
	return true;
}

static void add_line(struct editor *editor, const char *text)
{
	struct bytes *file = &editor->edit->file;

	if (file->size > strlen(editor->config->mark) && file->data[file->size - 1] != '\n')
		append_format(file, "%s", editor->line_end);
	append_format(file, "%s%s", text, editor->line_end);
	append_format(&editor->edit->changes, "+%s\n", text);
}

/* Adds @setting to @line. If there is no room, writes @line out and starts a new one. */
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
}

static void add_entry(struct editor *editor)
{
	const struct entry *wanted = &editor->wanted;
	struct bytes line = {};

	append_format(&line, "dtoverlay=%s", wanted->overlay->name);
	for_each_setting(&wanted->settings)
		add_setting(editor, &line, setting);
	add_line(editor, line.data);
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
	for_each_entry(&editor->old)
		if (setting ? entry_owns(entry, line, setting) : line == entry->line)
			return true;
	return false;
}

/* A line may also hold a comment, or parameters of the board. Those stay. */
static void rewrite_line(struct editor *editor, const struct line *line)
{
	bool affected = is_old(editor, line, NULL);
	struct bytes rest = {};

	for_each_setting(&line->settings)
		affected |= is_old(editor, line, setting);
	if (!affected) {
		append(&editor->edit->file, line->raw, line->raw_size);
		return;
	}

	/* A file may mix LF and CR LF. A line that is rewritten keeps its own line end. */
	if (line->raw[line->raw_size - 1] == '\n')
		editor->line_end = line->raw[line->raw_size - 2] == '\r' ? "\r\n" : "\n";

	append_format(&editor->edit->changes, "-%s\n", line->text);
	if (line->remark)
		add_line(editor, line->remark);
	if (editor->wanted.overlay && line == in_force(editor)->line)
		add_entry(editor);
	for_each_setting(&line->settings)
		if (!is_old(editor, line, setting))
			add_setting(editor, &rest, setting);
	if (rest.size)
		add_line(editor, rest.data);
}

bool config_edit(const struct config *config, const struct request *request,
		 struct edit *edit, struct refusal *refusal)
{
	struct editor editor = { .config = config, .edit = edit, .line_end = config->line_end };

	*edit = (struct edit){};
	if (!find_old(&editor, request, refusal) || !decide(&editor, request, refusal))
		return false;

	append_format(&edit->file, "%s", config->mark);
	for_each_line(config)
		rewrite_line(&editor, line);
	if (!request->remove && !editor.old.count)
		add_entry_at_end(&editor);
	return true;
}
