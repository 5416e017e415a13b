// SPDX-License-Identifier: GPL-2.0
/* What interference and a poor supply do to a controller. */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "sim.h"

static const char *const sim_fault_names[] = {
	[SIM_NO_FAULT] = "none",
	[SIM_EXTRA_PULSE] = "extra-pulse",
	[SIM_LOST_PULSE] = "lost-pulse",
	[SIM_FLIPPED_BIT] = "flipped-bit",
	[SIM_STRAY_INSTRUCTION] = "stray-instruction",
	[SIM_POWER_CYCLE] = "power-cycle",
	[SIM_INPUTS] = "inputs",
	[SIM_EXPANDER_RESET] = "expander-reset",
};

static u32 sim_random_below(struct sim *sim, u32 limit)
{
	return prandom_u32_state(&sim->random) % limit;
}

static void sim_extra_pulse(struct sim *sim, unsigned int chip)
{
	bool rs = sim->pins & SIM_RS;

	if (sim->serial) {
		sim_serial_shift(sim, sim->pins & SIM_SID);
		return;
	}

	if (sim->now < sim->ports[chip].ready_ns ||
	    sim->now < sim->powered_ns + sim->limits[SIM_POWER_ON])
		return;

	if (sim->pins & SIM_RW)
		sim->model->read(sim, chip, rs);
	else
		sim->model->write(sim, chip, rs, sim->pins);
}

/* Another program changes the direction of pins, without gpiolib knowing. */
static void sim_make_inputs(struct sim *sim, u32 pins)
{
	sim->made_inputs |= pins;
	/* The edges that the pull-ups now make are not the host's. */
	sim->unclaimed = true;
	sim_drive(sim, sim->levels, sim->driven & ~pins);
	sim->unclaimed = sim_any_selected(sim);
}

static void sim_strike(struct sim *sim, unsigned int chip)
{
	sim->disturbed = true;
	sim->stats[SIM_FAULTS]++;
	sim->stats[SIM_LAST_FAULT_NS] = sim->now;

	switch (sim->fault.kind) {
	case SIM_NO_FAULT:
		break;
	case SIM_EXTRA_PULSE:
		sim_extra_pulse(sim, chip);
		break;
	case SIM_LOST_PULSE:
		sim->ports[chip].ignores_pulse = true;
		break;
	case SIM_FLIPPED_BIT:
		sim->ports[chip].flip = BIT(sim->fault.value % BITS_PER_BYTE);
		break;
	case SIM_STRAY_INSTRUCTION:
		sim->model->stray(sim, chip, sim->fault.value);
		break;
	case SIM_POWER_CYCLE:
		sim_power_on(sim);
		break;
	case SIM_INPUTS:
		sim_make_inputs(sim, sim->fault.value);
		break;
	case SIM_EXPANDER_RESET:
		sim_i2c_power_on(sim);
		break;
	}

	sim->fault.kind = SIM_NO_FAULT;
}

void sim_fault_before_pulse(struct sim *sim, unsigned int chip)
{
	if (sim->fault.countdown)
		sim->fault.countdown--;
	else
		sim_strike(sim, chip);
}

static u32 sim_random_value(struct sim *sim, enum sim_fault_kind kind)
{
	if (kind == SIM_INPUTS)
		return GENMASK(SIM_PINS - 1, 0);

	/* Flipping one of DB0 to DB3 would have no effect on a 4-bit bus. */
	if (kind == SIM_FLIPPED_BIT && !(sim->driven & BIT(0)))
		return 4 + sim_random_below(sim, 4);

	return prandom_u32_state(&sim->random) | SIM_ANY_INSTRUCTION;
}

/*
 * @command is "KIND [WITHIN [VALUE]]". The fault strikes before a random one of the next
 * WITHIN pulses, or else as soon as it can. VALUE is the bit's number or the instruction
 * (on an LC7981, register * 256 + data), or else random. "inputs 0 MASK" turns GPIO pins
 * into inputs, as another program can. "expander-reset" power-cycles only the I2C chip.
 */
int sim_fault_inject(struct sim *sim, const char *command)
{
	int fields, kind, value;
	u32 within = 0;
	char name[24];

	fields = sscanf(command, "%23s %u %i", name, &within, &value);
	if (fields < 1)
		return -EINVAL;

	kind = match_string(sim_fault_names, ARRAY_SIZE(sim_fault_names), name);
	if (kind < 0 || (kind == SIM_EXPANDER_RESET && !sim->i2c))
		return -EINVAL;
	/* Pins cannot change while one of their edges is being checked. */
	if ((kind == SIM_INPUTS || kind == SIM_EXPANDER_RESET) && within)
		return -EINVAL;

	sim->fault.kind = kind;
	sim->fault.countdown = within ? sim_random_below(sim, within) : 0;
	sim->fault.value = fields == 3 ? value : sim_random_value(sim, kind);

	if (kind == SIM_NO_FAULT)
		sim->disturbed = false;
	else if (!within && kind != SIM_LOST_PULSE && kind != SIM_FLIPPED_BIT)
		sim_strike(sim, sim_random_below(sim, sim->chips));

	return 0;
}
