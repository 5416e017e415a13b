// SPDX-License-Identifier: GPL-2.0
/*
 * Which screen gets the virtual terminals, as framebuffers come and go.
 *
 * The kernel gives them to whichever framebuffer is registered as fb0. A Pi
 * removes the firmware's fb0 some time before vc4 registers its own, and vc4
 * registers none without a monitor. So the panel can end up with the monitor's
 * console, or with none although it is the only screen. A kernel module has no
 * way to move the console, so udev has lcdctl do it.
 */
#include <fcntl.h>
#include <linux/vt.h>
#include <sys/file.h>
#include <sys/stat.h>

#include "fbcon.h"
#include "font.h"

/* STATE has a file ttyN, with a display's name, for each choice of the user, and these two. */
#define STATE		"/run/lcdctl-console"
#define REFUSED		"refused"	/* the user has taken the console off the panel */
#define ON_PANEL	"on-panel"	/* the panel has it because there is no monitor */

/* The kernel chooses a font of at most this height for a small screen. */
#define SMALL_FONT_HEIGHT	8

void owner_lock(void)
{
	int fd = -1;

	if (!mkdir(STATE, 0700) || errno == EEXIST)
		fd = open(STATE, O_RDONLY | O_CLOEXEC);
	if (fd < 0 || flock(fd, LOCK_EX))
		die(STATUS_FAILED, "cannot use %s: %m; run this with sudo", STATE);
}

/* A @value of NULL removes the file. */
static void set_state(const char *name, const char *value)
{
	const char *path = format(STATE "/%s", name);
	int fd;

	if (!value) {
		unlink(path);
		return;
	}
	fd = open(path, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0600);
	if (fd < 0 || !write_all(fd, value, strlen(value)) || close(fd))
		die(STATUS_FAILED, "cannot write %s: %m", path);
}

/* The graphic display called @name, or if that is NULL the first; or else NULL. */
static const struct display *find_panel(const struct display *displays, const char *name)
{
	for (; displays->path; displays++)
		if (display_has_framebuffer(displays) && (!name || equal(name, displays->name)))
			return displays;
	return NULL;
}

static bool is_panel(const struct display *displays, uint32_t framebuffer)
{
	for (; displays->path; displays++)
		if (display_has_framebuffer(displays) && minor(displays->number) == framebuffer)
			return true;
	return false;
}

static uint32_t find_monitor(const struct display *displays)
{
	for (char **path = find_paths("/sys/class/graphics/fb[0-9]*"); *path; path++)
		if (!is_panel(displays, framebuffer_number(*path)))
			return framebuffer_number(*path);
	return NO_FRAMEBUFFER;
}

void owner_choose_panel(unsigned int terminal, const struct display *display)
{
	set_state(format("tty%u", terminal), display ? display->name : NULL);
	set_state(REFUSED, display ? NULL : "yes");
	if (display && find_monitor(displays_find()) == NO_FRAMEBUFFER)
		set_state(ON_PANEL, "yes");
}

/* Whether the kernel's command line has this option after "fbcon=". */
static bool has_fbcon_option(const char *option)
{
	char *rest = read_attribute("/proc", "cmdline");

	for (char *word; (word = strsep(&rest, " "));)
		if (starts_with(word, "fbcon=") && strstr(word, option))
			return true;
	return false;
}

void owner_enlarge_font(unsigned int terminal)
{
	static struct vt_font font;
	int tty;

	/* Opening a terminal that does not exist would create it. */
	if (!exists("/sys/class/vc", format("vcs%u", terminal)) || has_fbcon_option("font:"))
		return;
	tty = open(format("/dev/tty%u", terminal), O_RDWR | O_NOCTTY | O_CLOEXEC);
	if (tty < 0)
		return;

	vt_font_get(tty, &font);
	if (font.glyphs && font.height <= SMALL_FONT_HEIGHT) {
		font.glyphs = 0;
		vt_font_set(tty, &font);
	}
	close(tty);
}

void owner_move_terminals(void)
{
	const struct display *displays = displays_find();
	const struct display *panel = find_panel(displays, NULL);
	bool was_on_panel, is_refused, is_settled, has_choice = false;
	uint32_t monitor, now;
	int fb;

	if (!panel || has_fbcon_option("map:") || has_fbcon_option("vc:"))
		return;

	owner_lock();
	/* udev hears of a framebuffer early. This waits until the kernel has finished with it. */
	fb = display_open(panel->path, O_RDONLY);
	displays = displays_find();
	monitor = find_monitor(displays);
	was_on_panel = exists(STATE, ON_PANEL);
	is_refused = exists(STATE, REFUSED);
	/* If the monitor has had the console all along, exceptions are con2fbmap's work. */
	is_settled = !was_on_panel && !is_refused &&
		     fbcon_get_mapping(fb, MAX_NR_CONSOLES, &now) && now == monitor;

	for (unsigned int terminal = 1; terminal <= MAX_NR_CONSOLES; terminal++) {
		const char *name = read_attribute(STATE, format("tty%u", terminal));
		const struct display *chosen = name ? find_panel(displays, name) : NULL;

		if (!fbcon_get_mapping(fb, terminal, &now))
			return;

		if (chosen) {
			fbcon_move(fb, terminal, minor(chosen->number));
			has_choice = true;
		} else if (monitor != NO_FRAMEBUFFER) {
			const bool is_astray = !is_settled && is_panel(displays, now);

			if (is_astray || now == NO_FRAMEBUFFER)
				fbcon_move(fb, terminal, monitor);
			if (is_astray || was_on_panel)
				owner_enlarge_font(terminal);
		} else if (!is_refused && now == NO_FRAMEBUFFER) {
			fbcon_move(fb, terminal, minor(panel->number));
		}
	}
	if (monitor == NO_FRAMEBUFFER && is_refused && !has_choice)
		fbcon_bind(false);
	set_state(ON_PANEL, monitor == NO_FRAMEBUFFER && !is_refused ? "yes" : NULL);
}
