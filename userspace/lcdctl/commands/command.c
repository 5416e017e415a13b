// SPDX-License-Identifier: GPL-2.0
/* Reading a command's arguments, in the same way for all commands. */
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "command.h"

#define MAX_SECONDS	86400

static struct {
	const struct command *command;
	int argc;
	char **argv;
	struct option *options;
	struct bytes letters;
} running;

void usage_error(const char *format, ...)
{
	va_list arguments;

	fputs("lcdctl: ", stderr);
	va_start(arguments, format);
	vfprintf(stderr, format, arguments);
	va_end(arguments);
	fprintf(stderr, "\nTry 'lcdctl %s --help'.\n", running.command->name);
	exit(STATUS_USAGE);
}

enum status run_command(const struct command *command, int argc, char **argv)
{
	size_t count = 0;

	running.command = command;
	running.argc = argc;
	running.argv = argv;

	append_format(&running.letters, "%s:h", command->options_come_first ? "+" : "");
	*push(running.options, count) = (struct option){ "help", 0, NULL, 'h' };
	for (const struct option *each = command->options; each->name; each++) {
		*push(running.options, count) = *each;
		if (each->val < LONG_ONLY)
			append_format(&running.letters, "%c%s", each->val,
				      each->has_arg ? ":" : "");
	}
	push(running.options, count);
	return command->run();
}

int next_option(void)
{
	const struct command *command = running.command;
	int option = getopt_long(running.argc, running.argv,
				 running.letters.data, running.options, NULL);
	const char *word = running.argv[optind - 1];

	switch (option) {
	case -1:
		return 0;
	case 'h':
		printf("Usage: lcdctl %s [OPTION]...%s%s\n%s.\n\n%s%s",
		       command->name, command->operands ? " " : "",
		       command->operands ?: "", command->summary,
		       command->operands_help ? command->operands_help() : "", command->help);
		exit(STATUS_OK);
	case ':':
		usage_error("%s needs a value", word);
	case '?':
		usage_error("cannot use the option %s (%s)",
			    optopt && !starts_with(word, "--") ? format("-%c", optopt) : word,
			    command->option_hint ?: "put -- before text that starts with -");
	default:
		return option;
	}
}

void unhandled_option(int option)
{
	const struct option *each = running.options;

	while (each->name && each->val != option)
		each++;
	die(STATUS_FAILED, "%s has no code for --%s; this is a bug in lcdctl",
	    running.command->name, each->name);
}

bool option_is_spelt_out(const char *name)
{
	return equal(running.argv[optind - 1] + strlen("--"), name);
}

char **operands(unsigned int at_least, unsigned int at_most)
{
	unsigned int count = running.argc - optind;

	if (count < at_least)
		usage_error("%s needs %s", running.command->name,
			    running.command->operands);
	if (count > at_most)
		usage_error("did not expect '%s'", running.argv[optind + at_most]);
	return running.argv + optind;
}

unsigned int parse_number(const char *what, const char *text, unsigned int min,
			  unsigned int max)
{
	unsigned int number;

	if (!to_number(text, &number) || number < min || number > max)
		usage_error("%s must be a number from %u to %u, not '%s'", what,
			    min, max, text);
	return number;
}

struct real parse_real(const char *what, const char *text)
{
	struct real real;
	const char *fault = read_real(clean_numbers(text), &real);

	if (fault || isnan(real.value))
		usage_error("%s '%s' %s", what, text, fault ?: "has no number");
	if (real.doubt == ',')
		usage_error("%s '%s' could be %g or %g; write one of those", what, text, real.value,
			    real.value * 1000);
	return real;
}

unsigned int parse_milliseconds(const char *what, const char *text, bool may_be_zero)
{
	char *end;
	const double seconds = strtod(text, &end);

	if (end == text || *end || !(seconds >= 0 && seconds <= MAX_SECONDS) ||
	    (!seconds && !may_be_zero))
		usage_error("%s must be %s %d seconds, not '%s'", what,
			    may_be_zero ? "0 to" : "more than 0 and at most", MAX_SECONDS, text);
	return seconds ? MAX(seconds * 1000 + 0.5, 1) : 0;
}

unsigned int parse_choice(const char *what, const char *text,
			  const char *const *choices)
{
	struct bytes all = {};

	for (unsigned int i = 0; choices[i]; i++) {
		if (!strcasecmp(text, choices[i])) {
			free(all.data);
			return i;
		}
		append_format(&all, "%s%s", !i ? "" : choices[i + 1] ? ", " : " or ",
			      choices[i]);
	}
	usage_error("%s must be %s, not '%s'", what, all.data, text);
}
