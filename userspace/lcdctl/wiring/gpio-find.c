// SPDX-License-Identifier: GPL-2.0
/* Finding a GPIO chip. */
#include <errno.h>
#include <string.h>

#include "gpio.h"

/* Chip numbers change between kernels and boots. Labels do not. */
static bool is_wanted(const char *label, const char *path, const char *name)
{
	if (name)
		return equal(name, label) || equal(name, path) || equal(name, basename(path));
	return equal(label, "pinctrl-bcm2835") || equal(label, "pinctrl-bcm2711") ||
	       equal(label, "pinctrl-rp1");
}

struct found_chip gpio_find_chip(const char *name)
{
	struct found_chip found = {};
	struct bytes labels = {};
	const char *denied = NULL;

	/* Not /dev, where a Pi 5 has a second name for its chip. */
	for (char **device = find_paths("/sys/bus/gpio/devices/gpiochip*"); *device; device++) {
		const char *path = format("/dev/%s", basename(*device));
		struct gpiod_chip *chip = gpiod_chip_open(path);

		if (!chip) {
			denied = errno == EACCES ? path : denied;
			continue;
		}
		append_format(&labels, "%s%s", labels.size ? ", " : "", gpio_label(chip));
		if (!is_wanted(gpio_label(chip), path, name))
			continue;
		if (found.chip)
			die(STATUS_USAGE,
			    "several chips are labelled %s; give --chip a device such as %s",
			    gpio_label(chip), path);
		found = (struct found_chip){ chip, *device };
	}

	if (!found.chip && denied)
		die(STATUS_FAILED, "may not open %s; join the group gpio, or use sudo", denied);
	if (!found.chip)
		die(STATUS_FAILED, "found no GPIO chip %s%s; choose with --chip among: %s",
		    name ? "called " : "of a Raspberry Pi", name ?: "", labels.data ?: "(none)");
	return found;
}
