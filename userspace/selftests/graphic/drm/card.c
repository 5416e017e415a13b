// SPDX-License-Identifier: GPL-2.0
/* What a DRM program can count on, and how it shares the panel with /dev/fbN. */
#include <elf.h>
#include <errno.h>
#include <fcntl.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <time.h>

#include "kselftest_harness.h"

#include "glass.h"
#include "graphic/lib/card.h"
#include "graphic/lib/console.h"
#include "graphic/lib/screen.h"

/* The buffer is this much larger than the screen. */
#define MARGIN	9

static struct screen screen;
static struct buffer buffer;
static struct card card;

static bool is_right(void)
{
	screen_settle(&screen);

	return screen_is_right(&screen);
}

/* Shows noise from (@left, @top) of a new buffer. */
static void take_card(int left, int top)
{
	card_open(&card, &screen.panel);
	buffer_create(&buffer, &card, card.mode.hdisplay + MARGIN, card.mode.vdisplay + MARGIN);
	picture_noise(&screen.picture);
	buffer_render(&buffer, &screen.picture, left, top);
	if (card_show(&card, &buffer, left, top))
		bail("cannot set the mode");
}

static void release_card(void)
{
	buffer_unmap(&buffer);
	close(card.fd);
}

FIXTURE(master) {
};

FIXTURE_SETUP(master)
{
	screen_open(&screen, "sim_odd", "odd_drm");
	take_card(MARGIN, 3);
	ASSERT_TRUE(is_right());
}

FIXTURE_TEARDOWN(master)
{
	release_card();
	EXPECT_EQ(0, screen_close(&screen));
}

TEST_F(master, only_damage_is_copied)
{
	const struct drm_clip_rect clip = { MARGIN + 5, 3 + 2, MARGIN + 30, 3 + 11 };
	static struct picture drawn;

	drawn = screen.picture;
	picture_invert(&drawn);
	buffer_render(&buffer, &drawn, MARGIN, 3);

	ASSERT_EQ(0, card_dirty(&card, &buffer, &clip));
	for_each_pixel(&drawn)
		screen.picture.lit[y][x] ^= x >= 5 && x < 30 && y >= 2 && y < 11;
	EXPECT_TRUE(is_right());

	ASSERT_EQ(0, card_dirty(&card, &buffer, NULL));
	screen.picture = drawn;
	EXPECT_TRUE(is_right());
}

TEST_F(master, switches_the_display_off_and_on)
{
	ASSERT_EQ(0, card_show(&card, NULL, 0, 0));
	screen_settle(&screen);
	EXPECT_TRUE(screen_is_dark(&screen));

	ASSERT_EQ(0, card_show(&card, &buffer, MARGIN, 3));
	EXPECT_TRUE(is_right());
	EXPECT_EQ(1, sim_state(&screen.panel, "backlight"));
}

TEST_F(master, another_size_is_refused)
{
	card.mode.hdisplay--;
	EXPECT_EQ(-EINVAL, card_show(&card, &buffer, 0, 0));
	EXPECT_TRUE(is_right());
}

TEST_F(master, the_settings_and_the_repair_work)
{
	const struct panel *panel = &screen.panel;

	ASSERT_EQ(0, panel_set_attribute(panel, "invert", "1"));
	picture_invert(&screen.picture);
	EXPECT_TRUE(is_right());

	memset(buffer.pixels, 0x40, buffer.size);
	ASSERT_EQ(0, card_dirty(&card, &buffer, NULL));
	screen_settle(&screen);
	ASSERT_EQ(0, panel_set_attribute(panel, "threshold", "64"));
	picture_clear(&screen.picture, card.mode.hdisplay, card.mode.vdisplay);
	EXPECT_TRUE(is_right());

	sim_reset_stats(panel);
	ASSERT_EQ(0, panel_set_attribute(panel, "repair", "1"));
	EXPECT_EQ(10 * 21, sim_stat(panel, "ram-writes"));
}

static int64_t own_cpu_ns(void)
{
	struct timespec time;

	clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &time);

	return time.tv_sec * 1000 * NS_PER_MS + time.tv_nsec;
}

