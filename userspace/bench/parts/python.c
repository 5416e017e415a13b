// SPDX-License-Identifier: GPL-2.0
/* The Python package: a script that shows one screen, and each further screen. */
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "glass.h"
#include "measure.h"

#define FURTHER_SCREENS	200

/* Each shows the rows a and b. */
static const struct script {
	const char *name;
	const char *start;
	const char *show;
} scripts[] = {
	{ "CharLCD", "from lcdbus import CharLCD; lcd = CharLCD()",
	  "lcd.home(); lcd.write_string(a); lcd.cursor_pos = (1, 0); lcd.write_string(b)" },
	{ "Adafruit_CharLCD",
	  "from lcdbus import Adafruit_CharLCD as m; lcd = m.Adafruit_CharLCD()",
	  "lcd.clear(); lcd.message(a + '\\n' + b)" },
	{ "drivers", "from lcdbus import drivers; lcd = drivers.Lcd()",
	  "lcd.lcd_display_string(a, 1); lcd.lcd_display_string(b, 2)" },
	{ "rpi_lcd", "from lcdbus.rpi_lcd import LCD; lcd = LCD()",
	  "lcd.text(a, 1); lcd.text(b, 2)" },
};

static double run_ms(const char *text)
{
	int64_t began = clock_ns();
	pid_t python = fork();
	int status;

	if (!python) {
		execlp("python3", "python3", "-c", text, NULL);
		_exit(EXIT_FAILURE);
	}
	require(waitpid(python, &status, 0) == python && !status, "the script ran");

	return (clock_ns() - began) / 1e6;
}

/* Every cell differs from the screen before. The last one is always the same. */
static double show_ms(const struct panel *panel, const struct script *script, int screens)
{
	char text[512];
	double time;

	snprintf(text, sizeof(text),
		 "%s\nrows = 'ABCDEFGHIJKLMNOP', 'Kitchen:  21.5 C'\n"
		 "for n in range(%d, 0, -1): a, b = rows[n %% 2], rows[~n %% 2]; %s",
		 script->start, screens, script->show);
	panel_print(panel, "\f");
	time = run_ms(text);
	require(glass_shows(panel, "Kitchen:  21.5 C\nABCDEFGHIJKLMNOP"), "the screen was right");

	return time;
}

void bench_python(void)
{
	struct panel panel;
	char work[64];
	double bare;

	table_heading("Python: its own start is the limit");
	panel_open(&panel, "sim_0", "lcd_utf8");
	/* The first run of each compiles what it imports, as an installation does. */
	run_ms("");
	bare = run_ms("");

	for (size_t i = 0; i < sizeof(scripts) / sizeof(*scripts); i++) {
		const struct script *script = &scripts[i];
		double first, further;
		int64_t began;

		show_ms(&panel, script, 1);
		began = cpu_ns();
		first = show_ms(&panel, script, 1);
		further = -(cpu_ns() - began);
		began = cpu_ns();
		show_ms(&panel, script, 1 + FURTHER_SCREENS);
		further += cpu_ns() - began;

		snprintf(work, sizeof(work), "%s: a script, one 16x2", script->name);
		table_row(work, "ms", NONE, first, bare);
		table_row("  each further one: CPU time", "ms", NONE,
			  further / 1e6 / FURTHER_SCREENS, NONE);
	}
	close_without_violations(&panel);
}
