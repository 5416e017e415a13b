// SPDX-License-Identifier: GPL-2.0
/* Buttons, keyboards and rotary encoders, through libevdev. A button may be a whole device. */
#include <ctype.h>
#include <fcntl.h>
#include <grp.h>
#include <libevdev/libevdev.h>
#include <sys/epoll.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <time.h>

#include "keys.h"

#define CAN(key)	(1U << (key))
#define NEEDED		(CAN(PRESS_MOVE) | CAN(PRESS_ENTER))

/* The value of a key's event. */
enum { RELEASED, PRESSED, REPEATED };

static const struct {
	unsigned int code;
	enum key key;
	int steps;
} meanings[] = {
	{ KEY_UP, PRESS_MOVE, -1 }, { KEY_DOWN, PRESS_MOVE, 1 },
	{ KEY_ENTER, PRESS_ENTER, 0 }, { KEY_KPENTER, PRESS_ENTER, 0 },
	{ KEY_OK, PRESS_ENTER, 0 }, { KEY_SELECT, PRESS_ENTER, 0 },
	{ KEY_LEFT, PRESS_BACK, 0 }, { KEY_ESC, PRESS_BACK, 0 },
};

/* A rotary encoder has one axis. Mice, touch screens and joysticks have more. */
static bool is_encoder(const struct libevdev *device)
{
	unsigned int axes = 0;

	for (unsigned int code = 0; code <= ABS_MAX; code++)
		axes += libevdev_has_event_code(device, EV_REL, code) +
			libevdev_has_event_code(device, EV_ABS, code);
	return axes == 1;
}

static unsigned int abilities(const struct keys *keys, const struct libevdev *device)
{
	unsigned int can = is_encoder(device) ? CAN(PRESS_MOVE) : 0;

	for (size_t i = 0; i < ARRAY_SIZE(meanings); i++)
		if (libevdev_has_event_code(device, EV_KEY, meanings[i].code))
			can |= CAN(meanings[i].key);
	/* Outside a menu, any key will do. */
	return !keys->for_menu && (can || libevdev_has_event_type(device, EV_KEY)) ? NEEDED : can;
}

/* A Pi has a device for a television's remote control, whether or not there is one. */
static unsigned int all_abilities(const struct keys *keys, bool with_remote)
{
	unsigned int can = 0;

	for (size_t i = 0; i < keys->count; i++)
		if (with_remote || libevdev_get_id_bustype(keys->devices[i].evdev) != BUS_CEC)
			can |= abilities(keys, keys->devices[i].evdev);
	return can;
}

/* Otherwise a menu's up and enter would also run a command again on the console. */
static int grab(const struct keys *keys, struct key_device *device)
{
	if (device->state.is_grabbed != keys->for_menu &&
	    ioctl(device->fd, EVIOCGRAB, (unsigned long)keys->for_menu))
		return -errno;
	device->state.is_grabbed = keys->for_menu;
	return 0;
}

static int start_reading(struct keys *keys, struct key_device *device)
{
	struct stat file;

	if (fstat(device->fd, &file) || libevdev_set_clock_id(device->evdev, CLOCK_MONOTONIC))
		return -errno;
	device->number = file.st_rdev;
	for (unsigned int code = 0; code <= ABS_MAX; code++)
		device->state.position += libevdev_get_event_value(device->evdev, EV_ABS, code);
	handover_take(device);
	keys->seen_ns = MIN(keys->seen_ns, device->state.seen_ns);

	if (epoll_ctl(keys->fd, EPOLL_CTL_ADD, device->fd, &(struct epoll_event){ EPOLLIN, {} }))
		return -errno;
	/* A desktop must see the release of the enter key that started us, or it repeats that. */
	return libevdev_get_event_value(device->evdev, EV_KEY, KEY_ENTER) ? 0 : grab(keys, device);
}

/* Returns 0 or a negative error, which is -ENOKEY for a device that is of no use. */
static int add_device(struct keys *keys, const char *path)
{
	struct key_device device = { .fd = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC),
				     .state.seen_ns = NEVER };
	int error = device.fd < 0 ? -errno : libevdev_new_from_fd(device.fd, &device.evdev);

	if (!error)
		error = abilities(keys, device.evdev) ? start_reading(keys, &device) : -ENOKEY;
	if (error) {
		libevdev_free(device.evdev);
		close(device.fd);
	} else {
		*push(keys->devices, keys->count) = device;
	}
	return error;
}

