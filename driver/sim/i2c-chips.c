// SPDX-License-Identifier: GPL-2.0
/*
 * The chips that put a character module on I2C. A written byte takes effect
 * when the chip acknowledges it.
 *
 *   PCF8574 and PCF8574A: Texas Instruments SCPS068K and SCPS069H
 *   MCP23008: Microchip DS21919E
 *   MCP23017: Microchip DS20001952C, wired as on Adafruit's plate
 *   AiP31068: Wuxi I-CORE AIP31068L, version 2012-03-A1
 */

#include <linux/string.h>

#include "i2c.h"

enum {
	MCP_IODIR,
	MCP_IPOL,
	MCP_GPINTEN,
	MCP_DEFVAL,
	MCP_INTCON,
	MCP_IOCON,
	MCP_GPPU,
	MCP_INTF,
	MCP_INTCAP,
	MCP_GPIO,
	MCP_OLAT,
};

#define MCP_IOCON_BITS	GENMASK(5, 1)
#define MCP_SEQOP	BIT(5)

/* An MCP23017's IOCON has two more. */
#define MCP_WIDE_BITS	GENMASK(7, 1)
#define MCP_BANK	BIT(7)
#define MCP_BANK_B	0x10

/* The LEDs of the plate: the first two on port A, and blue on port B. */
#define PLATE_RED	BIT(6)
#define PLATE_GREEN	BIT(7)
#define PLATE_BLUE	BIT(0)

#define AIP_CO		BIT(7)
#define AIP_RS		BIT(6)

u32 sim_i2c_pins_of(const struct sim_i2c *i2c, u8 port)
{
	unsigned int i;
	u32 pins = 0;

	for (i = 0; i < SIM_PORT_PINS; i++)
		if (port & BIT(i))
			pins |= i2c->wiring[i];

	return pins;
}

/* An inverter drives its pin always, and sees a high level if nothing drives it. */
static void sim_port_drive(struct sim *sim, u8 levels, u8 outputs)
{
	const struct sim_i2c *i2c = sim->i2c;

	sim_drive(sim, sim_i2c_pins_of(i2c, levels | ~outputs) ^ i2c->inverted,
		  sim_i2c_pins_of(i2c, outputs) | i2c->inverted);
}

static u8 sim_port_sample(struct sim *sim, u32 held_low)
{
	const struct sim_i2c *i2c = sim->i2c;
	u32 pins = sim_sample(sim, sim_i2c_pins_of(i2c, U8_MAX)) ^ i2c->inverted;
	unsigned int i;
	u8 port = 0;

	for (i = 0; i < SIM_PORT_PINS; i++)
		if (pins & ~held_low & i2c->wiring[i])
			port |= BIT(i);

	return port;
}

/* It only ever drives a pin low: a 1 leaves a weak pull-up. */
static void sim_pcf8574_write(struct sim *sim, u8 byte, bool is_first)
{
	sim_port_drive(sim, 0, ~byte);
}

static void sim_pcf8574_power_on(struct sim *sim)
{
	sim_port_drive(sim, 0, 0);
}

/* The base of the backlight's transistor is stronger than that pull-up. A PNP one inverts. */
static u8 sim_pcf8574_read(struct sim *sim)
{
	return sim_port_sample(sim, SIM_BACKLIGHT & ~sim->i2c->inverted);
}

static void sim_mcp23008_drive(struct sim *sim)
{
	const u8 *registers = sim->i2c->registers;

	sim_port_drive(sim, registers[MCP_OLAT], ~registers[MCP_IODIR]);
}

static void sim_mcp23008_power_on(struct sim *sim)
{
	struct sim_i2c *i2c = sim->i2c;

	memset(i2c->registers, 0, sizeof(i2c->registers));
	i2c->registers[MCP_IODIR] = U8_MAX;
	i2c->pointer = MCP_IODIR;
	sim_mcp23008_drive(sim);
}

