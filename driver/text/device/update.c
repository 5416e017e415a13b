// SPDX-License-Identifier: GPL-2.0
/* An update: which frame the display gets, and what its backlight does. */

#include <linux/math64.h>

#include "bus/bus.h"
#include "private.h"

#define FLASH_MS	4000

/* ESC[LI that comes this soon after the last one is a program's way to clear. */
#define REPEATED_RESET_MS	2000

/* As an HD44780's cursor. */
#define BLINK_NS	(400 * NSEC_PER_MSEC)

/* Another driver's backlight does not tell when a user lights it, so it is looked at. */
#define FOREIGN_CHECK_MS	10000

enum lcdbus_override lcdbus_text_override(const struct lcdbus_text *text)
{
	const struct text_popup *popup = text_stack_top(&text->stack);

	if (ktime_get() < text->flash_until)
		return LCDBUS_BACKLIGHT_LIT;
	if (popup)
		return popup->screen->modes.backlight ? LCDBUS_BACKLIGHT_LIT :
							LCDBUS_BACKLIGHT_DARK;

	return text->is_blanked ? LCDBUS_BACKLIGHT_DARK : LCDBUS_BACKLIGHT_AS_SET;
}

/* Only the shared screen counts: a pop-up leaves the backlight as it found it. */
static bool lcdbus_text_is_idle(struct lcdbus_text *text)
{
	bool has_changed = lcdbus_text_differs(text, &text->last_shared, &text->shared);

	/* The console has not changed for anyone to see while another screen hides it. */
	if (text->state == LCDBUS_STATE_CONSOLE && text->stack.lowest != text->stack.shared)
		has_changed = false;
	swap(text->last_shared, text->shared);
	has_changed |= lcdbus_backlight_was_woken(&text->backlight) ||
		       (text->events & (TEXT_EVENT_FLASH | TEXT_EVENT_BACKLIGHT));

	return lcdbus_worker_is_idle(&text->worker, has_changed);
}

static enum lcdbus_override lcdbus_text_choose_override(struct lcdbus_text *text)
{
	enum lcdbus_override override = lcdbus_text_override(text);
	struct lcdbus_backlight *backlight = &text->backlight;
	bool is_idle = lcdbus_text_is_idle(text);

	if (text->events & TEXT_EVENT_BACKLIGHT)
		lcdbus_backlight_ask(backlight, text->stack.shared->modes.backlight);
	text->events = 0;

	if (ktime_get() < text->flash_until)
		lcdbus_worker_set_alarm(&text->worker, text->flash_until);
	if (is_idle && backlight->device && !backlight->worker)
		lcdbus_worker_set_alarm(&text->worker, ktime_add_ms(ktime_get(), FOREIGN_CHECK_MS));

	return override == LCDBUS_BACKLIGHT_AS_SET && is_idle ? LCDBUS_BACKLIGHT_DARK : override;
}

/* A character display's controller does this itself. It is no change to the screen. */
static void lcdbus_text_blink(struct lcdbus_text *text, const struct text_screen *top,
			      struct text_frame *frame)
{
	u64 phase = div_u64(ktime_get_ns(), BLINK_NS);

	if (phase % 2)
		text_draw_block_cursor(top, frame);
	lcdbus_worker_set_alarm(&text->worker, (phase + 1) * BLINK_NS);
}

void lcdbus_text_update(struct lcdbus_worker *worker, enum lcdbus_update kind)
{
	struct lcdbus_text *text = container_of(worker, typeof(*text), worker);
	struct text_frame frame = { .dots = text->sent.dots };
	enum lcdbus_override override;
	struct text_screen *top;

	mutex_lock(&text->turn);
	mutex_lock(&text->lock);
	mutex_unlock(&text->turn);

	top = lcdbus_text_look(text);
	override = lcdbus_text_choose_override(text);
	lcdbus_text_copy(text, &frame, &text->visible);
	if (frame.dots && frame.modes.display && frame.modes.blink && frame.cursor_in_view)
		lcdbus_text_blink(text, top, &frame);
	lcdbus_worker_set_alarm(worker, min_not_zero(text_stack_next_change(&text->stack),
						     text->blank_at) ?: KTIME_MAX);
	mutex_unlock(&text->lock);

	if (kind <= LCDBUS_UPDATE_REPAIR && text_frame_vacate_slots(&text->sent, &frame))
		text->config.show(text->config.data, &text->sent, LCDBUS_UPDATE_CHANGES);
	text->config.show(text->config.data, &frame, kind);
	text->sent = frame;

	if (kind == LCDBUS_UPDATE_SUSPEND)
		override = LCDBUS_BACKLIGHT_DARK;
	lcdbus_fail(text->config.bus, lcdbus_backlight_hold(&text->backlight, override));
}

/*
 * Some programs send ESC[LI for every frame. They get the kind of repair that
 * cannot be seen, or a WS0010 would flicker.
 */
static enum lcdbus_update lcdbus_text_repair_for_reset(struct lcdbus_text *text)
{
	ktime_t now = ktime_get();
	bool is_repeated = now < text->next_reset_at;

	text->next_reset_at = ktime_add_ms(now, REPEATED_RESET_MS);

	return is_repeated ? LCDBUS_UPDATE_REPAIR : LCDBUS_UPDATE_RESYNC;
}

void lcdbus_text_request_update(struct lcdbus_text *text, unsigned int events)
{
	text->events |= events;
	if (events & TEXT_EVENT_FLASH)
		text->flash_until = ktime_add_ms(ktime_get(), FLASH_MS);

	lcdbus_worker_request(&text->worker,
			      events & TEXT_EVENT_RESET ? lcdbus_text_repair_for_reset(text) :
							  LCDBUS_UPDATE_CHANGES);
}
