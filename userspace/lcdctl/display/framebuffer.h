/* SPDX-License-Identifier: GPL-2.0 */
/* The graphic panel's dots: a byte for each, row by row, not zero if lit. */
#ifndef LCDCTL_FRAMEBUFFER_H
#define LCDCTL_FRAMEBUFFER_H

#include "display.h"

uint8_t *framebuffer_read(const struct display *display);
/* Returns when they are on the glass. */
void framebuffer_write(const struct display *display, const uint8_t *dots);

#endif
