// SPDX-License-Identifier: GPL-2.0
/* The chips that connect a character display to an I2C bus. */
#include <strings.h>

#include "hardware/backpack.h"
#include "ranges.h"

static const uint8_t pcf8574_pins[] = LCDBUS_PCF8574_PINS;
static const uint8_t mcp23008_pins[] = LCDBUS_MCP23008_PINS;
static const uint8_t mcp23017_pins[] = LCDBUS_MCP23017_PINS;
static const enum signal pin_order[] = { DB4, DB5, DB6, DB7, RS, RW, ENABLE, ENABLE2, BACKLIGHT };

const struct chip chips[CHIPS] = {
	{ PCF8574, "pcf8574", "lcdbus,pcf8574-backpack", 0x27, pcf8574_pins, NULL },
	{ MCP23008, "mcp23008", "lcdbus,mcp23008-backpack", 0x20, mcp23008_pins, NULL },
	{ AIP31068, "aip31068", "lcdbus,aip31068", AIP31068_ADDRESS, NULL,
	  "An ST7032 has the same address, and stays blank without chip=st7032." },
	{ MCP23017, "mcp23017", "lcdbus,mcp23017-plate", 0x20, mcp23017_pins,
	  "A plate with a backlight of one colour needs bl_mono." },
	{ ST7032, "st7032", "lcdbus,st7032", AIP31068_ADDRESS, NULL,
	  "An ST7032 has no potentiometer: use 'lcdctl contrast', and on 5 V booster=off." },
};

const struct chip *chip_find(const char *name)
{
	for (const struct chip *chip = chips; chip < chips + CHIPS; chip++)
		if (!strcasecmp(name, chip->name) || equal(name, chip->compatible))
			return chip;
	return !strcasecmp(name, "pcf8574a") || starts_with(name, "nxp,pcf8574") ?
	       &chips[PCF8574] : NULL;
}

const char *chip_names(void)
{
	struct bytes names = {};

	for (const struct chip *chip = chips; chip < chips + CHIPS; chip++)
		append_format(&names, " %s", chip->name);
	return names.data;
}

struct pin chip_usual_pin(const struct chip *chip, enum signal signal)
{
	for (size_t i = 0; chip->pins && i < ARRAY_SIZE(pin_order); i++)
		if (pin_order[i] == signal && chip->pins[i] != LCDBUS_NO_PIN)
			return (struct pin){ true, chip->pins[i] };
	return (struct pin){};
}

/* Three pins set an expander's address. The PCF8574A has the upper range. */
bool chip_can_have(const struct chip *chip, unsigned int address)
{
	if (!chip->pins)
		return address == chip->address;
	return (address >= 0x20 && address <= 0x27) ||
	       (chip->id == PCF8574 && address >= 0x38 && address <= 0x3f);
}

bool is_backpack_address(unsigned int address)
{
	for (const struct chip *chip = chips; chip < chips + CHIPS; chip++)
		if (chip_can_have(chip, address))
			return true;
	return false;
}

const struct lcdbus_backlight_chip *light_find(const char *name)
{
	for (size_t i = 0; i < LCDBUS_BACKLIGHT_CHIPS; i++)
		if (equal(name, lcdbus_backlight_chips[i].name))
			return &lcdbus_backlight_chips[i];
	return NULL;
}

const char *light_names(void)
{
	struct bytes names = {};

	for (size_t i = 0; i < LCDBUS_BACKLIGHT_CHIPS; i++)
		append_format(&names, " %s", lcdbus_backlight_chips[i].name);
	return names.data;
}
