// SPDX-License-Identifier: GPL-2.0
/* The kernel's console on the panel. */
#include <linux/tiocl.h>
#include <stdlib.h>
#include <sys/ioctl.h>

#include "graphic/lib/console.h"
#include "graphic/lib/fixture.h"

#define COLOURS		16
#define BACKGROUNDS	8

/* A quarter of a full frame. */
#define SCROLL_CYCLES	672

#define MAX_COLUMNS	64
#define MAX_ROWS	32

struct terminal {
	struct screen screen;
	struct console console;
	int rotation;
	char text[MAX_ROWS][MAX_COLUMNS + 1];	/* see scroll() */
};

static void terminal_open(struct terminal *terminal, const char *sim, const char *display)
{
	screen_open_console(&terminal->screen, sim, display);
	console_open(&terminal->console);
}

static int terminal_close(struct terminal *terminal)
{
	console_close(&terminal->console);

	return screen_close(&terminal->screen);
}

#define TERMINAL_FIXTURE(name, ...) \
	FIXTURE_OF(name, struct terminal terminal, terminal_close(&self->terminal), __VA_ARGS__)

static void expect(struct terminal *terminal, int column, int row, const char *text,
		   bool reverse)
{
	console_render(&terminal->console, &terminal->screen.picture, column, row, text, reverse);
}

static bool is_right(const struct terminal *terminal)
{
	struct picture picture = terminal->screen.picture;

	screen_sync(&terminal->screen);
	picture_turn(&picture, terminal->rotation);

	return picture_shown(&picture, &terminal->screen.panel);
}

/* Prints a full line of random text below the last. */
static void scroll(struct terminal *terminal)
{
	const struct console *console = &terminal->console;
	char *line = terminal->text[console->rows - 1];

	memmove(terminal->text[0], terminal->text[1], line - terminal->text[0]);
	for (int x = 0; x < console->columns; x++)
		line[x] = '!' + rand() % ('~' - ' ');
	console_print(console, "\033[%dH\n%s", console->rows, line);
}

static bool has_scrolled(struct terminal *terminal)
{
	for (int row = 0; row < terminal->console.rows; row++)
		expect(terminal, 0, row, terminal->text[row], false);

	return is_right(terminal);
}

FIXTURE(text) {
	struct terminal terminal;
};

FIXTURE_VARIANT(text) {
	unsigned int depth;
	int font_width;
	int font_height;
};

FIXTURE_VARIANT_ADD(text, 32bpp_4x6) { 32, 4, 6 };
FIXTURE_VARIANT_ADD(text, 32bpp_6x8) { 32, 6, 8 };
FIXTURE_VARIANT_ADD(text, 32bpp_8x8) { 32, 8, 8 };
FIXTURE_VARIANT_ADD(text, 16bpp_4x6) { 16, 4, 6 };
FIXTURE_VARIANT_ADD(text, 16bpp_6x8) { 16, 6, 8 };
FIXTURE_VARIANT_ADD(text, 16bpp_8x8) { 16, 8, 8 };
FIXTURE_VARIANT_ADD(text, 1bpp_4x6) { 1, 4, 6 };
FIXTURE_VARIANT_ADD(text, 1bpp_6x8) { 1, 6, 8 };
FIXTURE_VARIANT_ADD(text, 1bpp_8x8) { 1, 8, 8 };

FIXTURE_SETUP(text)
{
	struct terminal *terminal = &self->terminal;

	terminal_open(terminal, "sim_lc7981", "lc7981");
	ASSERT_EQ(0, screen_set_depth(&terminal->screen, variant->depth));
	console_load_font(&terminal->console, variant->font_width, variant->font_height);
	ASSERT_EQ(128 / variant->font_width, terminal->console.columns);
	ASSERT_EQ(128 / variant->font_height, terminal->console.rows);
	/* The terminal's attributes depend on whether it has colours. */
	console_print(&terminal->console, "\033[m\033[2J");
}

