// SPDX-License-Identifier: GPL-2.0
/* The modules that the drivers know, and the signals on their pins. */
#include <strings.h>

#include "module.h"

const struct module modules[] = {
	{ "lcd659", "jhd,lcd659", CHARACTER, 16, 2, false },
	{ "jhd609", "jhd,jhd609", CHARACTER, 24, 2, false },
	{ "dmc16128", "optrex,dmc16128", CHARACTER, 16, 1, true },
	{ "sc1602b", "sunlike,sc1602b", CHARACTER, 16, 2, false },
	{ "ws0010", "winstar,ws0010", CHARACTER, 0, 0, false },
	{ "hd44780", "lcdbus,hd44780", CHARACTER, 0, 0, false },
	{ "rg128128b", "raystar,rg128128b", GRAPHIC, 128, 128, false },
	{ "lc7981", "sanyo,lc7981", GRAPHIC, 0, 0, false },
	{}
};

const struct signal_names signals[SIGNALS] = {
	[DB0] = { "DB0", "pin_d0", "data-gpios" },
	[DB1] = { "DB1", "pin_d1", "data-gpios" },
	[DB2] = { "DB2", "pin_d2", "data-gpios" },
	[DB3] = { "DB3", "pin_d3", "data-gpios" },
	[DB4] = { "DB4", "pin_d4", "data-gpios" },
	[DB5] = { "DB5", "pin_d5", "data-gpios" },
	[DB6] = { "DB6", "pin_d6", "data-gpios" },
	[DB7] = { "DB7", "pin_d7", "data-gpios" },
	[RS] = { "RS", "pin_rs", "rs-gpios" },
	[RW] = { "R/W", "pin_rw", "rw-gpios" },
	[ENABLE] = { "E", "pin_en", "enable-gpios" },
	[ENABLE2] = { "E2", "pin_en2", "enable-gpios" },
	[CHIP_SELECT] = { "/CS", "pin_cs", "cs-gpios" },
	[RESET] = { "/RES", "pin_rst", "reset-gpios" },
	[BACKLIGHT] = { "BL", "pin_bl", "backlight-gpios" },
};

const struct module *module_find(const char *name)
{
	if (equal(name, STOCK_COMPATIBLE))
		name = "hd44780";
	for (const struct module *module = modules; module->name; module++)
		if (!strcasecmp(name, module->name) || equal(name, module->compatible))
			return module;
	return NULL;
}

const char *kind_name(enum kind kind)
{
	return kind == CHARACTER ? "character" : "graphic";
}

const char *driver_name(enum kind kind)
{
	return kind == CHARACTER ? "lcdbus-hd44780" : "lcdbus-lc7981";
}
