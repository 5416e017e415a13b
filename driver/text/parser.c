// SPDX-License-Identifier: GPL-2.0
/* The stream outside escape sequences: controls, ROM codes and UTF-8. */

#include <linux/kernel.h>
#include <linux/sched.h>

#include "text/edit.h"
#include "text/parser.h"

/*
 * The bus worker needs the processor for each byte that it sends. On a kernel
 * that does not preempt, a long write must therefore yield it often.
 */
#define BYTES_BETWEEN_YIELDS	64

static bool text_is_utf8(const struct text_parser *parser,
			 const struct text_screen *screen)
{
	return screen->options.encoding == TEXT_ENCODING_UTF8 ||
	       parser->escape.force_utf8;
}

static bool text_starts_utf8(u8 byte)
{
	return byte >= 0xc2 && byte <= 0xf4;
}

static unsigned int text_utf8_length(u8 first)
{
	return first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4;
}

static bool text_continues_utf8(const struct text_parser *parser, u8 byte)
{
	if (byte < 0x80 || byte > 0xbf)
		return false;
	if (parser->pending_count > 1)
		return true;

	/* No overlong forms, no surrogates, nothing past U+10FFFF. */
	switch (parser->pending[0]) {
	case 0xe0:
		return byte >= 0xa0;
	case 0xed:
		return byte < 0xa0;
	case 0xf0:
		return byte >= 0x90;
	case 0xf4:
		return byte < 0x90;
	default:
		return true;
	}
}

static u32 text_decode_pending(const struct text_parser *parser)
{
	u32 character = parser->pending[0] & 0x7f >> parser->pending_count;
	unsigned int i;

	for (i = 1; i < parser->pending_count; i++)
		character = character << 6 | (parser->pending[i] & 0x3f);
	return character;
}

static void text_show_pending(const struct text_parser *parser,
			      struct text_screen *screen)
{
	text_put_codes(screen, parser->pending + parser->pending_shown,
		       parser->pending_count - parser->pending_shown);
}

/* Returns false if @byte proves that the pending bytes are not UTF-8. */
static bool text_feed_utf8(struct text_parser *parser, struct text_screen *screen,
			   u8 byte)
{
	bool fits = text_is_utf8(parser, screen) && text_continues_utf8(parser, byte);

	if (fits) {
		parser->pending[parser->pending_count++] = byte;
		if (parser->pending_count < text_utf8_length(parser->pending[0]))
			return true;
		text_put_character(screen, text_decode_pending(parser));
	} else {
		text_show_pending(parser, screen);
	}

	parser->pending_count = 0;
	parser->pending_shown = 0;
	return fits;
}

/*
 * Printable ASCII is normally its own ROM code, even where ROM A00 shows ¥ and →
 * for it: programs rely on those. The Cyrillic ROM lacks five ASCII characters,
 * and they are drawn. The line-drawing set gives ASCII other meanings.
 */
static bool text_ascii_is_literal(const struct text_parser *parser,
				  const struct text_screen *screen)
{
	const struct text_terminal *terminal = &screen->terminal;

	if (terminal->graphics[terminal->charset])
		return false;
	return screen->options.rom != TEXT_ROM_CYRILLIC || !text_is_utf8(parser, screen);
}

static void text_feed_byte(struct text_parser *parser, struct text_screen *screen,
			   u8 byte)
{
	struct text_terminal *terminal = &screen->terminal;

	switch (byte) {
	case '\b':
		text_backspace(screen);
		break;
	case '\t':
		text_put_codes(screen, (const u8 *)" ", 1);
		break;
	case '\n':
		text_newline(screen);
		break;
	case '\f':
		text_terminal_reset(screen);
		text_clear(screen);
		break;
	case '\r':
		text_carriage_return(screen);
		break;
	case '\e':
		parser->escape.state = TEXT_ESCAPE;
		break;
	case ASCII_SO:
	case ASCII_SI:
		/* These are glyphs 6 and 7, unless ESC)0 has given them a set to select. */
		if (terminal->graphics[1])
			terminal->charset = byte == ASCII_SO;
		else
			text_put_codes(screen, &byte, 1);
		break;
	default:
		if (text_starts_utf8(byte) && text_is_utf8(parser, screen))
			parser->pending[parser->pending_count++] = byte;
		else if (text_is_printable(byte))
			text_put_character(screen, text_terminal_character(terminal, byte));
		else
			text_put_codes(screen, &byte, 1);
	}
}

/* Takes a run of printable ASCII, or else one byte. Returns how many it took. */
static size_t text_feed_next(struct text_parser *parser, struct text_screen *screen,
			     const u8 *bytes, size_t count)
{
	size_t plain = 0;

	if (parser->pending_count && text_feed_utf8(parser, screen, *bytes))
		return 1;
	if (parser->escape.state != TEXT_GROUND &&
	    text_escape_feed(&parser->escape, screen, *bytes))
		return 1;

	if (text_ascii_is_literal(parser, screen))
		while (plain < count && text_is_printable(bytes[plain]))
			plain++;
	if (plain)
		text_put_codes(screen, bytes, plain);
	else
		text_feed_byte(parser, screen, *bytes);
	return plain ?: 1;
}

/*
 * Applies the next bytes of one writer's stream, which are at least one, and may
 * sleep. @screen may be another than before only after a TEXT_EVENT_REDIRECT.
 *
 * A write may end in bytes that are either ROM codes or the start of a UTF-8
 * sequence. There may be no further write, so they are shown at once, as ROM
 * codes. The same writer's next write undoes that, with any wrapping and
 * scrolling that it caused, unless another writer has changed the screen since.
 *
 * Returns how many bytes were taken: all, or those up to a TEXT_EVENT_REDIRECT.
 * The parser's events say what they ask of the driver.
 */
size_t text_parser_take(struct text_parser *parser, struct text_screen *screen,
			const u8 *bytes, size_t count)
{
	struct text_escape *escape = &parser->escape;
	size_t done = 0, next_yield = 0;

	if (parser->revision != screen->revision)
		parser->pending_shown = parser->pending_count;
	else if (parser->pending_count)
		text_undo(screen);
	parser->revision = ++screen->revision;
	escape->events = 0;

	while (done < count && !(escape->events & TEXT_EVENT_REDIRECT)) {
		if (done == next_yield) {
			if (done)
				cond_resched();
			next_yield = min_t(size_t, count, done + BYTES_BETWEEN_YIELDS);
		}
		done += text_feed_next(parser, screen, bytes + done, next_yield - done);
	}

	if (parser->pending_count) {
		text_keep_for_undo(screen);
		text_show_pending(parser, screen);
	}
	return done;
}

/* Applies all of @bytes to @screen, wherever they ask to go. Returns their events. */
unsigned int text_parser_feed(struct text_parser *parser,
			      struct text_screen *screen, const u8 *bytes,
			      size_t count)
{
	unsigned int events = 0;
	size_t done = 0;

	while (done < count) {
		done += text_parser_take(parser, screen, bytes + done, count - done);
		events |= parser->escape.events;
	}
	return events;
}
