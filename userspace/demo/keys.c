// SPDX-License-Identifier: GPL-2.0
/* keys: types a line on the virtual terminal, since the guest has no keyboard. */
#include <err.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/ioctl.h>

#define TERMINAL	"/dev/tty1"

static void type(int terminal, const char *text)
{
	for (; *text; text++)
		if (ioctl(terminal, TIOCSTI, text))
			err(EXIT_FAILURE, TERMINAL);
}

int main(int argc, char **argv)
{
	int terminal = open(TERMINAL, O_RDWR | O_NOCTTY);

	if (terminal < 0)
		err(EXIT_FAILURE, TERMINAL);
	for (int i = 1; i < argc; i++) {
		type(terminal, i > 1 ? " " : "");
		type(terminal, argv[i]);
	}
	type(terminal, "\n");
	return EXIT_SUCCESS;
}
