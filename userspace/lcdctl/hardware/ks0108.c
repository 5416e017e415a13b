// SPDX-License-Identifier: GPL-2.0
/* Graphic displays with a KS0108 for each 64 columns. */
#include "graphic/chips/ks0108.h"
#include "hardware/controller.h"

static const struct module modules[] = {
	{ &ks0108, "ks0108", .compatible = "samsung,ks0108" },
	{}
};

static const struct overlay overlays[] = {
	{ &ks0108, "lcdbus-ks0108", BUS_GPIO,
	  .pins = { WIRED(4), WIRED(17), WIRED(18), WIRED(27),
		    WIRED(22), WIRED(23), WIRED(24), WIRED(25),
		    [RS] = WIRED(5), [ENABLE] = WIRED(16),
		    [SELECT1] = WIRED(20), [SELECT2] = WIRED(21) } },
	{}
};

static const struct parameter parameters[] = {
	{ "pin_cs1", PIN }, { "pin_cs2", PIN }, { "pin_cs3", PIN },
	{ "cs_low", FLAG },
	{ "cs_encoded", "lcdbus,encoded-selects", FLAG },
	{ "width", "lcdbus,width-pixels", ONE_OF(" 128 192"), OF_SIZE },
	{ "height", "lcdbus,height-pixels", ONE_OF(" 64"), OF_SIZE },
	{}
};

static bool check(const struct settings *settings, struct plan *plan, struct refusal *refusal)
{
	const bool encoded = settings_flag(settings, "cs_encoded");
	const bool third = plan->pins[SELECT3].wired;

	if (plan->width < KS0108_MAX_WIDTH)
		return !(third || encoded) ||
		       refuse(refusal, "%s is for a display with width=%u",
			      third ? "pin_cs3" : "cs_encoded", KS0108_MAX_WIDTH);
	return third != encoded ||
	       refuse(refusal,
		      "width=%u needs either pin_cs3, or cs_encoded if the display has only two selects",
		      plan->width);
}

const struct controller ks0108 = {
	"ks0108", GRAPHIC, KS0108_WIDTH, KS0108_HEIGHT, modules, overlays, parameters,
	.check = check, .code = &graphic_ks0108, .data_rs = KS0108_RS_DATA,
	.if_blank = "V0 needs a negative voltage, and /RST 3.5 V. Some need cs_low.",
	.if_wrong = "If parts are swapped, doubled or blank, check the selects, and try cs_low.",
};
