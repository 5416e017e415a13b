// SPDX-License-Identifier: GPL-2.0
/*
 * For any stream, however it is split into writes, the glass equals the model
 * once flushed. The model is a second screen, which gets each stream whole.
 */

#include <fcntl.h>

#include "hd44780/layout.h"
#include "fixture.h"
#include "glass.h"
#include "lifetime.h"
#include "character/lib/lcd.h"
#include "text/parser.h"

#define STREAM_PARTS	60
#define LONGEST_PART	32
#define TEST_TIMEOUT	3600

FIXTURE(streams) {
	struct panel panel;
	struct text_screen *screen;
	struct text_parser parser;
};

FIXTURE_VARIANT(streams) {
	struct hd44780_layout geometry;
	bool is_graphic;	/* then those are its dots */
};

FIXTURE_VARIANT_ADD(streams, on_8x1) { { 8, 1, 40, 1, false } };
FIXTURE_VARIANT_ADD(streams, on_16x1) { { 16, 1, 40, 1, true } };
FIXTURE_VARIANT_ADD(streams, on_16x2) { { 16, 2, 40, 1, false } };
FIXTURE_VARIANT_ADD(streams, on_20x4) { { 20, 4, 20, 1, false } };
FIXTURE_VARIANT_ADD(streams, on_40x4) { { 40, 4, 40, 2, false } };
FIXTURE_VARIANT_ADD(streams, on_75x21) { { .columns = 75, .rows = 21 }, true };

FIXTURE_SETUP(streams)
{
	const struct text_options options = {
		.rom = variant->is_graphic ? TEXT_ROM_NONE : TEXT_ROM_A00,
	};
	struct text_geometry geometry = variant->is_graphic ?
		text_geometry_of_dots(variant->geometry.columns, variant->geometry.rows) :
		hd44780_geometry(&variant->geometry);
	char sim[16], display[16];

	sprintf(sim, "sim_%dx%d", variant->geometry.columns, variant->geometry.rows);
	sprintf(display, "lcd_%dx%d", variant->geometry.columns, variant->geometry.rows);
	panel_open(&self->panel, sim, display);
	if (!variant->is_graphic)
		sim_set(&self->panel, "oscillator-khz", 190);
	self->screen = text_screen_create(&geometry, &options);
	self->parser = (struct text_parser){};
}

FIXTURE_TEARDOWN(streams)
{
	EXPECT_EQ(0, panel_close(&self->panel));
}

static char one_of(const char *choices)
{
	return choices[rand() % strlen(choices)];
}

/* Returns its length, which is less than LONGEST_PART. */
static int make_part(char *part, bool has_dots)
{
	static const char *const words[] = {
		"word ", "a longer piece of text", "\r\n", "\033[1;32m", "\033]0;title\a",
		"°", "ä", "É", "È", "Ł", "ž", "ő", "€", "▄", "▌",
		"ø", "Ж", "😀", "e\u0301", "\ufeff",
	};
	int kind = rand() % 16, first = rand(), second = rand();

	if (has_dots && kind == 7)
		return sprintf(part, "\033[Lz%d,%d,%d,5;%x\033[%dm", first % 60, second % 17,
			       1 + first % 16, second, first % 8);

	switch (kind) {
	case 0:
		return sprintf(part, "%c", first & 0xff);
	case 1:
		return sprintf(part, "%c", first % 16);
	case 2:
		return sprintf(part, "%c", one_of("\n\n\n\r\b\t"));
	case 3:
		return sprintf(part, "\033[L%c", one_of("DDDdCcBb+-fFNNNnlrLRk"));
	case 4:
		return sprintf(part, "\033[Lx%dy%d;", first % 42, second % 4);
	case 5:
		return sprintf(part, "\033[%d;%d%c", first % 4, second % 20,
			       one_of("ABCDHHKJ@PXbLMSTrhl"));
	case 6:
		if (second % 4)
			return sprintf(part, "\033[LG%d%08x%08x;", first % 4, first, second);
		return sprintf(part, "\033[LI");
	default:
		return sprintf(part, "%s", words[first % ARRAY_SIZE(words)]);
	}
}

static void choose_options(const struct panel *panel, struct text_screen *screen)
{
	int bits = rand();
	struct text_options options = { bits & 1, !(bits & 6), bits & 8, bits & 16 };

	if (screen->geometry.width)
		options.rom = TEXT_ROM_NONE;
	text_screen_set_options(screen, &options);
	if ((!screen->geometry.width &&
	     panel_set_attribute(panel, "rom", options.rom ? "a02" : "a00")) ||
	    panel_set_attribute(panel, "encoding", options.encoding ? "raw" : "utf-8") ||
	    panel_set_attribute(panel, "wrap", options.wrap ? "1" : "0") ||
	    panel_set_attribute(panel, "scroll", options.scroll ? "1" : "0"))
		bail("cannot set the options of %s", panel->display);
}

