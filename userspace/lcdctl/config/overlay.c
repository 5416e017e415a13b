// SPDX-License-Identifier: GPL-2.0
/* The overlays of dts/, and what a list of their parameters amounts to. */
#include <ctype.h>
#include <string.h>

#include "hd44780/commands.h"
#include "lc7981/commands.h"
#include "overlay.h"

#define BACKPACK_LINES		8
#define CELLS_PER_CONTROLLER	80
/* The longest name of a device-tree node; it leaves room on a line, too. */
#define MAX_NODE_NAME		31
#define MAX_PATH		64

#define WIRED(line)	{ true, line }
#define SPARE(line)	{ false, line }

const struct overlay overlays[OVERLAYS] = {
	[OVERLAY_HD44780] = {
		"lcdbus-hd44780", "hd44780-lcd", "auxdisplay", "hd44780",
		{ SPARE(8), SPARE(9), SPARE(10), SPARE(11),
		  WIRED(6), WIRED(13), WIRED(19), WIRED(26),
		  [RS] = WIRED(20), [ENABLE] = WIRED(21) },
	},
	[OVERLAY_BACKPACK] = {
		"lcdbus-hd44780-i2c", "hd44780-i2c-lcd", "auxdisplay", "hd44780",
		{ [DB4] = WIRED(4), WIRED(5), WIRED(6), WIRED(7),
		  [RS] = WIRED(0), [RW] = WIRED(1), [ENABLE] = WIRED(2),
		  [BACKLIGHT] = WIRED(3) },
	},
	[OVERLAY_LC7981] = {
		"lcdbus-lc7981", NULL, "lcd-panel", "rg128128b",
		{ WIRED(4), WIRED(17), WIRED(18), WIRED(27),
		  WIRED(22), WIRED(23), WIRED(24), WIRED(25),
		  [RS] = WIRED(5), [ENABLE] = WIRED(16) },
	},
};

/* Which overlays take a parameter. */
#define DIRECT		(1 << OVERLAY_HD44780)
#define BACKPACK	(1 << OVERLAY_BACKPACK)
#define PANEL		(1 << OVERLAY_LC7981)
#define TEXT		(DIRECT | BACKPACK)
#define HEADER		(DIRECT | PANEL)
#define ALL		(TEXT | PANEL)

#define PIN		.type = TYPE_PIN
#define FLAG		.type = TYPE_FLAG
#define RANGE(from, to)	.type = TYPE_NUMBER, .min = (from), .max = (to)
#define ONE_OF(words)	.type = TYPE_CHOICE, .choices = (words)
#define NAME(length)	.type = TYPE_NAME, .max = (length)

