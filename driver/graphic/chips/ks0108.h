/* SPDX-License-Identifier: GPL-2.0 */
/* The instructions and timing of the KS0108, from Samsung's data sheet of the KS0108B. */
#ifndef LCDBUS_KS0108_H
#define LCDBUS_KS0108_H

#define KS0108_RS_INSTRUCTION		0
#define KS0108_RS_DATA			1

#define KS0108_DISPLAY_OFF		0x3e
#define KS0108_DISPLAY_ON		0x3f
#define KS0108_SET_COLUMN		0x40
#define KS0108_SET_PAGE			0xb8
#define KS0108_SET_START_LINE		0xc0

/* What one controller shows. A byte is eight dots down a page, with the top one in bit 0. */
#define KS0108_COLUMNS			64
#define KS0108_PAGES			8

#define KS0108_WIDTH			128
#define KS0108_MAX_WIDTH		192
#define KS0108_HEIGHT			64

extern const struct graphic_controller graphic_ks0108;

#endif
