// SPDX-License-Identifier: GPL-2.0
/* An update: which frame the display gets, and what its backlight does. */

#include <linux/poll.h>

#include "bus/bus.h"
#include "private.h"

#define FLASH_MS	4000

/* ESC[LI that comes this soon after the last one is a program's way to clear. */
#define REPEATED_RESET_MS	2000

struct text_screen *lcdbus_text_look(struct lcdbus_text *text)
{
	struct text_screen *screen = text_stack_visible(&text->stack, ktime_get_ns());
	struct text_frame frame;

	lockdep_assert_held(&text->lock);

	text_screen_render(screen, &frame);
	frame.screen_id = screen->id;
	if (text_frame_differs(&text->visible, &frame)) {
		WRITE_ONCE(text->changes, text->changes + 1);
		wake_up_interruptible_poll(&text->changed, EPOLLPRI);
	}
	text->visible = frame;

	return screen;
}

/* Only the shared screen counts: a pop-up leaves the backlight as it found it. */
static bool lcdbus_text_is_idle(struct lcdbus_text *text, struct text_screen *visible)
{
	bool is_woken = text->backlight_was_asked || text->was_flashed;
	struct text_frame shared = text->visible;

	if (visible != &text->stack.shared)
		text_screen_render(&text->stack.shared, &shared);
	is_woken |= text_frame_differs(&text->last_shared, &shared);
	text->last_shared = shared;

	return lcdbus_worker_is_idle(text->worker, is_woken);
}

static enum lcdbus_override lcdbus_text_choose_override(struct lcdbus_text *text,
					      struct text_screen *visible)
{
	bool is_idle = lcdbus_text_is_idle(text, visible);

	if (text->backlight_was_asked)
		lcdbus_backlight_ask(&text->backlight, text->stack.shared.modes.backlight);
	text->backlight_was_asked = false;
	text->was_flashed = false;

	if (ktime_get() < text->flash_until) {
		lcdbus_worker_set_alarm(text->worker, text->flash_until);
		return LCDBUS_BACKLIGHT_LIT;
	}
	if (text_stack_top(&text->stack))
		return visible->modes.backlight ? LCDBUS_BACKLIGHT_LIT : LCDBUS_BACKLIGHT_DARK;

	return is_idle ? LCDBUS_BACKLIGHT_DARK : LCDBUS_BACKLIGHT_AS_SET;
}

void lcdbus_text_update(void *data, enum lcdbus_update kind)
{
	struct lcdbus_text *text = data;
	const struct text_popup *popup;
	struct text_frame frame;
	enum lcdbus_override override;

	mutex_lock(&text->turn);
	mutex_lock(&text->lock);
	mutex_unlock(&text->turn);

	override = lcdbus_text_choose_override(text, lcdbus_text_look(text));
	frame = text->visible;
	popup = text_stack_top(&text->stack);
	if (popup && !popup->is_held)
		lcdbus_worker_set_alarm(text->worker, ns_to_ktime(popup->until));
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
	if (events & TEXT_EVENT_FLASH) {
		text->flash_until = ktime_add_ms(ktime_get(), FLASH_MS);
		text->was_flashed = true;
	}
	if (events & TEXT_EVENT_BACKLIGHT)
		text->backlight_was_asked = true;

	lcdbus_worker_request(text->worker,
			      events & TEXT_EVENT_RESET ? lcdbus_text_repair_for_reset(text) :
							  LCDBUS_UPDATE_CHANGES);
}
