// SPDX-License-Identifier: GPL-2.0
/* Reading a stream line by line. */
#include <string.h>
#include <unistd.h>

#include "lines.h"

/* A pipe holds this much, so one read catches up with the fastest writer. */
#define READ_BYTES	(64 << 10)

static void finish_line(struct lines *lines)
{
	const size_t mark = lines->length >= strlen(UTF8_MARK) &&
			    starts_with(lines->unfinished, UTF8_MARK) ? strlen(UTF8_MARK) : 0;
	const struct bytes line = { lines->unfinished + mark, lines->length - mark };

	if (line.size != lines->newest.size ||
	    (line.size && memcmp(line.data, lines->newest.data, line.size)))
		lines->repeated = false;
	lines->newest.size = 0;
	append(&lines->newest, line.data, line.size);
	lines->length = 0;
	if (lines->take_line)
		lines->take_line(lines->data, lines->newest);
}

/* Returns whether @byte ends a line. A CR does so at once: progress meters send no LF. */
static bool take_byte(struct lines *lines, char byte)
{
	const bool after_return = lines->after_return;

	lines->after_return = byte == '\r';
	if (byte != '\r' && byte != '\n') {
		if (lines->length < LINE_MAX_BYTES)
			lines->unfinished[lines->length++] = byte;
		else
			note_once("a line is cut after %d bytes", LINE_MAX_BYTES);
		return false;
	}
	if (!after_return)
		finish_line(lines);
	return !after_return;
}

void lines_check_encoding(const char *encoding)
{
	bool is_valid;

	if (*decode((struct bytes){ "\n", 1 }, encoding, &is_valid).chars != '\n')
		die(STATUS_FAILED, "cannot read %s line by line; convert it to UTF-8 first",
		    encoding);
}

bool lines_read(struct lines *lines)
{
	char data[READ_BYTES];
	const ssize_t size = read(lines->fd, data, sizeof(data));
	bool completed = false;

	if (size < 0)
		die(STATUS_FAILED, "cannot read the input: %m");
	lines->repeated = true;
	lines->ended = !size;

	if (lines->ended)
		return lines->length && take_byte(lines, '\n');
	for (ssize_t i = 0; i < size; i++)
		completed |= take_byte(lines, data[i]);
	return completed;
}
