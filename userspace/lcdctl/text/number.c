// SPDX-License-Identifier: GPL-2.0
/* Numbers as people and programs write them: inside a word, with either decimal mark. */
#include <ctype.h>
#include <math.h>

#include "layout.h"
#include "number.h"

#define DIGITS		"0123456789"
#define QUOTES		" \t\"'"

char *clean_numbers(const char *text)
{
	static const char *const signs[][2] = {
		{ "−", "-" }, { "–", "-" }, { "’", "'" },
		{ "\u00a0", "'" }, { "\u2009", "'" }, { "\u202f", "'" },
	};
	char *clean = format("%s", text);

	/* Numbers are ASCII, so the bytes need no decoding. */
	if (strchr(text, '\033')) {
		struct unicode wide = {};

		while (*text)
			*push(wide.chars, wide.length) = (uint8_t)*text++;
		drop_sequences(&wide);
		for (size_t i = 0; i <= wide.length; i++)
			clean[i] = i < wide.length ? wide.chars[i] : '\0';
		free(wide.chars);
	}
	for (size_t i = 0; i < ARRAY_SIZE(signs); i++) {
		for (char *at = clean; (at = strstr(at, signs[i][0]));) {
			const char *rest = at + strlen(signs[i][0]);

			*at++ = *signs[i][1];
			memmove(at, rest, strlen(rest) + 1);
		}
	}
	return clean;
}

static bool says_missing(const char *word)
{
	static const char *const words[] = {
		"", "-", "nan", "-nan", "null", "none", "n/a", "unknown", "unavailable",
	};
	size_t length;

	word = strchr(word, '=') ? strchr(word, '=') + 1 : word;
	word += strspn(word, QUOTES);
	length = strcspn(word, QUOTES);
	for (size_t i = 0; i < ARRAY_SIZE(words); i++)
		if (length == strlen(words[i]) && !strncasecmp(word, words[i], length))
			return !word[length + strspn(word + length, QUOTES)];
	return false;
}

static const char *after_sign(const char *at)
{
	return at + (*at == '+' || *at == '-');
}

/* Digits that follow a letter belong to a name, as in PM2.5=12. */
static const char *find_number(const char *at)
{
	for (bool in_name = false; *at; at++) {
		in_name = isalpha(*at) || (in_name && (isdigit(*at) || strchr("_.-/", *at)));
		if (!in_name && isdigit(after_sign(at)[*after_sign(at) == '.']))
			return at;
	}
	return NULL;
}

/* Copies the digits and the point to @out. Returns their end, or NULL if the marks are wrong. */
static const char *read_digits(const char *at, char *out, struct real *real)
{
	size_t count = strspn(at, DIGITS), groups = 0;
	const char mark = count && count <= 3 && *at != '0' && strchr(".,' ", at[count]) ?
			  at[count] : '\0';

	out = mempcpy(out, at, count);
	for (at += count; mark && *at == mark && strspn(at + 1, DIGITS) == 3; at += 4, groups++)
		out = mempcpy(out, at + 1, 3);
	if (groups && (mark == '.' || mark == ','))
		real->point = mark == '.' ? ',' : '.';

	count = *at == '.' || *at == ',' ? strspn(at + 1, DIGITS) : 0;
	if (count && groups && *at == mark)
		return NULL;
	if (count) {
		real->point = *at;
		sprintf(out, ".%.*s", (int)count, at + 1);
		at += count + 1;
	} else if (groups == 1 && real->point) {
		real->point = '\0';
		real->doubt = mark;
		sprintf(out - 3, ".%.3s", at - 3);
	}
	return at;
}

const char *read_real(const char *word, struct real *real)
{
	const char *start = find_number(word), *at = start;

	*real = (struct real){ .value = NAN };
	if (!at)
		return says_missing(word) ? NULL : NO_NUMBER;
	if (strspn(at, DIGITS "+-.,' eE") >= sizeof(real->plain))
		return "has too many digits";

	*real->plain = *at == '-' ? '-' : '\0';
	at = read_digits(after_sign(at), strchr(real->plain, '\0'), real);
	if (at && tolower(*at) == 'e' && isdigit(*after_sign(at + 1))) {
		const char *end = after_sign(at + 1) + strspn(after_sign(at + 1), DIGITS);

		strncat(real->plain, at, end - at);
		at = end;
	}
	if (!at || strpbrk(at, DIGITS))
		return "has more than one number";
	if (*at == '-' && !isalpha(at[1]))
		return "has a minus sign after its number";
	if (*at == ')' && start == after_sign(start) && memchr(word, '(', start - word))
		return "is in brackets, which may stand for a minus sign";
	/* A comma at the very end only belongs to a sentence. */
	if (word + strcspn(word, ",;") < start || strcspn(at, ",;") + 1 < strlen(at))
		return "has more than one field";

	real->unit = isalpha(*at) ? *at : '\0';
	real->value = strtod(real->plain, NULL);
	return isfinite(real->value) ? NULL : "has too large a number";
}
