/* SPDX-License-Identifier: GPL-2.0 */
/* The instructions and timing of the ST7920, from Sitronix's data sheet, version 4.0. */
#ifndef LCDBUS_ST7920_H
#define LCDBUS_ST7920_H

#define ST7920_RS_INSTRUCTION		0
#define ST7920_RS_DATA			1

/* In both instruction sets. One instruction changes only one of the three bits. */
#define ST7920_FUNCTION			0x20
#define ST7920_FUNCTION_8_BIT		0x10
#define ST7920_FUNCTION_EXTENDED	0x04
#define ST7920_FUNCTION_GRAPHICS	0x02	/* counts only in the extended set */

/* The basic set. */
#define ST7920_CLEAR			0x01	/* the text, and not the graphics */
#define ST7920_ENTRY_INCREMENT		0x06
#define ST7920_CONTROL			0x08
#define ST7920_CONTROL_DISPLAY_ON	0x04

/* The extended set. */
#define ST7920_FORBID_SCROLL		0x02
#define ST7920_ALLOW_SCROLL		0x03
#define ST7920_SET_SCROLL		0x40
#define ST7920_SET_ADDRESS		0x80	/* twice: the row, and then the word */

/* It scans 32 rows of 16 words. A word has 16 dots, with the left one in the top bit. */
#define ST7920_ROWS			32
#define ST7920_ROW_BYTES		32
#define ST7920_WORD_BYTES		2

/* The usual display. The others have ST7920_ROWS rows. */
#define ST7920_WIDTH			128
#define ST7920_HEIGHT			64

/* At the lowest supply. */
#define ST7920_SERIAL_CYCLE_NS		600

/* 72 us at the usual clock of 540 kHz, which may be as low as 470 kHz. */
#define ST7920_EXEC_NS			83000

/* As the start-up sequence asks. A clear itself takes 1.6 ms. */
#define ST7920_POWER_UP_NS		40000000
#define ST7920_FUNCTION_NS		100000
#define ST7920_CLEAR_NS			10000000

extern const struct graphic_controller graphic_st7920;

#endif
