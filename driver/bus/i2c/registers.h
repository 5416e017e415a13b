/* SPDX-License-Identifier: GPL-2.0 */
/* The registers of the chips that connect a display to I2C. lcdctl includes this too. */
#ifndef LCDBUS_I2C_REGISTERS_H
#define LCDBUS_I2C_REGISTERS_H

#include <linux/bits.h>

#define MCP23008_IODIR		0x00
#define MCP23008_IPOL		0x01
#define MCP23008_DEFVAL		0x03
#define MCP23008_IOCON		0x05
#define MCP23008_GPPU		0x06
#define MCP23008_GPIO		0x09
#define MCP23008_OLAT		0x0a
/* In IOCON: all the bytes of a transfer go to the same register. */
#define MCP23008_SEQOP		BIT(5)

/* With BANK set, port A has the registers above, and port B has them from here on. */
#define MCP23017_PORT_B		0x10
/* Where IOCON is after power-up. With BANK set, no register is there. */
#define MCP23017_FIRST_IOCON	0x0b
/* In IOCON. The second reads as 0 whatever was written. */
#define MCP23017_BANK		BIT(7)
#define MCP23017_ABSENT_BIT	BIT(0)

/* On the plate's port A. A low level is a lit LED or a pressed button. */
#define PLATE_BUTTONS		GENMASK(4, 0)
#define PLATE_RED		BIT(6)
#define PLATE_GREEN		BIT(7)

/* In an AiP31068's control byte. Its top bit stays clear: no other control byte follows. */
#define AIP31068_CONTROL_RS	BIT(6)

#endif
