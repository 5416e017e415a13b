/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The text device: /dev/lcd and its sysfs files, for any display that registers.
 * It keeps the stack of screens, the worker and the backlight. The display only
 * has to show the frames that it is given.
 */
#ifndef LCDBUS_TEXT_DEVICE_H
#define LCDBUS_TEXT_DEVICE_H

#include <linux/atomic.h>
#include <linux/mod_devicetable.h>
#include <linux/types.h>

#include "text/screen.h"
#include "worker/worker.h"

/* Our own compatibles for character displays, which get the first numbers. */
static const struct of_device_id lcdbus_character_displays[] __maybe_unused = {
	{ .compatible = "jhd,jhd609" },
	{ .compatible = "jhd,lcd659" },
	{ .compatible = "lcdbus,hd44780" },
	{ .compatible = "optrex,dmc16128" },
	{ .compatible = "sunlike,sc1602b" },
	{ .compatible = "winstar,ws0010" },
	{ }
};

/**
 * struct lcdbus_picture - the state of a graphic display's framebuffer
 * @drawn_at: when a program last drew there, as ktime_get_ns(); 0 while it is the console's
 * @is_blanked: a program has switched the display off
 * @console_is_blanked: the console's timer has run out
 *
 * These change without a lock, also in atomic context. An update follows.
 */
struct lcdbus_picture {
	atomic64_t drawn_at;
	bool is_blanked;
	bool console_is_blanked;
};

/* What the screen shows after halt, reboot, power-off and unbind. */
enum lcdbus_at_exit {
	LCDBUS_AT_EXIT_MESSAGE,
	LCDBUS_AT_EXIT_KEEP,
	LCDBUS_AT_EXIT_OFF,
};

/**
 * struct lcdbus_text_config - a display, as it registers
 * @geometry: its size; for a graphic display, only the width and the height
 * @bus: its bus
 * @show: Makes the screen show @frame. The worker calls it, one call at a time.
 * @picture: only for a graphic display, whose @geometry has dots
 * @read_picture: stores that picture as the dots of a frame
 * @data: for the two functions. It and @picture must last until the display is unbound
 * @options: the first text options
 * @boot_message: the first text, or NULL for the kernel's version
 * @at_exit: the last text
 * @keeps_escapes: the next open can finish an escape sequence, as with charlcd
 */
struct lcdbus_text_config {
	struct text_geometry geometry;
	struct lcdbus *bus;
	void (*show)(void *data, const struct text_frame *frame, enum lcdbus_update kind);
	struct lcdbus_picture *picture;
	void (*read_picture)(void *data, u8 *dots);
	void *data;

	struct text_options options;
	const char *boot_message;
	enum lcdbus_at_exit at_exit;
	bool keeps_escapes;
};

int lcdbus_text_read_properties(struct device *dev, struct lcdbus_text_config *config);
struct lcdbus_worker *devm_lcdbus_text_register(struct device *dev,
						const struct lcdbus_text_config *config);
void *lcdbus_text_data(struct device *dev);
int lcdbus_text_give_way(struct device *dev);

/* For the driver's dev_groups, beside lcdbus_worker_group. */
extern const struct attribute_group lcdbus_text_group;

#endif
