/* SPDX-License-Identifier: GPL-2.0 */
/* Numbers as people and programs write them: alone (number.c), or in a table (samples.c). */
#ifndef LCDCTL_NUMBER_H
#define LCDCTL_NUMBER_H

#include "base/base.h"

#define NO_NUMBER	"has no number"

/**
 * struct real - a number that was read
 * @value: NAN for a word such as "null", which says that there is none
 * @plain: the same as it was written, with only a minus sign, digits, a point and an exponent
 * @point: the decimal mark that its writer uses, or 0 if it does not show that
 * @doubt: the mark in a number such as 1,500, or else 0. @value has it as the decimal mark
 * @unit: the letter that follows it, or 0
 */
struct real {
	double value;
	char plain[64];
	char point;
	char doubt;
	char unit;
};

/* A copy without colours, and with ASCII for the minus signs and thousands marks of Unicode. */
char *clean_numbers(const char *text);
/* For a clean @word. Returns NULL, or what is wrong with it, such as NO_NUMBER. */
const char *read_real(const char *word, struct real *real);

#define MAX_HEADER_LINES	3

/**
 * struct samples - a table that is being read. Set the first two members
 * @field: which field of a line has the number, counted from 1
 * @separator: the character between fields, or 0 for any run of blanks
 * @has_number: whether any line has had one
 * @has_warned: of a line before that, which may be a long header, and of one after it
 * @point: the decimal mark, if a number has shown it
 * @unit: that of the last number
 * @fault: what was wrong with the last line that was skipped
 * @lines: how many have been read, less the empty ones
 * @header: those before the first number, which some programs repeat
 */
struct samples {
	unsigned int field;
	char separator;
	bool has_number;
	bool has_warned[2];
	char point;
	char unit;
	const char *fault;
	uint64_t lines;
	char *header[MAX_HEADER_LINES];
};

/* Returns false for a line that is no sample. Warns of those that should have been one. */
bool sample_read(struct samples *samples, struct bytes line, struct real *sample);
/* A later line may show what 1,500 meant, so ask only when the value is needed. */
double sample_value(const struct samples *samples, const struct real *sample);

#endif
