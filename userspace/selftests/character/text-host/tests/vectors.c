// SPDX-License-Identifier: GPL-2.0
/* The cases that the guest suites check on the glass, checked on the frame. */

#include "lib/rig.h"
#include "kselftest_harness.h"
#include "character/lib/vectors/vectors.h"

static bool frame_has_rows(const struct text_frame *frame, struct bytes rows)
{
	u8 expected[TEXT_MAX_ROWS][TEXT_MAX_COLUMNS];
	unsigned int x = 0, y = 0;

	memset(expected, ' ', sizeof(expected));
	for (size_t i = 0; i < rows.size; i++) {
		if (rows.data[i] != '\n') {
			expected[y][x++] = rows.data[i];
		} else {
			x = 0;
			y++;
		}
	}

	/* In one-line mode it is the controller that blanks the second line. */
	for (y = 0; y < rig.geometry.rows; y += frame->modes.two_lines ? 1 : 2)
		if (memcmp(frame->codes[y], expected[y], rig.geometry.columns))
			return false;
	return true;
}

static bool frame_has_the_rest(const struct text_frame *frame, const struct vector_step *step)
{
	int modes = frame->modes.display * DISPLAY | frame->modes.underline * UNDERLINE |
		    frame->modes.blink * BLINK | frame->modes.backlight * BACKLIGHT;

	for (int slot = 0; slot < VECTOR_GLYPHS; slot++) {
		u64 dots = 0;

		for (int row = 0; row < TEXT_GLYPH_ROWS; row++)
			dots = dots << 8 | frame->glyphs[slot][row];
		if (step->glyphs[slot] && dots != strtoull(step->glyphs[slot], NULL, 16))
			return false;
	}

	if (modes & (UNDERLINE | BLINK))
		return modes == step->modes && frame->cursor_in_view &&
		       frame->cursor_x == step->cursor.x && frame->cursor_y == step->cursor.y;
	return modes == step->modes;
}

static bool frame_passes(const struct vector_step *step, bool singly)
{
	size_t piece = singly ? 1 : step->write.size;

	snapshot_take(rig.screen, &rig.seen);
	rig.parser = (struct text_parser){};
	for (size_t done = 0; done < step->write.size; done += piece)
		rig_write(step->write.data + done, piece);

	return frame_has_rows(&rig.seen.frame, step->rows) &&
	       (step->modes == ROWS_ONLY || frame_has_the_rest(&rig.seen.frame, step));
}

static int vector_failures(const struct vector *vector, bool singly)
{
	int failures = 0;

	for (; vector->name; vector++) {
		rig_resize(vector->columns, vector->rows);
		rig_start();
		for (int i = 0; i < VECTOR_MAX_STEPS && vector->steps[i].write.data; i++) {
			if (frame_passes(&vector->steps[i], singly))
				continue;
			fprintf(stderr, "# \"%s\" is wrong after step %d\n", vector->name, i + 1);
			failures++;
		}
	}

	return failures;
}

TEST(charlcd_vectors_pass)
{
	EXPECT_EQ(0, vector_failures(charlcd_vectors, false));
	EXPECT_EQ(0, vector_failures(charlcd_vectors, true));
}

TEST(charlcd_vectors_pass_in_raw_encoding)
{
	rig.options.encoding = TEXT_ENCODING_RAW;
	EXPECT_EQ(0, vector_failures(charlcd_vectors, false));
}

TEST(text_vectors_pass)
{
	EXPECT_EQ(0, vector_failures(text_vectors, false));
	EXPECT_EQ(0, vector_failures(text_vectors, true));
}
