// SPDX-License-Identifier: GPL-2.0
/*
 * Sharing the eight CGRAM slots between programs and drawn characters.
 *
 * A slot belongs to a program while a visible cell holds its code. The driver uses
 * the other slots to draw characters that the ROM lacks, and keeps a program's dots
 * for when they are next shown. A drawn character keeps its slot for as long as it
 * is visible; one that finds no free slot shows a stand-in, such as E for É.
 *
 * Slots are assigned when the text changes, and not when a frame is rendered.
 * So the same input always gives the same screen, whatever its timing.
 */

#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "text/edit.h"

#define NO_SLOT		(-1)
#define ALL_SLOTS	(BIT(TEXT_GLYPH_SLOTS) - 1)

/* Searches from slot 7 down, because programs usually define slot 0 first. */
static int text_find_slot(const struct text_page *page, u16 character, u8 candidates)
{
	int slot;

	for (slot = TEXT_GLYPH_SLOTS - 1; slot >= 0; slot--)
		if (page->slot_characters[slot] == character && (candidates & BIT(slot)))
			return slot;
	return NO_SLOT;
}

/*
 * Prefers a slot that holds nothing. A character that has left the screen often
 * comes back, and if it still has its slot, its dots need not be sent again.
 */
static int text_choose_free_slot(const struct text_page *page, u8 free_slots)
{
	int slot = text_find_slot(page, 0, free_slots);

	return slot != NO_SLOT ? slot : fls(free_slots) - 1;
}

/*
 * Returns a bit for each slot that no program and no visible cell uses. Also
 * forgets the characters that we drew in slots that a program now uses.
 */
static u8 text_find_free_slots(struct text_screen *screen)
{
	struct text_page *page = &screen->page;
	/* A glyph of the 5x10 font spans two slots, and a cell names only one. */
	u8 program_slots = screen->modes.large_font ? screen->reserved : 0, drawn_slots = 0;
	unsigned int x, y;
	int slot;

	for (y = 0; y < screen->geometry.rows; y++) {
		for (x = 0; x < screen->geometry.columns; x++) {
			struct text_cell *cell = text_cell_in_view(screen, x, y);

			if (cell && cell->drawn) {
				slot = text_find_slot(page, cell->character,
						      ALL_SLOTS);
				if (slot != NO_SLOT)
					drawn_slots |= BIT(slot);
			} else if (cell && cell->code < TEXT_ROM_FIRST_CODE) {
				program_slots |= BIT(cell->code % TEXT_GLYPH_SLOTS);
			}
		}
	}

	for (slot = 0; slot < TEXT_GLYPH_SLOTS; slot++)
		if (program_slots & BIT(slot))
			page->slot_characters[slot] = 0;
	return ~(program_slots | drawn_slots);
}

/* Gives @cell a slot, or else its stand-in. Returns the slots still free. */
static u8 text_assign_slot(struct text_screen *screen, struct text_cell *cell, u8 free_slots)
{
	struct text_page *page = &screen->page;
	int slot = text_find_slot(page, cell->character, ALL_SLOTS);

	/* A defined slot comes last: its dots may have to be sent again soon. */
	if (slot == NO_SLOT && free_slots)
		slot = text_choose_free_slot(page, free_slots & ~screen->reserved ?: free_slots);

	if (slot == NO_SLOT) {
		cell->code = cell->stand_in;
		page->out_of_slots = true;
		return free_slots;
	}

	page->slot_characters[slot] = cell->character;
	cell->code = slot;
	return free_slots & ~BIT(slot);
}

/* Gives each visible drawn character a slot or a stand-in. */
void text_slots_assign(struct text_screen *screen)
{
	unsigned int x, y;
	u8 free_slots;

	/* A graphic display needs none, and may have thousands of cells to search. */
	if (screen->defer_slots || screen->geometry.width)
		return;

	free_slots = text_find_free_slots(screen);
	screen->page.out_of_slots = false;
	for (y = 0; y < screen->geometry.rows; y++) {
		for (x = 0; x < screen->geometry.columns; x++) {
			struct text_cell *cell = text_cell_in_view(screen, x, y);

			if (cell && cell->drawn)
				free_slots = text_assign_slot(screen, cell, free_slots);
		}
	}
}

/* Call this after storing a drawn character, or the code of a slot, in @cell. */
void text_slots_add_cell(struct text_screen *screen, struct text_cell *cell)
{
	struct text_page *page = &screen->page;
	int slot;

	if (!cell->drawn) {
		if (page->slot_characters[cell->code % TEXT_GLYPH_SLOTS])
			text_slots_assign(screen);
		return;
	}

	slot = text_find_slot(page, cell->character, ALL_SLOTS);
	if (slot != NO_SLOT)
		cell->code = slot;
	else if (!page->out_of_slots)
		text_slots_assign(screen);
}

/*
 * Call this after overwriting or moving cells. A character that is waiting may
 * now get a slot, and on a shifted display other cells may have become visible.
 */
void text_slots_reclaim(struct text_screen *screen)
{
	if (screen->page.out_of_slots || screen->shift)
		text_slots_assign(screen);
}

/* Gives @slot the dots of a program: sets its first @rows rows. */
void text_slots_define(struct text_screen *screen, unsigned int slot,
		       const u8 *dots, unsigned int rows)
{
	memcpy(screen->glyphs[slot], dots, rows);
	screen->reserved |= BIT(slot);
	if (screen->page.slot_characters[slot] && screen->modes.large_font)
		text_slots_assign(screen);
}

/* Lets @screen show the glyphs that programs gave @from, without losing a slot. */
void text_slots_inherit(struct text_screen *screen, const struct text_screen *from)
{
	unsigned int slot;

	for (slot = 0; slot < TEXT_GLYPH_SLOTS; slot++)
		if (from->reserved & ~screen->reserved & BIT(slot))
			memcpy(screen->glyphs[slot], from->glyphs[slot], TEXT_GLYPH_ROWS);
}
