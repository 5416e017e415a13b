// SPDX-License-Identifier: GPL-2.0
/* The chip that lights a display with an AiP31068. Some take only writes. */
#include "port.h"
#include "search.h"

/*
 * One byte only chooses a register. Not every adapter can send less. A device tree
 * of the user's own may give a PCA9633 to the kernel's driver.
 */
static bool light_answers(const struct i2c_bus *bus, unsigned int address)
{
	return equal(i2c_owner(bus, address), "leds-pca963x") ||
	       (i2c_select(bus, address) && i2c_write(bus, 0) >= 0);
}

const char *light_parameters(const struct lcdbus_backlight_chip *light, unsigned int address)
{
	return address == light->addresses[0] ? format("bl_chip=%s", light->name) :
	       format("bl_chip=%s bl_addr=0x%02x", light->name, address);
}

bool search_backlight(const char *i2c_path, const struct lcdbus_backlight_chip **light,
		      unsigned int *address, struct refusal *refusal)
{
	struct bytes choices = {};
	unsigned int count = 0;
	struct i2c_bus bus;

	*light = NULL;
	if (!i2c_open_named(i2c_path, &bus, refusal))
		return false;
	for (unsigned int i = 0; i < 2 * LCDBUS_BACKLIGHT_CHIPS; i++) {
		const struct lcdbus_backlight_chip *chip = &lcdbus_backlight_chips[i / 2];

		if (!chip->addresses[i % 2] || !light_answers(&bus, chip->addresses[i % 2]))
			continue;
		*light = chip;
		*address = chip->addresses[i % 2];
		append_format(&choices, "%s'%s'", count++ ? " or " : "",
			      light_parameters(*light, *address));
	}
	close(bus.fd);

	if (count <= 1)
		return true;
	*light = NULL;
	return refuse(refusal, "several devices could be the backlight's chip; give %s",
		      choices.data);
}

/* Returns false if the chip does not answer. */
static bool light_up(const struct i2c_bus *bus, const struct plan *plan)
{
	static const uint8_t white[LCDBUS_BACKLIGHT_OUTPUTS] = { 255, 255, 255 };
	const struct lcdbus_backlight_writes writes = plan->light->writes(white);
	bool answers = i2c_select(bus, plan->light_address);

	for (size_t i = 0; answers && i < writes.count; i++)
		answers = i2c_write_register(bus, writes.pairs[i][0], writes.pairs[i][1]) >= 0;
	return answers;
}

void port_light(struct lcdbus *port)
{
	struct plan *plan = &port->plan;
	struct refusal refusal;

	if (!plan->light && plan->chip->id == AIP31068) {
		if (!search_backlight(settings_text(&port->settings, "i2c-path"), &plan->light,
				      &plan->light_address, &refusal))
			note("%s", refusal.reason);
		else if (plan->light)
			printf("The backlight has its own chip. Give setup %s.\n",
			       light_parameters(plan->light, plan->light_address));
		else
			puts("No backlight chip answers. Not every display has one.");
	}
	if (!plan->light || i2c_owner(&port->bus, plan->light_address))
		return;
	if (!light_up(&port->bus, plan))
		die(STATUS_FAULT_FOUND,
		    "no %s answers at 0x%02x; leave bl_chip out to search for the backlight's chip",
		    plan->light->name, plan->light_address);
}
