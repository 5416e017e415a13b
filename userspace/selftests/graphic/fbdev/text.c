// SPDX-License-Identifier: GPL-2.0
/* Text, pictures, pop-ups and the console on one display. The suite drm runs this too. */
#include <fcntl.h>
#include <linux/kd.h>
#include <stdlib.h>
#include <sys/ioctl.h>

#include "glass.h"
#include "graphic/lib/console.h"
#include "graphic/lib/fixture.h"
#include "text/device/ioctl.h"
#include "text/font.h"

#define BEHIND		"\033[Lu;"
#define BLANK_ROW	"                     "
#define BLINKS_NS	(1000 * NS_PER_MS)

static bool is_drm(void)
{
	return !strcmp(getenv("SUITE"), "drm");
}

/* The board of each suite has the displays in its own mode. */
static const char *in_this_mode(const char *display)
{
	static char name[64];

	snprintf(name, sizeof(name), "%s%s", display, is_drm() ? "_drm" : "");
	return name;
}

static void fill(struct picture *picture, int left, int top, int width, int height, bool lit)
{
	for (int y = top; y < top + height; y++)
		for (int x = left; x < left + width; x++)
			picture->lit[y][x] = lit;
}

static void draw_text(struct picture *picture, int column, int row, const char *text, bool inverse)
{
	for (uint8_t dots[8]; *text; text++, column++) {
		text_font_draw_cell(*text, dots);
		for (int y = 0; y < 8; y++)
			for (int x = 0; x < 6; x++)
				picture->lit[row * 8 + y][column * 6 + x] =
					(dots[y] >> (5 - x) & 1) != inverse;
	}
}

static void blank_picture(struct screen *screen)
{
	picture_clear(&screen->picture, screen->var.xres, screen->var.yres);
}

static bool reads(const struct panel *panel, const char *start)
{
	char text[4096];

	file_read(text, sizeof(text), "%s", panel->text);
	return !strncmp(text, start, strlen(start));
}

SCREEN_FIXTURE(size)

FIXTURE_VARIANT(size) {
	const char *sim;
	const char *display;
	int columns, rows, rotation;
};

FIXTURE_VARIANT_ADD(size, st7920) { "sim_st7920_spi", "st7920_spi", 21, 8 };
FIXTURE_VARIANT_ADD(size, ks0108) { "sim_ks0108_low", "ks0108_low", 32, 8 };
FIXTURE_VARIANT_ADD(size, lc7981) { "sim_lc7981", "lc7981", 21, 16 };
FIXTURE_VARIANT_ADD(size, wide) { "sim_256x128", "lcd_256x128", 42, 16 };
FIXTURE_VARIANT_ADD(size, turned_90) { "sim_75x21", "lcd_75x21_90", 3, 9, 90 };
FIXTURE_VARIANT_ADD(size, turned_180) { "sim_75x21", "lcd_75x21_180", 12, 2, 180 };
FIXTURE_VARIANT_ADD(size, turned_270) { "sim_75x21", "lcd_75x21_270", 3, 9, 270 };

TEST_F(size, every_cell_shows_its_letter)
{
	struct screen *screen = &self->screen;
	char text[2048] = "", *end = text;
	struct winsize size;
	int fd;

	screen_open(screen, variant->sim, in_this_mode(variant->display));
	EXPECT_TRUE(glass_shows(&screen->panel, ""));
	fd = file_open(O_RDWR | O_SYNC, "%s", screen->panel.text);
	ASSERT_EQ(0, ioctl(fd, TIOCGWINSZ, &size));
	EXPECT_TRUE(size.ws_col == variant->columns && size.ws_row == variant->rows);

	for (int y = variant->rows - 1; y >= 0; y--) {
		char *row = text + y * (variant->columns + 1);

		for (end = row; end < row + variant->columns; end++)
			*end = '!' + rand() % ('~' - ' ');
		*end = '\0';
		draw_text(&screen->picture, 0, y, row, y == 1);
		dprintf(fd, "\033[Lx0y%d;\033[%dm%s cut", y, y == 1 ? 7 : 0, row);
		*end = '\n';
	}
	picture_turn(&screen->picture, variant->rotation);
	EXPECT_TRUE(screen_is_right(screen));
	EXPECT_TRUE(reads(&screen->panel, text));
	close(fd);
}

PICTURE_FIXTURE(both, screen_open(&self->screen, "sim_st7920_8", in_this_mode("st7920_8")))