/* The register for the next byte. Without SEQOP, the pointer then moves on. */
static u8 sim_mcp23008_next_register(struct sim_i2c *i2c)
{
	u8 address = i2c->pointer;

	if (!(i2c->registers[MCP_IOCON] & MCP_SEQOP))
		i2c->pointer = address >= MCP_OLAT ? MCP_IODIR : address + 1;

	return address;
}

/* Of one port's registers, IOCON keeps only @iocon_bits. */
static void sim_mcp_store(u8 *registers, u8 address, u8 byte, u8 iocon_bits)
{
	if (address == MCP_IOCON)
		registers[address] = byte & iocon_bits;
	else if (address == MCP_GPIO || address == MCP_OLAT)
		registers[MCP_OLAT] = byte;
	else if (address <= MCP_GPPU)
		registers[address] = byte;
}

static u8 sim_mcp_load(const u8 *registers, u8 address, u8 levels)
{
	if (address == MCP_GPIO)
		return levels ^ (registers[MCP_IPOL] & registers[MCP_IODIR]);

	return address <= MCP_OLAT ? registers[address] : 0;
}

static void sim_mcp23008_write(struct sim *sim, u8 byte, bool is_first)
{
	struct sim_i2c *i2c = sim->i2c;

	if (is_first)
		i2c->pointer = byte;
	else
		sim_mcp_store(i2c->registers, sim_mcp23008_next_register(i2c), byte,
			      MCP_IOCON_BITS);

	sim_mcp23008_drive(sim);
}

static u8 sim_mcp23008_read(struct sim *sim)
{
	u8 address = sim_mcp23008_next_register(sim->i2c);

	return sim_mcp_load(sim->i2c->registers, address,
			    address == MCP_GPIO ? sim_port_sample(sim, 0) : 0);
}

/* An LED is lit by an output that is low. */
static u8 sim_plate_level(const u8 *registers, u8 pin)
{
	return (registers[MCP_IODIR] | registers[MCP_OLAT]) & pin ? 0 : U8_MAX;
}

static void sim_mcp23017_drive(struct sim *sim)
{
	const struct sim_i2c *i2c = sim->i2c;
	u8 levels = i2c->registers[MCP_OLAT], outputs = ~i2c->registers[MCP_IODIR];

	sim_drive(sim, sim_i2c_pins_of(i2c, levels) | (sim->levels & SIM_BACKLIGHT),
		  sim_i2c_pins_of(i2c, outputs) | SIM_BACKLIGHT);
	sim_i2c_shine(sim, sim_plate_level(i2c->port_a, PLATE_RED),
		      sim_plate_level(i2c->port_a, PLATE_GREEN),
		      sim_plate_level(i2c->registers, PLATE_BLUE));
}

static void sim_mcp23017_power_on(struct sim *sim)
{
	sim_mcp23008_power_on(sim);
	memcpy(sim->i2c->port_a, sim->i2c->registers, sizeof(sim->i2c->port_a));
	sim_mcp23017_drive(sim);
}

/*
 * Gives the port for the next byte, and its register in *@address. Without BANK
 * the two ports' registers alternate, and with SEQOP the pointer then does too.
 */
static u8 *sim_mcp23017_next_register(struct sim_i2c *i2c, u8 *address)
{
	bool is_banked = i2c->registers[MCP_IOCON] & MCP_BANK;
	bool is_port_b = i2c->pointer & (is_banked ? MCP_BANK_B : 1);

	*address = is_banked ? i2c->pointer & ~MCP_BANK_B : i2c->pointer / 2;

	if (i2c->registers[MCP_IOCON] & MCP_SEQOP)
		i2c->pointer ^= !is_banked;
	else if (*address >= MCP_OLAT && (is_banked || is_port_b))
		i2c->pointer = is_port_b ? 0 : MCP_BANK_B;
	else
		i2c->pointer++;

	return is_port_b || *address == MCP_IOCON ? i2c->registers : i2c->port_a;
}