TEST_F(master, is_paced_and_does_not_spin)
{
	static const struct {
		const char *refresh_hz;
		bool flips;
		int frames;
	} rates[] = {
		{ "auto", true, 25 }, { "auto", false, 25 }, { "50", true, 50 }, { "1", true, 10 },
	};

	EXPECT_EQ(25U, card.mode.vrefresh);

	for (size_t i = 0; i < ARRAY_SIZE(rates); i++) {
		int64_t end = clock_ns() + 1000 * NS_PER_MS, began = own_cpu_ns();
		int frames = 0;

		ASSERT_EQ(0, panel_set_attribute(&screen.panel, "refresh_hz", rates[i].refresh_hz));
		for (; clock_ns() < end && frames < 100; frames++)
			ASSERT_EQ(0, rates[i].flips ? card_flip(&card, &buffer) :
						      card_dirty(&card, &buffer, NULL));

		EXPECT_GE(frames, rates[i].frames - 1);
		EXPECT_LE(frames, rates[i].frames + 2);
		EXPECT_LT(own_cpu_ns() - began, 20 * NS_PER_MS);
	}
}

TEST(a_commit_does_not_wait_for_the_bus)
{
	screen_open(&screen, "sim_odd", "slow_drm");
	take_card(0, 0);
	for (int frame = 0; frame < 3; frame++)
		ASSERT_EQ(0, card_flip(&card, &buffer));

	/* The first picture is still being sent. */
	EXPECT_GT(picture_errors(&screen.picture, &screen.panel), 0);
	EXPECT_TRUE(is_right());

	release_card();
	EXPECT_EQ(0, screen_close(&screen));
}

/* The first picture takes 20 s. */
TEST(waiting_for_the_screen_holds_up_no_other_program_and_no_unbind)
{
	struct panel *panel = &screen.panel;
	int64_t began;
	int fd, status;

	panel_open(panel, "sim_a", "slowest_drm");
	fd = file_open(O_RDWR, "%s", panel->dev);
	if (!fork())
		_exit(ioctl(fd, FBIO_WAITFORVSYNC, &(uint32_t){ 0 }) ? errno : 0);
	sleep_ns(100 * NS_PER_MS);

	began = clock_ns();
	EXPECT_EQ(0, ioctl(fd, FBIOGET_VSCREENINFO, &screen.var));
	EXPECT_LT(clock_ns() - began, 10 * NS_PER_MS);
	panel_unbind(panel);
	EXPECT_LT(clock_ns() - began, 3600 * NS_PER_MS);
	EXPECT_TRUE(wait(&status) > 0 && WEXITSTATUS(status) == ENODEV);
	close(fd);
	EXPECT_EQ(0, panel_close(panel));
}

/* As on a 32-bit Raspberry Pi OS with its 64-bit kernel. It exits with the ioctl's result. */
static const struct program {
	Elf32_Ehdr file;
	Elf32_Phdr segment;
	uint32_t code[8];
} waiter = {
	.file = {
		.e_ident = { ELFMAG0, ELFMAG1, ELFMAG2, ELFMAG3, ELFCLASS32, ELFDATA2LSB, 1 },
		.e_type = ET_EXEC,
		.e_machine = EM_ARM,
		.e_entry = 0x10000 + offsetof(struct program, code),
		.e_phoff = offsetof(struct program, segment),
		.e_flags = EF_ARM_EABI_VER5,
		.e_phentsize = sizeof(Elf32_Phdr),
		.e_phnum = 1,
	},
	.segment = {
		.p_type = PT_LOAD,
		.p_vaddr = 0x10000,
		.p_filesz = sizeof(struct program),
		.p_memsz = sizeof(struct program),
		.p_flags = PF_R | PF_X,
	},
	.code = {
		0xe3a00000,	/* mov r0, #0: standard input */
		0xe59f1010,	/* ldr r1, the last word */
		0xe1a0200d,	/* mov r2, sp */
		0xe3a07036,	/* mov r7, #54: ioctl */
		0xef000000,	/* svc 0 */
		0xe3a07001,	/* mov r7, #1: exit */
		0xef000000,	/* svc 0 */
		FBIO_WAITFORVSYNC,
	},
};

