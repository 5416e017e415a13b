// SPDX-License-Identifier: GPL-2.0
/* Reading standard input line by line. */
#include "decode.h"

/* A pipe holds this much, so one read catches up with the fastest writer. */
static char input[64 << 10], *next, *end;
static char unfinished[LINE_MAX_BYTES + 1];
static size_t length;

void lines_check_encoding(const char *encoding)
{
	bool is_valid;

	if (*decode((struct bytes){ "\n", 1 }, encoding, &is_valid).chars != '\n')
		die(STATUS_FAILED, "cannot read %s line by line; convert it to UTF-8 first",
		    encoding);
}

bool lines_read(void)
{
	const ssize_t size = read(STDIN_FILENO, input, sizeof(input));

	if (size < 0)
		die(STATUS_FAILED, "cannot read the input: %m");
	next = input;
	end = input + size;
	if (!size && length)
		*end++ = '\n';
	return size;
}

/* A CR ends a line at once: progress meters send no LF. */
bool next_line(struct bytes *line)
{
	static bool after_return;

	while (next < end) {
		const char byte = *next++;
		const bool is_end = byte == '\r' || byte == '\n', is_first = !after_return;

		after_return = byte == '\r';
		if (is_end && is_first) {
			unfinished[length] = '\0';
			line->data = unfinished;
			line->data += starts_with(unfinished, UTF8_MARK) ? strlen(UTF8_MARK) : 0;
			line->size = unfinished + length - line->data;
			length = 0;
			return true;
		}
		if (!is_end && length < LINE_MAX_BYTES)
			unfinished[length++] = byte;
		else if (!is_end)
			note_once("a line is cut after %d bytes", LINE_MAX_BYTES);
	}
	return false;
}
