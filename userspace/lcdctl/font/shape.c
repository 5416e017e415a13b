// SPDX-License-Identifier: GPL-2.0
/*
 * The order and the forms of a row's letters, through libraqm. The result is a row of
 * characters again, in which a number from FIRST_SHAPED on stands for a placed glyph.
 */
#include <raqm.h>
#include FT_TRUETYPE_TABLES_H
#include FT_TRUETYPE_TAGS_H
#include <search.h>

#include "face.h"

/* A glyph of the font's file, and how far it is moved. Text has only so many different ones. */
struct placed {
	int index, advance, right, up;
	uint32_t character;
};

static struct placed **all_placed;
static size_t placed_count;

static int compare(const void *one, const void *other)
{
	return memcmp(one, other, offsetof(struct placed, character));
}

static uint32_t character_for(const raqm_glyph_t *glyph)
{
	struct placed *placed = allocate(1, sizeof(*placed)), **known;
	static void *tree;

	*placed = (struct placed){ glyph->index, MAX(to_dots(glyph->x_advance), 0),
				   to_dots(glyph->x_offset), to_dots(glyph->y_offset),
				   FIRST_SHAPED + placed_count };
	known = checked_memory(tsearch(placed, &tree, compare));
	if (*known == placed)
		*push(all_placed, placed_count) = placed;
	else
		free(placed);
	return (*known)->character;
}

void shape_render(const struct font *font, uint32_t character, struct font_glyph *glyph)
{
	const struct placed *placed = all_placed[character - FIRST_SHAPED];

	face_render_index(font, placed->index, glyph);
	glyph->advance = placed->advance;
	glyph->left += placed->right;
	glyph->top += placed->up;
}

struct span shape_row(const struct font *font, struct span row, unsigned int *widths)
{
	/* For each letter, how far it and its marks were searched for what the file lacks. */
	size_t *searched = allocate(row.length, sizeof(*searched)), count;
	raqm_t *raqm = checked_memory(raqm_create());
	const raqm_glyph_t *glyphs;
	FT_ULong size = 0;
	uint32_t *chars;

	/* For a font with no rules of its own, HarfBuzz 6.0 makes up wrong Arabic ligatures. */
	if (FT_Load_Sfnt_Table(font->face, TTAG_GSUB, 0, NULL, &size))
		raqm_add_font_feature(raqm, "-rlig", -1);
	/* Kerning would make letters of so few dots touch. */
	if (!raqm_set_text(raqm, row.chars, row.length) ||
	    !raqm_set_freetype_face(raqm, font->face) ||
	    !raqm_set_freetype_load_flags(raqm, FT_LOAD_TARGET_MONO) ||
	    !raqm_set_par_direction(raqm, row.is_rtl ? RAQM_DIRECTION_RTL : RAQM_DIRECTION_LTR) ||
	    !raqm_add_font_feature(raqm, "-kern", -1) || !raqm_layout(raqm))
		die(STATUS_FAILED, "cannot lay out the text in the font %s", font->path);

	glyphs = raqm_get_glyphs(raqm, &count);
	chars = allocate(count, sizeof(*chars));
	for (size_t i = 0; i < count; i++) {
		const size_t letter = glyphs[i].cluster;
		uint32_t character = row.chars[letter];
		bool is_plain = FT_Get_Char_Index(font->face, character) == glyphs[i].index;

		while (!glyphs[i].index && letter + searched[letter] < row.length) {
			character = row.chars[letter + searched[letter]++];
			is_plain = !FT_Get_Char_Index(font->face, character);
			if (is_plain)
				break;
		}
		chars[i] = is_plain && find_glyph(font, character)->is_replaced ? character :
			   character_for(&glyphs[i]);
		if (widths)
			widths[letter] += font_advance(font, chars[i]);
	}
	raqm_destroy(raqm);
	free(searched);
	return (struct span){ chars, count, row.is_rtl };
}
