// SPDX-License-Identifier: GPL-2.0
/*
 * Glyphs drawn as art, with a character for each dot.
 *
 * People draw a dot that is off either with a mark or with a space. Art that
 * uses marks may be indented or spaced out freely, and its rows must be whole.
 * In art that uses spaces every column counts, and rows may stop short.
 */
#include <string.h>
#include <wchar.h>

#include "glyph.h"

/* Any of these can be mixed in one glyph. Other characters come in pairs. */
#define USUAL_ON	L"#*@Xx1█"
#define USUAL_OFF	L".-_0·"

#define EMOJI_STYLE	0xfe0f

/* How much of its cell a character fills. Of two, the fuller is the dot that is on. */
enum weight { FAINT, HOLLOW, UNKNOWN, SOLID };

/**
 * struct art - a drawing
 * @text: its characters
 * @on: those that stand for a dot that is on, and then 0
 * @marked: whether the dots that are off are marks, and not spaces
 */
struct art {
	const struct unicode *text;
	wchar_t on[ARRAY_SIZE(USUAL_ON)];
	bool marked;
};

static bool is_one_of(uint32_t character, const wchar_t *set)
{
	return character && wcschr(set, character);
}

static bool is_blank(uint32_t character)
{
	return is_one_of(character, L" \t\n") || character == NO_BREAK_SPACE ||
	       character == EMOJI_STYLE;
}

static enum weight weight_of(uint32_t character)
{
	if (is_one_of(character, USUAL_ON L"■▪◼⬛▓●⚫"))
		return SOLID;
	if (is_one_of(character, L"0Oo▒□▫◻⬜○◦⚪"))
		return HOLLOW;
	return is_one_of(character, USUAL_OFF L",:'`∙⋅・░") ? FAINT : UNKNOWN;
}

/* Returns where the line ends. @length leaves out the blanks at its end. */
static size_t scan_line(const struct unicode *text, size_t start, size_t *length)
{
	size_t end;

	*length = 0;
	for (end = start; end < text->length && text->chars[end] != '\n'; end++)
		if (!is_blank(text->chars[end]))
			*length = end - start + 1;
	return end;
}

/* The lines that have dots, and the lines from the first of those to the last. */
static void count_lines(const struct unicode *text, size_t *drawn, size_t *spanned)
{
	size_t length, lines = 0;

	*drawn = 0;
	*spanned = 0;
	for (size_t start = 0; start < text->length; start++) {
		start = scan_line(text, start, &length);
		*drawn += !!length;
		lines += !!*drawn;
		if (length)
			*spanned = lines;
	}
}

static bool parse_row(const struct art *art, const uint32_t *chars, size_t length, size_t line,
		      uint8_t *row, struct refusal *refusal)
{
	size_t dots = 0;

	for (size_t i = 0; i < length; i++) {
		if (chars[i] == EMOJI_STYLE || (art->marked && is_blank(chars[i])))
			continue;
		if (chars[i] == '\t')
			return refuse(refusal,
				      "line %zu: a tab has no width; draw dots that are off as '.'",
				      line);
		if (++dots <= CELL_WIDTH)
			*row |= is_one_of(chars[i], art->on) << (CELL_WIDTH - dots);
	}
	if (dots > CELL_WIDTH || (art->marked && dots < CELL_WIDTH))
		return refuse(refusal, "line %zu has %zu dots; a glyph is %d dots wide",
			      line, dots, CELL_WIDTH);
	return true;
}

static bool parse_rows(const struct art *art, uint8_t rows[CELL_HEIGHT], struct refusal *refusal)
{
	size_t count = 0, line = 1, drawn, spanned, length;

	count_lines(art->text, &drawn, &spanned);
	for (size_t start = 0, end; start < art->text->length; start = end + 1, line++) {
		end = scan_line(art->text, start, &length);
		if (!length) {
			/*
			 * Marked art begins at its first mark. If its empty lines
			 * would make it too high, they only space the rows out.
			 */
			count += !art->marked || (count && spanned <= CELL_HEIGHT);
			continue;
		}
		if (count >= CELL_HEIGHT)
			return refuse(refusal,
				      "line %zu is a row too many; a glyph is %d dots high",
				      line, CELL_HEIGHT);
		if (!parse_row(art, art->text->chars + start, length, line, &rows[count++],
			       refusal))
			return false;
	}
	return true;
}

