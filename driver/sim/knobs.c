// SPDX-License-Identifier: GPL-2.0
/* Settings. Each is a debugfs file, and a device-tree property gives its first value. */

#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/limits.h>
#include <linux/property.h>
#include <linux/string.h>

#include "sim.h"

#define PREFIX "lcdbus,"

static const struct {
	const char *property;
	u32 initial;
	u32 min;
	u32 max;
} knobs[SIM_KNOBS] = {
	/* An HD44780's execution times follow it. */
	[SIM_OSCILLATOR_KHZ] = { PREFIX "oscillator-khz", 270, 50, 1000 },
	/* If not 0, how long an HD44780's clear and home take. */
	[SIM_HOME_TIME_NS] = { PREFIX "home-time-ns", 0, 0, 10000000 },
	/*
	 * Of a graphic controller; its model gives the first value. An LC7981's bit
	 * operations take 6 times as long, and an ST7920's clear 22 times.
	 */
	[SIM_EXEC_TIME_NS] = { PREFIX "exec-time-ns", 0, 0, 1000000 },
	/* Multiplies every limit and execution time. */
	[SIM_TIMING_SCALE] = { PREFIX "timing-scale", 1, 1, 100 },
	/* A clone whose clear leaves the address alone. */
	[SIM_KEEPS_ADDRESS] = { PREFIX "keeps-address", 0, 0, 1 },
	/* The busy flag always reads high, or always low. */
	[SIM_STUCK_BUSY] = { PREFIX "stuck-busy", 0, 0, 1 },
	[SIM_STUCK_READY] = { PREFIX "stuck-ready", 0, 0, 1 },
	/*
	 * Each write lands up to this late, in order, as on a Raspberry Pi 4 or 5. A read
	 * waits for them, and takes at least 320 ns.
	 */
	[SIM_POSTED_NS] = { PREFIX "posted-ns", 0, 0, 100000 },
	/* The Nth request for a line from now fails with EIO. */
	[SIM_FAIL_REQUEST] = { PREFIX "fail-request", 0, 0, U32_MAX },
	/* The next N transfers on I2C or SPI fail, from the next byte on. */
	[SIM_FAIL_TRANSFERS] = { PREFIX "fail-transfers", 0, 0, U32_MAX },
	/* The I2C chip's. */
	[SIM_ADDRESS] = { PREFIX "address", 0x27, 0x08, 0x77 },
	/* If not 0, the real speed of the I2C or SPI bus. */
	[SIM_BUS_KHZ] = { PREFIX "bus-khz", 0, 0, 3400 },
	/* 1: only SMBus byte commands; 2: byte data too; 3: and blocks. */
	[SIM_SMBUS_ONLY] = { PREFIX "smbus-only", 0, 0, 3 },
	/* An AiP31068 acknowledges a read, and gives 0xff. */
	[SIM_ACKS_READS] = { PREFIX "acks-reads", 0, 0, 1 },
	/* The I2C chip is gone. 0 powers it and the panel up again. */
	[SIM_UNPLUGGED] = { PREFIX "unplugged", 0, 0, 1 },
	/* Only the backlight's chip is gone. */
	[SIM_LIGHT_UNPLUGGED] = { PREFIX "light-unplugged", 0, 0, 1 },
	/* Every I2C transfer times out. */
	[SIM_STUCK_BUS] = { PREFIX "stuck-bus", 0, 0, 1 },
	/* The plate's pressed buttons: 1 select, 2 right, 4 down, 8 up, 16 left. */
	[SIM_BUTTONS] = { PREFIX "buttons", 0, 0, 31 },
	/*
	 * Masks of data lines. An open line reads high at the module, and as its own bias
	 * at the host. Low wins among shorted lines.
	 */
	[SIM_STUCK_HIGH] = { PREFIX "stuck-high", 0, 0, SIM_DATA },
	[SIM_STUCK_LOW] = { PREFIX "stuck-low", 0, 0, SIM_DATA },
	[SIM_OPEN] = { PREFIX "open", 0, 0, SIM_DATA },
	[SIM_SHORTED] = { PREFIX "shorted", 0, 0, SIM_DATA },
	/* For faults, posted writes and the noise in RAM. */
	[SIM_SEED] = { PREFIX "seed", 1, 0, U32_MAX },
	/* Check the screen after every instruction, for the counters of changes. */
	[SIM_WATCH] = { PREFIX "watch", 0, 0, 1 },
	/* Log the screen at halt, reboot and power-off. */
	[SIM_LOG_AT_SHUTDOWN] = { PREFIX "log-at-shutdown", 0, 0, 1 },
};

static int sim_knob_store(struct sim *sim, enum sim_knob knob, u64 value)
{
	if (value < knobs[knob].min || value > knobs[knob].max)
		return -ERANGE;

	if (knob == SIM_UNPLUGGED && sim->knobs[knob] && !value && sim->i2c) {
		sim_i2c_power_on(sim);
		sim_power_on(sim);
	}

	sim->knobs[knob] = value;
	if (knob == SIM_SEED)
		prandom_seed_state(&sim->random, value);

	return 0;
}

static void sim_knobs_apply(struct sim *sim)
{
	const u32 *knob = sim->knobs;
	unsigned int rule;

	for (rule = 0; rule < SIM_LIMITS; rule++)
		sim->limits[rule] = sim->sheet[rule] * knob[SIM_TIMING_SCALE];
	/* The data sheets do not say if E's pulse width is for high or low, so it is both. */
	sim->limits[SIM_LOW_PULSE] = sim->limits[SIM_WRITE_PULSE];

	sim->miswired = knob[SIM_STUCK_HIGH] || knob[SIM_STUCK_LOW] ||
			knob[SIM_OPEN] || knob[SIM_SHORTED];
	if (sim->model->configure)
		sim->model->configure(sim);
}

static int sim_knob_get(void *data, u64 *value)
{
	const struct sim_knob_file *file = data;

	*value = READ_ONCE(file->sim->knobs[file->knob]);
	return 0;
}

static int sim_knob_set(void *data, u64 value)
{
	const struct sim_knob_file *file = data;
	struct sim *sim = file->sim;
	unsigned long flags;
	int ret;

	flags = sim_lock(sim);
	ret = sim_knob_store(sim, file->knob, value);
	sim_knobs_apply(sim);
	sim_drive(sim, sim->levels, sim->driven);
	sim_unlock(sim, flags);

	return ret;
}
DEFINE_DEBUGFS_ATTRIBUTE(sim_knob_fops, sim_knob_get, sim_knob_set, "%llu\n");

int sim_knobs_init(struct sim *sim)
{
	unsigned int knob;

	for (knob = 0; knob < SIM_KNOBS; knob++) {
		u32 value = knob == SIM_EXEC_TIME_NS ? sim->model->exec_ns : knobs[knob].initial;

		device_property_read_u32(sim->dev, knobs[knob].property, &value);
		if (sim_knob_store(sim, knob, value))
			return dev_err_probe(sim->dev, -ERANGE, "%s must be %u to %u\n",
					     knobs[knob].property, knobs[knob].min,
					     knobs[knob].max);
	}

	sim_knobs_apply(sim);
	return 0;
}

void sim_knobs_publish(struct sim *sim, struct dentry *dir)
{
	unsigned int knob;

	for (knob = 0; knob < SIM_KNOBS; knob++) {
		sim->knob_files[knob].sim = sim;
		sim->knob_files[knob].knob = knob;
		debugfs_create_file_unsafe(knobs[knob].property + strlen(PREFIX), 0600,
					   dir, &sim->knob_files[knob], &sim_knob_fops);
	}
}
