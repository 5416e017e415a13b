// SPDX-License-Identifier: GPL-2.0
/* Which screen a writer changes, and which one is visible. */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/overflow.h>
#include <linux/sched.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "text/edit.h"
#include "text/stack.h"

#define NS_PER_MILLISECOND	1000000ULL

static struct text_screen *text_stack_create_screen(struct text_stack *stack)
{
	struct text_screen *screen = text_screen_create(&stack->shared->geometry,
							&stack->shared->options);

	if (screen)
		screen->id = ++stack->last_id;

	return screen;
}

/* Returns 0 or -ENOMEM. In both cases the stack needs text_stack_destroy(). */
int text_stack_init(struct text_stack *stack, const struct text_geometry *geometry,
		    const struct text_options *options)
{
	*stack = (struct text_stack){ .shared = text_screen_create(geometry, options) };
	if (stack->shared)
		stack->behind = text_stack_create_screen(stack);

	return stack->behind ? 0 : -ENOMEM;
}

void text_stack_destroy(struct text_stack *stack)
{
	text_stack_remove_popups(stack);
	text_stack_remove_boot_message(stack);
	kvfree(stack->shared);
	kvfree(stack->behind);
}

void text_stack_set_options(struct text_stack *stack, const struct text_options *options)
{
	unsigned int i;

	for (i = 0; i < stack->popup_count; i++)
		text_screen_set_options(stack->popups[i]->screen, options);
	if (stack->boot_message)
		text_screen_set_options(stack->boot_message, options);
	text_screen_set_options(stack->shared, options);
	text_screen_set_options(stack->behind, options);
}

/*
 * Makes the shared screen's text the boot message, or returns -ENOMEM. That screen
 * is left blank, with the modes and glyphs that the text set.
 */
int text_stack_lift_boot_message(struct text_stack *stack)
{
	struct text_screen *message = text_stack_create_screen(stack);

	if (!message)
		return -ENOMEM;

	memcpy(message, stack->shared,
	       struct_size(message, cells, message->stride * message->stored_rows));
	stack->boot_message = message;
	text_terminal_reset(stack->shared);
	text_clear(stack->shared);

	return 0;
}

void text_stack_remove_boot_message(struct text_stack *stack)
{
	kvfree(stack->boot_message);
	stack->boot_message = NULL;
}

/* A pop-up is freed when neither its writer nor the stack has it. */
static void text_popup_free_if_unused(struct text_popup *popup)
{
	if (popup->is_held || !popup->error)
		return;

	kvfree(popup->screen);
	kfree(popup);
}

static void text_stack_remove_popup(struct text_stack *stack, unsigned int index, int error)
{
	struct text_popup *popup = stack->popups[index];

	memmove(&stack->popups[index], &stack->popups[index + 1],
		(--stack->popup_count - index) * sizeof(*stack->popups));
	popup->error = error;
	text_popup_free_if_unused(popup);
}

void text_stack_remove_popups(struct text_stack *stack)
{
	while (stack->popup_count)
		text_stack_remove_popup(stack, stack->popup_count - 1, -ECANCELED);
}

static bool text_area_contains(const struct text_rectangle *outer,
			       const struct text_rectangle *inner)
{
	return outer->x <= inner->x && outer->x + outer->width >= inner->x + inner->width &&
	       outer->y <= inner->y && outer->y + outer->height >= inner->y + inner->height;
}

/* Whether a pop-up's time is over, or will be before a newer one that hides it goes. */
static bool text_stack_is_spent(const struct text_stack *stack, unsigned int index, u64 now)
{
	const struct text_popup *popup = stack->popups[index];

	while (++index < stack->popup_count)
		if (stack->popups[index]->until >= popup->until &&
		    text_area_contains(&stack->popups[index]->screen->area, &popup->screen->area))
			return true;

	return popup->until <= now;
}

/* A stream of equally long pop-ups takes one place, however fast it is. */
static void text_stack_prune(struct text_stack *stack, u64 now)
{
	unsigned int i = stack->popup_count;

	while (i--) {
		struct text_popup *popup = stack->popups[i];

		if (!popup->is_held && text_stack_is_spent(stack, i, now))
			text_stack_remove_popup(stack, i, -ETIME);
		else
			popup->on_top_since = i + 1 < stack->popup_count ? 0 :
					      popup->on_top_since ?: now;
	}
}

/* Returns @writer to the shared screen. Its pop-up stays until its time is over. */
void text_stack_let_go(struct text_writer *writer)
{
	if (writer->popup) {
		writer->popup->is_held = false;
		text_popup_free_if_unused(writer->popup);
	}
	writer->popup = NULL;
	writer->is_behind = false;
}

/* A refused pop-up is held all the same, so that its text spoils no other screen. */
static int text_stack_add_popup(struct text_stack *stack, struct text_writer *writer, u64 now)
{
	const struct text_escape *escape = &writer->parser.escape;
	struct text_popup *popup = kzalloc(sizeof(*popup), GFP_KERNEL_ACCOUNT);
	struct text_screen *screen = popup ? text_stack_create_screen(stack) : NULL;

	if (!screen) {
		kfree(popup);
		return -ENOMEM;
	}

	text_slots_inherit(screen, stack->shared);
	/* A drawn character that stays visible keeps its slot, and need not be sent. */
	memcpy(screen->page.slot_characters,
	       text_stack_visible(stack, now, false)->page.slot_characters,
	       sizeof(screen->page.slot_characters));
	screen->area = escape->area;
	popup->screen = screen;
	popup->until = now + escape->popup_ms * NS_PER_MILLISECOND;
	popup->is_held = true;

	text_stack_let_go(writer);
	writer->popup = popup;
	if (!escape->fits) {
		popup->error = -ERANGE;
		return 0;
	}

	stack->popups[stack->popup_count++] = popup;
	text_stack_prune(stack, now);
	if (stack->popup_count > TEXT_MAX_POPUPS)
		text_stack_remove_popup(stack, TEXT_MAX_POPUPS, -EBUSY);

	return 0;
}

