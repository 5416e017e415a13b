/* SPDX-License-Identifier: GPL-2.0 */
/* GPIO lines, through the kernel's character devices. */
#ifndef LCDCTL_GPIO_H
#define LCDCTL_GPIO_H

#include <linux/gpio.h>

#include "base/base.h"

enum gpio_mode { GPIO_LOW, GPIO_HIGH, GPIO_PULL_DOWN, GPIO_PULL_UP };

/* @node is NULL if it is not in the device tree. @error is why @path is not open, or 0. */
struct gpio_chip {
	const char *path;
	const char *node;
	int fd;
	int error;
	struct gpiochip_info info;
};

/* By label or device, or for NULL that of a Pi's header. Exits on failure. */
const struct gpio_chip *gpio_find_chip(const char *name);
/* NULL if the node has no chip. */
const struct gpio_chip *gpio_chip_at(const char *node);
/* NULL for a line that is free. */
const char *gpio_holder(const struct gpio_chip *chip, unsigned int offset);

/* These return -1 on failure, with the reason in errno. The first gives @line, until exit. */
int gpio_claim(const struct gpio_chip *chip, unsigned int offset, bool level);
int gpio_configure(int line, enum gpio_mode mode);
int gpio_set(int line, bool level);
int gpio_get(int line);

#endif
