// SPDX-License-Identifier: GPL-2.0
/* A text device's life, from its boot message to its last message. */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/poll.h>
#include <linux/reboot.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/utsname.h>

#include "compat.h"
#include "private.h"

/* Undoes whatever programs have set, and leaves the backlight off. */
#define RESET		"\033[LI\033[Lc\033[Lb"
#define BACKLIGHT_ON	"\033[L+"
#define DISPLAY_OFF	"\033[Ld"

int lcdbus_text_lock(struct lcdbus_text *text)
{
	if (mutex_lock_killable(&text->turn))
		return -EINTR;
	mutex_unlock(&text->turn);

	if (mutex_lock_killable(&text->lock))
		return -EINTR;

	if (text->is_gone) {
		mutex_unlock(&text->lock);
		return -ENODEV;
	}

	return 0;
}

/* Prints one of the driver's own messages on the shared screen. */
static void lcdbus_text_print(struct lcdbus_text *text, const char *string)
{
	struct text_parser parser = {};
	unsigned int events;

	events = text_parser_feed(&parser, text->stack.shared, (const u8 *)string, strlen(string));
	if (events & TEXT_EVENT_RESET)
		events |= TEXT_EVENT_BACKLIGHT;
	lcdbus_text_request_update(text, events);
}

/* Shows @message, or what at_exit asks for instead, and stops all updates. */
static void lcdbus_text_stop(struct lcdbus_text *text, const char *message)
{
	if (text->config.at_exit == LCDBUS_AT_EXIT_KEEP)
		message = "";
	else if (text->config.at_exit == LCDBUS_AT_EXIT_OFF)
		message = RESET DISPLAY_OFF;

	mutex_lock(&text->lock);
	if (!text->is_gone) {
		/* What was to last only for a while must not stay for good. */
		text->flash_until = 0;
		text_stack_remove_popups(&text->stack);
		if (*message) {
			text_stack_remove_boot_message(&text->stack);
			/* No picture that is drawn from now on replaces it. */
			text->stack.written_at = U64_MAX;
			if (text->config.picture)
				WRITE_ONCE(text->config.picture->is_blanked, false);
		}
		lcdbus_text_print(text, message);
	}
	WRITE_ONCE(text->is_gone, true);
	mutex_unlock(&text->lock);

	wake_up_interruptible_poll(&text->changed, EPOLLPRI);
	lcdbus_worker_stop(&text->worker);
}

/* Runs before devices are shut down, so an I2C backpack can still be reached. */
static int lcdbus_text_stop_at_reboot(struct notifier_block *block, unsigned long action,
				      void *unused)
{
	struct lcdbus_text *text = container_of(block, typeof(*text), reboot);

	if (action == SYS_HALT)
		lcdbus_text_stop(text, RESET BACKLIGHT_ON "System Halted.");
	else if (action == SYS_POWER_OFF)
		lcdbus_text_stop(text, RESET BACKLIGHT_ON "Power off.");
	else
		lcdbus_text_stop(text, RESET BACKLIGHT_ON "Reloading\nSystem...");

	return NOTIFY_DONE;
}

static void lcdbus_text_stop_at_unbind(void *text)
{
	lcdbus_text_stop(text, RESET "LCD driver unloaded.");
}

static int lcdbus_text_start(struct lcdbus_text *text, const char *boot_message)
{
	int ret;

	mutex_lock(&text->lock);
	lcdbus_text_print(text, boot_message ?: "Linux-");
	if (!boot_message)
		lcdbus_text_print(text, init_utsname()->release);
	ret = !boot_message || *boot_message ? text_stack_lift_boot_message(&text->stack) : 0;
	mutex_unlock(&text->lock);

	return ret;
}

static void lcdbus_text_free(struct kref *ref)
{
	struct lcdbus_text *text = container_of(ref, typeof(*text), worker.ref);

	text_stack_destroy(&text->stack);
	kvfree(text->dots);
	mutex_destroy(&text->turn);
	mutex_destroy(&text->lock);
	kfree(text);
}

