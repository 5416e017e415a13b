// SPDX-License-Identifier: GPL-2.0
/*
 * Parameters, after "Device Tree parameters" in the Raspberry Pi documentation.
 * One is a list of targets, each a phandle and a string:
 *
 *   "name"        a string          "name?"  a boolean
 *   "name:offset" a 32-bit cell     "name!"  a boolean, inverted
 *   "+n"          wakes fragment n, where the phandle is 0
 *   "=n", "!n"    the same if the value is true, or false; otherwise n is dormant
 *
 * "=literal" or "{key=value,...}" may follow, and replaces the user's value.
 * A string may hold \n, and bytes as \xNN. The rest of the language is refused,
 * as no overlay here uses it.
 */

#include <err.h>
#include <libfdt.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "merge.h"

static uint32_t parse_number(const char *value)
{
	static const char *const words[] = { "off", "on", "no", "yes", "false", "true" };
	unsigned long number;
	char *end;

	for (size_t i = 0; i < sizeof(words) / sizeof(*words); i++)
		if (!strcmp(value, words[i]))
			return i % 2;

	number = strtoul(value, &end, 0);
	if (*end)
		errx(EXIT_FAILURE, "\"%s\" is not a number", value);

	return number;
}

/* @table follows the brace. An entry without a key is the default. */
static const char *look_up(char *table, const char *value)
{
	const char *fallback = NULL;

	while (table && *table) {
		const char *key = strsep(&table, "=");
		const char *result;

		if (table && *table == '\'') {
			table++;
			result = strsep(&table, "'");
			strsep(&table, ",}");
		} else {
			result = strsep(&table, ",}");
		}

		if (!*key)
			fallback = result;
		else if (!strcmp(key, value))
			return result;
	}

	if (!fallback)
		errx(EXIT_FAILURE, "\"%s\" is not one of the choices", value);

	return fallback;
}

static void switch_fragments(void *overlay, char *list, const char *value)
{
	static const char *const bodies[] = { "__dormant__", "__overlay__" };
	char path[32];
	bool awake;
	int body;

	while (*list) {
		if (!strchr("+=!", *list))
			errx(EXIT_FAILURE, "\"%s\" is not supported", list);

		awake = *list == '+' || !!parse_number(value) == (*list == '=');
		snprintf(path, sizeof(path), "/fragment@%lu", strtoul(list + 1, &list, 10));
		body = fdt_subnode_offset(overlay, check(fdt_path_offset(overlay, path), path),
					  bodies[!awake]);
		if (body >= 0)
			check(fdt_set_name(overlay, body, bodies[awake]), path);
	}
}

static void set_unit_address(void *overlay, int node, uint32_t address)
{
	const char *old = fdt_get_name(overlay, node, NULL);
	char name[64];

	if (!strchr(old, '@'))
		return;

	snprintf(name, sizeof(name), "%.*s@%x", (int)strcspn(old, "@"), old, address);
	check(fdt_set_name(overlay, node, name), name);
}

static void set_cell(void *overlay, int node, const char *name, size_t offset, uint32_t number)
{
	char cells[256] = { 0 };
	size_t size = offset + sizeof(fdt32_t);
	int old_size;
	const void *old = fdt_getprop(overlay, node, name, &old_size);
	bool is_address = !strcmp(name, "reg");

	if (old && (size_t)old_size > size)
		size = old_size;
	if (size > sizeof(cells))
		errx(EXIT_FAILURE, "%s is too long", name);

	if (old)
		memcpy(cells, old, old_size);
	fdt32_st(cells + offset, number);

	if (old || !is_address)
		check(fdt_setprop(overlay, node, name, cells, size), name);
	if (is_address)
		set_unit_address(overlay, node, number);
}

static void set_boolean(void *overlay, int node, const char *name, bool present)
{
	if (present)
		check(fdt_setprop_empty(overlay, node, name), name);
	else if (fdt_getprop(overlay, node, name, NULL))
		check(fdt_delprop(overlay, node, name), name);
}

static void set_string(void *overlay, int node, const char *name, const char *value)
{
	char text[strlen(value) + 1], *end = text;

	for (int length; *value; value += length, end++) {
		length = 1;
		*end = *value;
		if (!strncmp(value, "\\n", 2)) {
			*end = '\n';
			length = 2;
		} else if (*value == '\\' &&
			   sscanf(value, "\\x%2hhx%n", (uint8_t *)end, &length) != 1) {
			errx(EXIT_FAILURE, "\"%s\" is not supported", value);
		}
	}
	*end = '\0';
	check(fdt_setprop_string(overlay, node, name, text), name);
}

static void set_property(void *overlay, int node, char *target, const char *value)
{
	char *source = target + strcspn(target, "={");
	char *suffix;
	char type;

	if (*source == '=')
		value = source + 1;
	else if (*source == '{')
		value = look_up(source + 1, value);
	*source = '\0';

	suffix = target + strcspn(target, ":?!.;#[");
	type = *suffix;
	*suffix = '\0';

	if (type == ':')
		set_cell(overlay, node, target, parse_number(suffix + 1), parse_number(value));
	else if (type == '?' || type == '!')
		set_boolean(overlay, node, target, !!parse_number(value) == (type == '?'));
	else if (type)
		errx(EXIT_FAILURE, "%s: type %c is not supported", target, type);
	else if (!strcmp(target, "name"))
		check(fdt_set_name(overlay, node, value), value);
	else
		set_string(overlay, node, target, value);
}

void apply_parameter(void *overlay, const char *name, const char *value)
{
	int overrides = check(fdt_path_offset(overlay, "/__overrides__"), name);
	int size;
	const char *definition = fdt_getprop(overlay, overrides, name, &size);
	/* A copy, because the definition moves as the overlay changes. */
	char targets[check(size, name)];

	memcpy(targets, definition, size);

	for (char *next = targets; next < targets + size;) {
		uint32_t phandle = fdt32_ld((void *)next);
		char *target = next + sizeof(fdt32_t);

		next = target + strlen(target) + 1;
		if (phandle)
			set_property(overlay,
				     check(fdt_node_offset_by_phandle(overlay, phandle), name),
				     target, value);
		else
			switch_fragments(overlay, target, value);
	}
}
