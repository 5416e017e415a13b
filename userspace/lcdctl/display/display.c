// SPDX-License-Identifier: GPL-2.0
/*
 * Finding displays by their driver, and their files by device number: a container
 * or a udev rule can give a display any name, even that of another one.
 */
#include <fcntl.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

#include "devicetree.h"
#include "display.h"

#define UNREACHABLE	"cannot reach the display at %s: %m; check its wiring and supply"
#define PROBE_MS	5000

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

/* Gives the file of the class device @folder, and its number. A @wanted file comes first. */
static const char *file_of(const char *folder, dev_t *number, const char *wanted)
{
	static const char *const patterns[] = { "/dev/*", "/dev/*/*" };
	const char *usual = format("/dev/%s", basename(folder));

	*number = number_in_sysfs(folder);
	if (wanted && has_number(wanted, *number))
		return realpath(wanted, NULL);
	for (size_t i = 0; i < ARRAY_SIZE(patterns) && !has_number(usual, *number); i++)
		for (char **path = find_paths("%s", patterns[i]); *path; path++)
			if (has_number(*path, *number))
				return realpath(*path, NULL);
	return usual;
}

/*
 * The kernel adds a display's files to sysfs after its devices, for which udev may have
 * run us. Returns 0 if they do not come.
 */
static unsigned int wait_for_rows(const char *class_device, const char *sysfs)
{
	for (unsigned int waited_ms = 0;; waited_ms += 10) {
		const unsigned int rows = read_number(sysfs, "rows");

		if (rows || waited_ms >= PROBE_MS || access(class_device, F_OK))
			return rows;
		usleep(10000);
	}
}

/* Returns false if the text device @class_device is not one of ours. */
static bool read_display(const char *class_device, const char *file, struct display *display)
{
	char *sysfs = realpath(format("%s/device", class_device), NULL);
	const struct controller *controller =
		sysfs ? controller_of_driver(link_name(sysfs, "driver")) : NULL;
	const unsigned int rows = controller ? wait_for_rows(class_device, sysfs) : 0;
	const char *card, *framebuffer;

	if (!rows)
		return false;

	*display = (struct display){
		.controller = controller,
		.kind = controller->kind,
		.sysfs = sysfs,
		.name = basename(sysfs),
		.node = node_of(sysfs) ?: sysfs,
		.columns = read_number(sysfs, "columns"),
		.rows = rows,
	};
	display->text = file_of(class_device, &display->text_number, file);
	display->path = display->text;
	display->number = display->text_number;
	display->width = display->columns;
	display->height = display->rows;
	if (display->kind == CHARACTER)
		return true;

	framebuffer = *find_paths("%s/graphics/fb[0-9]*", sysfs);
	if (framebuffer)
		display->path = file_of(framebuffer, &display->number, file);
	card = *find_paths("%s/drm/card*", sysfs);
	display->card = card ? format("/dev/dri/%s", basename(card)) : NULL;
	display->card_number = number_in_sysfs(card);
	return sscanf(read_attribute(sysfs, "size") ?: "", "%ux%u", &display->width,
		      &display->height) == 2;
}

/* The character displays come first. If @file is a display's, that one gets it as its path. */
static const struct display *find(const char *file, bool only_usable)
{
	struct display *displays = NULL, display;
	size_t count = 0, characters = 0;

	for (char **path = find_paths("/sys/class/misc/lcd*"); *path; path++) {
		size_t at;

		if (!read_display(*path, file, &display) ||
		    (only_usable && !has_number(display.text, display.text_number) &&
		     !has_number(display.path, display.number)))
			continue;
		at = display.kind == CHARACTER ? characters++ : count;
		push(displays, count);
		memmove(displays + at + 1, displays + at, (count - 1 - at) * sizeof(display));
		displays[at] = display;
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
	       equal(name, basename(display->text)) || has_number(name, display->number) ||
	       has_number(name, display->text_number) ||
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

bool display_has_framebuffer(const struct display *display)
{
	return display->number != display->text_number;
}

int display_open(const char *path, int flags)
{
	int fd = open(path, flags | O_CLOEXEC);

	if (fd < 0)
		die(STATUS_FAILED, "cannot open %s: %m; %s", path,
		    errno == EACCES ? "join the group video, or use sudo" :
				      "'lcdctl doctor' looks for the cause");
	return fd;
}

struct lcdbus_state display_state(const struct display *display, int fd, struct bytes *dots)
{
	struct lcdbus_state state = {
		.dots = dots ? (uintptr_t)dots->data : 0,
		.dots_size = dots ? dots->size : 0,
	};

	if (ioctl(fd, LCDBUS_GET_STATE, &state))
		die(STATUS_FAILED, "cannot look at %s: %s", display->text, display_error());
	return state;
}

const char *display_error(void)
{
	switch (errno) {
	case EBUSY:
		return "it has as many pop-ups as it can hold";
	case ECANCELED:
		return "this pop-up has been removed";
	case ERANGE:
		return "the dots or the pop-up do not fit the screen";
	case ENOTTY:
		return "an older driver is still loaded; reboot";
	default:
		return strerror(errno);
	}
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
	enum text_rom rom = TEXT_ROM_NONE;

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
