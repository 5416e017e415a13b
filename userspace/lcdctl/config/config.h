/* SPDX-License-Identifier: GPL-2.0 */
/* The syntax of a Raspberry Pi's config.txt. */
#ifndef LCDCTL_CONFIG_H
#define LCDCTL_CONFIG_H

#include "hardware/parameter.h"

/* The firmware ignores the rest of a line that is longer. */
#define CONFIG_LINE_LIMIT	98
#define CONFIG_MAX_BYTES	(256 << 10)

enum line_kind {
	LINE_OTHER,
	LINE_COMMENT,
	LINE_FILTER,
	LINE_INCLUDE,
	LINE_OVERLAY,
	LINE_PARAMETERS,
};

/**
 * struct line - a line of the file
 * @raw: its bytes with the line end, in the caller's copy of the file
 * @raw_size: how many there are
 * @kind: what it is
 * @text: the line without its end and surrounding blanks
 * @name: the overlay, filter or file that it names
 * @settings: the parameters on it, or its own name=value
 * @remark: a comment after the parameters, or NULL
 * @filters: those in force, such as "[pi4][tryboot]", or "" for none
 * @number: its number in its file
 * @place: such as "line 3", with the file's name if there are several
 * @path: its file, if it is part of a struct boot's whole
 */
struct line {
	const char *raw;
	size_t raw_size;
	enum line_kind kind;
	char *text;
	char *name;
	struct settings settings;
	const char *remark;
	const char *filters;
	size_t number;
	char *place;
	const char *path;
};

/**
 * struct config - a parsed file
 * @lines: its lines
 * @count: how many there are
 * @mark: the byte-order mark that it starts with, or ""
 * @line_end: the line end that it uses
 */
struct config {
	struct line *lines;
	size_t count;
	const char *mark;
	const char *line_end;
};

#define for_each_line(config) for (struct line *line = NULL; (line = line_next(config, line));)

struct line *line_next(const struct config *config, const struct line *last);
bool config_parse(struct bytes file, struct config *config, struct refusal *refusal);
/* Adds a copy of @line, under the filters that are then in force. */
struct line *config_add_line(struct config *config, struct line line);

/*
 * filter.c: the conditional filters. Those in force are kept as text, such as
 * "[pi4][gpio4=1]", or "" for none. A board is described by those that it passes.
 */

/* The filters in force after the line [@name]. */
char *filters_after(const char *filters, const char *name);
/* From the device tree's model and serial-number, which may be NULL. NULL if it is no Pi. */
const char *filters_of_board(const char *model, const char *serial);

/* Whether some board reads both the lines under @a and those under @b. */
bool filters_overlap(const char *a, const char *b);
/* Whether @board skips these lines in an ordinary boot. If it is NULL: whether all boards do. */
bool filters_exclude(const char *filters, const char *board);
/* Whether they test something that can change from boot to boot, such as a GPIO. */
bool filters_vary(const char *filters);

/*
 * string-value.c: free text as the value of a parameter. The firmware has no quotes,
 * but it turns the escapes of C, such as \n and \x20, into characters.
 */

/* Writes as escapes the characters that could end a value. Escapes in @text stay. */
char *string_escape(const char *text);
/* Refuses a value that the firmware would reject or cut short. */
bool string_check(const char *name, const char *value, struct refusal *refusal);

#endif
