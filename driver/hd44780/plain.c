// SPDX-License-Identifier: GPL-2.0
/* The HD44780 itself, and its many copies. */

#include "panel.h"

static void hd44780_synchronise(struct hd44780_panel *panel, unsigned int chip, u8 function,
				bool is_visible)
{
	bool is_4_bit = !(function & HD44780_FUNCTION_8_BIT);
	u8 eight_bit = function | HD44780_FUNCTION_8_BIT;

	/* In the middle of a byte, this completes an unknown instruction. */
	hd44780_pulse(panel, chip, eight_bit, panel->clear_ns);

	/*
	 * In step, the next pulse would make 0x33, which turns the second line off.
	 * Make 0x38. Out of step, these two are "set address".
	 */
	if (is_4_bit && is_visible && (function & HD44780_FUNCTION_TWO_LINES)) {
		hd44780_pulse(panel, chip, HD44780_FUNCTION_TWO_LINES << 4, panel->exec_ns);
		hd44780_pulse(panel, chip, eight_bit, panel->exec_ns);
	}

	hd44780_pulse(panel, chip, eight_bit, panel->exec_ns);
	hd44780_pulse(panel, chip, eight_bit, panel->exec_ns);
	if (is_4_bit)
		hd44780_pulse(panel, chip, function, panel->exec_ns);
}

const struct hd44780_variant hd44780_plain = {
	.synchronise = hd44780_synchronise,
	.exec_ns = HD44780_EXEC_NS,
	.clear_ns = HD44780_CLEAR_NS,
	.large_font = HD44780_FUNCTION_LARGE_FONT,
};
