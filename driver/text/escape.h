/* SPDX-License-Identifier: GPL-2.0 */
/* Escape sequences: those of charlcd, and those of ECMA-48 (ANSI). */
#ifndef LCDBUS_TEXT_ESCAPE_H
#define LCDBUS_TEXT_ESCAPE_H

#include <linux/bits.h>
#include <linux/types.h>

#include "text/screen.h"

#define ASCII_SO	0x0e
#define ASCII_SI	0x0f

/* After ESC. */
#define TEXT_SAVE_CURSOR	'7'
#define TEXT_RESTORE_CURSOR	'8'

/* What a stream asks of the driver, beyond a change to the screen. */
#define TEXT_EVENT_RESET	BIT(0)	/* ESC[LI: initialise the panel again */
#define TEXT_EVENT_FLASH	BIT(1)	/* ESC[L*: backlight on for a while */
#define TEXT_EVENT_BACKLIGHT	BIT(2)	/* ESC[L+ or ESC[L-, even if it repeats the last */
#define TEXT_EVENT_REDIRECT	BIT(3)	/* one of the commands below */
#define TEXT_EVENT_MISFIT	BIT(4)	/* a rectangle does not fit the screen */

/* The commands after ESC[L that say where a writer's further text goes. */
#define TEXT_TO_POPUP		'p'
#define TEXT_TO_SHARED		's'
#define TEXT_TO_BEHIND		'u'
#define TEXT_TO_OWN_CURSOR	'o'
#define TEXT_REMOVE_POPUPS	'q'

/* This one makes a rectangle dark. Its lit dots may follow. */
#define TEXT_PUT_DOTS		'z'

#define TEXT_MAX_POPUP_MS	0xffffffff

/* charlcd gives up on a sequence this many bytes after ESC[L. */
#define TEXT_CHARLCD_LENGTH	22
/* Our own commands have room for a time and a rectangle. */
#define TEXT_COMMAND_LENGTH	32
#define TEXT_CSI_PARAMETERS	8
#define TEXT_MAX_NUMBER		9999

enum text_escape_state {
	TEXT_GROUND,
	TEXT_ESCAPE,		/* after ESC */
	TEXT_INTERMEDIATE,	/* as after ESC ( */
	TEXT_OSC_ENTRY,		/* after ESC ] */
	TEXT_PALETTE,		/* after ESC ] P */
	TEXT_STRING,		/* as after ESC P */
	TEXT_CSI_ENTRY,		/* after ESC [ */
	TEXT_CSI,
	TEXT_CSI_UNKNOWN,
	TEXT_CHARLCD,		/* after ESC [ L */
	TEXT_DOTS,		/* after ESC [ L z and its rectangle */
	TEXT_AFTER_COLOUR,	/* after ESC [ ... m */
};

/**
 * struct text_escape - an escape sequence that is being read
 * @state: which part of it comes next
 * @count: the bytes in @command, or the index of the parameter being read
 * @prefix: the sign before its parameters or its last byte, such as "?", or 0
 * @command: what has followed ESC[L
 * @parameters: the control sequence's numbers, which stop growing at TEXT_MAX_NUMBER
 * @popup_ms: the number in the last command that raised TEXT_EVENT_REDIRECT
 * @area: the rectangle in that command, or in the last ESC[Lz; empty if it has none
 * @fits: @area is on the screen
 * @dot_x: where in @area the next dots go
 * @dot_y: the same
 * @asked_for_light: the last TEXT_EVENT_BACKLIGHT was for "on"
 * @force_utf8: ESC%G has made this stream UTF-8, whatever the display's encoding
 * @events: the TEXT_EVENT_* bits that the current write has raised
 */
struct text_escape {
	enum text_escape_state state;
	u8 count;
	u8 prefix;
	u8 command[TEXT_COMMAND_LENGTH];
	u16 parameters[TEXT_CSI_PARAMETERS];
	u32 popup_ms;
	struct text_rectangle area;
	bool fits;
	u16 dot_x;
	u16 dot_y;
	bool asked_for_light;
	bool force_utf8;
	u8 events;
};

bool text_escape_feed(struct text_escape *escape, struct text_screen *screen,
		      u8 byte);
void text_escape_hand_over(struct text_escape *to, struct text_escape *from);
enum text_escape_state text_charlcd_run(struct text_escape *escape, struct text_screen *screen);
enum text_escape_state text_charlcd_put_dots(struct text_escape *escape,
					     struct text_screen *screen, u8 digit);
int text_hex_value(u8 byte);
void text_ansi_run(struct text_escape *escape, struct text_screen *screen, u8 final);

/* terminal.c */
void text_terminal_run(struct text_screen *screen, u8 final);
u16 text_terminal_character(const struct text_terminal *terminal, u8 byte);

static inline bool text_is_printable(u8 byte)
{
	return byte >= ' ' && byte <= '~';
}

static inline bool text_is_digit(u8 byte)
{
	return byte >= '0' && byte <= '9';
}

/* Our own commands take numbers, with commas between them and ";" after them. */
static inline bool text_takes_numbers(u8 command)
{
	return command == TEXT_TO_POPUP || command == TEXT_TO_SHARED ||
	       command == TEXT_TO_BEHIND || command == TEXT_TO_OWN_CURSOR ||
	       command == TEXT_REMOVE_POPUPS || command == TEXT_PUT_DOTS;
}

/* Stops at @limit, so that no number can overflow. */
static inline u16 text_append_digit(u16 number, u8 digit, u16 limit)
{
	unsigned int longer = number * 10 + digit - '0';

	return longer < limit ? longer : limit;
}

#endif
