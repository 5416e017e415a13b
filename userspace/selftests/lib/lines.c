// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <linux/gpio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "lines.h"
#include "system.h"

static int open_chip(const char *label)
{
	struct gpiochip_info info;
	glob_t chips = { };
	int fd = -1;

	glob("/dev/gpiochip*", 0, NULL, &chips);
	for (size_t i = 0; fd < 0 && i < chips.gl_pathc; i++) {
		fd = open(chips.gl_pathv[i], O_RDWR);
		if (ioctl(fd, GPIO_GET_CHIPINFO_IOCTL, &info) || strcmp(info.label, label)) {
			close(fd);
			fd = -1;
		}
	}
	globfree(&chips);

	if (fd < 0)
		bail("no GPIO chip is labelled %s", label);

	return fd;
}

int line_claim(const char *label, int line, unsigned int flags)
{
	struct gpio_v2_line_request request = {
		.offsets = { line },
		.consumer = "selftest",
		.config.flags = flags,
		.num_lines = 1,
	};
	int chip = open_chip(label);
	int ret = ioctl(chip, GPIO_V2_GET_LINE_IOCTL, &request) ? -errno : request.fd;

	close(chip);
	return ret;
}

void line_set(int fd, bool value)
{
	struct gpio_v2_line_values values = { .bits = value, .mask = 1 };

	if (ioctl(fd, GPIO_V2_LINE_SET_VALUES_IOCTL, &values))
		bail("cannot set a line");
}

bool line_get(int fd)
{
	struct gpio_v2_line_values values = { .mask = 1 };

	if (ioctl(fd, GPIO_V2_LINE_GET_VALUES_IOCTL, &values))
		bail("cannot read a line");

	return values.bits;
}
