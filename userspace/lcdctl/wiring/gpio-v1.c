// SPDX-License-Identifier: GPL-2.0
/* GPIO lines through libgpiod 1.6, which Debian 12 has. */
#include "gpio.h"

struct gpio_line {
	struct gpiod_line *line;
};

const char *gpio_version(void)
{
	return gpiod_version_string();
}

const char *gpio_label(struct gpiod_chip *chip)
{
	return gpiod_chip_label(chip);
}

unsigned int gpio_count(struct gpiod_chip *chip)
{
	return gpiod_chip_num_lines(chip);
}

const char *gpio_holder(struct gpiod_chip *chip, unsigned int offset)
{
	struct gpiod_line *line = gpiod_chip_get_line(chip, offset);

	if (!line || !gpiod_line_is_used(line))
		return NULL;
	return gpiod_line_consumer(line) ?: "";
}

struct gpio_line *gpio_claim(struct gpiod_chip *chip, unsigned int offset, bool level)
{
	struct gpio_line *line = allocate(1, sizeof(*line));

	line->line = gpiod_chip_get_line(chip, offset);
	if (!line->line || gpiod_line_request_output(line->line, GPIO_CONSUMER, level))
		return NULL;
	return line;
}

bool gpio_configure(struct gpio_line *line, enum gpio_mode mode)
{
	if (mode == GPIO_LOW || mode == GPIO_HIGH)
		return !gpiod_line_set_config(line->line, GPIOD_LINE_REQUEST_DIRECTION_OUTPUT,
					      0, mode == GPIO_HIGH);
	return !gpiod_line_set_config(line->line, GPIOD_LINE_REQUEST_DIRECTION_INPUT,
				      mode == GPIO_PULL_UP ?
				      GPIOD_LINE_REQUEST_FLAG_BIAS_PULL_UP :
				      GPIOD_LINE_REQUEST_FLAG_BIAS_PULL_DOWN, 0);
}

bool gpio_set(struct gpio_line *line, bool level)
{
	return !gpiod_line_set_value(line->line, level);
}

int gpio_get(struct gpio_line *line)
{
	return gpiod_line_get_value(line->line);
}
