// SPDX-License-Identifier: GPL-2.0
/* Writers that get in each other's way, are interrupted, or pass bad pointers. */

#include <fcntl.h>
#include <sys/ioctl.h>
#include <sys/mman.h>

#include "fixture.h"
#include "glass.h"
#include "lifetime.h"
#include "character/lib/lcd.h"

#define WRITERS		8
#define TEST_TIMEOUT	3600

/* Shorter than sending a row, and longer than a debug kernel takes over a signal. */
#define SIGNAL_GAP_US	900

PANEL_FIXTURE(writers)
PANEL_FIXTURE(eight)

FIXTURE_VARIANT(eight) {
	const char *sim;
	const char *display;
};

FIXTURE_VARIANT_ADD(eight, character) { "sim_20x4", "lcd_20x4" };
FIXTURE_VARIANT_ADD(eight, graphic) { "sim_120x32", "lcd_120x32" };

/* Its letter in the first cell, much that shows nothing, and its letter in the last. */
static int write_ends(int fd, int writer, int rounds)
{
	static char text[LCD_WHOLE_WRITE + 1];

	for (int round = 0; round < rounds; round++) {
		int padding = round % 4 ? 100 : LCD_WHOLE_WRITE - 12;

		sprintf(text, "\f%c%*s\033[Lx19y3;%c", 'a' + writer, padding, "", 'a' + writer);
		lcd_print(fd, text);
		sleep_ns(writer * 100 * NS_PER_US);
	}

	return close(fd);
}

TEST_F_TIMEOUT(eight, at_once_never_mix_their_writes, TEST_TIMEOUT)
{
	int running = WRITERS, rounds = lifetime_rounds(5), shared, status;
	char text[LCD_TEXT_SIZE];
	size_t size;

	panel_open(&self->panel, variant->sim, variant->display);
	shared = lcd_open(&self->panel, O_WRONLY | O_SYNC);
	ASSERT_EQ(0, fsync(shared));

	/* Half of them share one open file, as the children of a shell do. */
	for (int writer = 0; writer < WRITERS; writer++)
		if (!fork())
			_exit(write_ends(writer % 2 ? shared : lcd_open(&self->panel, O_WRONLY),
					 writer, rounds));

	while (running) {
		if (waitpid(-1, &status, WNOHANG) > 0) {
			EXPECT_EQ(0, status);
			running--;
		}
		size = file_read(text, sizeof(text), "%s", self->panel.text);
		ASSERT_EQ(text[0], text[size - 2]);
		sleep_ns(2 * NS_PER_MS);
	}

	EXPECT_NE(' ', text[0]);
	EXPECT_TRUE(glass_shows(&self->panel, text));
}

static int count_in_place(const struct panel *panel, int writer)
{
	char text[32];
	int ret = 0;

	for (int count = 0; count <= 5 && !ret; count++) {
		sprintf(text, "\033[Lx%dy%d;%c=%d", writer % 2 * 10, writer / 2, 'a' + writer,
			count);
		ret = panel_print(panel, text);
	}

	return ret;
}

TEST_F(eight, at_once_each_keep_their_place)
{
	pid_t children[WRITERS];

	panel_open(&self->panel, variant->sim, variant->display);
	for (int writer = 0; writer < WRITERS; writer++) {
		children[writer] = fork();
		if (!children[writer])
			_exit(count_in_place(&self->panel, writer));
	}

	for (int writer = 0; writer < WRITERS; writer++)
		EXPECT_TRUE(child_succeeded(children[writer]));
	EXPECT_TRUE(glass_shows(&self->panel, "a=5       b=5\nc=5       d=5\n"
					      "e=5       f=5\ng=5       h=5"));
}

static volatile sig_atomic_t signals;

static void count_signal(int number __attribute__((unused)))
{
	signals++;
	ualarm(SIGNAL_GAP_US, 0);
}

