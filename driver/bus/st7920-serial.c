// SPDX-License-Identifier: GPL-2.0
/*
 * An ST7920 in serial mode, on the SPI device that lcdbus,spi-device refers to.
 *
 * A byte takes 16 clocks on the wire, and is executed after the last of them. The
 * clock is made so slow that these last as long as the controller is busy. Many
 * bytes can then go in one transfer, and the processor is free meanwhile.
 */

#include <linux/gpio/consumer.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/spi/spi.h>

#include "property.h"
#include "transport.h"

#define PROPERTY	"lcdbus,spi-device"

/* This leads any number of bytes. Each half of those goes in the top of a byte. */
#define SYNC(rs)	((rs) ? 0xfa : 0xf8)
#define BYTE_CLOCKS	16
#define LONGEST_FRAME	3

/* Asked for less than its divider can give, a Raspberry Pi runs too fast. */
#define SLOWEST_HZ	20000

/* At that speed, these take 6 ms. */
#define TRIAL_BYTES	16

/* At the default speed, another device on the bus waits for at most 11 ms. */
#define MAX_BYTES	256

/**
 * struct lcdbus_serial - a bus on SPI
 * @bus: the common part
 * @device: the display's serial port
 * @capacity: the most bytes in one transfer
 * @queue: the bytes for the next transfer, then room to receive; allocated apart, for DMA
 * @count: how many bytes are queued
 * @rs: the level of RS for the last of them
 * @busy_ns: the time that each of them needs
 * @hz: the clock for them
 * @ignores_hz: the SPI controller runs faster than it is told to
 * @ready_at: when the controller has finished with the last transfer
 */
struct lcdbus_serial {
	struct lcdbus bus;
	struct spi_device *device;
	unsigned int capacity;
	u8 *queue;
	unsigned int count;
	bool rs;
	u64 busy_ns;
	u32 hz;
	bool ignores_hz;
	ktime_t ready_at;
};

static struct lcdbus_serial *lcdbus_to_serial(struct lcdbus *bus)
{
	return container_of(bus, struct lcdbus_serial, bus);
}

/* The clock at which a byte takes @busy_ns, or the nearest that is allowed. */
static u32 lcdbus_serial_hz(const struct lcdbus_serial *spi, u64 busy_ns)
{
	u64 shortest_ns = BYTE_CLOCKS * lcdbus_scaled(&spi->bus, spi->bus.config.serial_cycle_ns);
	u32 hz = div64_u64((u64)BYTE_CLOCKS * NSEC_PER_SEC, max(busy_ns, shortest_ns));

	hz = max3(hz, (u32)SLOWEST_HZ, spi->device->controller->min_speed_hz);

	return min_not_zero(hz, spi->device->max_speed_hz);
}

static u64 lcdbus_serial_byte_ns(const struct lcdbus_serial *spi)
{
	return div_u64((u64)BYTE_CLOCKS * NSEC_PER_SEC, spi->hz);
}

/*
 * A transfer that also receives ends with its last bit. At the end of one that
 * only sends, a Raspberry Pi 4 spins for milliseconds, and a Pi 5 may stop too soon.
 */
static bool lcdbus_serial_can_receive(const struct spi_device *device)
{
	return !(device->controller->flags & (SPI_CONTROLLER_HALF_DUPLEX | SPI_CONTROLLER_NO_RX)) &&
	       !(device->mode & (SPI_3WIRE | SPI_NO_RX));
}

/* Some controllers, such as the kernel's spi-gpio, always run as fast as they can. */
static int lcdbus_serial_send(struct lcdbus_serial *spi, unsigned int count)
{
	struct spi_transfer transfer = {
		.tx_buf = spi->queue, .len = count, .speed_hz = spi->hz,
		.rx_buf = lcdbus_serial_can_receive(spi->device) ? spi->queue + MAX_BYTES : NULL,
	};
	ktime_t due = ktime_get() + count * lcdbus_serial_byte_ns(spi) / 2;
	int ret = spi_sync_transfer(spi->device, &transfer, 1);

	if (!ret && !spi->ignores_hz && ktime_get() < due) {
		dev_info(spi->bus.dev, "the SPI controller is faster than asked: using timed waits\n");
		spi->ignores_hz = true;
	}

	return ret;
}

