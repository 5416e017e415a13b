// SPDX-License-Identifier: GPL-2.0
/* A DRM device that is taken away while programs and the console use it. */
#include <errno.h>
#include <stdlib.h>
#include <sys/mman.h>

#include "graphic/lib/card.h"
#include "graphic/lib/console.h"
#include "graphic/lib/fixture.h"
#include "lifetime.h"
#include "users.h"

#define MODULE		"lcdbus-graphic-drm"
#define TIMEOUT_S	100000

static struct screen screen;
static struct buffer buffer;
static struct card card;

static int use_card(const struct user *user)
{
	switch (user->turn % 4) {
	case 0:
		return card_show(&card, &buffer, 0, 0);
	case 1:
		return card_flip(&card, &buffer);
	case 2:
		return card_dirty(&card, &buffer, NULL);
	default:
		return card_show(&card, NULL, 0, 0);
	}
}

/* Unbinding switches the display off. A request that is under way may fail for that. */
static int use_card_until_gone(const struct user *user)
{
	return use_card(user) == -ENODEV ? -ENODEV : 0;
}

static int use_framebuffer(const struct user *user)
{
	static const char line[] = "scrolling\r\n";

	return file_write(line, strlen(line), "/dev/tty1") ?:
	       pwrite(user->fd, &user->turn, sizeof(user->turn), 0) < 0 ? -errno : 0;
}

static void take_card(void)
{
	card_open(&card, &screen.panel);
	buffer_create(&buffer, &card, card.mode.hdisplay, card.mode.vdisplay);
	picture_clear(&screen.picture, card.mode.hdisplay, card.mode.vdisplay);
	picture_noise(&screen.picture);
	buffer_render(&buffer, &screen.picture, 0, 0);
	if (card_show(&card, &buffer, 0, 0))
		bail("cannot set the mode");
}

FIXTURE(drm) {
};

FIXTURE_VARIANT(drm) {
	struct controller row;
};

FIXTURE_ROWS(drm, controllers, getenv("SOAK") ? CONTROLLER_ROWS : 1)

FIXTURE_SETUP(drm)
{
	panel_open(&screen.panel, variant->row.sim, controller_display(&variant->row, "_drm"));
}

/* Whatever went before, the display works, and nothing holds the module afterwards. */
FIXTURE_TEARDOWN(drm)
{
	panel_unbind(&screen.panel);
	ASSERT_EQ(0, panel_bind(&screen.panel, screen.panel.display));
	take_card();
	EXPECT_TRUE(screen_comes_right(&screen));
	buffer_unmap(&buffer);
	close(card.fd);

	EXPECT_EQ(-EWOULDBLOCK, module_unload(MODULE));
	EXPECT_EQ(0, panel_close(&screen.panel));
	EXPECT_EQ(0, module_unload(MODULE));
}

TEST_F_TIMEOUT(drm, unbind_in_use, TIMEOUT_S)
{
	static const use_fn uses[] = { use_framebuffer, use_repair, use_card_until_gone, NULL };
	static const use_fn fbdev_uses[] = {
		use_framebuffer, use_repair, use_popup, use_poll, NULL
	};
	struct users users;

	for (int round = 0; round < lifetime_rounds(4); round++) {
		bool has_master = round % 2 == 0;

		if (has_master)
			take_card();
		users_start(&users, &screen.panel, has_master ? uses : fbdev_uses);
		panel_unbind(&screen.panel);
		ASSERT_EQ(0, users_end(&users));
		ASSERT_TRUE(screen_is_dark(&screen));

		/* The old card outlives its display, beside the new one. */
		ASSERT_EQ(0, panel_bind(&screen.panel, screen.panel.display));
		if (has_master) {
			EXPECT_EQ(-ENODEV, card_flip(&card, &buffer));
			close(card.fd);
			memset(buffer.pixels, 0xff, buffer.size);
			buffer_unmap(&buffer);
		}
	}
}

TEST_F_TIMEOUT(drm, unbind_while_the_framebuffer_is_mapped, TIMEOUT_S)
{
	char *memory;

	screen_attach(&screen);
	memory = screen_map(&screen);
	/* One page is written, and the other only read. */
	memory[0] = memory[screen.fix.smem_len - 1] + 1;
	panel_unbind(&screen.panel);

	EXPECT_EQ(-1, write(screen.fd, "x", 1));
	EXPECT_EQ(ENODEV, errno);
	close(screen.fd);
	memset(memory, 0xff, screen.fix.smem_len);
	munmap(memory, screen.fix.smem_len);
}

TEST_F_TIMEOUT(drm, suspend, TIMEOUT_S)
{
	take_card();
	suspend_and_resume();
	EXPECT_TRUE(screen_comes_right(&screen));
	buffer_unmap(&buffer);
	close(card.fd);
}

TEST_HARNESS_MAIN
