// SPDX-License-Identifier: GPL-2.0
/* lcdctl setup --dts: an overlay for the running board's own device tree. */
#include "command.h"
#include "display/devicetree.h"
#include "operands.h"
#include "wiring/gpio.h"
#include "wiring/search.h"

/* Allwinner's GPIO chips name a line by its bank, and its place in that. */
#define BANK_LINES	32
#define USUAL_SPI_HZ	"1000000"

/**
 * struct source - the overlay, which is printed only once it is whole
 * @text: what there is of it so far
 * @entry: the display's parameters
 * @plan: what they mean
 * @gpio_node: the GPIO chip, or NULL if none is named
 */
struct source {
	struct bytes text;
	struct entry entry;
	struct plan plan;
	const char *gpio_node;
};

#define add(source, ...)	append_format(&(source)->text, __VA_ARGS__)

/* The firmware's escapes are dtc's too, but here a quote would end the string. */
static const char *escape_quotes(const char *value)
{
	struct bytes text = {};

	for (size_t length; *value; value += length) {
		length = *value == '\\' ? 2 : 1;
		append_format(&text, "%s%.*s", *value == '"' ? "\\" : "", (int)length, value);
	}
	return text.data;
}

static void add_property(struct source *source, const struct setting *setting)
{
	const struct parameter *parameter = parameter_find(source->entry.overlay, setting->name);
	const char *name = parameter->property;
	unsigned int number;

	/* On GPIO, the polarity is part of the line. */
	if (!name || (equal(setting->name, "bl_low") && !source->plan.chip))
		return;
	if (parameter->type == TYPE_FLAG) {
		if (setting_is_on(setting) == !starts_with(name, "lcdbus,no-"))
			add(source, "\t\t%s;\n", name);
	} else if (parameter->type != TYPE_STRING && to_number(setting->value, &number)) {
		add(source, "\t\t%s = <%u>;\n", name, number);
	} else {
		add(source, "\t\t%s = \"%s\";\n", name, escape_quotes(setting->value));
	}
}

static const char *gpio_specifier(const struct source *source, enum signal signal)
{
	const char *node = source->gpio_node, *label = node ? node_label(node) : NULL;
	const unsigned int line = source->plan.pins[signal].line;
	const bool low = signal_is_active_low(signal, &source->entry.settings);

	if (!node)
		usage_error("name the GPIO chip with --chip, as for 'lcdctl wiring'");
	if (!label)
		die(STATUS_FAILED,
		    "an overlay cannot refer to %s, which has no label; build the board's device tree with 'dtc -@'",
		    basename(node));
	if (node_number(node, "#gpio-cells") == 2)
		return format("<&%s %u %d>", label, line, low);
	if (!starts_with(read_attribute(node, "compatible") ?: "", "allwinner,"))
		die(STATUS_FAILED, "cannot tell how %s numbers its lines; write the node by hand",
		    basename(node));
	return format("<&%s %u %u %d>", label, line / BANK_LINES, line % BANK_LINES, low);
}

/* Signals that share a property, such as the data lines, follow each other in signals[]. */
static void add_gpios(struct source *source)
{
	const char *property = NULL;

	for (enum signal i = 0; i < SIGNALS; i++) {
		if (!source->plan.pins[i].wired)
			continue;
		if (equal(property, signals[i].property))
			add(source, ",\n\t\t\t%s", gpio_specifier(source, i));
		else
			add(source, "%s\t\t%s = %s", property ? ";\n" : "", signals[i].property,
			    gpio_specifier(source, i));
		property = signals[i].property;
		if (!settings_find(&source->entry.settings, signals[i].parameter))
			note_once("%s is not given; such pins get a Raspberry Pi's numbers",
				  signals[i].parameter);
	}
	add(source, "%s", property ? ";\n" : "");
}

/* The driver knows each chip's usual pins. */
static void add_backpack_pins(struct source *source)
{
	for (enum signal i = 0; i < SIGNALS; i++)
		if (source->plan.pins[i].wired &&
		    settings_find(&source->entry.settings, signals[i].parameter))
			add(source, "\t\t%s = <%u>;\n", signals[i].i2c_property,
			    source->plan.pins[i].line);
}

static void open_bus(struct source *source, const char *node)
{
	add(source, "\n&{%s} {\n\t#address-cells = <1>;\n\t#size-cells = <0>;\n"
	    "\tstatus = \"okay\";\n", node + strlen(DEVICETREE));
}

/* Its label is "lcdbus_@name". @more are further properties. */
static void add_device(struct source *source, const char *name, const char *compatible,
		       unsigned int address, const char *more)
{
	add(source, "\n\tlcdbus_%s: %s@%x {\n\t\tcompatible = \"%s\";\n\t\treg = <%#x>;\n%s\t};\n",
	    name, name, address, compatible, address, more);
}

