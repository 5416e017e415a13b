/* SPDX-License-Identifier: GPL-2.0 */
/* The examinations of "lcdctl doctor". */
#ifndef LCDCTL_DOCTOR_H
#define LCDCTL_DOCTOR_H

#include "base/base.h"

struct display;

struct findings {
	struct bytes text;
	unsigned int count;
};

/* Records a problem, and what to do about it. */
__printf(3, 4) void report_problem(struct findings *findings, const char *cure,
				   const char *format, ...);

/* Returns their names and versions, with a space before each. */
const char *examine_loaded_modules(struct findings *findings);
/* These also print their part of the report. */
void examine_config(struct findings *findings, const char *path);
void examine_node(struct findings *findings, const char *node);
void report_users(const struct display *display);

/* Does nothing for a display that is not on I2C. */
void examine_backpack(struct findings *findings, const struct display *display);
/* Searches the bus of the display at @node, whose chip has not answered. */
void examine_silent_backpack(struct findings *findings, const char *node);
void examine_pin_functions(struct findings *findings, const char *node);
/* For a display without a driver. Otherwise the driver itself holds the GPIOs. */
void examine_gpio_holders(struct findings *findings, const char *node);
/* Finds out why the kernel module that @display needs is not loaded. */
void examine_missing_module(struct findings *findings, const char *display, const char *module);
/* For a panel that has no driver, and should be a DRM device. */
void examine_drm(struct findings *findings, const char *display, const char *controller);

#endif
