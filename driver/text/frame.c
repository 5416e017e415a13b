// SPDX-License-Identifier: GPL-2.0
/* Comparing one frame with the next. */

#include <linux/bits.h>
#include <linux/string.h>

#include "text/frame.h"

/* A bit for each slot that both frames show, but with different dots. */
static u8 text_frame_redrawn_slots(const struct text_frame *old, const struct text_frame *new)
{
	unsigned int slot;
	u8 slots = 0;

	for (slot = 0; slot < TEXT_GLYPH_SLOTS; slot++)
		if (memcmp(old->glyphs[slot], new->glyphs[slot], TEXT_GLYPH_ROWS))
			slots |= BIT(slot);

	return slots & old->glyphs_shown & new->glyphs_shown;
}

/* The cursor's place and shape as one number, which is 0 while it is hidden. */
static u32 text_frame_cursor(const struct text_frame *frame)
{
	u8 shape = frame->modes.underline | frame->modes.blink << 1;

	return shape && frame->cursor_in_view ?
	       shape << 16 | frame->cursor_y << 8 | frame->cursor_x : 0;
}

/* Whether one could see a difference, other than in the backlight and the dots. */
bool text_frame_differs(const struct text_frame *old, const struct text_frame *new)
{
	return memcmp(old->codes, new->codes, sizeof(old->codes)) ||
	       text_frame_redrawn_slots(old, new) ||
	       text_frame_cursor(old) != text_frame_cursor(new) ||
	       old->modes.display != new->modes.display ||
	       old->modes.two_lines != new->modes.two_lines ||
	       old->modes.large_font != new->modes.large_font || old->rom != new->rom;
}

/*
 * Each screen has its own use for the slots. If a slot got its new dots while a cell
 * of @old still showed it, that cell would show a wrong glyph. So this turns @old into
 * a frame to show before @new, and returns whether that has changed it.
 */
bool text_frame_vacate_slots(struct text_frame *old, const struct text_frame *new)
{
	u8 slots = old->screen_id == new->screen_id ? 0 : text_frame_redrawn_slots(old, new);
	unsigned int x, y;

	for (y = 0; slots && y < TEXT_MAX_ROWS; y++) {
		for (x = 0; x < TEXT_MAX_COLUMNS; x++) {
			u8 code = old->codes[y][x], next = new->codes[y][x];

			if (code < TEXT_ROM_FIRST_CODE && (slots & BIT(code % TEXT_GLYPH_SLOTS)))
				old->codes[y][x] = next < TEXT_ROM_FIRST_CODE ? ' ' : next;
		}
	}

	return slots;
}
