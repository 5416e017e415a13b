/* SPDX-License-Identifier: GPL-2.0 */
/* The dots in one cell of a character display. */
#ifndef LCDCTL_CELL_H
#define LCDCTL_CELL_H

#define CELL_WIDTH	5
#define CELL_HEIGHT	8

#endif
