/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The text device: /dev/lcd and its sysfs files, for any display that registers.
 * It keeps the stack of screens, the worker and the backlight. The display only
 * has to show the frames that it is given.
 */
#ifndef LCDBUS_TEXT_DEVICE_H
#define LCDBUS_TEXT_DEVICE_H

#include <linux/types.h>

#include "text/screen.h"
#include "worker/worker.h"

/* What the screen shows after halt, reboot, power-off and unbind. */
enum lcdbus_at_exit {
	LCDBUS_AT_EXIT_MESSAGE,
	LCDBUS_AT_EXIT_KEEP,
	LCDBUS_AT_EXIT_OFF,
};

/**
 * struct lcdbus_text_config - a display, as it registers
 * @geometry: its size
 * @bus: its bus
 * @show: Makes the screen show @frame. The worker calls it, one call at a time.
 * @data: for @show. It must last until the display is unbound
 * @options: the first text options
 * @boot_message: the first text, or NULL for the kernel's version
 * @at_exit: the last text
 * @keeps_escapes: the next open can finish an escape sequence, as with charlcd
 */
struct lcdbus_text_config {
	struct text_geometry geometry;
	struct lcdbus *bus;
	void (*show)(void *data, const struct text_frame *frame, enum lcdbus_update kind);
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

/* For the driver's dev_groups, beside lcdbus_worker_group. */
extern const struct attribute_group lcdbus_text_group;

#endif
