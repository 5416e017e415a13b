// SPDX-License-Identifier: GPL-2.0
/* A display as the user describes it: MODULE [PARAMETER=VALUE]... */
#include <ctype.h>

#include "display/devicetree.h"
#include "request.h"
#include "text/frame.h"

/* In the order of enum bus_type's bits. */
static const char *const bus_words[] = { "gpio", "i2c", "spi" };

/* Whether the request has a parameter that the controller has only on @other's bus. */
static bool mentions_bus(const struct request *request, const struct overlay *other)
{
	const struct overlay *plain = request->module->controller->overlays;

	/* A misspelt name counts too, so that the error can correct it. */
	for_each_setting(&request->settings)
		if (!parameter_suggest(plain, setting->name) &&
		    parameter_suggest(other, setting->name))
			return true;
	return false;
}

static const char *skip_prefix(const char *text, const char *prefix)
{
	return strncasecmp(text, prefix, strlen(prefix)) ? text : text + strlen(prefix);
}

/* Such as "20x4". No size starts with 0, but an address does. */
static bool parse_size(const char *word, unsigned int *width, unsigned int *height)
{
	unsigned int first, second;
	bool rows_first;
	int end = 0;

	if (*word == '0' || !isdigit((unsigned char)*word) ||
	    sscanf(word, "%4u%*[xX*×]%4u%n", &first, &second, &end) != 2 || word[end])
		return false;

	/* Many data sheets write "2x16". */
	rows_first = first <= TEXT_MAX_ROWS && second > TEXT_MAX_ROWS;
	*width = rows_first ? second : first;
	*height = rows_first ? first : second;
	return true;
}

/* Returns false if the controller cannot be on @bus. */
static bool choose_bus(struct request *request, enum bus_type bus)
{
	const struct overlay *overlay = overlay_for(request->module->controller, bus);

	request->overlay = overlay ?: request->overlay;
	request->replaces_overlay |= !!overlay;
	return overlay;
}

/* A module, a chip, an overlay with or without "lcdbus-", or only a size. */
static bool parse_first_word(struct request *request, const char *word)
{
	const char *name = skip_prefix(word, "dtoverlay=");
	const struct overlay *overlay = overlay_find(name) ?:
					overlay_find(format("lcdbus-%s", name));
	const struct module *module = module_find(word);
	unsigned int width, height;

	/* People know a display on I2C by its chip. */
	if (!module && chip_find(word)) {
		settings_set(&request->settings, "chip", chip_find(word)->name);
		overlay = backpack_overlay();
	}
	if (!module && overlay) {
		request->module = overlay_module(overlay, &request->settings);
		request->overlay = overlay;
		request->replaces_overlay = true;
		return true;
	}

	request->only_size = !module && parse_size(word, &width, &height);
	if (request->only_size)
		module = module_find(height <= TEXT_MAX_ROWS ? hd44780.name : lc7981.name);
	if (!module)
		return false;
	request->module = module;
	request->replaces_module = !module_is_generic(module);
	request->overlay = module->controller->overlays;
	return true;
}

static bool set_module(struct request *request, const char *name, struct refusal *refusal)
{
	const struct controller *controller = request->module->controller;
	const struct module *module = module_find(equal(name, "") ? controller->name : name ?: "");

	if (!parameter_find(request->overlay, "module"))
		return refuse(refusal, "%s has no parameter 'module'", request->overlay->name);
	if (!module || module->controller != controller)
		return setting_check(request->overlay, &(struct setting){ "module", name, false },
				     0, refusal);
	if (request->replaces_module && module != request->module)
		return refuse(refusal, "module is given twice");
	request->module = module;
	request->only_size = false;
	request->replaces_module = true;
	return true;
}

/* The form of a value that the firmware reads, and that people expect to see there. */
static const char *usual_spelling(const char *name, const char *value)
{
	unsigned int number;

	if (equal(name, "chip") && chip_find(value))
		return chip_find(value)->name;
	if (starts_with(name, "pin_") &&
	    to_number(skip_prefix(skip_prefix(value, "gpio"), "bcm"), &number) &&
	    !isdigit((unsigned char)*value))
		return format("%u", number);
	if (equal(name, "i2c-path"))
		return i2c_bus_name(value);
	if (equal(name, BOOT_MESSAGE))
		return string_escape(value);
	return value;
}

