// SPDX-License-Identifier: GPL-2.0
/*
 * Glyphs as the online generators give them: a list of numbers, one for each
 * row, alone or inside C or Python. Some give a whole Arduino sketch, whose
 * other numbers (pins, an I2C address, array sizes) are not in such a list, or
 * are in a list of decimal numbers.
 */
#include <ctype.h>

#include "glyph.h"

#define MAX_ROW		((1 << CELL_WIDTH) - 1)
#define MAX_QUOTED	40

/* A word, a number or one other character. At the end of the code it is empty. */
struct token {
	const char *text;
	size_t length;
	size_t line;
};

static bool is_word_character(char character)
{
	return isalnum((unsigned char)character) || character == '_';
}

/* How many characters mean nothing here: space, commas, quotes or a comment. */
static size_t filler_length(const char *at)
{
	if (*at == '#' || starts_with(at, "//"))
		return strcspn(at, "\n");
	if (starts_with(at, "/*") && strstr(at + 2, "*/"))
		return strstr(at + 2, "*/") + strlen("*/") - at;
	return strspn(at, " \t\n,'\"");
}

static struct token next_token(struct token token)
{
	const char *at = token.text + token.length;

	for (size_t length; (length = filler_length(at));)
		while (length--)
			token.line += *at++ == '\n';

	token.text = at;
	while (is_word_character(*at))
		at++;
	token.length = at - token.text ?: !!*at;
	return token;
}

/* Of 0x, 0b or Arduino's B. */
static size_t prefix_length(struct token token)
{
	if (*token.text == 'B' && isdigit((unsigned char)token.text[1]))
		return 1;
	return !strncasecmp(token.text, "0b", 2) || !strncasecmp(token.text, "0x", 2) ? 2 : 0;
}

static bool is_number(struct token token)
{
	return token.length && (isdigit((unsigned char)*token.text) || prefix_length(token));
}

static bool has_comma(struct token before, struct token after)
{
	return memchr(before.text, ',', after.text - before.text);
}

/* Brackets after a name hold the arguments of a call, or the size of an array. */
static bool opens_list(struct token before, struct token bracket)
{
	const bool after_name = before.length && (is_word_character(*before.text) ||
						  *before.text == ']');

	return !bracket.length || *bracket.text == '{' ||
	       (strchr("([", *bracket.text) && (!after_name || has_comma(before, bracket)));
}

static bool parse_row(struct token token, uint8_t *row, struct refusal *refusal)
{
	const int quoted = MIN(token.length, MAX_QUOTED);
	const char *digits = token.text + prefix_length(token);
	unsigned long value;
	int base = 10;
	char *end;

	if (digits > token.text)
		base = tolower(digits[-1]) == 'x' ? 16 : 2;
	else if (token.length >= CELL_WIDTH)
		base = 2;
	else if (*digits == '0' && token.length > 1)
		return refuse(refusal, "line %zu: '%.*s' may be octal or hex; write 0x or 0b",
			      token.line, quoted, token.text);

	value = strtoul(digits, &end, base);
	if (!isxdigit((unsigned char)*digits) || end != token.text + token.length)
		return refuse(refusal,
			      "line %zu: '%.*s' is not a row; write one as B01010, 0b01010, 0x0A or 10",
			      token.line, quoted, token.text);
	if (value > MAX_ROW)
		return refuse(refusal, "line %zu: '%.*s' is wider than a glyph's %d dots",
			      token.line, quoted, token.text, CELL_WIDTH);
	*row = value;
	return true;
}

static bool parse_list(struct token token, uint8_t rows[CELL_HEIGHT], struct refusal *refusal)
{
	for (size_t count = 0; is_word_character(*token.text); token = next_token(token)) {
		if (count == CELL_HEIGHT)
			return refuse(refusal,
				      "line %zu is a row too many; a glyph is %d dots high",
				      token.line, CELL_HEIGHT);
		if (!parse_row(token, &rows[count++], refusal))
			return false;
	}
	if (*token.text && !strchr(")]};", *token.text))
		return refuse(refusal, "line %zu: did not expect '%c' in a list of rows",
			      token.line, *token.text);
	return true;
}

/* Art can have digits too, but with no prefix and no commas between them. */
bool looks_like_code(const char *code)
{
	struct token before = { .text = code }, token;

	for (; (token = next_token(before)).length; before = token)
		if (is_number(token) &&
		    (prefix_length(token) || (is_number(before) && has_comma(before, token))))
			return true;
	return false;
}

/* Gives the first number of up to two lists, and returns how many lists that is. */
static size_t find_lists(const char *code, bool only_with_prefix, struct token lists[2])
{
	struct token before = {}, bracket = { code, 0, 1 }, token;
	size_t count = 0;

	for (; count < 2 && (token = next_token(bracket)).length; before = bracket, bracket = token)
		if (is_number(token) && opens_list(before, bracket) &&
		    (!only_with_prefix || prefix_length(token)))
			lists[count++] = token;
	return count;
}

bool parse_code(const char *code, uint8_t rows[CELL_HEIGHT], struct refusal *refusal)
{
	struct token lists[2];
	const size_t count = find_lists(code, true, lists) ?: find_lists(code, false, lists);

	if (!count)
		return refuse(refusal, "there is no list of rows, such as { B00000, B01010 }");
	if (count > 1)
		return refuse(refusal,
			      "there are lists of rows on lines %zu and %zu; give one glyph at a time",
			      lists[0].line, lists[1].line);
	return parse_list(lists[0], rows, refusal);
}
