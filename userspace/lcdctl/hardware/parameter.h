/* SPDX-License-Identifier: GPL-2.0 */
/* What an overlay's parameter is, and the settings that give parameters their values. */
#ifndef LCDCTL_PARAMETER_H
#define LCDCTL_PARAMETER_H

#include "base/base.h"

#define BOOT_MESSAGE	"boot_message"

enum parameter_type {
	TYPE_PIN,
	TYPE_FLAG,
	TYPE_NUMBER,
	TYPE_ADDRESS,
	TYPE_CHOICE,
	TYPE_MODULE,
	TYPE_NAME,
	TYPE_STRING,
};

/**
 * struct parameter - a parameter of one or more overlays
 * @name: its name in config.txt. A table of them ends with one that has none
 * @property: what it sets in the display's node; NULL for the wiring. A flag sets one
 *	that starts with "lcdbus,no-" when it is off
 * @type: what its value is
 * @buses: the enum bus_type values on which a display has it, or 0 for all
 * @chips: on I2C, a bit for each enum chip_id that has it, or 0 for all
 * @of_size: whether its value suits only one size of display
 * @min: the smallest number
 * @max: the largest number, or the longest name
 * @or_zero: whether 0 is accepted too
 * @choices: the words that it accepts, with a space before each
 * @list_choices: returns the same, if they come from another table
 */
struct parameter {
	const char *name;
	const char *property;
	enum parameter_type type;
	unsigned int buses;
	unsigned int chips;
	bool of_size;
	unsigned int min;
	unsigned int max;
	bool or_zero;
	const char *choices;
	const char *(*list_choices)(void);
};

#define ADDRESS		.type = TYPE_ADDRESS, .min = 0x08, .max = 0x77
#define PIN		.type = TYPE_PIN
#define FLAG		.type = TYPE_FLAG
#define RANGE(from, to)	.type = TYPE_NUMBER, .min = (from), .max = (to)
#define ONE_OF(words)	.type = TYPE_CHOICE, .choices = (words)
#define LISTED_BY(list)	.type = TYPE_CHOICE, .list_choices = (list)
#define NAME(length)	.type = TYPE_NAME, .max = (length)
#define ON(bus_types)	.buses = (bus_types)
#define ONLY(chip)	.chips = 1 << (chip)
#define EITHER(a, b)	.chips = (1 << (a) | 1 << (b))
#define OF_SIZE		.of_size = true

/**
 * struct setting - an overlay parameter
 * @name: its name
 * @value: what follows the equals sign, or NULL
 * @cut: whether any of it lies beyond CONFIG_LINE_LIMIT
 */
struct setting {
	const char *name;
	const char *value;
	bool cut;
};

struct settings {
	struct setting *each;
	size_t count;
};

#define for_each_setting(settings) \
	for (const struct setting *setting = NULL; (setting = setting_next(settings, setting));)

const struct setting *setting_next(const struct settings *settings, const struct setting *last);
/* As in the firmware, the last of several settings counts. */
const struct setting *settings_find(const struct settings *settings, const char *name);
/* NULL if the setting is missing or has no value. */
const char *settings_text(const struct settings *settings, const char *name);
/* @fallback if the setting is missing or is not a number. */
unsigned int settings_number(const struct settings *settings, const char *name,
			     unsigned int fallback);
/* Neither string is copied. */
void settings_set(struct settings *settings, const char *name, const char *value);
void settings_add(struct settings *settings, const struct settings *more);
void settings_remove(struct settings *settings, const char *name);
bool setting_is_on(const struct setting *setting);
bool settings_flag(const struct settings *settings, const char *name);

#endif
