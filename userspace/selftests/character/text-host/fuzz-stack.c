// SPDX-License-Identifier: GPL-2.0
/*
 * For any stream, shared among files that are opened and closed as time passes:
 * the right screen is visible, and no writer changes a screen that is not its own.
 */

#include <assert.h>
#include <errno.h>
#include <linux/kernel.h>
#include <string.h>

#include "fuzz-stack.h"
#include "lib/invariants.h"
#include "text/stack.h"

/* Enough to reach the limit with held pop-ups alone. */
#define MAX_FILES	(TEXT_MAX_POPUPS + 2)
#define MAX_RECORDS	1024

/* Every pop-up that was ever accepted. Unlike the stack, this forgets none. */
struct record {
	u32 id;
	struct text_rectangle area;
	u64 until;
	const struct text_writer *holder;
};

struct world {
	struct text_stack stack;
	struct text_writer files[MAX_FILES];
	struct record records[MAX_RECORDS];
	unsigned int record_count;
	struct text_frame shown;
	u64 now;
};

/* Call this after each change of where @file writes to. */
static void follow_popup(struct world *world, const struct text_writer *file)
{
	const struct text_popup *popup = file->popup;
	bool is_new = popup && !popup->error;

	for (unsigned int i = 0; i < world->record_count; i++) {
		struct record *record = &world->records[i];

		if (popup && record->id == popup->screen->id)
			is_new = false;
		else if (record->holder == file)
			record->holder = NULL;
	}
	if (is_new)
		world->records[world->record_count++] =
			(struct record){ popup->screen->id, popup->screen->area,
					 popup->until, file };
}

static bool has_dot(struct text_rectangle area, unsigned int x, unsigned int y)
{
	return x - area.x < area.width && y - area.y < area.height;
}

/* The newest pop-up that covers a dot is the one that is seen there. */
static void check_dot(struct world *world, unsigned int x, unsigned int y)
{
	u32 wanted = 0, seen = 0;

	for (const struct record *record = world->records;
	     record < world->records + world->record_count; record++)
		if ((record->holder || record->until > world->now) && has_dot(record->area, x, y))
			wanted = record->id;
	for (struct text_screen *screen = world->stack.lowest; screen; screen = screen->over)
		if (screen != world->stack.shared && screen != world->stack.behind &&
		    has_dot(screen->area, x, y))
			seen = screen->id;
	assert(seen == wanted);
}

static void check_visible(struct world *world)
{
	struct text_stack *stack = &world->stack;
	struct text_screen *visible = text_stack_visible(stack, world->now, false);
	const struct record *top = NULL;
	struct snapshot seen;

	for (unsigned int i = 0; i < world->record_count; i++)
		if (world->records[i].holder || world->records[i].until > world->now)
			top = &world->records[i];
	assert(top ? visible->id == top->id :
		     visible == stack->shared || visible == stack->behind);

	snapshot_take(visible, &seen);
	for (unsigned int i = 0; i < world->record_count; i++)
		check_dot(world, world->records[i].area.x, world->records[i].area.y);
	if (visible->geometry.width)
		return;

	seen.frame.screen_id = visible->id;
	text_frame_vacate_slots(&world->shown, &seen.frame);
	for (unsigned int y = 0; world->shown.screen_id != visible->id && y < TEXT_MAX_ROWS; y++) {
		for (unsigned int x = 0; x < visible->geometry.columns; x++) {
			u8 code = world->shown.codes[y][x], slot = code % TEXT_GLYPH_SLOTS;

			/* No slot gets new dots while a cell of the old screen shows it. */
			if (y < visible->geometry.rows && code < TEXT_ROM_FIRST_CODE &&
			    seen.frame.glyphs_shown >> slot & 1)
				assert(!memcmp(world->shown.glyphs[slot], seen.frame.glyphs[slot],
					       TEXT_GLYPH_ROWS));
		}
	}
	world->shown = seen.frame;
}

/* What a writer to another screen must leave alone. */
struct contents {
	struct text_page page;
	struct text_cell cells[22 * 8];
};

static void keep(const struct text_screen *screen, struct contents *kept)
{
	memset(kept, 0, sizeof(*kept));
	kept->page = screen->page;
	memcpy(kept->cells, screen->cells,
	       screen->stride * screen->stored_rows * sizeof(*screen->cells));
}

static bool is_unchanged(const struct text_screen *screen, const struct contents *kept)
{
	struct contents now;

	keep(screen, &now);
	return !memcmp(&now, kept, sizeof(now));
}

/* @bytes end at the first semicolon, so they all go to one screen. */
static void write_to(struct world *world, struct text_writer *file, const u8 *bytes, size_t count)
{
	const struct text_escape *escape = &file->parser.escape;
	struct text_stack *stack = &world->stack;
	const struct text_writer was = *file;
	struct contents shared, behind;
	int ret;

	keep(stack->shared, &shared);
	keep(stack->behind, &behind);
	ret = text_stack_write(stack, file, bytes, count, world->now);

	assert(ret == ((file->popup ? file->popup->error : 0) ?:
		       escape->events & TEXT_EVENT_MISFIT ? -ERANGE : 0));
	if (ret == -EBUSY && (escape->events & TEXT_EVENT_REDIRECT) && file->popup != was.popup)
		assert(stack->popup_count == TEXT_MAX_POPUPS);
	if ((escape->events & TEXT_EVENT_REDIRECT) && escape->command[0] == TEXT_REMOVE_POPUPS)
		world->record_count = 0;
	if (was.popup || was.is_behind)
		assert(is_unchanged(stack->shared, &shared));
	if (!was.is_behind)
		assert(is_unchanged(stack->behind, &behind));
	if (was.has_own_cursor)
		assert(shared.page.x == stack->shared->page.x &&
		       shared.page.y == stack->shared->page.y);
	follow_popup(world, file);
}

static void close_file(struct world *world, struct text_writer *file)
{
	text_stack_let_go(file);
	*file = (struct text_writer){};
	follow_popup(world, file);
}

void fuzz_stack(const struct text_screen *like, unsigned int random, const u8 *data, size_t size)
{
	static struct world world;
	unsigned int files = 1 + random % MAX_FILES, next = 0;
	size_t count;

	memset(&world, 0, sizeof(world));
	assert(!text_stack_init(&world.stack, &like->geometry, &like->options));
	if (!like->geometry.width)
		text_screen_render(world.stack.shared, &world.shown);
	world.now = 1;

	for (; size && world.record_count < MAX_RECORDS; data += count, size -= count) {
		const u8 *end = memchr(data, ';', size);

		random = random * 1103515245 + 12345;
		count = end ? end + 1 - data : min_t(long, size, 1 + (random >> 8) % 32);
		write_to(&world, &world.files[next], data, count);
		if (random >> 28 == 0)
			close_file(&world, &world.files[next]);
		if (random >> 16 & 3)
			next = (next + 1) % files;
		world.now += (random >> 20) % 8 * 1000000ULL;
		check_visible(&world);
	}

	for (next = 0; next < files; next++)
		close_file(&world, &world.files[next]);
	world.now += TEXT_MAX_POPUP_MS * 1000000ULL;
	check_visible(&world);
	assert(!world.stack.popup_count);
	text_stack_destroy(&world.stack);
}
