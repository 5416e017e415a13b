/* SPDX-License-Identifier: GPL-2.0 */
/* Reading standard input line by line. */
#ifndef LCDCTL_LINES_H
#define LCDCTL_LINES_H

#include "decode.h"

/* The rest of a longer line is dropped. */
#define LINE_MAX_BYTES	4096

/* Exits unless a line in @encoding ends with a one-byte LF. */
void lines_check_encoding(const char *encoding);
/* Waits for input, and returns false if that was the last. Exits on failure. */
bool lines_read(void);
/* Gives the next whole line of that, without a byte order mark and the line end, if any. */
bool next_line(struct bytes *line);

#endif