TEST(a_32_bit_program_can_wait_for_the_screen)
{
	int fd = open("/tmp/waiter", O_WRONLY | O_CREAT, 0700), status;

	ASSERT_EQ(sizeof(waiter), write(fd, &waiter, sizeof(waiter)));
	close(fd);
	screen_open(&screen, "sim_odd", "slow_drm");
	picture_noise(&screen.picture);
	screen_render(&screen, screen.memory);
	screen_write(&screen);
	ASSERT_EQ(0, ioctl(screen.fd, FBIOPAN_DISPLAY, &screen.var));

	if (!fork())
		_exit(dup2(screen.fd, STDIN_FILENO) ?: execl("/tmp/waiter", "waiter", NULL));
	ASSERT_GT(wait(&status), 0);
	EXPECT_EQ(0, status);
	EXPECT_EQ(0, screen_check_and_close(&screen));
}

TEST(text_shows_over_a_program_until_its_next_frame_and_after_it)
{
	screen_open(&screen, "sim_odd", "odd_drm");
	/* The text is newer than this picture, also after the program. */
	ASSERT_TRUE(screen_works(&screen));
	take_card(0, 0);
	ASSERT_EQ(0, panel_print(&screen.panel, "text"));
	EXPECT_TRUE(glass_shows(&screen.panel, "text"));
	ASSERT_EQ(0, card_dirty(&card, &buffer, NULL));
	EXPECT_TRUE(is_right());

	release_card();
	screen_settle(&screen);
	EXPECT_TRUE(glass_shows(&screen.panel, "text"));
	EXPECT_EQ(0, screen_close(&screen));
}

TEST(the_framebuffer_comes_back_after_a_program)
{
	static struct picture before;
	uint32_t crtc = 0;

	screen_open(&screen, "sim_odd", "odd_drm");
	EXPECT_STREQ("lcdbusdrmfb", screen.fix.id);
	ASSERT_TRUE(screen_works(&screen));
	before = screen.picture;

	take_card(0, 0);
	screen_write(&screen);
	EXPECT_TRUE(is_right());
	/* This is how lcdctl finds out that its picture would not be shown. */
	EXPECT_EQ(-1, ioctl(screen.fd, FBIO_WAITFORVSYNC, &crtc));
	EXPECT_EQ(EBUSY, errno);

	release_card();
	screen.picture = before;
	EXPECT_TRUE(is_right());

	ASSERT_EQ(0, screen_blank(&screen, FB_BLANK_POWERDOWN));
	screen_settle(&screen);
	EXPECT_TRUE(screen_is_dark(&screen));
	ASSERT_EQ(0, screen_blank(&screen, FB_BLANK_UNBLANK));
	EXPECT_TRUE(is_right());
	EXPECT_EQ(0, screen_close(&screen));
}

/*
 * Beside a monitor, the console never sets the panel's mode. Unbinding after a mapping
 * can hang in the emulation of Linux 6.12.
 */
TEST(a_second_framebuffer_shows_writes_and_mappings)
{
	struct panel monitor;
	void *memory;

	panel_open(&monitor, "sim_a", "square_fbdev");
	screen_open_console(&screen, "sim_odd", "odd_drm");
	EXPECT_TRUE(screen_works(&screen));

	memory = screen_map(&screen);
	picture_noise(&screen.picture);
	screen_render(&screen, memory);
	munmap(memory, screen.fix.smem_len);
	EXPECT_TRUE(is_right());

	EXPECT_EQ(0, screen_close(&screen));
	EXPECT_EQ(0, panel_close(&monitor));
}

TEST(text_from_before_binding_is_legible)
{
	struct console console;

	ASSERT_EQ(0, file_write("\033c\033[?25lgrey", 12, "/dev/tty1"));
	screen_open_console(&screen, "sim_a", "square_drm");
	picture_read(&screen.picture, &screen.panel);

	console_open(&console);
	console_print(&console, "grey");
	EXPECT_TRUE(is_right());
	console_render(&console, &screen.picture, 0, 0, "grey", false);
	EXPECT_TRUE(is_right());

	console_close(&console);
	EXPECT_EQ(0, screen_close(&screen));
}

TEST_HARNESS_MAIN
