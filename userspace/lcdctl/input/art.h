/* SPDX-License-Identifier: GPL-2.0 */
/* Glyphs drawn as ASCII art. */
#ifndef LCDCTL_ART_H
#define LCDCTL_ART_H

#include "decode.h"
#include "picture/draw.h"

/* Bit 4 of each of @rows is its left dot. */
bool parse_art(const struct unicode *art, uint8_t rows[CELL_HEIGHT],
	       struct refusal *refusal);

#endif