TEST_F(both, last_writer_shows)
{
	struct screen *screen = &self->screen;
	uint32_t *memory = screen_map(screen);

	ASSERT_EQ(0, panel_print(&screen->panel, "one\n"));
	EXPECT_TRUE(glass_shows(&screen->panel, "one"));
	EXPECT_TRUE(screen_works(screen));
	EXPECT_TRUE(reads(&screen->panel, "   "));

	/* None of these is text to show. */
	ASSERT_EQ(0, panel_print(&screen->panel, "\033[L+\033[LG01f;\033[LD\033[Lx0;" BEHIND "b"));
	EXPECT_TRUE(screen_is_right(screen));

	for (int round = 0; round < 2; round++) {
		ASSERT_EQ(0, panel_print(&screen->panel, "\rtwo"));
		EXPECT_TRUE(glass_shows(&screen->panel, "one\ntwo"));
		/* The same value is a write too. */
		*(volatile uint32_t *)memory = *memory;
		screen_sync(screen);
		EXPECT_TRUE(screen_is_right(screen));
	}
}

TEST_F(both, popups_cover_only_their_area_and_the_latest_picture_comes_back)
{
	struct screen *screen = &self->screen;
	struct picture latest;

	ASSERT_TRUE(screen_works(screen));
	ASSERT_EQ(0, panel_print(&screen->panel,
				 "\033[Lp9000,0,8,60,8;\nlong\033[Lp3000,101,50,27,14;"
				 "\033[Lz123,62,5,2;f888"));
	picture_noise(&screen->picture);
	screen_draw(screen);
	latest = screen->picture;

	fill(&screen->picture, 101, 50, 27, 14, false);
	fill(&screen->picture, 123, 62, 5, 2, true);
	fill(&screen->picture, 124, 63, 3, 1, false);
	draw_text(&screen->picture, 0, 1, "long      ", false);
	EXPECT_TRUE(screen_is_right(screen));
	EXPECT_TRUE(reads(&screen->panel, BLANK_ROW "\nlong "));

	sleep_ns(3500 * NS_PER_MS);
	screen->picture = latest;
	draw_text(&screen->picture, 0, 1, "long      ", false);
	EXPECT_TRUE(screen_is_right(screen));

	sleep_ns(6000 * NS_PER_MS);
	screen->picture = latest;
}

TEST_F(both, dots_that_do_not_fit_are_refused)
{
	static const char *const misfits[] = {
		"\033[Lz0,0,129,1;ff", "\033[Lz0,64,1,1;8", "\033[Lz0,0,0,8;ff", "\033[Lz1,2;f",
		"\033[Lz99999999999,0,1,1;8", "\033[Lp1000,120,0,9,8;text",
	};

	ASSERT_TRUE(screen_works(&self->screen));
	for (size_t i = 0; i < ARRAY_SIZE(misfits); i++)
		EXPECT_EQ(-ERANGE, panel_print(&self->screen.panel, misfits[i]));
}

TEST_F(both, black_picture_is_blank_but_a_black_frame_is_not)
{
	struct screen *screen = &self->screen;

	ASSERT_EQ(0, panel_print(&screen->panel, BEHIND "status"));
	EXPECT_TRUE(glass_shows(&screen->panel, "status"));
	EXPECT_TRUE(screen_works(screen));
	blank_picture(screen);
	screen_draw(screen);
	EXPECT_TRUE(screen_is_right(screen));
	sleep_ns(2200 * NS_PER_MS);
	draw_text(&screen->picture, 0, 0, "status", false);
}

TEST_F(both, new_text_and_popups_wake_a_blanked_display)
{
	struct screen *screen = &self->screen;
	int fd = file_open(O_WRONLY | O_SYNC, "%s", screen->panel.text);

	for (int round = 0; round < 2; round++) {
		ASSERT_EQ(0, screen_blank(screen, FB_BLANK_POWERDOWN));
		screen_settle(screen);
		EXPECT_TRUE(screen_is_dark(screen));
		dprintf(fd, "%d", round);
		/* A program that was writing already does not undo what the user has done. */
		EXPECT_EQ(round == 1, screen_is_dark(screen));
	}

	dprintf(fd, "\033[Lp;alert");
	EXPECT_TRUE(glass_shows(&screen->panel, "alert") && sim_state(&screen->panel, "backlight"));
	close(fd);
	EXPECT_TRUE(screen_is_dark(screen));
	ASSERT_EQ(0, panel_print(&screen->panel, "2"));
	draw_text(&screen->picture, 0, 0, "012", false);
}

