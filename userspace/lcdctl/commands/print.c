// SPDX-License-Identifier: GPL-2.0
/* lcdctl print: text on a display. */
#include <ctype.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <unistd.h>

#include "display/area.h"
#include "place.h"
#include "text/lines.h"

#define MAX_TEXT_BYTES	(64 << 10)

/**
 * struct print_options - what the options ask for
 * @place: where the text goes
 * @style: how it is laid out
 * @encoding: that of the input, or NULL
 * @passes: how many rounds a marquee makes, or 0 for no end
 * @escapes: whether the text goes to the driver as it is
 * @follow: whether each line of the input replaces the one before
 */
struct print_options {
	struct place place;
	struct style style;
	const char *encoding;
	unsigned int passes;
	bool escapes;
	bool follow;
};

static struct unicode read_text(const char *encoding)
{
	char **words = operands(0, UINT_MAX);
	struct bytes joined = {};

	if (!*words)
		return decode_input(read_input("-", MAX_TEXT_BYTES), encoding, input_name("-"));

	for (char **word = words; *word; word++)
		append_format(&joined, "%s%s", word == words ? "" : " ", *word);
	return decode_input(joined, encoding, "the text");
}

/* Puts the escape that follows a backslash at @at, and returns its length. */
static size_t put_escape(struct lcd *lcd, const uint32_t *at, size_t length)
{
	static const char letters[] = "bfnrte\\01234567";
	static const char bytes[] = "\b\f\n\r\t\033\\\0\1\2\3\4\5\6\7";
	char ascii[4] = {};
	const char *letter;

	for (size_t i = 0; i < MIN(length, sizeof(ascii) - 1); i++)
		ascii[i] = at[i] < 0x80 ? at[i] : '?';

	if (ascii[0] == 'x' && isxdigit(ascii[1]) && isxdigit(ascii[2])) {
		append(&lcd->update, &(uint8_t){ strtoul(ascii + 1, NULL, 16) }, 1);
		return 3;
	}
	if (equal(ascii, "033")) {
		lcd_put(lcd, '\033');
		return 3;
	}
	letter = *ascii ? strchr(letters, *ascii) : NULL;
	if (!letter)
		usage_error("\\%.1s is not an escape; a backslash itself is \\\\", ascii);
	lcd_put(lcd, *letter == '\\' ? TRUE_BACKSLASH : bytes[letter - letters]);
	return 1;
}

static void put_with_escapes(struct lcd *lcd, const struct unicode *text)
{
	lcd_move_to(lcd, 0, 0);
	for (size_t i = 0; i < text->length; i++) {
		if (text->chars[i] == '\\')
			i += put_escape(lcd, text->chars + i + 1, text->length - i - 1);
		else
			lcd_put(lcd, text->chars[i]);
	}
}

/* Takes over @text. */
static void send_with_escapes(struct lcd *lcd, struct unicode text)
{
	lcd_renew(lcd);
	lcd_begin_drawing(lcd);
	warn_of_missing(&text, NULL, display_rom(lcd->display));
	put_with_escapes(lcd, &text);
	lcd_send(lcd);
	if (lcd->place.layer == LAYER_POP_UP)
		lcd_let_go(lcd);
	free(text.chars);
}

/* The text is for the driver's parser, so this needs no surface. */
static void print_with_escapes(const struct print_options *options, struct unicode text)
{
	struct lines input = { .fd = STDIN_FILENO };
	struct lcd lcd = lcd_open(options->place);

	if (!options->follow)
		send_with_escapes(&lcd, text);
	while (options->follow && !input.ended)
		if (lines_read(&input))
			send_with_escapes(&lcd, decode_input(input.newest, options->encoding,
							     "a line"));
	lcd_finish(&lcd);
}

/* The last lines of the input: as many as there are @rows, each with its line end. */
struct log {
	struct bytes text;
	unsigned int lines;
	unsigned int rows;
};

static void add_to_log(void *data, struct bytes line)
{
	struct log *log = data;

	append(&log->text, line.data, line.size);
	append(&log->text, "\n", 1);
	if (log->lines == log->rows) {
		const char *second = rawmemchr(log->text.data, '\n') + 1;

		log->text.size -= second - log->text.data;
		memmove(log->text.data, second, log->text.size);
	} else {
		log->lines++;
	}
}

