// SPDX-License-Identifier: GPL-2.0
/* Pop-ups, and text on a graphic display. Mainline has neither. */
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "glass.h"
#include "graphic/lib/console.h"
#include "measure.h"

#define ROUNDS	20

#define SONG	"Air on the G Str\nJ. S. Bach"
#define VOLUME	"Volume 60%"

#define COLUMNS		21
#define ROWS		8
#define CELL_BYTES_LIMIT	48
#define WRITE_MS_LIMIT		0.1

struct step {
	const char *name;
	const char *bytes;
	const char *shown;
	double bus_ms;
	double write_ms;
	double bytes_sent;
};

static void take_step(const struct panel *panel, int fd, struct step *step)
{
	ssize_t size = strlen(step->bytes);
	int64_t began;

	sim_reset_stats(panel);
	began = clock_ns();
	require(write(fd, step->bytes, size) == size, "the write was taken whole");
	step->write_ms += (clock_ns() - began) / 1e6 / ROUNDS;

	require(!fsync(fd) && glass_shows(panel, step->shown), "the screen was right");
	require(!sim_stat(panel, "clears"), "the display was not cleared");
	step->bus_ms += bus_ns(panel) / 1e6 / ROUNDS;
	step->bytes_sent += (double)sim_stat(panel, "bytes") / ROUNDS;
}

/* Every cell changes, and then each of a row's in turn: some lie across two words. */
static void bench_graphic_text(void)
{
	char bytes[1 + ROWS * (COLUMNS + 1)] = "\f", *shown = bytes + 1;
	struct step whole = { .bytes = bytes, .shown = shown };
	double most_bytes = 0, most_ms = 0;
	struct panel panel;
	int fd;

	panel_open(&panel, "sim_st7920_8", "st7920_8");
	console_detach();
	fd = open(panel.text, O_WRONLY);
	require(!fsync(fd), "the display started");
	for (int round = 0; round < ROUNDS; round++) {
		for (size_t i = 0; i < sizeof(bytes) - 2; i++)
			shown[i] = i % (COLUMNS + 1) == COLUMNS ? '\n' : '!' + rand() % ('~' - ' ');
		take_step(&panel, fd, &whole);
	}
	for (int x = 0; x < COLUMNS; x++) {
		struct step one = { .bytes = bytes, .shown = shown };

		shown[x] = '\xff';
		take_step(&panel, fd, &one);
		most_bytes = one.bytes_sent > most_bytes ? one.bytes_sent : most_bytes;
		most_ms = one.bus_ms > most_ms ? one.bus_ms : most_ms;
	}
	close(fd);
	close_without_violations(&panel);

	table_heading("/dev/lcd on an ST7920, 21x8");
	table_row("All cells change: bus time", "ms", NONE, whole.bus_ms, NONE);
	table_row("  inside write()", "ms", NONE, whole.write_ms, WRITE_MS_LIMIT);
	table_row("One cell differs, at most: bus time", "ms", NONE, most_ms * ROUNDS, NONE);
	table_row("  bytes sent", "", NONE, most_bytes * ROUNDS, CELL_BYTES_LIMIT);
}

void bench_screens(void)
{
	struct step steps[] = {
		{ .name = "Shown: bus time", .bytes = "\033[Lp;" VOLUME, .shown = VOLUME },
		{ .name = "Replaced, one digit differs: bus time", .bytes = "\033[Lp;Volume 70%",
		  .shown = "Volume 70%" },
		{ .name = "Removed: bus time", .bytes = "\033[Ls;", .shown = SONG },
	};
	const size_t count = sizeof(steps) / sizeof(*steps);
	struct panel panel;
	int fd;

	panel_open(&panel, "sim_0", "lcd_utf8");
	require(!panel_print(&panel, SONG), "the song was shown");
	sim_set(&panel, "oscillator-khz", 190);

	fd = open(panel.dev, O_WRONLY);
	for (size_t i = 0; i < ROUNDS * count; i++)
		take_step(&panel, fd, &steps[i % count]);
	close(fd);
	close_without_violations(&panel);

	table_heading("A pop-up over a song's title, 16x2, 190 kHz");
	for (size_t i = 0; i < count; i++) {
		table_row(steps[i].name, "ms", NONE, steps[i].bus_ms, NONE);
		table_row("  bytes sent", "", NONE, steps[i].bytes_sent, NONE);
		table_row("  inside write()", "ms", NONE, steps[i].write_ms, NONE);
	}
	bench_graphic_text();
}