static const char *explain(const char *path, int error)
{
	struct group *group;
	struct stat file;

	if (error == -ENOKEY || error == -ENOTTY || error == -EINVAL)
		return format("%s has no up, down or enter key, and is no rotary encoder", path);
	if (error == -EBUSY)
		return format("another program, such as a second menu, has taken %s", path);
	if (error != -EACCES || stat(path, &file))
		return format("cannot open %s: %s", path, strerror(-error));

	group = file.st_gid && file.st_mode & 0040 ? getgrgid(file.st_gid) : NULL;
	return format("no permission to read %s; %s", path, !group ? "run this with sudo" :
		      format("run 'sudo usermod -aG %s $USER', and log in again", group->gr_name));
}

void keys_open(struct keys *keys, char **paths)
{
	const bool are_named = *paths;
	struct bytes reasons = {};
	unsigned int can;

	keys->fd = epoll_create1(EPOLL_CLOEXEC);
	keys->seen_ns = NEVER;
	for (char **path = are_named ? paths : find_paths("/dev/input/event*"); *path; path++) {
		const int error = add_device(keys, *path);

		if (error && are_named)
			die(STATUS_FAILED, "%s", explain(*path, error));
		if (error && error != -ENOKEY)
			append_format(&reasons, "\n  %s", explain(*path, error));
	}

	can = all_abilities(keys, are_named);
	if ((can & NEEDED) == NEEDED)
		return;
	die(STATUS_FAILED, "found no %s%s", !keys->for_menu ? "key" :
	    can & CAN(PRESS_MOVE) ? "enter key" : "up or down key, and no rotary encoder",
	    reasons.data ?: "; plug in a keyboard, or wire buttons from GPIOs to ground and add\n"
			    "a line for each to config.txt (108 is down, 103 up, 28 enter):\n"
			    "  dtoverlay=gpio-key,gpio=9,keycode=108");
}

/* An encoder that reports its position may go round from its last one to its first. */
static int turn_from(const struct libevdev *device, const struct input_event *event, int before)
{
	const long positions = 1L + libevdev_get_abs_maximum(device, event->code) -
			       libevdev_get_abs_minimum(device, event->code);
	const long turn = (long)event->value - before;

	return (turn > 0) == (2 * labs(turn) <= positions) ? 1 : -1;
}

static struct press meaning_of(struct key_device *device, const struct input_event *event)
{
	struct press press = { .key = PRESS_OTHER, .is_repeat = event->value == REPEATED };

	if ((event->type == EV_REL || event->type == EV_ABS) && is_encoder(device->evdev)) {
		const int steps = event->type == EV_REL ? event->value :
				  turn_from(device->evdev, event, device->state.position);

		device->state.position = event->value;
		return (struct press){ PRESS_MOVE, steps, .is_turn = true };
	}
	if (event->type != EV_KEY || event->value == RELEASED)
		return (struct press){};

	for (size_t i = 0; i < ARRAY_SIZE(meanings); i++) {
		if (meanings[i].code == event->code) {
			press.key = meanings[i].key;
			press.steps = meanings[i].steps;
		}
	}
	/* An enter key that is still held from the menu before must not choose again. */
	return press.is_repeat && press.key != PRESS_MOVE ? (struct press){} : press;
}

/* Fills in the device's next press, if it has one. Returns false if it has gone. */
static bool look_ahead(const struct keys *keys, struct key_device *device)
{
	struct press *next = &device->state.next;
	struct input_event event;
	const char *name;

	while (!next->key) {
		if (read(device->fd, &event, sizeof(event)) < 0)
			return errno == EAGAIN;
		if (event.type == EV_KEY && event.code == KEY_ENTER && event.value == RELEASED)
			grab(keys, device);

		*next = meaning_of(device, &event);
		next->time_ns = event.input_event_sec * 1000000000ULL +
				event.input_event_usec * 1000;
		name = next->is_turn ? (next->steps < 0 ? "up" : "down") :
		       libevdev_event_code_get_name(EV_KEY, event.code) ?: "unknown";
		name += starts_with(name, "KEY_") ? strlen("KEY_") : 0;
		for (size_t i = 0; name[i] && i < sizeof(next->name) - 1; i++)
			next->name[i] = tolower(name[i]);
	}
	return true;
}

/* Each button may be a device of its own, so only the times give the order. */
struct press keys_read(struct keys *keys)
{
	struct press none = { .time_ns = NEVER }, *first = &none, press;

	for (size_t i = 0; i < keys->count; i++) {
		struct key_device *device = &keys->devices[i];

		if (!look_ahead(keys, device)) {
			close(device->fd);
			keys->devices[i--] = keys->devices[--keys->count];
			if ((all_abilities(keys, true) & NEEDED) != NEEDED)
				die(STATUS_FAILED, "the keys have gone: %m");
		} else if (device->state.next.key && device->state.next.time_ns < first->time_ns) {
			first = &device->state.next;
		}
	}
	press = *first;
	first->key = PRESS_NONE;
	return press;
}
