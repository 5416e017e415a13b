/* SPDX-License-Identifier: GPL-2.0 */
/* The overlays of dts/, and what a list of their parameters amounts to. */
#ifndef LCDCTL_OVERLAY_H
#define LCDCTL_OVERLAY_H

#include "config.h"
#include "module.h"

enum overlay_id {
	OVERLAY_HD44780,
	OVERLAY_BACKPACK,
	OVERLAY_LC7981,
	OVERLAYS
};

/**
 * struct overlay - one of our overlays, and its defaults
 * @name: its name in config.txt
 * @stock_name: the overlay of Raspberry Pi OS that it replaces, or NULL
 * @node: the device-tree node that it makes
 * @module: the module
 * @pins: the wiring; a line that is not wired may still have a default
 */
struct overlay {
	const char *name;
	const char *stock_name;
	const char *node;
	const char *module;
	struct pin pins[SIGNALS];
};

extern const struct overlay overlays[OVERLAYS];

/* A display as an overlay's parameters describe it. */
struct plan {
	const struct module *module;
	unsigned int width;
	unsigned int height;
	unsigned int row_bytes;	/* of a graphic panel */
	struct pin pins[SIGNALS];
};

#define HEADER_LINES	28
#define DEFAULT_ADDRESS	0x27

static inline bool is_backpack(const struct overlay *overlay)
{
	return overlay == &overlays[OVERLAY_BACKPACK];
}

/* By its own name or the stock one's. NULL if there is none. */
const struct overlay *overlay_find(const char *name);
/* The one for @module, given parameters that may name an I2C address. */
const struct overlay *overlay_choose(const struct module *module,
				     const struct settings *settings);
bool overlay_takes(const struct overlay *overlay, const char *parameter);
/* The parameter that @name is probably a slip for, or NULL. */
const char *overlay_nearest(const struct overlay *overlay, const char *name);
const char *overlay_node(const struct overlay *overlay,
			 const struct settings *settings);
/* Whether @typed differs from @meant by no more than a slip of the hand. */
bool is_slip(const char *typed, const char *meant, unsigned int slips);

/* Refuses what could not work. @lines is how many the GPIO chip has. */
bool overlay_plan(const struct overlay *overlay, const struct settings *settings,
		  unsigned int lines, struct plan *plan, struct refusal *refusal);
unsigned int overlay_lines(const struct overlay *overlay);

/* For settings that overlay_plan() has accepted. */
unsigned int settings_number(const struct settings *settings, const char *name,
			     unsigned int fallback);

#endif
