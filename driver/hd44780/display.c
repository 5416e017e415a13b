// SPDX-License-Identifier: GPL-2.0
/* A character display's life: its boot message, its updates and its last message. */

#include <linux/device.h>
#include <linux/poll.h>
#include <linux/reboot.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/utsname.h>

#include "display.h"
#include "worker/worker.h"

#define FLASH_MS	4000

/* ESC[LI that comes this soon after the last one is a program's way to clear. */
#define REPEATED_RESET_MS	2000

/* Undoes whatever programs have set, and leaves the backlight off. */
#define RESET		"\033[LI\033[Lc\033[Lb"
#define BACKLIGHT_ON	"\033[L+"
#define DISPLAY_OFF	"\033[Ld"

struct text_screen *hd44780_display_look(struct hd44780_display *display)
{
	struct text_screen *screen = text_stack_visible(&display->stack, ktime_get_ns());
	struct text_frame frame;

	lockdep_assert_held(&display->lock);

	text_screen_render(screen, &frame);
	frame.screen_id = screen->id;
	if (text_frame_differs(&display->visible, &frame)) {
		WRITE_ONCE(display->changes, display->changes + 1);
		wake_up_interruptible_poll(&display->changed, EPOLLPRI);
	}
	display->visible = frame;

	return screen;
}

/* Only the shared screen counts: a pop-up leaves the backlight as it found it. */
static bool hd44780_is_idle(struct hd44780_display *display, struct text_screen *visible)
{
	bool is_woken = display->backlight_was_asked || display->was_flashed;
	struct text_frame shared = display->visible;

	if (visible != &display->stack.shared)
		text_screen_render(&display->stack.shared, &shared);
	is_woken |= text_frame_differs(&display->last_shared, &shared);
	display->last_shared = shared;

	return lcdbus_worker_is_idle(display->worker, is_woken);
}

static enum lcdbus_override hd44780_choose_light(struct hd44780_display *display,
					      struct text_screen *visible)
{
	bool is_idle = hd44780_is_idle(display, visible);

	if (display->backlight_was_asked)
		lcdbus_backlight_ask(&display->backlight, display->stack.shared.modes.backlight);
	display->backlight_was_asked = false;
	display->was_flashed = false;

	if (ktime_get() < display->flash_until) {
		lcdbus_worker_set_alarm(display->worker, display->flash_until);
		return LCDBUS_BACKLIGHT_LIT;
	}
	if (text_stack_top(&display->stack))
		return visible->modes.backlight ? LCDBUS_BACKLIGHT_LIT : LCDBUS_BACKLIGHT_DARK;

	return is_idle ? LCDBUS_BACKLIGHT_DARK : LCDBUS_BACKLIGHT_AS_SET;
}

static void hd44780_update(void *data, enum lcdbus_update kind)
{
	struct hd44780_display *display = data;
	const struct text_popup *popup;
	struct text_frame frame;
	enum lcdbus_override light;

	mutex_lock(&display->lock);
	light = hd44780_choose_light(display, hd44780_display_look(display));
	frame = display->visible;
	popup = text_stack_top(&display->stack);
	if (popup && !popup->is_held)
		lcdbus_worker_set_alarm(display->worker, ns_to_ktime(popup->until));
	mutex_unlock(&display->lock);

	if (kind <= LCDBUS_UPDATE_REPAIR && text_frame_vacate_slots(&display->sent, &frame))
		hd44780_panel_update(&display->panel, &display->sent, LCDBUS_UPDATE_CHANGES);
	hd44780_panel_update(&display->panel, &frame, kind);
	display->sent = frame;

	if (kind == LCDBUS_UPDATE_SUSPEND)
		light = LCDBUS_BACKLIGHT_DARK;
	lcdbus_fail(display->panel.config.bus, lcdbus_backlight_hold(&display->backlight, light));
}

int hd44780_display_lock(struct hd44780_display *display)
{
	if (mutex_lock_killable(&display->lock))
		return -EINTR;

	if (display->is_gone) {
		mutex_unlock(&display->lock);
		return -ENODEV;
	}

	return 0;
}

/*
 * Some programs send ESC[LI for every frame. They get the kind of repair that
 * cannot be seen, or a WS0010 would flicker.
 */
static enum lcdbus_update hd44780_repair_for_reset(struct hd44780_display *display)
{
	ktime_t now = ktime_get();
	bool is_repeated = now < display->next_reset_at;

	display->next_reset_at = ktime_add_ms(now, REPEATED_RESET_MS);

	return is_repeated ? LCDBUS_UPDATE_REPAIR : LCDBUS_UPDATE_RESYNC;
}

static void hd44780_request_update(struct hd44780_display *display, unsigned int events)
{
	if (events & TEXT_EVENT_FLASH) {
		display->flash_until = ktime_add_ms(ktime_get(), FLASH_MS);
		display->was_flashed = true;
	}
	if (events & TEXT_EVENT_BACKLIGHT)
		display->backlight_was_asked = true;

	lcdbus_worker_request(display->worker,
			      events & TEXT_EVENT_RESET ? hd44780_repair_for_reset(display) :
							  LCDBUS_UPDATE_CHANGES);
}

