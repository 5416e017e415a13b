// SPDX-License-Identifier: GPL-2.0
/* What is visible now: the stack's screens and a graphic display's picture, as one frame. */

#include <linux/poll.h>
#include <linux/string.h>

#include "private.h"

/* A black picture is blank once it has stood for this long. A film's black frames are not. */
#define BLANK_PICTURE_NS	(2 * NSEC_PER_SEC)

bool lcdbus_text_differs(const struct lcdbus_text *text, const struct text_frame *old,
			 const struct text_frame *new)
{
	return text_frame_differs(old, new) ||
	       (new->dots && memcmp(old->dots, new->dots, text->dots_size));
}

void lcdbus_text_copy(const struct lcdbus_text *text, struct text_frame *to,
		      const struct text_frame *from)
{
	u8 *dots = to->dots;

	*to = *from;
	to->dots = dots;
	if (dots)
		memcpy(dots, from->dots, text->dots_size);
}

static void lcdbus_text_switch_off(const struct lcdbus_text *text, struct text_frame *frame)
{
	frame->modes.display = false;
	memset(frame->dots, 0, text->dots_size);
}

/* Renders a graphic display's shared screen. Returns whether it is a picture that is not blank. */
static bool lcdbus_text_look_at_picture(struct lcdbus_text *text, u64 now)
{
	const struct lcdbus_picture *picture = text->config.picture;
	u64 drawn_at = atomic64_read(&picture->drawn_at);
	struct text_frame *frame = &text->shared;
	struct text_stack *stack = &text->stack;

	if (drawn_at)
		text_stack_remove_boot_message(stack);
	text_stack_choose_shared(stack, drawn_at);
	text->state = text_covers_all(stack->shared) ? 0 :
		      drawn_at ? LCDBUS_STATE_PICTURE : LCDBUS_STATE_CONSOLE;
	text->is_blanked = READ_ONCE(picture->is_blanked);

	text_screen_render(stack->shared, frame);
	if (text->is_blanked) {
		lcdbus_text_switch_off(text, frame);
		return true;
	}
	if (!text->state)
		return false;

	text->config.read_picture(text->config.data, frame->dots);
	frame->modes.display = true;
	if (!drawn_at || memchr_inv(frame->dots, 0, text->dots_size))
		return drawn_at;
	if (now < drawn_at + BLANK_PICTURE_NS && !text_is_blank(stack->behind))
		text->blank_at = drawn_at + BLANK_PICTURE_NS;

	return text->blank_at;
}

struct text_screen *lcdbus_text_look(struct lcdbus_text *text)
{
	struct text_stack *stack = &text->stack;
	struct text_screen *top, *screen;
	u64 now = ktime_get_ns();
	bool shows_picture = false;

	lockdep_assert_held(&text->lock);

	text->blank_at = 0;
	if (text->config.picture)
		shows_picture = lcdbus_text_look_at_picture(text, now);
	else
		text_screen_render(stack->shared, &text->shared);
	top = text_stack_visible(stack, now, shows_picture);

	/* The console's timer switches off nothing but the console. */
	if (text->state == LCDBUS_STATE_CONSOLE && stack->lowest == stack->shared &&
	    READ_ONCE(text->config.picture->console_is_blanked)) {
		lcdbus_text_switch_off(text, &text->shared);
		text->is_blanked = true;
	}

	lcdbus_text_copy(text, &text->fresh, &text->shared);
	for (screen = stack->lowest; screen; screen = screen->over)
		if (screen != stack->shared)
			text_screen_render(screen, &text->fresh);
	text->fresh.screen_id = top->id;

	if (lcdbus_text_differs(text, &text->visible, &text->fresh)) {
		WRITE_ONCE(text->changes, text->changes + 1);
		wake_up_interruptible_poll(&text->changed, EPOLLPRI);
	}
	swap(text->visible, text->fresh);

	return top;
}
