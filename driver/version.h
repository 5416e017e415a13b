/* SPDX-License-Identifier: GPL-2.0 */
/* The version of the kernel modules, of lcdctl and of the packages. */
#ifndef LCDBUS_VERSION_H
#define LCDBUS_VERSION_H

#define LCDBUS_VERSION "1.3.0"

#endif
