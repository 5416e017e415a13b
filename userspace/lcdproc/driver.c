// SPDX-License-Identifier: GPL-2.0
/*
 * A driver module for LCDd, the server of LCDproc. It shows each frame on
 * /dev/lcd, or on the device that LCDBUS_DEVICE names.
 *
 * Bars, icons and digits are sent as Unicode characters. The kernel draws them as
 * needed, so they mix with each other and with accented letters.
 *
 * LCDd finds the functions by name, and passes each a structure whose layout
 * changes between its releases. It is never looked into, so one build suits all.
 */
#include <errno.h>
#include <fcntl.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/param.h>
#include <syslog.h>
#include <unistd.h>

#include "keys.h"
#include "lib/shapes.h"
#include "text/frame.h"
#include "text/unicode.h"

#define COLON		10
#define NOT_DRAWN	(-1)
/* Clients expect big digits to take at most this many rows. */
#define DIGIT_ROWS	4

/* More than the escape sequences at the start and end of a frame, and in each row. */
#define FRAME_ESCAPES	128
#define ROW_ESCAPES	16
#define UTF8_BYTES	3

/*
 * A bar's last cell, for each number of dots. A graphic display's cell has six, and
 * no block character lights five of them, so that is glyph 0.
 */
static const uint16_t character_bar[SHAPE_WIDTH] = u"▎▍▋▊█";
static const uint16_t graphic_bar[TEXT_CELL_WIDTH] = u"▎▍▋▊\0█";
#define FIVE_DOTS	"\033[LG01f1f1f1f1f1f1f1f;"

/* Every function is passed one, and none needs it. */
struct driver;
#pragma GCC diagnostic ignored "-Wunused-parameter"

/* What LCDd requires of every module. */
const char *api_version = "0.5";
const char *symbol_prefix = "lcdbus_";
int stay_in_foreground;
int supports_multiple;

/* LCDd's numbers. It makes letters of the icons that are not here. */
static const struct icon {
	int number;
	uint16_t cells[2];
} icons[] = {
	{ 0x100, u"█" }, { 0x108, u"♡" }, { 0x109, u"♥" },
	{ 0x110, u"↑" }, { 0x111, u"↓" }, { 0x112, u"←" }, { 0x113, u"→" },
	{ 0x120, u"☐" }, { 0x121, u"☑" }, { 0x122, u"☒" }, { 0x130, u"…" },
	/* The player's icons take two cells. */
	{ 0x200, u"■ " }, { 0x201, u"⏸ " }, { 0x202, u"▶ " }, { 0x203, u"◀ " },
	{ 0x204, u"⏩ " }, { 0x205, u"⏪ " }, { 0x206, u"⏭ " }, { 0x207, u"⏮ " },
	{ 0x208, u"● " },
};

/**
 * struct display - the one display of this server
 * @path: its device file
 * @fd: that file, or -1 while the display is gone
 * @keys: the file of its buttons, or -1
 * @columns: its width
 * @rows: its height
 * @is_graphic: it is a graphic display's text device
 * @cells: the frame that LCDd is drawing, row by row
 * @bytes: room for that frame as it is written
 * @wants_light: what LCDd last said of the backlight
 * @sent_light: what the display was last told, or -1
 * @is_failing: the last frame was not shown, and that has been logged
 */
static struct display {
	const char *path;
	int fd;
	int keys;
	int columns;
	int rows;
	bool is_graphic;
	uint16_t *cells;
	char *bytes;
	bool wants_light;
	int sent_light;
	bool is_failing;
} display = { .fd = -1, .keys = -1, .wants_light = true };

/* LCDd counts from 1, and leaves it to the module to cut at the edges. */
static void put(int x, int y, uint16_t character)
{
	if (x >= 1 && x <= display.columns && y >= 1 && y <= display.rows)
		display.cells[(y - 1) * display.columns + x - 1] = character;
}

static bool open_display(void)
{
	display.fd = open(display.path, O_WRONLY | O_NOCTTY | O_CLOEXEC);
	if (display.fd < 0)
		return false;

	display.keys = keys_open(display.fd);
	display.sent_light = -1;
	return true;
}

static void close_display(void)
{
	close(display.fd);
	close(display.keys);
	display.fd = -1;
	display.keys = -1;
}

void lcdbus_clear(struct driver *driver)
{
	for (int y = 1; y <= display.rows; y++)
		for (int x = 1; x <= display.columns; x++)
			put(x, y, ' ');
}

int lcdbus_init(struct driver *driver)
{
	struct winsize size;

	display.path = getenv("LCDBUS_DEVICE") ?: "/dev/lcd";
	if (!open_display() || ioctl(display.fd, TIOCGWINSZ, &size)) {
		fprintf(stderr, "lcdbus: cannot use %s: %m; %s\n", display.path,
			errno == EACCES ? "LCDd must be in the group video" :
					  "run 'sudo lcdctl doctor'");
		return -1;
	}
	display.columns = size.ws_col;
	display.rows = size.ws_row;
	display.is_graphic = size.ws_xpixel;
	display.cells = calloc(display.rows * display.columns, sizeof(*display.cells));
	display.bytes = malloc(FRAME_ESCAPES +
			       display.rows * (ROW_ESCAPES + UTF8_BYTES * display.columns));
	if (!display.cells || !display.bytes)
		return -1;

	lcdbus_clear(driver);
	return 0;
}

