// SPDX-License-Identifier: GPL-2.0
/* A display's folder in sysfs. Its number leads there, whatever its file is called. */
#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

#include "device.h"

bool device_find(int fd, const char *pattern, char *name, size_t size)
{
	char path[PATH_MAX];
	struct stat file;
	glob_t found;

	if (fstat(fd, &file))
		return false;
	snprintf(path, sizeof(path), "/sys/dev/char/%u:%u/device/%s", major(file.st_rdev),
		 minor(file.st_rdev), pattern);
	if (glob(path, 0, NULL, &found))
		return false;

	snprintf(name, size, "%s", strrchr(*found.gl_pathv, '/') + 1);
	globfree(&found);
	return true;
}
