// SPDX-License-Identifier: GPL-2.0
/* A framebuffer that is taken away while programs and the console use it. */
#include <errno.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/mman.h>

#include "graphic/lib/console.h"
#include "graphic/lib/fixture.h"
#include "lifetime.h"
#include "users.h"

#define MEMORY_BYTES	(80 * 16 * 4)	/* of the smallest */
#define TIMEOUT_S	100000

static int result(long ret)
{
	return ret < 0 ? -errno : 0;
}

static int use_write(const struct user *user)
{
	return result(pwrite(user->fd, &user->turn, sizeof(user->turn), 0)) ?:
	       result(fsync(user->fd));
}

static int use_mapping(const struct user *user)
{
	char *memory = mmap(NULL, MEMORY_BYTES, PROT_READ | PROT_WRITE, MAP_SHARED, user->fd, 0);

	if (memory == MAP_FAILED)
		return -errno;

	/* One page is only read, and the other is written across a pause. */
	for (int i = 0; i < 2; i++) {
		memset(memory, memory[MEMORY_BYTES - 1] + user->turn + i, 64);
		sleep_ns(2 * NS_PER_MS);
	}

	return result(munmap(memory, MEMORY_BYTES));
}

static int use_modes(const struct user *user)
{
	static const unsigned int depths[] = { 16, 1, 32 };
	struct fb_var_screeninfo var;

	if (ioctl(user->fd, FBIOGET_VSCREENINFO, &var))
		return -errno;

	var.bits_per_pixel = depths[user->turn % ARRAY_SIZE(depths)];
	return result(ioctl(user->fd, FBIOPUT_VSCREENINFO, &var)) ?:
	       result(ioctl(user->fd, FBIOBLANK, user->turn % 4 == 1));
}

static int use_open(const struct user *user)
{
	return file_write("open", 4, "%s", user->panel->dev) ?:
	       panel_print(user->panel, "\033[Lp5,1,2,30,9;\033[Lz0,0,8,2;ff81");
}

/* The terminal outlives the framebuffer, so ask that whether to go on. */
static int use_console(const struct user *user)
{
	static const char line[] = "scrolling\r\n\033[?25h";
	char byte;

	return panel_set_attribute(user->panel, "console", "1") ?:
	       file_write(line, strlen(line), "/dev/tty1") ?: result(pread(user->fd, &byte, 1, 0));
}

static const use_fn uses[] = {
	use_write, use_mapping, use_modes, use_open, use_console, use_repair, use_popup, use_poll,
	NULL
};

/* Whatever went before, the display works. */
static int use_once_more(struct screen *screen, const char *display)
{
	bool works = screen_works_again(screen, display);

	return screen_close(screen) + !works;
}

#define REMOVAL_FIXTURE(fixture, ...)								\
	FIXTURE_OF(fixture, struct screen screen,						\
		   use_once_more(&self->screen, variant->row.name), __VA_ARGS__)

#define POWER	panel_power(&self->screen.panel, variant->row.sim)

FOR_FIRST(1, REMOVAL, of_a_framebuffer, POWER)
FOR_FIRST(2, REMOVAL, on_pins_and_spi, POWER)
FOR_EACH_CONTROLLER(REMOVAL, removal, POWER)

/* A field report. */
TEST_F_TIMEOUT(of_a_framebuffer, no_oops_while_open_and_mapped, TIMEOUT_S)
{
	struct screen *screen = &self->screen;
	struct fb_var_screeninfo var;
	struct screen old;
	char *memory;

	ASSERT_TRUE(screen_works_again(screen, variant->row.name));
	old = *screen;
	memory = screen_map(&old);
	memory[0] = 1;

	/* The old file must not reach the new display, which has its number. */
	ASSERT_TRUE(screen_works_again(screen, variant->row.name));
	ASSERT_STREQ(old.panel.dev, screen->panel.dev);
	memset(memory, 0xff, MEMORY_BYTES);

	EXPECT_EQ(-ENODEV, result(write(old.fd, "x", 1)));
	EXPECT_EQ(-ENODEV, result(read(old.fd, &var, 1)));
	EXPECT_EQ(-ENODEV, result(ioctl(old.fd, FBIOGET_VSCREENINFO, &var)));
	EXPECT_EQ(-ENODEV, use_mapping(&(struct user) { .fd = old.fd }));
	close(old.fd);

	memset(memory, 0x80, MEMORY_BYTES);
	munmap(memory, old.fix.smem_len);
	screen_sync(screen);
	EXPECT_TRUE(screen_is_right(screen));
	close(screen->fd);
}

