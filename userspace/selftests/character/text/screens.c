// SPDX-License-Identifier: GPL-2.0
/* Programs that share a display: pop-ups, the screen behind, the backlight and poll(). */

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <sys/ioctl.h>

#include "character/lib/lcd.h"
#include "fixture.h"
#include "glass.h"
#include "text/device/ioctl.h"
#include "text/stack.h"
#include "wakeups.h"

#define POPUP		"\033[Lp;"
#define FOR(ms)		"\033[Lp" #ms ";"
#define BEHIND		"\033[Lu;"
#define SHARED		"\033[Ls;"
#define OWN_CURSOR	"\033[Lo;"
#define ON		"\033[L+"
#define OFF		"\033[L-"

#define IDLE		"backlight_idle_ms"
#define POWER		"backlight/%s/bl_power"
#define BRIGHTNESS	"backlight/%s/brightness"

/* Each has 16x2 cells. */
static const struct kind {
	const char *sim;
	const char *display;
} kinds[] = { { "sim_16x2", "lcd_16x2_4" }, { "sim_96x16", "lcd_96x16" } };

enum light { LIT, DARK };

/* One action, then a pause of @ms, and then what is to be seen. */
struct step {
	const char *shown;
	enum light light;
	const char *print;	/* through a file that is closed at once */
	const char *write;	/* through a file that stays open */
	bool close;		/* that file */
	const char *set[2];	/* a sysfs file, with %s for the display, and its value */
	int ms;
};

PANEL_FIXTURE(story)

FIXTURE_VARIANT(story) {
	struct step steps[12];
};

FIXTURE_VARIANT_ADD(story, popup_lasts_until_close) {{
	{ "title", .print = "title" },
	{ "alert", .write = POPUP "alert", .ms = 60000 },
	{ "alert", .print = " two" },
	{ "title two", .close = true },
	{ "title two!", .print = "!" },
}};

FIXTURE_VARIANT_ADD(story, timed_popup_lasts_until_both_are_over) {{
	{ "alert", .print = "title" FOR(5000) "alert", .ms = 4900 },
	{ "title", .ms = 200 },
	{ "held", .write = FOR(100) "held", .ms = 1000 },
	{ "title", .close = true },
	{ "knob", .write = FOR(1000) "knob" SHARED "!" },
	{ "title!", .ms = 1000 },
}};

FIXTURE_VARIANT_ADD(story, newest_popup_is_on_top) {{
	{ "long", .print = FOR(3000) "long" },
	{ "held", .write = POPUP "held" },
	{ "short", .print = FOR(1000) "short" },
	{ "short", .write = " on" },
	{ "held on", .ms = 1000 },
	{ "anew", .write = POPUP "anew" },
	{ "long", .close = true },
	{ "", .ms = 2000 },
}};

FIXTURE_VARIANT_ADD(story, behind_shows_while_shared_is_blank) {{
	{ "status", .print = BEHIND "status" },
	{ "hello", .print = "hello\n" },
	{ "hello", .print = BEHIND "\fnews" },
	{ "news", .print = "\f" },
	{ "news", .print = "  " },
	{ "alert", .print = FOR(1000) "alert" },
	{ "news", .ms = 1000 },
	{ "news", .print = "\033[LI" ON },
	{ "", .print = BEHIND "\f" },
	{ "b", .print = BEHIND "a" SHARED "b" },
}};

FIXTURE_VARIANT_ADD(story, own_cursor_disturbs_nobody) {{
	{ "\nab", .print = "\033[Lx9y1;\0337\rab\033[4h" },
	{ "title\nab", .write = OWN_CURSOR "title\0337" },
	{ "title\nabc", .print = "c" },
	{ "Title\nabc", .write = "\rT" },
	{ "Title\nabc      d", .print = "\0338d" },
	{ "Title!\nabc      d", .write = "\0338!" },
}};

FIXTURE_VARIANT_ADD(story, options_reach_every_screen) {{
	{ "", .write = POPUP },
	{ "", .set = { "wrap", "1" } },
	{ "0123456789abcdef\ng", .write = "0123456789abcdefg" },
	{ "fedcba9876543210\nz", .write = BEHIND "fedcba9876543210z" },
}};

