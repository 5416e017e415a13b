// SPDX-License-Identifier: GPL-2.0
/* Free text as the value of an overlay parameter. */
#include <ctype.h>

#include "config.h"

char *string_escape(const char *text)
{
	struct bytes value = {};

	append(&value, "", 0);
	for (const unsigned char *at = (const unsigned char *)text; *at; at++) {
		if (*at == '\n')
			append_format(&value, "\\n");
		else if (*at <= ' ' || *at == ',' || *at == '#')
			append_format(&value, "\\x%02x", *at);
		else
			append(&value, at, 1);
	}
	return value.data;
}

/* @text follows a backslash. A NUL is not valid, because it would end the string. */
static bool is_valid_escape(const char *text)
{
	unsigned int code;

	if (*text == 'x')
		return isxdigit((unsigned char)text[1]) && isxdigit((unsigned char)text[2]) &&
		       !starts_with(text, "x00");
	if (isdigit((unsigned char)*text))
		return sscanf(text, "%3o", &code) == 1 && code && code <= UINT8_MAX;
	return *text && strchr("abfnrtv\\'\"", *text);
}

bool string_check(const char *name, const char *value, struct refusal *refusal)
{
	const size_t room = CONFIG_LINE_LIMIT - 1 - strlen("dtparam==") - strlen(name);

	for (const char *at = value; (at = strchr(at, '\\')); at += 2)
		if (!is_valid_escape(at + 1))
			return refuse(refusal,
				      "the firmware cannot read '%.4s' in %s; write \\\\ for a backslash, \\n for a new row, or \\xNN",
				      at, name);
	return strlen(value) <= room ||
	       refuse(refusal,
		      "%s takes %zu bytes, but a line of config.txt has room for %zu; a space or a comma takes 4",
		      name, strlen(value), room);
}
