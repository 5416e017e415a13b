// SPDX-License-Identifier: GPL-2.0
/* Usage: terminal SHELL-COMMAND. Runs it on a terminal, with our input as the keys. */

#include <err.h>
#include <pty.h>
#include <stdlib.h>
#include <unistd.h>

static void copy(int from, int to)
{
	char byte;

	while (read(from, &byte, 1) == 1 && write(to, &byte, 1) == 1)
		;
}

int main(int argc, char **argv)
{
	pid_t child;
	int master;

	if (argc != 2)
		errx(EXIT_FAILURE, "usage: terminal SHELL-COMMAND");

	child = forkpty(&master, NULL, NULL, NULL);
	if (child < 0)
		err(EXIT_FAILURE, "forkpty");
	if (!child)
		return execlp("sh", "sh", "-c", argv[1], NULL);

	if (fork())
		copy(master, STDOUT_FILENO);
	else
		copy(STDIN_FILENO, master);

	return EXIT_SUCCESS;
}
