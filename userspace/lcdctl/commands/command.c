// SPDX-License-Identifier: GPL-2.0
/* Reading a command's arguments, in the same way for all commands. */
#include <getopt.h>
#include <math.h>

#include "command.h"

#define MAX_SECONDS	86400
/* Where the two forms of an option are on a line of help. */
#define SHORT_COLUMN	2
#define LONG_COLUMN	6
/* The first code for options that have no short form. */
#define LONG_ONLY	256

struct given {
	const char *name;
	char *value;
	bool is_spelt_out;
};

static struct {
	const struct command *command;
	int argc;
	char **argv;
	struct given *given;
	size_t count;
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

/* Makes the two tables that getopt_long() needs. */
static struct option *find_options(const char *help, struct bytes *letters)
{
	char *rest = format("  -h, --help\n%s", help), *line;
	struct option *options = NULL;

	size_t count = 0;

	while ((line = strsep(&rest, "\n"))) {
		char *after = line + strnlen(line, LONG_COLUMN), *name = strsep(&after, " ");
		const bool has_value = after && *after != ' ';
		int code = LONG_ONLY + count;

		if (*line != ' ' || !starts_with(name, "--"))
			continue;
		if (line[SHORT_COLUMN] == '-') {
			code = line[SHORT_COLUMN + 1];
			append_format(letters, "%c%s", code, has_value ? ":" : "");
		}
		*push(options, count) = (struct option){ name + 2, has_value, NULL, code };
	}
	push(options, count);
	return options;
}

static void take_option(const struct option *options, int code, const char *word)
{
	const struct command *command = running.command;
	struct given *given;

	if (code == 'h') {
		printf("Usage: lcdctl %s [OPTION]...%s%s\n%s.\n\n%s%s",
		       command->name, command->operands ? " " : "",
		       command->operands ?: "", command->summary,
		       command->operands_help ? command->operands_help() : "", command->help);
		exit(STATUS_OK);
	}
	if (code == ':')
		usage_error("%s needs a value", word);
	if (code == '?')
		usage_error("cannot use the option %s (%s)",
			    optopt && !starts_with(word, "--") ? format("-%c", optopt) : word,
			    command->option_hint ?: "put -- before text that starts with -");

	while (options->val != code)
		options++;
	given = push(running.given, running.count);
	given->name = format("--%s", options->name);
	given->value = optarg ?: "";
	given->is_spelt_out = equal(word, given->name);
}

enum status run_command(const struct command *command, int argc, char **argv)
{
	struct bytes letters = {};
	const struct option *options;

	running = (typeof(running)){ .command = command, .argc = argc, .argv = argv };
	append_format(&letters, "%s:", command->options_come_first ? "+" : "");
	options = find_options(command->help, &letters);
	for (int code; (code = getopt_long(argc, argv, letters.data, options, NULL)) != -1;)
		take_option(options, code, argv[optind - 1]);
	return command->run();
}

static struct given last_given(const char *name)
{
	for (size_t i = running.count; i--;)
		if (equal(running.given[i].name, name))
			return running.given[i];
	return (struct given){};
}

char *option(const char *name)
{
	return last_given(name).value;
}

bool option_is_spelt_out(const char *name)
{
	return last_given(name).is_spelt_out;
}

char **option_values(const char *name)
{
	char **values = allocate(running.count + 1, sizeof(*values)), **next = values;

	for (size_t i = 0; i < running.count; i++)
		if (equal(running.given[i].name, name))
			*next++ = running.given[i].value;
	return values;
}

unsigned int option_number(const char *name, unsigned int min, unsigned int max)
{
	return option(name) ? parse_number(name, option(name), min, max) : 0;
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

bool value_is_missing(const char *text)
{
	struct real real;

	if (read_real(clean_numbers(text), &real) || !isnan(real.value))
		return false;
	note("'%s' stands for no value, so its place is left blank", text);
	return true;
}

struct real parse_real(const char *what, const char *text)
{
	struct real real;
	const char *fault = read_real(clean_numbers(text), &real);

	if (fault || isnan(real.value))
		usage_error("%s '%s' %s", what, text, fault ?: NO_NUMBER);
	if (real.doubt == ',')
		usage_error("%s '%s' could be %g or %g; write one of those", what, text, real.value,
			    real.value * 1000);
	return real;
}

unsigned int option_milliseconds(const char *name, bool may_be_zero)
{
	char *text = option(name), *end;
	const double seconds = strtod(text ?: "0", &end);

	if (!text)
		return 0;
	if (end == text || *end || !(seconds >= 0 && seconds <= MAX_SECONDS) ||
	    (!seconds && !may_be_zero))
		usage_error("%s must be %s %d seconds, not '%s'", name,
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
