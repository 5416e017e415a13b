// SPDX-License-Identifier: GPL-2.0
/*
 * Single bus cycles on GPIO lines.
 *
 * Every limit in the data sheets is a minimum time between two edges. The first
 * edge sets a deadline, and the second waits for what is left of it. So the
 * time that gpiolib takes counts towards the wait, and being preempted can only
 * make a time longer, which is harmless.
 *
 * After an error, no line is touched until the next update.
 */

#include <linux/bitmap.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "pins.h"
#include "property.h"
#include "transport.h"

#define DATA_LINES	GENMASK(LCDBUS_DB7, LCDBUS_DB0)
#define ADDRESS_LINES	GENMASK(LCDBUS_E - 1, LCDBUS_RS)
#define ENABLE_LINES	GENMASK(LCDBUS_LINES - 1, LCDBUS_E)

/*
 * Returns a time by which the last change of @line has reached its pin. The
 * Raspberry Pi 4 and 5 post (delay) their GPIO writes, and only a read of the
 * line waits for them.
 */
static __always_inline ktime_t lcdbus_pins_edge_time(struct lcdbus_pins *pins,
						     unsigned int line)
{
	if (pins->read_back & BIT(line))
		gpiod_get_raw_value(pins->lines[line]);

	return lcdbus_clock_stamp(&pins->bus->clock);
}

/* Sets all of @changed in one call, so that an expander needs only one transfer. */
static noinline void lcdbus_pins_set_array(struct lcdbus_pins *pins,
					   unsigned long changed, unsigned long levels)
{
	struct gpio_desc *lines[LCDBUS_LINES];
	unsigned int line, count = 0;
	unsigned long values = 0;

	for_each_set_bit(line, &changed, LCDBUS_LINES) {
		if (levels & BIT(line))
			values |= BIT(count);
		lines[count++] = pins->lines[line];
	}

	lcdbus_fail(pins->bus, gpiod_set_array_value_cansleep(count, lines, NULL, &values));
}

/* Sets the lines in @mask to @levels, and skips those that are there already. */
static void lcdbus_pins_set(struct lcdbus_pins *pins, unsigned long mask,
			    unsigned long levels)
{
	unsigned long changed = (pins->levels ^ levels) & mask & pins->wired;
	unsigned int line;

	if (pins->bus->error)
		return;

	pins->levels ^= changed;

	if (changed & pins->sleeping) {
		lcdbus_pins_set_array(pins, changed, levels);
		return;
	}

	/* For a few memory-mapped lines, an array costs more than it saves. */
	for_each_set_bit(line, &changed, LCDBUS_LINES)
		gpiod_set_value(pins->lines[line], levels >> line & 1);
}

/*
 * Makes @line an output at @level, whatever it was before. This is slower than
 * setting a value, but older kernels report a failed transfer only this way.
 */
static noinline void lcdbus_pins_drive(struct lcdbus_pins *pins, unsigned int line,
				       bool level)
{
	if (!pins->bus->error)
		lcdbus_fail(pins->bus, gpiod_direction_output(pins->lines[line], level));

	__assign_bit(line, &pins->levels, level);
}

/* RS, R/W or a CS has changed: E may rise only after the set-up time. */
static void lcdbus_pins_start_setup(struct lcdbus_pins *pins, unsigned int line)
{
	ktime_t changed = lcdbus_pins_edge_time(pins, line);

	pins->rise_at = max(pins->rise_at, changed + pins->bus->config.timing.address_setup);
}

/* E has fallen: the other lines may change only after the hold time. Returns when it fell. */
static ktime_t lcdbus_pins_start_hold(struct lcdbus_pins *pins, unsigned int enable)
{
	const struct lcdbus_timing *timing = &pins->bus->config.timing;
	ktime_t fell = lcdbus_pins_edge_time(pins, enable);

	pins->hold_until = fell + max(timing->address_hold, timing->data_hold);

	return fell;
}

static __always_inline void lcdbus_pins_await_hold(struct lcdbus_pins *pins)
{
	lcdbus_clock_wait(&pins->bus->clock, pins->hold_until);
}

/* Sets RS, R/W and the selects between two E pulses. */
static void lcdbus_pins_set_address(struct lcdbus_pins *pins, unsigned long levels)
{
	unsigned long changed = (pins->levels ^ levels) & pins->wired & ADDRESS_LINES;
	unsigned int line;

	if (!changed)
		return;

	lcdbus_pins_await_hold(pins);
	lcdbus_pins_set(pins, changed, levels);

	for_each_set_bit(line, &changed, LCDBUS_LINES)
		lcdbus_pins_start_setup(pins, line);
}