/* Obeys the escape sequence at which the parser has stopped. */
static int text_stack_redirect(struct text_stack *stack, struct text_writer *writer, u64 now)
{
	switch (writer->parser.escape.command[0]) {
	case TEXT_TO_POPUP:
		return text_stack_add_popup(stack, writer, now);
	case TEXT_TO_SHARED:
		text_stack_let_go(writer);
		break;
	case TEXT_TO_BEHIND:
		text_stack_let_go(writer);
		writer->is_behind = true;
		text_slots_inherit(stack->behind, stack->shared);
		break;
	case TEXT_TO_OWN_CURSOR:
		writer->has_own_cursor = true;
		writer->cursor = (struct text_cursor){};
		break;
	case TEXT_REMOVE_POPUPS:
		text_stack_let_go(writer);
		text_stack_remove_popups(stack);
		break;
	}

	return 0;
}

/* Applies @bytes to the writer's screen, as far as text_parser_take() does. */
static size_t text_stack_take(struct text_stack *stack, struct text_writer *writer,
			      const u8 *bytes, size_t count)
{
	struct text_screen *screen = writer->is_behind ? stack->behind : stack->shared;
	u8 *events = &writer->parser.escape.events;

	/* A pop-up's backlight is its own, and nobody else uses its cursor. */
	if (writer->popup) {
		count = text_parser_take(&writer->parser, writer->popup->screen, bytes, count);
		*events &= ~TEXT_EVENT_BACKLIGHT;
		return count;
	}

	if (writer->has_own_cursor)
		text_exchange_cursor(screen, &writer->cursor);
	count = text_parser_take(&writer->parser, screen, bytes, count);
	if (writer->has_own_cursor)
		text_exchange_cursor(screen, &writer->cursor);

	/* ESC[LI switches the backlight off, but from behind it resets only that screen. */
	if (writer->is_behind && (*events & TEXT_EVENT_BACKLIGHT))
		stack->shared->modes.backlight = writer->parser.escape.asked_for_light;
	else if (!writer->is_behind && (*events & TEXT_EVENT_RESET))
		*events |= TEXT_EVENT_BACKLIGHT;

	return count;
}

/*
 * Applies the next bytes of one writer's stream, and may sleep. Afterwards, its
 * parser's events are those of all @bytes.
 *
 * Returns 0, -ERANGE for dots or a pop-up that do not fit the screen, -EBUSY if text
 * was meant for a pop-up that there is no room for, -ECANCELED if it was meant
 * for one that has been removed, or -ENOMEM.
 */
int text_stack_write(struct text_stack *stack, struct text_writer *writer, const u8 *bytes,
		     size_t count, u64 now)
{
	struct text_escape *escape = &writer->parser.escape;
	unsigned int events = 0;
	size_t done = 0;
	int ret = 0;

	stack->shared->is_written = false;
	while (done < count && ret != -ENOMEM) {
		/* Each round may have been too short for the parser to yield. */
		if (done)
			cond_resched();
		done += text_stack_take(stack, writer, bytes + done, count - done);
		events |= escape->events;
		if (escape->events & TEXT_EVENT_REDIRECT)
			ret = text_stack_redirect(stack, writer, now) ?: ret;
		if (!ret && writer->popup)
			ret = writer->popup->error;
	}
	escape->events = events;
	if (stack->shared->is_written)
		stack->written_at = now;

	return ret ?: events & TEXT_EVENT_MISFIT ? -ERANGE : 0;
}

/* Shares the text, or the picture if it is newer. @picture_at is 0 if there is none. */
void text_stack_choose_shared(struct text_stack *stack, u64 picture_at)
{
	stack->shared->area = stack->written_at > picture_at ? stack->behind->area :
							       (struct text_rectangle){};
}

static struct text_screen *text_stack_under_popups(struct text_stack *stack, bool shows_picture)
{
	struct text_screen *shared = stack->shared;

	if (stack->boot_message && !shows_picture)
		return stack->boot_message;
	/* Whoever switches the display off does not want to see the screen behind. */
	if (shows_picture ||
	    (text_covers_all(shared) && (!shared->modes.display || !text_is_blank(shared))))
		return shared;

	return text_is_blank(stack->behind) ? shared : stack->behind;
}

/*
 * Removes the pop-ups whose time is over, and returns the top screen, which is valid
 * until the next call for @stack. The stack's lowest screen then leads to the others.
 * With @shows_picture, the shared screen is not blank, whatever its text.
 */
struct text_screen *text_stack_visible(struct text_stack *stack, u64 now, bool shows_picture)
{
	struct text_screen *top = NULL, *screen = NULL, *over;
	unsigned int i;

	text_stack_prune(stack, now);
	i = stack->popup_count;
	do {
		over = screen;
		screen = i ? stack->popups[i - 1]->screen :
			     text_stack_under_popups(stack, shows_picture);
		screen->over = over;
		top = top ?: screen;
	} while (i-- && !text_covers_all(screen));
	stack->lowest = screen;

	return top;
}

/* After text_stack_visible(): when the first of the visible pop-ups goes by itself, or 0. */
u64 text_stack_next_change(const struct text_stack *stack)
{
	unsigned int i = stack->popup_count;
	u64 first = 0;

	while (i--) {
		const struct text_popup *popup = stack->popups[i];

		if (!popup->is_held && (!first || popup->until < first))
			first = popup->until;
		if (popup->screen == stack->lowest)
			break;
	}

	return first;
}
