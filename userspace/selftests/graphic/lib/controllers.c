// SPDX-License-Identifier: GPL-2.0
#include <stdio.h>

#include "controllers.h"
#include "system.h"

/* An address is two registers for the cursor, and the choice of the data register. */
const struct protocol lc7981 = {
	.slowest_ns = 10000,
	.pixel_bytes = 6, .address_bytes = 5, .run_bytes = 16, .start_bytes = 12,
	.switch_on = "0032",
	/* Off, slave, text mode, pitch, row, duty, and the start's two bytes. */
	.spoilers = { "0012", "0022", "0030", "0105", "020f", "033f", "0800", "0900" },
};

const struct protocol st7920 = {
	.slowest_ns = 82724,
	.pixel_bytes = 4, .address_bytes = 2, .run_bytes = 32, .start_bytes = 20,
	.switch_on = "0c 34 36",
	/*
	 * Standby, scrolled, no graphics; off in each bus width; a cursor; off and
	 * writing backwards. A function set may need two tries, for width and set.
	 */
	.spoilers = { "01", "03 45", "34 34", "30 30 08", "20 20 08", "30 30 80 0e",
		      "30 30 04 08" },
};

const struct protocol ks0108 = {
	.slowest_ns = 60000,
	.pixel_bytes = 3, .address_bytes = 2, .run_bytes = 64, .start_bytes = 6,
	.switch_on = "3f",
	/* Off, and scrolled. */
	.spoilers = { "3e", "c5" },
};

#define ROW(name, ...)	{ #name, "sim_" #name, __VA_ARGS__ }

const struct controller controllers[BUS_ROWS] = {
	ROW(lc7981, &lc7981, 128, 128, 1, 14),
	ROW(st7920_spi, &st7920, 128, 64, 16, 2),
	ROW(ks0108, &ks0108, 128, 64, 1, 15),
	ROW(st7920_4, &st7920, 128, 64, 2, 9),
	ROW(st7920_8, &st7920, 128, 64, 1, 13),
	ROW(ks0108_low, &ks0108, 192, 64, 1, 16),
	ROW(ks0108_encoded, &ks0108, 192, 64, 1, 15),
};

const char *controller_display(const struct controller *row, const char *suffix)
{
	static char name[64];

	snprintf(name, sizeof(name), "%s%s", row->name, suffix);
	return name;
}

int controller_frame_bytes(const struct controller *row)
{
	int bytes = row->width * row->height / 8;

	return bytes + bytes / row->protocol->run_bytes * row->protocol->address_bytes;
}

size_t rows_on_this_kernel(size_t few, size_t all)
{
	return kernel_is("stock") || kernel_is("debug") ? all : few;
}