/* Inline, because any time between the wait and the edge makes every cycle longer. */
static __always_inline void lcdbus_pins_set_enable(struct lcdbus_pins *pins,
						   unsigned int enable, bool level,
						   ktime_t not_before)
{
	if (unlikely(pins->bus->error))
		return;

	lcdbus_clock_wait(&pins->bus->clock, not_before);
	if (unlikely(pins->sleeping & BIT(enable)))
		lcdbus_pins_drive(pins, enable, level);
	else
		gpiod_set_value(pins->lines[enable], level);
}

/* Returns when E rose. */
static __always_inline ktime_t lcdbus_pins_raise(struct lcdbus_pins *pins,
						 unsigned int enable, ktime_t ready_at)
{
	ktime_t rose;

	lcdbus_pins_set_enable(pins, enable, 1, max(ready_at, pins->rise_at));
	rose = lcdbus_pins_edge_time(pins, enable);
	pins->rise_at = rose + pins->bus->config.timing.cycle;

	return rose;
}

/* Returns when E fell. */
static __always_inline ktime_t lcdbus_pins_lower(struct lcdbus_pins *pins,
						 unsigned int enable, ktime_t rose)
{
	const struct lcdbus_timing *timing = &pins->bus->config.timing;
	/* The data was in place when E rose, so its set-up time counts from then. */
	u32 high_ns = max(timing->enable_high, timing->data_setup);
	ktime_t fell;

	lcdbus_pins_set_enable(pins, enable, 0, rose + high_ns);
	fell = lcdbus_pins_start_hold(pins, enable);

	/* Even if an interrupt has used up the cycle time, E must stay low for a while. */
	pins->rise_at = max(pins->rise_at, fell + timing->enable_high);

	return fell;
}

/* Makes the data lines outputs. R/W must be low already. */
static void lcdbus_pins_start_writing(struct lcdbus_pins *pins, unsigned long levels)
{
	unsigned long data = pins->wired & DATA_LINES;
	unsigned int line;

	for_each_set_bit(line, &data, LCDBUS_LINES)
		lcdbus_pins_drive(pins, line, levels & BIT(line));

	pins->writing = true;
}

/* Makes the data lines inputs. R/W may rise only after this. */
static void lcdbus_pins_start_reading(struct lcdbus_pins *pins)
{
	unsigned long data = pins->wired & DATA_LINES;
	unsigned int line;

	lcdbus_pins_await_hold(pins);

	for_each_set_bit(line, &data, LCDBUS_LINES) {
		if (!pins->bus->error)
			lcdbus_fail(pins->bus, gpiod_direction_input(pins->lines[line]));
	}

	pins->writing = false;
}

void lcdbus_pins_restore(struct lcdbus_pins *pins)
{
	unsigned long enables = pins->wired & ENABLE_LINES;
	unsigned long address = pins->wired & ADDRESS_LINES;
	unsigned int line;

	/* Any line may be at any level, so E comes first, as in lcdbus_pins_claim(). */
	for_each_set_bit(line, &enables, LCDBUS_LINES) {
		lcdbus_pins_drive(pins, line, 0);
		lcdbus_pins_start_hold(pins, line);
	}

	lcdbus_pins_await_hold(pins);

	for_each_set_bit(line, &address, LCDBUS_LINES) {
		lcdbus_pins_drive(pins, line, 0);
		lcdbus_pins_start_setup(pins, line);
	}

	pins->writing = false;
}

ktime_t lcdbus_pins_write(struct lcdbus_pins *pins, unsigned int chip, bool rs,
			  u8 byte, ktime_t ready_at)
{
	unsigned long levels = byte | (rs ? BIT(LCDBUS_RS) : 0) | pins->selects[chip];
	unsigned int enable = pins->enables[chip];

	lcdbus_pins_set_address(pins, levels);
	lcdbus_pins_await_hold(pins);

	if (pins->writing)
		lcdbus_pins_set(pins, DATA_LINES, levels);
	else
		lcdbus_pins_start_writing(pins, levels);

	return lcdbus_pins_lower(pins, enable, lcdbus_pins_raise(pins, enable, ready_at));
}

bool lcdbus_pins_read_db7(struct lcdbus_pins *pins, unsigned int chip, bool rs)
{
	unsigned int enable = pins->enables[chip];
	struct lcdbus *bus = pins->bus;
	ktime_t rose;
	int level;

	if (pins->writing)
		lcdbus_pins_start_reading(pins);
	lcdbus_pins_set_address(pins, BIT(LCDBUS_RW) | (rs ? BIT(LCDBUS_RS) : 0) |
				      pins->selects[chip]);

	rose = lcdbus_pins_raise(pins, enable, 0);
	lcdbus_clock_wait(&bus->clock, rose + bus->config.timing.read_delay);
	level = gpiod_get_value_cansleep(pins->lines[LCDBUS_DB7]);
	lcdbus_fail(bus, level);
	lcdbus_pins_lower(pins, enable, rose);

	return level > 0;
}

