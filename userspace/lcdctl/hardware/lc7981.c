// SPDX-License-Identifier: GPL-2.0
/* Graphic displays with an LC7981 or an HD61830. */
#include "graphic/chips/lc7981.h"
#include "hardware/controller.h"
#include "ranges.h"

static const struct module modules[] = {
	{ &lc7981, "rg128128b", "raystar,rg128128b", .width = 128, .height = 128 },
	{ &lc7981, "lc7981", .compatible = "sanyo,lc7981" },
	{}
};

static const struct overlay overlays[] = {
	{ &lc7981, "lcdbus-lc7981", BUS_GPIO, .module = "rg128128b",
	  .pins = { WIRED(4), WIRED(17), WIRED(18), WIRED(27),
		    WIRED(22), WIRED(23), WIRED(24), WIRED(25),
		    [RS] = WIRED(5), [ENABLE] = WIRED(16) } },
	{}
};

static const struct parameter parameters[] = {
	{ "module", .type = TYPE_MODULE },
	{ "pin_cs", PIN },
	{ "width", "lcdbus,width-pixels",
	  RANGE(GRAPHIC_MIN_PIXELS, LC7981_MAX_ROW_BYTES * LC7981_MAX_PITCH), OF_SIZE },
	{ "height", "lcdbus,height-pixels", RANGE(GRAPHIC_MIN_PIXELS, LC7981_MAX_DUTY), OF_SIZE },
	{ "row_bytes", "lcdbus,row-bytes", RANGE(2, LC7981_MAX_ROW_BYTES), OF_SIZE },
	{ "duty", "lcdbus,duty", RANGE(1, LC7981_MAX_DUTY), OF_SIZE },
	{ "ram_bytes", "lcdbus,ram-bytes", RANGE(1, LC7981_MAX_RAM_BYTES), OF_SIZE },
	{}
};

static bool check(const struct settings *settings, struct plan *plan, struct refusal *refusal)
{
	unsigned int least = (plan->width + 15) / 16 * 2;
	unsigned int duty = settings_number(settings, "duty", plan->height);
	unsigned int ram = settings_number(settings, "ram_bytes", LC7981_KNOWN_RAM_BYTES);
	unsigned int usual = plan->module->width ? rg128128b_row_bytes(duty, ram) : least;
	unsigned int row = settings_number(settings, "row_bytes", usual);

	plan->row_bytes = row;
	if (row < least || row % 2)
		return refuse(refusal, "row_bytes must be even, and %u or more", least);
	if (plan->height * row > ram)
		return refuse(refusal, "%u rows of %u bytes need ram_bytes=%u or more",
			      plan->height, row, plan->height * row);
	return true;
}

const struct controller lc7981 = {
	"lc7981", GRAPHIC, 0, 0, modules, overlays, parameters, .check = check,
	.code = &graphic_lc7981, .data_rs = LC7981_RS_VALUE, .read_instruction = LC7981_REG_READ,
	.if_guessed = "this is for an LC7981; most 128x64 displays need st7920 or ks0108 instead",
	.if_blank = "V0 needs a negative voltage. An RG128128B's supply is on 15 and 16.",
	.if_wrong = "If the line is displaced, change row_bytes; "
		    "if the top is repeated, raise duty.",
};