FIXTURE_VARIANT_ADD(story, popup_lights_the_backlight_for_its_time) {{
	{ "a", DARK, .print = "a" OFF },
	{ "b", LIT, .print = FOR(1000) "b" },
	{ "a", DARK, .ms = 1000 },
	{ "c", LIT, .write = POPUP ON "c" },
	{ "a", DARK, .close = true },
	{ "d", LIT, .print = FOR(1000) "d" SHARED ON },
	{ "a", LIT, .ms = 1000 },
	{ "e", DARK, .print = FOR(1000) "\033[LIe" },
	{ "a", LIT, .ms = 1000 },
	{ "f", LIT, .print = FOR(1000) "f" SHARED OFF },
	{ "a", DARK, .ms = 1000 },
}};

FIXTURE_VARIANT_ADD(story, popup_puts_back_what_sysfs_has_set) {{
	{ "", DARK, .set = { POWER, "1" } },
	{ "a", LIT, .print = FOR(1000) "a" },
	{ "", DARK, .ms = 1000 },
	{ "", LIT, .set = { POWER, "0" } },
	{ "", DARK, .set = { BRIGHTNESS, "0" } },
	{ "b", LIT, .print = FOR(1000) "b" },
	{ "", DARK, .ms = 1000 },
	{ "", LIT, .set = { BRIGHTNESS, "1" } },
}};

FIXTURE_VARIANT_ADD(story, setting_that_is_made_during_a_popup_stays) {{
	{ "", DARK, .set = { POWER, "4" } },
	{ "a", LIT, .print = FOR(1000) "a" },
	{ "a", LIT, .set = { POWER, "0" } },
	{ "", LIT, .ms = 1000 },
	{ "", DARK, .set = { BRIGHTNESS, "0" } },
	{ "b", LIT, .print = FOR(1000) "b" },
	{ "b", LIT, .set = { BRIGHTNESS, "1" } },
	{ "", LIT, .ms = 1000 },
}};

FIXTURE_VARIANT_ADD(story, lighting_an_idle_backlight_starts_its_time_again) {{
	{ "", DARK, .set = { IDLE, "1000" }, .ms = 1100 },
	{ "", LIT, .set = { POWER, "0" }, .ms = 800 },
	{ "", DARK, .ms = 300 },
}};

FIXTURE_VARIANT_ADD(story, reset_of_the_screen_behind_leaves_the_backlight) {{
	{ "a", LIT, .print = "a" BEHIND "\033[LI" },
	{ "a", DARK, .print = BEHIND OFF },
	{ "a", LIT, .print = BEHIND ON "\033[LI" },
}};

FIXTURE_VARIANT_ADD(story, every_popup_can_be_removed) {{
	{ "day", .print = "title" FOR(86400000) "day" },
	{ "held", .write = POPUP "held" },
	{ "title", .print = "\033[Lq;" },
}};

FIXTURE_VARIANT_ADD(story, idle_backlight_follows_changes) {{
	{ "", LIT, .set = { IDLE, "1000" }, .ms = 900 },
	{ "a", LIT, .print = "a", .ms = 900 },
	{ "a", DARK, .print = "\fa", .ms = 200 },
	{ "a", DARK, .set = { "repair", "1" } },
	{ "ab", LIT, .print = "b" },
	{ "ab", DARK, .ms = 1100 },
	{ "ab", LIT, .print = ON },
	{ "ab", DARK, .ms = 1100 },
	{ "c", LIT, .print = FOR(2000) "c", .ms = 1900 },
	{ "ab", DARK, .ms = 200 },
	{ "ab", LIT, .set = { IDLE, "0" }, .ms = 5000 },
}};

FIXTURE_VARIANT_ADD(story, idle_backlight_ignores_the_screen_behind) {{
	{ "", LIT, .set = { IDLE, "1000" }, .ms = 600 },
	{ "1", DARK, .print = BEHIND "1", .ms = 600 },
	{ "12", DARK, .print = BEHIND "2" },
	{ "12", LIT, .print = BEHIND ON },
	{ "12", DARK, .print = BEHIND OFF },
}};

FIXTURE_VARIANT_ADD(story, change_does_not_undo_off) {{
	{ "", LIT, .set = { IDLE, "1000" } },
	{ "", DARK, .print = OFF, .ms = 1100 },
	{ "a", DARK, .print = "a" },
	{ "a", LIT, .print = ON },
	{ "a", DARK, .ms = 1100 },
	{ "a", DARK, .set = { POWER, "4" } },
	{ "ab", DARK, .print = "b" },
}};

