// SPDX-License-Identifier: GPL-2.0
/* The graphic displays, for which mainline has no driver that the simulator could run. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "graphic/lib/console.h"
#include "graphic/lib/controllers.h"
#include "graphic/lib/screen.h"
#include "measure.h"

#define SIDE		128
#define FRAME_BYTES	(SIDE * SIDE / 8)
#define FRAMES		4
#define SCROLLS		200

#define ANIMATION_HZ	30
#define ANIMATION_S	3

/* With the 8x8 font. */
#define CONSOLE_SIDE	16

/* A row is 16 data bytes and a new address: two more, and three register numbers. */
#define FRAME_CYCLES		(SIDE * (18 + 3))
#define FRAME_LIMIT_MS(exec_ns)	(SIDE * (18 * ((exec_ns) + 450) + 3 * 1000) / 1e6)

static struct screen screen;

static void close_screen(void)
{
	require(screen_is_right(&screen), "the picture was right");
	require(!screen_close(&screen), "the timing was kept");
}

/* Noise and its negative in turn: a regular pattern could be taken for a scroll. */
static void time_frames(const char *sim, const char *display, double *bus_ms, double *cpu_ms)
{
	const struct panel *panel = &screen.panel;

	*bus_ms = 0;
	*cpu_ms = 0;
	screen_open(&screen, sim, display);
	require(screen_works(&screen), "the picture was right");

	for (int frame = 0; frame < FRAMES; frame++) {
		int64_t began;

		picture_invert(&screen.picture);
		screen_render(&screen, screen.memory);
		sim_reset_stats(panel);

		began = cpu_ns();
		screen_write(&screen);
		screen_sync(&screen);
		*cpu_ms += (cpu_ns() - began) / 1e6 / FRAMES;

		require(screen_is_right(&screen), "the picture was right");
		require(sim_stat(panel, "ram-writes") >= screen.var.xres * screen.var.yres / 8,
			"every byte changed");
		*bus_ms += bus_ns(panel) / 1e6 / FRAMES;
	}
}

static void bench_frames(const char *name, const char *display, int exec_ns)
{
	double bus_ms, cpu_ms;

	time_frames("sim_fb", display, &bus_ms, &cpu_ms);
	table_row(name, "ms", NONE, bus_ms, FRAME_LIMIT_MS(exec_ns));
	table_row("  CPU time", "ms", NONE, cpu_ms, NONE);
	close_screen();
}

/* Each frame has new noise in its first @bytes of the panel's RAM. */
static void bench_animation(const char *name, const char *refresh_hz, int bytes,
			    const struct controller *row)
{
	static uint8_t frames[ANIMATION_S * ANIMATION_HZ][SIDE * SIDE * 4];
	const int count = ANIMATION_S * ANIMATION_HZ;
	const struct panel *panel = &screen.panel;
	int64_t began, busy_ns;

	screen_open(&screen, row->sim, row->name);
	require(!panel_set_attribute(panel, "refresh_hz", refresh_hz), "the rate was set");

	/* Drawing is the program's cost and not the driver's, so do it beforehand. */
	for (int frame = 0; frame < count; frame++) {
		picture_noise(&screen.picture);
		for_each_pixel(&screen.picture)
			screen.picture.lit[y][x] &= (y * SIDE + x) / 8 < bytes;
		screen_render(&screen, frames[frame]);
	}

	sim_reset_stats(panel);
	busy_ns = -cpu_ns();
	began = clock_ns();
	for (int frame = 0; frame < count; frame++) {
		memcpy(screen.memory, frames[frame], sizeof(frames[frame]));
		screen_write(&screen);
		sleep_ns(began + (frame + 1) * 1000 * NS_PER_MS / ANIMATION_HZ - clock_ns());
	}
	busy_ns += cpu_ns();

	table_row(name, "1/s", NONE,
		  (double)sim_stat(panel, "ram-writes") / bytes / ANIMATION_S, NONE);
	table_row("  share of one CPU", "%", NONE, 100 * busy_ns / (ANIMATION_S * 1e9), NONE);
	screen_sync(&screen);
	close_screen();
}