FIXTURE_TEARDOWN(text)
{
	EXPECT_EQ(0, terminal_close(&self->terminal));
}

/* Whether text in these two of the VGA's colours is dark on a lit ground. */
static bool is_dark_on_lit(int text, int background)
{
	/* In the order of the escape sequences, by ITU-R BT.601. */
	static const int luminance[COLOURS] = {
		0, 51, 100, 101, 19, 70, 119, 170, 85, 136, 185, 236, 104, 155, 204, 255
	};

	return luminance[background] > 127 || luminance[background] > luminance[text];
}

static void print_every_colour_pair(struct terminal *terminal, bool has_colours)
{
	for (int background = 0; background < BACKGROUNDS; background++) {
		for (int text = 0; text < COLOURS; text++) {
			char letter[] = { 'A' + background + text, '\0' };

			/* Bold is a colour, but without colours it thickens a glyph. */
			console_print(&terminal->console, "\033[%d;%dH\033[0;%d;3%d;4%dm%s",
				      background + 1, text + 1, has_colours && text >= 8 ? 1 : 22,
				      text % 8, background, letter);
			expect(terminal, text, background, letter,
			       has_colours && is_dark_on_lit(text, background));
		}
	}
}

TEST_F(text, is_legible)
{
	struct terminal *terminal = &self->terminal;
	const struct console *console = &terminal->console;

	print_every_colour_pair(terminal, variant->depth > 1);

	console_print(console, "\033[m\033[10H\033[7mreverse\033[m video\r\ncursor");
	expect(terminal, 0, 9, "reverse", true);
	expect(terminal, 8, 9, "video", false);
	expect(terminal, 0, 10, "cursor", false);

	console_print(console, "\033[%d;%dH@", console->rows, console->columns);
	expect(terminal, console->columns - 1, console->rows - 1, "@", false);

	/* A block cursor, which is first shown and only later blinks. */
	console_print(console, "\033[11;3H\033[?6c\033[?25h");
	expect(terminal, 2, 10, "r", true);
	EXPECT_TRUE(is_right(terminal));
}

FOR_EACH_CONTROLLER(TERMINAL, console,
		    terminal_open(&self->terminal, variant->row.sim, variant->row.name))

TEST_F(console, the_cursor_blinks)
{
	struct terminal *terminal = &self->terminal;
	struct picture *picture = &terminal->screen.picture;
	int shown = 0, hidden = 0;

	console_print(&terminal->console, "$ \033[?25h");
	expect(terminal, 0, 0, "$", false);
	memset(&picture->lit[7][16], true, 8);

	for (int i = 0; i < 8; i++) {
		int errors;

		sleep_ns(110 * NS_PER_MS);
		screen_sync(&terminal->screen);
		errors = picture_errors(picture, &terminal->screen.panel);
		shown += errors == 0;
		hidden += errors == 8;
	}

	EXPECT_GE(shown, 2);
	EXPECT_GE(hidden, 2);
	EXPECT_EQ(8, shown + hidden);
}

TEST_F(console, scrolls)
{
	for (int row = 0; row < self->terminal.console.rows + 2; row++)
		scroll(&self->terminal);

	EXPECT_TRUE(has_scrolled(&self->terminal));
}

TEST_F(console, erasing_uses_the_background)
{
	struct terminal *terminal = &self->terminal;

	console_print(&terminal->console, "\033[30;47mlight\033[K\r\n\033[37;44mblue\033[K");
	expect(terminal, 0, 0, "light           ", true);
	expect(terminal, 0, 1, "blue", false);
	EXPECT_TRUE(is_right(terminal));
}

TEST_F(console, the_screen_saver_switches_the_panel_off)
{
	struct terminal *terminal = &self->terminal;
	char blank = TIOCL_BLANKSCREEN, unblank = TIOCL_UNBLANKSCREEN;

	console_print(&terminal->console, "asleep");
	expect(terminal, 0, 0, "asleep", false);

	ASSERT_EQ(0, ioctl(terminal->console.fd, TIOCLINUX, &blank));
	screen_sync(&terminal->screen);
	EXPECT_TRUE(screen_is_dark(&terminal->screen));

	ASSERT_EQ(0, ioctl(terminal->console.fd, TIOCLINUX, &unblank));
	EXPECT_TRUE(is_right(terminal));
}

