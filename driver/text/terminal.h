/* SPDX-License-Identifier: GPL-2.0 */
/* The modes that a full-screen program sets with a terminal's sequences. */
#ifndef LCDBUS_TEXT_TERMINAL_H
#define LCDBUS_TEXT_TERMINAL_H

#include <linux/types.h>

/**
 * struct text_terminal - a terminal's modes; all zeroes is the default
 * @insert: new text pushes the rest of the row to the right
 * @no_wrap: text that reaches the right edge overwrites the last column
 * @inverse: new text is dark on lit; only ever set on a graphic display
 * @top: the first row of the scrolling region
 * @rows_below: how many rows lie below that region
 * @graphics: whether character sets G0 and G1 are the line-drawing set
 * @charset: which of those two is in use
 *
 * These belong to the screen, because a shell opens the device anew for each
 * tput. A form feed ends them, so a program that was killed in insert mode does
 * not spoil the next screen. No terminfo entry that we obey sends a form feed.
 */
struct text_terminal {
	bool insert;
	bool no_wrap;
	bool inverse;
	u8 top;
	u8 rows_below;
	bool graphics[2];
	u8 charset;
};

#endif
