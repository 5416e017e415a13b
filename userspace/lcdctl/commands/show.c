// SPDX-License-Identifier: GPL-2.0
/* lcdctl show: a picture of what is on a display's screen. */
#include <fcntl.h>
#include <poll.h>
#include <sys/ioctl.h>

#include "command.h"
#include "display/display.h"
#include "lib/dots.h"
#include "picture/draw.h"
#include "text/decode.h"

#define DEFAULT_COLUMNS	80

/* @backlight is its folder in sysfs, or NULL. @fd is its text device. */
struct source {
	const struct display *display;
	const char *backlight;
	int fd;
};

static void read_glyphs(const struct display *display,
			uint8_t glyphs[TEXT_GLYPH_SLOTS][TEXT_GLYPH_ROWS])
{
	char *attribute = read_attribute(display->sysfs, "glyphs"), *text = attribute;

	if (!text)
		die(STATUS_FAILED, "cannot read %s/glyphs: %m; join the group video, or use sudo",
		    display->sysfs);
	for (unsigned int slot = 0; slot < TEXT_GLYPH_SLOTS; slot++) {
		uint64_t rows = strtoull(text, &text, 16);

		for (unsigned int y = TEXT_GLYPH_ROWS; y--; rows >>= 8)
			glyphs[slot][y] = rows;
	}
	free(attribute);
}

static struct unicode read_screen(const struct source *source)
{
	char text[TEXT_MAX_ROWS * (3 * TEXT_MAX_COLUMNS + 1) + 1] = "";
	const ssize_t size = pread(source->fd, text, sizeof(text) - 1, 0);

	if (size < 0)
		die(STATUS_FAILED, "cannot read %s: %m", source->display->path);
	return decode_input((struct bytes){ text, size }, "UTF-8", source->display->path);
}

static void render_text(const struct source *source, struct screen_dots *screen)
{
	const struct display *display = source->display;
	const enum text_rom rom = display_rom(display);
	const struct unicode text = read_screen(source);
	uint8_t glyphs[TEXT_GLYPH_SLOTS][TEXT_GLYPH_ROWS], *dots;

	read_glyphs(display, glyphs);
	screen->width *= CELL_WIDTH;
	screen->height *= CELL_HEIGHT;
	dots = allocate(screen->width, screen->height);
	screen->dots = dots;

	for (size_t i = 0; i < text.length; i++) {
		size_t column = i % (display->width + 1), row = i / (display->width + 1);
		uint8_t *cell = dots + row * CELL_HEIGHT * screen->width + column * CELL_WIDTH;
		uint8_t rows[TEXT_GLYPH_ROWS];

		if (column == display->width || row >= display->height)
			continue;
		text_dots_of_cell(rom, text.chars[i], glyphs, rows);
		for (unsigned int y = 0; y < CELL_HEIGHT; y++)
			for (unsigned int x = 0; x < CELL_WIDTH; x++)
				cell[y * screen->width + x] = rows[y] >> (CELL_WIDTH - 1 - x) & 1;
	}
	free(text.chars);
}

static void render_pixels(const struct source *source, struct screen_dots *screen)
{
	const size_t row_bytes = (screen->width + 7) / 8, size = row_bytes * screen->height;
	const bool invert = read_number(source->display->sysfs, "invert");
	uint8_t *dots = allocate(screen->width, screen->height);
	struct bytes bits = { allocate(1, size), size };

	display_state(source->display, source->fd, &bits);
	for (unsigned int y = 0; y < screen->height; y++)
		for (unsigned int x = 0; x < screen->width; x++)
			dots[y * screen->width + x] =
				(bits.data[y * row_bytes + x / 8] >> x % 8 & 1) != invert;
	screen->dots = dots;
	free(bits.data);
}

