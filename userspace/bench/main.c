// SPDX-License-Identifier: GPL-2.0
/*
 * Runs in the guest: the parts that the arguments name, or else all of them.
 * Documentation/performance.rst gives the method.
 */
#include <stdio.h>
#include <string.h>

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

static void run_part(const char *name)
{
	size_t i = 0;

	while (i < PARTS && strcmp(name, parts[i].name))
		i++;
	require(i < PARTS, "each argument names a part");
	parts[i].run();
}

int main(int argc, char **argv)
{
	setlinebuf(stdout);

	for (int i = 1; i < argc; i++)
		run_part(argv[i]);
	for (size_t i = 0; argc == 1 && i < PARTS; i++)
		parts[i].run();

	printf("1..1\nok 1 every screen was right and the timing was kept\n");

	return 0;
}