int hd44780_display_write(struct hd44780_display *display, struct text_writer *writer,
			  const u8 *bytes, size_t count)
{
	int ret;

	lockdep_assert_held(&display->lock);

	ret = text_stack_write(&display->stack, writer, bytes, count, ktime_get_ns());
	hd44780_request_update(display, writer->parser.escape.events);

	return ret;
}

/* Prints one of the driver's own messages on the shared screen. */
static void hd44780_print(struct hd44780_display *display, const char *text)
{
	struct text_parser parser = {};
	unsigned int events;

	events = text_parser_feed(&parser, &display->stack.shared, (const u8 *)text, strlen(text));
	hd44780_request_update(display,
			       events & TEXT_EVENT_RESET ? events | TEXT_EVENT_BACKLIGHT : events);
}

/* Shows @message, or what at_exit asks for instead, and stops all updates. */
static void hd44780_stop(struct hd44780_display *display, const char *message)
{
	if (display->at_exit == HD44780_AT_EXIT_KEEP)
		message = "";
	else if (display->at_exit == HD44780_AT_EXIT_OFF)
		message = RESET DISPLAY_OFF;

	mutex_lock(&display->lock);
	if (!display->is_gone) {
		/* What was to last only for a while must not stay for good. */
		display->flash_until = 0;
		text_stack_remove_popups(&display->stack);
		if (*message)
			text_stack_remove_boot_message(&display->stack);
		hd44780_print(display, message);
	}
	display->is_gone = true;
	mutex_unlock(&display->lock);

	wake_up_interruptible_poll(&display->changed, EPOLLPRI);
	lcdbus_worker_stop(display->worker);
}

/* Runs before devices are shut down, so an I2C backpack can still be reached. */
static int hd44780_stop_at_reboot(struct notifier_block *block, unsigned long action,
				  void *unused)
{
	struct hd44780_display *display =
		container_of(block, typeof(*display), reboot);

	if (action == SYS_HALT)
		hd44780_stop(display, RESET BACKLIGHT_ON "System Halted.");
	else if (action == SYS_POWER_OFF)
		hd44780_stop(display, RESET BACKLIGHT_ON "Power off.");
	else
		hd44780_stop(display, RESET BACKLIGHT_ON "Reloading\nSystem...");

	return NOTIFY_DONE;
}

static void hd44780_stop_at_unbind(void *display)
{
	hd44780_stop(display, RESET "LCD driver unloaded.");
}

static int hd44780_start(struct device *dev, struct hd44780_display *display,
			 const char *boot_message)
{
	int ret;

	mutex_lock(&display->lock);
	if (boot_message) {
		hd44780_print(display, boot_message);
	} else {
		hd44780_print(display, "Linux-");
		hd44780_print(display, init_utsname()->release);
	}
	ret = text_stack_lift_boot_message(&display->stack);
	mutex_unlock(&display->lock);
	if (ret)
		return ret;

	ret = devm_add_action_or_reset(dev, hd44780_stop_at_unbind, display);
	if (ret)
		return ret;

	return devm_register_reboot_notifier(dev, &display->reboot);
}

static void hd44780_display_free(struct kref *ref)
{
	struct hd44780_display *display = container_of(ref, typeof(*display), ref);

	if (display->worker)
		lcdbus_worker_put(display->worker);
	text_stack_remove_boot_message(&display->stack);
	mutex_destroy(&display->lock);
	kfree(display);
}

void hd44780_display_put(struct hd44780_display *display)
{
	kref_put(&display->ref, hd44780_display_free);
}

static void hd44780_put_at_unbind(void *display)
{
	hd44780_display_put(display);
}

struct hd44780_display *
devm_hd44780_display_create(struct device *dev,
			    const struct hd44780_panel_config *panel,
			    const struct hd44780_display_config *config)
{
	const struct text_geometry geometry = hd44780_geometry(&panel->layout);
	struct hd44780_display *display;
	struct lcdbus_worker *worker;
	int ret;

	display = kzalloc(sizeof(*display), GFP_KERNEL);
	if (!display)
		return ERR_PTR(-ENOMEM);

	kref_init(&display->ref);
	display->reboot.notifier_call = hd44780_stop_at_reboot;
	init_waitqueue_head(&display->changed);
	display->at_exit = config->at_exit;
	display->keeps_escapes = config->keeps_escapes;
	display->panel.config = *panel;
	mutex_init(&display->lock);
	text_stack_init(&display->stack, &geometry, &config->text);

	ret = devm_add_action_or_reset(dev, hd44780_put_at_unbind, display);
	if (ret)
		return ERR_PTR(ret);

	ret = devm_lcdbus_backlight_init(dev, panel->bus, &display->backlight);
	if (ret)
		return ERR_PTR(ret);

	worker = devm_lcdbus_worker_create(dev, panel->bus, hd44780_update, display);
	if (IS_ERR(worker))
		return ERR_CAST(worker);
	display->worker = lcdbus_worker_get(worker);

	ret = hd44780_start(dev, display, config->boot_message);

	return ret ? ERR_PTR(ret) : display;
}
