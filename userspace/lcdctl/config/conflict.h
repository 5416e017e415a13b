/* SPDX-License-Identifier: GPL-2.0 */
/* What the other lines of config.txt can do to a display. */
#ifndef LCDCTL_CONFLICT_H
#define LCDCTL_CONFLICT_H

#include "boot.h"
#include "entry.h"

/*
 * Refuses @wanted if one of @entries has its node, address or pins, or if the I2C
 * or SPI bus has its pins.
 */
bool conflicts_check(const struct config *config, const struct entries *entries,
		     const struct entry *wanted, struct refusal *refusal);

/*
 * Other reasons why @entry may not work, and then a warning with no problem.
 * They are less certain, because we know other overlays only by name. Lines that
 * @board does not read are left out; see filters_exclude().
 */
const struct advice *conflicts_warn(const struct boot *boot, const struct entry *entry,
				    const char *board);

/* The rest is in pin-users.c: the GPIOs that devices other than our displays take. */

/**
 * struct claim - the GPIOs of the header that a device takes
 * @gpios: all of them
 * @bus: those that belong to its I2C or SPI bus, which other devices can share
 * @select: its own select on that bus
 */
struct claim {
	uint32_t gpios;
	uint32_t bus;
	uint32_t select;
};

/**
 * struct pin_user - a line that takes GPIOs of the header
 * @line: the line
 * @name: the overlay or the parameter on it that takes them
 * @claim: which they are
 * @is_bus: whether it switches on the header's I2C or SPI bus
 */
struct pin_user {
	const struct line *line;
	const char *name;
	struct claim claim;
	bool is_bus;
};

/**
 * struct overlay_pins - GPIOs that an overlay takes. It takes those of every row that names it
 * @model: the filter for the boards on which this is so, or ""
 * @names: extended shell patterns, with | between them
 * @gpios: words such as "4" or "18-21"; "i2c" for the header's bus; "ce0" or "ce1" for SPI0
 *	and that select. After a word, "=NAMES" are the parameters that give another GPIO
 *	instead, and "!NAME" is a flag that frees it
 */
struct overlay_pins {
	const char *model;
	const char *names;
	const char *gpios;
};

/* Ends with one that has no names. */
extern const struct overlay_pins overlay_pins[];

/*
 * Those that @board, or if it is NULL any board, can read together with the lines
 * under @filters, and then one that has no line.
 */
struct pin_user *pin_users_find(const struct config *config, const char *filters,
				const char *board);

#endif
