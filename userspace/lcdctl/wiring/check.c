// SPDX-License-Identifier: GPL-2.0
/*
 * Finding the data line that is at fault.
 *
 * A bad line garbles the very instructions that would test it through the
 * controller's RAM. So the lines are first tested electrically, which works in
 * any state of the controller, and never connects a high output to a low one.
 */
#include "port.h"

static const char *name(const struct lcdbus *port, enum signal signal)
{
	return format("%s (GPIO %u)", signals[signal].label, port->plan.pins[signal].line);
}

static uint8_t data_mask(const struct lcdbus *port)
{
	return is_4_bit(port) ? 0xf0 : 0xff;
}

static void report(const struct lcdbus *port, uint8_t lines, const char *fault)
{
	for (enum signal signal = first_data_line(port); signal <= DB7; signal++)
		if (lines >> signal & 1)
			printf("Fault: %s %s\n", name(port, signal), fault);
}

/* With E low the module drives no line. Returns the lines that are at fault. */
static uint8_t find_stuck_and_shorted(struct lcdbus *port)
{
	uint8_t stuck_low, faulty;

	port_configure_data(port, GPIO_PULL_UP);
	stuck_low = ~port_sample(port) & data_mask(port);
	report(port, stuck_low, "is stuck low: look for a short to ground.");
	faulty = stuck_low;

	for (enum signal signal = first_data_line(port); signal <= DB7; signal++) {
		uint8_t low;

		if (faulty >> signal & 1)
			continue;
		port_configure(port, signal, GPIO_LOW);
		low = ~port_sample(port) & data_mask(port) & ~stuck_low;
		port_configure(port, signal, GPIO_PULL_UP);

		if (!(low >> signal & 1))
			report(port, 1 << signal, "is stuck high: look for a short to the supply.");
		report(port, low & ~(1 << signal),
		       format("is shorted to %s: look for a solder bridge.", name(port, signal)));
		if (low != 1 << signal)
			faulty |= low | 1 << signal;
	}

	port_configure_data(port, GPIO_LOW);
	return faulty;
}

static uint8_t find_open(struct lcdbus *port, const struct trial *trial)
{
	uint8_t floating;

	/* A faulty line could turn an instruction into one that switches to four lines. */
	port->drops_writes = true;
	trial->start(port);
	port->drops_writes = false;

	floating = trial->read(port).floating;
	if (floating == data_mask(port))
		printf("Fault: the module does not answer: check its supply, E and R/W%s.\n",
		       port_has(port, SELECT1) ? ", CS1 and cs_low" : "");
	else
		report(port, floating, "is open: its wire does not reach the module.");
	return floating;
}

/* Finds faults on the module's side of a level shifter, or on the control lines. */
static uint8_t find_garbled(struct lcdbus *port, const struct trial *trial)
{
	uint8_t wrong = 0;

	trial->start(port);
	for (unsigned int i = 0; i < 16; i++) {
		const uint8_t byte = i % 2 ? ~(1 << i / 2) : 1 << i / 2;

		trial->store(port, byte);
		wrong |= trial->read(port).byte ^ byte;
	}
	if (is_4_bit(port))
		wrong = (wrong | wrong << 4) & data_mask(port);

	if (__builtin_popcount(wrong) > 2)
		puts("Fault: bytes do not come back as written: check RS, E, R/W and the\n"
		     "order of the data lines.");
	else
		report(port, wrong, "does not give back what was written: check it at the module.");
	return wrong;
}

bool port_check(struct lcdbus *port, const struct trial *trial)
{
	uint8_t faulty = find_stuck_and_shorted(port);

	faulty |= find_open(port, trial);
	return !faulty && !find_garbled(port, trial);
}