void lcdbus_close(struct driver *driver)
{
	close_display();
	free(display.cells);
	free(display.bytes);
	display.cells = NULL;
	display.bytes = NULL;
}

int lcdbus_width(struct driver *driver)
{
	return display.columns;
}

int lcdbus_height(struct driver *driver)
{
	return display.rows;
}

int lcdbus_cellwidth(struct driver *driver)
{
	return display.is_graphic ? TEXT_CELL_WIDTH : SHAPE_WIDTH;
}

int lcdbus_cellheight(struct driver *driver)
{
	return SHAPE_HEIGHT;
}

/* Clients send Latin-1. As on LCDd's own hd44780 driver, 255 is a full block. */
void lcdbus_chr(struct driver *driver, int x, int y, char byte)
{
	uint16_t character = (uint8_t)byte;

	if (character == 0xff)
		character = u'█';
	else if (character == '\\')
		character = u'＼';
	else if (character == 0xad)	/* a soft hyphen would take no cell */
		character = '-';
	else if (character < ' ' || (character >= 0x80 && character < 0xa0))
		character = ' ';
	put(x, y, character);
}

void lcdbus_string(struct driver *driver, int x, int y, const char *text)
{
	for (; *text && x <= display.columns; x++)
		lcdbus_chr(driver, x, y, *text++);
}

int lcdbus_icon(struct driver *driver, int x, int y, int number)
{
	for (size_t i = 0; i < sizeof(icons) / sizeof(*icons); i++) {
		if (icons[i].number != number)
			continue;
		put(x, y, icons[i].cells[0]);
		if (icons[i].cells[1])
			put(x + 1, y, icons[i].cells[1]);
		return 0;
	}
	return NOT_DRAWN;
}

/* LCDd rounds the share down when it makes it from dots, so round to the nearest. */
static int bar_dots(int cells, int dots_in_cell, int promille)
{
	return ((int64_t)cells * dots_in_cell * MIN(MAX(promille, 0), 1000) + 500) / 1000;
}

void lcdbus_hbar(struct driver *driver, int x, int y, int cells, int promille, int options)
{
	const uint16_t *ends = display.is_graphic ? graphic_bar : character_bar;
	const int width = lcdbus_cellwidth(driver);

	for (int dots = bar_dots(cells, width, promille); dots > 0 && x <= display.columns;
	     dots -= width)
		put(x++, y, ends[MIN(dots, width) - 1]);
}

void lcdbus_vbar(struct driver *driver, int x, int y, int cells, int promille, int options)
{
	for (int dots = bar_dots(cells, SHAPE_HEIGHT, promille); dots > 0 && y >= 1;
	     dots -= SHAPE_HEIGHT)
		put(x, y--, u"▁▂▃▄▅▆▇█"[MIN(dots, SHAPE_HEIGHT) - 1]);
}

void lcdbus_num(struct driver *driver, int x, int number)
{
	char figure = number == COLON ? ':' : '0' + number;
	const int rows = MIN(display.rows, DIGIT_ROWS);

	if (rows == 1) {
		put(x, 1, figure);
		return;
	}
	for (int y = 0; y < rows; y++)
		for (int i = 0; i < (number == COLON ? 1 : DIGIT_CELLS); i++)
			put(x + i, y + 1, digit_cell(figure, rows, i, y));
}

void lcdbus_backlight(struct driver *driver, int on)
{
	display.wants_light = on;
}

/*
 * Every frame is written whole, so nothing that another program wrote stays.
 * The kernel sends only the difference. The backlight is named only when it
 * changes, or it could never go idle.
 */
static bool send_frame(void)
{
	char *frame = display.bytes;
	char *out = frame + sprintf(frame, "\033%%G\f\033[LD\033[Lc\033[Lb%s",
				    display.is_graphic ? FIVE_DOTS : "");

	for (int y = 0; y < display.rows; y++) {
		out += sprintf(out, "\033[Lx0y%d;", y);
		for (int x = 0; x < display.columns; x++)
			out = text_put_utf8(out, display.cells[y * display.columns + x]);
	}
	/* Past the last column, the next program's text would be lost. */
	out += sprintf(out, "\033[Lx0y0;");
	if (display.sent_light != display.wants_light)
		out += sprintf(out, "\033[L%c", display.wants_light ? '+' : '-');
	display.sent_light = display.wants_light;

	return write(display.fd, frame, out - frame) >= 0 && !fsync(display.fd);
}

void lcdbus_flush(struct driver *driver)
{
	bool is_shown = (display.fd >= 0 || open_display()) && send_frame();
	bool is_unbound = !is_shown && errno == ENODEV;

	if (!is_shown && !display.is_failing)
		syslog(LOG_WARNING, "lcdbus: cannot write to %s: %m; trying on", display.path);
	display.is_failing = !is_shown;

	/* The display may be bound again, but this file will not lead to it. */
	if (is_unbound)
		close_display();
}

const char *lcdbus_get_key(struct driver *driver)
{
	return keys_next(display.keys);
}
