// SPDX-License-Identifier: GPL-2.0
/*
 * Single bus cycles on GPIO lines.
 *
 * Every limit is a minimum, kept as a deadline that counts from an edge. So
 * the time that gpiolib takes is not waited for twice, and being preempted is
 * harmless anywhere.
 */

#include <linux/bitmap.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "pins.h"
#include "property.h"

#define DATA_LINES	GENMASK(LCDBUS_DB7, LCDBUS_DB0)
#define ADDRESS_LINES	(BIT(LCDBUS_RS) | BIT(LCDBUS_RW))
#define ENABLE_LINES	GENMASK(LCDBUS_LINES - 1, LCDBUS_E)

static void check(struct lcdbus_pins *pins, int result)
{
	if (result < 0 && !pins->error)
		pins->error = result;
}

/*
 * A time by which the last change of @line has reached its pin. The Raspberry
 * Pi 4 and 5 post their GPIO writes, and only a read forces them out.
 */
static ktime_t edge_time(struct lcdbus_pins *pins, unsigned int line)
{
	if (pins->read_back & BIT(line))
		gpiod_get_raw_value(pins->lines[line]);

	return lcdbus_clock_stamp(&pins->clock);
}

/* Sets those of the lines in @mask that differ from @levels, and names them. */
static unsigned long set_lines(struct lcdbus_pins *pins, unsigned long mask,
			       unsigned long levels)
{
	unsigned long changed = (pins->levels ^ levels) & mask & pins->wired;
	struct gpio_desc *lines[LCDBUS_LINES];
	unsigned int line, count = 0;
	unsigned long values = 0;

	if (!changed || pins->error)
		return 0;

	for_each_set_bit(line, &changed, LCDBUS_LINES) {
		if (levels & BIT(line))
			values |= BIT(count);
		lines[count++] = pins->lines[line];
	}

	/* An E edge is on the critical path, and this call is the quicker. */
	if (count == 1 && !(changed & pins->sleeping))
		gpiod_set_value(lines[0], values);
	else
		check(pins, gpiod_set_array_value_cansleep(count, lines, NULL,
							   &values));
	pins->levels ^= changed;

	return changed;
}

/*
 * Slower than set_lines(), but it needs no knowledge of the line's state, and
 * it is the only way in which older kernels report a failed transfer.
 */
static void drive_line(struct lcdbus_pins *pins, unsigned int line, bool level)
{
	if (!pins->error)
		check(pins, gpiod_direction_output(pins->lines[line], level));

	__assign_bit(line, &pins->levels, level);
}

static void start_setup(struct lcdbus_pins *pins, unsigned int line)
{
	ktime_t settled = edge_time(pins, line) + pins->timing.address_setup;

	pins->rise_at = max(pins->rise_at, settled);
}

static ktime_t start_hold(struct lcdbus_pins *pins, unsigned int enable)
{
	ktime_t fell = edge_time(pins, enable);

	pins->hold_until = fell + max(pins->timing.address_hold,
				      pins->timing.data_hold);
	return fell;
}

/* Sets the lines in @mask between two E pulses. */
static void present(struct lcdbus_pins *pins, unsigned long mask,
		    unsigned long levels)
{
	unsigned long changed;
	unsigned int line;

	lcdbus_clock_wait(&pins->clock, pins->hold_until);

	changed = set_lines(pins, mask, levels) & ADDRESS_LINES;
	for_each_set_bit(line, &changed, LCDBUS_LINES)
		start_setup(pins, line);
}

static void learn_transfer_time(struct lcdbus_pins *pins, ktime_t began)
{
	u32 took = min_t(s64, ktime_get() - began, U32_MAX);

	if (!pins->error)
		pins->transfer_ns = min_not_zero(pins->transfer_ns, took);
}

/* Raises @enable, together with any data line that is not yet at @data. */
static ktime_t raise_enable(struct lcdbus_pins *pins, unsigned int enable,
			    unsigned long data, ktime_t ready_at)
{
	bool sleeps = pins->sleeping & BIT(enable);
	ktime_t began, rose;

	lcdbus_clock_wait(&pins->clock,
			  lcdbus_pins_lead(pins, max(ready_at, pins->rise_at)));

	began = sleeps ? ktime_get() : 0;
	set_lines(pins, DATA_LINES | BIT(enable), data | BIT(enable));
	if (sleeps)
		learn_transfer_time(pins, began);

	rose = edge_time(pins, enable);
	pins->rise_at = rose + pins->timing.cycle;

	return rose;
}

static ktime_t lower_enable(struct lcdbus_pins *pins, unsigned int enable,
			    ktime_t rose)
{
	/* The data was in place when E rose, so its set-up runs from then. */
	u32 high_ns = max(pins->timing.enable_high, pins->timing.data_setup);

	lcdbus_clock_wait(&pins->clock, lcdbus_pins_lead(pins, rose + high_ns));

	if (pins->sleeping & BIT(enable)) {
		ktime_t began = ktime_get();

		drive_line(pins, enable, 0);
		learn_transfer_time(pins, began);
	} else {
		set_lines(pins, BIT(enable), 0);
	}

	return start_hold(pins, enable);
}

