/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The instructions and timing of the LC7981 and the HD61830.
 *
 * They follow Raystar's specification of the RG128128B-TIW-V, version 1 of
 * 2009-01-21, which describes its LC7981. Figures from elsewhere are marked.
 *
 * An instruction is two bus cycles: a register number, and then a value. Only
 * the value makes the controller busy. The register stays selected.
 */
#ifndef LCDBUS_LC7981_H
#define LCDBUS_LC7981_H

#include <linux/types.h>

/* Levels of RS, which are the reverse of the HD44780's. */
#define LC7981_RS_REGISTER		1	/* and, when read, the status */
#define LC7981_RS_VALUE			0

#define LC7981_REG_MODE			0x00
#define LC7981_MODE_GRAPHIC		0x02
#define LC7981_MODE_MASTER		0x10
#define LC7981_MODE_DISPLAY_ON		0x20

/* Write the number minus one to these three. */
#define LC7981_REG_PITCH		0x01	/* pixels shown of each byte */
#define LC7981_REG_ROW_BYTES		0x02	/* an even number */
#define LC7981_REG_DUTY			0x03	/* rows scanned */

#define LC7981_REG_START_LOW		0x08
#define LC7981_REG_START_HIGH		0x09

/* Always set both, low first: setting the low byte can carry into the high. */
#define LC7981_REG_CURSOR_LOW		0x0a
#define LC7981_REG_CURSOR_HIGH		0x0b

/* Each value moves the cursor on. Bit 0 is the left pixel. */
#define LC7981_REG_WRITE		0x0c
#define LC7981_REG_READ			0x0d	/* the first read is a dummy */

#define LC7981_MAX_PITCH		8
#define LC7981_MAX_ROW_BYTES		256
#define LC7981_MAX_DUTY			256
#define LC7981_MAX_RAM_BYTES		65536

/* Modules do not state the size of their RAM. This much is known to work. */
#define LC7981_KNOWN_RAM_BYTES		4096

/*
 * The row length and the duty are not confirmed on the RG128128B. They come
 * from reports on similar modules, where rows of 16 bytes appear displaced, and
 * where the duty of 64 that the data sheet asks for repeats the top half.
 */
#define RG128128B_WIDTH			128
#define RG128128B_HEIGHT		128

/* Rows of 32 bytes are known to work with a duty of 128, and rows of 20 with 160. */
static inline u32 rg128128b_row_bytes(u32 duty, u32 ram_bytes)
{
	return duty == RG128128B_HEIGHT && ram_bytes >= 32 * RG128128B_HEIGHT ? 32 : 20;
}

/* The data sheet omits these two. They are what other drivers use. */
#define LC7981_CYCLE_NS			1000
#define LC7981_ENABLE_HIGH_NS		450

extern const struct graphic_controller graphic_lc7981;

#endif
