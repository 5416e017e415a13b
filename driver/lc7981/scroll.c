// SPDX-License-Identifier: GPL-2.0
/*
 * Recognises a scroll by its result. fbcon and most programs scroll by drawing
 * everything again, so there is no call to intercept.
 */

#include <linux/limits.h>
#include <linux/types.h>

#include "panel.h"
#include "scroll.h"

/*
 * A sample of the rows is enough for a guess, whose real cost the caller works
 * out. The step is odd, so as not to meet the same row of every line of text.
 */
#define SAMPLE_STEP	5

/* With fewer changes in the sample, a redraw is cheap and the search is not. */
#define MIN_CHANGES	8

struct search {
	const struct lc7981_panel *panel;
	unsigned int fewest_changes;
	int step;
};

/*
 * Counts, up to about @limit, the sampled bytes that differ from the glass @dx
 * bytes to the right and @dy rows down. Where that is off the glass the shift
 * neither helps nor harms, so the byte is compared in place.
 */
static unsigned int count_changes(const struct lc7981_panel *panel, int dx, int dy,
				  unsigned int limit)
{
	int height = panel->geometry.height, columns = panel->columns;
	int row_bytes = panel->geometry.row_bytes;
	unsigned int changes = 0;
	int x, y;

	for (y = 0; y < height && changes < limit; y += SAMPLE_STEP) {
		int from_y = y + dy >= 0 && y + dy < height ? y + dy : y;
		const u16 *shown = &panel->shadow[panel->start + from_y * row_bytes];
		const u8 *wanted = &panel->picture[y * columns];

		for (x = 0; x < columns; x++) {
			int from_x = x + dx >= 0 && x + dx < columns ? x + dx : x;

			changes += wanted[x] != shown[from_x];
		}
	}

	return changes;
}

static void try_shift(struct search *search, int dx, int dy)
{
	unsigned int changes = count_changes(search->panel, dx, dy, search->fewest_changes);

	if (changes < search->fewest_changes) {
		search->fewest_changes = changes;
		search->step = dy * (int)search->panel->geometry.row_bytes + dx;
	}
}

int lc7981_find_scroll(const struct lc7981_panel *panel)
{
	unsigned int changes = count_changes(panel, 0, 0, UINT_MAX);
	struct search search = {
		.panel = panel,
		.fewest_changes = changes / LC7981_SCROLL_GAIN,
	};
	int distance;

	if (changes < MIN_CHANGES)
		return 0;

	for (distance = 1; distance <= panel->geometry.height / 2; distance++) {
		try_shift(&search, 0, distance);
		try_shift(&search, 0, -distance);
	}

	/* On a panel that is turned on its side, text scrolls along the rows. */
	for (distance = 1; distance <= panel->columns / 2; distance++) {
		try_shift(&search, distance, 0);
		try_shift(&search, -distance, 0);
	}

	return search.step;
}