/* Takes the data lines back, after the panel has been told to let go. */
static void start_writing(struct lcdbus_pins *pins, unsigned long levels)
{
	unsigned long data = pins->wired & DATA_LINES;
	unsigned int line;

	present(pins, ADDRESS_LINES, levels);
	for_each_set_bit(line, &data, LCDBUS_LINES)
		drive_line(pins, line, levels & BIT(line));

	pins->writing = true;
}

/* Lets go of the data lines. R/W may rise only after this. */
static void start_reading(struct lcdbus_pins *pins)
{
	unsigned long data = pins->wired & DATA_LINES;
	unsigned int line;

	lcdbus_clock_wait(&pins->clock, pins->hold_until);

	for_each_set_bit(line, &data, LCDBUS_LINES) {
		if (!pins->error)
			check(pins, gpiod_direction_input(pins->lines[line]));
	}

	pins->writing = false;
}

void lcdbus_pins_recover(struct lcdbus_pins *pins)
{
	unsigned long enables = pins->wired & ENABLE_LINES;
	unsigned long address = pins->wired & ADDRESS_LINES;
	unsigned int line;

	pins->error = 0;

	/* Any line may be at any level, so the order is that of claiming them. */
	for_each_set_bit(line, &enables, LCDBUS_LINES) {
		drive_line(pins, line, 0);
		start_hold(pins, line);
	}

	lcdbus_clock_wait(&pins->clock, pins->hold_until);

	for_each_set_bit(line, &address, LCDBUS_LINES) {
		drive_line(pins, line, 0);
		start_setup(pins, line);
	}

	pins->writing = false;
}

ktime_t lcdbus_pins_write(struct lcdbus_pins *pins, unsigned int chip, bool rs,
			  u8 byte, ktime_t ready_at)
{
	unsigned long levels = byte | (rs ? BIT(LCDBUS_RS) : 0);
	unsigned int enable = LCDBUS_E + chip;
	/* Data need only be valid as E falls, so it can share E's transfer. */
	bool data_with_enable = pins->sleeping & BIT(enable);

	if (!pins->writing)
		start_writing(pins, levels);
	else if (data_with_enable)
		present(pins, ADDRESS_LINES, levels);
	else
		present(pins, ADDRESS_LINES | DATA_LINES, levels);

	return lower_enable(pins, enable,
			    raise_enable(pins, enable, byte, ready_at));
}

bool lcdbus_pins_read_db7(struct lcdbus_pins *pins, unsigned int chip, bool rs)
{
	unsigned int enable = LCDBUS_E + chip;
	ktime_t rose;
	int level;

	if (pins->writing)
		start_reading(pins);
	present(pins, ADDRESS_LINES, BIT(LCDBUS_RW) | (rs ? BIT(LCDBUS_RS) : 0));

	rose = raise_enable(pins, enable, pins->levels, 0);
	lcdbus_clock_wait(&pins->clock, rose + pins->timing.read_delay);
	level = gpiod_get_value_cansleep(pins->lines[LCDBUS_DB7]);
	check(pins, level);
	lower_enable(pins, enable, rose);

	return level > 0;
}

static int claim(struct lcdbus_pins *pins, struct device *dev,
		 const char *signal, unsigned int first, unsigned int count)
{
	bool read_back = !device_property_read_bool(dev, "lcdbus,no-read-back");
	unsigned int line;

	for (line = first; line < first + count; line++) {
		struct gpio_desc *gpio;

		lcdbus_clock_wait(&pins->clock, pins->hold_until);

		gpio = lcdbus_property_gpio(dev, signal, line - first,
					    GPIOD_OUT_LOW);
		if (IS_ERR(gpio))
			return PTR_ERR(gpio);
		if (!gpio)
			return dev_err_probe(dev, -EINVAL,
					     "%s-gpios is missing a line\n",
					     signal);

		pins->lines[line] = gpio;
		pins->wired |= BIT(line);
		if (gpiod_cansleep(gpio))
			pins->sleeping |= BIT(line);
		else if (read_back)
			pins->read_back |= BIT(line);

		/* On a pin that was pulled up, this was a falling edge. */
		start_hold(pins, line);
	}

	return 0;
}

int lcdbus_pins_claim(struct lcdbus_pins *pins, struct device *dev,
		      const struct lcdbus_config *config)
{
	int width = max(gpiod_count(dev, "data"), 0);
	int enables = gpiod_count(dev, "enable");
	int ret;

	if (width != 8 && !(width == 4 && config->allows_4_bit))
		return dev_err_probe(dev, -EINVAL,
				     "data-gpios has %d lines, but needs %s\n",
				     width, config->allows_4_bit ? "4 or 8" : "8");
	if (enables > (int)config->chips)
		return dev_err_probe(dev, -EINVAL,
				     "enable-gpios has %d lines, but this display takes %u\n",
				     enables, config->chips);

	lcdbus_clock_init(&pins->clock);

	/* While E and R/W are both high, the panel drives the data lines. */
	ret = claim(pins, dev, "enable", LCDBUS_E, config->chips);
	if (ret)
		return ret;

	ret = claim(pins, dev, "rw", LCDBUS_RW, gpiod_count(dev, "rw") > 0);
	if (ret)
		return ret;

	ret = claim(pins, dev, "rs", LCDBUS_RS, 1);
	if (ret)
		return ret;

	pins->writing = true;

	return claim(pins, dev, "data", LCDBUS_DB7 + 1 - width, width);
}
