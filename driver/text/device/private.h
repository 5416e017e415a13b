/* SPDX-License-Identifier: GPL-2.0 */
/* What the text device's source files share. Drivers use device.h. */
#ifndef LCDBUS_TEXT_PRIVATE_H
#define LCDBUS_TEXT_PRIVATE_H

#include <linux/fs.h>
#include <linux/ktime.h>
#include <linux/miscdevice.h>
#include <linux/mutex.h>
#include <linux/notifier.h>
#include <linux/wait.h>

#include "backlight/backlight.h"
#include "device.h"
#include "ioctl.h"
#include "text/edit.h"
#include "text/stack.h"
#include "worker/private.h"

/**
 * struct lcdbus_text - a text device; open files keep it in memory after an unbind
 * @worker: its reference count is that of the text device
 * @config: the display, which must not be used once @is_gone is set
 * @driver: the display's kernel module, which an open file holds
 * @reboot: shows the last message at halt, reboot and power-off
 * @changed: woken when @changes grows
 * @misc: the device node
 * @number: its number, which is 0 for /dev/lcd
 * @name: its name, if it has a number
 * @dots: on a graphic display, the memory for the dots of the five frames below
 * @dots_size: what each of them takes of it
 * @backlight: used only by the worker
 * @sent: the last update's frame; used only by the worker
 * @last_shared: the shared screen at that update; used only by the worker
 * @turn: The worker holds this while it waits for @lock, and others wait here
 *	meanwhile. A mutex is not fair: a flood could take @lock again each time.
 * @lock: protects the members below
 * @stack: what programs have written
 * @visible: what was visible when someone last looked
 * @fresh: where the next look is put together
 * @shared: the shared screen alone, at the last look
 * @state: LCDBUS_STATE_PICTURE, LCDBUS_STATE_CONSOLE or 0, at the last look
 * @is_blanked: the framebuffer had the display switched off then
 * @blank_at: when a black picture will give way to the screen behind, or 0
 * @changes: counts the times that it looked different
 * @flash_until: when ESC[L* stops keeping the backlight on
 * @events: the TEXT_EVENT_* bits that writes have raised since the last update
 * @next_reset_at: before this time, ESC[LI gets only a repair that cannot be seen
 * @unfinished_escape: what the last writer left unfinished, for the next one
 * @is_gone: the last message is shown, and the worker has stopped
 */
struct lcdbus_text {
	struct lcdbus_worker worker;
	struct lcdbus_text_config config;
	struct module *driver;
	struct notifier_block reboot;
	wait_queue_head_t changed;
	struct miscdevice misc;
	int number;
	char name[16];
	u8 *dots;
	size_t dots_size;

	struct lcdbus_backlight backlight;
	struct text_frame sent;
	struct text_frame last_shared;

	struct mutex turn;	/* see above */
	struct mutex lock;	/* for the rest */
	struct text_stack stack;
	struct text_frame visible;
	struct text_frame fresh;
	struct text_frame shared;
	u32 state;
	bool is_blanked;
	u64 blank_at;
	unsigned long changes;
	ktime_t flash_until;
	unsigned int events;
	ktime_t next_reset_at;
	struct text_escape unfinished_escape;
	bool is_gone;
};

static inline struct lcdbus_text *lcdbus_text_of(struct device *dev)
{
	return container_of(lcdbus_worker_of(dev), struct lcdbus_text, worker);
}

/* device.c: takes the lock. Fails for a fatal signal, and once the display is gone. */
int lcdbus_text_lock(struct lcdbus_text *text);

/* look.c. The first needs the lock, brings @visible up to date, and returns the top screen. */
struct text_screen *lcdbus_text_look(struct lcdbus_text *text);
bool lcdbus_text_differs(const struct lcdbus_text *text, const struct text_frame *old,
			 const struct text_frame *new);
void lcdbus_text_copy(const struct lcdbus_text *text, struct text_frame *to,
		      const struct text_frame *from);

/* update.c. The first is the worker's function, and the others need the lock. */
void lcdbus_text_update(struct lcdbus_worker *worker, enum lcdbus_update kind);
/* What a flash, a pop-up or blanking wants of the backlight, after a look. */
enum lcdbus_override lcdbus_text_override(const struct lcdbus_text *text);
/* Tells the worker of a write that has raised these TEXT_EVENT_* bits. */
void lcdbus_text_request_update(struct lcdbus_text *text, unsigned int events);

/* node.c: creates /dev/lcd, or /dev/lcd1 and up. */
int devm_lcdbus_text_add_node(struct device *dev, struct lcdbus_text *text);

/* file.c */
extern const struct file_operations lcdbus_text_fops;

#endif
