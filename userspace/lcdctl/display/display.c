// SPDX-License-Identifier: GPL-2.0
/*
 * Finding displays by their driver, and their files by device number: a container
 * or a udev rule can give a display any name, even that of another one.
 */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "devicetree.h"
#include "display.h"

#define UNREACHABLE	"cannot reach the display at %s: %m; check its wiring and supply"

/* The device number of the class device @folder, or 0. */
static dev_t number_in_sysfs(const char *folder)
{
	const char *text = folder ? read_attribute(folder, "dev") : NULL;
	unsigned int major, minor;

	return text && sscanf(text, "%u:%u", &major, &minor) == 2 ? makedev(major, minor) : 0;
}

static bool has_number(const char *path, dev_t number)
{
	struct stat file;

	return !stat(path, &file) && S_ISCHR(file.st_mode) && file.st_rdev == number;
}

/* The file for device @number: @usual, or another in /dev. NULL if it has none. */
static const char *find_file(const char *usual, dev_t number)
{
	static const char *const patterns[] = { "/dev/*", "/dev/*/*" };

	if (has_number(usual, number))
		return usual;
	for (size_t i = 0; i < ARRAY_SIZE(patterns); i++)
		for (char **path = find_paths("%s", patterns[i]); *path; path++)
			if (has_number(*path, number))
				return realpath(*path, NULL);
	return NULL;
}

static void read_size(struct display *display, const char *class_device)
{
	const char *mode;

	if (display->kind == CHARACTER) {
		display->width = read_number(display->sysfs, "columns");
		display->height = read_number(display->sysfs, "rows");
		return;
	}
	/* As in "U:128x128p-0". The virtual size may have room for several pictures. */
	mode = read_attribute(class_device, "modes");
	if (!mode || sscanf(mode, "%*c:%ux%u", &display->width, &display->height) != 2)
		die(STATUS_FAILED, "cannot read the size of %s from %s/modes", display->name,
		    class_device);
}

/* Returns false if @class_device is not one of our displays. */
static bool read_display(const char *class_device, struct display *display)
{
	char *sysfs = realpath(format("%s/device", class_device), NULL);
	const struct controller *controller =
		sysfs ? controller_of_driver(link_name(sysfs, "driver")) : NULL;
	const char *usual = format("/dev/%s", basename(class_device)), *card, *file;

	if (!controller)
		return false;

	card = *find_paths("%s/drm/card*", sysfs);
	*display = (struct display){
		.controller = controller,
		.kind = controller->kind,
		.number = number_in_sysfs(class_device),
		.card = card ? format("/dev/dri/%s", basename(card)) : NULL,
		.card_number = number_in_sysfs(card),
		.sysfs = sysfs,
		.name = basename(sysfs),
		.node = node_of(sysfs) ?: sysfs,
	};
	file = find_file(usual, display->number);
	display->path = file ?: usual;
	read_size(display, class_device);
	return true;
}

/* If @file is a display, that one gets it as its path. */
static const struct display *find(const char *file, bool only_usable)
{
	static const char *const classes[] = { "misc/lcd*", "graphics/fb[0-9]*" };
	struct display *displays = NULL, display;
	size_t count = 0;

	for (size_t i = 0; i < ARRAY_SIZE(classes); i++) {
		for (char **path = find_paths("/sys/class/%s", classes[i]); *path; path++) {
			if (!read_display(*path, &display))
				continue;
			if (file && has_number(file, display.number))
				display.path = realpath(file, NULL);
			if (!only_usable || has_number(display.path, display.number))
				*push(displays, count) = display;
		}
	}
	push(displays, count);
	return displays;
}

const struct display *displays_find(void)
{
	return find(NULL, false);
}

const struct display *displays_find_usable(void)
{
	return find(NULL, true);
}

static bool is_called(const struct display *display, const char *name)
{
	return equal(name, display->name) || equal(name, basename(display->path)) ||
	       has_number(name, display->number) ||
	       (display->card && has_number(name, display->card_number));
}

const struct display *display_select(const char *name, unsigned int kinds)
{
	const struct display *displays = find(name, true), *chosen = NULL;
	struct bytes paths = {};
	unsigned int count = 0;
	const char *kind;

	if (kinds == FIRST_KIND)
		kinds = !name && displays->path ? displays->kind : CHARACTER | GRAPHIC;
	kind = kinds == (CHARACTER | GRAPHIC) ? "" : format("%s ", kind_name(kinds));
	for (const struct display *display = displays; display->path; display++) {
		if (name ? !is_called(display, name) : !(display->kind & kinds))
			continue;
		append_format(&paths, "%s%s", count++ ? ", " : "", display->path);
		chosen = display;
	}

	if (!count && name)
		die(STATUS_NO_DISPLAY, "%s is not a display of lcdbus; 'lcdctl list' shows them",
		    name);
	if (!count && displays->path)
		die(STATUS_NO_DISPLAY, "there is no %sdisplay, and this needs one; %s is a %s one",
		    kind, displays->path, kind_name(displays->kind));
	if (!count)
		die(STATUS_NO_DISPLAY, "there is no %sdisplay; 'lcdctl doctor' looks for the cause",
		    kind);
	if (count > 1)
		die(STATUS_USAGE, "there are %u %sdisplays (%s); choose one with --device", count,
		    kind, paths.data);
	if (!(chosen->kind & kinds))
		die(STATUS_NO_DISPLAY, "%s is a %s display, and this command needs a %sone",
		    chosen->path, kind_name(chosen->kind), kind);
	return chosen;
}

int display_open(const struct display *display, int flags)
{
	int fd = open(display->path, flags | O_CLOEXEC);

	if (fd < 0)
		die(STATUS_FAILED, "cannot open %s: %m; %s", display->path,
		    errno == EACCES ? "join the group video, or use sudo" :
				      "'lcdctl doctor' looks for the cause");
	return fd;
}

bool display_sync(const struct display *display, int fd, bool may_fail)
{
	if (!fsync(fd))
		return true;
	/* The driver goes on trying for as long as it is bound. */
	if (!may_fail || errno == ENODEV)
		die(STATUS_FAILED, UNREACHABLE, display->path);
	note_once(UNREACHABLE "; going on", display->path);
	return false;
}

enum text_rom display_rom(const struct display *display)
{
	char *name = read_attribute(display->sysfs, "rom");
	enum text_rom rom = TEXT_ROM_A00;

	for (enum text_rom each = 0; each < TEXT_ROM_COUNT; each++)
		if (equal(name, text_rom_names[each]))
			rom = each;
	free(name);
	return rom;
}

const char *display_backlight(const struct display *display)
{
	const char *external = node_reference(display->node, "backlight");
	const char *device = node_device(external, "/sys/class/backlight/*/device");

	if (device)
		return format("%.*s", (int)(strrchr(device, '/') - device), device);
	return *find_paths("%s/backlight/*", display->sysfs);
}

bool backlight_is_on(const char *backlight)
{
	return !read_number(backlight, "bl_power") && read_number(backlight, "brightness");
}

bool display_restart_idle(const struct display *display)
{
	char *idle_ms = read_attribute(display->sysfs, IDLE_FILE);
	const bool done = !idle_ms || equal(idle_ms, "0") ||
			  try_write_attribute(display->sysfs, IDLE_FILE, idle_ms);

	free(idle_ms);
	return done;
}
