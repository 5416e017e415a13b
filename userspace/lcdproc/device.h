/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDPROC_DEVICE_H
#define LCDPROC_DEVICE_H

#include <stdbool.h>
#include <stddef.h>

/*
 * Looks for @pattern in the sysfs folder of the display that @fd is a file of.
 * @name gets the last part of the first match, unless @size is 0.
 */
bool device_find(int fd, const char *pattern, char *name, size_t size);

#endif
