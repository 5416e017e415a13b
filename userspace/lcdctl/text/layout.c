// SPDX-License-Identifier: GPL-2.0
/* Breaking text into rows, in cells as the driver counts them, or in a font. */
#include <stdlib.h>

#include "cell.h"
#include "layout.h"
#include "text/charset.h"
#include "text/escape.h"
#include "text/unicode.h"

#define VOICED_MARK		0xff9e
#define SEMI_VOICED_MARK	0xff9f

/* The driver's parser finds where each one ends. It obeys them on an unused screen. */
void drop_sequences(struct unicode *text)
{
	const struct text_geometry geometry = { .columns = 1, .rows = 1, .line_length = 1 };
	struct text_escape escape = {};
	struct text_screen unseen;
	size_t length = 0;

	text_screen_init(&unseen, &geometry, &(struct text_options){});
	for (size_t i = 0; i < text->length; i++) {
		const uint32_t character = text->chars[i];

		if (escape.state != TEXT_GROUND &&
		    text_escape_feed(&escape, &unseen, character < 0x80 ? character : 0xff))
			continue;
		if (character == '\033')
			escape.state = TEXT_ESCAPE;
		else
			text->chars[length++] = character;
	}
	text->length = length;
}

bool make_literal(struct unicode *text)
{
	bool has_controls = false;

	for (uint32_t *at = text->chars; at < text->chars + text->length; at++) {
		if (*at == '\\') {
			*at = TRUE_BACKSLASH;
		} else if (*at == '~') {
			*at = TRUE_TILDE;
		} else if (*at == '\t') {
			*at = ' ';
		} else if (*at != '\n' && is_control(*at)) {
			*at = '?';
			has_controls = true;
		}
	}
	return has_controls;
}

void separate_voicing_marks(struct unicode *text, enum text_rom rom)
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

static unsigned int cell_advance(__attribute__((unused)) const struct font *font,
				 uint32_t character)
{
	return character < 0x80 || text_unicode_fold(character) ? CELL_WIDTH : 0;
}

const struct ruler cell_ruler = { .advance = cell_advance };

size_t span_width(struct span span, struct ruler ruler)
{
	size_t width = 0;

	for (size_t i = 0; i < span.length; i++)
		width += ruler.advance(ruler.font, span.chars[i]);
	return width;
}

static struct span split(struct span *span, size_t length)
{
	struct span front = { span->chars, length };

	span->chars += length;
	span->length -= length;
	return front;
}

static struct span span_take(struct span *span, size_t width, struct ruler ruler)
{
	size_t length, used = 0;

	for (length = 0; length < span->length; length++) {
		const size_t advance = ruler.advance(ruler.font, span->chars[length]);

		if (used && advance && used + advance > width)
			break;
		used += advance;
	}
	return split(span, length);
}

struct span span_next(struct span *span, struct ruler ruler)
{
	return span_take(span, 0, ruler);
}

struct span span_start(struct span span, size_t width, struct ruler ruler)
{
	struct span front = span_take(&span, width, ruler);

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

/* Breaks at the last space that fits, or inside a word that is too long. */
static struct span take_words(struct span *line, size_t width, struct ruler ruler)
{
	struct span row = span_start(*line, width, ruler);
	size_t length = row.length;

	while (row.length < line->length && length && line->chars[length] != ' ')
		length--;
	row = split(line, without_trailing_spaces((struct span){ row.chars, length }).length ?:
			  row.length);
	while (line->length && *line->chars == ' ')
		split(line, 1);
	return row;
}

struct rows break_rows(const struct unicode *text, size_t wrap_at, struct ruler ruler)
{
	struct span rest = { text->chars, text->length };
	struct rows rows = {};

	while (rest.length) {
		size_t length = 0;
		struct span line;

		while (length < rest.length && rest.chars[length] != '\n')
			length++;
		line = without_trailing_spaces(split(&rest, length));
		split(&rest, !!rest.length);

		do {
			*push(rows.each, rows.count) = wrap_at ? take_words(&line, wrap_at, ruler) :
								 split(&line, line.length);
		} while (line.length);
	}
	return rows;
}
