// SPDX-License-Identifier: GPL-2.0
/* Lists of parameters with their values. */
#include <strings.h>

#include "hardware/parameter.h"

const struct setting *setting_next(const struct settings *settings, const struct setting *last)
{
	const size_t index = last ? last - settings->each + 1 : 0;

	return index < settings->count ? &settings->each[index] : NULL;
}

const struct setting *settings_find(const struct settings *settings, const char *name)
{
	for (size_t i = settings->count; i--;)
		if (equal(settings->each[i].name, name))
			return &settings->each[i];
	return NULL;
}

const char *settings_text(const struct settings *settings, const char *name)
{
	const struct setting *setting = settings_find(settings, name);

	return setting ? setting->value : NULL;
}

unsigned int settings_number(const struct settings *settings, const char *name,
			     unsigned int fallback)
{
	unsigned int number;

	return to_number(settings_text(settings, name) ?: "", &number) ? number : fallback;
}

void settings_set(struct settings *settings, const char *name, const char *value)
{
	struct setting *setting = (struct setting *)settings_find(settings, name) ?:
				  push(settings->each, settings->count);

	setting->name = name;
	setting->value = value;
}

void settings_add(struct settings *settings, const struct settings *more)
{
	for_each_setting(more)
		settings_set(settings, setting->name, setting->value);
}

void settings_remove(struct settings *settings, const char *name)
{
	size_t kept = 0;

	for_each_setting(settings)
		if (!equal(setting->name, name))
			settings->each[kept++] = *setting;
	settings->count = kept;
}

bool setting_is_on(const struct setting *setting)
{
	static const char *const off[] = { "0", "off", "no", "n", "false", "disabled" };

	for (size_t i = 0; setting && setting->value && i < ARRAY_SIZE(off); i++)
		if (!strcasecmp(setting->value, off[i]))
			return false;
	return setting;
}

bool settings_flag(const struct settings *settings, const char *name)
{
	return setting_is_on(settings_find(settings, name));
}
