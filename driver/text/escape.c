// SPDX-License-Identifier: GPL-2.0
/*
 * Finds where an escape sequence ends, in constant memory. A byte that cannot be
 * part of the sequence cancels it, and is then treated as ordinary input. ESC
 * and newline always cancel, so garbage cannot spoil the next sequence or line.
 */

#include <linux/string.h>

#include "text/escape.h"

#define ASCII_BEL	0x07
#define ASCII_CAN	0x18
#define ASCII_SUB	0x1a

/* After ESC]P: the number of a colour, and two each for red, green and blue. */
#define PALETTE_DIGITS	7

static enum text_escape_state text_after_intermediate(struct text_escape *escape,
						      struct text_screen *screen, u8 byte)
{
	u8 prefix = escape->prefix;

	if (prefix == '%' && (byte == 'G' || byte == '@'))
		escape->force_utf8 = byte == 'G';
	else if (prefix == '(' || prefix == ')')
		screen->terminal.graphics[prefix == ')'] = byte == '0';

	escape->prefix = 0;
	return byte < '0' ? TEXT_INTERMEDIATE : TEXT_GROUND;
}

static enum text_escape_state text_after_escape(struct text_escape *escape,
						struct text_screen *screen, u8 byte)
{
	escape->count = 0;
	escape->prefix = 0;

	switch (byte) {
	case ' ' ... '/':
		escape->prefix = byte;
		return TEXT_INTERMEDIATE;
	case '[':
		memset(escape->parameters, 0, sizeof(escape->parameters));
		return TEXT_CSI_ENTRY;
	case ']':
		return TEXT_OSC_ENTRY;
	case 'P':	/* DCS */
	case 'X':	/* SOS */
	case '^':	/* PM */
	case '_':	/* APC */
		return TEXT_STRING;
	default:
		text_terminal_run(screen, byte);
		return TEXT_GROUND;
	}
}

/* The other terminator, ESC \, is parsed as a new sequence. */
static enum text_escape_state text_in_string(u8 byte)
{
	return byte == ASCII_BEL ? TEXT_GROUND : TEXT_STRING;
}

/* The Linux console's two palette commands have no terminator. */
static enum text_escape_state text_after_osc(u8 byte)
{
	if (byte == 'R')
		return TEXT_GROUND;
	return byte == 'P' ? TEXT_PALETTE : text_in_string(byte);
}

static enum text_escape_state text_in_unknown_csi(u8 byte)
{
	if (byte < '@')
		return TEXT_CSI_UNKNOWN;
	return byte == 'm' ? TEXT_AFTER_COLOUR : TEXT_GROUND;
}

static enum text_escape_state text_in_csi(struct text_escape *escape,
					  struct text_screen *screen, u8 byte)
{
	u16 *parameter = &escape->parameters[escape->count];

	if (text_is_digit(byte)) {
		*parameter = text_append_digit(*parameter, byte, TEXT_MAX_NUMBER);
		return TEXT_CSI;
	}
	if (byte == ';' && ++escape->count < TEXT_CSI_PARAMETERS)
		return TEXT_CSI;

	if (byte >= '@')
		text_ansi_run(escape, screen, byte);
	return text_in_unknown_csi(byte);
}

static enum text_escape_state text_after_csi(struct text_escape *escape,
					     struct text_screen *screen, u8 byte)
{
	if (byte == 'L')
		return TEXT_CHARLCD;

	if (byte != '?' && byte != '!')
		return text_in_csi(escape, screen, byte);

	escape->prefix = byte;
	return TEXT_CSI;
}

static enum text_escape_state text_in_charlcd(struct text_escape *escape,
					      struct text_screen *screen, u8 byte)
{
	enum text_escape_state next;
	unsigned int limit;

	escape->command[escape->count++] = byte;
	next = text_charlcd_run(escape, screen);
	limit = text_takes_numbers(escape->command[0]) ? TEXT_COMMAND_LENGTH : TEXT_CHARLCD_LENGTH;

	return next == TEXT_CHARLCD && escape->count == limit ? TEXT_GROUND : next;
}

static bool text_escape_accepts(const struct text_escape *escape, u8 byte)
{
	/*
	 * On the Linux console and in tmux, terminfo ends "colours off" with a
	 * shift-in. Anywhere else that byte is glyph 7.
	 */
	if (escape->state == TEXT_AFTER_COLOUR)
		return byte == ASCII_SI;

	if (escape->state == TEXT_DOTS)
		return text_hex_value(byte) >= 0;

	if (escape->state == TEXT_CHARLCD && escape->count &&
	    text_takes_numbers(escape->command[0]))
		return text_is_digit(byte) || byte == ',' || byte == ';';

	if (escape->state == TEXT_STRING || escape->state == TEXT_OSC_ENTRY ||
	    (escape->state == TEXT_CHARLCD && escape->count))
		return byte != '\e' && byte != '\n';

	return text_is_printable(byte) || byte == ASCII_CAN || byte == ASCII_SUB;
}

static enum text_escape_state text_escape_next_state(struct text_escape *escape,
						     struct text_screen *screen, u8 byte)
{
	if (byte == ASCII_CAN || byte == ASCII_SUB)
		return TEXT_GROUND;

	switch (escape->state) {
	case TEXT_ESCAPE:
		return text_after_escape(escape, screen, byte);
	case TEXT_INTERMEDIATE:
		return text_after_intermediate(escape, screen, byte);
	case TEXT_OSC_ENTRY:
		return text_after_osc(byte);
	case TEXT_PALETTE:
		return ++escape->count < PALETTE_DIGITS ? TEXT_PALETTE : TEXT_GROUND;
	case TEXT_STRING:
		return text_in_string(byte);
	case TEXT_CSI_ENTRY:
		return text_after_csi(escape, screen, byte);
	case TEXT_CSI:
		return text_in_csi(escape, screen, byte);
	case TEXT_CSI_UNKNOWN:
		return text_in_unknown_csi(byte);
	case TEXT_CHARLCD:
		return text_in_charlcd(escape, screen, byte);
	case TEXT_DOTS:
		return text_charlcd_put_dots(escape, screen, byte);
	case TEXT_AFTER_COLOUR:
		screen->terminal.charset = 0;
		return TEXT_GROUND;
	default:
		return TEXT_GROUND;
	}
}

/* Returns false, and cancels the sequence, if @byte cannot be part of it. */
bool text_escape_feed(struct text_escape *escape, struct text_screen *screen,
		      u8 byte)
{
	bool taken = text_escape_accepts(escape, byte);

	escape->state = taken ? text_escape_next_state(escape, screen, byte) : TEXT_GROUND;
	return taken;
}

/*
 * Lets the stream @to finish the sequence that @from has begun. One that cannot be
 * charlcd's is dropped, so that a control string does not swallow the next writer's text.
 */
void text_escape_hand_over(struct text_escape *to, struct text_escape *from)
{
	enum text_escape_state state = from->state;

	from->state = TEXT_GROUND;
	if (state != TEXT_ESCAPE && state != TEXT_CSI_ENTRY && state != TEXT_CSI &&
	    state != TEXT_CHARLCD)
		return;

	to->state = state;
	to->count = from->count;
	to->prefix = from->prefix;
	memcpy(to->command, from->command, sizeof(to->command));
	memcpy(to->parameters, from->parameters, sizeof(to->parameters));
}
