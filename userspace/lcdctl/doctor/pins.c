// SPDX-License-Identifier: GPL-2.0
/* Who else has a display's pins in the running kernel. */
#include "display/devicetree.h"
#include "doctor.h"
#include "wiring/gpio.h"

#define PINCTRL		"/sys/kernel/debug/pinctrl"
#define MOVE_THE_SIGNAL	"stop that program or take out its overlay, or move the signal to a free pin"

/* The pin controller's table for the GPIO chip at @node, or NULL. */
static const char *read_pin_functions(const char *node)
{
	const char *device = node_device(node, "/sys/bus/platform/devices/*");
	const char *folder = device ? *find_paths(PINCTRL "/%s*", basename(device)) : NULL;

	return folder ? read_attribute(folder, "pinmux-pins") : NULL;
}

/*
 * A line of the table is "pin 20 (gpio20): fe203000.i2s (GPIO UNCLAIMED)". If the
 * controller refuses to share a pin, it has "device" before the device's name.
 */
static const char *function_owner(const char *table, unsigned int gpio)
{
	const char *key = format(" (gpio%u): ", gpio), *line = strstr(table, key);
	char *owner;

	if (!line)
		return NULL;
	line += strlen(key);
	if (starts_with(line, "device "))
		line += strlen("device ");
	else if (starts_with(line, "(MUX ") || starts_with(line, "GPIO ") ||
		 starts_with(line, "UNCLAIMED"))
		return NULL;

	owner = format("%.*s", (int)strcspn(line, "\n"), line);
	return strstr(owner, "(HOG)") ? NULL : strsep(&owner, " ");
}

/* Older Pi kernels give us a GPIO even while a device such as I2S uses its pin. */
void examine_pin_functions(struct findings *findings, const char *node)
{
	struct node_pin pins[SIGNALS];

	node_pins(node, pins);
	if (pins[ENABLE].chip && access(PINCTRL, R_OK) && errno == EACCES)
		printf("%s: sudo adds a check of who else uses its pins\n", basename(node));

	for (enum signal i = 0; i < SIGNALS; i++) {
		const char *table = pins[i].chip ? read_pin_functions(pins[i].chip) : NULL;
		const char *owner = table ? function_owner(table, pins[i].line) : NULL;

		/* A display's node may set its own pins up. */
		if (owner && !equal(node_of(format("/sys/bus/platform/devices/%s", owner)), node))
			report_problem(findings, MOVE_THE_SIGNAL,
				       "%s: %s is on GPIO %u, which the kernel has also given to %s",
				       basename(node), signals[i].label, pins[i].line, owner);
	}
}

void examine_gpio_holders(struct findings *findings, const char *node)
{
	struct node_pin pins[SIGNALS];

	node_pins(node, pins);
	for (enum signal i = 0; i < SIGNALS; i++) {
		const struct gpio_chip *chip;
		const char *holder;

		if (!pins[i].chip)
			continue;
		chip = gpio_chip_at(pins[i].chip);
		if (!chip) {
			report_problem(findings,
				       "check that chip's supply and wires, and that its driver is loaded",
				       "%s: its GPIO chip %s is not there", basename(node),
				       basename(pins[i].chip));
			return;
		}
		if (chip->error) {
			report_problem(findings, "run 'sudo lcdctl doctor'",
				       "%s has no driver, and %s cannot be opened to see why: %s",
				       basename(node), chip->path, strerror(chip->error));
			return;
		}

		holder = gpio_holder(chip, pins[i].line);
		if (holder)
			report_problem(findings, MOVE_THE_SIGNAL,
				       "%s: %s is on GPIO %u of %s, which is held by '%s'",
				       basename(node), signals[i].label, pins[i].line,
				       chip->info.label, holder);
	}
}
