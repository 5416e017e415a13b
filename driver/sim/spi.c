// SPDX-License-Identifier: GPL-2.0
/*
 * An SPI controller with a serial panel on its one chip select. A transfer takes
 * exactly the time that its bits take on the wire, and its caller sleeps meanwhile.
 */

#include <linux/hrtimer.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/sched.h>
#include <linux/spi/spi.h>
#include <linux/string.h>

#include "sim.h"

#define MIN_HZ		4000
#define MAX_HZ		125000000

/* A bit's time is kept in fractions of a nanosecond, so that errors do not add up. */
#define FRACTION_BITS	16

static void sim_spi_set_cs(struct spi_device *spi, bool high)
{
	struct sim *sim = spi_controller_get_devdata(spi->controller);
	unsigned long flags = sim_lock(sim);

	sim_assign(&sim->levels, SIM_SELECT, high);
	sim_drive(sim, sim->levels, sim->driven | SIM_SELECT);
	sim_unlock(sim, flags);
}

/*
 * All bits have the same edges, so these are checked once. In modes 1 and 2 the
 * data changes at the rising edge, at which the panel samples it.
 */
static bool sim_spi_check_clock(struct sim *sim, u32 mode, u32 hz)
{
	if (!(mode & SPI_CPOL) != !(mode & SPI_CPHA)) {
		sim_violate(sim, SIM_DATA_SETUP, sim->limits[SIM_DATA_SETUP]);
		return false;
	}

	return sim_check_time(sim, SIM_CYCLE, sim->now - (u32)NSEC_PER_SEC / hz);
}

/* The simulated time runs ahead to the end of the transfer, which is returned. */
static s64 sim_spi_send(struct sim *sim, const struct spi_transfer *transfer, u32 mode)
{
	u32 hz = sim->knobs[SIM_BUS_KHZ] * 1000 ?: transfer->speed_hz;
	u64 bit_time = div_u64((u64)NSEC_PER_SEC << FRACTION_BITS, hz);
	bool is_heard = sim_spi_check_clock(sim, mode, hz);
	unsigned int i, bits = transfer->len * BITS_PER_BYTE;
	const u8 *bytes = transfer->tx_buf;
	u64 *stats = sim->stats;
	s64 began = sim->now;

	for (i = 0; i < bits && is_heard; i++) {
		sim->now = began + (((i + 1) * bit_time) >> FRACTION_BITS);
		sim_serial_clock(sim, bytes && (bytes[i / 8] & 0x80 >> i % 8));
	}

	sim->now = began + ((bits * bit_time) >> FRACTION_BITS);
	stats[SIM_FIRST_EDGE_NS] = stats[SIM_FIRST_EDGE_NS] ?: began;
	stats[SIM_LONGEST_TRANSFER_NS] = max_t(u64, stats[SIM_LONGEST_TRANSFER_NS],
					       sim->now - began);

	return sim->now;
}

static int sim_spi_transfer(struct spi_controller *host, struct spi_device *spi,
			    struct spi_transfer *transfer)
{
	struct sim *sim = spi_controller_get_devdata(host);
	unsigned long flags = sim_lock(sim);
	bool fails = sim->knobs[SIM_FAIL_TRANSFERS];
	ktime_t due = 0;

	sim->stats[SIM_TRANSFERS]++;
	sim->stats[SIM_SEND_ONLY_TRANSFERS] += !transfer->rx_buf;
	if (fails)
		sim->knobs[SIM_FAIL_TRANSFERS]--;
	else
		due = sim_spi_send(sim, transfer, spi->mode);
	sim_unlock(sim, flags);

	/* Nothing drives MISO. */
	if (transfer->rx_buf)
		memset(transfer->rx_buf, 0, transfer->len);

	while (ktime_get() < due) {
		set_current_state(TASK_UNINTERRUPTIBLE);
		schedule_hrtimeout(&due, HRTIMER_MODE_ABS);
	}

	return fails ? -EIO : 0;
}

int sim_spi_add(struct sim *sim)
{
	struct spi_controller *host = devm_spi_alloc_host(sim->dev, 0);

	if (!host)
		return -ENOMEM;

	host->dev.of_node = sim->dev->of_node;
	host->bus_num = -1;
	host->num_chipselect = 1;
	host->mode_bits = SPI_CPOL | SPI_CPHA | SPI_CS_HIGH | SPI_3WIRE;
	host->bits_per_word_mask = SPI_BPW_MASK(8);
	host->min_speed_hz = MIN_HZ;
	host->max_speed_hz = MAX_HZ;
	if (device_property_read_bool(sim->dev, "lcdbus,half-duplex"))
		host->flags |= SPI_CONTROLLER_HALF_DUPLEX;
	if (device_property_read_bool(sim->dev, "lcdbus,no-miso"))
		host->flags |= SPI_CONTROLLER_NO_RX;
	host->use_gpio_descriptors = true;
	host->set_cs = sim_spi_set_cs;
	host->transfer_one = sim_spi_transfer;
	spi_controller_set_devdata(host, sim);

	return devm_spi_register_controller(sim->dev, host);
}
