/* SPDX-License-Identifier: GPL-2.0 */
/* Screenfuls that a seed chooses, with text in every cell, glyphs and a cursor. */
#ifndef SELFTESTS_SCENE_H
#define SELFTESTS_SCENE_H

#include "glass.h"

/* Writes one to the display. Gives the glass that must result, and 0 or -errno. */
int scene_draw(const struct panel *panel, unsigned int seed, struct glass *scene);

/* Both print the two pictures if they differ. The first ignores the cursor. */
bool scene_cells_shown(const struct panel *panel, const struct glass *scene);
bool scene_shown(const struct panel *panel, const struct glass *scene);

/* Does the display show a scene, keep it through a repair, and show another? */
bool scenes_work(const struct panel *panel);

#endif
