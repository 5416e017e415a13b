/* SPDX-License-Identifier: GPL-2.0 */
/* What lcdctl asks of /dev/lcd beyond its text. It includes this too. */
#ifndef LCDBUS_TEXT_IOCTL_H
#define LCDBUS_TEXT_IOCTL_H

#include <linux/ioctl.h>
#include <linux/types.h>

/* The shared screen is a program's picture. */
#define LCDBUS_STATE_PICTURE	0x1
/* No program has written to the shared screen, so the console is free to show. */
#define LCDBUS_STATE_CONSOLE	0x2
/* A pop-up or a flash lights the backlight, whatever its setting. */
#define LCDBUS_STATE_LIT	0x4

/**
 * struct lcdbus_state - what a display shows
 * @dots: From the caller: 0, or where to put a graphic display's visible dots, in
 *	rows of whole bytes, with the left dot in bit 0. Getting them counts as a read.
 * @dots_size: from the caller: the room there
 * @flags: the LCDBUS_STATE_* bits
 * @on_top_since_ns: since when, on CLOCK_MONOTONIC, this file's pop-up has been the
 *	newest, or 0 if it is not. The call fails as write() would if it is gone.
 */
struct lcdbus_state {
	__aligned_u64 dots;
	__u32 dots_size;
	__u32 flags;
	__aligned_u64 on_top_since_ns;
};

#define LCDBUS_GET_STATE	_IOWR('L', 0x60, struct lcdbus_state)

#endif