static void tell(struct __test_metadata *_metadata, struct panel *panel, const struct step *steps)
{
	char file[64];
	int fd = -1;

	ASSERT_EQ(0, panel_print(panel, ""));

	for (const struct step *step = steps; step->shown; step++) {
		if (step->print)
			ASSERT_EQ(0, panel_print(panel, step->print));
		if (step->write && fd < 0)
			fd = lcd_open(panel, O_WRONLY | O_SYNC);
		if (step->write)
			lcd_print(fd, step->write);
		if (step->close) {
			ASSERT_EQ(0, close(fd));
			fd = -1;
		}
		if (step->set[0]) {
			snprintf(file, sizeof(file), step->set[0], panel->display);
			ASSERT_EQ(0, panel_set_attribute(panel, file, step->set[1]));
		}
		if (step->ms)
			sleep_ns((step->ms + 20) * NS_PER_MS);

		EXPECT_TRUE(glass_shows(panel, step->shown) && lcd_reads(panel, step->shown) &&
			    sim_state(panel, "backlight") == (step->light == LIT))
			TH_LOG("on %s, in step %td", panel->display, step - steps);
	}
	close(fd);
}

TEST_F_TIMEOUT(story, is_seen, 400)
{
	for (size_t i = 0; i < ARRAY_SIZE(kinds); i++) {
		if (i)
			EXPECT_EQ(0, panel_close(&self->panel));
		panel_open(&self->panel, kinds[i].sim, kinds[i].display);
		tell(_metadata, &self->panel, variant->steps);
	}
}

FIXTURE_VARIANT(screens) {
	const struct kind *kind;
};

static void start(struct panel *panel, const struct kind *kind)
{
	panel_open(panel, kind->sim, kind->display);
	if (panel_print(panel, ""))
		bail("%s does not answer", kind->display);
}

PANEL_FIXTURE(screens, start(&self->panel, variant->kind))
PANEL_FIXTURE(cells, start(&self->panel, &kinds[0]))

FIXTURE_VARIANT_ADD(screens, character) { &kinds[0] };
FIXTURE_VARIANT_ADD(screens, graphic) { &kinds[1] };

TEST_F(screens, crash_removes_a_popup)
{
	int fd = lcd_open(&self->panel, O_WRONLY | O_SYNC), child;

	lcd_print(fd, "title" POPUP "alert");
	child = fork();
	if (!child)
		pause();
	close(fd);
	EXPECT_TRUE(glass_shows(&self->panel, "alert"));

	kill(child, SIGKILL);
	EXPECT_FALSE(child_succeeded(child));
	sleep_ns(20 * NS_PER_MS);
	EXPECT_TRUE(glass_shows(&self->panel, "title"));
}

TEST_F(cells, cursor_modes_and_glyphs_come_back)
{
	struct panel *panel = &self->panel;
	int fd = lcd_open(panel, O_WRONLY | O_SYNC);
	struct glass before, after;

	lcd_print(fd, "\033[LG10102030405060708;\001ÀÁÂ\n\033[LC\033[LBat");
	glass_read(panel, &before);

	lcd_print(fd, POPUP "ÈÉÊËÌÍÎÏ");
	glass_read(panel, &after);
	EXPECT_EQ(0, after.cursors);
	for (int x = 0; x < GLASS_GLYPHS; x++)
		EXPECT_NE(NULL, glass_glyph_at(&after, x, 0));

	lcd_print(fd, SHARED);
	glass_read(panel, &after);
	EXPECT_EQ(0, memcmp(before.row, after.row, sizeof(after.row)));
	for (int x = 0; x < 4; x++)
		EXPECT_EQ(0, memcmp(glass_glyph_at(&before, x, 0), glass_glyph_at(&after, x, 0),
				    GLASS_GLYPH_ROWS));
	EXPECT_TRUE(after.underline && after.blink && after.cursor_x == 2 && after.cursor_y == 1);
}