/* Brings @screen, which begins as zero, up to date. Returns whether it has changed. */
static bool read_dots(struct source *source, struct screen_dots *screen)
{
	const struct screen_dots before = *screen;
	bool has_changed;

	*screen = (struct screen_dots){
		.width = source->display->width,
		.height = source->display->height,
		.cells = source->display->kind == CHARACTER,
		.backlight = !source->backlight || backlight_is_on(source->backlight) ||
			     display_state(source->display, source->fd, NULL).flags &
			     LCDBUS_STATE_LIT,
	};
	if (screen->cells)
		render_text(source, screen);
	else
		render_pixels(source, screen);

	has_changed = !before.dots || before.backlight != screen->backlight ||
		      memcmp(before.dots, screen->dots, screen->width * screen->height);
	free((void *)before.dots);
	return has_changed;
}

static void write_png(const struct screen_dots *screens, size_t count, const char *path)
{
	FILE *out = equal(path, "-") ? stdout : fopen(path, "we");

	if (!out || !draw_png(screens, count, out) || (out != stdout && fclose(out)))
		die(STATUS_FAILED, "cannot write %s: %m", path);
}

static unsigned int terminal_columns(void)
{
	struct winsize window = {};
	unsigned int columns;

	if (to_number(getenv("COLUMNS") ?: "", &columns))
		return columns;
	ioctl(STDOUT_FILENO, TIOCGWINSZ, &window);
	return window.ws_col ?: DEFAULT_COLUMNS;
}

static void wait_for_change(struct source *sources, struct screen_dots *screens, size_t count)
{
	struct pollfd files[count];

	for (size_t i = 0; i < count; i++)
		files[i] = (struct pollfd){ .fd = sources[i].fd, .events = POLLPRI };
	for (bool has_changed = false; !has_changed;) {
		if (poll(files, count, -1) < 0)
			die(STATUS_FAILED, "cannot wait: %m");
		for (size_t i = 0; i < count; i++)
			has_changed |= read_dots(&sources[i], &screens[i]);
	}
}

/* With @follow, each picture replaces the last on a terminal. Anywhere else it follows it. */
static void draw(struct source *sources, struct screen_dots *screens, size_t count, bool follow)
{
	const bool colour = isatty(STDOUT_FILENO) && !getenv("NO_COLOR");

	for (;;) {
		unsigned int lines = 0;

		for (size_t i = 0; i < count; i++) {
			if (count > 1)
				puts(sources[i].display->path);
			lines += count > 1;
			lines += draw_terminal(&screens[i], stdout, terminal_columns(), colour);
		}
		/* A failure is reported at exit. */
		if (!follow || fflush(stdout))
			return;
		wait_for_change(sources, screens, count);
		if (isatty(STDOUT_FILENO))
			printf("\033[%uA", lines);
	}
}

static struct source *open_sources(const char *device, size_t *count)
{
	const struct display *display = displays_find_usable();
	struct source *sources = NULL;

	if (device || !display->path)
		display = display_select(device, CHARACTER | GRAPHIC);
	for (; display->path && !(device && *count); display++)
		*push(sources, *count) = (struct source){ display, display_backlight(display),
							  display_open(display->text, O_RDONLY) };
	return sources;
}

static enum status run_show(void)
{
	const char *png = option("--png");
	struct screen_dots *screens;
	struct source *sources;
	const bool follow = option("--follow");
	size_t count = 0;

	operands(0, 0);
	if (png && follow)
		usage_error("choose either --png or --follow");

	sources = open_sources(option("--device"), &count);
	screens = allocate(count, sizeof(*screens));
	for (size_t i = 0; i < count; i++)
		read_dots(&sources[i], &screens[i]);

	if (png)
		write_png(screens, count, png);
	else
		draw(sources, screens, count, follow);
	return STATUS_OK;
}

const struct command show_command = {
	.name = "show",
	.summary = "Draw what a display shows, in the terminal or as a PNG",
	.help = "  -d, --device DEVICE   the display (default: all of them)\n"
		"  -f, --follow          draw it again after each change, until interrupted\n"
		"  -p, --png FILE        write a picture of the display; - is standard output\n"
		"\nExample:\n  lcdctl show --png display.png\n",
	.run = run_show,
};