static void scroll_line(const struct console *console)
{
	char line[CONSOLE_SIDE + 1] = "";

	for (int x = 0; x < CONSOLE_SIDE; x++)
		line[x] = '!' + rand() % ('~' - '!' + 1);

	console_print(console, "\033[%dH\n%s", CONSOLE_SIDE, line);
	picture_shift(&screen.picture, 0, console->font_height);
	console_render(console, &screen.picture, 0, CONSOLE_SIDE - 1, line, false);
	screen_sync(&screen);
	require(screen_is_right(&screen), "the picture was right");
}

static void bench_scrolling(const char *name, const char *sim, const char *display)
{
	struct console console;
	double cycles;

	screen_open_console(&screen, sim, display);
	console_open(&console);
	for (int line = 0; line < CONSOLE_SIDE; line++)
		scroll_line(&console);

	sim_reset_stats(&screen.panel);
	for (int line = 0; line < SCROLLS; line++)
		scroll_line(&console);
	cycles = (double)sim_stat(&screen.panel, "strobes") / SCROLLS;

	table_row(name, "", NONE, cycles, NONE);
	table_row("  times fewer than a whole frame", "", NONE, FRAME_CYCLES / cycles, NONE);
	close_screen();
	console_close(&console);
}

void bench_graphic(void)
{
	table_heading("LC7981, 128x128, default settings");
	bench_frames("Every byte changes: bus time", "lcd_fb", 10000);
	bench_animation("Animation, whole screen: frames", "auto", FRAME_BYTES, controllers);
	bench_animation("Animation, 8 rows: frames", "auto", 8 * SIDE / 8, controllers);
	bench_animation("Whole screen, refresh_hz = 25: frames", "25", FRAME_BYTES, controllers);

	table_heading("LC7981, 128x128, lcdbus,exec-time-ns = 6000");
	bench_scrolling("Console scrolls a full line: bus cycles", "sim_fb", "lcd_fb_fast");
	bench_scrolling("The same, with 8 KiB of RAM: bus cycles", "sim_8k", "lcd_8k");
	bench_frames("Every byte changes: bus time", "lcd_fb_fast", 6000);
	bench_frames("The same, no read-back: bus time", "lcd_fb_unread", 6000);
}

/* The limit is the execution times alone, with the KS0108s all busy at once. */
static void bench_controller(const struct controller *row)
{
	bool is_st7920 = row->protocol == &st7920;
	double bus_ms, cpu_ms, byte_ms = is_st7920 ? 0.083 : 0.012 / (row->width / 64);
	char title[64];

	snprintf(title, sizeof(title), "%s, %ux%u, default settings", row->name, row->width,
		 row->height);
	table_heading(title);

	time_frames(row->sim, row->name, &bus_ms, &cpu_ms);
	table_row("Every byte changes: bus time", "ms", NONE, bus_ms,
		  controller_frame_bytes(row) * byte_ms);
	table_row("  CPU time", "ms", NONE, cpu_ms, NONE);
	if (is_st7920)
		table_row("  share of one CPU meanwhile", "%", NONE, 100 * cpu_ms / bus_ms, NONE);

	screen.picture.lit[40][100] ^= true;
	screen_draw(&screen);
	table_row("One pixel: bytes on the bus", "", NONE, sim_stat(&screen.panel, "bytes"),
		  row->protocol->pixel_bytes);
	close_screen();

	if (row->width == SIDE)
		bench_animation("Animation, whole screen: frames", "auto",
				SIDE * row->height / 8, row);
}

/* On a controller that is as fast as other software takes every ST7920 to be. */
static void bench_short_wait(const struct controller *row)
{
	double bus_ms, cpu_ms;

	table_heading("st7920_spi, 128x64, lcdbus,exec-time-ns = 40000");
	time_frames("sim_st7920_40", "st7920_40", &bus_ms, &cpu_ms);
	table_row("Every byte changes: bus time", "ms", NONE, bus_ms,
		  controller_frame_bytes(row) * 0.040);
	table_row("  CPU time", "ms", NONE, cpu_ms, NONE);
	close_screen();
}

void bench_controllers(void)
{
	for (size_t i = 0; i < BUS_ROWS; i++)
		if (controllers[i].protocol == &st7920)
			bench_controller(&controllers[i]);
	bench_short_wait(&controllers[1]);
	for (size_t i = 0; i < BUS_ROWS; i++)
		if (controllers[i].protocol == &ks0108)
			bench_controller(&controllers[i]);
}