/* Each change of what a cell looks like counts, so a half-drawn glyph would. */
TEST_F(cells, only_differing_cells_change_and_no_glyph_is_wrong)
{
	static const struct {
		const char *text;
		int changes;
		int ram_writes;
	} steps[] = {
		{ .text = "Volume 50%" },
		{ POPUP "Volume 60%", 1, 1 },
		{ SHARED, 1, 1 },
		{ .text = "\fÀÁ" },
		{ POPUP " Á", 1, 1 },
		{ SHARED, 1, 1 },
		{ .text = "\f\033[LG11f1f1f1f1f1f1f1f;\001" },
		/* The slot leaves its cell, gets its dots, and enters another. */
		{ POPUP "\033[LG10101010101010101;a\001", 2, 2 + GLASS_GLYPH_ROWS },
	};
	struct panel *panel = &self->panel;
	int fd = lcd_open(panel, O_WRONLY | O_SYNC);

	sim_set(panel, "watch", 1);
	for (size_t i = 0; i < ARRAY_SIZE(steps); i++) {
		const char *text = steps[i].text;

		sim_reset_stats(panel);
		lcd_print(fd, text);
		EXPECT_EQ(0, sim_stat(panel, "clears"));
		if (!steps[i].changes)
			continue;
		EXPECT_EQ(steps[i].changes, sim_stat(panel, "changes"));
		EXPECT_EQ(steps[i].ram_writes, sim_stat(panel, "ram-writes"));
	}
}

TEST_F_TIMEOUT(screens, twenty_popups_a_second_work, 100)
{
	char text[32];

	for (int i = 0; i < 200; i++) {
		sprintf(text, "\033[Lp%d;%d", 2000 + rand() % 3000, i);
		ASSERT_EQ(0, panel_print(&self->panel, text));
		sleep_ns(50 * NS_PER_MS);
	}
	EXPECT_TRUE(glass_shows(&self->panel, "199"));
	sleep_ns(5000 * NS_PER_MS);
	EXPECT_TRUE(glass_shows(&self->panel, ""));
}

TEST_F(screens, popup_past_the_limit_is_refused_and_spoils_nothing)
{
	struct panel *panel = &self->panel;
	int fds[TEXT_MAX_POPUPS], late = lcd_open(panel, O_WRONLY | O_SYNC);

	lcd_print(late, "title");
	for (size_t i = 0; i < ARRAY_SIZE(fds); i++) {
		fds[i] = lcd_open(panel, O_WRONLY);
		lcd_print(fds[i], POPUP "held");
	}

	EXPECT_EQ(-EBUSY, panel_print(panel, FOR(1000) "late"));
	EXPECT_TRUE(dprintf(late, POPUP "first line\n") < 0 && errno == EBUSY);
	EXPECT_TRUE(dprintf(late, "second line") < 0 && errno == EBUSY);
	EXPECT_TRUE(lcd_reads(panel, "held"));

	for (size_t i = 0; i < ARRAY_SIZE(fds); i++)
		close(fds[i]);
	EXPECT_TRUE(glass_shows(panel, "title"));
	lcd_print(late, POPUP "room");
	EXPECT_TRUE(glass_shows(panel, "room"));
}

static uint64_t on_top_since(int fd)
{
	struct lcdbus_state state = {};

	return ioctl(fd, LCDBUS_GET_STATE, &state) ? (uint64_t)-errno : state.on_top_since_ns;
}

TEST_F(screens, popup_knows_since_when_it_is_on_top)
{
	int fd = lcd_open(&self->panel, O_WRONLY | O_SYNC);
	int64_t covered;

	lcd_print(fd, POPUP "menu");
	EXPECT_NE(0, on_top_since(fd));
	covered = clock_ns();
	ASSERT_EQ(0, panel_print(&self->panel, FOR(1000) "alert"));
	EXPECT_EQ(0, on_top_since(fd));
	sleep_ns(3000 * NS_PER_MS);
	EXPECT_EQ(1, (on_top_since(fd) - covered) / (1000 * NS_PER_MS));

	ASSERT_EQ(0, panel_print(&self->panel, "\033[Lq;"));
	EXPECT_EQ((uint64_t)-ECANCELED, on_top_since(fd));
	EXPECT_TRUE(write(fd, "x", 1) < 0 && errno == ECANCELED);
}

TEST_F(screens, display_off_hides_the_screen_behind)
{
	struct glass glass = {};

	ASSERT_EQ(0, panel_print(&self->panel, "\033[Ld" BEHIND "status"));
	if (variant->kind == &kinds[0])
		glass_read(&self->panel, &glass);
	else
		glass.display = sim_state(&self->panel, "display");
	EXPECT_FALSE(glass.display);
	ASSERT_EQ(0, panel_print(&self->panel, "\033[LD"));
	EXPECT_TRUE(glass_shows(&self->panel, "status"));
}

