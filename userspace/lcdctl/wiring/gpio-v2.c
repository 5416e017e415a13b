// SPDX-License-Identifier: GPL-2.0
/* GPIO lines through libgpiod 2. */
#include "gpio.h"

struct gpio_line {
	struct gpiod_line_request *request;
	struct gpiod_line_settings *settings;
	struct gpiod_line_config *config;
	unsigned int offset;
};

const char *gpio_version(void)
{
	return gpiod_api_version();
}

const char *gpio_label(struct gpiod_chip *chip)
{
	struct gpiod_chip_info *info = gpiod_chip_get_info(chip);

	return info ? gpiod_chip_info_get_label(info) : "";
}

unsigned int gpio_count(struct gpiod_chip *chip)
{
	struct gpiod_chip_info *info = gpiod_chip_get_info(chip);

	return info ? gpiod_chip_info_get_num_lines(info) : 0;
}

const char *gpio_holder(struct gpiod_chip *chip, unsigned int offset)
{
	struct gpiod_line_info *info = gpiod_chip_get_line_info(chip, offset);

	if (!info || !gpiod_line_info_is_used(info))
		return NULL;
	return gpiod_line_info_get_consumer(info) ?: "";
}

static bool prepare(struct gpio_line *line, enum gpio_mode mode)
{
	struct gpiod_line_settings *settings = line->settings;

	gpiod_line_settings_reset(settings);
	if (mode == GPIO_LOW || mode == GPIO_HIGH) {
		gpiod_line_settings_set_direction(settings, GPIOD_LINE_DIRECTION_OUTPUT);
		gpiod_line_settings_set_output_value(settings, mode == GPIO_HIGH);
	} else {
		gpiod_line_settings_set_direction(settings, GPIOD_LINE_DIRECTION_INPUT);
		gpiod_line_settings_set_bias(settings, mode == GPIO_PULL_UP ?
					     GPIOD_LINE_BIAS_PULL_UP :
					     GPIOD_LINE_BIAS_PULL_DOWN);
	}
	gpiod_line_config_reset(line->config);
	return !gpiod_line_config_add_line_settings(line->config, &line->offset, 1, settings);
}

struct gpio_line *gpio_claim(struct gpiod_chip *chip, unsigned int offset, bool level)
{
	struct gpiod_request_config *request = gpiod_request_config_new();
	struct gpio_line *line = allocate(1, sizeof(*line));

	line->offset = offset;
	line->settings = gpiod_line_settings_new();
	line->config = gpiod_line_config_new();
	if (!request || !line->settings || !line->config ||
	    !prepare(line, level ? GPIO_HIGH : GPIO_LOW))
		return NULL;

	gpiod_request_config_set_consumer(request, GPIO_CONSUMER);
	line->request = gpiod_chip_request_lines(chip, request, line->config);
	return line->request ? line : NULL;
}

bool gpio_configure(struct gpio_line *line, enum gpio_mode mode)
{
	return prepare(line, mode) &&
	       !gpiod_line_request_reconfigure_lines(line->request, line->config);
}

bool gpio_set(struct gpio_line *line, bool level)
{
	return !gpiod_line_request_set_value(line->request, line->offset, level);
}

int gpio_get(struct gpio_line *line)
{
	return gpiod_line_request_get_value(line->request, line->offset);
}
