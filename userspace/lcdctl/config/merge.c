// SPDX-License-Identifier: GPL-2.0
/* Comparing and combining a request with the display that config.txt already has. */
#include "request.h"

static bool plans_equal(const struct plan *a, const struct plan *b)
{
	for (enum signal i = 0; i < SIGNALS; i++)
		if (a->pins[i].wired != b->pins[i].wired || a->pins[i].line != b->pins[i].line)
			return false;
	return a->width == b->width && a->height == b->height && a->chip == b->chip &&
	       a->address == b->address && a->light_address == b->light_address;
}

/* Whether the entry already has this value, written out or by default. */
static bool entry_has(const struct entry *entry, const struct setting *asked)
{
	const char *value = settings_text(&entry->settings, asked->name);
	struct entry changed = { .overlay = entry->overlay };
	struct plan before, after;
	unsigned int a, b;

	if (value && asked->value)
		return equal(value, asked->value) ||
		       (to_number(value, &a) && to_number(asked->value, &b) && a == b);
	/* A plan does not tell the bus, and two buses can have the same address. */
	if (equal(asked->name, "i2c-path"))
		return false;

	settings_add(&changed.settings, &entry->settings);
	settings_set(&changed.settings, asked->name, asked->value);
	return entry_plan(entry, &before, NULL) && entry_plan(&changed, &after, NULL) &&
	       plans_equal(&before, &after);
}

bool request_check_unset(const struct request *request, const struct entry *old,
			 struct refusal *refusal)
{
	for_each_setting(&request->unset) {
		/* If config.txt has the misspelt name, taking it out is the cure. */
		if (!controller_has_parameter(request->module->controller, setting->name) &&
		    !(old && settings_find(&old->settings, setting->name)))
			return setting_check(request->overlay, setting, 0, refusal);
	}
	return true;
}

bool request_describes(const struct request *request, const struct entry *old,
		       struct refusal *refusal)
{
	const struct overlay *overlay = request->overlay;
	const struct module *module = old ? entry_module(old) : NULL;
	bool same = !old || (request->replaces_overlay ? overlay == old->overlay :
			     request->only_size || overlay->controller == old->overlay->controller);

	if (request->unset.count)
		return refuse(refusal,
			      "--remove takes out the whole display; for only %.40s, leave --remove out",
			      request->unset.each->name);
	if (request->replaces_module && module && !module_is_generic(module))
		same &= module == request->module;
	for_each_setting(&request->settings) {
		if (!setting_check(overlay, setting, overlay_pin_count(overlay), refusal))
			return false;
		same &= !old || entry_has(old, setting);
	}
	return same || refuse(refusal, "its display is not the one that you describe: %.120s",
			      old->line->text);
}

/* @in_config is the module before the request, or NULL. */
static const struct module *choose_module(const struct request *request,
					  const struct module *in_config)
{
	const struct module *module = in_config ?: request->module;
	const struct settings *settings = &request->settings;

	if (request->replaces_module)
		return request->module;
	if (module->width &&
	    (settings_number(settings, width_parameter(module), module->width) != module->width ||
	     settings_number(settings, height_parameter(module), module->height) != module->height))
		return module_find(module->controller->name);
	return module;
}

static const struct overlay *choose_overlay(const struct entry *old,
					    const struct request *request)
{
	if (old && !request->replaces_overlay && !settings_find(&request->unset, "addr") &&
	    (request->only_size || old->overlay->controller == request->overlay->controller))
		return old->overlay;
	return request->overlay;
}

/* Whether @name is about wires that must be laid anew for the overlay @wanted. */
static bool is_rewired(const char *name, const struct overlay *old, const struct overlay *wanted)
{
	/* These are no part of the bus, so they can stay on the header. */
	if (equal(name, "pin_bl") || equal(name, "bl_low") || equal(name, "pin_rst"))
		return is_backpack(old) != is_backpack(wanted);
	return old != wanted && (starts_with(name, "pin_") || equal(name, "busy_flag"));
}

/* Whether a parameter of the old entry still has a meaning in the new one. */
static bool is_kept(const struct setting *setting, const struct entry *old,
		    const struct entry *wanted, const struct module *module)
{
	const struct parameter *parameter = parameter_find(old->overlay, setting->name);
	const bool other_controller = old->overlay->controller != module->controller;
	const bool other_size = other_controller || (module->width && module != entry_module(old));

	if (other_size && parameter && parameter->of_size)
		return false;
	if (other_controller && equal(setting->name, "exec_ns"))
		return false;
	return old->overlay == wanted->overlay ||
	       (parameter_find(wanted->overlay, setting->name) &&
		!is_rewired(setting->name, old->overlay, wanted->overlay));
}

/* Another chip has its own pins and usual address. An unusual one was looked up, so it stays. */
static bool suits_new_chip(const struct setting *setting, const struct entry *old,
			   const struct request *request)
{
	const struct chip *was = overlay_chip(old->overlay, &old->settings);
	const struct chip *chip = settings_find(&request->unset, "chip") ? &chips[PCF8574] :
				  chip_find(settings_text(&request->settings, "chip") ?: "");
	const char *light = settings_text(&request->settings, "bl_chip");

	if (equal(setting->name, "bl_addr") &&
	    (settings_find(&request->unset, "bl_chip") ||
	     (light && !equal(light, settings_text(&old->settings, "bl_chip")))))
		return false;
	if (was && chip && chip != was &&
	    (starts_with(setting->name, "pin_") || equal(setting->name, "bl_low") ||
	     (equal(setting->name, "addr") &&
	      settings_number(&old->settings, "addr", 0) == was->address)))
		return false;
	return !chip || chip_takes(chip, setting);
}

/* The size that the old module implied must be written out for the generic one. */
static void keep_size(struct settings *settings, const struct module *old)
{
	settings_set(settings, width_parameter(old), format("%u", old->width));
	settings_set(settings, height_parameter(old), format("%u", old->height));
}

struct entry request_merge(const struct request *request, const struct entry *old)
{
	struct entry wanted = { .overlay = choose_overlay(old, request) };
	const bool related = old && old->overlay->controller == wanted.overlay->controller;
	const struct module *old_module = related ? entry_module(old) : NULL;
	const struct module *module = choose_module(request, old_module);

	/* This only puts it first on the line. */
	settings_set(&wanted.settings, "module", NULL);
	if (old_module && old_module->width && module_is_generic(module))
		keep_size(&wanted.settings, old_module);

	if (old)
		for_each_setting(&old->settings)
			if (is_kept(setting, old, &wanted, module) &&
			    suits_new_chip(setting, old, request))
				settings_set(&wanted.settings, setting->name, setting->value);
	settings_add(&wanted.settings, &request->settings);
	for_each_setting(&request->unset)
		settings_remove(&wanted.settings, setting->name);
	settings_set(&wanted.settings, "module", module->name);
	if (!parameter_find(wanted.overlay, "module"))
		settings_remove(&wanted.settings, "module");
	return wanted;
}