TEST_F(both, display_that_text_has_woken_shows_a_picture)
{
	struct screen *screen = &self->screen;

	ASSERT_EQ(0, screen_blank(screen, FB_BLANK_POWERDOWN));
	ASSERT_EQ(0, panel_print(&screen->panel, "text"));
	picture_noise(&screen->picture);
	screen_render(screen, screen->memory);
	screen_write(screen);
	screen_settle(screen);
	EXPECT_FALSE(screen_is_dark(screen));
}

TEST_F(both, text_that_gave_way_to_the_console_stays_away)
{
	struct screen *screen = &self->screen;
	int fd = file_open(O_WRONLY | O_SYNC, "%s", screen->panel.text);

	/* The next write undoes half a character, and that must not undo more. */
	dprintf(fd, "old\303");
	ASSERT_EQ(0, panel_set_attribute(&screen->panel, "console", "1"));
	dprintf(fd, "\251\rn ");
	draw_text(&screen->picture, 0, 0, "n", false);
	close(fd);
}

TEST_F(both, cursor_blinks_and_that_is_no_change)
{
	struct screen *screen = &self->screen;
	int blocks = 0;

	ASSERT_EQ(0, panel_set_attribute(&screen->panel, "backlight_idle_ms", "1000"));
	ASSERT_EQ(0, panel_print(&screen->panel, "a\033[LB\033[LC"));
	draw_text(&screen->picture, 0, 0, "a", false);
	fill(&screen->picture, 6, 7, 5, 1, true);
	for (int i = 0; i < 16; i++) {
		sleep_ns(100 * NS_PER_MS);
		blocks += picture_errors(&screen->picture, &screen->panel) == 5 * 7;
	}
	EXPECT_TRUE(blocks >= 6 && blocks <= 10);
	EXPECT_FALSE(sim_state(&screen->panel, "backlight"));
	ASSERT_EQ(0, panel_print(&screen->panel, "\033[Lb"));
}

TEST_F(both, state_gives_the_visible_dots)
{
	struct screen *screen = &self->screen;
	int fd = file_open(O_RDWR | O_SYNC, "%s", screen->panel.text);
	uint8_t dots[64][16];
	struct lcdbus_state state = { .dots = (uintptr_t)dots, .dots_size = sizeof(dots) - 1 };

	ASSERT_TRUE(screen_works(screen));
	dprintf(fd, "\033[Lp9000,0,0,12,8;ab");
	draw_text(&screen->picture, 0, 0, "ab", false);
	EXPECT_TRUE(ioctl(fd, LCDBUS_GET_STATE, &state) && errno == EINVAL);
	state.dots_size++;
	ASSERT_EQ(0, ioctl(fd, LCDBUS_GET_STATE, &state));
	EXPECT_EQ(LCDBUS_STATE_PICTURE | LCDBUS_STATE_LIT, state.flags);
	for_each_pixel(&screen->picture)
		ASSERT_EQ(screen->picture.lit[y][x], dots[y][x / 8] >> x % 8 & 1);
	close(fd);
}

FIXTURE(terminal) {
	struct screen screen;
	struct console console;
};

FIXTURE_SETUP(terminal)
{
	screen_open_console(&self->screen, "sim_st7920_8", in_this_mode("st7920_8"));
	console_open(&self->console);
	console_move(&self->console, &self->screen.panel);
	console_print(&self->console, "login");
}

FIXTURE_TEARDOWN(terminal)
{
	console_print(&self->console, "\033[9;0]");
	console_close(&self->console);
	EXPECT_EQ(0, screen_close(&self->screen));
}

static bool shows_console(FIXTURE_DATA(terminal) * self, const char *text)
{
	blank_picture(&self->screen);
	console_render(&self->console, &self->screen.picture, 0, 0, text, false);
	screen_sync(&self->screen);

	return sim_state(&self->screen.panel, "display") && screen_is_right(&self->screen);
}

/* The console writes and its cursor blinks. Does the bus stay quiet? */
static bool console_is_hidden(FIXTURE_DATA(terminal) * self)
{
	sim_reset_stats(&self->screen.panel);
	console_print(&self->console, "\033[?25h.");
	sleep_ns(BLINKS_NS);
	console_print(&self->console, "\033[?25l");

	return !sim_stat(&self->screen.panel, "strobes");
}

