// SPDX-License-Identifier: GPL-2.0
/* Looking for backpacks on an I2C bus. */
#include "ranges.h"
#include "search.h"

#define MCP23008_REGISTERS	11
#define PIN_ROUNDS		3
#define WEAK_ACKNOWLEDGE \
	". An ST7032 may be too weak to acknowledge against a Pi's pull-ups: add an I2C buffer"

/*
 * A PCF8574 gives its pins at each read. The others go round their registers, of
 * which an MCP23017 has twice as many. One register, the port's, may change meanwhile.
 */
const struct chip *search_address(const struct i2c_bus *bus, unsigned int address)
{
	int values[2 * MCP23008_REGISTERS] = { i2c_select(bus, address) ? i2c_read(bus) : -1 };
	unsigned int changes = 0;
	bool varies = false;

	if (values[0] < 0)
		return NULL;
	if (!chip_can_have(&chips[MCP23008], address))
		return &chips[PCF8574];
	for (size_t i = 1; i < ARRAY_SIZE(values); i++) {
		values[i] = i2c_read(bus);
		varies |= values[i] != values[0];
		changes += i >= MCP23008_REGISTERS && values[i] != values[i - MCP23008_REGISTERS];
	}
	return &chips[!varies ? PCF8574 : changes > 1 ? MCP23017 : MCP23008];
}

/* To a controller, one byte is a control byte with nothing after it. */
bool search_answers(const struct i2c_bus *bus, const struct chip *chip, unsigned int address)
{
	return i2c_select(bus, address) && (chip->pins ? i2c_read(bus) : i2c_write(bus, 0)) >= 0;
}

struct search search_bus(const struct i2c_bus *bus)
{
	struct search search = {};

	for (unsigned int address = 0; address < I2C_ADDRESSES; address++) {
		const bool may_read = is_backpack_address(address) && address != AIP31068_ADDRESS;
		const struct chip *chip = may_read ? search_address(bus, address) : NULL;

		if (!chip)
			continue;
		search.at[address] = chip;
		if (!search.count++ || address == chip->address || address == PCF8574A_ADDRESS)
			search.best = address;
	}
	return search;
}

struct search search_displays(const struct i2c_bus *bus, const struct chip *expander)
{
	struct search search = search_bus(bus);

	if (!expander && i2c_select(bus, AIP31068_ADDRESS) && i2c_send_address(bus) >= 0) {
		search.at[AIP31068_ADDRESS] = &chips[AIP31068];
		search.best = search.count++ ? search.best : AIP31068_ADDRESS;
	}
	return search;
}

static int port_after(const struct i2c_bus *bus, uint8_t outputs)
{
	return i2c_write(bus, outputs) < 0 ? -1 : i2c_read(bus);
}

/*
 * A PCF8574's high level is weak. With all pins high, R/W and E make the display
 * drive the data pins, and it lets go of them when E is low. As R/W stays high in
 * each of these wirings, nothing is written to the display, whichever it has.
 */
bool search_pins(const struct i2c_bus *bus, struct pin pins[SIGNALS], bool *is_lit_by_low)
{
	static const struct {
		uint8_t db4, rs, rw, enable, backlight;
	} wirings[] = {
		{ 4, 0, 1, 2, 3 },	/* most backpacks */
		{ 0, 6, 5, 4, 7 },	/* mjkdz and GY-LCD */
		{ 0, 4, 5, 6, 7 },	/* ElectroFun LCDXIO */
	};

	/* A display that happens to give four ones tells nothing, but its next data will. */
	for (size_t i = 0; i < PIN_ROUNDS * ARRAY_SIZE(wirings); i++) {
		const typeof(*wirings) *each = &wirings[i % ARRAY_SIZE(wirings)];
		const uint8_t resting = ~(1 << each->enable), data = 0xf << each->db4;
		const int released = port_after(bus, resting), driven = port_after(bus, UINT8_MAX);

		if (released < 0 || driven < 0 ||
		    (released & data) != data || (driven & data) == data)
			continue;
		for (enum signal signal = 0; signal < SIGNALS; signal++)
			pins[signal] = (struct pin){ signal >= DB4 && signal <= DB7,
						     each->db4 + signal - DB4 };
		pins[RS] = (struct pin)WIRED(each->rs);
		pins[RW] = (struct pin)WIRED(each->rw);
		pins[ENABLE] = (struct pin)WIRED(each->enable);
		pins[BACKLIGHT] = (struct pin)WIRED(each->backlight);
		/* The base of an NPN transistor pulls its pin low, and that of a PNP does not. */
		*is_lit_by_low = released & 1 << each->backlight;
		return i2c_write(bus, resting) >= 0;
	}
	return false;
}

const char *search_list(const struct search *search)
{
	struct bytes text = {};

	for (unsigned int address = 0; address < I2C_ADDRESSES; address++)
		if (search->at[address])
			append_format(&text, "%s0x%02x", text.size ? ", " : "", address);
	return text.data;
}

const char *backpack_parameters(const struct chip *chip, unsigned int address,
				const struct chip *old)
{
	return chip == old ? format("addr=0x%02x", address) :
			     format("addr=0x%02x chip=%s", address, chip->name);
}

struct advice search_explain(const struct search *search, const struct chip *chip,
			     unsigned int address, const char *command)
{
	const struct chip *aip = &chips[AIP31068];
	const char *check = format("check the display's supply, SDA and SCL%s",
				   chip->id == ST7032 ? WEAK_ACKNOWLEDGE : "");
	const unsigned int best = search->best;

	if (search->count)
		return (struct advice){
			format("nothing answers at 0x%02x, but %s at %s", address,
			       search->count > 1 ? "devices do" : "a device does",
			       search_list(search)),
			format("if the display is at 0x%02x, run '%s %s'", best, command,
			       backpack_parameters(search->at[best], best, chip)),
		};

	return (struct advice){
		format("nothing answers at 0x%02x, or at any other address of a backpack", address),
		address == aip->address ? check :
		format("%s. The search skips 0x3e: for a Grove or Waveshare display, run '%s %s'",
		       check, command, backpack_parameters(aip, aip->address, chip)),
	};
}