static void sim_mcp23017_write(struct sim *sim, u8 byte, bool is_first)
{
	u8 address, *registers;

	if (is_first) {
		sim->i2c->pointer = byte;
		return;
	}

	registers = sim_mcp23017_next_register(sim->i2c, &address);
	sim_mcp_store(registers, address, byte, MCP_WIDE_BITS);
	sim_mcp23017_drive(sim);
}

/* A button closes to ground. Without a pull-up, an open one reads as low too. */
static u8 sim_mcp23017_read(struct sim *sim)
{
	u8 address, levels = 0, *registers = sim_mcp23017_next_register(sim->i2c, &address);

	if (registers == sim->i2c->port_a)
		levels = ((registers[MCP_GPPU] & registers[MCP_IODIR]) |
			  (registers[MCP_OLAT] & ~registers[MCP_IODIR])) & ~sim->knobs[SIM_BUTTONS];
	else if (address == MCP_GPIO)
		levels = sim_port_sample(sim, 0);

	return sim_mcp_load(registers, address, levels);
}

/* A control byte with Co set is for one byte. Without Co, it is for all the rest. */
static void sim_aip31068_write(struct sim *sim, u8 byte, bool is_first)
{
	struct sim_i2c *i2c = sim->i2c;

	if (is_first || i2c->wants_control) {
		if (byte & ~(AIP_CO | AIP_RS))
			sim_violate(sim, SIM_INVALID, 0);
		i2c->control = byte;
		i2c->wants_control = false;
		return;
	}

	sim_write_serially(sim, i2c->control & AIP_RS, byte);
	i2c->wants_control = i2c->control & AIP_CO;
}

static void sim_aip31068_power_on(struct sim *sim)
{
	sim->is_serial = true;
}

/* Stands for the other expanders at these addresses, such as a PCA9555. */
static void sim_registers_write(struct sim *sim, u8 byte, bool is_first)
{
	struct sim_i2c *i2c = sim->i2c;

	if (is_first)
		i2c->pointer = byte % ARRAY_SIZE(i2c->registers);
	else
		i2c->registers[i2c->pointer] = byte;
}

static u8 sim_registers_read(struct sim *sim)
{
	return sim->i2c->registers[sim->i2c->pointer];
}

static const struct sim_i2c_chip sim_i2c_chips[] = {
	{
		.name = "pcf8574",
		.wiring = { SIM_RS, SIM_RW, SIM_E(0), SIM_BACKLIGHT,
			    BIT(4), BIT(5), BIT(6), BIT(7) },
		.has_pull_ups = true,
		.power_on = sim_pcf8574_power_on,
		.write = sim_pcf8574_write,
		.read = sim_pcf8574_read,
	}, {
		.name = "mcp23008",
		.wiring = { 0, SIM_RS, SIM_E(0), BIT(4), BIT(5), BIT(6), BIT(7), SIM_BACKLIGHT },
		.power_on = sim_mcp23008_power_on,
		.write = sim_mcp23008_write,
		.read = sim_mcp23008_read,
	}, {
		.name = "mcp23017",
		.wiring = { 0, BIT(7), BIT(6), BIT(5), BIT(4), SIM_E(0), SIM_RW, SIM_RS },
		.power_on = sim_mcp23017_power_on,
		.write = sim_mcp23017_write,
		.read = sim_mcp23017_read,
	}, {
		.name = "st7032",
		.power_on = sim_aip31068_power_on,
		.write = sim_aip31068_write,
	}, {
		.name = "aip31068",
		.power_on = sim_aip31068_power_on,
		.write = sim_aip31068_write,
	}, {
		.name = "registers",
		.power_on = sim_mcp23008_power_on,
		.write = sim_registers_write,
		.read = sim_registers_read,
	},
};

const struct sim_i2c_chip *sim_i2c_find_chip(const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(sim_i2c_chips); i++)
		if (!strcmp(name, sim_i2c_chips[i].name))
			return &sim_i2c_chips[i];

	return NULL;
}
