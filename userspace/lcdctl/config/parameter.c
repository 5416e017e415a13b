// SPDX-License-Identifier: GPL-2.0
/* The parameters of our overlays, and the values that each accepts. */
#include <ctype.h>

#include "overlay.h"
#include "ranges.h"

/* The longest name of a device-tree node. */
#define MAX_NODE_NAME	31

#define PARALLEL	ON(BUS_GPIO | BUS_I2C)

/* The suite "overlays" compares all such tables with the overlays, the bindings and the manual. */
static const struct parameter common_parameters[] = {
	{ "node", NAME(MAX_NODE_NAME) },
	{ "pin_d0", PIN, ON(BUS_GPIO) },	{ "pin_d1", PIN, ON(BUS_GPIO) },
	{ "pin_d2", PIN, ON(BUS_GPIO) },	{ "pin_d3", PIN, ON(BUS_GPIO) },
	{ "pin_d4", PIN, PARALLEL },		{ "pin_d5", PIN, PARALLEL },
	{ "pin_d6", PIN, PARALLEL },		{ "pin_d7", PIN, PARALLEL },
	{ "pin_rs", PIN, PARALLEL },		{ "pin_rw", PIN, PARALLEL },
	{ "pin_en", PIN, PARALLEL },		{ "pin_bl", PIN },
	{ "bl_pwm", RANGE(0, 3), ON(BUS_GPIO | BUS_SPI) },
	{ "bl_low", "lcdbus,backlight-active-low", FLAG, EITHER(PCF8574, MCP23008) },
	{ "bl_idle_ms", "lcdbus,backlight-idle-ms", RANGE(0, LCDBUS_MAX_IDLE_MS) },
	{ "repair_ms", "lcdbus,repair-interval-ms",
	  RANGE(LCDBUS_MIN_REPAIR_MS, LCDBUS_MAX_REPAIR_MS), .or_zero = true },
	{ "exec_ns", "lcdbus,exec-time-ns", RANGE(LCDBUS_MIN_WAIT_NS, LCDBUS_MAX_EXEC_NS) },
	{ "timing_scale", "lcdbus,timing-scale", RANGE(1, LCDBUS_MAX_TIMING_SCALE) },
	{ "busy_flag", "lcdbus,busy-flag", FLAG, PARALLEL },
	{ "read_back", "lcdbus,no-read-back", FLAG, PARALLEL },
	{ "encoding", "lcdbus,encoding", ONE_OF(" utf-8 raw") },
	{ "wrap", "lcdbus,wrap", FLAG },
	{ "scroll", "lcdbus,scroll", FLAG },
	{ BOOT_MESSAGE, "lcdbus,boot-message", .type = TYPE_STRING },
	{ "at_exit", "lcdbus,at-exit", ONE_OF(" message keep off") },
	{}
};

static const struct parameter graphic_parameters[] = {
	{ "pin_rst", PIN },
	{ "bpp", "lcdbus,bits-per-pixel", ONE_OF(" 32 16 1") },
	{ "rotate", "rotation", ONE_OF(" 0 90 180 270") },
	{ "invert", "lcdbus,invert", FLAG },
	{ "threshold", "lcdbus,threshold", RANGE(0, UINT8_MAX) },
	{ "refresh_hz", "lcdbus,refresh-hz", RANGE(1, GRAPHIC_MAX_REFRESH_HZ) },
	{ "drm", "lcdbus,drm", FLAG },
	{}
};

/* What other LCD software calls our parameters. */
static const struct {
	const char *theirs;
	const char *ours;
} synonyms[] = {
	{ "address", "addr" },		{ "backlight", "pin_bl" },
	{ "columns", "display_width" },	{ "cols", "display_width" },
	{ "rows", "display_height" },	{ "lines", "display_height" },
	{ "display_width", "width" },	{ "display_height", "height" },
	{ "enable", "pin_en" },		{ "e", "pin_en" },
	{ "rotation", "rotate" },	{ "reset", "pin_rst" },
};

const struct parameter *parameter_next(const struct overlay *overlay, const struct parameter *last)
{
	const struct controller *controller = overlay->controller;
	const struct parameter *const tables[] = {
		common_parameters, controller->kind == GRAPHIC ? graphic_parameters : NULL,
		controller->parameters,
	};

	for (size_t i = 0; i < ARRAY_SIZE(tables); i++) {
		for (const struct parameter *each = tables[i]; each && each->name; each++) {
			if (!last && (!each->buses || each->buses & overlay->bus))
				return each;
			if (each == last)
				last = NULL;
		}
	}
	return NULL;
}

const struct parameter *parameter_find(const struct overlay *overlay, const char *name)
{
	for_each_parameter(overlay)
		if (equal(name, parameter->name))
			return parameter;
	return NULL;
}

bool controller_has_parameter(const struct controller *controller, const char *name)
{
	for (const struct overlay *each = controller->overlays; each->name; each++)
		if (parameter_find(each, name))
			return true;
	return false;
}

const char *parameter_choices(const struct overlay *overlay, const struct parameter *parameter)
{
	return parameter->type == TYPE_MODULE ? module_names(overlay->controller) :
	       parameter->choices ?: parameter->list_choices();
}

