// SPDX-License-Identifier: GPL-2.0
/* Telling the user of characters that a display cannot show. */
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include "missing.h"
#include "text/charset.h"
#include "text/layout.h"
#include "text/parser.h"

/* A text in a script that we lack would otherwise fill the terminal. */
#define MAX_NAMED	20

static void add_name_once(struct bytes *names, uint32_t character)
{
	static wchar_t named[MAX_NAMED + 2];
	const size_t count = wcslen(named);

	if (count > MAX_NAMED || wcschr(named, character))
		return;
	named[count] = character;
	append_format(names, " %s", count < MAX_NAMED ? character_name(character).text : "...");
}

void warn_of_missing(const struct unicode *text, enum text_rom rom)
{
	struct bytes names = {};

	for (size_t i = 0; i < text->length; i++)
		if (text->chars[i] >= 0x80 && !text_can_show(rom, text->chars[i]))
			add_name_once(&names, text->chars[i]);
	if (names.size)
		note("cannot show%s %s; a ? stands for each", names.data,
		     rom == TEXT_ROM_NONE ? "in the built-in font" :
					    format("with ROM %s", text_rom_names[rom]));
	free(names.data);
}

void warn_of_missing_in_font(const struct unicode *text, const struct font *font)
{
	struct bytes names = {};

	for (size_t i = 0; i < text->length; i++)
		if (text->chars[i] != '\n' && !font_has(font, text->chars[i]))
			add_name_once(&names, text->chars[i]);
	if (names.size)
		note("cannot show%s in %s; a ? stands for each", names.data,
		     font->path ?: "the built-in font (--font takes another)");
	free(names.data);
}

/* Gives @update to the driver's own parser. The cells that it leaves alone hold glyph 0. */
static struct text_screen *rehearse(const struct display *display, enum text_rom rom,
				    struct bytes update)
{
	struct text_screen *screen = unseen_screen(display->columns, display->rows, rom);

	memset(screen->cells, 0, display->columns * display->rows * sizeof(*screen->cells));
	text_parser_feed(&(struct text_parser){}, screen, (uint8_t *)update.data, update.size);
	return screen;
}

/* Finds the characters of @wanted that have no slot on @shown. None, if that is another screen. */
static void find_stand_ins(struct text_screen *wanted, const struct unicode *shown,
			   struct unicode *found)
{
	const unsigned int width = wanted->geometry.columns;

	for (size_t i = 0; i < shown->length; i++) {
		const unsigned int x = i % (width + 1), y = i / (width + 1);
		const struct text_cell cell = x < width ? *text_cell_at(wanted, x, y) :
							  (struct text_cell){};
		const uint8_t code = cell.drawn ? cell.stand_in : cell.code;

		if (code < TEXT_ROM_FIRST_CODE || shown->chars[i] == cell.character)
			continue;
		if (shown->chars[i] != text_rom_character(wanted->options.rom, code)) {
			found->length = 0;
			return;
		}
		if (cell.drawn)
			*push(found->chars, found->length) = cell.character;
	}
}

/* Only the driver knows which slots are free and which screen is on top, so we read it back. */
void warn_if_out_of_slots(const struct display *display, enum text_rom rom, struct bytes update,
			  bool is_drawing)
{
	struct unicode shown, lacking = {};
	struct bytes bytes, names = {};
	struct text_screen *wanted;

	if (!read_file(display->path, text_read_size(display->columns, display->rows), &bytes))
		return;
	shown = decode_input(bytes, "UTF-8", display->path);
	wanted = rehearse(display, rom, update);
	find_stand_ins(wanted, &shown, &lacking);

	for (size_t i = 0; i < lacking.length; i++)
		if (is_drawing)
			note_once("all %d glyph slots are in use, so parts of this are rough",
				  TEXT_GLYPH_SLOTS);
		else if (text_cell_for(rom, lacking.chars[i]).stand_in == '?')
			add_name_once(&names, lacking.chars[i]);
	if (names.size)
		note("cannot show%s while all %d glyph slots are in use; a ? stands for each",
		     names.data, TEXT_GLYPH_SLOTS);
	free(names.data);
	free(lacking.chars);
	free(shown.chars);
	free(bytes.data);
	free(wanted);
}
