// SPDX-License-Identifier: GPL-2.0
/* A character display that is taken away while programs use it. */
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "kselftest_harness.h"

#include "glass.h"
#include "lifetime.h"
#include "users.h"

#define MODULE		"lcdbus-hd44780"
#define TIMEOUT_S	100000

/* The flash leaves a timer running. */
static int use_write(const struct user *user)
{
	return dprintf(user->fd, "\033[L*\r%u", user->turn) < 0 ? -errno : 0;
}

static int use_fsync(const struct user *user)
{
	return dprintf(user->fd, "\n%u", user->turn) < 0 || fsync(user->fd) ? -errno : 0;
}

static int use_read(const struct user *user)
{
	char text[128];

	return pread(user->fd, text, sizeof(text), 0) < 0 ? -errno : 0;
}

static int use_open(const struct user *user)
{
	return panel_print(user->panel, user->turn % 2 ? "o" : "\033[Lp5;p");
}

static const use_fn uses[] = {
	use_write, use_fsync, use_read, use_open, use_repair, use_popup, use_poll, NULL
};

FIXTURE(removal) {
	struct panel panel;
};

FIXTURE_SETUP(removal)
{
	srand(1);
	panel_open(&self->panel, "sim_a", "lcd_a");
}

FIXTURE_TEARDOWN(removal)
{
	EXPECT_EQ(0, panel_close(&self->panel));
}

/* A field report. */
TEST_F_TIMEOUT(removal, no_oops_while_open, TIMEOUT_S)
{
	int fd = open(self->panel.dev, O_RDWR);
	struct winsize size;
	struct glass glass;
	char text[64];

	ASSERT_EQ(2, write(fd, "hi", 2));
	panel_unbind(&self->panel);

	EXPECT_TRUE(glass_shows(&self->panel, "LCD driver unloa"));
	glass_read(&self->panel, &glass);
	EXPECT_FALSE(glass.backlight);

	/* The old file must not reach the new display, which has its name. */
	ASSERT_EQ(0, panel_bind(&self->panel, "lcd_a"));
	EXPECT_STREQ("/dev/lcd", self->panel.dev);

	EXPECT_EQ(ENODEV, write(fd, "x", 1) < 0 ? errno : 0);
	EXPECT_EQ(ENODEV, read(fd, text, sizeof(text)) < 0 ? errno : 0);
	EXPECT_EQ(ENODEV, fsync(fd) ? errno : 0);
	EXPECT_EQ(ENODEV, ioctl(fd, TIOCGWINSZ, &size) ? errno : 0);
	EXPECT_EQ(ENODEV, close(fd) ? errno : 0);

	EXPECT_EQ(0, panel_print(&self->panel, "again"));
	EXPECT_TRUE(glass_shows(&self->panel, "again"));
}

TEST_F_TIMEOUT(removal, unbind_and_rebind_in_use, TIMEOUT_S)
{
	struct users users;
	int round;

	for (round = 0; round < lifetime_rounds(20); round++) {
		users_start(&users, &self->panel, uses);
		panel_unbind(&self->panel);
		ASSERT_EQ(0, users_end(&users));
		ASSERT_TRUE(glass_shows(&self->panel, "LCD driver unloa"));
		ASSERT_EQ(0, panel_bind(&self->panel, "lcd_a"));
	}
}

TEST_F_TIMEOUT(removal, module_unload, TIMEOUT_S)
{
	int round, fd;

	for (round = 0; round < lifetime_rounds(5); round++) {
		fd = open(self->panel.dev, O_WRONLY);
		ASSERT_LT(0, dprintf(fd, "\033[L*\033[Lp9000;timed\033[Lp;held"));
		ASSERT_EQ(-EWOULDBLOCK, module_unload(MODULE));

		/* An open file runs the module's code even after an unbind. */
		if (round % 2) {
			panel_unbind(&self->panel);
			ASSERT_EQ(-EWOULDBLOCK, module_unload(MODULE));
		}
		close(fd);

		ASSERT_EQ(0, module_unload(MODULE));
		ASSERT_EQ(-1, access("/dev/lcd", F_OK));
		ASSERT_EQ(0, module_unload("lcdbus-ks0108"));
		ASSERT_EQ(0, module_unload("lcdbus-lc7981"));
		ASSERT_EQ(0, module_unload("lcdbus-st7920"));
		ASSERT_EQ(0, module_unload("lcdbus-graphic"));
		ASSERT_EQ(0, module_unload("lcdbus"));

		module_load("lcdbus");
		module_load("lcdbus-graphic");
		module_load("lcdbus-ks0108");
		module_load("lcdbus-lc7981");
		module_load("lcdbus-st7920");
		module_load(MODULE);
		ASSERT_EQ(0, panel_bind(&self->panel, "lcd_a"));
	}

	EXPECT_EQ(0, panel_print(&self->panel, "back"));
	EXPECT_TRUE(glass_shows(&self->panel, "back"));
}

TEST_F_TIMEOUT(removal, overlay_in_use, TIMEOUT_S)
{
	struct users users;
	struct panel plugged;
	int round;

	for (round = 0; round < lifetime_rounds(10); round++) {
		overlay_apply("/plugged.dtbo");
		panel_open(&plugged, "sim_plugged", "lcd_plugged");
		ASSERT_STREQ("/dev/lcd1", plugged.dev);

		users_start(&users, &plugged, uses);
		overlay_remove();
		ASSERT_EQ(0, users_end(&users));
	}

	EXPECT_EQ(0, panel_print(&self->panel, "bystander"));
	EXPECT_TRUE(glass_shows(&self->panel, "bystander"));
}

TEST_F_TIMEOUT(removal, gpio_chip_in_use, TIMEOUT_S)
{
	struct users users;

	users_start(&users, &self->panel, uses);

	/* Only a device link, which may be gone, takes the display with it. */
	node_unbind(self->panel.sim);
	panel_set_attribute(&self->panel, "repair", "1");
	panel_unbind(&self->panel);
	EXPECT_EQ(0, users_end(&users));

	panel_power(&self->panel, "sim_a");
}

/* Also while its buttons are open, if it has any. */
TEST_F_TIMEOUT(removal, i2c_adapter_in_use, TIMEOUT_S)
{
	static const char *const chips[] = { "i2c", "plate", "pca", "sn", "st" };
	char sim[16], display[16];
	struct users users;
	struct panel panel;

	for (size_t i = 0; i < ARRAY_SIZE(chips); i++) {
		int buttons;

		snprintf(sim, sizeof(sim), "sim_%s", chips[i]);
		snprintf(display, sizeof(display), "lcd_%s", chips[i]);
		panel_open(&panel, sim, display);
		buttons = open("/dev/input/event0", O_RDONLY);
		EXPECT_EQ(!strcmp(chips[i], "plate"), buttons >= 0);

		users_start(&users, &panel, uses);
		node_unbind(sim);
		EXPECT_EQ(0, users_end(&users));
		close(buttons);
	}
}

TEST_HARNESS_MAIN
