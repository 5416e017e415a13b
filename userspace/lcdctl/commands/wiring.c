// SPDX-License-Identifier: GPL-2.0
/* lcdctl wiring: trying a module's wires with no driver involved. */
#include "command.h"
#include "display/devicetree.h"
#include "hd44780/commands.h"
#include "operands.h"
#include "wiring/port.h"

/* The kernel's own driver for a PCF8574 makes GPIO lines of it, and then has its address. */
static const struct gpio_chip *find_expander(const struct lcdbus *port)
{
	const char *bus = settings_text(&port->settings, "i2c-path"), *found = NULL;

	for (char **device = find_paths("/sys/bus/i2c/drivers/pcf857x/*-%04x", port->plan.address);
	     *device && port->plan.chip->id == PCF8574; device++) {
		if (bus && !equal(node_of(format("%s/..", *device)), i2c_bus_node(bus)))
			continue;
		if (found)
			usage_error("several buses have a PCF8574 at 0x%02x; give i2c-path=",
				    port->plan.address);
		found = *find_paths("%s/gpiochip*", *device);
	}
	return found ? gpio_find_chip(basename(found)) : NULL;
}

static bool await_enter(const char *prompt)
{
	int character;

	puts(prompt);
	fflush(stdout);
	do
		character = getchar();
	while (character != '\n' && character != EOF);
	return character != EOF;
}

static void step_through(struct lcdbus *port)
{
	lcdbus_rest(port, HD44780_POWER_UP_NS);
	puts("Measure each signal at the module, against its ground pin. No other should change.");
	if (port_has(port, RW) && !is_serial(port))
		printf("R/W (GPIO %u) stays low throughout.\n", port->plan.pins[RW].line);

	for (enum signal signal = 0; signal < SIGNALS; signal++) {
		const bool rest = port->levels[signal];
		bool more;

		if (!port_has(port, signal) || (signal == RW && !is_serial(port)))
			continue;
		port_set(port, signal, !rest);
		more = await_enter(format("%s (GPIO %u) is now %s. Press Enter to go on.",
					  signals[signal].label, port->plan.pins[signal].line,
					  rest ? "low" : "high"));
		port_set(port, signal, rest);
		/* To the controller, that may have been an instruction. */
		lcdbus_rest(port, HD44780_SLOW_EXEC_NS);
		if (!more)
			return;
	}
}

static enum status test(struct lcdbus *port)
{
	const struct trial *trial = port->plan.module->controller->kind == CHARACTER ?
				    &character_trial : &graphic_trial;

	if (port->may_read) {
		if (!port_check(port, trial))
			return STATUS_FAULT_FOUND;
		puts("Every data line works in both directions.");
	}
	trial->start(port);
	trial->show_pattern(port);
	if (port->plan.chip && !port->plan.chip->pins)
		port_light(port);

	/* Once we exit, the lines may float and disturb the picture. */
	if (isatty(STDIN_FILENO))
		await_enter("Press Enter to finish.");
	return STATUS_OK;
}

/* @chip is the GPIO chip that the user has named, or NULL. */
static void claim(struct lcdbus *port, const struct gpio_chip *chip)
{
	const struct plan *plan = &port->plan;

	/* Someone who uses the default pins may not know that a backpack must be named. */
	if (!chip && !plan->chip && plan->module->controller->kind == CHARACTER &&
	    !settings_find(&port->settings, signals[ENABLE].parameter))
		puts("This is for a display with 16 pins. For one with four, add the word i2c.");

	if (!chip)
		chip = plan->chip ? find_expander(port) : gpio_find_chip(NULL);
	if (chip)
		port_claim(port, chip);
	else
		port_claim_i2c(port);
}

static enum status run_wiring(void)
{
	const struct overlay *overlay;
	const char *chip_name = option("--chip");
	struct request request = {};
	struct entry entry;
	const struct gpio_chip *chip;
	struct refusal refusal;
	struct lcdbus port = { .may_read = option("--read-back-is-safe") };
	const bool step = option("--step");

	if (port.may_read && !option_is_spelt_out("--read-back-is-safe"))
		usage_error("this option can destroy pins, so write it in full");
	read_description(&request);
	entry = request_merge(&request, NULL);
	overlay = entry.overlay;
	port.settings = entry.settings;
	if (step && port.may_read)
		usage_error("choose either --step or --read-back-is-safe");
	if (is_backpack(overlay) && port.may_read)
		usage_error("a backpack cannot pull its lines down, which reading back needs");
	if (overlay->bus == BUS_SPI && port.may_read)
		usage_error("nothing can be read back in serial mode");

	chip = chip_name ? gpio_find_chip(chip_name) : NULL;
	/* A Pi's chip has lines that are not on its header. We must not touch those. */
	if (!overlay_plan(overlay, &port.settings,
			  chip ? chip->info.lines : overlay_pin_count(overlay),
			  &port.plan, &refusal))
		usage_error("%s", refusal.reason);
	if (port.may_read && !port.plan.pins[RW].wired)
		usage_error("reading back needs R/W on a pin; give pin_rw");
	if (port.plan.chip && !port.plan.chip->pins && (step || chip))
		usage_error("chip=%s has no pins, so --step and --chip do not apply",
			    port.plan.chip->name);

	claim(&port, chip);
	if (!step)
		return test(&port);
	step_through(&port);
	return STATUS_OK;
}

const struct command wiring_command = {
	.name = "wiring",
	.summary = "Show a test pattern or check the wires, with no driver loaded",
	.operands = DESCRIPTION_OPERANDS,
	.operands_help = description_help,
	.help = "  -c, --chip LABEL      the GPIO chip (default: a Raspberry Pi's header)\n"
		"  -s, --step            change one line at a time, for a multimeter\n"
		"      --read-back-is-safe  let the module drive the data lines, to name a faulty\n"
		"                        one. A 5 V module wired straight to a Pi DESTROYS its pins\n"
		"\nExample:\n  lcdctl wiring lcd659 pin_rs=20 pin_en=21\n  lcdctl wiring hd44780-i2c 20x4\n",
	.option_hint = DESCRIPTION_HINT,
	.run = run_wiring,
};
