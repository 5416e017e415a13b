/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Finding a display (find.c), and making it run with no reboot (start.c). Until
 * dtoverlay_keep() is called, any exit undoes the changes to the running system.
 */
#ifndef LCDCTL_START_H
#define LCDCTL_START_H

#include "config/boot.h"
#include "config/request.h"

/**
 * struct permission - how far the search may go
 * @is_unnamed: the user has not said that there is a display on I2C, and must be asked
 * @has_agreed: the answer to that is yes
 * @only_reads: nothing may be driven, so nobody is asked
 */
struct permission {
	bool is_unnamed;
	bool has_agreed;
	bool only_reads;
};

/* Adds the address, chip and pins to @request. Exits if it must find a display and cannot. */
void find_backpack(struct request *request, const struct edit *edit, struct permission permission);
/* Adds the chip of an AiP31068's backlight. */
void find_light(struct request *request, const struct edit *edit, bool is_running_system);

/* Switches the header's I2C bus on, unless it is on or another device has its pins. */
void start_i2c(const struct boot *boot);
/* Whether the display called @node has a driver, and that reaches it. */
bool is_working(const char *node);

/* In these, the display is what @boot says of @node; it is removed if @boot says nothing. */

/* Why it takes a reboot, or NULL. */
const char *start_obstacle(const struct boot *boot, const char *node);
/* Returns what to tell the user, or NULL if nothing had to be done. Exits on failure. */
const char *start_display(const struct boot *boot, const char *node);

/* Why dtoverlay cannot be used, or NULL. */
const char *dtoverlay_obstacle(void);
/* Whether dtoverlay has loaded the display called @node. It can remove no other. */
bool dtoverlay_has(const char *node);
/*
 * Makes @words, as in "OVERLAY a=1 b=true", the display called @node, or with
 * NULL removes that. Returns false if it was so already. Exits on failure.
 */
bool dtoverlay_set(const char *node, const char *words);
bool dtoverlay_switch_i2c_on(void);
void dtoverlay_keep(void);

/* Reads the user's answer. Ctrl-C means no, so that the changes are still undone. */
bool user_agrees(void);

#endif
