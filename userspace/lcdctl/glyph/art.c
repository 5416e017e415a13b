// SPDX-License-Identifier: GPL-2.0
/*
 * Glyphs drawn as art, with a character for each dot.
 *
 * People draw a dot that is off either with a mark or with a space. Art that
 * uses marks may be indented or spaced out freely, and its rows must be whole.
 * In art that uses spaces every column counts, and rows may stop short.
 */
#include <wchar.h>

#include "glyph.h"

/* Any of these can be mixed in one glyph. Other characters come in pairs. */
#define USUAL_ON	L"#*@Xx1█"
#define USUAL_OFF	L".-_0·"

#define BLANKS		L" \t\n"
#define USE_USUAL	"use '#' for on and '.' for off"

/* How much of its cell a character fills. Of two, the fuller is the dot that is on. */
enum weight { FAINT, HOLLOW, UNKNOWN, SOLID };

/**
 * struct art - a drawing
 * @text: its characters, and then 0
 * @on: those that stand for a dot that is on
 * @marked: whether the dots that are off are marks, and not spaces
 */
struct art {
	const wchar_t *text;
	const wchar_t *on;
	bool marked;
};

static enum weight weight_of(wchar_t character)
{
	if (wcschr(USUAL_ON L"■▪◼⬛▓●⚫", character))
		return SOLID;
	if (wcschr(L"0Oo▒□▫◻⬜○◦⚪", character))
		return HOLLOW;
	return wcschr(USUAL_OFF L",:'`∙⋅・░", character) ? FAINT : UNKNOWN;
}

static size_t count_newlines(const wchar_t *from, const wchar_t *to)
{
	size_t count = 0;

	while (from < to)
		count += *from++ == '\n';
	return count;
}

/* Where the text from @start to @end stops, without the blanks at its end. */
static const wchar_t *trim(const wchar_t *start, const wchar_t *end)
{
	while (end > start && wcschr(BLANKS, end[-1]))
		end--;
	return end;
}

/* The lines from the first that has dots to the last. */
static size_t height_of(const wchar_t *text)
{
	return 1 + count_newlines(text + wcsspn(text, BLANKS), trim(text, text + wcslen(text)));
}

static bool parse_row(struct art art, const wchar_t *at, const wchar_t *end, size_t line,
		      uint8_t *row, struct refusal *refusal)
{
	size_t dots = 0;

	for (*row = 0; at < end; at++) {
		if (art.marked && wcschr(BLANKS, *at))
			continue;
		if (*at == '\t')
			return refuse(refusal,
				      "line %zu: a tab has no width; draw dots that are off as '.'",
				      line);
		if (++dots <= CELL_WIDTH && wcschr(art.on, *at))
			*row |= 1 << (CELL_WIDTH - dots);
	}
	if (dots > CELL_WIDTH || (art.marked && dots < CELL_WIDTH))
		return refuse(refusal, "line %zu has %zu dots; a glyph is %d dots wide",
			      line, dots, CELL_WIDTH);
	return true;
}

static bool parse_rows(struct art art, uint8_t rows[CELL_HEIGHT], struct refusal *refusal)
{
	const bool fits = height_of(art.text) <= CELL_HEIGHT;
	size_t count = 0, line = 1;

	for (const wchar_t *at = art.text, *end; *at; at = end + !!*end, line++) {
		end = wcschrnul(at, '\n');
		/*
		 * Marked art begins at its first mark. If its empty lines would make it
		 * too high, they only space the rows out.
		 */
		if (trim(at, end) == at)
			count += !art.marked || (count && fits);
		else if (count >= CELL_HEIGHT)
			return refuse(refusal,
				      "line %zu is a row too many; a glyph is %d dots high",
				      line, CELL_HEIGHT);
		else if (!parse_row(art, at, trim(at, end), line, &rows[count++], refusal))
			return false;
	}
	return true;
}

/* Without a usual dot that is on, a zero beside one other mark is that dot. */
static bool has_usual_characters(const wchar_t *text)
{
	size_t marks = 0;

	for (const wchar_t *off = USUAL_OFF; *off; off++)
		marks += !!wcschr(text, *off);
	return !text[wcsspn(text, USUAL_ON USUAL_OFF BLANKS)] &&
	       (wcspbrk(text, USUAL_ON) || marks > (wcschr(text, '0') ? 2 : 0));
}

static bool has_space_before_dot(const wchar_t *text)
{
	for (; *text; text++)
		if (*text == ' ' && !wcschr(BLANKS, text[1]))
			return true;
	return false;
}

/* With only one character, the art is either blank or drawn with spaces. */
static bool parse_with_one(const wchar_t *text, wchar_t character, uint8_t rows[CELL_HEIGHT],
			   struct refusal *refusal)
{
	const struct art blank = { text, L"", true };
	const enum weight weight = weight_of(character);

	if (weight == FAINT)
		return parse_rows(blank, rows, refusal);
	if (wcschr(L"0□▫◻⬜", character) && parse_rows(blank, rows, refusal))
		return true;

	/* Otherwise a stray word or symbol would pass as art. */
	if (weight != SOLID && (height_of(text) < 2 || !has_space_before_dot(text)))
		return refuse(refusal, "cannot tell what %s means; " USE_USUAL,
			      character_name(character).text);
	return parse_rows((struct art){ text, (wchar_t[2]) { character }, false }, rows, refusal);
}

/* The first character of @text that is no blank, and neither @a nor @b. */
static const wchar_t *find_other(const wchar_t *text, wchar_t a, wchar_t b)
{
	return text + wcsspn(text, (wchar_t[]) { ' ', '\t', '\n', a, b, 0 });
}

static bool parse_with_others(const wchar_t *text, uint8_t rows[CELL_HEIGHT],
			      struct refusal *refusal)
{
	const wchar_t a = *find_other(text, 0, 0), b = *find_other(text, a, 0);
	const wchar_t *third = find_other(text, a, b);
	const enum weight first = weight_of(a), second = weight_of(b);

	if (!a)
		return refuse(refusal, "nothing is drawn; give up to %d rows such as '.#.#.'",
			      CELL_HEIGHT);
	if (!b)
		return parse_with_one(text, a, rows, refusal);
	if (*third)
		return refuse(refusal,
			      "line %zu: %s is a third kind of dot, after %s and %s; " USE_USUAL,
			      1 + count_newlines(text, third), character_name(*third).text,
			      character_name(a).text, character_name(b).text);
	if (first == second || (first >= UNKNOWN && second >= UNKNOWN))
		return refuse(refusal, "cannot tell which of %s and %s is on; " USE_USUAL,
			      character_name(a).text, character_name(b).text);
	return parse_rows((struct art){ text, (wchar_t[2]) { second > first ? b : a }, true }, rows,
			  refusal);
}

bool parse_art(const wchar_t *text, uint8_t rows[CELL_HEIGHT], struct refusal *refusal)
{
	if (!has_usual_characters(text))
		return parse_with_others(text, rows, refusal);
	return parse_rows((struct art){ text, USUAL_ON, wcspbrk(text, USUAL_OFF) }, rows, refusal);
}