static const struct parameter {
	const char *name;
	unsigned int overlays;
	enum { TYPE_PIN, TYPE_FLAG, TYPE_NUMBER, TYPE_CHOICE, TYPE_NAME } type;
	unsigned int min, max;
	bool or_zero;
	const char *choices;
} parameters[] = {
	{ "module", TEXT, ONE_OF("lcd659 jhd609 dmc16128 sc1602b ws0010 hd44780") },
	{ "module", PANEL, ONE_OF("rg128128b lc7981") },
	{ "node", ALL, NAME(MAX_NODE_NAME) },
	{ "addr", BACKPACK, RANGE(0x08, 0x77) },
	{ "i2c-path", BACKPACK, NAME(MAX_PATH) },
	{ "pin_d0", HEADER, PIN },	{ "pin_d1", HEADER, PIN },
	{ "pin_d2", HEADER, PIN },	{ "pin_d3", HEADER, PIN },
	{ "pin_d4", ALL, PIN },		{ "pin_d5", ALL, PIN },
	{ "pin_d6", ALL, PIN },		{ "pin_d7", ALL, PIN },
	{ "pin_rs", ALL, PIN },		{ "pin_rw", ALL, PIN },
	{ "pin_en", ALL, PIN },		{ "pin_en2", TEXT, PIN },
	{ "pin_cs", PANEL, PIN },	{ "pin_rst", PANEL, PIN },
	{ "pin_bl", ALL, PIN },
	{ "bl_pwm", HEADER, RANGE(0, 3) },
	{ "bl_low", ALL, FLAG },
	{ "display_width", TEXT, RANGE(1, 40) },
	{ "display_height", TEXT, RANGE(1, 4) },
	{ "buffer_width", TEXT, RANGE(1, 64) },
	{ "split", TEXT, FLAG },
	{ "rom", TEXT, ONE_OF("a00 a02") },
	{ "encoding", TEXT, ONE_OF("utf-8 raw") },
	{ "wrap", TEXT, FLAG },
	{ "scroll", TEXT, FLAG },
	{ "clear_ns", TEXT, RANGE(1000, 100000000) },
	{ "width", PANEL, RANGE(8, 2048) },
	{ "height", PANEL, RANGE(8, 256) },
	{ "row_bytes", PANEL, RANGE(2, 256) },
	{ "duty", PANEL, RANGE(1, 256) },
	{ "ram_bytes", PANEL, RANGE(1, 65536) },
	{ "bpp", PANEL, ONE_OF("32 16 1") },
	{ "rotate", PANEL, ONE_OF("0 90 180 270") },
	{ "invert", PANEL, FLAG },
	{ "threshold", PANEL, RANGE(0, 255) },
	{ "refresh_hz", PANEL, RANGE(1, 1000) },
	{ "repair_ms", ALL, RANGE(100, 86400000), .or_zero = true },
	{ "exec_ns", ALL, RANGE(1000, 10000000) },
	{ "timing_scale", ALL, RANGE(1, 100) },
	{ "busy_flag", ALL, FLAG },
	{ "read_back", ALL, FLAG },
};

const struct overlay *overlay_find(const char *name)
{
	for (const struct overlay *each = overlays; each < overlays + OVERLAYS; each++)
		if (equal(name, each->name) || equal(name, each->stock_name))
			return each;
	return NULL;
}

/* An empty value asks for a parameter to be taken out. */
static bool is_given(const struct settings *settings, const char *name)
{
	const struct setting *setting = settings_find(settings, name);

	return setting && !equal(setting->value, "");
}

const struct overlay *overlay_choose(const struct module *module,
				     const struct settings *settings)
{
	if (module->kind == GRAPHIC)
		return &overlays[OVERLAY_LC7981];
	if (is_given(settings, "addr") || is_given(settings, "i2c-path"))
		return &overlays[OVERLAY_BACKPACK];
	return &overlays[OVERLAY_HD44780];
}

unsigned int overlay_lines(const struct overlay *overlay)
{
	return is_backpack(overlay) ? BACKPACK_LINES : HEADER_LINES;
}

const char *overlay_node(const struct overlay *overlay,
			 const struct settings *settings)
{
	const struct setting *node = settings_find(settings, "node");

	return node && node->value ? node->value : overlay->node;
}

/* The edit distance, with a swap of neighbours as one edit, is at most @slips. */
bool is_slip(const char *typed, const char *meant, unsigned int slips)
{
	while (*typed && tolower((unsigned char)*typed) == *meant) {
		typed++;
		meant++;
	}
	if (!*typed || !*meant)
		return strnlen(typed, slips + 1) + strlen(meant) <= slips;
	if (!slips--)
		return false;
	return is_slip(typed + 1, meant + 1, slips) ||
	       is_slip(typed + 1, meant, slips) || is_slip(typed, meant + 1, slips) ||
	       (typed[0] == meant[1] && typed[1] == meant[0] &&
		is_slip(typed + 2, meant + 2, slips));
}

static bool belongs(const struct parameter *parameter, const struct overlay *overlay)
{
	return parameter->overlays & 1 << (overlay - overlays);
}

static const struct parameter *find_parameter(const struct overlay *overlay,
					      const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(parameters); i++)
		if (belongs(&parameters[i], overlay) && equal(name, parameters[i].name))
			return &parameters[i];
	return NULL;
}

bool overlay_takes(const struct overlay *overlay, const char *parameter)
{
	return find_parameter(overlay, parameter);
}

