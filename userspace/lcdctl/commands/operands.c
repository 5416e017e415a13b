// SPDX-License-Identifier: GPL-2.0
/* The operands of setup and wiring, which describe a display. */
#include <limits.h>

#include "command.h"
#include "display/devicetree.h"
#include "operands.h"

#define NAMES_IN_A_ROW	6

/* completion.bash reads the names from here. */
static const char *modules_help(void)
{
	struct bytes character = {}, graphic = {}, plain = {}, wired = {};

	for_each_controller() {
		append_format(controller->kind == CHARACTER ? &character : &graphic, "%s",
			      module_names(controller));
		append_format(&plain, " %s", controller->name);
	}
	for_each_overlay()
		if (overlay->bus != BUS_GPIO)
			append_format(&wired, " %s", overlay->name + strlen("lcdbus-"));
	return format("Character modules:%s\nGraphic modules:%s\nOn I2C or SPI:%s\n"
		      "For any display with that controller:%s",
		      character.data, graphic.data, wired.data, plain.data);
}

/* The same goes for these, from the lines that are indented by four. */
const char *description_help(void)
{
	struct settings listed = {};
	struct bytes text = {};

	for_each_overlay()
		for_each_parameter(overlay)
			settings_set(&listed, parameter->name,
				     parameter->type == TYPE_FLAG ? "" : "=");
	for (size_t i = 0; i < listed.count; i++)
		append_format(&text, "%s%s%s", i % NAMES_IN_A_ROW ? " " : "\n    ",
			      listed.each[i].name, listed.each[i].value);
	return format("%s\nThe manual's overlays page (installed as README.overlays) explains the\n"
		      "parameters. Pins are GPIO (BCM) numbers.%s\n\n", modules_help(), text.data);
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

void check_node_name(const char *name)
{
	if (exists(DEVICETREE, name) && !node_compatible(path_in(DEVICETREE, name)))
		die(STATUS_FAILED, "this board has a node called %s; give node another name", name);
}
