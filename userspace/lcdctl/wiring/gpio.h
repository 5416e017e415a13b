/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the tool needs of libgpiod. gpio-v2.c provides it with version 2, and
 * gpio-v1.c with 1.6. On failure, each call leaves the reason in errno.
 */
#ifndef LCDCTL_GPIO_H
#define LCDCTL_GPIO_H

#include <gpiod.h>

#include "base/base.h"

#define GPIO_CONSUMER	"lcdctl"

enum gpio_mode {
	GPIO_LOW,
	GPIO_HIGH,
	GPIO_PULL_DOWN,
	GPIO_PULL_UP,
};

struct gpio_line;

struct found_chip {
	struct gpiod_chip *chip;
	const char *sysfs;
};

/* In gpio-find.c. By label or device, or for NULL that of a Pi's header. Exits on failure. */
struct found_chip gpio_find_chip(const char *name);

const char *gpio_version(void);
const char *gpio_label(struct gpiod_chip *chip);
unsigned int gpio_count(struct gpiod_chip *chip);
/* NULL for a line that is free; "" if its holder has no name. */
const char *gpio_holder(struct gpiod_chip *chip, unsigned int offset);

/* Claims a line as an output. It is released at exit. */
struct gpio_line *gpio_claim(struct gpiod_chip *chip, unsigned int offset, bool level);
bool gpio_configure(struct gpio_line *line, enum gpio_mode mode);
bool gpio_set(struct gpio_line *line, bool level);
/* -1 on failure. */
int gpio_get(struct gpio_line *line);

#endif
