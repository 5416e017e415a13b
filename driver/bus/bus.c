// SPDX-License-Identifier: GPL-2.0
/* The functions of bus.h, which pass the work on to GPIO lines, I2C or SPI. */

#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/jiffies.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/sched.h>

#include "compat.h"
#include "property.h"
#include "ranges.h"
#include "transport.h"
#include "version.h"
#include "worker/private.h"

/* How long a controller may ignore the bus after it has been plugged in. */
#define POWER_UP_NS	(40 * NSEC_PER_MSEC)

void lcdbus_limit(struct lcdbus *bus, unsigned int ms)
{
	WRITE_ONCE(bus->cancel_at, ms ? (jiffies + msecs_to_jiffies(ms)) | 1 : 0);
}

static void lcdbus_check_limit(struct lcdbus *bus)
{
	unsigned long cancel_at = READ_ONCE(bus->cancel_at);

	if (unlikely(cancel_at) && time_is_before_jiffies(cancel_at))
		lcdbus_fail(bus, -ECANCELED);
}

/**
 * lcdbus_width() - get the number of data lines
 * @bus: the bus
 *
 * Return: 4 or 8.
 */
unsigned int lcdbus_width(const struct lcdbus *bus)
{
	return bus->width;
}
EXPORT_SYMBOL_NS_GPL(lcdbus_width, LCDBUS_NAMESPACE);

/**
 * lcdbus_write() - send a byte, in two halves on a 4-bit bus
 * @bus: the bus
 * @chip: which controller
 * @rs: the level of RS
 * @byte: the byte
 * @busy_ns: the longest that the controller then needs
 *
 * The byte goes as soon as the controller is ready, or is queued to go then.
 * It is the next byte that waits for @busy_ns. Where the device tree allows,
 * the busy flag cuts that wait short.
 */
void lcdbus_write(struct lcdbus *bus, unsigned int chip, bool rs, u8 byte,
		  u32 busy_ns)
{
	cond_resched();
	lcdbus_check_limit(bus);
	bus->ops->write(bus, chip, rs, byte, lcdbus_scaled(bus, busy_ns));
}
EXPORT_SYMBOL_NS_GPL(lcdbus_write, LCDBUS_NAMESPACE);

/**
 * lcdbus_strobe() - send one E pulse to a controller whose state is unknown
 * @bus: the bus
 * @chip: which controller
 * @rs: the level of RS
 * @byte: its top lcdbus_width() bits go on the data lines
 * @busy_ns: the wait before the next pulse, which the busy flag never cuts short
 */
void lcdbus_strobe(struct lcdbus *bus, unsigned int chip, bool rs, u8 byte,
		   u32 busy_ns)
{
	lcdbus_check_limit(bus);
	bus->ops->strobe(bus, chip, rs, byte, lcdbus_scaled(bus, busy_ns));
}
EXPORT_SYMBOL_NS_GPL(lcdbus_strobe, LCDBUS_NAMESPACE);

/**
 * lcdbus_rest() - leave every controller alone for a while
 * @bus: the bus
 * @ns: for at least this long from now
 *
 * It is the next byte that waits, and not this function.
 */
void lcdbus_rest(struct lcdbus *bus, u32 ns)
{
	bus->ops->rest(bus, lcdbus_scaled(bus, ns));
}
EXPORT_SYMBOL_NS_GPL(lcdbus_rest, LCDBUS_NAMESPACE);

/**
 * lcdbus_reset() - pulse /RES, if it is wired
 * @bus: the bus
 */
void lcdbus_reset(struct lcdbus *bus)
{
	if (bus->ops->reset)
		bus->ops->reset(bus);
}
EXPORT_SYMBOL_NS_GPL(lcdbus_reset, LCDBUS_NAMESPACE);

/**
 * lcdbus_restore() - make every line an output again
 * @bus: the bus
 *
 * This undoes what another program has done to the lines, and what a dip in the
 * supply has done to an expander. If an E line was high, it falls, which the
 * controller takes for a pulse. So call lcdbus_rest() next.
 */
void lcdbus_restore(struct lcdbus *bus)
{
	if (!bus->error)
		bus->ops->restore(bus);
}
EXPORT_SYMBOL_NS_GPL(lcdbus_restore, LCDBUS_NAMESPACE);