TEST_F_TIMEOUT(on_pins_and_spi, unbind_and_rebind_in_use, TIMEOUT_S)
{
	struct panel *panel = &self->screen.panel;
	struct users users;

	for (int round = 0; round < lifetime_rounds(8); round++) {
		ASSERT_EQ(0, panel_bind(panel, variant->row.name));
		users_start(&users, panel, uses);
		panel_unbind(panel);
		ASSERT_EQ(0, users_end(&users));
		ASSERT_TRUE(screen_is_dark(&self->screen));
	}
}

TEST_F_TIMEOUT(removal, module_unload, TIMEOUT_S)
{
	struct screen *screen = &self->screen;

	for (int round = 0; round < lifetime_rounds(4); round++) {
		char *memory;

		/* The console, an open file and a mapping each hold the module. */
		ASSERT_EQ(0, panel_bind(&screen->panel, variant->row.name));
		ASSERT_EQ(-EWOULDBLOCK, module_unload(screen->panel.driver));

		console_detach();
		screen_attach(screen);
		memory = screen_map(screen);
		if (round % 2)
			panel_unbind(&screen->panel);
		ASSERT_EQ(-EWOULDBLOCK, module_unload(screen->panel.driver));

		close(screen->fd);
		memset(memory, 0xff, MEMORY_BYTES);
		ASSERT_EQ(-EWOULDBLOCK, module_unload(screen->panel.driver));
		munmap(memory, screen->fix.smem_len);

		/* If it is still bound, this leaves work that has yet to run. */
		panel_set_attribute(&screen->panel, "invert", "1");
		ASSERT_EQ(0, module_unload(screen->panel.driver));
		ASSERT_TRUE(screen_is_dark(screen));
		module_load(screen->panel.driver);
	}
}

TEST_F_TIMEOUT(on_pins_and_spi, overlay_in_use, TIMEOUT_S)
{
	struct panel plugged;
	struct users users;
	char sim[64];

	snprintf(sim, sizeof(sim), "plugged_%s", variant->row.sim);
	for (int round = 0; round < lifetime_rounds(4); round++) {
		struct console console;

		/* In every other round, the console has somewhere to go. */
		if (round % 2)
			ASSERT_EQ(0, panel_bind(&self->screen.panel, variant->row.name));

		overlay_apply("/plugged.dtbo");
		panel_open(&plugged, sim, controller_display(&variant->row, "_plugged"));
		console_open(&console);
		console_move(&console, &plugged);

		users_start(&users, &plugged, uses);
		overlay_remove();
		ASSERT_EQ(0, users_end(&users));

		console_close(&console);
		panel_unbind(&self->screen.panel);
	}
}

TEST_F_TIMEOUT(removal, gpio_chip_in_use, TIMEOUT_S)
{
	struct panel *panel = &self->screen.panel;
	struct users users;

	ASSERT_EQ(0, panel_bind(panel, variant->row.name));
	users_start(&users, panel, uses);

	/* Only a device link, which may be gone, takes the display with it. */
	node_unbind(panel->sim);
	panel_set_attribute(panel, "repair", "1");
	panel_unbind(panel);
	EXPECT_EQ(0, users_end(&users));

	panel_power(panel, variant->row.sim);
}

TEST_HARNESS_MAIN
