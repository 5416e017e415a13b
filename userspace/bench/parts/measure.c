// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "measure.h"

static int64_t number_after(const char *text, const char *label)
{
	const char *found = strstr(text, label);

	require(found, "/proc/timer_list gives the idle time");

	return strtoll(strpbrk(found, "0123456789"), NULL, 10);
}

/*
 * The idle clock stops as an interrupt arrives, so this includes interrupts
 * and workers. Reading it has a cost, which is taken out.
 */
int64_t cpu_ns(void)
{
	static int64_t own_ns;
	static char text[65536];
	int64_t began = clock_ns();
	int64_t busy;

	file_read(text, sizeof(text), "/proc/timer_list");
	busy = began - own_ns - number_after(text, ".idle_sleeptime") -
	       number_after(text, ".iowait_sleeptime");
	own_ns += clock_ns() - began;

	return busy;
}

int64_t bus_ns(const struct panel *panel)
{
	if (!sim_stat(panel, "bytes"))
		return 0;

	return sim_stat(panel, "last-byte-ns") - sim_stat(panel, "first-edge-ns");
}

void require(bool condition, const char *what)
{
	errno = 0;
	if (!condition)
		bail("the run does not count; it is not true that %s", what);
}

void close_without_violations(struct panel *panel)
{
	require(!sim_violations(panel, NULL), "the timing was kept");
	panel_close(panel);
}

static void print_figure(double value)
{
	if (value < 0)
		printf(" %9s", "-");
	else
		printf(" %9.*f", value >= 100 || !value ? 0 : value >= 10 ? 2 : 3, value);
}

static void print_ratio(double over, double under)
{
	if (over > 0 && under > 0)
		printf(" %8.2fx", over / under);
	else
		printf(" %9s", "-");
}

void table_heading(const char *title)
{
	printf("|\n| %-50s %9s %9s %9s %9s %9s\n", title, "mainline", "lcdbus", "gain", "limit",
	       "to limit");
}

void table_row(const char *work, const char *unit, double mainline, double lcdbus,
	       double limit)
{
	printf("|   %-42s %-5s", work, unit);
	print_figure(mainline);
	print_figure(lcdbus);
	print_ratio(mainline, lcdbus);
	print_figure(limit);
	print_ratio(lcdbus, limit);
	printf("\n");
}
