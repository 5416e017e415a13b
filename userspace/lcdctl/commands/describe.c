// SPDX-License-Identifier: GPL-2.0
/* A display as the command line describes it: MODULE [PARAMETER=VALUE]... */
#include <limits.h>
#include <string.h>

#include "command.h"
#include "describe.h"

const struct module *read_description(struct settings *settings)
{
	char **words = operands(1, UINT_MAX);
	const struct module *module = module_find(*words);

	if (!module)
		usage_error("there is no module '%s'.\n" MODULES_HELP, *words);

	/* Commas separate parameters too, for a line pasted from config.txt. */
	while (*++words) {
		for (char *value = strtok(*words, ","); value; value = strtok(NULL, ",")) {
			const char *name = strsep(&value, "=");

			if (equal(name, "module") || settings_find(settings, name))
				usage_error("%s is given twice", name);
			settings_set(settings, name, value);
		}
	}
	return module;
}
