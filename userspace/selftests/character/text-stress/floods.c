// SPDX-License-Identifier: GPL-2.0
/* Streams that are far too long, or nonsense, or as costly as a stream can be. */

#include <fcntl.h>
#include <sched.h>
#include <sys/mman.h>

#include "fixture.h"
#include "glass.h"
#include "klog.h"
#include "character/lib/lcd.h"

#define MIB		(1024 * 1024)
#define HUGE_SIZE	(100 * MIB)
#define TEST_TIMEOUT	3600

/* Room for a process and its page tables, and a twentieth of the huge write. */
#define MEMORY_MARGIN_KIB	(5 * 1024)

FIXTURE(flood) {
	struct panel panel;
	struct klog log;
	long free_kib;
	int fd;
};

FIXTURE_VARIANT(flood) {
	const char *sim;
	const char *display;
};

FIXTURE_VARIANT_ADD(flood, character) { "sim_20x4", "lcd_20x4" };
FIXTURE_VARIANT_ADD(flood, graphic) { "sim_120x32", "lcd_120x32" };

static long free_kib(void)
{
	char text[4096];

	file_read(text, sizeof(text), "/proc/meminfo");
	return atol(strchr(strstr(text, "MemFree"), ':') + 1);
}

FIXTURE_SETUP(flood)
{
	panel_open(&self->panel, variant->sim, variant->display);
	self->fd = lcd_open(&self->panel, O_WRONLY | O_SYNC);
	ASSERT_EQ(0, fsync(self->fd));
	sim_reset_stats(&self->panel);
	klog_open(&self->log);
	self->free_kib = free_kib();
}

/* After any flood the worker stops, ESC[LI restores the display, and the log is quiet. */
FIXTURE_TEARDOWN(flood)
{
	/* A graphic display's cursor blinks through the bus. */
	lcd_print(self->fd, "\033[Lb");
	sim_reset_stats(&self->panel);
	sleep_ns(2000 * NS_PER_MS);
	EXPECT_EQ(0, sim_stat(&self->panel, "strobes"));

	lcd_print(self->fd, "\033[LIone\n21°C\n\nfour");
	EXPECT_TRUE(glass_shows(&self->panel, "one\n21\337C\n\nfour"));
	EXPECT_EQ(0, klog_read(&self->log, "lcd"));
	EXPECT_EQ(0, panel_close(&self->panel));
}