/* With no SA_RESTART, so that any call that gives up shows it. */
static void start_signals(void)
{
	sigaction(SIGALRM, &(struct sigaction){ .sa_handler = count_signal }, NULL);
	ualarm(SIGNAL_GAP_US, 0);
}

TEST_F(writers, signals_shorten_no_wait_in_init_write_or_close)
{
	static const char *const texts[] = { "0123456789abcdef", "fedcba9876543210" };

	panel_power(&self->panel, "sim_16x2");
	sim_set(&self->panel, "oscillator-khz", 190);
	start_signals();
	ASSERT_EQ(0, panel_bind(&self->panel, "lcd_16x2"));

	for (int round = 0; round < 6; round++) {
		int fd = lcd_open(&self->panel, O_WRONLY | (round % 3 == 1 ? O_SYNC : 0));
		int before = signals;

		dprintf(fd, "%s%s", round % 3 == 2 ? "\033[LI" : "\f", texts[round % 2]);
		EXPECT_EQ(0, close(fd));
		EXPECT_GT(signals, before);
		EXPECT_TRUE(glass_shows(&self->panel, texts[round % 2]));
	}
	signal(SIGALRM, SIG_IGN);
}

TEST_F(writers, writer_killed_in_close_during_init_loses_nothing)
{
	int status;
	pid_t child;

	panel_open(&self->panel, "sim_16x2", "lcd_16x2");
	child = fork();
	if (!child)
		_exit(panel_print(&self->panel, "last words"));

	sleep_ns(20 * NS_PER_MS);
	kill(child, SIGKILL);
	ASSERT_EQ(child, waitpid(child, &status, 0));
	EXPECT_TRUE(WIFSIGNALED(status));
	EXPECT_EQ(0, sim_stat(&self->panel, "ram-writes"));

	sleep_ns(200 * NS_PER_MS);
	EXPECT_TRUE(glass_shows(&self->panel, "last words"));
}

/* Where @size bytes of @letter end, and a page that cannot be touched begins. */
static char *edge_of_memory(size_t size, char letter)
{
	char *start = mmap(NULL, 2 * size, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);

	if (start == MAP_FAILED || mprotect(start, size, PROT_READ | PROT_WRITE))
		bail("cannot map memory");
	memset(start, letter, size);
	return start + size;
}

TEST_F(writers, bad_pointer_fails_and_changes_nothing)
{
	char *edge = edge_of_memory(LCD_WHOLE_WRITE, 'x');
	int fd;

	panel_open(&self->panel, "sim_16x2", "lcd_16x2");
	fd = lcd_open(&self->panel, O_RDWR);
	lcd_print(fd, "ok\033[Lx");

	EXPECT_TRUE(write(fd, edge, 1) < 0 && errno == EFAULT);
	EXPECT_TRUE(write(fd, edge - 4, 8) < 0 && errno == EFAULT);
	EXPECT_TRUE(read(fd, edge, 1) < 0 && errno == EFAULT);
	EXPECT_TRUE(ioctl(fd, TIOCGWINSZ, edge - 4) < 0 && errno == EFAULT);

	lcd_print(fd, "3;still");
	EXPECT_EQ(0, close(fd));
	EXPECT_TRUE(glass_shows(&self->panel, "ok still"));
}

TEST_F(writers, long_write_stops_short_of_a_bad_page)
{
	char *edge = edge_of_memory(LCD_WHOLE_WRITE, 'x');
	int fd;

	panel_open(&self->panel, "sim_16x2", "lcd_16x2");
	fd = lcd_open(&self->panel, O_WRONLY | O_SYNC);
	EXPECT_EQ(LCD_WHOLE_WRITE, write(fd, edge - LCD_WHOLE_WRITE, LCD_WHOLE_WRITE + 1));
	EXPECT_TRUE(glass_shows(&self->panel, "xxxxxxxxxxxxxxxx"));
}

TEST_HARNESS_MAIN
