// SPDX-License-Identifier: GPL-2.0
/* The overlays of dts/, and the display that a list of their parameters describes. */
#include "overlay.h"
#include "ranges.h"

/* The firmware's file system ignores case. */
const struct overlay *overlay_find(const char *name)
{
	for_each_overlay()
		if (!strcasecmp(name, overlay->name) ||
		    (overlay->stock_name && !strcasecmp(name, overlay->stock_name)))
			return overlay;
	return NULL;
}

const struct overlay *overlay_for(const struct controller *controller, enum bus_type bus)
{
	for (const struct overlay *each = controller->overlays; each->name; each++)
		if (each->bus == bus)
			return each;
	return NULL;
}

const struct module *overlay_module(const struct overlay *overlay, const struct settings *settings)
{
	const struct module *module = module_find(settings_text(settings, "module") ?:
						  overlay->module ?: overlay->controller->name);

	return module && module->controller == overlay->controller ? module : NULL;
}

unsigned int overlay_pin_count(const struct overlay *overlay)
{
	return is_backpack(overlay) ? LCDBUS_BACKPACK_PINS : HEADER_PINS;
}

const char *overlay_node(const struct overlay *overlay, const struct settings *settings)
{
	return settings_text(settings, "node") ?:
	       (overlay->controller->kind == CHARACTER ? "auxdisplay" : "lcd-panel");
}

const struct chip *overlay_chip(const struct overlay *overlay, const struct settings *settings)
{
	if (!is_backpack(overlay))
		return NULL;
	return chip_find(settings_text(settings, "chip") ?: "") ?: &chips[PCF8574];
}

bool chip_takes(const struct chip *chip, const struct setting *setting)
{
	const struct parameter *parameter = parameter_find(backpack_overlay(), setting->name);
	unsigned int address;

	/* Other chips that work like a PCF8574 have other addresses. */
	if (equal(setting->name, "addr"))
		return chip->id == PCF8574 || (to_number(setting->value ?: "", &address) &&
					       chip_can_have(chip, address));
	if (parameter && parameter->type == TYPE_PIN)
		return chip->pins;
	return !parameter || !parameter->chips || parameter->chips & 1 << chip->id;
}

static bool plan_chip(const struct settings *settings, struct plan *plan, struct refusal *refusal)
{
	for_each_setting(settings)
		if (!chip_takes(plan->chip, setting))
			return refuse(refusal, "chip=%s cannot have %s=%s; leave that out",
				      plan->chip->name, setting->name, setting->value ?: "on");
	plan->address = settings_number(settings, "addr", plan->chip->address);

	plan->light = light_find(settings_text(settings, "bl_chip"));
	plan->light_address = settings_number(settings, "bl_addr",
					      plan->light ? plan->light->addresses[0] : 0);
	if (plan->light_address && !plan->light)
		return refuse(refusal, "bl_addr needs bl_chip");
	return plan->light_address != plan->address ||
	       refuse(refusal, "bl_addr is the display's own address; leave it out");
}

/* A backpack has only eight pins. The overlay takes out R/W as it reads pin_en2. */
static bool second_e_replaces_rw(const struct settings *settings)
{
	const struct setting *second = settings_find(settings, "pin_en2");
	const struct setting *rw = settings_find(settings, "pin_rw");

	return second && (!rw || rw < second);
}

static bool plan_pins(const struct overlay *overlay, const struct settings *settings,
		      unsigned int pin_count, struct plan *plan, struct refusal *refusal)
{
	struct pin *pins = plan->pins;
	bool eight_bits = false;

	for (enum signal i = 0; i < SIGNALS; i++) {
		pins[i] = plan->chip ? chip_usual_pin(plan->chip, i) : overlay->pins[i];
		pins[i].wired |= !!settings_find(settings, signals[i].parameter);
		pins[i].line = settings_number(settings, signals[i].parameter, pins[i].line);
		eight_bits |= i < DB4 && pins[i].wired;
	}
	for (enum signal i = DB0; i < DB4; i++)
		pins[i].wired = eight_bits;
	if (plan->chip && second_e_replaces_rw(settings))
		pins[RW].wired = false;

	for (enum signal i = 0; i < SIGNALS; i++) {
		if (plan->bus == BUS_SPI && pins[i].wired && pin_count == HEADER_PINS &&
		    GPIO(pins[i].line) & SPI0_GPIOS)
			return refuse(refusal, "%s cannot be GPIO %u, because SPI has 7 to 11",
				      signals[i].parameter, pins[i].line);
		for (enum signal j = 0; j < i; j++) {
			bool given = settings_find(settings, signals[i].parameter) &&
				     settings_find(settings, signals[j].parameter);

			if (pins[i].wired && pins[j].wired && pins[i].line == pins[j].line)
				return refuse(refusal,
					      "%s and %s are both %s %u%s; give each a pin of its own",
					      signals[j].parameter, signals[i].parameter,
					      plan->chip ? "the backpack's pin" : "GPIO",
					      pins[i].line, given ? "" : ", one by default");
		}
	}
	if (settings_flag(settings, "busy_flag") && !pins[RW].wired)
		return refuse(refusal, "busy_flag needs pin_rw");
	if (settings_find(settings, "bl_pwm") && pins[BACKLIGHT].wired)
		return refuse(refusal, "give pin_bl or bl_pwm, not both");
	return true;
}

static bool plan_size(const struct settings *settings, struct plan *plan, struct refusal *refusal)
{
	const struct module *module = plan->module;
	const struct controller *controller = module->controller;

	plan->width = settings_number(settings, width_parameter(module),
				      module->width ?: controller->width);
	plan->height = settings_number(settings, height_parameter(module),
				       module->height ?: controller->height);

	if (!plan->width || !plan->height)
		return refuse(refusal, "%s needs width and height", module->name);
	if (module->width && (plan->width != module->width || plan->height != module->height))
		return refuse(refusal, "%s is %ux%u, not %ux%u; for other sizes name %s",
			      module->name, module->width, module->height, plan->width,
			      plan->height, controller->name);
	return true;
}

bool overlay_plan(const struct overlay *overlay, const struct settings *settings,
		  unsigned int pin_count, struct plan *plan, struct refusal *refusal)
{
	const struct controller *controller = overlay->controller;

	for_each_setting(settings)
		if (!setting_check(overlay, setting, pin_count, refusal))
			return false;

	if (settings_flag(settings, "drm") &&
	    settings_number(settings, "bpp", 32) != 32)
		return refuse(refusal, "drm works only with bpp=32; take one of the two out");
	if (strchr(overlay_node(overlay, settings), '/'))
		return refuse(refusal, "node must be a name, not a path");

	*plan = (struct plan){
		.module = overlay_module(overlay, settings),
		.bus = overlay->bus,
		.chip = overlay_chip(overlay, settings),
	};
	return (!plan->chip || plan_chip(settings, plan, refusal)) &&
	       plan_pins(overlay, settings, pin_count, plan, refusal) &&
	       plan_size(settings, plan, refusal) &&
	       (!controller->check || controller->check(settings, plan, refusal));
}