void lcdbus_pins_pulse(struct lcdbus_pins *pins, unsigned int chip)
{
	unsigned int enable = pins->enables[chip];

	lcdbus_pins_lower(pins, enable, lcdbus_pins_raise(pins, enable, 0));
}

/* Claims @count lines of "@signal-gpios" as low outputs, for lines[@first] and up. */
static int lcdbus_pins_claim_signal(struct lcdbus_pins *pins, const char *signal,
				    unsigned int first, unsigned int count)
{
	struct device *dev = pins->bus->dev;
	bool read_back = !device_property_read_bool(dev, "lcdbus,no-read-back");
	unsigned int line;

	for (line = first; line < first + count; line++) {
		struct gpio_desc *gpio;

		lcdbus_pins_await_hold(pins);

		gpio = lcdbus_property_gpio(dev, signal, line - first, GPIOD_OUT_LOW);
		if (IS_ERR(gpio))
			return PTR_ERR(gpio);
		if (!gpio)
			return dev_err_probe(dev, -EINVAL, "%s-gpios is missing a line\n",
					     signal);

		pins->lines[line] = gpio;
		pins->wired |= BIT(line);
		if (gpiod_cansleep(gpio))
			pins->sleeping |= BIT(line);
		else if (read_back)
			pins->read_back |= BIT(line);

		/* On a pin that was pulled up, this was a falling edge. */
		lcdbus_pins_start_hold(pins, line);
	}

	return 0;
}

/* Claims the selects, if the controllers share E, and works out how to reach each. */
static int lcdbus_pins_claim_selects(struct lcdbus_pins *pins)
{
	unsigned int chip, chips = pins->bus->config.chips;
	struct device *dev = pins->bus->dev;
	bool encoded = device_property_read_bool(dev, "lcdbus,encoded-selects");
	int count = max(gpiod_count(dev, "cs"), 0), needed = encoded ? 2 : chips;

	if (encoded && chips != LCDBUS_MAX_SELECTS)
		return lcdbus_property_refuse(dev, "lcdbus,encoded-selects",
					      "fewer than three controllers: see lcdbus,width-pixels");

	if (pins->bus->config.select != LCDBUS_SELECT_BY_CS) {
		for (chip = 0; chip < chips; chip++)
			pins->enables[chip] = LCDBUS_E + chip;
		return 0;
	}

	if (count != needed)
		return dev_err_probe(dev, -EINVAL, "cs-gpios has %d lines, but needs %d %s\n",
				     count, needed,
				     encoded ? "with lcdbus,encoded-selects" :
					       "for this lcdbus,width-pixels");

	for (chip = 0; chip < chips; chip++) {
		pins->enables[chip] = LCDBUS_E;
		pins->selects[chip] = (encoded ? chip : BIT(chip)) << LCDBUS_CS;
	}

	return lcdbus_pins_claim_signal(pins, "cs", LCDBUS_CS, count);
}

int lcdbus_pins_claim(struct lcdbus_pins *pins, struct lcdbus *bus)
{
	const struct lcdbus_config *config = &bus->config;
	struct device *dev = bus->dev;
	int width = max(gpiod_count(dev, "data"), 0);
	int enables = config->select == LCDBUS_SELECT_BY_CS ? 1 : config->chips;

	if (width != 8 && !(width == 4 && config->allows_4_bit))
		return dev_err_probe(dev, -EINVAL,
				     "data-gpios has %d lines, but needs %s\n",
				     width, config->allows_4_bit ? "4 or 8" : "8");
	if (gpiod_count(dev, "enable") > enables)
		return dev_err_probe(dev, -EINVAL,
				     "enable-gpios has %d lines, but this display takes %d\n",
				     gpiod_count(dev, "enable"), enables);

	pins->bus = bus;
	pins->writing = true;

	/* E and R/W come first: while they are both high, the display drives the data lines. */
	return lcdbus_pins_claim_signal(pins, "enable", LCDBUS_E, enables) ?:
	       lcdbus_pins_claim_signal(pins, "rw", LCDBUS_RW, gpiod_count(dev, "rw") > 0) ?:
	       lcdbus_pins_claim_signal(pins, "rs", LCDBUS_RS, 1) ?:
	       lcdbus_pins_claim_selects(pins) ?:
	       lcdbus_pins_claim_signal(pins, "data", LCDBUS_DB7 + 1 - width, width);
}