static bool has_news(int fd, int ms)
{
	struct pollfd request = { .fd = fd, .events = POLLPRI };

	return poll(&request, 1, ms) && request.revents == POLLPRI;
}

TEST_F(screens, pollpri_tells_of_visible_changes)
{
	static const struct {
		const char *text;
		bool is_news;
	} steps[] = {
		{ "a", true }, { "\fa", false }, { BEHIND "b", false }, { "\f", true },
		{ FOR(1000) "c", true }, { "d", false },
	};
	struct panel *panel = &self->panel;
	int fd = lcd_open(panel, O_RDONLY), child;
	struct pollfd ordinary = { .fd = fd, .events = POLLIN | POLLOUT };
	char text[LCD_TEXT_SIZE];

	EXPECT_FALSE(has_news(fd, 0));
	for (size_t i = 0; i < ARRAY_SIZE(steps); i++) {
		ASSERT_EQ(0, panel_print(panel, steps[i].text));
		EXPECT_EQ(steps[i].is_news, has_news(fd, 0));
		EXPECT_TRUE(poll(&ordinary, 1, 0) && ordinary.revents == ordinary.events);
		ASSERT_LT(0, pread(fd, text, sizeof(text), 0));
		EXPECT_FALSE(has_news(fd, 0));
	}

	/* The end of the pop-up wakes a sleeper, and so does an unbind. */
	EXPECT_TRUE(has_news(fd, -1));
	ASSERT_LT(0, pread(fd, text, sizeof(text), 0));
	EXPECT_EQ('d', *text);
	child = fork();
	if (!child) {
		sleep_ns(100 * NS_PER_MS);
		panel_unbind(panel);
		_exit(0);
	}
	EXPECT_TRUE(has_news(fd, -1));
	EXPECT_TRUE(pread(fd, text, sizeof(text), 0) < 0 && errno == ENODEV);
	EXPECT_TRUE(child_succeeded(child));
}

TEST_F_TIMEOUT(screens, idle_display_never_wakes_the_processor, 100)
{
	struct panel *panel = &self->panel;

	ASSERT_EQ(0, panel_set_attribute(panel, "repair_interval_ms", "0"));
	ASSERT_EQ(0, panel_set_attribute(panel, IDLE, "1000"));
	EXPECT_EQ(-EINVAL, panel_set_attribute(panel, IDLE, "86400001"));
	ASSERT_EQ(0, panel_print(panel, BEHIND "status" FOR(500) "alert"));
	sleep_ns(1100 * NS_PER_MS);
	EXPECT_FALSE(sim_state(panel, "backlight"));
	EXPECT_FALSE(drivers_wake_up(30000 * NS_PER_MS));

	lcd_print(lcd_open(panel, O_WRONLY | O_SYNC), POPUP "held");
	EXPECT_FALSE(drivers_wake_up(30000 * NS_PER_MS));
}

TEST_F(cells, lighting_during_an_update_starts_the_idle_time_again)
{
	struct panel *panel = &self->panel;
	int fd = lcd_open(panel, O_WRONLY);

	ASSERT_EQ(0, panel_set_attribute(panel, IDLE, "1000"));
	sleep_ns(1100 * NS_PER_MS);
	/* A repair takes longer than this pause. */
	lcd_print(fd, BEHIND "\033[LI");
	sleep_ns(NS_PER_MS);
	ASSERT_EQ(0, file_write("0", 1, DEVICE_DIR "/%s/" POWER, panel->display, panel->display));
	sleep_ns(800 * NS_PER_MS);
	EXPECT_TRUE(sim_state(panel, "backlight"));
	sleep_ns(400 * NS_PER_MS);
	EXPECT_FALSE(sim_state(panel, "backlight"));
}

TEST_F(cells, property_gives_the_first_idle_time)
{
	panel_unbind(&self->panel);
	ASSERT_EQ(0, panel_bind(&self->panel, "lcd_idle"));
	sleep_ns(900 * NS_PER_MS);
	EXPECT_TRUE(sim_state(&self->panel, "backlight"));
	sleep_ns(200 * NS_PER_MS);
	EXPECT_FALSE(sim_state(&self->panel, "backlight"));
}

TEST_HARNESS_MAIN