bool is_typo_of(const char *typed, const char *meant, unsigned int typos)
{
	while (*typed && tolower((unsigned char)*typed) == *meant) {
		typed++;
		meant++;
	}
	if (!*typed || !*meant)
		return strnlen(typed, typos + 1) + strlen(meant) <= typos;
	if (!typos--)
		return false;
	return is_typo_of(typed + 1, meant + 1, typos) ||
	       is_typo_of(typed + 1, meant, typos) || is_typo_of(typed, meant + 1, typos) ||
	       (typed[0] == meant[1] && typed[1] == meant[0] &&
		is_typo_of(typed + 2, meant + 2, typos));
}

/* Such as "width" for "display_width", or "rs" for "pin_rs". */
static bool is_short_for(const char *typed, const char *meant)
{
	return (starts_with(meant, "pin_") || starts_with(meant, "display_")) &&
	       !strcasecmp(typed, strchr(meant, '_') + 1);
}

const char *parameter_suggest(const struct overlay *overlay, const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(synonyms); i++)
		if (!strcasecmp(name, synonyms[i].theirs) &&
		    parameter_find(overlay, synonyms[i].ours))
			return synonyms[i].ours;

	for (unsigned int typos = 0; typos <= 1; typos++)
		for_each_parameter(overlay)
			if (is_typo_of(name, parameter->name, typos) ||
			    is_short_for(name, parameter->name))
				return parameter->name;
	return NULL;
}

static bool is_among(const char *value, const char *words)
{
	for (size_t length; *words++; words += length) {
		length = strcspn(words, " ");
		if (length == strlen(value) && !strncmp(words, value, length))
			return true;
	}
	return false;
}

static bool is_name(const char *value, size_t max)
{
	size_t length = 0;

	while (isalnum((unsigned char)value[length]) ||
	       (value[length] && strchr("-_./@", value[length])))
		length++;
	return length && length <= max && !value[length];
}

static bool is_number_in(const char *value, unsigned int min, unsigned int max)
{
	unsigned int number;

	return strlen(value) <= strlen("0x00000000") && to_number(value, &number) &&
	       number >= min && number <= max;
}

/* The firmware reads a number that starts with 0 as octal. */
static bool is_misread_as_octal(const char *value)
{
	return value[0] == '0' && isdigit((unsigned char)value[1]) &&
	       is_number_in(value, 8, UINT32_MAX);
}

bool reads_as_bare_hex_address(const char *value)
{
	return value && strlen(value) == 2 && is_backpack_address(strtoul(value, NULL, 16));
}

bool address_lacks_0x(const char *value)
{
	unsigned int address;

	return reads_as_bare_hex_address(value) &&
	       !(to_number(value, &address) && is_backpack_address(address));
}

static bool refuse_name(const struct overlay *overlay, const char *name, struct refusal *refusal)
{
	const char *meant = parameter_suggest(overlay, name);

	return refuse(refusal, "%s has no parameter '%.40s'; %s%s", overlay->name, name,
		      meant ? "the nearest is " : "",
		      meant ?: "the manual's overlays page (README.overlays) lists them");
}

bool setting_check(const struct overlay *overlay, const struct setting *setting,
		   unsigned int pin_count, struct refusal *refusal)
{
	const char *name = setting->name, *value = setting->value;
	const struct parameter *parameter = parameter_find(overlay, name);

	if (!parameter)
		return refuse_name(overlay, name, refusal);
	if (parameter->type == TYPE_PIN && is_backpack(overlay))
		return (value && is_number_in(value, 0, pin_count - 1)) ||
		       refuse(refusal,
			      "this display is on I2C, so %s is a pin of its backpack, from 0 to %u",
			      name, pin_count - 1);
	if (!value)
		return parameter->type == TYPE_FLAG ||
		       refuse(refusal, "%s needs a value: write %s=VALUE", name, name);
	if (parameter->type != TYPE_STRING && is_misread_as_octal(value))
		return refuse(refusal, "%s=%s would be read as octal; leave out the leading 0",
			      name, value);

	switch (parameter->type) {
	case TYPE_PIN:
		return is_number_in(value, 0, pin_count - 1) ||
		       refuse(refusal,
			      "%s=%.40s is impossible: give a plain GPIO number from 0 to %u, not a pin's place on the header",
			      name, value, pin_count - 1);
	case TYPE_FLAG:
		return is_among(value, " on off 1 0 yes no true false") ||
		       refuse(refusal, "%s must be on or off, not '%.40s'", name, value);
	case TYPE_NUMBER:
		return is_number_in(value, parameter->min, parameter->max) ||
		       (parameter->or_zero && is_number_in(value, 0, 0)) ||
		       refuse(refusal, "%s must be %sa number from %u to %u, not '%.40s'", name,
			      parameter->or_zero ? "0 or " : "", parameter->min,
			      parameter->max, value);
	case TYPE_ADDRESS:
		return is_number_in(value, parameter->min, parameter->max) ||
		       refuse(refusal, "%s must be from 0x%02x to 0x%02x, not '%.40s'", name,
			      parameter->min, parameter->max, value);
	case TYPE_CHOICE:
	case TYPE_MODULE:
		return is_among(value, parameter_choices(overlay, parameter)) ||
		       refuse(refusal, "%s must be one of%s, not '%.40s'", name,
			      parameter_choices(overlay, parameter), value);
	case TYPE_NAME:
		return is_name(value, parameter->max) ||
		       refuse(refusal, "%s must be 1 to %u letters, digits and dashes, not '%.40s'",
			      name, parameter->max, value);
	case TYPE_STRING:
		return string_check(name, value, refusal);
	}
	abort();
}
