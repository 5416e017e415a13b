// SPDX-License-Identifier: GPL-2.0
/* Telling the user of characters that a display cannot show. */
#include <wchar.h>

#include "font/font.h"
#include "lcd.h"
#include "text/charset.h"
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

void warn_of_missing(const struct unicode *text, const struct font *font, enum text_rom rom)
{
	struct bytes names = {};

	for (const uint32_t *at = text->chars; at < text->chars + text->length; at++)
		if (font ? *at != '\n' && !font_has(font, *at) :
			   *at >= 0x80 && !text_can_show(rom, *at))
			add_name_once(&names, *at);
	if (names.size && font)
		note("cannot show%s in %s; a ? stands for each", names.data,
		     font->path ?: "the built-in font (--font takes another)");
	else if (names.size)
		note("cannot show%s %s; a ? stands for each", names.data,
		     rom == TEXT_ROM_NONE ? "in the built-in font" :
					    format("with ROM %s", text_rom_names[rom]));
	free(names.data);
}

/* Gives the update to the driver's own parser. The cells that it leaves alone hold glyph 0. */
static struct text_screen *rehearse(const struct lcd *lcd)
{
	const unsigned int columns = lcd->display->columns, rows = lcd->display->rows;
	struct text_screen *screen = unseen_screen(columns, rows, display_rom(lcd->display));

	memset(screen->cells, 0, columns * rows * sizeof(*screen->cells));
	text_parser_feed(&(struct text_parser){}, screen, (uint8_t *)lcd->update.data,
			 lcd->update.size);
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
void warn_if_out_of_slots(const struct lcd *lcd)
{
	const struct display *display = lcd->display;
	struct unicode shown, lacking = {};
	struct bytes bytes, names = {};
	struct text_screen *wanted;

	if (!read_file(display->path, text_read_size(display->columns, display->rows), &bytes))
		return;
	shown = decode_input(bytes, "UTF-8", display->path);
	wanted = rehearse(lcd);
	find_stand_ins(wanted, &shown, &lacking);

	for (size_t i = 0; i < lacking.length; i++)
		if (lcd->is_drawing)
			note_once("all %d glyph slots are in use, so parts of this are rough",
				  TEXT_GLYPH_SLOTS);
		else if (text_cell_for(wanted->options.rom, lacking.chars[i]).stand_in == '?')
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
