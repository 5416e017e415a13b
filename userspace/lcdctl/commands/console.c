// SPDX-License-Identifier: GPL-2.0
/* lcdctl console: a virtual terminal on the graphic display, and back. */
#include <fcntl.h>
#include <linux/tiocl.h>
#include <linux/vt.h>
#include <sys/ioctl.h>

#include "command.h"
#include "console/fbcon.h"
#include "console/font.h"
#include "display/framebuffer.h"
#include "display/lcd.h"

/* What "off" restores. It is kept in /run. */
struct saved_state {
	uint32_t framebuffer;
	struct vt_font font;
};

struct console {
	const struct display *display;
	uint32_t panel;
	unsigned int number;
	const char *state_path;
	int fb, tty;
};

static uint32_t get_mapping(const struct console *console)
{
	uint32_t framebuffer;

	if (!fbcon_get_mapping(console->fb, console->number, &framebuffer))
		die(STATUS_FAILED,
		    "this kernel has no framebuffer console: %m; it needs CONFIG_FRAMEBUFFER_CONSOLE");
	return framebuffer;
}

static void set_font(const struct console *console, const struct vt_font *font)
{
	if (!vt_font_set(console->tty, font))
		die(STATUS_FAILED,
		    "cannot set the font of tty%u: %m; if a desktop runs there, choose another with --vt",
		    console->number);
}

/* Only the first run saves anything. A second one would save our own font. */
static void save_state(const struct console *console)
{
	int fd = open(console->state_path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600);
	struct saved_state *saved = allocate(1, sizeof(*saved));

	if (fd < 0 && errno == EEXIST)
		return;

	saved->framebuffer = get_mapping(console);
	vt_font_get(console->tty, &saved->font);
	if (fd < 0 || !write_all(fd, saved, sizeof(*saved)) || close(fd))
		die(STATUS_FAILED, "cannot write %s: %m; run this with sudo", console->state_path);
}

static const struct saved_state *load_state(const struct console *console)
{
	static struct saved_state unknown = { .framebuffer = NO_FRAMEBUFFER };
	struct bytes state;

	if (!read_file(console->state_path, sizeof(unknown), &state) ||
	    state.size != sizeof(unknown))
		return &unknown;
	return (const struct saved_state *)state.data;
}

/* The terminals and the display each remember that they were blanked. */
static void wake(const struct console *console)
{
	if (ioctl(console->tty, TIOCLINUX, &(char){ TIOCL_UNBLANKSCREEN }))
		die(STATUS_FAILED, "cannot unblank tty%u: %m; run this with sudo", console->number);
	framebuffer_wake(console->display, console->fb);
}

/* Takes away what programs have written over the console. Pop-ups stay for their time. */
static void uncover(const struct display *display)
{
	struct lcd behind = lcd_open_on(display, (struct place){ .layer = LAYER_BEHIND });

	write_number(display->sysfs, "console", 1);
	lcd_put(&behind, '\f');
	lcd_send(&behind);
}

static void move_to_panel(const struct console *console)
{
	struct vt_font *font = allocate(1, sizeof(*font));
	struct winsize size;

	save_state(console);
	wake(console);
	fbcon_move(console->fb, console->number, console->panel);
	if (get_mapping(console) != console->panel)
		die(STATUS_FAILED,
		    "the kernel left tty%u where it was; check fbcon= in /proc/cmdline",
		    console->number);
	owner_choose_panel(console->number, console->display);
	if (!option("--keep-font")) {
		make_console_font(font, option("--wide"));
		set_font(console, font);
	}

	/* The kernel draws only the terminal that is in front. */
	if (ioctl(console->tty, VT_ACTIVATE, console->number) ||
	    ioctl(console->tty, TIOCGWINSZ, &size))
		die(STATUS_FAILED, "cannot switch to tty%u: %m", console->number);
	uncover(console->display);
	printf("tty%u is on %s, with %ux%u characters\n", console->number,
	       console->display->path, size.ws_col, size.ws_row);
}

