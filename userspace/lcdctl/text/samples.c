// SPDX-License-Identifier: GPL-2.0
/* A number from each line of a table: a program's output, or a CSV file. */
#include <math.h>

#include "number.h"

#define BLANKS		" \t"
#define NO_FIELD	"is missing"

/* A copy of the field, or NULL. A separator inside quotes is part of a field. */
static char *find_field(const struct samples *samples, const char *at)
{
	for (unsigned int field = 1;; field++) {
		const char *start = samples->separator ? at : at + strspn(at, BLANKS);

		at = start + (samples->separator ? 0 : strcspn(start, BLANKS));
		for (bool quoted = false; samples->separator && *at &&
		     (quoted || *at != samples->separator); at++)
			quoted ^= *at == '"';
		if (field == samples->field && (samples->separator || at > start))
			return format("%.*s", (int)(at - start), start);
		if (!*at++)
			return NULL;
	}
}

/* Another than the one that was @given. In a sentence, a blank follows each comma. */
static char likely_separator(const char *line, char given)
{
	for (const char *mark = ";,"; *mark && !(given && strchr(line, given)); mark++)
		for (const char *at = line; (at = strchr(at, *mark)); at++)
			if (!strchr(BLANKS, at[1]))
				return *mark;
	return '\0';
}

static void skip(struct samples *samples, const char *line, const char *fault)
{
	const char separator = likely_separator(line, samples->separator);
	char *advice = separator ? format("; for CSV, give --separator '%c'", separator) : NULL;
	bool is_header = !samples->has_number && samples->lines <= MAX_HEADER_LINES && !advice &&
			 (equal(fault, NO_NUMBER) || equal(fault, NO_FIELD));

	/* The lines after a header such as "day,rain" could pass for decimal commas. */
	if (advice && samples->lines == 1)
		die(STATUS_FAILED, "field %u of '%.80s' %s%s", samples->field, line, fault, advice);
	if (is_header)
		samples->header[samples->lines - 1] = format("%s", line);
	samples->fault = fault;
	for (size_t i = 0; i < MAX_HEADER_LINES; i++)
		is_header |= equal(line, samples->header[i]);
	if (!is_header && !samples->has_warned[samples->has_number])
		note("skipping lines such as '%.80s', whose field %u %s%s", line, samples->field,
		     fault, advice ?: "");
	samples->has_warned[samples->has_number] |= !is_header;
	free(advice);
}

bool sample_read(struct samples *samples, struct bytes line, struct real *sample)
{
	char *clean = clean_numbers(line.data), *field = find_field(samples, clean);
	const bool is_empty = !clean[strspn(clean, BLANKS ",;")];
	const char *fault = field ? read_real(field, sample) : NO_FIELD;

	if (memchr(line.data, '\0', line.size))
		fault = "has a zero byte; convert UTF-16 to UTF-8 first";
	samples->lines += !is_empty;
	if (fault && !is_empty)
		skip(samples, clean, fault);
	if (!fault && !isnan(sample->value)) {
		if (samples->has_number && sample->unit != samples->unit)
			note_once("the unit changes at '%s', but only the numbers count", field);
		samples->has_number = true;
		samples->unit = sample->unit;
		samples->point = sample->point ?: samples->point;
	}
	free(field);
	free(clean);
	return !fault && !is_empty;
}

double sample_value(const struct samples *samples, const struct real *sample)
{
	if (!sample->doubt || sample->doubt == (samples->point ?: '.'))
		return sample->value;
	if (!samples->point)
		note_once("a number could be %g or %g; taking the comma to separate thousands",
			  sample->value, sample->value * 1000);
	return sample->value * 1000;
}
