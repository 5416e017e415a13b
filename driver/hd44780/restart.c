// SPDX-License-Identifier: GPL-2.0
/*
 * The first part of a start or a repair: brings the controllers to a known
 * mode, whatever state they are in, and marks their RAM as unknown.
 *
 * On a 4-bit bus a byte takes two pulses. A controller is "in step" if it
 * agrees with the driver on which of them comes next.
 */

#include <linux/build_bug.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "panel.h"

/* The slow waits also cover those that a start needs after its first pulses. */
static_assert(HD44780_SLOW_CLEAR_NS >= HD44780_FIRST_SYNC_NS);
static_assert(HD44780_SLOW_EXEC_NS >= HD44780_SECOND_SYNC_NS);

/* Gets a controller into step and sets its modes. What it holds is then unknown. */
static void hd44780_restart(struct hd44780_panel *panel, unsigned int chip,
			    u8 function, enum lcdbus_update kind)
{
	const struct hd44780_variant *variant = panel->config.variant;
	struct hd44780_chip *held = &panel->chips[chip];
	bool is_visible = kind != LCDBUS_UPDATE_START && !variant->restarts_dark;
	/* Where the text stays on, the cursor is hidden while it moves. */
	u8 control = is_visible ? held->control & ~HD44780_CONTROL_CURSOR : HD44780_CONTROL;

	memset(held, 0xff, sizeof(*held));

	variant->synchronise(panel, chip, function, is_visible);
	hd44780_set_function(panel, chip, function);
	hd44780_send_if_new(panel, chip, &held->control, control);
	/* A periodic repair has no reason to think that the supply was gone. */
	if (variant->set_up)
		variant->set_up(panel, chip, kind != LCDBUS_UPDATE_REPAIR);

	/* Both undo a shift. Some clones keep their address across a clear. */
	if (kind == LCDBUS_UPDATE_START) {
		hd44780_instruct(panel, chip, HD44780_CLEAR);
		memset16(held->ddram, ' ', ARRAY_SIZE(held->ddram));
	} else {
		hd44780_instruct(panel, chip, HD44780_HOME);
	}
}

/* Marks the RAM as unknown, so that it is all sent again, and hides the cursor. */
static void hd44780_forget_ram(struct hd44780_panel *panel, unsigned int chip)
{
	struct hd44780_chip *held = &panel->chips[chip];

	memset16(held->ddram, HD44780_UNKNOWN, ARRAY_SIZE(held->ddram));
	memset16(held->cgram, HD44780_UNKNOWN, ARRAY_SIZE(held->cgram));
	held->address = HD44780_UNKNOWN;
	held->control &= ~HD44780_CONTROL_CURSOR;
	hd44780_instruct(panel, chip, held->control);
}

/* What a start or a repair does before it sends the difference. */
void hd44780_prepare(struct hd44780_panel *panel, u8 function,
		     enum lcdbus_update kind)
{
	bool is_start = kind == LCDBUS_UPDATE_START;
	unsigned int chip;

	/* There is no hurry, and this mends what ordinary writes spoil on a slow module. */
	panel->exec_ns = max_t(u32, panel->exec_ns, HD44780_SLOW_EXEC_NS);
	panel->clear_ns = max_t(u32, max(panel->clear_ns, panel->exec_ns),
				HD44780_SLOW_CLEAR_NS);

	/* A spoiled write or a stray pulse may have started a "clear". */
	lcdbus_restore(panel->config.bus);
	lcdbus_rest(panel->config.bus,
		    is_start ? HD44780_POWER_UP_NS : panel->clear_ns);

	for (chip = 0; chip < panel->config.layout.chips; chip++) {
		/* A restart would make it blink, which nobody has asked for. */
		if (panel->config.variant->restarts_dark && kind == LCDBUS_UPDATE_REPAIR)
			hd44780_forget_ram(panel, chip);
		else
			hd44780_restart(panel, chip,
					is_start ? function : panel->chips[chip].function,
					kind);

		hd44780_instruct(panel, chip, HD44780_ENTRY_MODE | HD44780_ENTRY_INCREMENT);
	}
}