TEST_F(console, moves_to_a_second_framebuffer_and_back)
{
	static struct terminal second;
	struct terminal *first = &self->terminal;

	panel_open(&second.screen.panel, "sim_160x80", "lcd_160x80");
	ASSERT_STREQ("/dev/fb1", second.screen.panel.dev);
	screen_attach(&second.screen);

	console_move(&first->console, &second.screen.panel);
	second.console = first->console;
	ASSERT_EQ(20, second.console.columns);
	ASSERT_EQ(10, second.console.rows);
	console_print(&second.console, "\033[34msecond\033[m");
	expect(&second, 0, 0, "second", false);
	EXPECT_TRUE(is_right(&second));
	EXPECT_TRUE(is_right(first));

	console_move(&first->console, &first->screen.panel);
	expect(first, 0, 0, "second", false);
	EXPECT_TRUE(is_right(first));
	EXPECT_EQ(0, screen_close(&second.screen));
}

FIXTURE(scrolling) {
	struct terminal terminal;
};

FIXTURE_VARIANT(scrolling) {
	const char *sim;
	int ram_bytes;
	const char *display;
	int rotation;
	int font_height;	/* 0 for the kernel's own font */
	int lines;
	int cycles;		/* the most for a line, on average */
};

#define RAM_4K	"sim_lc7981", 4096
#define RAM_8K	"sim_8k", 8192

FIXTURE_VARIANT_ADD(scrolling, upright) { RAM_8K, "lcd_8k", 0, 0, 300, SCROLL_CYCLES };
FIXTURE_VARIANT_ADD(scrolling, small_font) { RAM_4K, "lcd_duty_160", 0, 6, 26, SCROLL_CYCLES };
FIXTURE_VARIANT_ADD(scrolling, upside_down) { RAM_4K, "lcd_stride_20", 180, 0, 20, SCROLL_CYCLES };
/* A line of text is then a byte in each row of the glass, with an address each. */
FIXTURE_VARIANT_ADD(scrolling, on_its_side) { RAM_4K, "lcd_90", 90, 0, 34, 128 * 7 };

FIXTURE_SETUP(scrolling)
{
	struct terminal *terminal = &self->terminal;

	terminal_open(terminal, variant->sim, variant->display);
	terminal->rotation = variant->rotation;
	if (variant->font_height)
		console_load_font(&terminal->console, 4, variant->font_height);

	for (int row = 0; row < terminal->console.rows; row++)
		scroll(terminal);
	ASSERT_TRUE(has_scrolled(terminal));
}

FIXTURE_TEARDOWN(scrolling)
{
	EXPECT_EQ(0, terminal_close(&self->terminal));
}

TEST_F(scrolling, moves_the_start_address)
{
	struct terminal *terminal = &self->terminal;
	struct panel *panel = &terminal->screen.panel;
	int64_t cycles;

	sim_reset_stats(panel);

	for (int line = 1; line <= variant->lines; line++) {
		int64_t start = sim_state(panel, "start");

		scroll(terminal);
		screen_sync(&terminal->screen);
		ASSERT_NE(start, sim_state(panel, "start"));
		ASSERT_LE(start + 127 * sim_state(panel, "row-bytes") + 16, variant->ram_bytes);

		/* No wrong row can leave the glass between two looks. */
		if (line % 13 == 0)
			ASSERT_TRUE(has_scrolled(terminal));
	}

	cycles = sim_stat(panel, "strobes") / variant->lines;
	TH_LOG("%lld bus cycles a line", (long long)cycles);
	EXPECT_LE(cycles, variant->cycles);
	EXPECT_TRUE(has_scrolled(terminal));
}

TEST_HARNESS_MAIN
