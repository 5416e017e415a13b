// SPDX-License-Identifier: GPL-2.0
/*
 * For any stream: the invariants hold after each write, splitting it changes
 * nothing, and ESC[LI restores the screen, also after two writers have taken
 * turns and the options have changed under them.
 */

#include <assert.h>
#include <linux/kernel.h>
#include <string.h>

#include "hd44780/layout.h"
#include "fuzz-stack.h"
#include "lib/invariants.h"
#include "text/parser.h"

#define HEADER_SIZE	3

static const struct hd44780_layout layouts[] = {
	{ 16, 2, 40, 1, false }, { 20, 4, 20, 1, false }, { 16, 1, 40, 1, true },
	{ 40, 4, 40, 2, false }, { 16, 4, 20, 1, false }, { 8, 1, 40, 1, false },
	{ 1, 1, 40, 1, false }, { 5, 3, 5, 1, false },
};

static const struct { u16 width, height; } graphic[] = { { 128, 64 }, { 75, 21 }, { 8, 8 } };

static struct text_options options_from(u8 bits, const struct text_geometry *geometry)
{
	return (struct text_options){ geometry->width ? TEXT_ROM_NONE : bits % TEXT_ROM_COUNT,
				      bits >> 1 & 1, bits & 4, bits & 8 };
}

static struct text_screen *start(const u8 *header)
{
	const size_t kind = header[0] % (ARRAY_SIZE(layouts) + ARRAY_SIZE(graphic));
	const size_t size = kind - ARRAY_SIZE(layouts);
	const struct text_geometry geometry = kind < ARRAY_SIZE(layouts) ?
		hd44780_geometry(&layouts[kind]) :
		text_geometry_of_dots(graphic[size].width, graphic[size].height);
	const struct text_options options = options_from(header[1], &geometry);

	return text_screen_create(&geometry, &options);
}

static unsigned int feed_in_pieces(struct text_screen *screen, struct text_parser *parsers,
				   unsigned int writers, const u8 *data, size_t size)
{
	unsigned int random = data[2], events = 0;
	struct snapshot snapshot;
	size_t count;

	for (size_t done = HEADER_SIZE; done < size; done += count) {
		random = random * 1103515245 + 12345;
		count = min_t(size_t, size - done, 1 + (random >> 16) % (1 + size / 8));
		events |= text_parser_feed(&parsers[(random >> 24) % writers], screen,
					   data + done, count);

		if (writers > 1 && random >> 29 == 0) {
			struct text_options options = options_from(random >> 25, &screen->geometry);

			text_screen_set_options(screen, &options);
		}
		snapshot_take(screen, &snapshot);
	}

	return events;
}

static void reinitialise(struct text_screen *screen, struct text_parser *parser,
			 struct snapshot *snapshot)
{
	static const u8 bytes[] = "\033[LIÉ°ok";

	assert(text_parser_feed(parser, screen, bytes, sizeof(bytes) - 1) == TEXT_EVENT_RESET);
	snapshot_take(screen, snapshot);
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	struct text_parser whole = {}, split = {}, pair[2] = {}, fresh = {};
	struct text_screen *screen, *clean;
	struct snapshot expected, seen;
	unsigned int events;

	if (size < HEADER_SIZE)
		return 0;

	screen = start(data);
	events = text_parser_feed(&whole, screen, data + HEADER_SIZE, size - HEADER_SIZE);
	snapshot_take(screen, &expected);
	free(screen);

	screen = start(data);
	assert(feed_in_pieces(screen, &split, 1, data, size) == events);
	snapshot_take(screen, &seen);
	assert(!memcmp(&expected, &seen, sizeof(seen)));
	free(screen);

	screen = start(data);
	feed_in_pieces(screen, pair, ARRAY_SIZE(pair), data, size);
	clean = text_screen_create(&screen->geometry, &screen->options);
	reinitialise(clean, &fresh, &expected);
	reinitialise(screen, &pair[0], &seen);
	assert(!strcmp(expected.text, seen.text));
	assert(!memcmp(&expected.frame.modes, &seen.frame.modes, sizeof(seen.frame.modes)));

	fuzz_stack(clean, data[2], data + HEADER_SIZE, size - HEADER_SIZE);
	free(screen);
	free(clean);

	return 0;
}