/* Without a usual dot that is on, a zero beside one other mark is that dot. */
static bool use_usual_characters(struct art *art)
{
	wchar_t off[ARRAY_SIZE(USUAL_OFF)] = {};
	bool has_on = false;

	for (size_t i = 0; i < art->text->length; i++) {
		const uint32_t character = art->text->chars[i];

		if (is_one_of(character, USUAL_ON))
			has_on = true;
		else if (is_one_of(character, USUAL_OFF) && !is_one_of(character, off))
			off[wcslen(off)] = character;
		else if (!is_one_of(character, off) && !is_blank(character))
			return false;
	}
	wcscpy(art->on, USUAL_ON);
	art->marked = *off;
	return has_on || (*off && (wcslen(off) > 2 || !is_one_of('0', off)));
}

/* Finds the one or two characters that the art is drawn with. */
static bool find_pair(const struct unicode *text, uint32_t pair[2], struct refusal *refusal)
{
	size_t count = 0, line = 1;

	for (size_t i = 0; i < text->length; i++) {
		const uint32_t character = text->chars[i];

		line += character == '\n';
		if (is_blank(character) || (count > 0 && character == pair[0]) ||
		    (count > 1 && character == pair[1]))
			continue;
		if (count == 2)
			return refuse(refusal,
				      "line %zu: %s is a third kind of dot, after %s and %s; use '#' for on and '.' for off",
				      line, character_name(character).text,
				      character_name(pair[0]).text, character_name(pair[1]).text);
		pair[count++] = character;
	}
	if (!count)
		return refuse(refusal, "nothing is drawn; give up to %d rows such as '.#.#.'",
			      CELL_HEIGHT);
	pair[1] = pair[count - 1];
	return true;
}

static bool has_space_before_dot(const struct unicode *text)
{
	for (size_t i = 1; i < text->length; i++)
		if (text->chars[i - 1] == ' ' && !is_blank(text->chars[i]))
			return true;
	return false;
}

/* With only one character, the art is either blank or drawn with spaces. */
static bool parse_with_one(struct art *art, uint32_t character, uint8_t rows[CELL_HEIGHT],
			   struct refusal *refusal)
{
	const enum weight weight = weight_of(character);
	size_t drawn, spanned;

	art->marked = true;
	if (weight == FAINT)
		return parse_rows(art, rows, refusal);
	if (is_one_of(character, L"0□▫◻⬜") && parse_rows(art, rows, refusal))
		return true;

	/* Otherwise a stray word or symbol would pass as art. */
	count_lines(art->text, &drawn, &spanned);
	if (weight != SOLID && (drawn < 2 || !has_space_before_dot(art->text)))
		return refuse(refusal, "cannot tell what %s means; use '#' for on and '.' for off",
			      character_name(character).text);
	art->marked = false;
	art->on[0] = character;
	return parse_rows(art, rows, refusal);
}

bool parse_art(const struct unicode *text, uint8_t rows[CELL_HEIGHT], struct refusal *refusal)
{
	struct art art = { .text = text };
	enum weight first, second;
	uint32_t pair[2];

	if (use_usual_characters(&art))
		return parse_rows(&art, rows, refusal);

	art = (struct art){ .text = text, .marked = true };
	if (!find_pair(text, pair, refusal))
		return false;
	if (pair[0] == pair[1])
		return parse_with_one(&art, pair[0], rows, refusal);

	first = weight_of(pair[0]);
	second = weight_of(pair[1]);
	if (first == second || (first >= UNKNOWN && second >= UNKNOWN))
		return refuse(refusal,
			      "cannot tell which of %s and %s is on; use '#' for on and '.' for off",
			      character_name(pair[0]).text, character_name(pair[1]).text);
	art.on[0] = pair[second > first];
	return parse_rows(&art, rows, refusal);
}
