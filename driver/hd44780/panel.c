// SPDX-License-Identifier: GPL-2.0
/*
 * Sends the difference between a frame and what the controllers hold.
 *
 * A start and a repair use the same code. They first mark what the controllers
 * hold as unknown (see restart.c), so all of the frame is sent.
 *
 * The hardware's display shift is never used. It can only be set relative to
 * "home", so it could not be repaired without the text jumping.
 */

#include <linux/bitmap.h>
#include <linux/string.h>

#include "panel.h"

struct hd44780_place {
	unsigned int chip;
	unsigned int address;
};

static struct hd44780_place hd44780_place_of(const struct hd44780_panel_config *config,
					     unsigned int x, unsigned int y)
{
	unsigned int start = y < 2 ? 0 : hd44780_fold(&config->layout);
	unsigned int half = config->layout.columns / 2;

	if (config->layout.split_row && x >= half)
		return (struct hd44780_place){ 0, HD44780_SECOND_LINE + x - half };

	return (struct hd44780_place){ start ? 0 : y / 2, y % 2 * HD44780_SECOND_LINE + start + x };
}

void hd44780_instruct(struct hd44780_panel *panel, unsigned int chip,
		      u8 instruction)
{
	bool slow = instruction == HD44780_CLEAR || instruction == HD44780_HOME;

	lcdbus_write(panel->config.bus, chip, HD44780_RS_INSTRUCTION, instruction,
		     slow ? panel->clear_ns : panel->exec_ns);
}

/* One pulse of E, even on a 4-bit bus. */
void hd44780_pulse(struct hd44780_panel *panel, unsigned int chip, u8 instruction, u32 busy_ns)
{
	lcdbus_strobe(panel->config.bus, chip, HD44780_RS_INSTRUCTION, instruction, busy_ns);
}

/* Sends @instruction, unless *@held shows that it was the last of its kind. */
void hd44780_send_if_new(struct hd44780_panel *panel, unsigned int chip,
			 u16 *held, u8 instruction)
{
	if (*held != instruction)
		hd44780_instruct(panel, chip, instruction);
	*held = instruction;
}

/*
 * Writes @byte to RAM, unless *@held shows that it is there already. @address
 * is the instruction that sets the address counter to that place.
 */
static void hd44780_store(struct hd44780_panel *panel, unsigned int chip, u8 address,
			  u16 *held, u8 byte)
{
	u16 *counter = &panel->chips[chip].address;

	if (*held == byte)
		return;

	hd44780_send_if_new(panel, chip, counter, address);
	lcdbus_write(panel->config.bus, chip, HD44780_RS_DATA, byte, panel->exec_ns);
	*held = byte;

	/* After the end of CGRAM the counter stays in CGRAM, although 0x7f + 1 is 0x80. */
	*counter = address + 1 == HD44780_SET_DDRAM_ADDRESS ? HD44780_UNKNOWN :
							      address + 1;
}

static u8 hd44780_function_for(const struct hd44780_panel *panel,
			       const struct text_frame *frame)
{
	const struct text_modes *modes = &frame->modes;
	u8 function = HD44780_FUNCTION;

	if (lcdbus_width(panel->config.bus) == 8)
		function |= HD44780_FUNCTION_8_BIT;
	if (modes->two_lines || panel->config.layout.split_row)
		function |= HD44780_FUNCTION_TWO_LINES;
	if (modes->large_font)
		function |= panel->config.variant->large_font;
	if (frame->rom == TEXT_ROM_CYRILLIC)
		function |= panel->config.variant->cyrillic_font;

	return function;
}

void hd44780_set_function(struct hd44780_panel *panel, unsigned int chip,
			  u8 function)
{
	struct hd44780_chip *held = &panel->chips[chip];

	if (panel->config.variant->restarts_dark && held->function != function)
		hd44780_send_if_new(panel, chip, &held->control, HD44780_CONTROL);
	hd44780_send_if_new(panel, chip, &held->function, function);
}

static void hd44780_send_function(struct hd44780_panel *panel, unsigned int chip,
				  u8 function)
{
	struct hd44780_chip *held = &panel->chips[chip];
	unsigned int address, line = HD44780_SECOND_LINE;

	/*
	 * Erase the second line before it is turned off, because the repair of
	 * a 4-bit bus turns it on for a moment.
	 */
	if (held->function & ~function & HD44780_FUNCTION_TWO_LINES) {
		for (address = line; address < line + HD44780_LINE_CELLS; address++)
			hd44780_store(panel, chip, HD44780_SET_DDRAM_ADDRESS | address,
				      &held->ddram[address], ' ');
	}

	/* DDRAM addresses differ between one-line mode and two-line mode. */
	if ((held->function ^ function) & HD44780_FUNCTION_TWO_LINES) {
		memset16(held->ddram, HD44780_UNKNOWN, ARRAY_SIZE(held->ddram));
		held->address = HD44780_UNKNOWN;
	}

	hd44780_set_function(panel, chip, function);
	if (panel->config.variant->update)
		panel->config.variant->update(panel, chip);
}

