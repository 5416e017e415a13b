/* SPDX-License-Identifier: GPL-2.0 */
/* What a command is, and how it reads its arguments. */
#ifndef LCDCTL_COMMAND_H
#define LCDCTL_COMMAND_H

#include "text/number.h"

/**
 * struct command - one of the tool's commands
 * @name: the word that selects it
 * @summary: what it does, in one line
 * @operands: what follows the options in its usage line
 * @operands_help: makes the part of its help that comes before @help, or is NULL
 * @help: its options and an example. This also defines the options, by lines that begin
 *	as "  -f, --follow  " or, with a value and no short form, as "      --step MS"
 * @option_hint: advice after an unknown option, or NULL for the usual advice
 * @options_come_first: all from the first operand on is an operand, whatever it looks like
 * @run: does the work
 */
struct command {
	const char *name;
	const char *summary;
	const char *operands;
	const char *(*operands_help)(void);
	const char *help;
	const char *option_hint;
	bool options_come_first;
	enum status (*run)(void);
};

#define DEVICE_HELP \
	"  -d, --device DEVICE   the display, if there is more than one\n"
#define KEY_HELP \
	"  -i, --input DEVICE    use only this /dev/input/event*; may be repeated\n" \
	"  -t, --timeout SECONDS  end with status 1 after that long without a key\n"

extern const struct command backlight_command, bar_command, big_command, clear_command,
	console_command, contrast_command, doctor_command, glyph_command, graph_command,
	image_command, key_command, list_command, menu_command, print_command,
	run_program_command, setup_command, show_command, wiring_command;

/* Deals with --help and unknown options. */
enum status run_command(const struct command *command, int argc, char **argv);

/* The last value of an option such as "--row", "" for a flag, or NULL if it is not given. */
char *option(const char *name);
/* All of its values, and then NULL. */
char **option_values(const char *name);
/* These give 0 if it is not given. */
unsigned int option_number(const char *name, unsigned int min, unsigned int max);
unsigned int option_milliseconds(const char *name, bool may_be_zero);
/* Whether it was given as @name, and not abbreviated. */
bool option_is_spelt_out(const char *name);
/* What follows the options, and then NULL. */
char **operands(unsigned int at_least, unsigned int at_most);

__printf(1, 2) _Noreturn void usage_error(const char *format, ...);
unsigned int parse_number(const char *what, const char *text, unsigned int min,
			  unsigned int max);
/* Whether @text is a word such as "null". Warns if so. */
bool value_is_missing(const char *text);
/* For a number as read_real() takes it. One that is missing or ambiguous is an error. */
struct real parse_real(const char *what, const char *text);
/* Returns the index of @text among @choices, which end with NULL. */
unsigned int parse_choice(const char *what, const char *text,
			  const char *const *choices);

/* The number that "menu --range" edits. */
struct range {
	double min, max, step, value;
	int decimals;
};

/* @text is MIN:MAX[:STEP]. @first is the first value, or NULL for MIN. */
struct range parse_range(const char *text, const char *first);
/* Raises the value by @steps, as far as its ends allow, and returns it as text. */
char *range_move(struct range *range, int steps);

#endif
