// SPDX-License-Identifier: GPL-2.0
/* The GPIO lines that take no part in a bus cycle, and so can go with SPI too. */

#include <linux/device.h>
#include <linux/gpio/consumer.h>

#include "property.h"
#include "transport.h"

static void lcdbus_controls_set_reset(struct lcdbus *bus, bool asserted)
{
	lcdbus_fail(bus, gpiod_direction_output(bus->controls.reset, asserted));
	/* Forces a posted write out, so that the time counts from the edge. */
	gpiod_get_value_cansleep(bus->controls.reset);
}

void lcdbus_controls_reset(struct lcdbus *bus)
{
	if (!bus->controls.reset)
		return;

	lcdbus_controls_set_reset(bus, true);
	lcdbus_clock_wait(&bus->clock, lcdbus_clock_stamp(&bus->clock) +
				       lcdbus_scaled(bus, bus->config.reset_low_ns));
	lcdbus_controls_set_reset(bus, false);
	lcdbus_rest(bus, bus->config.reset_recovery_ns);
}

int lcdbus_controls_set_backlight(struct lcdbus *bus, bool on)
{
	struct lcdbus_controls *controls = &bus->controls;
	int ret;

	mutex_lock(&controls->backlight_lock);
	/* Unlike setting a value, this reports failure on every kernel. */
	ret = gpiod_direction_output(controls->backlight, on);
	if (!ret)
		controls->is_lit = on;
	mutex_unlock(&controls->backlight_lock);

	return ret;
}

void lcdbus_controls_restore(struct lcdbus *bus)
{
	struct lcdbus_controls *controls = &bus->controls;
	/* gpiolib ignores the lines that are not wired, and reads them as 0. */
	bool was_in_reset = gpiod_get_value_cansleep(controls->reset) > 0;

	lcdbus_fail(bus, gpiod_direction_output(controls->select, 1));
	lcdbus_controls_set_reset(bus, false);
	if (was_in_reset)
		lcdbus_rest(bus, bus->config.reset_recovery_ns);

	mutex_lock(&controls->backlight_lock);
	lcdbus_fail(bus, gpiod_direction_output(controls->backlight, controls->is_lit));
	mutex_unlock(&controls->backlight_lock);
}

int lcdbus_controls_claim(struct lcdbus *bus)
{
	struct lcdbus_controls *controls = &bus->controls;

	mutex_init(&controls->backlight_lock);

	if (bus->config.select == LCDBUS_SELECT_ALWAYS)
		controls->select = lcdbus_property_gpio(bus->dev, "cs", 0, GPIOD_OUT_HIGH);
	if (IS_ERR(controls->select))
		return PTR_ERR(controls->select);

	if (bus->config.reset_low_ns)
		controls->reset = lcdbus_property_gpio(bus->dev, "reset", 0, GPIOD_OUT_LOW);
	if (IS_ERR(controls->reset))
		return PTR_ERR(controls->reset);

	controls->backlight = lcdbus_property_gpio(bus->dev, "backlight", 0, GPIOD_OUT_LOW);
	bus->has_backlight = controls->backlight;

	return PTR_ERR_OR_ZERO(controls->backlight);
}
