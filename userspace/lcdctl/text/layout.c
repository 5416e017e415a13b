// SPDX-License-Identifier: GPL-2.0
/* Breaking text into rows, in cells as the driver counts them, or in a font. */
#include "font/font.h"
#include "text/charset.h"
#include "text/escape.h"
#include "text/unicode.h"

/* libraqm 0.7 takes 35 KB for each change of script or direction. */
#define MAX_SHAPED		4096
#define FIRST_ACCENT		0x300
#define VOICED_MARK		0xff9e
#define SEMI_VOICED_MARK	0xff9f

struct text_screen *unseen_screen(unsigned int columns, unsigned int rows, enum text_rom rom)
{
	const struct text_geometry geometry = {
		.columns = columns, .rows = rows, .line_length = columns,
	};
	struct text_screen *screen = text_screen_create(&geometry,
							&(struct text_options){ .rom = rom });

	if (!screen)
		die(STATUS_FAILED, "out of memory");
	return screen;
}

/* The driver's parser finds where each one ends. It obeys them on an unused screen. */
void drop_sequences(struct unicode *text)
{
	struct text_screen *unseen = unseen_screen(1, 1, TEXT_ROM_A00);
	struct text_escape escape = {};
	size_t length = 0;

	for (size_t i = 0; i < text->length; i++) {
		const uint32_t character = text->chars[i];

		if (escape.state != TEXT_GROUND &&
		    text_escape_feed(&escape, unseen, character < 0x80 ? character : 0xff))
			continue;
		if (character == '\033')
			escape.state = TEXT_ESCAPE;
		else
			text->chars[length++] = character;
	}
	text->length = length;
	free(unseen);
}

/* Replaces what the driver would not show as itself. */
static void make_literal(struct unicode *text)
{
	for (uint32_t *at = text->chars; at < text->chars + text->length; at++) {
		if (*at == '\\') {
			*at = TRUE_BACKSLASH;
		} else if (*at == '~') {
			*at = TRUE_TILDE;
		} else if (*at == '\t') {
			*at = ' ';
		} else if (*at != '\n' && is_control(*at)) {
			*at = '?';
			note_once("control characters show as ?; --escapes obeys them");
		}
	}
}

/* Turns バ into ﾊ and ﾞ, as the driver does, so that no character takes two cells. */
static void separate_voicing_marks(struct unicode *text, enum text_rom rom)
{
	uint32_t *chars = allocate(2 * text->length, sizeof(*chars));
	size_t length = 0;

	for (size_t i = 0; i < text->length; i++) {
		const uint32_t character = text->chars[i], mark = text_voicing_mark(rom, character);

		if (!mark || text_unicode_fold(character))
			chars[length++] = mark ? text_unicode_fold(character) : character;
		if (mark)
			chars[length++] = mark;
	}
	free(text->chars);
	text->chars = chars;
	text->length = length;
}

/* Whether @text has nothing that Unicode's rules could join, reorder or reshape. */
static bool is_simple(const uint32_t *text, size_t length)
{
	while (length && text[length - 1] < FIRST_ACCENT)
		length--;
	return !length;
}

void prepare_text(struct unicode *text, const struct font *font, enum text_rom rom)
{
	drop_sequences(text);
	make_literal(text);
	if (!font)
		separate_voicing_marks(text, rom);
	else if (!is_simple(text->chars, text->length))
		join_accents(text);
}

static bool needs_shaping(struct span row, const struct font *font)
{
	return font && font->path && row.length &&
	       (row.is_rtl || !is_simple(row.chars, row.length));
}

struct span span_shape(struct span row, const struct font *font)
{
	uint32_t *copy;

	if (needs_shaping(row, font))
		return shape_row(font, row, NULL);
	copy = allocate(row.length, sizeof(*copy));
	row.chars = row.length ? memcpy(copy, row.chars, row.length * sizeof(*copy)) : copy;
	return row;
}

