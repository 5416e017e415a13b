// SPDX-License-Identifier: GPL-2.0
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "rig.h"
#include "text/font.h"

struct rig rig = { .geometry = { 16, 2, 40, 1, false } };

void rig_resize(u8 columns, u8 rows)
{
	rig.geometry = (struct hd44780_layout){
		.columns = columns,
		.rows = rows,
		.buffer_width = rows > 2 ? columns : 40,
		.chips = columns * rows > 80 ? 2 : 1,
	};
}

void rig_start(void)
{
	struct text_geometry geometry = hd44780_geometry(&rig.geometry);

	if (rig.options.rom == TEXT_ROM_NONE)
		geometry = text_geometry_of_dots(rig.geometry.columns * TEXT_CELL_WIDTH + 2,
						 rig.geometry.rows * TEXT_GLYPH_ROWS + 1);
	free(rig.screen);
	rig.screen = text_screen_create(&geometry, &rig.options);
	rig.parser = (struct text_parser){};
}

static unsigned int feed(struct text_parser *parser, const char *bytes, size_t size)
{
	unsigned int events = text_parser_feed(parser, rig.screen, (const u8 *)bytes, size);

	snapshot_take(rig.screen, &rig.seen);
	return events;
}

unsigned int rig_write(const char *bytes, size_t size)
{
	return feed(&rig.parser, bytes, size);
}

unsigned int rig_print(const char *text)
{
	return rig_write(text, strlen(text));
}

void rig_print_as_another(const char *text)
{
	feed(&(struct text_parser){}, text, strlen(text));
}

void rig_apply_options(void)
{
	text_screen_set_options(rig.screen, &rig.options);
	snapshot_take(rig.screen, &rig.seen);
}

static void print_quoted(const char *label, const char *text)
{
	fprintf(stderr, "# %s \"", label);
	for (; *text; text++)
		fprintf(stderr, (u8)*text < ' ' ? "\\%03o" : "%c", *text);
	fputs("\"\n", stderr);
}

bool reads(const char *text)
{
	char trimmed[sizeof(rig.seen.text)], *end = trimmed;

	for (const char *next = rig.seen.text; *next; next++) {
		while (*next == '\n' && end > trimmed && end[-1] == ' ')
			end--;
		*end++ = *next;
	}
	while (end > trimmed && end[-1] == '\n')
		end--;
	*end = '\0';

	if (!strcmp(trimmed, text))
		return true;

	print_quoted("expected", text);
	print_quoted("but read", trimmed);
	return false;
}

bool shows(const char *input, const char *text)
{
	size_t size = strlen(input);
	bool right;

	rig_start();
	for (size_t i = 0; i < size; i++)
		rig_write(input + i, 1);
	right = reads(text);

	for (size_t split = 0; right && split < size; split++) {
		rig_start();
		rig_write(input, split);
		rig_write(input + split, size - split);
		right = reads(text);
	}

	if (!right)
		print_quoted("after", input);
	return right;
}

bool is_drawn(unsigned int x, unsigned int y, u16 character)
{
	u8 code = rig.seen.frame.codes[y][x], dots[TEXT_GLYPH_ROWS];

	return code < TEXT_GLYPH_SLOTS && text_font_draw(character, dots) &&
	       !memcmp(rig.seen.frame.glyphs[code], dots, sizeof(dots));
}
