// SPDX-License-Identifier: GPL-2.0
/* lcdctl glyph: a character of the user's own. */
#include "glyph/glyph.h"
#include "place.h"
#include "text/frame.h"

#define MAX_GLYPH_BYTES	(64 << 10)

static enum status run_glyph(void)
{
	const char *encoding = option("--encoding"), *path;
	uint8_t rows[CELL_HEIGHT];
	const struct place place = read_place();
	struct refusal refusal;
	struct unicode text;
	struct bytes file;
	unsigned int slot;
	struct lcd lcd;
	char **words;

	words = operands(1, 2);
	slot = parse_number("the slot", words[0], 0, TEXT_GLYPH_SLOTS - 1);
	path = words[1] ?: "-";

	file = read_input(path, MAX_GLYPH_BYTES);
	text = decode_input(file, encoding ?: glyph_encoding(file), input_name(path));
	if (!parse_glyph(&text, rows, &refusal))
		die(STATUS_FAILED, "%s: %s", input_name(path), refusal.reason);

	lcd = lcd_open(place);
	lcd_define(&lcd, slot, rows);
	if (place.given) {
		lcd_begin_drawing(&lcd);
		lcd_move_to(&lcd, 0, 0);
		lcd_put(&lcd, slot);
		lcd_home(&lcd);
	}
	lcd_send(&lcd);
	return STATUS_OK;
}

const struct command glyph_command = {
	.name = "glyph",
	.summary = "Define one of eight characters from art or numbers",
	.operands = "SLOT [FILE]",
	.help = "SLOT is 0 to 7. A glyph is up to 8 rows of 5 dots: art such as .#.#., or C or\n"
		"Python from an online generator, with rows such as B01010, 0b01010 or 0x0A.\n"
		"With a position, the glyph is also shown there.\n\n"
		PLACE_HELP ENCODING_HELP
		"\nExample:\n"
		"  printf '%s\\n' ..... .#.#. '#####' '#####' .###. ..#.. | lcdctl glyph 0\n"
		"  lcdctl print --escapes 'I \\0 Linux'\n",
	.run = run_glyph,
};