/* The pauses let a write meet the worker at any point of a flush. */
static void write_in_pieces(int fd, const char *stream, size_t size)
{
	while (size) {
		size_t piece = 1 + rand() % (rand() % 2 ? size : (size + 15) / 16);

		if (write(fd, stream, piece) != (ssize_t)piece)
			bail("cannot write to the display");
		if (rand() % 4 == 0)
			sleep_ns(rand() % (3 * NS_PER_MS));
		stream += piece;
		size -= piece;
	}
}

static bool is_scanned(const struct text_frame *frame, int y)
{
	return frame->modes.two_lines || y % 2 == 0;
}

static bool has_cells(const struct glass *glass, const struct text_frame *frame)
{
	for (int y = 0; y < glass->rows; y++) {
		for (int x = 0; x < glass->columns; x++) {
			u8 code = is_scanned(frame, y) ? frame->codes[y][x] : ' ';
			const u8 *dots = glass_glyph_at(glass, x, y);

			if ((u8)glass->row[y][x] != code ||
			    (dots && memcmp(dots, frame->glyphs[code % TEXT_GLYPH_SLOTS],
					    TEXT_GLYPH_ROWS)))
				return false;
		}
	}

	return true;
}

static bool has_modes(const struct glass *glass, const struct text_frame *frame)
{
	const struct text_modes *modes = &frame->modes;

	if (glass->display != modes->display || glass->backlight != modes->backlight)
		return false;
	if (!modes->display || !(modes->underline || modes->blink) || !frame->cursor_in_view ||
	    !is_scanned(frame, frame->cursor_y))
		return !glass->cursors;

	return glass->cursors == 1 && glass->underline == modes->underline &&
	       glass->blink == modes->blink && glass->cursor_x == frame->cursor_x &&
	       glass->cursor_y == frame->cursor_y;
}

static bool glass_equals(const struct panel *panel, const struct text_frame *frame)
{
	struct glass glass;

	glass_read(panel, &glass);
	if (has_cells(&glass, frame) && has_modes(&glass, frame))
		return true;

	glass_print(&glass);
	return false;
}

static bool bitmap_equals(const struct panel *panel, const struct text_frame *frame)
{
	static struct bitmap bitmap;
	bool same = sim_state(panel, "display") == frame->modes.display &&
		    sim_state(panel, "backlight") == frame->modes.backlight;

	bitmap_read(panel, &bitmap);
	for (int y = 0; frame->modes.display && y < bitmap.height; y++)
		for (int x = 0; x < bitmap.width; x++)
			same &= bitmap_pixel(&bitmap, x, y) ==
				(frame->dots[y * ((bitmap.width + 7) / 8) + x / 8] >> x % 8 & 1);
	return same;
}

static bool equals_model(const struct panel *panel, struct text_screen *screen)
{
	char expected[LCD_TEXT_SIZE], text[LCD_TEXT_SIZE];
	size_t size = text_screen_read(screen, expected);
	u8 dots[1024] = {};
	struct text_frame frame = { .dots = dots };

	text_screen_render(screen, &frame);

	return (frame.dots ? bitmap_equals : glass_equals)(panel, &frame) &&
	       file_read(text, sizeof(text), "%s", panel->text) == size &&
	       !memcmp(text, expected, size);
}

TEST_F_TIMEOUT(streams, leave_the_glass_equal_to_the_model, TEST_TIMEOUT)
{
	int fd = lcd_open(&self->panel, O_WRONLY), rounds = lifetime_rounds(9);

	for (int round = 0; round < rounds; round++) {
		unsigned int seed = round * 1000 + variant->geometry.columns * 10 +
				    variant->geometry.rows;
		char stream[(STREAM_PARTS + 1) * LONGEST_PART];
		size_t size = 0;

		srand(seed);
		if (round % 3 == 2)
			choose_options(&self->panel, self->screen);
		for (int parts = 1 + rand() % STREAM_PARTS; parts; parts--)
			size += make_part(stream + size, variant->is_graphic);
		/* A cursor that blinks would make the picture depend on the time. */
		if (variant->is_graphic)
			size += sprintf(stream + size, "\033[Lb");

		text_parser_feed(&self->parser, self->screen, (const u8 *)stream, size);
		write_in_pieces(fd, stream, size);
		ASSERT_EQ(0, fsync(fd));
		ASSERT_TRUE(equals_model(&self->panel, self->screen))
			TH_LOG("with seed %u", seed);
	}
}

TEST_HARNESS_MAIN