TEST_F(terminal, gives_way_to_every_screen_and_comes_back)
{
	struct screen *screen = &self->screen;
	struct panel *panel = &screen->panel;

	EXPECT_TRUE(shows_console(self, "login"));
	ASSERT_EQ(0, panel_print(panel, "\033[Lp2000;alert"));
	EXPECT_TRUE(console_is_hidden(self));
	sleep_ns(1100 * NS_PER_MS);
	EXPECT_TRUE(shows_console(self, "login."));

	ASSERT_EQ(0, panel_print(panel, BEHIND "status"));
	EXPECT_TRUE(console_is_hidden(self) && glass_shows(panel, "status"));
	ASSERT_EQ(0, panel_print(panel, BEHIND "\f"));
	EXPECT_TRUE(shows_console(self, "login.."));

	ASSERT_EQ(0, panel_print(panel, "Hi"));
	EXPECT_TRUE(console_is_hidden(self) && glass_shows(panel, "Hi"));
	EXPECT_TRUE(screen_works(screen) && console_is_hidden(self));
	ASSERT_EQ(0, panel_set_attribute(panel, "console", "1"));
	EXPECT_TRUE(shows_console(self, "login...."));

	/* The first store through a mapping stops it at once. */
	picture_noise(&screen->picture);
	screen_render(screen, screen_map(screen));
	console_print(&self->console, "!");
	screen_sync(screen);
	EXPECT_TRUE(screen_is_right(screen));
}

TEST_F(terminal, comes_back_when_a_program_gives_the_terminal_back)
{
	ASSERT_EQ(0, ioctl(self->console.fd, KDSETMODE, KD_GRAPHICS));
	EXPECT_TRUE(screen_works(&self->screen));
	ASSERT_EQ(0, ioctl(self->console.fd, KDSETMODE, KD_TEXT));
	EXPECT_TRUE(shows_console(self, "login"));
}

TEST_F_TIMEOUT(terminal, timer_blanks_nothing_but_the_console, 200)
{
	struct panel *panel = &self->screen.panel;
	int fd = file_open(O_WRONLY | O_SYNC, "%s", panel->text);

	dprintf(fd, "text");
	console_print(&self->console, "\033[9;1]");
	sleep_ns(65000 * NS_PER_MS);
	EXPECT_TRUE(glass_shows(panel, "text") && sim_state(panel, "backlight"));

	ASSERT_EQ(0, panel_set_attribute(panel, "console", "1"));
	screen_settle(&self->screen);
	EXPECT_TRUE(screen_is_dark(&self->screen));
	dprintf(fd, "again");
	EXPECT_TRUE(glass_shows(panel, "again") && sim_state(panel, "backlight"));
	close(fd);
	EXPECT_EQ(0, ioctl(self->console.fd, TIOCLINUX, "\4"));
}

SCREEN_FIXTURE(settings)

TEST_F(settings, messages_and_options_come_from_the_device_tree)
{
	struct panel *panel = &self->screen.panel;

	screen_open(&self->screen, "sim_75x21", in_this_mode("lcd_greeting"));
	EXPECT_STREQ("/dev/lcd", panel->text);
	EXPECT_EQ(NULL, file_find(DEVICE_DIR "/%s/rom", panel->display));
	EXPECT_TRUE(glass_shows(panel, "Please wait"));
	EXPECT_TRUE(screen_works(&self->screen));
	ASSERT_EQ(0, panel_print(panel, "one\n21\337C is 21°C, \\~"));
	EXPECT_TRUE(glass_shows(panel, "21\337C is 21\337C\n, \\~"));

	panel_unbind(panel);
	EXPECT_TRUE(glass_shows(panel, "LCD driver u\nnloaded."));
}

TEST_F(settings, blanking_hides_the_boot_message_but_not_the_last_one)
{
	struct screen *screen = &self->screen;

	screen_open(screen, "sim_75x21", in_this_mode("lcd_greeting"));
	ASSERT_EQ(0, screen_blank(screen, FB_BLANK_POWERDOWN));
	screen_settle(screen);
	EXPECT_FALSE(sim_state(&screen->panel, "display"));

	panel_unbind(&screen->panel);
	EXPECT_TRUE(sim_state(&screen->panel, "display"));
	EXPECT_TRUE(glass_shows(&screen->panel, "LCD driver u\nnloaded."));
}

TEST_HARNESS_MAIN
