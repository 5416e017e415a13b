/* SPDX-License-Identifier: GPL-2.0 */
/* Reading a stream line by line. */
#ifndef LCDCTL_LINES_H
#define LCDCTL_LINES_H

#include "decode.h"

/* The rest of a longer line is dropped. */
#define LINE_MAX_BYTES	4096

/**
 * struct lines - a stream. Set the first three members, and leave the rest zero
 * @fd: its file
 * @take_line: if not NULL, gets each line
 * @data: for @take_line
 * @newest: its last whole line, without a byte order mark and the line end
 * @repeated: whether the last lines_read() left @newest as it was
 * @ended: whether the file has ended
 * @unfinished: the start of the next line
 * @length: how much of that there is
 * @after_return: whether the last byte was a CR
 */
struct lines {
	int fd;
	void (*take_line)(void *data, struct bytes line);
	void *data;
	struct bytes newest;
	bool repeated;
	bool ended;
	char unfinished[LINE_MAX_BYTES];
	size_t length;
	bool after_return;
};

/* Exits unless a line in @encoding ends with a one-byte LF. */
void lines_check_encoding(const char *encoding);
/* Waits for input, and returns whether it has completed a line. Exits on failure. */
bool lines_read(struct lines *lines);

#endif