static void follow(struct area *area, const struct print_options *options)
{
	struct log log = { .rows = area->style.scroll ? area->surface->place.height : 1 };
	struct lines input = { .fd = STDIN_FILENO, .take_line = add_to_log, .data = &log };

	while (!input.ended) {
		area_roll(area, options->passes, input.fd);
		/* If the same line restarted the marquee, its end might never be seen. */
		if (lines_read(&input) &&
		    !(input.repeated && log.rows == 1 && area_is_rolling(area, options->passes)))
			area_show(area, decode_input(log.text, options->encoding, "a line"));
	}
	area_roll(area, options->passes ?: area->rounds + 1, -1);
}

static enum align parse_align(const char *text)
{
	static const char *const alignments[] = { "left", "center", "right", NULL };

	return parse_choice("--align", equal(text, "centre") ? "center" : text, alignments);
}

static struct print_options read_options(void)
{
	struct print_options options = {
		.place = read_place(),
		.style = {
			.align = parse_align(option("--align") ?: "left"),
			.wrap = option("--wrap"),
			.marquee = option("--marquee") || option("--passes") || option("--step"),
			.step_ms = option_number("--step", 1, 60000) ?: 300,
			.scroll = option("--scroll"),
			.fills_height = option("--height"),
		},
		.encoding = option("--encoding"),
		.passes = option_number("--passes", 1, INT_MAX),
		.escapes = option("--escapes"),
		.follow = option("--follow") || option("--scroll"),
	};

	options.place.lasting = options.follow || options.style.marquee;
	return options;
}

static void check_options(const struct print_options *options)
{
	const struct place *place = &options->place;
	const struct style *style = &options->style;

	if (style->wrap && style->marquee)
		usage_error("choose either --wrap or --marquee");
	if (options->escapes && (style->align || style->wrap || style->marquee || place->width))
		usage_error("--escapes does not go with --align, --wrap, --marquee or --width");
	if (options->escapes && (place->height || place->font_file || place->font_size))
		usage_error("--escapes does not go with --height, --font or --size");
	if (options->escapes && (place->invert || style->scroll))
		usage_error("--escapes does not go with --invert or --scroll");
	if (options->follow && *operands(0, UINT_MAX))
		usage_error("--follow reads standard input, and takes no text");
}

static enum status run_print(void)
{
	const struct print_options options = read_options();
	struct area area = { .style = options.style };
	struct unicode text = {};

	check_options(&options);
	if (options.follow)
		lines_check_encoding(options.encoding);
	else
		text = read_text(options.encoding);
	if (options.escapes) {
		print_with_escapes(&options, text);
		return STATUS_OK;
	}

	area.surface = surface_open(place_display(&options.place), options.place);
	if (options.follow) {
		follow(&area, &options);
	} else {
		area_show(&area, text);
		area_roll(&area, options.passes, -1);
	}
	surface_close(area.surface);
	return STATUS_OK;
}

const struct command print_command = {
	.name = "print",
	.summary = "Show text, from the arguments or standard input",
	.operands = "[TEXT]...",
	.help = "With no position, width or height, the text replaces the whole screen.\n\n"
		PLACE_HELP WIDTH_HELP HEIGHT_HELP("those of the text")
		FONT_HELP FOR_HELP BEHIND_HELP INVERT_HELP
		"  -a, --align HOW       left, center or right\n"
		"      --wrap            break long lines between words\n"
		"  -m, --marquee         roll long lines, until interrupted\n"
		"      --passes N        roll them N times\n"
		"      --step MS         the time for each step (default 300)\n"
		"  -f, --follow          show each line of the input as it arrives\n"
		"      --scroll          ... below the others, which move up\n"
		"  -e, --escapes         obey control bytes, and \\e, \\n, \\xHH and \\0 to \\7\n"
		ENCODING_HELP
		"\nExample:\n  lcdctl print --row 1 --align right '21.5°C'\n",
	.run = run_print,
};
