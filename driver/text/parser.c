// SPDX-License-Identifier: GPL-2.0
/* The stream outside escape sequences: controls, ROM codes and UTF-8. */

#include <linux/kernel.h>
#include <linux/sched.h>

#include "text/edit.h"
#include "text/parser.h"

/*
 * The bus worker needs the processor for each byte that it sends. On a kernel
 * that does not preempt, a flood must offer it far more often than once a write.
 */
#define BYTES_BETWEEN_YIELDS	64

static bool is_utf8(const struct text_parser *parser,
		    const struct text_screen *screen)
{
	return screen->options.encoding == TEXT_ENCODING_UTF8 ||
	       parser->escape.force_utf8;
}

static bool starts_utf8(u8 byte)
{
	return byte >= 0xc2 && byte <= 0xf4;
}

static unsigned int utf8_length(u8 first)
{
	return first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4;
}

static bool continues_utf8(const struct text_parser *parser, u8 byte)
{
	if (byte < 0x80 || byte > 0xbf)
		return false;
	if (parser->held_count > 1)
		return true;

	/* No overlong forms, no surrogates, nothing past U+10FFFF. */
	switch (parser->held[0]) {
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

static u32 held_character(const struct text_parser *parser)
{
	u32 character = parser->held[0] & 0x7f >> parser->held_count;
	unsigned int i;

	for (i = 1; i < parser->held_count; i++)
		character = character << 6 | (parser->held[i] & 0x3f);
	return character;
}

static void show_held(const struct text_parser *parser,
		      struct text_screen *screen)
{
	text_put_codes(screen, parser->held + parser->held_shown,
		       parser->held_count - parser->held_shown);
}

/* Returns false if @byte shows that what is held was not UTF-8 after all. */
static bool feed_utf8(struct text_parser *parser, struct text_screen *screen,
		      u8 byte)
{
	bool fits = is_utf8(parser, screen) && continues_utf8(parser, byte);

	if (fits) {
		parser->held[parser->held_count++] = byte;
		if (parser->held_count < utf8_length(parser->held[0]))
			return true;
		text_put_character(screen, held_character(parser));
	} else {
		show_held(parser, screen);
	}

	parser->held_count = 0;
	parser->held_shown = 0;
	return fits;
}

static void feed_ground(struct text_parser *parser, struct text_screen *screen,
			u8 byte)
{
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
		text_clear(screen);
		break;
	case '\r':
		text_carriage_return(screen);
		break;
	case '\e':
		parser->escape.state = TEXT_ESCAPE;
		break;
	default:
		if (starts_utf8(byte) && is_utf8(parser, screen))
			parser->held[parser->held_count++] = byte;
		else
			text_put_codes(screen, &byte, 1);
	}
}

/* Returns how many bytes it has taken: all the plain text in front, or one. */
static size_t feed_next(struct text_parser *parser, struct text_screen *screen,
			const u8 *bytes, size_t count)
{
	size_t plain = 0;

	if (parser->held_count && feed_utf8(parser, screen, *bytes))
		return 1;
	if (parser->escape.state != TEXT_GROUND &&
	    text_escape_feed(&parser->escape, screen, *bytes))
		return 1;

	while (plain < count && text_is_printable(bytes[plain]))
		plain++;
	if (plain)
		text_put_codes(screen, bytes, plain);
	else
		feed_ground(parser, screen, *bytes);
	return plain ?: 1;
}

/**
 * text_parser_feed() - apply the next bytes of one writer's stream
 * @parser: the writer's state
 * @screen: the screen, the same one at every call
 * @bytes: the bytes
 * @count: how many there are
 *
 * A write may end in a ROM code that looks like the start of UTF-8, and no
 * other need follow. So such bytes are shown at once, and taken back (with any
 * wrapping and scrolling that they caused) when this writer carries on. If
 * another has written in between, they stay.
 *
 * Context: may sleep.
 * Return: the TEXT_EVENT_* bits of what the bytes ask of the driver.
 */
unsigned int text_parser_feed(struct text_parser *parser,
			      struct text_screen *screen, const u8 *bytes,
			      size_t count)
{
	struct text_escape *escape = &parser->escape;
	size_t done = 0;

	if (!count)
		return 0;

	if (parser->revision != screen->revision)
		parser->held_shown = parser->held_count;
	else if (parser->held_count)
		screen->page = screen->undo;
	parser->revision = ++screen->revision;
	escape->events = 0;

	while (done < count) {
		size_t end = min_t(size_t, count, done + BYTES_BETWEEN_YIELDS);

		if (done)
			cond_resched();
		while (done < end)
			done += feed_next(parser, screen, bytes + done, end - done);
	}

	if (parser->held_count) {
		screen->undo = screen->page;
		show_held(parser, screen);
	}
	return escape->events;
}
