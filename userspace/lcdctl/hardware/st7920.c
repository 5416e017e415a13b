// SPDX-License-Identifier: GPL-2.0
/* Graphic displays with an ST7920, on four or eight data lines or in serial mode. */
#include "graphic/chips/st7920.h"
#include "hardware/controller.h"

static const struct module modules[] = {
	{ &st7920, "st7920", .compatible = "lcdbus,st7920" },
	{}
};

static const struct overlay overlays[] = {
	{ &st7920, "lcdbus-st7920", BUS_GPIO,
	  .pins = { SPARE(4), SPARE(17), SPARE(18), SPARE(27),
		    WIRED(22), WIRED(23), WIRED(24), WIRED(25),
		    [RS] = WIRED(5), [ENABLE] = WIRED(16) } },
	{ &st7920, "lcdbus-st7920-spi", BUS_SPI, .spi_compatible = "lcdbus,st7920-serial" },
	{}
};

static const struct parameter parameters[] = {
	{ "spi_cs", RANGE(0, 1), ON(BUS_SPI) },
	{ "spi_hz", RANGE(1000, 1000000000 / ST7920_SERIAL_CYCLE_NS), ON(BUS_SPI) },
	{ "width", "lcdbus,width-pixels", ONE_OF(" 128 144 160 192 256"), OF_SIZE },
	{ "height", "lcdbus,height-pixels", ONE_OF(" 32 64"), OF_SIZE },
	{}
};

static bool check(const struct settings *settings, struct plan *plan, struct refusal *refusal)
{
	plan->address = settings_number(settings, "spi_cs", 0);
	return plan->height == ST7920_ROWS || plan->width == ST7920_WIDTH ||
	       refuse(refusal, "an ST7920 with width=%u has height=%u", plan->width, ST7920_ROWS);
}

const struct controller st7920 = {
	"st7920", GRAPHIC, ST7920_WIDTH, ST7920_HEIGHT, modules, overlays, parameters,
	.check = check, .code = &graphic_st7920, .data_rs = ST7920_RS_DATA,
	.if_blank = "PSB must be high, or low for serial mode, where R/W is the data.\n"
		    "     On 5 V, its inputs need 3.5 V, which is more than a Pi gives.",
	.if_wrong = "If it stays blank, check PSB: high for parallel mode, low for serial mode.",
};
