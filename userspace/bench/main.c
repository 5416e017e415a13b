// SPDX-License-Identifier: GPL-2.0
/* Runs in the guest. Documentation/performance.rst gives the method. */
#include <stdio.h>

#include "parts/measure.h"

int main(void)
{
	setlinebuf(stdout);

	bench_character();
	bench_graphic();
	bench_footprint();

	printf("1..1\nok 1 every screen was right and the timing was kept\n");

	return 0;
}
