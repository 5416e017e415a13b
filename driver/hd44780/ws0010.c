// SPDX-License-Identifier: GPL-2.0
/* Winstar's OLED controller, after its "WS0010 IC Specification", version A, 30 May 2011. */

#include "panel.h"

/* Character mode, with the OLED's supply on. */
#define WS0010_CHARACTER_MODE		0x17
/* These bits of "function set" select its English-Russian font. */
#define WS0010_FUNCTION_CYRILLIC	0x02
/* This many zero nibbles in a row bring it back into step. */
#define WS0010_SYNC_NIBBLES		5
#define WS0010_CLEAR_NS			6200000

static void ws0010_synchronise(struct hd44780_panel *panel, unsigned int chip, u8 function,
			       bool is_visible)
{
	unsigned int i;

	/* This is a zero nibble on a 4-bit bus, and "display off" on an 8-bit one. */
	for (i = 0; i < WS0010_SYNC_NIBBLES; i++)
		hd44780_pulse(panel, chip, HD44780_CONTROL, i ? panel->exec_ns : panel->clear_ns);

	/* After those, the next nibble is the second half of a "home". */
	hd44780_pulse(panel, chip, function, panel->clear_ns);

	/* If it is still in 4-bit mode, these two make 0x33, which ends that. */
	if (function & HD44780_FUNCTION_8_BIT) {
		hd44780_pulse(panel, chip, function, panel->exec_ns);
		hd44780_pulse(panel, chip, function, panel->exec_ns);
	}
}

static void ws0010_set_up(struct hd44780_panel *panel, unsigned int chip, bool was_off)
{
	hd44780_instruct(panel, chip, WS0010_CHARACTER_MODE);
}

const struct hd44780_variant hd44780_ws0010 = {
	.synchronise = ws0010_synchronise,
	.set_up = ws0010_set_up,
	.exec_ns = HD44780_EXEC_NS,
	.clear_ns = WS0010_CLEAR_NS,
	.large_font = HD44780_FUNCTION_LARGE_FONT,
	.cyrillic_font = WS0010_FUNCTION_CYRILLIC,
	.restarts_dark = true,
};
