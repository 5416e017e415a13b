// SPDX-License-Identifier: GPL-2.0
/*
 * An ST7920 in serial mode. The pins of the SPI bus are used as GPIO lines, so the
 * wires can be tried before SPI is switched on. RS selects, R/W is data, and E the clock.
 */
#include "port.h"

#define SPI0_MOSI	10
#define SPI0_SCLK	11
#define SPI0_CE0	8

#define FRAME_BITS	24
#define FRAME_SYNC	0xf80000
#define FRAME_RS	0x020000

void port_plan_serial(struct lcdbus *port, const struct gpio_chip *chip)
{
	struct pin *pins = port->plan.pins;

	pins[RS] = (struct pin){ true, SPI0_CE0 - port->plan.address };
	pins[RW] = (struct pin){ true, SPI0_MOSI };
	pins[ENABLE] = (struct pin){ true, SPI0_SCLK };

	/* Only the selects show as held. To take the other two would spoil SPI until a reboot. */
	for (unsigned int line = SPI0_CE0 - 1; line <= SPI0_CE0; line++)
		if (starts_with(gpio_holder(chip, line) ?: "", "spi"))
			die(STATUS_FAILED,
			    "SPI is switched on, and has the pins. Try 'sudo lcdctl setup st7920-spi', or switch SPI off");
}

/* Each half of the byte goes in the top of a byte of the frame. */
void port_send_serial(struct lcdbus *port, bool rs, uint8_t byte)
{
	const uint32_t frame = FRAME_SYNC | rs * FRAME_RS | (byte & 0xf0) << 8 | (byte & 0x0f) << 4;

	port_set(port, RS, true);
	for (int bit = FRAME_BITS - 1; bit >= 0; bit--) {
		port_set(port, RW, frame >> bit & 1);
		port_settle(port, ENABLE, false);
		port_settle(port, ENABLE, true);
	}
	port_settle(port, ENABLE, false);
}