/* HUGE_SIZE bytes that repeat @pattern, in one MiB of memory. */
static char *map_huge(const char *pattern)
{
	char *huge = mmap(NULL, HUGE_SIZE, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	int fd = memfd_create("pattern", 0);
	size_t length = strlen(pattern);

	if (huge == MAP_FAILED || ftruncate(fd, MIB))
		bail("cannot make room for the pattern");

	for (size_t at = 0; at < HUGE_SIZE; at += MIB)
		if (mmap(huge + at, MIB, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_FIXED, fd, 0) ==
		    MAP_FAILED)
			bail("cannot map the pattern");

	for (size_t at = 0; at < MIB; at++)
		huge[at] = pattern[at % length];
	return huge;
}

static pid_t start_huge_write(const struct panel *panel, const char *huge)
{
	pid_t child = fork();

	if (!child)
		_exit(write(lcd_open(panel, O_WRONLY), huge, HUGE_SIZE) != HUGE_SIZE);
	return child;
}

/* Once @flooder shows, can we switch the backlight, and does memory stay free? */
static bool others_are_served(FIXTURE_DATA(flood) * self, pid_t flooder, int turns)
{
	while (!sim_stat(&self->panel, "ram-writes") && !waitpid(flooder, NULL, WNOHANG))
		sleep_ns(10 * NS_PER_MS);

	for (int turn = 0; turn < turns; turn++) {
		sleep_ns(5 * NS_PER_MS);
		lcd_print(self->fd, turn % 2 ? "\033[L+" : "\033[L-");
		if (sim_state(&self->panel, "backlight") != turn % 2)
			return false;
		if (self->free_kib - free_kib() > MEMORY_MARGIN_KIB) {
			fprintf(stderr, "# %ld KiB are gone\n", self->free_kib - free_kib());
			return false;
		}
	}

	return !waitpid(flooder, NULL, WNOHANG);
}

static bool is_ended_by(pid_t child, int signal)
{
	int status;

	kill(child, signal);
	return waitpid(child, &status, 0) == child && WIFSIGNALED(status) &&
	       WTERMSIG(status) == signal;
}

TEST_F_TIMEOUT(flood, write_of_100_mb_completes_and_starves_nobody, TEST_TIMEOUT)
{
	char *huge = map_huge("0123456789abcdef");
	pid_t child;

	memcpy(huge + MIB - 4, "\fend", 4);
	child = start_huge_write(&self->panel, huge);
	EXPECT_TRUE(others_are_served(self, child, 10));
	EXPECT_TRUE(child_succeeded(child));
	EXPECT_TRUE(glass_shows(&self->panel, "end"));
}

static void ignore(int number __attribute__((unused)))
{
}

TEST_F(flood, signal_ends_a_huge_write_with_a_count)
{
	char *huge = map_huge("line\n");
	ssize_t written;

	sigaction(SIGALRM, &(struct sigaction){ .sa_handler = ignore }, NULL);
	ualarm(10000, 0);
	written = write(self->fd, huge, HUGE_SIZE);
	EXPECT_GT(written, 0);
	EXPECT_LT(written, HUGE_SIZE / 10);
}

TEST_F_TIMEOUT(flood, cat_of_random_bytes, TEST_TIMEOUT)
{
	pid_t child = fork();

	if (!child) {
		dup2(lcd_open(&self->panel, O_WRONLY), STDOUT_FILENO);
		_exit(execlp("cat", "cat", "/dev/urandom", NULL));
	}

	EXPECT_TRUE(others_are_served(self, child, getenv("SOAK") ? 1000 : 4));
	EXPECT_TRUE(is_ended_by(child, SIGINT));
}

/* Each of these makes work: for the worker, for a timer, or in assigning slots. */
#define COSTLY_COMMANDS	"\033[LI\033[L*ÀÁÂ and some text\033[LL\033[LG01f;"

#define WORKER_CPUS	"/sys/devices/virtual/workqueue/cpumask"

/*
 * The worker sleeps after each byte, so the bytes count its turns. On the writer's
 * processor it needs the writer to yield, and on another it needs the lock:
 * there it has the time to rewrite the screen during each piece but the first.
 */
TEST_F_TIMEOUT(flood, worker_gets_turns_inside_each_piece_of_a_write, TEST_TIMEOUT)
{
	const int pieces = 6, processors = sysconf(_SC_NPROCESSORS_ONLN);
	char *huge = map_huge(COSTLY_COMMANDS);
	int fd = lcd_open(&self->panel, O_WRONLY);
	cpu_set_t writer;

	ASSERT_EQ(0, file_write("1", 1, WORKER_CPUS));
	for (int processor = 0; processor < processors; processor++) {
		CPU_ZERO(&writer);
		CPU_SET(processor, &writer);
		ASSERT_EQ(0, sched_setaffinity(0, sizeof(writer), &writer));
		ASSERT_EQ(0, fsync(fd));
		sim_reset_stats(&self->panel);

		ASSERT_EQ(pieces * LCD_WHOLE_WRITE, write(fd, huge, pieces * LCD_WHOLE_WRITE));
		TH_LOG("%d turns", (int)sim_stat(&self->panel, "bytes"));
		EXPECT_GT(sim_stat(&self->panel, "bytes"),
			  processor ? (pieces - 2) * 20 * 4 : 2 * pieces);
	}
	ASSERT_EQ(0, file_write(processors > 1 ? "3" : "1", 1, WORKER_CPUS));
}

TEST_F_TIMEOUT(flood, costly_commands_without_end, TEST_TIMEOUT)
{
	pid_t child = start_huge_write(&self->panel, map_huge(COSTLY_COMMANDS));

	sleep_ns(5 * NS_PER_MS);
	lcd_print(self->fd, "\033[LI");
	EXPECT_TRUE(is_ended_by(child, SIGTERM));
}

/* Each pop-up takes memory, and covers another part than the one before. */
TEST_F_TIMEOUT(flood, popups_and_dots_without_end, TEST_TIMEOUT)
{
	const bool has_dots = strcmp(self->panel.dev, self->panel.text);
	const char *parts = "\033[Lp9,0,0,9,9;a\033[Lp9,5,5,99,9;\033[Lz1,1,118,30;ff";
	char *huge = map_huge(has_dots ? parts : "\033[Lp9;a");
	pid_t child = start_huge_write(&self->panel, huge);

	sleep_ns(500 * NS_PER_MS);
	/* KASAN keeps freed memory for a while. */
	if (strcmp(getenv("KERNEL"), "debug"))
		EXPECT_LT(self->free_kib - free_kib(), MEMORY_MARGIN_KIB);
	EXPECT_TRUE(is_ended_by(child, SIGTERM));
	sleep_ns(20 * NS_PER_MS);
}

TEST_HARNESS_MAIN
