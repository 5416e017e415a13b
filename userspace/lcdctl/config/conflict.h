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

#endif