/* i2cdetect prints hexadecimal without 0x, but the firmware reads that as decimal. */
static bool add_address(struct request *request, const char *value, struct refusal *refusal)
{
	unsigned int address;

	if (!value)
		return refuse(refusal, "write addr with no spaces, as in addr=0x27");
	if (address_lacks_0x(value))
		return refuse(refusal, "no backpack has addr=%s; did you mean 0x%s?", value, value);

	if (*value != '0' && to_number(value, &address)) {
		if (reads_as_bare_hex_address(value))
			request->warning = format("addr=%s means 0x%02x; did you mean 0x%s?", value,
						  address, value);
		value = format("0x%02x", address);
	}
	settings_set(&request->settings, "addr", value);
	return true;
}

static bool add_setting(struct request *request, const char *name, const char *value,
			struct refusal *refusal)
{
	if (equal(name, "module"))
		return set_module(request, value, refusal);
	if (settings_find(&request->settings, name) || settings_find(&request->unset, name))
		return refuse(refusal, "%s is given twice", name);

	if (equal(name, "bl_addr") && value && *value && strncasecmp(value, "0x", 2))
		return refuse(refusal, "write bl_addr in hexadecimal, as in bl_addr=0x60");
	if (equal(name, "addr") && !equal(value, ""))
		return add_address(request, value, refusal);

	if (equal(value, ""))
		settings_set(&request->unset, name, NULL);
	else
		settings_set(&request->settings, name, value ? usual_spelling(name, value) : NULL);
	return true;
}

static bool add_number(struct request *request, const char *name, unsigned int number,
		       struct refusal *refusal)
{
	return add_setting(request, name, format("%u", number), refusal);
}

static bool parse_word(struct request *request, const char *word, struct refusal *refusal)
{
	const struct module *module = request->module;
	char *value = format("%s", skip_prefix(word, "dtparam="));
	const char *name = strsep(&value, "=");
	unsigned int width, height;

	if (parse_size(word, &width, &height))
		return add_number(request, width_parameter(module), width, refusal) &&
		       add_number(request, height_parameter(module), height, refusal);
	for (size_t i = 0; i < ARRAY_SIZE(bus_words); i++)
		if (!strcasecmp(word, bus_words[i]))
			return choose_bus(request, 1 << i) ||
			       refuse(refusal, "%s cannot be on %s", module->name, word);
	if (!value && chip_find(name))
		return add_setting(request, "chip", chip_find(name)->name, refusal);
	if (!value && (starts_with(name, "0x") || address_lacks_0x(name)))
		return add_setting(request, "addr", name, refusal);
	return add_setting(request, name, value, refusal);
}

/* Whether @text starts with the whole name of a character display's parameter. */
static bool starts_with_parameter(const char *text)
{
	const char *name = format("%.*s", (int)strcspn(text, "=,"), text);

	return controller_has_parameter(&hd44780, name);
}

/* A comma in a message is part of it, unless a parameter follows. */
static size_t piece_length(const char *text)
{
	size_t length = strcspn(text, ",");

	if (starts_with(skip_prefix(text, "dtparam="), BOOT_MESSAGE "="))
		while (text[length] && !starts_with_parameter(text + length + 1))
			length += 1 + strcspn(text + length + 1, ",");
	return length;
}

/* Commas separate parameters too, so that a line of config.txt can be pasted. */
static char **split_at_commas(char **words)
{
	char **pieces = NULL;
	size_t count = 0;

	for (; *words; words++) {
		for (const char *at = *words; *(at += strspn(at, ", ")); at += piece_length(at))
			*push(pieces, count) = format("%.*s", (int)piece_length(at), at);
	}
	push(pieces, count);
	return pieces;
}

bool request_parse(struct request *request, char **words, struct refusal *refusal)
{
	unsigned int width, height;

	words = split_at_commas(words);
	if (!*words || !parse_first_word(request, *words))
		return refuse(refusal,
			      "there is no module '%.40s'; for one that is not listed below, give its controller and size, as in: hd44780 20x4",
			      *words ?: "");

	for (words += !parse_size(*words, &width, &height); *words; words++)
		if (!parse_word(request, *words, refusal))
			return false;

	for (const struct overlay *each = request->module->controller->overlays; each->name; each++)
		if (mentions_bus(request, each))
			choose_bus(request, each->bus);
	request->node = overlay_node(request->overlay, &request->settings);
	return true;
}
