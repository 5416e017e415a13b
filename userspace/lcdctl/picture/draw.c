// SPDX-License-Identifier: GPL-2.0
/* Pictures of a module, made from its dots: a PNG, and terminal text. */
#include <png.h>
#include <stdlib.h>
#include <sys/param.h>

#include "draw.h"

/* Colours are 0xRRGGBB. */
#define BOARD		0x17683a
#define BOARD_EDGE	0x0f4a29
#define COPPER		0xd8b458
#define BEZEL		0x1b1c1e
#define BEZEL_EDGE	0x3c3e42
#define GLASS_EDGE	0x0a0a0b
#define HOLE		0

/* Margins in pixels, from the dots outwards. */
#define GLASS_MARGIN	22
#define BEZEL_MARGIN	24
#define BOARD_MARGIN	46

#define MARGIN		(GLASS_MARGIN + BEZEL_MARGIN + BOARD_MARGIN)

#define PIN_PITCH	26
#define MODULE_GAP	24

struct palette {
	uint32_t glass;
	uint32_t dot_off;
	uint32_t dot_on;
};

struct box {
	int x, y, width, height;
};

struct canvas {
	int width;
	uint8_t (*rgba)[4];
};

/* Character modules are dark on yellow-green, graphic ones white on blue. */
static const struct palette *palette_of(const struct screen_dots *screen)
{
	static const struct palette palettes[2][2] = {
		{ { 0x0c1540, 0x0e1848, 0x4a5578 },
		  { 0x1f45e0, 0x1b3dd0, 0xeaf2ff } },
		{ { 0x66754a, 0x5f6e44, 0x1a2214 },
		  { 0xa6d12c, 0x98c228, 0x1c2c10 } },
	};

	return &palettes[screen->cells][screen->backlight];
}

/* Both pictures use a grid in which the gap between cells is one dot wide. */
static unsigned int grid_width(const struct screen_dots *screen)
{
	return screen->width + (screen->cells ? screen->width / CELL_WIDTH - 1 : 0);
}

static unsigned int grid_height(const struct screen_dots *screen)
{
	return screen->height + (screen->cells ? screen->height / CELL_HEIGHT - 1 : 0);
}

/* Returns NULL in a gap and outside the screen. */
static const uint8_t *dot_at(const struct screen_dots *screen, unsigned int x, unsigned int y)
{
	if (x >= grid_width(screen) || y >= grid_height(screen))
		return NULL;
	if (screen->cells) {
		if (x % (CELL_WIDTH + 1) == CELL_WIDTH ||
		    y % (CELL_HEIGHT + 1) == CELL_HEIGHT)
			return NULL;
		x -= x / (CELL_WIDTH + 1);
		y -= y / (CELL_HEIGHT + 1);
	}
	return &screen->dots[y * screen->width + x];
}

static bool is_on(const struct screen_dots *screen, unsigned int x, unsigned int y)
{
	const uint8_t *dot = dot_at(screen, x, y);

	return dot && *dot;
}

static struct box grow(struct box inner, int margin)
{
	return (struct box){ inner.x - margin, inner.y - margin,
			     inner.width + 2 * margin, inner.height + 2 * margin };
}

/* How far, in half pixels, a pixel's centre lies into a rounded corner. */
static int into_corner(int position, int length, int radius)
{
	int from_centre = abs(2 * position + 1 - length);
	int straight = length - 2 * radius;

	return from_centre > straight ? from_centre - straight : 0;
}

static void fill(struct canvas *canvas, struct box box, int radius,
		 uint32_t colour)
{
	for (int y = 0; y < box.height; y++) {
		for (int x = 0; x < box.width; x++) {
			int dx = into_corner(x, box.width, radius);
			int dy = into_corner(y, box.height, radius);
			int index = (box.y + y) * canvas->width + box.x + x;
			uint8_t *pixel = canvas->rgba[index];

			if (dx * dx + dy * dy > 4 * radius * radius)
				continue;
			pixel[0] = colour >> 16;
			pixel[1] = colour >> 8;
			pixel[2] = colour;
			pixel[3] = colour == HOLE ? 0 : 0xff;
		}
	}
}

static void draw_hole(struct canvas *canvas, int x, int y, int hole, int pad)
{
	struct box centre = { x, y, 0, 0 };

	fill(canvas, grow(centre, pad), pad, COPPER);
	fill(canvas, grow(centre, hole), hole, HOLE);
}

static void draw_board(struct canvas *canvas, struct box board, int pins)
{
	const int inset = BOARD_MARGIN / 2 + 1, first_pin = 3 * inset;
	const int pitch = MIN((board.width - 2 * first_pin) / (pins - 1), PIN_PITCH);

	fill(canvas, board, 10, BOARD_EDGE);
	fill(canvas, grow(board, -2), 8, BOARD);
	for (int corner = 0; corner < 4; corner++)
		draw_hole(canvas, corner & 1 ? board.width - inset : inset,
			  corner & 2 ? board.height - inset : inset, 11, 17);
	for (int pin = 0; pin < pins; pin++)
		draw_hole(canvas, first_pin + pin * pitch, inset - 2, pitch / 5, pitch * 2 / 5);
}

