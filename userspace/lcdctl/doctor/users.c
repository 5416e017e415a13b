// SPDX-License-Identifier: GPL-2.0
/* Which processes have a display open, and so may overwrite what another shows. */
#include <fcntl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

#include "config/config.h"
#include "display/display.h"
#include "doctor.h"

/* 0 unless it is a character device. Never waits for a file server. */
static dev_t device_number(const char *path)
{
	struct statx file;

	if (statx(AT_FDCWD, path, AT_STATX_DONT_SYNC, STATX_TYPE, &file) ||
	    !S_ISCHR(file.stx_mode))
		return 0;
	return makedev(file.stx_rdev_major, file.stx_rdev_minor);
}

/* By number, because a process in a container may know the device by another name. */
static bool has_open(const char *process, const struct display *display)
{
	for (char **file = find_paths("%s/fd/*", process); *file; file++) {
		const dev_t number = device_number(*file);

		if (number && (number == display->number || number == display->text_number ||
			       number == display->card_number))
			return true;
	}
	return false;
}

void report_users(const struct display *display)
{
	struct bytes users = {};

	for (char **process = find_paths("/proc/[0-9]*"); *process; process++) {
		const char *name = read_attribute(*process, "comm");

		if (name && !equal(basename(*process), link_name("/proc", "self")) &&
		    has_open(*process, display))
			append_format(&users, "%s%s (process %s)", users.size ? ", " : "",
				      string_escape(name), basename(*process));
	}
	printf("  open in: %s%s\n", users.data ?: "no process",
	       geteuid() ? "; sudo adds the processes of other users" : "");
}