static void lcdbus_text_put_at_unbind(void *worker)
{
	lcdbus_worker_put(worker);
}

static int lcdbus_text_allocate(struct lcdbus_text *text)
{
	struct text_frame *frames[] = {
		&text->sent, &text->last_shared, &text->visible, &text->fresh, &text->shared,
	};
	struct text_geometry *geometry = &text->config.geometry;
	unsigned int i;

	if (text->config.picture) {
		*geometry = text_geometry_of_dots(geometry->width, geometry->height);
		text->dots_size = geometry->height * text_line_bytes(geometry);
		text->dots = kvcalloc(ARRAY_SIZE(frames), text->dots_size, GFP_KERNEL);
		if (!text->dots)
			return -ENOMEM;

		for (i = 0; i < ARRAY_SIZE(frames); i++)
			frames[i]->dots = text->dots + i * text->dots_size;
	}

	return text_stack_init(&text->stack, geometry, &text->config.options);
}

/**
 * devm_lcdbus_text_register() - start a display, and give it /dev/lcd or the next name
 * @dev: the display
 * @config: what it is, with the settings from lcdbus_text_read_properties()
 *
 * The display starts in the background, and shows its boot message. Unbinding
 * @dev, or a shutdown, shows the last message and stops all updates.
 *
 * Return: the display's worker, or an error pointer.
 */
struct lcdbus_worker *devm_lcdbus_text_register(struct device *dev,
						const struct lcdbus_text_config *config)
{
	struct lcdbus_text *text;
	int ret;

	text = kzalloc(sizeof(*text), GFP_KERNEL);
	if (!text)
		return ERR_PTR(-ENOMEM);

	text->worker.update = lcdbus_text_update;
	text->worker.release = lcdbus_text_free;
	text->worker.bus = config->bus;
	lcdbus_worker_init(&text->worker);
	text->config = *config;
	text->driver = dev->driver->owner;
	text->reboot.notifier_call = lcdbus_text_stop_at_reboot;
	init_waitqueue_head(&text->changed);
	mutex_init(&text->turn);
	mutex_init(&text->lock);

	/* An unbind undoes these from the end, so the worker stops before what it uses goes. */
	ret = devm_add_action_or_reset(dev, lcdbus_text_put_at_unbind, &text->worker) ?:
	      lcdbus_text_allocate(text) ?:
	      devm_lcdbus_backlight_init(&text->backlight, &text->worker) ?:
	      lcdbus_worker_read_properties(&text->worker) ?:
	      devm_add_action(dev, lcdbus_text_stop_at_unbind, text) ?:
	      lcdbus_text_start(text, config->boot_message) ?:
	      devm_register_reboot_notifier(dev, &text->reboot) ?:
	      devm_lcdbus_text_add_node(dev, text);

	return ret ? ERR_PTR(ret) : &text->worker;
}
EXPORT_SYMBOL_NS_GPL(devm_lcdbus_text_register, LCDBUS_NAMESPACE);

/**
 * lcdbus_text_data() - find a driver's data from its device
 * @dev: a display that has registered
 *
 * Return: the data of its struct lcdbus_text_config.
 */
void *lcdbus_text_data(struct device *dev)
{
	return lcdbus_text_of(dev)->config.data;
}
EXPORT_SYMBOL_NS_GPL(lcdbus_text_data, LCDBUS_NAMESPACE);

/**
 * lcdbus_text_give_way() - take the shared screen's text away, for the console
 * @dev: a graphic display that has registered
 *
 * Return: 0, -ENODEV once the display is gone, or -EINTR.
 */
int lcdbus_text_give_way(struct device *dev)
{
	struct lcdbus_text *text = lcdbus_text_of(dev);
	int ret;

	ret = lcdbus_text_lock(text);
	if (ret)
		return ret;

	text_stack_remove_boot_message(&text->stack);
	lcdbus_text_print(text, "\f");
	text->stack.written_at = 0;
	mutex_unlock(&text->lock);

	return 0;
}
EXPORT_SYMBOL_NS_GPL(lcdbus_text_give_way, LCDBUS_NAMESPACE);
