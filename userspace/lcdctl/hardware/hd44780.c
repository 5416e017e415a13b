// SPDX-License-Identifier: GPL-2.0
/* Character displays, which all have an HD44780 or a controller that works like one. */
#include "hardware/backpack.h"
#include "hd44780/commands.h"
#include "hd44780/variant.h"
#include "ranges.h"
#include "text/frame.h"
#include "text/rom.h"

#define CELLS_PER_CONTROLLER	80
/* Short enough to fit on one line of config.txt. */
#define MAX_PATH		64

static const struct module modules[] = {
	{ &hd44780, "lcd659", "jhd,lcd659", .width = 16, .height = 2 },
	{ &hd44780, "jhd609", "jhd,jhd609", .width = 24, .height = 2 },
	{ &hd44780, "dmc16128", "optrex,dmc16128", .width = 16, .height = 1, .split = true },
	{ &hd44780, "sc1602b", "sunlike,sc1602b", .width = 16, .height = 2 },
	{ &hd44780, "ws0010", .compatible = "winstar,ws0010", .variant = &hd44780_ws0010 },
	{ &hd44780, "hd44780", .compatible = "lcdbus,hd44780" },
	{}
};

static const struct overlay overlays[] = {
	{ &hd44780, "lcdbus-hd44780", BUS_GPIO, .stock_name = "hd44780-lcd",
	  .pins = { SPARE(8), SPARE(9), SPARE(10), SPARE(11),
		    WIRED(6), WIRED(13), WIRED(19), WIRED(26),
		    [RS] = WIRED(20), [ENABLE] = WIRED(21) } },
	{ &hd44780, "lcdbus-hd44780-i2c", BUS_I2C, .stock_name = "hd44780-i2c-lcd" },
	{}
};

static const char *rom_names(void)
{
	struct bytes names = {};

	for (enum text_rom rom = 0; rom < TEXT_ROM_COUNT; rom++)
		append_format(&names, " %s", text_rom_names[rom]);
	return names.data;
}

static const struct parameter parameters[] = {
	{ "module", .type = TYPE_MODULE },
	{ "chip", LISTED_BY(chip_names), ON(BUS_I2C) },
	{ "addr", ADDRESS, ON(BUS_I2C) },
	{ "i2c-path", NAME(MAX_PATH), ON(BUS_I2C) },
	{ "contrast", "lcdbus,contrast", RANGE(0, ST7032_MAX_CONTRAST), ON(BUS_I2C), ONLY(ST7032) },
	{ "booster", "lcdbus,no-booster", FLAG, ON(BUS_I2C), ONLY(ST7032) },
	{ "pin_en2", PIN, OF_SIZE },
	{ "bl_mono", "lcdbus,backlight-one-colour", FLAG, ON(BUS_I2C), ONLY(MCP23017) },
	{ "bl_chip", LISTED_BY(light_names), ON(BUS_I2C), EITHER(AIP31068, ST7032) },
	{ "bl_addr", ADDRESS, ON(BUS_I2C), EITHER(AIP31068, ST7032) },
	{ "display_width", "display-width-chars", RANGE(1, TEXT_MAX_COLUMNS), OF_SIZE },
	{ "display_height", "display-height-chars", RANGE(1, TEXT_MAX_ROWS), OF_SIZE },
	{ "buffer_width", "internal-buffer-width", RANGE(1, HD44780_SECOND_LINE), OF_SIZE },
	{ "split", "lcdbus,split-row", FLAG, OF_SIZE },
	{ "rom", "lcdbus,rom", LISTED_BY(rom_names) },
	{ "clear_ns", "lcdbus,clear-time-ns", RANGE(LCDBUS_MIN_WAIT_NS, HD44780_MAX_CLEAR_NS) },
	{}
};

static bool check(const struct settings *settings, struct plan *plan, struct refusal *refusal)
{
	unsigned int start = settings_number(settings, "buffer_width", plan->width);

	if (plan->height > 2 && plan->width * 4 > CELLS_PER_CONTROLLER &&
	    !plan->pins[ENABLE2].wired)
		return refuse(refusal, "a %ux%u has two controllers; give pin_en2 for the second",
			      plan->width, plan->height);
	if (plan->pins[ENABLE2].wired && plan->height != 4)
		return refuse(refusal, "pin_en2 is for a display with display_height=4");
	if (settings_flag(settings, "split") &&
	    (plan->height != 1 || plan->width % 2))
		return refuse(refusal,
			      "split is for a display with display_height=1 and an even width");
	/* On one controller, rows 2 and 3 begin buffer_width into the lines of rows 0 and 1. */
	if (plan->height > 2 && !plan->pins[ENABLE2].wired &&
	    (start < plan->width || start + plan->width > HD44780_SECOND_LINE))
		return refuse(refusal, "buffer_width must be from %u to %u", plan->width,
			      HD44780_SECOND_LINE - plan->width);
	return true;
}

const struct controller hd44780 = {
	"hd44780", CHARACTER, 16, 2, modules, overlays, parameters, .check = check,
};