/* Finds that out before it matters: the display executes nothing for these bytes. */
static void lcdbus_serial_try_clock(struct lcdbus_serial *spi)
{
	unsigned int count = min_t(unsigned int, spi->capacity, TRIAL_BYTES);

	memset(spi->queue, SYNC(false), count);
	spi->hz = lcdbus_serial_hz(spi, NSEC_PER_SEC);
	lcdbus_serial_send(spi, count);
}

static void lcdbus_serial_flush(struct lcdbus *bus)
{
	struct lcdbus_serial *spi = lcdbus_to_serial(bus);
	unsigned int count = spi->count;

	spi->count = 0;
	if (!count || bus->error)
		return;

	lcdbus_clock_wait(&bus->clock,
			  spi->ready_at - (spi->ignores_hz ? 0 : lcdbus_serial_byte_ns(spi)));
	lcdbus_fail(bus, lcdbus_serial_send(spi, count));
	spi->ready_at = lcdbus_clock_stamp(&bus->clock) + spi->busy_ns;
}

static void lcdbus_serial_write(struct lcdbus *bus, unsigned int chip, bool rs, u8 byte,
				u64 busy_ns)
{
	struct lcdbus_serial *spi = lcdbus_to_serial(bus);

	if (busy_ns != spi->busy_ns || spi->count + LONGEST_FRAME > spi->capacity)
		lcdbus_serial_flush(bus);

	if (!spi->count) {
		spi->busy_ns = busy_ns;
		spi->hz = lcdbus_serial_hz(spi, busy_ns);
	}
	if (!spi->count || rs != spi->rs)
		spi->queue[spi->count++] = SYNC(rs);
	spi->queue[spi->count++] = byte & 0xf0;
	spi->queue[spi->count++] = byte << 4;
	spi->rs = rs;

	/* If even the slowest clock is too fast, the next transfer waits for the rest. */
	if (spi->ignores_hz || busy_ns * spi->hz > (u64)BYTE_CLOCKS * NSEC_PER_SEC)
		lcdbus_serial_flush(bus);
}

/* Not even the first clock of the next byte may come sooner, so this waits itself. */
static void lcdbus_serial_rest(struct lcdbus *bus, u64 ns)
{
	lcdbus_serial_flush(bus);
	if (!bus->error)
		lcdbus_clock_wait(&bus->clock, lcdbus_clock_stamp(&bus->clock) + ns);
}

static const struct lcdbus_ops lcdbus_serial_ops = {
	.write = lcdbus_serial_write,
	.strobe = lcdbus_serial_write,
	.rest = lcdbus_serial_rest,
	.reset = lcdbus_controls_reset,
	.restore = lcdbus_controls_restore,
	.finish = lcdbus_serial_flush,
	.set_backlight = lcdbus_controls_set_backlight,
};

/* SPI also matches a name without its vendor, so "st7920" would go to the kernel's driver. */
static const struct of_device_id lcdbus_serial_of_match[] = {
	{ .compatible = "lcdbus,st7920-serial" },
	{ }
};
MODULE_DEVICE_TABLE(of, lcdbus_serial_of_match);

static const struct spi_device_id lcdbus_serial_ids[] = {
	{ .name = "st7920-serial" },
	{ }
};
MODULE_DEVICE_TABLE(spi, lcdbus_serial_ids);

static int lcdbus_serial_probe(struct spi_device *device)
{
	return lcdbus_link_probe(&device->dev);
}

static void lcdbus_serial_remove(struct spi_device *device)
{
	lcdbus_link_remove(&device->dev);
}

