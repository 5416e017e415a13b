/* SPDX-License-Identifier: GPL-2.0 */
/* A display as the user describes it, and the change that this makes to config.txt. */
#ifndef LCDCTL_REQUEST_H
#define LCDCTL_REQUEST_H

#include "entry.h"

/**
 * struct request - a display to add, change, remove or test
 * @module: its module
 * @replaces_module: false if @module is only a default, as "hd44780" is. A module
 *	that config.txt already names then stays
 * @overlay: its overlay, if it is a new display
 * @replaces_overlay: false if @overlay is only a default, in the same way
 * @only_size: whether even the controller is only a default
 * @node: the name of its node, by which it is known in config.txt
 * @settings: parameters to set
 * @unset: parameters to take out
 * @filters: the section, such as "[pi4]", or NULL for wherever the display is
 * @remove: whether to take the display out
 * @warning: about a word that may not mean what the user thinks, or NULL
 */
struct request {
	const struct module *module;
	bool replaces_module;
	const struct overlay *overlay;
	bool replaces_overlay;
	bool only_size;
	const char *node;
	struct settings settings;
	struct settings unset;
	const char *filters;
	bool remove;
	const char *warning;
};

/* Reads MODULE [PARAMETER=VALUE]... from @words, which end with NULL. */
bool request_parse(struct request *request, char **words, struct refusal *refusal);

/* In these, @old is the display in config.txt, or NULL if there is none. */
struct entry request_merge(const struct request *request, const struct entry *old);
/* Refuses to take out a parameter whose name is misspelt. */
bool request_check_unset(const struct request *request, const struct entry *old,
			 struct refusal *refusal);
/* Refuses unless all that the request says is true of @old. */
bool request_describes(const struct request *request, const struct entry *old,
		       struct refusal *refusal);

/**
 * struct edit - the outcome of a request
 * @file: the new contents
 * @changes: the lines taken out and put in, marked with - and +
 * @node: the name of the display's node
 * @filters: the section that the display is in, as far as the file itself says
 * @converts: whether a line of the stock overlay is replaced
 * @settings: all of the display's parameters, unless it is removed
 * @plan: the display that they describe
 */
struct edit {
	struct bytes file;
	struct bytes changes;
	const char *node;
	const char *filters;
	bool converts;
	struct settings settings;
	struct plan plan;
};

/* Looks at this one file and display. For the others, see conflict.h. */
bool config_edit(const struct config *config, const struct request *request,
		 struct edit *edit, struct refusal *refusal);

#endif
