/* SPDX-License-Identifier: GPL-2.0 */
/* Ways to take a display away, or to make it fail. Most need the debug kernel. */
#ifndef SELFTESTS_LIFETIME_H
#define SELFTESTS_LIFETIME_H

#include <stdbool.h>

#include "panel.h"

/* @brief, or 1,000 under "make soak". */
int lifetime_rounds(int brief);

/* Applies a compiled overlay. Its devices are created, but not bound. */
void overlay_apply(const char *path);

/* Removes every overlay, which unbinds and deletes their devices. */
void overlay_remove(void);

void module_load(const char *name);

/* Returns 0 or -errno: -EWOULDBLOCK for a module that is in use. */
int module_unload(const char *name);

/*
 * Binds @display, making the @nth allocation on the way fail. Returns 0 or
 * -errno. *@reached is false once @nth is more than there are.
 */
int panel_bind_failing(struct panel *panel, const char *display, int nth, bool *reached);

/* Suspends every device, and resumes them a second later. */
void suspend_and_resume(void);

#endif
