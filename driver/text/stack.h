/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The screens of one display. From the top: pop-ups, the boot message, the screen
 * that all writers share, and the screen behind. On a graphic display a pop-up
 * may cover only a part, and the shared screen's text may give way to a picture.
 *
 * The caller serialises all calls for one stack. It also gives the time, in
 * nanoseconds on a clock that never goes back.
 */
#ifndef LCDBUS_TEXT_STACK_H
#define LCDBUS_TEXT_STACK_H

#include <linux/types.h>

#include "text/parser.h"
#include "text/screen.h"

/* Only those count that are held, or that will come into view again. */
#define TEXT_MAX_POPUPS		32

/**
 * struct text_popup - a screen that belongs to one writer
 * @screen: its text
 * @until: it stays at least until this time
 * @is_held: its writer can still write to it
 * @error: 0 while it is on the stack; otherwise why it was refused or taken off
 * @on_top_since: when it last became the newest pop-up, or 0 while it is not
 */
struct text_popup {
	struct text_screen *screen;
	u64 until;
	bool is_held;
	int error;
	u64 on_top_since;
};

/**
 * struct text_stack - the screens of a display
 * @popups: the oldest first, with room for one that may have to be refused
 * @popup_count: how many there are
 * @boot_message: covers the two below; NULL once it has been removed
 * @shared: What a writer changes unless it asks for another. Its geometry, options
 *	and backlight are those of the display. On a graphic display its area is
 *	empty, unless its text is newer than the picture.
 * @behind: visible while @shared is blank
 * @lowest: the lowest screen that text_stack_visible() has found visible
 * @written_at: when a writer last changed the text of @shared, or 0
 * @last_id: the id of the newest screen
 */
struct text_stack {
	struct text_popup *popups[TEXT_MAX_POPUPS + 1];
	unsigned int popup_count;
	struct text_screen *boot_message;
	struct text_screen *shared;
	struct text_screen *behind;
	struct text_screen *lowest;
	u64 written_at;
	u32 last_id;
};

/**
 * struct text_writer - one stream of text; starts as all zeroes
 * @parser: its unfinished sequences, and the events of its last write
 * @popup: the pop-up that it writes to, or NULL
 * @is_behind: it writes to the screen behind
 * @has_own_cursor: it uses @cursor, and leaves the screen's own alone
 * @cursor: see above
 */
struct text_writer {
	struct text_parser parser;
	struct text_popup *popup;
	bool is_behind;
	bool has_own_cursor;
	struct text_cursor cursor;
};

int text_stack_init(struct text_stack *stack, const struct text_geometry *geometry,
		    const struct text_options *options);
void text_stack_destroy(struct text_stack *stack);
void text_stack_set_options(struct text_stack *stack, const struct text_options *options);

int text_stack_lift_boot_message(struct text_stack *stack);
void text_stack_remove_boot_message(struct text_stack *stack);
void text_stack_remove_popups(struct text_stack *stack);

int text_stack_write(struct text_stack *stack, struct text_writer *writer, const u8 *bytes,
		     size_t count, u64 now);
void text_stack_let_go(struct text_writer *writer);
void text_stack_choose_shared(struct text_stack *stack, u64 picture_at);
struct text_screen *text_stack_visible(struct text_stack *stack, u64 now, bool shows_picture);
u64 text_stack_next_change(const struct text_stack *stack);

/* The pop-up that text_stack_visible() has just found, or NULL. */
static inline const struct text_popup *text_stack_top(const struct text_stack *stack)
{
	return stack->popup_count ? stack->popups[stack->popup_count - 1] : NULL;
}

#endif
