// SPDX-License-Identifier: GPL-2.0
/*
 * GPIO lines, through the kernel's character devices. They are the same on all our
 * kernels, whereas Debian 12 and 13 each have a libgpiod with calls of its own.
 */
#include <fcntl.h>
#include <sys/ioctl.h>

#include "display/devicetree.h"
#include "gpio.h"

/* The last entry of the array has no path. */
static const struct gpio_chip *all_chips(void)
{
	static struct gpio_chip *all;
	size_t count = 0;

	if (all)
		return all;
	/* Not /dev, where a Pi 5 has a second name for its chip. */
	for (char **device = find_paths("/sys/bus/gpio/devices/gpiochip*"); *device; device++) {
		struct gpio_chip *chip = push(all, count);

		chip->path = format("/dev/%s", basename(*device));
		chip->node = node_of(*device);
		chip->fd = open(chip->path, O_RDWR | O_CLOEXEC);
		if (chip->fd < 0 || ioctl(chip->fd, GPIO_GET_CHIPINFO_IOCTL, &chip->info))
			chip->error = errno;
	}
	push(all, count);
	return all;
}

/* Chip numbers change between kernels and boots. Labels do not. */
static bool is_wanted(const char *label, const char *path, const char *name)
{
	if (name)
		return equal(name, label) || equal(name, path) || equal(name, basename(path));
	return equal(label, "pinctrl-bcm2835") || equal(label, "pinctrl-bcm2711") ||
	       equal(label, "pinctrl-rp1");
}

const struct gpio_chip *gpio_find_chip(const char *name)
{
	const struct gpio_chip *found = NULL;
	struct bytes labels = {};
	const char *denied = NULL;

	for (const struct gpio_chip *chip = all_chips(); chip->path; chip++) {
		denied = chip->error == EACCES ? chip->path : denied;
		if (chip->error)
			continue;
		append_format(&labels, "%s%s", labels.size ? ", " : "", chip->info.label);
		if (!is_wanted(chip->info.label, chip->path, name))
			continue;
		if (found)
			die(STATUS_USAGE,
			    "several chips are labelled %s; give --chip a device such as %s",
			    chip->info.label, chip->path);
		found = chip;
	}

	if (!found && denied)
		die(STATUS_FAILED, "may not open %s; join the group gpio, or use sudo", denied);
	if (!found)
		die(STATUS_FAILED, "found no GPIO chip %s%s; choose with --chip among: %s",
		    name ? "called " : "of a Raspberry Pi", name ?: "", labels.data ?: "(none)");
	return found;
}

const struct gpio_chip *gpio_chip_at(const char *node)
{
	for (const struct gpio_chip *chip = all_chips(); chip->path; chip++)
		if (equal(chip->node, node))
			return chip;
	return NULL;
}

const char *gpio_holder(const struct gpio_chip *chip, unsigned int offset)
{
	struct gpio_v2_line_info line = { .offset = offset };

	if (ioctl(chip->fd, GPIO_V2_GET_LINEINFO_IOCTL, &line) ||
	    !(line.flags & GPIO_V2_LINE_FLAG_USED))
		return NULL;
	return *line.consumer ? format("%s", line.consumer) : "the kernel";
}

static const struct gpio_v2_line_config modes[] = {
	[GPIO_LOW] = { .flags = GPIO_V2_LINE_FLAG_OUTPUT },
	[GPIO_HIGH] = { .flags = GPIO_V2_LINE_FLAG_OUTPUT, .num_attrs = 1,
			.attrs = { { { GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES, .values = 1 }, 1 } } },
	[GPIO_PULL_DOWN] = { .flags = GPIO_V2_LINE_FLAG_INPUT | GPIO_V2_LINE_FLAG_BIAS_PULL_DOWN },
	[GPIO_PULL_UP] = { .flags = GPIO_V2_LINE_FLAG_INPUT | GPIO_V2_LINE_FLAG_BIAS_PULL_UP },
};

int gpio_claim(const struct gpio_chip *chip, unsigned int offset, bool level)
{
	struct gpio_v2_line_request request = {
		{ offset }, "lcdctl", modes[level ? GPIO_HIGH : GPIO_LOW], .num_lines = 1,
	};

	return ioctl(chip->fd, GPIO_V2_GET_LINE_IOCTL, &request) ?: request.fd;
}

int gpio_configure(int line, enum gpio_mode mode)
{
	return ioctl(line, GPIO_V2_LINE_SET_CONFIG_IOCTL, &modes[mode]);
}

int gpio_set(int line, bool level)
{
	struct gpio_v2_line_values values = { .bits = level, .mask = 1 };

	return ioctl(line, GPIO_V2_LINE_SET_VALUES_IOCTL, &values);
}

int gpio_get(int line)
{
	struct gpio_v2_line_values values = { .mask = 1 };

	return ioctl(line, GPIO_V2_LINE_GET_VALUES_IOCTL, &values) ?: (int)values.bits;
}
