/* SPDX-License-Identifier: GPL-2.0 */
/* A glyph as people write it down: as art, or as numbers in source code. */
#ifndef LCDCTL_GLYPH_H
#define LCDCTL_GLYPH_H

#include "text/cell.h"
#include "text/decode.h"

/* A glyph's file has so few kinds of character that its bytes tell how it was saved. */
const char *glyph_encoding(struct bytes file);
/* Takes either form. Bit 4 of each of @rows is its left dot. */
bool parse_glyph(const struct unicode *text, uint8_t rows[CELL_HEIGHT], struct refusal *refusal);

/* The two forms. Each needs @rows to be zeroed. */
bool parse_art(const wchar_t *text, uint8_t rows[CELL_HEIGHT], struct refusal *refusal);
bool parse_code(const char *code, uint8_t rows[CELL_HEIGHT], struct refusal *refusal);
bool looks_like_code(const char *code);

#endif
