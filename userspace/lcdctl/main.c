// SPDX-License-Identifier: GPL-2.0
/* lcdctl: use and bring up the displays that lcdbus drives. */
#include <fcntl.h>

#include "commands/command.h"
#include "version.h"

#define NO_SUCH_COMMAND	"there is no command '%s'; 'lcdctl --help' lists them"

static const struct command *const commands[] = {
	&list_command, &print_command, &clear_command, &backlight_command,
	&contrast_command, &glyph_command, &bar_command, &big_command, &graph_command,
	&run_program_command, &show_command, &menu_command, &key_command,
	&image_command, &console_command,
	&setup_command, &wiring_command, &doctor_command,
};

static void print_help(FILE *out)
{
	fputs("Usage: lcdctl COMMAND [OPTION]... [ARGUMENT]...\n"
	      "Use and bring up character and graphic LCD modules.\n\n", out);
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		fprintf(out, "  %-10s %s\n", commands[i]->name,
			commands[i]->summary);
	fputs("\nEach command has --help; 'man lcdctl' is the reference.\n\n"
	      "Example:\n  lcdctl print --align center 'Hello, world'\n", out);
}

/* Output that was lost, as on a full disk, is a failure. */
static void check_output(void)
{
	if (fflush(stdout) || ferror(stdout)) {
		note("cannot write the output: %m");
		_exit(STATUS_FAILED);
	}
}

/*
 * A display that is opened as descriptor 2 would show our warnings. Each one is
 * opened in the wrong direction, so that using it fails as if it were closed.
 */
static void reserve_standard_descriptors(void)
{
	for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		if (fcntl(fd, F_GETFD) < 0 &&
		    open("/dev/null", fd == STDIN_FILENO ? O_WRONLY : O_RDONLY) < 0)
			die(STATUS_FAILED, "cannot open /dev/null: %m");
}

static const struct command *find_command(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (equal(name, commands[i]->name))
			return commands[i];
	return NULL;
}

/* A command's options may also stand before its name, as in "lcdctl -d lcd print hi". */
static void move_command_to_front(char **words)
{
	for (size_t i = 1; *words[0] == '-' && words[i]; i++) {
		char *word = words[i];

		if ((!find_command(word) && !equal(word, "help")) || equal(words[i - 1], "-d") ||
		    equal(words[i - 1], "--device"))
			continue;
		memmove(words + 1, words, i * sizeof(*words));
		words[0] = word;
	}
}

int main(int argc, char **argv)
{
	const struct command *command;

	reserve_standard_descriptors();
	atexit(check_output);

	if (argc < 2) {
		print_help(stderr);
		return STATUS_USAGE;
	}
	if (equal(argv[1], "--version")) {
		puts("lcdctl " LCDBUS_VERSION);
		return STATUS_OK;
	}

	move_command_to_front(argv + 1);
	if (equal(argv[1], "help")) {
		if (argv[2] && *argv[2] != '-' && !find_command(argv[2]))
			die(STATUS_USAGE, NO_SUCH_COMMAND, argv[2]);
		argv[1] = "--help";
		move_command_to_front(argv + 1);
	}
	command = find_command(argv[1]);
	if (command)
		return run_command(command, argc - 1, argv + 1);
	if (equal(argv[1], "--help") || equal(argv[1], "-h")) {
		print_help(stdout);
		return STATUS_OK;
	}
	if (*argv[1] == '-')
		die(STATUS_USAGE, "%s needs a command; 'lcdctl --help' lists them", argv[1]);
	die(STATUS_USAGE, NO_SUCH_COMMAND, argv[1]);
}
