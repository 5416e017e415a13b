/* SPDX-License-Identifier: GPL-2.0 */
/* A display's text device, kept open. Whatever fails here fails the test. */
#ifndef TEXT_LCD_H
#define TEXT_LCD_H

#include <stdbool.h>

#include "panel.h"

#define LCD_TEXT_SIZE	2304

/* The most that one write() applies whole. */
#define LCD_WHOLE_WRITE	(64 * 1024)

int lcd_open(const struct panel *panel, int flags);

/* One write(), which must take all of @text. */
void lcd_print(int fd, const char *text);

/* Does the node read as @text, with every row filled up with blanks? */
bool lcd_reads(const struct panel *panel, const char *text);

/* Waits for a child. Did it exit with 0? */
bool child_succeeded(int pid);

#endif