/* The framebuffer that the terminal came from if it is still there, or else any other. */
static uint32_t find_other_framebuffer(const struct console *console, uint32_t came_from)
{
	uint32_t other = NO_FRAMEBUFFER;

	for (char **path = find_paths("/sys/class/graphics/fb[0-9]*"); *path; path++) {
		uint32_t number = framebuffer_number(*path);

		if (number != console->panel && (other == NO_FRAMEBUFFER || number == came_from))
			other = number;
	}
	return other;
}

/* The kernel leaves the console's text there. What a program has written stays. */
static void blank(const struct console *console)
{
	const struct display *display = console->display;
	struct lcd lcd = lcd_open_on(display, (struct place){ .lasting = true });

	if (display_state(display, lcd.fd, NULL).flags & LCDBUS_STATE_CONSOLE)
		write_number(display->sysfs, "console", 1);
	lcd_send(&lcd);
}

static void move_off_panel(const struct console *console)
{
	const struct saved_state *saved = load_state(console);
	uint32_t other = find_other_framebuffer(console, saved->framebuffer);

	owner_choose_panel(console->number, NULL);
	if (get_mapping(console) != console->panel) {
		printf("tty%u is not on %s\n", console->number, console->display->path);
		return;
	}

	wake(console);
	if (other != NO_FRAMEBUFFER)
		fbcon_move(console->fb, console->number, other);
	set_font(console, &saved->font);
	/* Without another framebuffer, the console can only stop drawing. */
	if (other == NO_FRAMEBUFFER)
		fbcon_bind(false);
	else if (saved->framebuffer == console->panel)
		owner_enlarge_font(console->number);
	unlink(console->state_path);
	blank(console);
	printf("tty%u has left %s\n", console->number, console->display->path);
}

static enum status run_console(void)
{
	enum action { OFF, ON, AUTO } action;
	static const char *const actions[] = { [OFF] = "off", [ON] = "on", [AUTO] = "auto", NULL };
	struct console console = { .number = option_number("--vt", 1, MAX_NR_CONSOLES) ?: 1 };
	const char *device = option("--device"), *tty;

	if (option("--keep-font") && option("--wide"))
		usage_error("choose either --keep-font or --wide");
	action = parse_choice("the action", *operands(0, 1) ?: "on", actions);
	if (action == AUTO) {
		if (device || option("--vt") || option("--keep-font") || option("--wide"))
			usage_error("auto deals with every terminal, and takes no options");
		owner_move_terminals();
		return STATUS_OK;
	}

	console.display = display_select(device, GRAPHIC);
	if (!display_has_framebuffer(console.display))
		die(STATUS_FAILED, "%s has no framebuffer for a console; it needs %s",
		    console.display->name, "CONFIG_DRM_FBDEV_EMULATION");
	console.panel = minor(console.display->number);
	console.state_path = format("/run/lcdctl-tty%u", console.number);
	/* framebuffer_open() refuses while a DRM program would hide the terminal. */
	console.fb = action == ON ? framebuffer_open(console.display) :
				    display_open(console.display->path, O_RDWR);
	tty = format("/dev/tty%u", console.number);
	console.tty = open(tty, O_RDWR | O_NOCTTY | O_CLOEXEC);
	if (console.tty < 0)
		die(STATUS_FAILED, "cannot open %s: %m; run this with sudo", tty);

	owner_lock();
	if (action == ON)
		move_to_panel(&console);
	else
		move_off_panel(&console);
	return STATUS_OK;
}

const struct command console_command = {
	.name = "console",
	.summary = "Put a virtual terminal on a graphic display, or take it back",
	.operands = "[on|off|auto]",
	.help = DEVICE_HELP
		"  -t, --vt N            the terminal (default 1)\n"
		"  -k, --keep-font       do not load the 5x8 font\n"
		"  -w, --wide            load the 6x8 font that print uses\n"
		"\nudev runs \"auto\", which gives the other terminals to a monitor if there is\n"
		"one, and otherwise to the display.\n"
		"\nExample:\n  sudo lcdctl console --vt 2\n",
	.run = run_console,
};
