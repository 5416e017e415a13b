// SPDX-License-Identifier: GPL-2.0
/* lcdctl print: text on a display. */
#include <ctype.h>
#include <limits.h>

#include "display/area.h"
#include "place.h"

#define MAX_TEXT_BYTES	(64 << 10)

static struct unicode read_text(void)
{
	const char *encoding = option("--encoding");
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

/* Takes over @text, which is for the driver's parser. */
static void send_with_escapes(struct lcd *lcd, struct unicode text)
{
	warn_of_missing(&text, NULL, display_rom(lcd->display));
	lcd_renew(lcd);
	lcd_begin_drawing(lcd);
	lcd_move_to(lcd, 0, 0);
	for (size_t i = 0; i < text.length; i++) {
		if (text.chars[i] == '\\')
			i += put_escape(lcd, text.chars + i + 1, text.length - i - 1);
		else
			lcd_put(lcd, text.chars[i]);
	}
	lcd_send(lcd);
	if (lcd->place.layer == LAYER_POP_UP)
		lcd_let_go(lcd);
	free(text.chars);
}

static void show(struct area *area, struct unicode text)
{
	if (option("--escapes"))
		send_with_escapes(&area->surface->lcd, text);
	else
		area_show(area, text);
}

static void drop_first_line(struct bytes *log)
{
	const char *second = rawmemchr(log->data, '\n') + 1;

	log->size -= second - log->data;
	memmove(log->data, second, log->size);
}

/* The log holds the last lines of the input, each with its line end. */
static void follow(struct area *area)
{
	const size_t room = area->scroll ? area->surface->place.height : 1;
	struct bytes log = {}, line;
	uint64_t count = 0;

	for (bool has_more = true, has_news = false; has_more; has_news = false) {
		area_roll(area, STDIN_FILENO);
		has_more = lines_read();
		while (next_line(&line)) {
			/* If the same line restarted the marquee, its end might never be seen. */
			has_news |= room > 1 || !area_is_rolling(area) ||
				    log.size != line.size + 1 ||
				    memcmp(log.data, line.data, line.size);
			append(&log, line.data, line.size);
			append(&log, "\n", 1);
			if (++count > room)
				drop_first_line(&log);
		}
		/* The driver would obey the last line end. */
		line = (struct bytes){ log.data, log.size - !!option("--escapes") };
		if (has_news)
			show(area, decode_input(line, option("--encoding"), "a line"));
	}
	area->passes = area->passes ?: area->rounds + 1;
}

static enum align parse_align(const char *text)
{
	static const char *const alignments[] = { "left", "center", "right", NULL };

	return parse_choice("--align", equal(text, "centre") ? "center" : text, alignments);
}

static void check_options(const struct area *area)
{
	static const char *const layout[] = {
		"--wrap", "--marquee", "--passes", "--step", "--scroll",
		"--width", "--height", "--font", "--size", "--invert",
	};

	if (area->wrap && area->marquee)
		usage_error("choose either --wrap or --marquee");
	for (size_t i = 0; option("--escapes") && i < ARRAY_SIZE(layout); i++)
		if (area->align || option(layout[i]))
			usage_error("--escapes does not go with %s",
				    area->align ? "--align" : layout[i]);
}

static enum status run_print(void)
{
	struct area area = {
		.align = parse_align(option("--align") ?: "left"),
		.wrap = option("--wrap"),
		.marquee = option("--marquee") || option("--passes") || option("--step"),
		.scroll = option("--scroll"),
		.fills_height = option("--height"),
		.step_ms = option_number("--step", 1, 60000) ?: 300,
		.passes = option_number("--passes", 1, INT_MAX),
	};
	const bool follows = option("--follow") || area.scroll;
	struct place place = read_place();
	const struct display *display;
	struct unicode text = {};

	check_options(&area);
	if (follows && *operands(0, UINT_MAX))
		usage_error("--follow reads standard input, and takes no text");
	if (follows)
		lines_check_encoding(option("--encoding"));
	else
		text = read_text();

	place.lasting = follows || area.marquee;
	display = place_display(&place);
	if (option("--escapes"))
		place_fit(&place, display, display->columns, display->rows);
	area.surface = surface_open(display, place);
	if (follows)
		follow(&area);
	else
		show(&area, text);
	area_roll(&area, -1);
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
