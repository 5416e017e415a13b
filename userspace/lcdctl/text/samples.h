/* SPDX-License-Identifier: GPL-2.0 */
/* A number from each line of a table: a program's output, or a CSV file. */
#ifndef LCDCTL_SAMPLES_H
#define LCDCTL_SAMPLES_H

#include "number.h"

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
