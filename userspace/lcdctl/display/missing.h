/* SPDX-License-Identifier: GPL-2.0 */
/* Telling the user of characters that a display cannot show. */
#ifndef LCDCTL_MISSING_H
#define LCDCTL_MISSING_H

#include "display.h"
#include "font/font.h"
#include "text/decode.h"
#include "text/rom.h"

/* These name each character only once, however often they are called. */
void warn_of_missing(const struct unicode *text, enum text_rom rom);
void warn_of_missing_in_font(const struct unicode *text, const struct font *font);
/* Call this after @update, which is text unless @is_drawing, has been written to @display. */
void warn_if_out_of_slots(const struct display *display, enum text_rom rom, struct bytes update,
			  bool is_drawing);

#endif
