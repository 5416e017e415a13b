/* SPDX-License-Identifier: GPL-2.0 */
/* A record of what a display's controllers hold, and how they are updated. */
#ifndef LCDBUS_HD44780_PANEL_H
#define LCDBUS_HD44780_PANEL_H

#include <linux/types.h>

#include "bus/bus.h"
#include "commands.h"
#include "layout.h"
#include "variant.h"
#include "worker/worker.h"

/* No byte equals this, so whatever is compared with it gets sent. */
#define HD44780_UNKNOWN		0xffff

/**
 * struct hd44780_chip - what a controller holds; any of it may be unknown
 * @function: the last "function set"
 * @control: the last "display control"
 * @contrast: the last that was set
 * @address: the address counter, as the instruction that would set it
 * @ddram: the character codes
 * @cgram: the glyphs' rows
 */
struct hd44780_chip {
	u16 function;
	u16 control;
	u16 contrast;
	u16 address;
	u16 ddram[HD44780_DDRAM_ADDRESSES];
	u16 cgram[TEXT_GLYPH_SLOTS * TEXT_GLYPH_ROWS];
};

/**
 * struct hd44780_panel_config - a character module, as the device tree has it
 * @bus: its bus
 * @variant: its kind of controller
 * @layout: its cells
 * @exec_ns: the time that an ordinary instruction or a data byte takes
 * @clear_ns: the time that "clear" and "home" take
 * @has_booster: an ST7032 is to raise its supply for the screen
 * @contrast: of an ST7032; the only member that may change, at any time
 */
struct hd44780_panel_config {
	struct lcdbus *bus;
	const struct hd44780_variant *variant;
	struct hd44780_layout layout;
	u32 exec_ns;
	u32 clear_ns;
	bool has_booster;
	u8 contrast;
};

/**
 * struct hd44780_panel - a character module, as its worker knows it
 * @config: its description
 * @exec_ns: the wait after an ordinary byte, during this update
 * @clear_ns: the wait after "clear" and "home", during this update
 * @chips: what each controller holds
 */
struct hd44780_panel {
	struct hd44780_panel_config config;
	u32 exec_ns;
	u32 clear_ns;
	struct hd44780_chip chips[LCDBUS_MAX_CHIPS];
};

/* Makes the screen show @frame. */
void hd44780_panel_update(struct hd44780_panel *panel,
			  const struct text_frame *frame,
			  enum lcdbus_update kind);

/* For the files of this folder. */
void hd44780_pulse(struct hd44780_panel *panel, unsigned int chip, u8 instruction, u32 busy_ns);
void hd44780_instruct(struct hd44780_panel *panel, unsigned int chip,
		      u8 instruction);
void hd44780_send_if_new(struct hd44780_panel *panel, unsigned int chip,
			 u16 *held, u8 instruction);
void hd44780_set_function(struct hd44780_panel *panel, unsigned int chip,
			  u8 function);
void hd44780_prepare(struct hd44780_panel *panel, u8 function,
		     enum lcdbus_update kind);

#endif