static void draw_dots(struct canvas *canvas, const struct screen_dots *screen,
		      struct box area, int pitch)
{
	const struct palette *palette = palette_of(screen);

	for (unsigned int y = 0; y < grid_height(screen); y++) {
		for (unsigned int x = 0; x < grid_width(screen); x++) {
			const uint8_t *dot = dot_at(screen, x, y);
			struct box box = { area.x + x * pitch, area.y + y * pitch,
					   pitch - 1, pitch - 1 };

			if (dot)
				fill(canvas, box, 0,
				     *dot ? palette->dot_on : palette->dot_off);
		}
	}
}

static int dot_pitch(const struct screen_dots *screen)
{
	return screen->cells ? 7 : 4;
}

/* Where the dots are in a module's picture. */
static struct box dot_area(const struct screen_dots *screen)
{
	return (struct box){ MARGIN, MARGIN, grid_width(screen) * dot_pitch(screen) - 1,
			     grid_height(screen) * dot_pitch(screen) - 1 };
}

/* Draws at the top of @canvas, and returns the height. */
static int draw_module(struct canvas canvas, const struct screen_dots *screen)
{
	const struct box area = dot_area(screen), board = grow(area, MARGIN);
	const struct box window = grow(area, GLASS_MARGIN), bezel = grow(window, BEZEL_MARGIN);

	draw_board(&canvas, board, screen->cells ? 16 : 20);
	fill(&canvas, bezel, 8, BEZEL_EDGE);
	fill(&canvas, grow(bezel, -2), 6, BEZEL);
	fill(&canvas, grow(window, 3), 11, GLASS_EDGE);
	fill(&canvas, window, 8, palette_of(screen)->glass);
	draw_dots(&canvas, screen, area, dot_pitch(screen));
	return board.height;
}

bool draw_png(const struct screen_dots *screens, size_t count, FILE *out)
{
	png_image png = { .version = PNG_IMAGE_VERSION, .format = PNG_FORMAT_RGBA };
	uint8_t (*rgba)[4];
	bool written;

	for (size_t i = 0; i < count; i++) {
		const struct box board = grow(dot_area(&screens[i]), MARGIN);

		png.width = MAX((int)png.width, board.width);
		png.height += board.height + (i ? MODULE_GAP : 0);
	}
	rgba = calloc(png.width * png.height, sizeof(*rgba));
	if (!rgba)
		return false;

	for (size_t i = 0, top = 0; i < count; i++)
		top += draw_module((struct canvas){ png.width, rgba + top * png.width },
				   &screens[i]) + MODULE_GAP;

	written = png_image_write_to_stdio(&png, out, 0, rgba, 0, NULL);
	free(rgba);
	return written && !fflush(out);
}

static void put_half_block(const struct screen_dots *screen, unsigned int x,
			   unsigned int y, FILE *out)
{
	static const char *const blocks[] = { " ", "▀", "▄", "█" };

	fputs(blocks[is_on(screen, x, y) | is_on(screen, x, y + 1) << 1], out);
}

static void put_braille(const struct screen_dots *screen, unsigned int x,
			unsigned int y, FILE *out)
{
	static const uint8_t bits[4][2] = {
		{ 0, 3 }, { 1, 4 }, { 2, 5 }, { 6, 7 },
	};
	unsigned int pattern = 0;

	for (unsigned int dy = 0; dy < 4; dy++)
		for (unsigned int dx = 0; dx < 2; dx++)
			pattern |= is_on(screen, x + dx, y + dy) << bits[dy][dx];

	/* U+2800 plus the pattern, in UTF-8 */
	fprintf(out, "\xe2%c%c", 0xa0 | pattern >> 6, 0x80 | (pattern & 0x3f));
}

static void put_colour(unsigned int layer, uint32_t colour, FILE *out)
{
	fprintf(out, "\033[%u;2;%u;%u;%um", layer, colour >> 16,
		colour >> 8 & 0xff, colour & 0xff);
}

static void put_border(const char *left, unsigned int length, const char *right, FILE *out)
{
	fputs(left, out);
	while (length--)
		fputs("─", out);
	fprintf(out, "%s\n", right);
}

unsigned int draw_terminal(const struct screen_dots *screen, FILE *out,
			   unsigned int columns, bool colour)
{
	const unsigned int width = grid_width(screen), frame = 4;
	const bool braille = width + frame > columns;
	const unsigned int step = braille ? 2 : 1;
	const unsigned int inside = (width + step - 1) / step + 2;
	unsigned int lines = 2;

	put_border("┌", inside, "┐", out);
	for (unsigned int y = 0; y < grid_height(screen); y += 2 * step) {
		fputs("│", out);
		if (colour) {
			put_colour(38, palette_of(screen)->dot_on, out);
			put_colour(48, palette_of(screen)->glass, out);
		}
		fputc(' ', out);
		for (unsigned int x = 0; x < width; x += step)
			(braille ? put_braille : put_half_block)(screen, x, y, out);
		fputs(colour ? " \033[m│\n" : " │\n", out);
		lines++;
	}
	put_border("└", inside, "┘", out);
	return lines;
}
