// SPDX-License-Identifier: GPL-2.0
/* lcdctl's drawing commands on displays 128 wide. CPU time includes lcdctl's own. */
#include <fcntl.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "graphic/lib/shell.h"
#include "measure.h"
#include "text/device/ioctl.h"

#define SIDE		128
#define STEP_MS		100
#define GRAPH_STEPS	30
#define PAGE_UPDATES	12

/* A round has a step for each character, and three for the gap. */
#define TITLE		"Johann Sebastian Bach - Air on the G String"
#define TITLE_STEPS	(sizeof(TITLE) - 1 + 3)

#define DIGIT_CYCLES_LIMIT	64
#define SHARE_LIMIT		12

static struct screen screen;

/* The glass must show what the driver says is visible. */
static void check_screen(void)
{
	static uint8_t dots[SIDE][SIDE / 8];
	struct lcdbus_state state = { .dots = (uintptr_t)dots, .dots_size = sizeof(dots) };
	const int fd = open(screen.panel.text, O_RDONLY);

	require(!ioctl(fd, LCDBUS_GET_STATE, &state) && !close(fd), "it was read");
	for_each_pixel(&screen.picture)
		screen.picture.lit[y][x] = dots[y][x / 8] >> x % 8 & 1;
	require(sim_stat(&screen.panel, "ram-writes") && screen_is_right(&screen),
		"the picture was right");
}

/* The worst of the ten changes, in a cell that lies across two bytes. */
static void bench_digit(void)
{
	int64_t most = 0;

	require(shell_run(&screen, "lcdctl print -d $FB 19.5°C"), "lcdctl worked");
	for (int digit = 0; digit <= 9; digit++) {
		char command[64];

		snprintf(command, sizeof(command), "lcdctl print -d $FB 1%d.5°C", digit);
		sim_reset_stats(&screen.panel);
		require(shell_run(&screen, command), "lcdctl worked");
		check_screen();
		if (sim_stat(&screen.panel, "strobes") > most)
			most = sim_stat(&screen.panel, "strobes");
	}
	table_row("print changes one digit: bus cycles", "", NONE, most, DIGIT_CYCLES_LIMIT);
}

static void report_share(const char *name, int64_t busy_ns, int steps)
{
	table_row(name, "%", NONE, 100.0 * busy_ns / (steps * STEP_MS * NS_PER_MS), SHARE_LIMIT);
	check_screen();
}

static void bench_marquee(void)
{
	const int64_t began = cpu_ns();

	sim_reset_stats(&screen.panel);
	require(shell_run(&screen, "lcdctl print -d $FB -y 2 --step 100 --passes 1 " TITLE),
		"lcdctl worked");
	report_share("Marquee, 10 steps a second: CPU", cpu_ns() - began, TITLE_STEPS);
}

/* Random numbers on a full graph, so that nearly every byte changes at each step. */
static void bench_graph(void)
{
	FILE *graph = popen("lcdctl graph -d lcd_fb -y 4 -H 4", "w");
	int64_t began, busy_ns;

	require(graph, "lcdctl started");
	for (int x = 0; x < SIDE; x++)
		fprintf(graph, "%d\n", rand());
	fflush(graph);
	sleep_ns(1000 * NS_PER_MS);

	sim_reset_stats(&screen.panel);
	busy_ns = -cpu_ns();
	began = clock_ns();
	for (int step = 1; step <= GRAPH_STEPS; step++) {
		fprintf(graph, "%d\n", rand());
		fflush(graph);
		sleep_ns(began + step * STEP_MS * NS_PER_MS - clock_ns());
	}
	busy_ns += cpu_ns();

	require(!pclose(graph), "lcdctl worked");
	require(sim_stat(&screen.panel, "ram-writes") > GRAPH_STEPS * SIDE, "each step was sent");
	report_share("Graph, 32 high, 10 steps a second: CPU", busy_ns, GRAPH_STEPS);
}

/* Runs a command, or else adds a load to @graph. Returns the bus time that this took. */
static int64_t update_page(const char *command, FILE *graph)
{
	sim_reset_stats(&screen.panel);
	if (command) {
		require(shell_run(&screen, command), "lcdctl worked");
	} else {
		fprintf(graph, "%.2f\n", rand() % 100 / 100.0);
		fflush(graph);
	}
	sleep_ns(1000 * NS_PER_MS);

	return bus_ns(&screen.panel);
}

/* One minute of examples/status-page: the graph moves each time, and the clock once. */
static void bench_status_page(void)
{
	static const char *const clock[] = {
		"lcdctl big -d $FB --column 3 --width 15 --row 2 --height 3 12:34",
		"lcdctl big -d $FB --column 3 --width 15 --row 2 --height 3 12:35",
	};
	static const char bar[] = "lcdctl bar -d $FB --column 5 --row 6 42%";
	FILE *graph = popen("lcdctl graph -d st7920_spi --column 5 --row 7 --min 0", "w");
	int64_t total_ns = 0;

	require(graph, "lcdctl started");
	for (int x = 0; x < SIDE; x++)
		fprintf(graph, "%.2f\n", rand() % 100 / 100.0);
	update_page(NULL, graph);
	update_page(clock[0], NULL);
	update_page(bar, NULL);

	for (int update = 1; update <= PAGE_UPDATES; update++) {
		total_ns += update_page(clock[update == PAGE_UPDATES], NULL);
		total_ns += update_page(bar, NULL);
		total_ns += update_page(NULL, graph);
		check_screen();
	}
	require(!pclose(graph), "lcdctl worked");
	table_row("A status page's usual update: bus time", "ms", NONE,
		  total_ns / 1e6 / PAGE_UPDATES, NONE);

	picture_invert(&screen.picture);
	screen_draw(&screen);
	require(screen_is_right(&screen), "the picture was right");
	table_row("A whole frame: bus time", "ms", NONE, bus_ns(&screen.panel) / 1e6, NONE);
}

void bench_drawing(void)
{
	table_heading("lcdctl on the LC7981, 128x128");
	screen_open(&screen, "sim_fb", "lcd_fb");
	bench_digit();
	bench_marquee();
	bench_graph();
	require(!screen_close(&screen), "the timing was kept");

	table_heading("lcdctl on the ST7920, 128x64, SPI");
	screen_open(&screen, "sim_st7920_spi", "st7920_spi");
	bench_status_page();
	require(!screen_close(&screen), "the timing was kept");
}