static struct spi_driver lcdbus_serial_driver = {
	.driver = {
		.name = "lcdbus-spi",
		.of_match_table = lcdbus_serial_of_match,
	},
	.id_table = lcdbus_serial_ids,
	.probe = lcdbus_serial_probe,
	.remove = lcdbus_serial_remove,
};

int lcdbus_serial_register(void)
{
	return spi_register_driver(&lcdbus_serial_driver);
}

void lcdbus_serial_unregister(void)
{
	spi_unregister_driver(&lcdbus_serial_driver);
}

/*
 * A GPIO gets its polarity when the SPI bus is probed, from the first node with its
 * number. That is not ours if spidev's comes first, or if an overlay came later.
 */
static int lcdbus_serial_check_select(struct lcdbus_serial *spi, struct device_node *node)
{
	struct gpio_desc **selects = spi->device->controller->cs_gpiods;
	u32 number;

	if (!selects || of_property_read_u32(node, "reg", &number) || !selects[number] ||
	    !gpiod_is_active_low(selects[number]))
		return 0;

	return dev_err_probe(spi->bus.dev, -EINVAL,
			     "%s: %pOFP: its select is still active low; every node with that reg needs spi-cs-high at boot\n",
			     PROPERTY, node);
}

/* Nothing can be read from the display, so a wrong mode would only leave it blank. */
static int lcdbus_serial_claim(struct lcdbus_serial *spi, struct device_node *node)
{
	struct device *dev = spi->bus.dev;
	struct device *port;

	if (!of_match_node(lcdbus_serial_of_match, node))
		return dev_err_probe(dev, -EINVAL, PROPERTY " must refer to an %s\n",
				     lcdbus_serial_of_match->compatible);
	if (!of_property_read_bool(node, "spi-cs-high"))
		return dev_err_probe(dev, -EINVAL, PROPERTY ": %pOFP needs spi-cs-high\n", node);
	if (of_property_read_bool(node, "spi-cpol") != of_property_read_bool(node, "spi-cpha"))
		return dev_err_probe(dev, -EINVAL,
				     "%s: %pOFP needs both spi-cpol and spi-cpha, or neither\n",
				     PROPERTY, node);

	port = lcdbus_link_claim(dev, PROPERTY, node, &lcdbus_serial_driver.driver,
				 "its SPI bus is off, or its chip select is in use");
	if (IS_ERR(port))
		return PTR_ERR(port);
	spi->device = to_spi_device(port);

	return lcdbus_serial_check_select(spi, node);
}

struct lcdbus *lcdbus_serial_create(const struct lcdbus *common)
{
	static const char *const parallel[] = {
		"data-gpios", "enable-gpios", "rs-gpios", "rw-gpios", "lcdbus,busy-flag",
	};
	struct device *dev = common->dev;
	struct device_node *node;
	struct lcdbus_serial *spi;
	unsigned int i;
	int ret;

	for (i = 0; i < ARRAY_SIZE(parallel); i++) {
		ret = lcdbus_property_refuse(dev, parallel[i], "a display with " PROPERTY);
		if (ret)
			return ERR_PTR(ret);
	}

	spi = devm_kzalloc(dev, sizeof(*spi), GFP_KERNEL);
	if (!spi)
		return ERR_PTR(-ENOMEM);

	spi->bus = *common;
	spi->bus.ops = &lcdbus_serial_ops;
	spi->bus.width = 8;
	strscpy(spi->bus.place, " on SPI", sizeof(spi->bus.place));

	node = of_parse_phandle(dev->of_node, PROPERTY, 0);
	ret = lcdbus_serial_claim(spi, node) ?: lcdbus_controls_claim(&spi->bus);
	of_node_put(node);
	if (ret)
		return ERR_PTR(ret);

	spi->capacity = min_t(size_t, spi_max_transfer_size(spi->device), MAX_BYTES);
	spi->queue = devm_kmalloc(dev, 2 * MAX_BYTES, GFP_KERNEL);
	if (!spi->queue)
		return ERR_PTR(-ENOMEM);

	lcdbus_serial_try_clock(spi);

	return &spi->bus;
}
