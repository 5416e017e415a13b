/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The conditional filters of config.txt. Those in force are kept as text, such as
 * "[pi4][gpio4=1]", or "" for none. A board is described by those that it passes.
 */
#ifndef LCDCTL_FILTER_H
#define LCDCTL_FILTER_H

#include "base/base.h"

/* The filters in force after the line [@name]. */
char *filters_after(const char *filters, const char *name);
/* From the device tree's model and serial-number, which may be NULL. NULL if it is no Pi. */
const char *filters_of_board(const char *model, const char *serial);

/* Whether some board reads both the lines under @a and those under @b. */
bool filters_overlap(const char *a, const char *b);
/* Whether @board skips these lines in an ordinary boot. If it is NULL: whether all boards do. */
bool filters_exclude(const char *filters, const char *board);
/* Whether they test something that can change from boot to boot, such as a GPIO. */
bool filters_vary(const char *filters);

#endif