static void hd44780_send_glyphs(struct hd44780_panel *panel,
				const struct text_frame *frame)
{
	unsigned long shown = frame->glyphs_shown;
	unsigned int slot, row, chip;

	/* A glyph of the 5x10 font spans an even slot and the next. */
	if (frame->modes.large_font && panel->config.variant->large_font)
		shown |= (shown & 0x55) << 1 | (shown & 0xaa) >> 1;

	for_each_set_bit(slot, &shown, TEXT_GLYPH_SLOTS) {
		for (row = 0; row < TEXT_GLYPH_ROWS; row++) {
			unsigned int address = slot * TEXT_GLYPH_ROWS + row;

			for (chip = 0; chip < panel->config.layout.chips; chip++)
				hd44780_store(panel, chip,
					      HD44780_SET_CGRAM_ADDRESS | address,
					      &panel->chips[chip].cgram[address],
					      frame->glyphs[slot][row]);
		}
	}
}

static bool hd44780_is_driven(const struct hd44780_panel *panel, struct hd44780_place place)
{
	return place.address < HD44780_SECOND_LINE ||
	       (panel->chips[place.chip].function & HD44780_FUNCTION_TWO_LINES);
}

static void hd44780_send_cell(struct hd44780_panel *panel,
			      const struct text_frame *frame, unsigned int x,
			      unsigned int y)
{
	struct hd44780_place place = hd44780_place_of(&panel->config, x, y);

	if (y < panel->config.layout.rows && hd44780_is_driven(panel, place))
		hd44780_store(panel, place.chip,
			      HD44780_SET_DDRAM_ADDRESS | place.address,
			      &panel->chips[place.chip].ddram[place.address],
			      frame->codes[y][x]);
}

/*
 * Row y + 2 either follows row y in DDRAM, which saves setting the address, or
 * is on a second controller, which can be written while the first is busy.
 */
static void hd44780_send_cells(struct hd44780_panel *panel,
			       const struct text_frame *frame)
{
	const struct hd44780_layout *layout = &panel->config.layout;
	bool has_lower_rows = hd44780_fold(layout);
	unsigned int x, y, chip;

	for (y = 0; y < 2; y++) {
		for (x = 0; x < layout->columns; x++) {
			for (chip = 0; chip < panel->config.layout.chips; chip++)
				hd44780_send_cell(panel, frame, x, y + 2 * chip);
		}
		for (x = 0; has_lower_rows && x < layout->columns; x++)
			hd44780_send_cell(panel, frame, x, y + 2);
	}
}

static void hd44780_send_control(struct hd44780_panel *panel, unsigned int chip,
				 const struct text_frame *frame)
{
	struct hd44780_place cursor = hd44780_place_of(&panel->config, frame->cursor_x,
						       frame->cursor_y);
	struct hd44780_chip *held = &panel->chips[chip];
	u8 control = HD44780_CONTROL;

	if (frame->modes.display)
		control |= HD44780_CONTROL_DISPLAY;

	if (frame->cursor_in_view && cursor.chip == chip &&
	    hd44780_is_driven(panel, cursor)) {
		if (frame->modes.underline)
			control |= HD44780_CONTROL_UNDERLINE;
		if (frame->modes.blink)
			control |= HD44780_CONTROL_BLINK;
	}

	/* The cursor is drawn at the address counter. A hidden one need not move. */
	if (control & HD44780_CONTROL_CURSOR)
		hd44780_send_if_new(panel, chip, &held->address,
				    HD44780_SET_DDRAM_ADDRESS | cursor.address);

	hd44780_send_if_new(panel, chip, &held->control, control);
}

void hd44780_panel_update(struct hd44780_panel *panel,
			  const struct text_frame *frame,
			  enum lcdbus_update kind)
{
	u8 function = hd44780_function_for(panel, frame);
	unsigned int chip;

	panel->exec_ns = panel->config.exec_ns;
	panel->clear_ns = panel->config.clear_ns;

	if (kind == LCDBUS_UPDATE_SUSPEND) {
		for (chip = 0; chip < panel->config.layout.chips; chip++)
			hd44780_instruct(panel, chip, HD44780_CONTROL);
		return;
	}

	if (kind != LCDBUS_UPDATE_CHANGES)
		hd44780_prepare(panel, function, kind);

	for (chip = 0; chip < panel->config.layout.chips; chip++)
		hd44780_send_function(panel, chip, function);
	hd44780_send_glyphs(panel, frame);
	hd44780_send_cells(panel, frame);
	for (chip = 0; chip < panel->config.layout.chips; chip++)
		hd44780_send_control(panel, chip, frame);
}