void lcdbus_fail(struct lcdbus *bus, int error)
{
	if (error < 0 && !bus->error)
		bus->error = error;
}

void lcdbus_begin(struct lcdbus *bus)
{
	if (!bus->error)
		return;

	/* If the display answers now, it may have been plugged in just now. */
	bus->error = 0;
	lcdbus_restore(bus);
	lcdbus_rest(bus, POWER_UP_NS);
}

int lcdbus_finish(struct lcdbus *bus)
{
	if (bus->ops->finish)
		bus->ops->finish(bus);

	return bus->error;
}

/**
 * lcdbus_has_second_enable() - tell whether the device tree names two E lines
 * @dev: the display
 *
 * Return: true if it does.
 */
bool lcdbus_has_second_enable(struct device *dev)
{
	return gpiod_count(dev, "enable") > 1 ||
	       device_property_present(dev, "lcdbus,enable2-pin");
}
EXPORT_SYMBOL_NS_GPL(lcdbus_has_second_enable, LCDBUS_NAMESPACE);

/**
 * devm_lcdbus_get() - claim a display's GPIO lines, or its I2C or SPI device
 * @dev: the display
 * @config: what its controller needs
 *
 * Return: the bus, or an error pointer after logging which property is wrong.
 */
struct lcdbus *devm_lcdbus_get(struct device *dev,
			       const struct lcdbus_config *config)
{
	struct lcdbus common = { .dev = dev, .config = *config, .scale = 1 };
	struct lcdbus_timing *timing = &common.config.timing;
	int ret;

	ret = lcdbus_property_u32(dev, "lcdbus,timing-scale", 1,
				  LCDBUS_MAX_TIMING_SCALE, &common.scale);
	if (ret)
		return ERR_PTR(ret);

	timing->cycle *= common.scale;
	timing->enable_high *= common.scale;
	timing->address_setup *= common.scale;
	timing->address_hold *= common.scale;
	timing->data_setup *= common.scale;
	timing->data_hold *= common.scale;
	timing->read_delay *= common.scale;
	/* The resolution comes rounded down. */
	common.clock.tick_ns = ktime_get_resolution_ns() + 1;

	if (config->allows_i2c && device_property_present(dev, "lcdbus,i2c-device"))
		return IS_ENABLED(CONFIG_I2C) ? lcdbus_i2c_create(&common) :
		       ERR_PTR(dev_err_probe(dev, -ENODEV,
					     "lcdbus,i2c-device needs a kernel with I2C\n"));

	if (!device_property_present(dev, "lcdbus,spi-device"))
		return lcdbus_gpio_create(&common);
	if (IS_ENABLED(CONFIG_SPI_MASTER) && config->serial_cycle_ns)
		return lcdbus_serial_create(&common);

	return ERR_PTR(lcdbus_property_refuse(dev, "lcdbus,spi-device", config->serial_cycle_ns ?
					      "a kernel without SPI" : "this controller"));
}
EXPORT_SYMBOL_NS_GPL(devm_lcdbus_get, LCDBUS_NAMESPACE);

static int __init lcdbus_init(void)
{
	int ret;

	ret = lcdbus_workqueue_create();
	if (ret)
		return ret;

	ret = IS_ENABLED(CONFIG_I2C) ? lcdbus_i2c_register() : 0;
	if (ret)
		goto destroy_workqueue;

	ret = IS_ENABLED(CONFIG_SPI_MASTER) ? lcdbus_serial_register() : 0;
	if (!ret)
		return 0;

	if (IS_ENABLED(CONFIG_I2C))
		lcdbus_i2c_unregister();
destroy_workqueue:
	lcdbus_workqueue_destroy();

	return ret;
}
subsys_initcall(lcdbus_init);

static void __exit lcdbus_exit(void)
{
	if (IS_ENABLED(CONFIG_SPI_MASTER))
		lcdbus_serial_unregister();
	if (IS_ENABLED(CONFIG_I2C))
		lcdbus_i2c_unregister();
	lcdbus_workqueue_destroy();
}
module_exit(lcdbus_exit);

MODULE_AUTHOR("The lcdbus project");
MODULE_DESCRIPTION("LCD displays on GPIO lines, I2C or SPI");
MODULE_LICENSE("GPL");
MODULE_VERSION(LCDBUS_VERSION);
