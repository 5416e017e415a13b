/* SPDX-License-Identifier: GPL-2.0 */
/* The displays that the drivers have bound. */
#ifndef LCDCTL_DISPLAY_H
#define LCDCTL_DISPLAY_H

#include <sys/types.h>

#include "hardware/controller.h"
#include "text/device/ioctl.h"
#include "text/rom.h"

#define IDLE_FILE	"backlight_idle_ms"

/**
 * struct display - a working display
 * @controller: what it is built on
 * @kind: character or graphic
 * @path: its framebuffer's device file if it has one, or else @text
 * @number: that file's device number
 * @text: the file of its text device
 * @text_number: that file's device number
 * @card: its further device file if it is in DRM mode, or else NULL
 * @card_number: the device number of that one
 * @sysfs: the folder of its platform device
 * @name: that device's name
 * @node: its device-tree node
 * @width: columns or pixels
 * @height: rows or pixels
 * @columns: of its text device
 * @rows: the same
 */
struct display {
	const struct controller *controller;
	enum kind kind;
	const char *path;
	dev_t number;
	const char *text;
	dev_t text_number;
	const char *card;
	dev_t card_number;
	const char *sysfs;
	const char *name;
	const char *node;
	unsigned int width;
	unsigned int height;
	unsigned int columns;
	unsigned int rows;
};

/* The last entry of the array has no path. */
const struct display *displays_find(void);
/* The same, without those that have no device file here, as in a container. */
const struct display *displays_find_usable(void);
/* For @kinds below: either, but a character display comes first. */
#define FIRST_KIND	0
/* The display called @name, or if that is NULL the only one of @kinds. Exits otherwise. */
const struct display *display_select(const char *name, unsigned int kinds);
bool display_has_framebuffer(const struct display *display);
/* Opens one of a display's device files. */
int display_open(const char *path, int flags);
/* Asks the text device @fd. With @dots, a graphic display's visible dots are put there. */
struct lcdbus_state display_state(const struct display *display, int fd, struct bytes *dots);
/* What errno means after a call on a text device. */
const char *display_error(void);
/* Waits for the display. Exits if it was not reached, or with @may_fail warns once. */
bool display_sync(const struct display *display, int fd, bool may_fail);
/* The ROM that it is set to now. */
enum text_rom display_rom(const struct display *display);
/* The sysfs folder of its backlight, or NULL. */
const char *display_backlight(const struct display *display);
bool backlight_is_on(const char *backlight);
/* Starts the backlight's idle time again. Returns false, with errno set, if it may not. */
bool display_restart_idle(const struct display *display);

struct font;

/* These print its device, size, module and pins and, unless @font is NULL, its cells of that. */
void display_describe(const struct display *display, const struct font *font);
void display_describe_json(const struct display *display, const struct font *font);

#endif
