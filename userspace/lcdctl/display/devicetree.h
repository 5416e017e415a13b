/* SPDX-License-Identifier: GPL-2.0 */
/* The running device tree. A node is the path of its folder in sysfs. */
#ifndef LCDCTL_DEVICETREE_H
#define LCDCTL_DEVICETREE_H

#include "hardware/backpack.h"

#define DEVICETREE	"/sys/firmware/devicetree/base"
#define I2C_DEVICES	"/sys/bus/i2c/devices"
#define I2C_ADAPTERS	I2C_DEVICES "/i2c-*"

/* @chip is a node. */
struct node_pin {
	const char *chip;
	unsigned int line;
	bool active_low;
};

/* The chip through which a display is reached. @node and @bus are nodes. */
struct node_backpack {
	const char *node;
	const char *bus;
	const struct chip *chip;
	unsigned int address;
};

/* Call this after an overlay has been applied or removed. */
void devicetree_has_changed(void);
/* The node of the device whose sysfs folder is @device, or NULL. */
char *node_of(const char *device);
/* The node with this path, alias or label, or NULL. */
const char *node_by_name(const char *name);
/* One of its labels, or NULL. */
const char *node_label(const char *node);
/* The first cell of a property, or 0. */
uint32_t node_number(const char *node, const char *name);
/* NULL if the tree gives none. */
const char *board_model(void);
/* For "/dev/i2c-1", "i2c-1" or "1", the alias or path of that bus. Otherwise @name. */
const char *i2c_bus_name(const char *name);
/* For a message: the values of i2c-path that would work. */
const char *i2c_bus_choices(void);
/* What to do about the I2C bus at @node, which may be NULL, if it has no adapter. */
const char *i2c_bus_advice(const char *node);
/* The first of its compatible strings that names a module of ours, or NULL. */
const char *node_compatible(const char *node);
/* The node that a property points to, or NULL. */
const char *node_reference(const char *node, const char *property);
/* All NULL for a display that is not on I2C. */
struct node_backpack node_backpack(const char *node);
/* A signal that is not wired gets no chip. */
void node_pins(const char *node, struct node_pin pins[SIGNALS]);
/* The first of the sysfs folders that match @pattern whose node is @node. */
const char *node_device(const char *node, const char *pattern);
/* The enabled nodes that describe a module of ours, and then NULL. */
const char **display_nodes(void);
/* A property's value, as text for a report. */
const char *node_property_text(const char *node, const char *property);

#endif
