// SPDX-License-Identifier: GPL-2.0
/* The operands of setup and wiring, which describe a display. */
#include <limits.h>

#include "command.h"
#include "operands.h"

/* completion.bash reads the names from here. */
static const char *modules_help(void)
{
	const unsigned int all = (1 << CONTROLLERS) - 1, text = 1 << CONTROLLER_HD44780;

	return format("Character modules:%s\nGraphic modules:%s", module_names(text),
		      module_names(all & ~text));
}

const char *description_help(void)
{
	return format("%s\n"
		      "hd44780, lc7981, st7920 and ks0108 stand for any display with that controller;\n"
		      "hd44780-i2c is one on I2C, and st7920-spi one on SPI.\n"
		      "Parameters, such as pin_rs, pin_en and addr, are on the manual's overlays\n"
		      "page (installed as README.overlays). Pins are GPIO (BCM) numbers.\n\n",
		      modules_help());
}

void read_description(struct request *request)
{
	struct refusal refusal;

	if (!request_parse(request, operands(1, UINT_MAX), &refusal))
		usage_error("%s%s", refusal.reason,
			    request->module ? "" : format("\n%s", modules_help()));
	if (request->warning)
		note("warning: %s", request->warning);
}
