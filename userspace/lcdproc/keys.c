// SPDX-License-Identifier: GPL-2.0
/* A display's own buttons, such as those of Adafruit's plate. */
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <linux/input.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <syslog.h>
#include <unistd.h>

#include "keys.h"

/* With the setting that names each for LCDd's own driver, and that driver's default. */
static const struct button {
	unsigned int code;
	const char *name;
	const char *setting;
	const char *letter;
} buttons[] = {
	{ KEY_ENTER, "Enter", "KeyDirect_1", "A" },
	{ KEY_UP, "Up", "KeyDirect_2", "B" },
	{ KEY_DOWN, "Down", "KeyDirect_3", "C" },
	{ KEY_LEFT, "Left", "KeyDirect_4", "D" },
	{ KEY_RIGHT, "Right", "KeyDirect_5", "E" },
};

/* A display's number leads to its folder in sysfs, whatever its file is called. */
int keys_open(int display)
{
	char path[PATH_MAX];
	struct stat file;
	glob_t found;
	int keys;

	if (fstat(display, &file))
		return -1;
	snprintf(path, sizeof(path), "/sys/dev/char/%u:%u/device/input/input*/event*",
		 major(file.st_rdev), minor(file.st_rdev));
	if (glob(path, 0, NULL, &found))
		return -1;

	snprintf(path, sizeof(path), "/dev/input%s", strrchr(*found.gl_pathv, '/'));
	globfree(&found);
	keys = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	if (keys < 0)
		syslog(LOG_WARNING, "lcdbus: cannot read the buttons at %s: %m", path);
	return keys;
}

/* A file that was written for LCDd's own driver has menus that expect its names. */
static const char *name_of(const struct button *button)
{
	const char *connection = config_get_string("hd44780", "ConnectionType", 0, "");

	if (strcasecmp(connection, "i2c-piplate") || !config_get_bool("hd44780", "Keypad", 0, 0))
		return button->name;
	return config_get_string("hd44780", button->setting, 0, button->letter);
}

const char *keys_next(int keys)
{
	struct input_event event;

	/* The value is 0 for a release. The kernel repeats a key that is held. */
	while (keys >= 0 && read(keys, &event, sizeof(event)) == sizeof(event))
		for (size_t i = 0; i < sizeof(buttons) / sizeof(*buttons); i++)
			if (event.type == EV_KEY && event.value && event.code == buttons[i].code)
				return name_of(&buttons[i]);
	return NULL;
}
