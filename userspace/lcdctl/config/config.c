// SPDX-License-Identifier: GPL-2.0
/* The syntax of a Raspberry Pi's config.txt. */
#include "config.h"

#define BLANKS		" \t\r\n"
/* In bytes. Each line has a copy. */
#define MAX_FILTERS_LENGTH	512

static char *trimmed(const char *start, const char *end)
{
	while (start < end && strchr(BLANKS, *start))
		start++;
	while (start < end && strchr(BLANKS, end[-1]))
		end--;
	return format("%.*s", (int)(end - start), start);
}

/* Returns what follows "@key=", or NULL if @text sets something else. */
static const char *value_of(const char *text, const char *key)
{
	if (strncasecmp(text, key, strlen(key)))
		return NULL;
	text += strlen(key);
	text += strspn(text, BLANKS);
	return *text == '=' ? text + 1 : NULL;
}

static void parse_settings(struct line *line, const char *at)
{
	const size_t indent = strspn(line->raw, " \t");
	const char *end = at;

	while (*end && !(*end == '#' && strchr(BLANKS, end[-1])))
		end++;
	line->remark = *end ? end : NULL;
	while (end > at && strchr(BLANKS, end[-1]))
		end--;

	if (line->kind == LINE_OVERLAY) {
		const char *stop = at + strcspn(at, ",:");

		line->name = trimmed(at, stop < end ? stop : end);
		at = stop + 1;
	}
	while (at < end) {
		const char *stop = memchr(at, ',', end - at) ?: end;
		const char *equals = memchr(at, '=', stop - at);

		if (at + strspn(at, BLANKS) < stop)
			*push(line->settings.each, line->settings.count) = (struct setting){
				.name = trimmed(at, equals ?: stop),
				.value = equals ? trimmed(equals + 1, stop) : NULL,
				.cut = indent + (stop - line->text) > CONFIG_LINE_LIMIT,
			};
		at = stop + 1;
	}
}

static struct line read_line(const char *raw, size_t size)
{
	struct line line = { .raw = raw, .raw_size = size, .text = trimmed(raw, raw + size) };
	const char *text = line.text, *end = text + strlen(text);
	const char *overlay = value_of(text, "dtoverlay") ?:
			      value_of(text, "device_tree_overlay");
	const char *parameters = value_of(text, "dtparam") ?:
				 value_of(text, "device_tree_param");

	if (*text == '#') {
		line.kind = LINE_COMMENT;
	} else if (*text == '[' && strchr(text, ']')) {
		line.kind = LINE_FILTER;
		line.name = trimmed(text + 1, strchr(text, ']'));
	} else if (starts_with(text, "include ") || starts_with(text, "include\t")) {
		line.kind = LINE_INCLUDE;
		line.name = trimmed(text + strlen("include"), end);
	} else if (overlay || parameters) {
		line.kind = overlay ? LINE_OVERLAY : LINE_PARAMETERS;
		parse_settings(&line, overlay ?: parameters);
	} else {
		parse_settings(&line, text);
	}
	return line;
}

struct line *line_next(const struct config *config, const struct line *last)
{
	const size_t index = last ? last - config->lines + 1 : 0;

	return index < config->count ? &config->lines[index] : NULL;
}

struct line *config_add_line(struct config *config, struct line line)
{
	line.filters = config->count ? config->lines[config->count - 1].filters : "";
	if (line.kind == LINE_FILTER)
		line.filters = filters_after(line.filters, line.name);
	return memcpy(push(config->lines, config->count), &line, sizeof(line));
}

static bool parse_line(struct config *config, const char *raw, size_t size,
		       struct refusal *refusal)
{
	struct line *line = config_add_line(config, read_line(raw, size));

	line->number = config->count;
	line->place = format("line %zu", line->number);

	if (strchr(line->text, '\r'))
		return refuse(refusal, "%s ends with CR alone; save the file with LF or CR LF",
			      line->place);
	if (strlen(line->filters) > MAX_FILTERS_LENGTH)
		return refuse(refusal, "%s: the filter is too long", line->place);
	return true;
}

bool config_parse(struct bytes file, struct config *config, struct refusal *refusal)
{
	const char *end = file.data + file.size;
	const bool crlf = file.data[strcspn(file.data, "\r\n")] == '\r';

	*config = (struct config){
		.mark = starts_with(file.data, UTF8_MARK) ? UTF8_MARK : "",
		.line_end = crlf ? "\r\n" : "\n",
	};
	if (strlen(file.data) != file.size)
		return refuse(refusal,
			      "it holds NUL bytes, as UTF-16 does; save it as plain ASCII or UTF-8");

	for (const char *at = file.data + strlen(config->mark), *next; at < end; at = next) {
		next = strchrnul(at, '\n');
		next += next < end;
		if (!parse_line(config, at, next - at, refusal))
			return false;
	}
	return true;
}
