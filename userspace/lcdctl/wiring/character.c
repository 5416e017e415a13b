// SPDX-License-Identifier: GPL-2.0
/* Testing a character display with the driver's own code. */
#include "hd44780/panel.h"
#include "port.h"
#include "ranges.h"

static struct hd44780_panel panel;
static struct text_frame frame;

static void start(struct lcdbus *port)
{
	const struct settings *settings = &port->settings;
	const struct plan *plan = &port->plan;
	const struct hd44780_variant *variant = plan->chip == &chips[ST7032] ? &hd44780_st7032 :
						plan->module->variant ?: &hd44780_plain;
	const bool has_booster = !settings_find(settings, "booster") || port_flag(port, "booster");

	panel.config = (struct hd44780_panel_config){
		.bus = port,
		.variant = variant,
		.layout = {
			.columns = plan->width,
			.rows = plan->height,
			.buffer_width = settings_number(settings, "buffer_width", plan->width),
			.chips = port_has(port, ENABLE2) ? 2 : 1,
			.split_row = plan->module->split || port_flag(port, "split"),
		},
		.exec_ns = settings_number(settings, "exec_ns", variant->exec_ns),
		.clear_ns = settings_number(settings, "clear_ns", variant->clear_ns),
		.has_booster = has_booster,
		.contrast = settings_number(settings, "contrast", has_booster ?
					    ST7032_CONTRAST : ST7032_CONTRAST_UNBOOSTED),
	};
	frame.modes = (struct text_modes){ .display = true, .two_lines = plan->height > 1 };
	memset(frame.codes, ' ', sizeof(frame.codes));
	hd44780_panel_update(&panel, &frame, LCDBUS_UPDATE_START);
}

static struct reading read_next(struct lcdbus *port)
{
	return port_read(port, HD44780_RS_DATA, panel.exec_ns);
}

static void store(struct lcdbus *port, uint8_t byte)
{
	hd44780_instruct(&panel, 0, HD44780_SET_DDRAM_ADDRESS);
	lcdbus_write(port, 0, HD44780_RS_DATA, byte, panel.exec_ns);
	hd44780_instruct(&panel, 0, HD44780_SET_DDRAM_ADDRESS);
}

static void show_pattern(struct lcdbus *port)
{
	puts("The display should show:\n");
	for (unsigned int y = 0; y < port->plan.height; y++) {
		for (unsigned int x = 0; x < port->plan.width; x++)
			frame.codes[y][x] = (y % 2 ? 'a' : 'A') + (x + 24) % 26;
		frame.codes[y][0] = '0' + y;
		frame.codes[y][1] = ':';
		printf("    %.*s\n", (int)port->plan.width, frame.codes[y]);
	}
	hd44780_panel_update(&panel, &frame, LCDBUS_UPDATE_CHANGES);
	if (port->plan.chip == &chips[ST7032])
		puts("\nIf it is blank or dark, try contrast=0 to 63. On 5 V, add booster=off.");
	else if (port->plan.chip == &chips[AIP31068])
		puts("\nIf it is blank, try chip=st7032, which has the same address.");
	else
		puts("\nIf it is blank, turn the contrast. If it shows a row of blocks, it has\n"
		     "power but no commands.");
}

const struct trial character_trial = { start, store, read_next, show_pattern };
