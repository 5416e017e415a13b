/* SPDX-License-Identifier: GPL-2.0 */
/* What holds of a screen after any stream at all. */
#ifndef TEXT_HOST_INVARIANTS_H
#define TEXT_HOST_INVARIANTS_H

#include "text/screen.h"

/* All that can be seen of a screen. Two can be compared with memcmp(). */
struct snapshot {
	struct text_frame frame;
	u8 dots[32 * 129];
	char text[16 * (3 * 42 + 1) + 1];
};

/* Aborts if the screen breaks an invariant. */
void snapshot_take(struct text_screen *screen, struct snapshot *snapshot);

#endif
