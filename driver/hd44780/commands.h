/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The HD44780 family's instructions and timing. Userspace includes this too.
 *
 * The figures follow these modules' data sheets:
 *
 *   JHD LCD659 B-W, with an S6A0069: no legible revision
 *   JHD JHD609 Y/YG, with an SPLC780D: no revision given
 *   Optrex DMC16128NY-LY: first edition, 12 May 1998
 *   Sunlike SC1602BSLB-XA-LB-G, with an ST7066U: revision 0, 2 May 2018
 */
#ifndef LCDBUS_HD44780_COMMANDS_H
#define LCDBUS_HD44780_COMMANDS_H

#define HD44780_RS_INSTRUCTION		0
#define HD44780_RS_DATA			1

#define HD44780_CLEAR			0x01
#define HD44780_HOME			0x02

#define HD44780_ENTRY_MODE		0x04
#define HD44780_ENTRY_INCREMENT		0x02

#define HD44780_CONTROL			0x08
#define HD44780_CONTROL_DISPLAY		0x04
#define HD44780_CONTROL_UNDERLINE	0x02
#define HD44780_CONTROL_BLINK		0x01
#define HD44780_CONTROL_CURSOR		(HD44780_CONTROL_UNDERLINE | HD44780_CONTROL_BLINK)

#define HD44780_FUNCTION		0x20
#define HD44780_FUNCTION_8_BIT		0x10
#define HD44780_FUNCTION_TWO_LINES	0x08
#define HD44780_FUNCTION_LARGE_FONT	0x04

#define HD44780_SET_CGRAM_ADDRESS	0x40
#define HD44780_SET_DDRAM_ADDRESS	0x80

/* DDRAM has two lines of 40 cells in a 7-bit address space. */
#define HD44780_DDRAM_ADDRESSES		0x80
#define HD44780_SECOND_LINE		0x40
#define HD44780_LINE_CELLS		40

/* Execution times with the RC oscillator at its slowest, 190 kHz. */
#define HD44780_EXEC_NS			61200
#define HD44780_CLEAR_NS		2200000

/* Some modules are slower than any data sheet allows. These times suit them too. */
#define HD44780_SLOW_EXEC_NS		120000
#define HD44780_SLOW_CLEAR_NS		5000000

/* The waits of a start: after power-up, and after the first and second pulse. */
#define HD44780_POWER_UP_NS		40000000
#define HD44780_FIRST_SYNC_NS		4100000
#define HD44780_SECOND_SYNC_NS		100000

#endif
