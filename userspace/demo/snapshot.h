/* SPDX-License-Identifier: GPL-2.0 */
/* The dots on a simulated panel's glass. */
#ifndef DEMO_SNAPSHOT_H
#define DEMO_SNAPSHOT_H

#include <stdbool.h>
#include <stdint.h>

#define SNAPSHOT_MAX_DOTS	(640 * 256)

struct snapshot {
	unsigned int width;
	unsigned int height;
	bool backlight;
	uint8_t dots[SNAPSHOT_MAX_DOTS];
};

/* Of the simulators that are named character and graphic. */
void snapshot_character(struct snapshot *snapshot);
void snapshot_graphic(struct snapshot *snapshot);

#endif
