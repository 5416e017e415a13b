/* SPDX-License-Identifier: GPL-2.0 */
/* Unicode's rules for text, through libunistring. */
#ifndef LCDCTL_RULES_H
#define LCDCTL_RULES_H

#include "layout.h"

/* What may be split before a character. */
enum { BREAK_NEVER, BREAK_IN_WORD, BREAK_BETWEEN_WORDS };

/* Joins letters to their accents. */
void join_accents(struct unicode *text);
/* One of the values above for each character. The caller frees them. */
char *find_breaks(struct span line);
bool runs_right_to_left(struct span line);

#endif
