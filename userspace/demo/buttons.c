// SPDX-License-Identifier: GPL-2.0
/*
 * buttons: runs a shell on a terminal of its own, and makes the arrow keys and
 * enter press buttons. They are those of a simulated plate if there is one, and
 * otherwise an input device such as the Pi's gpio-key overlay makes.
 *
 * A program that reads single keys, such as an editor or the shell at its prompt,
 * gets them as usual.
 */
#include <err.h>
#include <fcntl.h>
#include <linux/kd.h>
#include <linux/uinput.h>
#include <poll.h>
#include <pty.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/pidfd.h>
#include <unistd.h>

#define PLATE		"/dev/lcdbus/auxdisplay-buttons"
#define PLATE_KNOB	"/sys/kernel/debug/lcdbus-sim/character/buttons"

/* Long enough for a script that polls, and too short for the key to repeat. */
#define HOLD_US		200000
#define PAUSE_US	50000
#define SEQUENCE_MS	200

/* With the last byte that a terminal sends, and the value in the simulator's knob. */
static const struct button {
	char byte;
	int key;
	int on_plate;
} buttons[] = {
	{ '\r', KEY_ENTER, 1 }, { 'C', KEY_RIGHT, 2 }, { 'B', KEY_DOWN, 4 },
	{ 'A', KEY_UP, 8 }, { 'D', KEY_LEFT, 16 }, {}
};

static bool has_plate;
static int device;

static int open_or_die(const char *path)
{
	int fd = open(path, O_WRONLY | O_NOCTTY | O_CLOEXEC);

	if (fd < 0)
		err(EXIT_FAILURE, "%s", path);
	return fd;
}

static void send(int fd, const void *bytes, size_t count)
{
	if (write(fd, bytes, count) < 0)
		err(EXIT_FAILURE, "cannot write");
}

static int make_input_device(void)
{
	const struct uinput_setup setup = { .id.bustype = BUS_VIRTUAL, .name = "arrow keys" };
	int fd = open_or_die("/dev/uinput");

	ioctl(fd, UI_SET_EVBIT, EV_KEY);
	for (const struct button *button = buttons; button->key; button++)
		ioctl(fd, UI_SET_KEYBIT, button->key);
	/* Otherwise they would also type to the shell on the graphic display. */
	if (ioctl(open_or_die("/dev/tty1"), KDSKBMODE, K_OFF) ||
	    ioctl(fd, UI_DEV_SETUP, &setup) || ioctl(fd, UI_DEV_CREATE))
		err(EXIT_FAILURE, "cannot make the buttons");
	return fd;
}

static void set_button(const struct button *button, bool is_down)
{
	const struct input_event events[] = {
		{ .type = EV_KEY, .code = button->key, .value = is_down },
		{ .type = EV_SYN, .code = SYN_REPORT },
	};

	if (has_plate) {
		dprintf(device, "%d\n", is_down ? button->on_plate : 0);
		usleep(is_down ? HOLD_US : PAUSE_US);
	} else {
		send(device, events, sizeof(events));
	}
}

/* Returns false if no button has this byte. */
static bool press(char byte)
{
	for (const struct button *button = buttons; button->key; button++) {
		if (button->byte == byte) {
			set_button(button, true);
			set_button(button, false);
			return true;
		}
	}
	return false;
}

static bool read_typed(char *byte)
{
	return poll(&(struct pollfd){ STDIN_FILENO, POLLIN, 0 }, 1, SEQUENCE_MS) == 1 &&
	       read(STDIN_FILENO, byte, 1) == 1;
}

/* An arrow key is ESC, then [ or O, then a letter. */
static void pass_key(int shell)
{
	struct termios modes;
	size_t count = 1;
	char bytes[3];

	if (!read_typed(bytes) || tcgetattr(shell, &modes))
		err(EXIT_FAILURE, "cannot read a key");

	if (modes.c_lflag & ICANON && *bytes == '\033') {
		while (count < sizeof(bytes) && read_typed(&bytes[count]))
			count++;
		if (count == sizeof(bytes) && press(bytes[2]))
			return;
	} else if (modes.c_lflag & ICANON && *bytes == '\r') {
		press(*bytes);
	}
	send(shell, bytes, count);
}

/* Returns when the shell has ended, even if a program that it started still runs. */
static void relay(int shell, pid_t pid)
{
	struct pollfd files[] = {
		{ STDIN_FILENO, POLLIN, 0 },
		{ shell, POLLIN, 0 },
		{ pidfd_open(pid, 0), POLLIN, 0 },
	};
	char output[16384];
	ssize_t count;

	while (poll(files, 3, -1) > 0 && !files[2].revents) {
		if (files[0].revents)
			pass_key(shell);
		if (!files[1].revents)
			continue;
		count = read(shell, output, sizeof(output));
		if (count <= 0)
			return;
		send(STDOUT_FILENO, output, count);
	}
}

int main(int argc, char **argv)
{
	struct termios modes, raw;
	struct winsize size;
	int shell;
	pid_t pid;

	if (argc < 2)
		errx(EXIT_FAILURE, "usage: buttons SHELL [ARGUMENT]...");
	has_plate = !access(PLATE, F_OK);
	device = has_plate ? open_or_die(PLATE_KNOB) : make_input_device();

	if (tcgetattr(STDIN_FILENO, &modes) || ioctl(STDIN_FILENO, TIOCGWINSZ, &size))
		err(EXIT_FAILURE, "standard input");
	pid = forkpty(&shell, NULL, &modes, &size);
	if (!pid)
		execvp(argv[1], argv + 1);
	if (pid <= 0)
		err(EXIT_FAILURE, "%s", argv[1]);

	raw = modes;
	cfmakeraw(&raw);
	tcsetattr(STDIN_FILENO, TCSADRAIN, &raw);
	relay(shell, pid);
	tcsetattr(STDIN_FILENO, TCSADRAIN, &modes);
	return EXIT_SUCCESS;
}
