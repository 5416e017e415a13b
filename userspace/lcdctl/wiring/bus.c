// SPDX-License-Identifier: GPL-2.0
/* What port.c lacks of the drivers' bus.h, so that their code for each controller runs here. */
#include "port.h"

unsigned int lcdbus_width(const struct lcdbus *port)
{
	return is_4_bit(port) ? 4 : 8;
}

void lcdbus_write(struct lcdbus *port, unsigned int chip, bool rs, u8 byte, u32 busy_ns)
{
	if (port->drops_writes)
		return;
	if (is_4_bit(port)) {
		lcdbus_strobe(port, chip, rs, byte, 0);
		byte <<= 4;
	}
	lcdbus_strobe(port, chip, rs, byte, busy_ns);
}

void lcdbus_reset(struct lcdbus *port)
{
	if (!port_has(port, RESET))
		return;
	port_set(port, RESET, false);
	lcdbus_rest(port, port->config->reset_low_ns);
	port_set(port, RESET, true);
	lcdbus_rest(port, port->config->reset_recovery_ns);
}

/* The lines were claimed only just now, so there is nothing to undo. */
void lcdbus_restore(struct lcdbus *port)
{
	(void)port;
}
