// SPDX-License-Identifier: GPL-2.0
/* lcdctl run: a program with a display as its terminal. */
#include <langinfo.h>
#include <limits.h>
#include <locale.h>

#include "place.h"

#define TERMINAL	"lcdbus"
#define UTF8_LOCALE	"C.UTF-8"

/* As a shell reports them, so that they differ from most programs' own. */
#define EXIT_CANNOT_RUN	126
#define EXIT_NOT_FOUND	127

static void set_variable(const char *name, const char *value)
{
	if (setenv(name, value, 1))
		die(STATUS_FAILED, "cannot set %s: %m", name);
}

/* A service often has no locale, and curses then garbles all but ASCII. */
static void ask_for_utf8(void)
{
	const char *all = getenv("LC_ALL");

	if (!setlocale(LC_CTYPE, "") || !equal(nl_langinfo(CODESET), "UTF-8"))
		set_variable(all && *all ? "LC_ALL" : "LC_CTYPE", UTF8_LOCALE);
}

static enum status run_program(void)
{
	const struct place place = read_place();
	char **program = operands(1, UINT_MAX);
	struct lcd lcd = lcd_open(place);

	/* Programs do not check close(), so find out now if the display answers. */
	lcd_put(&lcd, '\f');
	lcd_begin_drawing(&lcd);
	lcd_send(&lcd);

	set_variable("TERM", TERMINAL);
	set_variable("COLUMNS", format("%u", lcd.display->columns));
	set_variable("LINES", format("%u", lcd.display->rows));
	ask_for_utf8();

	if (dup2(lcd.fd, STDOUT_FILENO) < 0)
		die(STATUS_FAILED, "cannot send the output to %s: %m", lcd.display->text);

	execvp(*program, program);
	die(errno == ENOENT ? EXIT_NOT_FOUND : EXIT_CANNOT_RUN, "cannot run %s: %m", *program);
}

const struct command run_program_command = {
	.name = "run",
	.summary = "Run a full-screen program on a display",
	.operands = "[--] PROGRAM [ARGUMENT]...",
	.help = DEVICE_HELP "\nExample:\n  lcdctl run -- watch -t -n 1 date +%T\n",
	.options_come_first = true,
	.run = run_program,
};
