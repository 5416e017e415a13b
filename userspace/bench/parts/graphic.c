// SPDX-License-Identifier: GPL-2.0
/* The 128x128 panel, for which mainline has no driver. */
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "glass.h"
#include "measure.h"

#define SIDE		128
#define FRAMES		4
#define SCROLLS		200

/* With the 8x8 font. */
#define CONSOLE_SIDE	16

/* A row is 16 data bytes and a new address: two more, and three register numbers. */
#define FRAME_CYCLES	(SIDE * (18 + 3))
#define FRAME_LIMIT_MS	(SIDE * (18 * (6000 + 450) + 3 * 1000) / 1e6)

static uint32_t pixels[SIDE][SIDE];

/* Holds for pictures in black and grey or white, which both of these are. */
static void check_glass(const struct panel *panel, int fb)
{
	static struct bitmap bitmap;
	int x, y;

	require(pread(fb, pixels, sizeof(pixels), 0) == sizeof(pixels), "the picture was read");
	bitmap_read(panel, &bitmap);

	for (y = 0; y < SIDE; y++) {
		for (x = 0; x < SIDE; x++)
			require(bitmap_pixel(&bitmap, x, y) == !!(pixels[y][x] & 0xffffff),
				"the picture was right");
	}
}

static void print_to(int fd, const char *text)
{
	require(dprintf(fd, "%s", text) >= 0, "the console took the text");
}

/* Noise and its negative in turn: a regular pattern could pass for a scroll. */
static void draw_noise(int frame)
{
	int x, y;

	srand(1);
	for (y = 0; y < SIDE; y++) {
		for (x = 0; x < SIDE; x++)
			pixels[y][x] = (rand() / 256 + frame) % 2 ? 0xffffff : 0;
	}
}

static void show_pixels(int fb)
{
	require(pwrite(fb, pixels, sizeof(pixels), 0) == sizeof(pixels) && !fsync(fb),
		"the picture was written");
}

static void bench_frames(const char *name, const struct panel *panel, int fb)
{
	double bus_ms = 0, cpu_ms = 0;
	int frame;

	draw_noise(1);
	show_pixels(fb);

	for (frame = 0; frame < FRAMES; frame++) {
		int64_t began;

		draw_noise(frame);
		sim_reset_stats(panel);

		began = cpu_ns();
		show_pixels(fb);
		cpu_ms += (cpu_ns() - began) / 1e6 / FRAMES;

		check_glass(panel, fb);
		require(sim_stat(panel, "ram-writes") >= SIDE * SIDE / 8, "every byte changed");
		bus_ms += bus_ns(panel) / 1e6 / FRAMES;
	}

	table_row(name, "ms", NONE, bus_ms, FRAME_LIMIT_MS);
	table_row("  CPU time", "ms", NONE, cpu_ms, NONE);
}

static void scroll_line(int console, int fb)
{
	char line[1 + CONSOLE_SIDE + 1] = "\n";
	int x;

	for (x = 1; x <= CONSOLE_SIDE; x++)
		line[x] = '!' + rand() % ('~' - '!' + 1);

	print_to(console, line);
	require(!fsync(fb), "fsync() succeeded");
}

static void bench_scrolling(const struct panel *panel, int console, int fb)
{
	double cycles;
	int line;

	print_to(console, "\033[H\033[2J");
	for (line = 0; line < CONSOLE_SIDE; line++)
		scroll_line(console, fb);

	sim_reset_stats(panel);
	for (line = 0; line < SCROLLS; line++) {
		scroll_line(console, fb);
		check_glass(panel, fb);
	}
	cycles = (double)sim_stat(panel, "strobes") / SCROLLS;

	table_row("Console scrolls a full line: bus cycles", "", NONE, cycles, NONE);
	table_row("  times fewer than a whole frame", "", NONE, FRAME_CYCLES / cycles, NONE);
}

/* Returns the framebuffer. */
static int open_panel(struct panel *panel, const char *display, int *console)
{
	int fb;

	panel_open(panel, "sim_fb", display);
	*console = open("/dev/tty1", O_WRONLY);
	fb = open(panel->dev, O_RDWR);

	/* A blinking cursor would change the picture while it is checked. */
	print_to(*console, "\033[?25l");
	require(!fsync(fb), "the panel started");

	return fb;
}

static void close_panel(struct panel *panel, int console, int fb)
{
	close(fb);
	close(console);
	close_without_violations(panel);
}

void bench_graphic(void)
{
	struct panel panel;
	int console, fb;

	table_heading("LC7981, 128x128, lcdbus,exec-time-ns = 6000");

	fb = open_panel(&panel, "lcd_fb_fast", &console);
	bench_scrolling(&panel, console, fb);
	bench_frames("Every byte changes: bus time", &panel, fb);
	close_panel(&panel, console, fb);

	fb = open_panel(&panel, "lcd_fb_unread", &console);
	bench_frames("The same, no read-back: bus time", &panel, fb);
	close_panel(&panel, console, fb);
}
