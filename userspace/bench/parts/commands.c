// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl's commands, from start to exit, on a small input and on one ten times as large.
 * Each is run twice, and the second run counts, so the screen mostly has nothing to change.
 */
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include "graphic/lib/console.h"
#include "measure.h"

#define INPUT		"/tmp/input"
#define FONT		"--font", "/font.ttf"
#define LINES(text)	"seq $N | sed 's/.*/" text "/'"
#define WORDS(text)	LINES(text) " | tr '\\n' ' '"
#define PRINT_LIMIT_MS	1.8

/**
 * struct work - a command to time
 * @name: for the table
 * @words: its arguments
 * @input: a shell command that writes its input, of a size that goes with $N; or NULL
 * @small: the first value of $N
 * @status: its exit status
 * @limit_ms: the time to stay below, or 0
 */
struct work {
	const char *name;
	const char *words[8];
	const char *input;
	int small;
	int status;
	double limit_ms;
};

static const struct work on_both[] = {
	{ "print", .words = { "print", "Hello" }, .limit_ms = PRINT_LIMIT_MS },
	{ "bar", .words = { "bar", "-y", "1", "42" } },
	{ "big", .words = { "big", "12:34" } },
	{ "clear", .words = { "clear" } },
	{ "list", .words = { "list" } },
	{ "show", .words = { "show" } },
	{ "print --wrap, words", .words = { "print", "--wrap" }, WORDS("word &"), 300 },
	{ "print --follow, lines", .words = { "print", "--follow" }, LINES("Line"), 1000 },
	{ "print --scroll, lines", .words = { "print", "--scroll" }, LINES("Line"), 1000 },
	{ "graph, lines", .words = { "graph" }, LINES("time=11,2"), 1000 },
	{}
}, on_character[] = {
	{ "glyph", .words = { "glyph", "0" }, "echo .#.#." },
	{ "run", .words = { "run", "true" } },
	{}
}, with_buttons[] = {
	{ "backlight", .words = { "backlight", "on" } },
	{ "key", .words = { "key", "--timeout", "0.001" }, .status = 1 },
	{ "menu, items", .words = { "menu", "--timeout", "0.001" }, LINES("Item &"), 1000, 1 },
	{}
}, on_st7032[] = {
	{ "contrast", .words = { "contrast", "40" } },
	{ "setup, lines", .words = { "setup", "--dry-run", "--config", INPUT, "hd44780" },
	  LINES("dtparam=audio=on"), 100 },
	{ "doctor", .words = { "doctor" }, .status = 4 },
	{}
}, on_graphic[] = {
	{ "console off", .words = { "console", "off" } },
	{ "print --font", .words = { "print", FONT, "Hello" } },
	{ "The same, Arabic words", .words = { "print", FONT, "--wrap" },
	  WORDS("مرحبا"), 300 },
	{ "image, rows of 1000", .words = { "image", "-" },
	  "echo P5 1000 $N 255; yes | head -c $((N * 1000))", 500 },
	{}
};

static int64_t run(const struct work *work, struct rusage *usage)
{
	const char *words[10] = { "lcdctl" };
	int64_t began;
	int status;

	for (int i = 0; work->words[i]; i++)
		words[i + 1] = work->words[i];
	began = clock_ns();
	if (!vfork()) {
		dup2(open(work->input ? INPUT : "/dev/null", O_RDONLY), STDIN_FILENO);
		dup2(open("/dev/null", O_WRONLY), STDOUT_FILENO);
		dup2(STDOUT_FILENO, STDERR_FILENO);
		execv("/usr/local/bin/lcdctl", (char **)words);
		_exit(127);
	}
	wait4(-1, &status, 0, usage);
	require(WIFEXITED(status) && WEXITSTATUS(status) == work->status, "lcdctl worked");
	return clock_ns() - began;
}

static double own_ms(const struct rusage *usage)
{
	struct timeval sum;

	timeradd(&usage->ru_utime, &usage->ru_stime, &sum);
	return sum.tv_sec * 1e3 + sum.tv_usec / 1e3;
}

/* Where a command waits for a frame or a key, only @own_time tells anything of lcdctl. */
static void measure(const struct work *work, int size, bool own_time)
{
	struct rusage usage;
	double ms;
	char text[256];

	snprintf(text, sizeof(text), "N=%d; { %s; } > " INPUT, size, work->input ?: ":");
	require(!system(text), "the input was made");
	run(work, &usage);
	ms = (double)run(work, &usage) / NS_PER_MS;

	snprintf(text, sizeof(text), size ? "%s: %d" : "%s", work->name, size);
	table_row(text, "ms", NONE, own_time ? own_ms(&usage) : ms, work->limit_ms ?: NONE);
	if (size)
		table_row("  its memory", "KiB", NONE, usage.ru_maxrss, NONE);
}

static void measure_on(const char *title, const char *sim, const char *display, bool own_time,
		       const struct work *const *lists)
{
	struct panel panel = {};

	table_heading(title);
	panel_open(&panel, sim, display);
	console_detach();
	for (; *lists; lists++) {
		for (const struct work *work = *lists; work->name; work++) {
			measure(work, work->small, own_time);
			if (work->small)
				measure(work, 10 * work->small, own_time);
		}
	}
	close_without_violations(&panel);
}

void bench_commands(void)
{
	measure_on("lcdctl on a 16x2", "sim_0", "lcd_utf8", false,
		   (const struct work *[]) { on_both, on_character, NULL });
	measure_on("lcdctl on Adafruit's plate: its own CPU time", "mcp23017_400",
		   "on_mcp23017_400", true,
		   (const struct work *[]) { with_buttons, NULL });
	measure_on("lcdctl on an ST7032: its own CPU time", "st7032_400", "on_st7032_400", true,
		   (const struct work *[]) { on_st7032, NULL });
	measure_on("lcdctl on a 128x128: its own CPU time", "sim_fb", "lcd_fb", true,
		   (const struct work *[]) { on_both, on_graphic, NULL });
}
