// SPDX-License-Identifier: GPL-2.0
/* The list of controllers, and the signals on their pins. */
#include <strings.h>

#include "hardware/controller.h"

const struct controller *const controllers[] = { &hd44780, &lc7981, &st7920, &ks0108, NULL };

const struct signal_names signals[SIGNALS] = {
	[DB0] = { "DB0", "pin_d0", "data-gpios", NULL },
	[DB1] = { "DB1", "pin_d1", "data-gpios", NULL },
	[DB2] = { "DB2", "pin_d2", "data-gpios", NULL },
	[DB3] = { "DB3", "pin_d3", "data-gpios", NULL },
	[DB4] = { "DB4", "pin_d4", "data-gpios", "lcdbus,db4-pin" },
	[DB5] = { "DB5", "pin_d5", "data-gpios", "lcdbus,db5-pin" },
	[DB6] = { "DB6", "pin_d6", "data-gpios", "lcdbus,db6-pin" },
	[DB7] = { "DB7", "pin_d7", "data-gpios", "lcdbus,db7-pin" },
	[RS] = { "RS", "pin_rs", "rs-gpios", "lcdbus,rs-pin" },
	[RW] = { "R/W", "pin_rw", "rw-gpios", "lcdbus,rw-pin" },
	[ENABLE] = { "E", "pin_en", "enable-gpios", "lcdbus,enable-pin" },
	[ENABLE2] = { "E2", "pin_en2", "enable-gpios", "lcdbus,enable2-pin" },
	[CHIP_SELECT] = { "/CS", "pin_cs", "cs-gpios", NULL },
	[SELECT1] = { "CS1", "pin_cs1", "cs-gpios", NULL },
	[SELECT2] = { "CS2", "pin_cs2", "cs-gpios", NULL },
	[SELECT3] = { "CS3", "pin_cs3", "cs-gpios", NULL },
	[RESET] = { "/RES", "pin_rst", "reset-gpios", NULL },
	[BACKLIGHT] = { "BL", "pin_bl", "backlight-gpios", "lcdbus,backlight-pin" },
};

bool signal_is_active_low(enum signal signal, const struct settings *settings)
{
	if (signal >= SELECT1 && signal <= SELECT3)
		return settings_flag(settings, "cs_low");
	return signal == BACKLIGHT ? settings_flag(settings, "bl_low") :
				     signal == RESET || signal == CHIP_SELECT;
}

const struct overlay *overlay_next(const struct overlay *last)
{
	const struct controller *const *at = controllers;

	if (last && last[1].name)
		return last + 1;
	while (last && *at++ != last->controller)
		;
	return *at ? (*at)->overlays : NULL;
}

const struct controller *controller_of_driver(const char *driver)
{
	for_each_controller()
		if (equal(driver, controller->overlays->name))
			return controller;
	return NULL;
}

const struct module *module_find(const char *name)
{
	if (equal(name, STOCK_COMPATIBLE))
		name = hd44780.name;
	for_each_controller()
		for (const struct module *each = controller->modules; each->name; each++)
			if (!strcasecmp(name, each->name) || equal(name, each->compatible))
				return each;
	return NULL;
}

const char *module_names(const struct controller *controller)
{
	struct bytes names = {};

	for (const struct module *each = controller->modules; each->name; each++)
		append_format(&names, " %s", each->name);
	return names.data;
}

const char *kind_name(enum kind kind)
{
	return kind == CHARACTER ? "character" : "graphic";
}