static void add_i2c_bus(struct source *source)
{
	const char *name = settings_text(&source->entry.settings, "i2c-path");
	struct plan *plan = &source->plan;
	struct refusal refusal;
	const char *node = i2c_bus_find(name, &refusal);

	if (!node)
		die(STATUS_FAILED, "%s", refusal.reason);
	if (plan->chip->id == AIP31068 && !plan->light &&
	    !search_backlight(name, &plan->light, &plan->light_address, &refusal))
		note("if the display stays dark, give bl_chip: %s", refusal.reason);

	open_bus(source, node);
	add_device(source, "lcd", plan->chip->compatible, plan->address, "");
	if (plan->light)
		add_device(source, "backlight", plan->light->compatible, plan->light_address, "");
	add(source, "};\n");
}

static void add_spi_bus(struct source *source, const char *name)
{
	const char *hz = settings_text(&source->entry.settings, "spi_hz") ?: USUAL_SPI_HZ;
	const unsigned int select = source->plan.address;
	const char *node = node_by_name(name);

	if (!node)
		die(STATUS_FAILED,
		    "the device tree has no path or alias '%s'; name the SPI bus with --spi", name);
	/* gpiolib takes a select's polarity from its first node, even a disabled one. */
	for (char **other = find_paths("%s/*@%x", node, select); *other; other++)
		if (!starts_with(basename(*other), "lcd@"))
			add(source, "\n&{%s} {\n\tstatus = \"disabled\";\n\tspi-cs-high;\n};\n",
			    *other + strlen(DEVICETREE));
	open_bus(source, node);
	add_device(source, "lcd", source->entry.overlay->spi_compatible, select,
		   format("\t\tspi-max-frequency = <%s>;\n\t\tspi-cs-high;\n", hz));
	add(source, "};\n");
}

static void add_display(struct source *source)
{
	const char *name = entry_node(&source->entry);
	struct settings *settings = &source->entry.settings;
	const struct plan *plan = &source->plan;

	check_node_name(name);
	settings_set(settings, width_parameter(plan->module), format("%u", plan->width));
	settings_set(settings, height_parameter(plan->module), format("%u", plan->height));

	add(source, "\n&{/} {\n\t%s {\n\t\tcompatible = \"%s\";\n", name, plan->module->compatible);
	if (plan->bus != BUS_GPIO)
		add(source, "\t\tlcdbus,%s-device = <&lcdbus_lcd>;\n", plan->chip ? "i2c" : "spi");
	if (plan->light)
		add(source, "\t\tlcdbus,backlight-chip = <&lcdbus_backlight>;\n");
	if (plan->chip)
		add_backpack_pins(source);
	else
		add_gpios(source);
	for_each_setting(settings)
		add_property(source, setting);
	add(source, "\t};\n};\n");

	/* This keeps /dev/lcd for it, whichever display is probed first. */
	if (plan->module->controller->kind == CHARACTER && !settings_find(settings, "node") &&
	    exists(DEVICETREE, "aliases"))
		add(source, "\n&{/aliases} {\n\tlcd0 = \"/%s\";\n};\n", name);
}

/* Returns how many pins there are to choose from. */
static unsigned int find_gpio_chip(struct source *source, const char *name)
{
	const struct gpio_chip *chip;

	if (is_backpack(source->entry.overlay))
		return overlay_pin_count(source->entry.overlay);
	/* gpio_specifier() asks for the chip, if a pin is used. */
	if (!name)
		return UINT16_MAX;
	chip = gpio_find_chip(name);
	source->gpio_node = chip->node;
	if (!source->gpio_node)
		die(STATUS_FAILED, "%s is not in the device tree", name);
	return chip->info.lines;
}

enum status setup_dts(const struct request *request)
{
	struct source source = { .entry = request_merge(request, NULL) };
	const struct overlay *overlay = source.entry.overlay;
	struct refusal refusal;

	if (!option("--dts"))
		usage_error("--chip and --spi are for --dts; " DESCRIPTION_HINT);
	if (request->remove)
		usage_error("--dts only prints; to remove the display, delete its overlay");
	if (!request_check_unset(request, NULL, &refusal) ||
	    !overlay_plan(overlay, &source.entry.settings,
			  find_gpio_chip(&source, option("--chip")), &source.plan, &refusal))
		usage_error("%s", refusal.reason);
	if (settings_find(&request->settings, "bl_pwm"))
		usage_error("--dts has no bl_pwm; add a pwm-backlight node to its output instead");

	add(&source, "/* Made by lcdctl setup --dts. */\n/dts-v1/;\n/plugin/;\n");
	if (overlay->bus == BUS_I2C)
		add_i2c_bus(&source);
	if (overlay->bus == BUS_SPI)
		add_spi_bus(&source, option("--spi") ?: "spi0");
	add_display(&source);
	fputs(source.text.data, stdout);
	return STATUS_OK;
}
