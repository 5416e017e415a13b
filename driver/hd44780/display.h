/* SPDX-License-Identifier: GPL-2.0 */
/* A character display: the screens that writers change and the worker shows. */
#ifndef LCDBUS_HD44780_DISPLAY_H
#define LCDBUS_HD44780_DISPLAY_H

#include <linux/kref.h>
#include <linux/ktime.h>
#include <linux/mutex.h>
#include <linux/notifier.h>
#include <linux/types.h>
#include <linux/wait.h>

#include "backlight/backlight.h"
#include "panel.h"
#include "text/stack.h"

struct attribute_group;
struct device;

/* What the screen shows after halt, reboot, power-off and unbind. */
enum hd44780_at_exit {
	HD44780_AT_EXIT_MESSAGE,
	HD44780_AT_EXIT_KEEP,
	HD44780_AT_EXIT_OFF,
};

/**
 * struct hd44780_display_config - how a display behaves, as the device tree says
 * @text: the first text options
 * @boot_message: the first text, or NULL for the kernel's version
 * @at_exit: the last text
 * @keeps_escapes: see struct hd44780_display
 */
struct hd44780_display_config {
	struct text_options text;
	const char *boot_message;
	enum hd44780_at_exit at_exit;
	bool keeps_escapes;
};

/**
 * struct hd44780_display - a display; open files keep it in memory after an unbind
 * @ref: held by the binding and by each open file
 * @worker: holds a reference for as long as the display exists
 * @reboot: shows the last message at halt, reboot and power-off
 * @changed: woken when @changes grows
 * @at_exit: what the screen is left with
 * @keeps_escapes: the next open can finish an escape sequence, as with charlcd
 * @panel: used only by the worker
 * @backlight: used only by the worker
 * @sent: the last update's frame; used only by the worker
 * @last_shared: the shared screen at that update; used only by the worker
 * @lock: protects the members below
 * @stack: what programs have written
 * @visible: the visible screen, when someone last looked
 * @changes: counts the times that it looked different
 * @flash_until: when ESC[L* stops keeping the backlight on
 * @was_flashed: a program has sent ESC[L* since the last update
 * @backlight_was_asked: a program has set the backlight since the last update
 * @next_reset_at: before this time, ESC[LI does not restart a WS0010
 * @unfinished_escape: what the last writer left unfinished, for the next one
 * @is_gone: the last message is shown, and the worker has stopped
 */
struct hd44780_display {
	struct kref ref;
	struct lcdbus_worker *worker;
	struct notifier_block reboot;
	wait_queue_head_t changed;
	enum hd44780_at_exit at_exit;
	bool keeps_escapes;

	struct hd44780_panel panel;
	struct lcdbus_backlight backlight;
	struct text_frame sent;
	struct text_frame last_shared;

	struct mutex lock;	/* for the rest */
	struct text_stack stack;
	struct text_frame visible;
	unsigned long changes;
	ktime_t flash_until;
	bool was_flashed;
	bool backlight_was_asked;
	ktime_t next_reset_at;
	struct text_escape unfinished_escape;
	bool is_gone;
};

/* Starts the display in the background, and shows the boot message. */
struct hd44780_display *
devm_hd44780_display_create(struct device *dev,
			    const struct hd44780_panel_config *panel,
			    const struct hd44780_display_config *config);

void hd44780_display_put(struct hd44780_display *display);

/* Takes the lock. Fails for a fatal signal, and once the display is gone. */
int hd44780_display_lock(struct hd44780_display *display);

/* As text_stack_write(), and tells the worker. Needs the lock. */
int hd44780_display_write(struct hd44780_display *display, struct text_writer *writer,
			  const u8 *bytes, size_t count);

/* Brings @visible and @changes up to date, and returns that screen. Needs the lock. */
struct text_screen *hd44780_display_look(struct hd44780_display *display);

/* Creates /dev/lcd, or /dev/lcd1 and up. */
int devm_hd44780_chardev_register(struct device *dev,
				  struct hd44780_display *display);

extern const struct attribute_group hd44780_sysfs_group;

/* The names that the device tree and sysfs use, indexed by enum value. */
extern const char *const hd44780_encoding_names[2];

#endif
