// SPDX-License-Identifier: GPL-2.0
/*
 * Sharing the eight CGRAM slots between programs and drawn characters.
 *
 * A slot is a program's while it is reserved or a cell in view holds its code.
 * Drawn characters are tenants of the others: first come, first served, and
 * never moved for one another. Slots change hands as the text changes, not as
 * frames are rendered, so the outcome follows from the stream alone.
 */

#include <linux/bits.h>
#include <linux/string.h>

#include "text/edit.h"
#include "text/font.h"

#define NO_SLOT		(-1)
#define ALL_SLOTS	(BIT(TEXT_GLYPH_SLOTS) - 1)

/* From the top, because programs number their glyphs from the bottom. */
static int find_tenant(const struct text_page *page, u16 character, u8 among)
{
	int slot;

	for (slot = TEXT_GLYPH_SLOTS - 1; slot >= 0; slot--)
		if (page->tenants[slot] == character && (among & BIT(slot)))
			return slot;
	return NO_SLOT;
}

/* An empty slot if there is one: a tenant that has left often comes back. */
static int find_vacancy(const struct text_page *page, u8 vacant)
{
	int slot = find_tenant(page, 0, vacant);

	if (slot != NO_SLOT)
		return slot;

	for (slot = TEXT_GLYPH_SLOTS - 1; slot >= 0; slot--)
		if (vacant & BIT(slot))
			return slot;
	return NO_SLOT;
}

/* Evicts the tenants of programs' slots. Returns the slots that none needs. */
static u8 survey(struct text_screen *screen)
{
	struct text_page *page = &screen->page;
	u8 programs = screen->reserved, let = 0;
	unsigned int x, y;
	int slot;

	for (y = 0; y < screen->geometry.rows; y++) {
		for (x = 0; x < screen->geometry.columns; x++) {
			struct text_cell *cell = text_cell_in_view(screen, x, y);

			if (cell && cell->drawn) {
				slot = find_tenant(page, cell->character,
						   ALL_SLOTS);
				if (slot != NO_SLOT)
					let |= BIT(slot);
			} else if (cell && cell->code < TEXT_ROM_FIRST_CODE) {
				programs |= BIT(cell->code % TEXT_GLYPH_SLOTS);
			}
		}
	}

	for (slot = 0; slot < TEXT_GLYPH_SLOTS; slot++)
		if (programs & BIT(slot))
			page->tenants[slot] = 0;
	return ~(programs | let);
}

/* Gives @cell a slot or its stand-in. Returns what is left of @vacant. */
static u8 house(struct text_page *page, struct text_cell *cell, u8 vacant)
{
	int slot = find_tenant(page, cell->character, ALL_SLOTS);

	if (slot == NO_SLOT && vacant)
		slot = find_vacancy(page, vacant);

	if (slot == NO_SLOT) {
		cell->code = text_font_stand_in(cell->character);
		page->starved = true;
		return vacant;
	}

	page->tenants[slot] = cell->character;
	cell->code = slot;
	return vacant & ~BIT(slot);
}

/* Brings the code of every drawn cell in view up to date. */
void text_slots_assign(struct text_screen *screen)
{
	u8 vacant = survey(screen);
	unsigned int x, y;

	screen->page.starved = false;
	for (y = 0; y < screen->geometry.rows; y++) {
		for (x = 0; x < screen->geometry.columns; x++) {
			struct text_cell *cell = text_cell_in_view(screen, x, y);

			if (cell && cell->drawn)
				vacant = house(&screen->page, cell, vacant);
		}
	}
}

/* After @cell has been given a drawn character or the code of a slot. */
void text_slots_admit(struct text_screen *screen, struct text_cell *cell)
{
	struct text_page *page = &screen->page;
	int slot;

	if (!cell->drawn) {
		if (page->tenants[cell->code % TEXT_GLYPH_SLOTS])
			text_slots_assign(screen);
		return;
	}

	slot = find_tenant(page, cell->character, ALL_SLOTS);
	if (slot != NO_SLOT)
		cell->code = slot;
	else if (!page->starved)
		text_slots_assign(screen);
}

/*
 * After cells have been overwritten or moved. That matters if a character is
 * waiting for a slot, or if under a shift cells may have come into view.
 */
void text_slots_reclaim(struct text_screen *screen)
{
	if (screen->page.starved || screen->shift)
		text_slots_assign(screen);
}

/* A program defines the first @rows rows of @slot. */
void text_slots_define(struct text_screen *screen, unsigned int slot,
		       const u8 *dots, unsigned int rows)
{
	memcpy(screen->glyphs[slot], dots, rows);
	screen->reserved |= BIT(slot);
	if (screen->page.tenants[slot])
		text_slots_assign(screen);
}
