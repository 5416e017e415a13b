// SPDX-License-Identifier: GPL-2.0
/*
 * Runs in the guest: the parts that the arguments name, or else all of them.
 * Documentation/performance.rst gives the method.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "parts/measure.h"

static const struct part {
	const char *name;
	void (*run)(void);
} parts[] = {
	{ "character", bench_character },
	{ "screens", bench_screens },
	{ "i2c", bench_i2c },
	{ "lcdproc", bench_lcdproc },
	{ "python", bench_python },
	{ "graphic", bench_graphic },
	{ "controllers", bench_controllers },
	{ "drawing", bench_drawing },
	{ "commands", bench_commands },
	{ "footprint", bench_footprint },
};

#define PARTS	(sizeof(parts) / sizeof(*parts))

/* Each has its own process, because a program's peak of memory starts as its parent's. */
static void run_part(const char *name)
{
	size_t i = 0;
	int status;

	while (i < PARTS && strcmp(name, parts[i].name))
		i++;
	require(i < PARTS, "each argument names a part");
	if (!fork()) {
		parts[i].run();
		exit(0);
	}
	require(wait(&status) > 0 && !status, "the part ran to its end");
}

int main(int argc, char **argv)
{
	setlinebuf(stdout);

	for (int i = 1; i < argc; i++)
		run_part(argv[i]);
	for (size_t i = 0; argc == 1 && i < PARTS; i++)
		run_part(parts[i].name);

	printf("1..1\nok 1 every screen was right and the timing was kept\n");

	return 0;
}