const char *overlay_nearest(const struct overlay *overlay, const char *name)
{
	for (unsigned int slips = 0; slips <= 1; slips++)
		for (size_t i = 0; i < ARRAY_SIZE(parameters); i++)
			if (belongs(&parameters[i], overlay) &&
			    is_slip(name, parameters[i].name, slips))
				return parameters[i].name;
	return NULL;
}

static bool is_among(const char *value, const char *words)
{
	for (size_t length; *words; words += length + !!words[length]) {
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

static bool check_value(const struct parameter *parameter, const char *value,
			unsigned int lines, struct refusal *refusal)
{
	const char *name = parameter->name;
	unsigned int number;
	bool numeric = strlen(value) <= strlen("0x00000000") && to_number(value, &number);

	if (numeric && value[0] == '0' && isdigit((unsigned char)value[1]) && number > 7)
		return refuse(refusal, "%s=%s would be read as octal; leave out the leading 0",
			      name, value);

	switch (parameter->type) {
	case TYPE_PIN:
		return (numeric && number < lines) ||
		       refuse(refusal,
			      "%s=%.40s is impossible: give a GPIO number from 0 to %u, not a pin's place on the header",
			      name, value, lines - 1);
	case TYPE_FLAG:
		return is_among(value, "on off 1 0 yes no true false") ||
		       refuse(refusal, "%s must be on or off, not '%.40s'", name, value);
	case TYPE_NUMBER:
		return (numeric && number <= parameter->max &&
			(number >= parameter->min || (!number && parameter->or_zero))) ||
		       refuse(refusal, "%s must be %sa number from %u to %u, not '%.40s'", name,
			      parameter->or_zero ? "0 or " : "", parameter->min,
			      parameter->max, value);
	case TYPE_CHOICE:
		return is_among(value, parameter->choices) ||
		       refuse(refusal, "%s must be one of %s, not '%.40s'", name,
			      parameter->choices, value);
	default:
		return is_name(value, parameter->max) ||
		       refuse(refusal, "%s must be 1 to %u letters, digits and dashes, not '%.40s'",
			      name, parameter->max, value);
	}
}

static bool check_setting(const struct overlay *overlay, const struct setting *setting,
			  unsigned int lines, struct refusal *refusal)
{
	const struct parameter *parameter = find_parameter(overlay, setting->name);

	if (!parameter) {
		const char *meant = overlay_nearest(overlay, setting->name);

		return refuse(refusal, "%s has no parameter '%.40s'; %s%s", overlay->name,
			      setting->name, meant ? "the nearest is " : "",
			      meant ?: "the manual's page on overlays lists them");
	}
	if (setting->value)
		return check_value(parameter, setting->value, lines, refusal);
	return parameter->type == TYPE_FLAG ||
	       refuse(refusal, "%s needs a value", setting->name);
}

unsigned int settings_number(const struct settings *settings, const char *name,
			     unsigned int fallback)
{
	const struct setting *setting = settings_find(settings, name);

	if (setting)
		to_number(setting->value, &fallback);
	return fallback;
}

static bool plan_pins(const struct overlay *overlay, const struct settings *settings,
		      struct pin *pins, struct refusal *refusal)
{
	bool wide = false;

	memcpy(pins, overlay->pins, sizeof(overlay->pins));
	for (enum signal i = 0; i < SIGNALS; i++) {
		pins[i].wired |= !!settings_find(settings, signals[i].parameter);
		pins[i].line = settings_number(settings, signals[i].parameter, pins[i].line);
		wide |= i < DB4 && pins[i].wired;
	}
	for (enum signal i = DB0; i < DB4; i++)
		pins[i].wired = wide;
	/* A backpack has no ninth line. */
	if (is_backpack(overlay) && pins[ENABLE2].wired)
		pins[RW].wired = false;

	for (enum signal i = 0; i < SIGNALS; i++) {
		for (enum signal j = 0; j < i; j++) {
			bool given = settings_find(settings, signals[i].parameter) &&
				     settings_find(settings, signals[j].parameter);

			if (pins[i].wired && pins[j].wired && pins[i].line == pins[j].line)
				return refuse(refusal,
					      "%s and %s are both GPIO %u%s; give each a pin of its own",
					      signals[j].parameter, signals[i].parameter,
					      pins[i].line, given ? "" : ", one by default");
		}
	}
	if (setting_is_on(settings_find(settings, "busy_flag")) && !pins[RW].wired)
		return refuse(refusal, "busy_flag needs pin_rw");
	if (settings_find(settings, "bl_pwm") && pins[BACKLIGHT].wired)
		return refuse(refusal, "give pin_bl or bl_pwm, not both");
	return true;
}

/* On one controller, rows 2 and 3 begin buffer_width into the lines of rows 0 and 1. */
static bool check_buffer(const struct settings *settings, const struct plan *plan,
			 struct refusal *refusal)
{
	unsigned int start = settings_number(settings, "buffer_width", plan->width);

	if (plan->height > 2 && !plan->pins[ENABLE2].wired &&
	    (start < plan->width || start + plan->width > HD44780_SECOND_LINE))
		return refuse(refusal, "buffer_width must be from %u to %u", plan->width,
			      HD44780_SECOND_LINE - plan->width);
	return true;
}

static bool plan_ram(const struct settings *settings, struct plan *plan,
		     struct refusal *refusal)
{
	unsigned int least = (plan->width + 15) / 16 * 2;
	unsigned int row = settings_number(settings, "row_bytes",
					   plan->module->width ? RG128128B_ROW_BYTES : least);
	unsigned int ram = settings_number(settings, "ram_bytes", LC7981_KNOWN_RAM_BYTES);

	plan->row_bytes = row;
	if (row < least || row % 2)
		return refuse(refusal, "row_bytes must be even, and %u or more", least);
	if (plan->height * row > ram)
		return refuse(refusal, "%u rows of %u bytes need ram_bytes=%u or more",
			      plan->height, row, plan->height * row);
	return true;
}

static bool plan_size(const struct settings *settings, struct plan *plan,
		      struct refusal *refusal)
{
	const struct module *module = plan->module;
	bool text = module->kind == CHARACTER;

	plan->width = settings_number(settings, text ? "display_width" : "width",
				      module->width ?: text ? 16 : 0);
	plan->height = settings_number(settings, text ? "display_height" : "height",
				       module->height ?: text ? 2 : 0);

	if (!plan->width || !plan->height)
		return refuse(refusal, "%s needs width and height", module->name);
	if (module->width && (plan->width != module->width || plan->height != module->height))
		return refuse(refusal, "%s is %ux%u, not %ux%u; for other sizes name %s",
			      module->name, module->width, module->height, plan->width,
			      plan->height, text ? "hd44780" : "lc7981");
	if (text && plan->height > 2 && plan->width * 4 > CELLS_PER_CONTROLLER &&
	    !plan->pins[ENABLE2].wired)
		return refuse(refusal, "a %ux%u has two controllers; give pin_en2 for the second",
			      plan->width, plan->height);
	if (plan->pins[ENABLE2].wired && plan->height != 4)
		return refuse(refusal, "pin_en2 is for a display with display_height=4");
	if (setting_is_on(settings_find(settings, "split")) &&
	    (plan->height != 1 || plan->width % 2))
		return refuse(refusal,
			      "split is for a display with display_height=1 and an even width");
	return text ? check_buffer(settings, plan, refusal) : plan_ram(settings, plan, refusal);
}

bool overlay_plan(const struct overlay *overlay, const struct settings *settings,
		  unsigned int lines, struct plan *plan, struct refusal *refusal)
{
	const struct setting *module = settings_find(settings, "module");

	for (size_t i = 0; i < settings->count; i++)
		if (!check_setting(overlay, &settings->each[i], lines, refusal))
			return false;

	if (strchr(overlay_node(overlay, settings), '/'))
		return refuse(refusal, "node must be a name, not a path");

	plan->module = module_find(module ? module->value : overlay->module);
	return plan_pins(overlay, settings, plan->pins, refusal) &&
	       plan_size(settings, plan, refusal);
}
