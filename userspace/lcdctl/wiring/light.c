// SPDX-License-Identifier: GPL-2.0
/* The chip that lights a display with an AiP31068. Some take only writes. */
#include <stdio.h>
#include <unistd.h>

#include "backlight/chips.h"
#include "port.h"
#include "search.h"

/* Awake, with three outputs fully on. The driver leaves this chip to the kernel's own. */
static const uint8_t pca9633[][2] = { { 0x00, 0x00 }, { 0x08, 0x15 } };
static const uint8_t sgm31323[][2] = SGM31323_WRITES(255, 255, 255, SGM31323_ALL_ON);
static const uint8_t sn3193[][2] = SN3193_WRITES(255, 255, 255);

/* Where each chip is on the displays that people buy, and what makes it white. */
static const struct known_light {
	const char *name;
	unsigned int address;
	const uint8_t (*writes)[2];
	size_t count;
} known_lights[] = {
	{ "pca9633", PCA9633_GROVE_ADDRESS, pca9633, ARRAY_SIZE(pca9633) },
	{ "pca9633", PCA9633_WAVESHARE_ADDRESS, pca9633, ARRAY_SIZE(pca9633) },
	{ "sgm31323", SGM31323_ADDRESS, sgm31323, ARRAY_SIZE(sgm31323) },
	{ "sn3193", SN3193_ADDRESS, sn3193, ARRAY_SIZE(sn3193) },
};

/* One byte only chooses a register. Not every adapter can send less. */
static bool light_answers(const struct i2c_bus *bus, unsigned int address)
{
	return equal(i2c_owner(bus, address), "leds-pca963x") ||
	       (i2c_select(bus, address) && i2c_write(bus, 0) >= 0);
}

const char *light_parameters(const struct light *light, unsigned int address)
{
	return address == light->address ? format("bl_chip=%s", light->name) :
	       format("bl_chip=%s bl_addr=0x%02x", light->name, address);
}

bool search_backlight(const char *i2c_path, const struct light **light, unsigned int *address,
		      struct refusal *refusal)
{
	struct bytes choices = {};
	unsigned int count = 0;
	struct i2c_bus bus;

	*light = NULL;
	if (!i2c_open_named(i2c_path, &bus, refusal))
		return false;
	for (size_t i = 0; i < ARRAY_SIZE(known_lights); i++) {
		const struct known_light *known = &known_lights[i];

		if (!light_answers(&bus, known->address))
			continue;
		*light = light_find(known->name);
		*address = known->address;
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
static bool light_up(const struct i2c_bus *bus, const struct light *light, unsigned int address)
{
	const struct known_light *known = known_lights;
	bool answers = i2c_select(bus, address);

	while (!equal(known->name, light->name))
		known++;
	for (size_t i = 0; answers && i < known->count; i++)
		answers = i2c_write_register(bus, known->writes[i][0], known->writes[i][1]) >= 0;
	return answers;
}

void port_light(struct port *port)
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
	if (!light_up(&port->bus, plan->light, plan->light_address))
		die(STATUS_FAULT_FOUND,
		    "no %s answers at 0x%02x; leave bl_chip out to search for the backlight's chip",
		    plan->light->name, plan->light_address);
}