void span_free(struct span shaped)
{
	free((void *)shaped.chars);
}

void rows_free(struct rows shaped)
{
	while (shaped.count)
		span_free(shaped.each[--shaped.count]);
	free(shaped.each);
}

size_t span_width(struct span span, const struct font *font)
{
	size_t width = 0;

	for (size_t i = 0; i < span.length; i++)
		width += font_advance(font, span.chars[i]);
	return width;
}

static struct span split(struct span *span, size_t length)
{
	struct span front = { span->chars, length, span->is_rtl };

	span->chars += length;
	span->length -= length;
	return front;
}

static struct span span_take(struct span *span, size_t width, const struct font *font)
{
	size_t length, used = 0;

	for (length = 0; length < span->length; length++) {
		const size_t advance = font_advance(font, span->chars[length]);

		if (used && advance && used + advance > width)
			break;
		used += advance;
	}
	return split(span, length);
}

struct span span_next(struct span *span, const struct font *font)
{
	return span_take(span, 0, font);
}

struct span span_start(struct span span, size_t width, const struct font *font)
{
	struct span front;

	for (size_t whole = span.is_rtl ? span_width(span, font) : 0; whole > width;)
		whole -= span_width(span_next(&span, font), font);
	front = span_take(&span, width, font);
	if (span.length && front.length > 1 &&
	    (*span.chars == VOICED_MARK || *span.chars == SEMI_VOICED_MARK))
		front.length--;
	return front;
}

static struct span without_trailing_spaces(struct span span)
{
	while (span.length && span.chars[span.length - 1] == ' ')
		span.length--;
	return span;
}

/* How much of @line makes a row: the words that fit, or a part of one that is too long. */
static size_t row_length(struct span line, const char *breaks, const unsigned int *widths,
			 size_t room)
{
	size_t letters = 0, words = 0, used = 0;
	bool has_word = false;

	for (size_t end = 1; end <= line.length; end++) {
		used += widths[end - 1];
		has_word |= line.chars[end - 1] != ' ';
		if (letters && used > room && line.chars[end - 1] != ' ')
			break;
		if (end == line.length || (breaks[end] != BREAK_NEVER && line.chars[end] != ' '))
			letters = end;
		if (end == line.length || (has_word && breaks[end] == BREAK_BETWEEN_WORDS))
			words = end;
	}
	return words ?: letters;
}

static void wrap(struct rows *rows, struct span line, size_t room, const struct font *font)
{
	unsigned int *widths = allocate(line.length, sizeof(*widths));
	char *breaks = find_breaks(line);

	if (needs_shaping(line, font))
		span_free(shape_row(font, line, widths));
	else
		for (size_t i = 0; i < line.length; i++)
			widths[i] = font_advance(font, line.chars[i]);

	for (size_t done = 0, length; line.length; done += length) {
		length = row_length(line, breaks + done, widths + done, room);
		*push(rows->each, rows->count) = without_trailing_spaces(split(&line, length));
	}
	free(breaks);
	free(widths);
}

struct rows break_rows(const struct unicode *text, size_t wrap_at, size_t enough,
		       const struct font *font)
{
	struct span rest = { text->chars, text->length, false };
	struct rows rows = {};

	while (rest.length) {
		size_t length = 0;
		struct span line;

		while (length < rest.length && rest.chars[length] != '\n')
			length++;
		line = without_trailing_spaces(split(&rest, length));
		split(&rest, !!rest.length);
		line.is_rtl = needs_shaping(line, font) && runs_right_to_left(line);
		if (line.length > MAX_SHAPED && needs_shaping(line, font)) {
			note_once("a line is cut after %d characters", MAX_SHAPED);
			line.length = MAX_SHAPED;
		}
		if (wrap_at && line.length && rows.count < enough)
			wrap(&rows, line, wrap_at, font);
		else
			*push(rows.each, rows.count) = line;
	}
	return rows;
}
