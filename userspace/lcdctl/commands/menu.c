// SPDX-License-Identifier: GPL-2.0
/* lcdctl menu: a list to choose from, with buttons. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <unistd.h>

#include "display/surface.h"
#include "input/keys.h"
#include "place.h"
#include "text/lines.h"

#define MAX_ITEMS	10000
#define STEP_MS		300
/* At each end of a long item. */
#define REST_MS		1000

struct item {
	struct bytes name;
	struct span line;
};

/**
 * struct menu - the list, and what is seen of it
 * @surface: the pop-up
 * @encoding: that of the items, or NULL
 * @items: all items
 * @count: how many there are
 * @top: the one in the first row
 * @current: the one that enter would choose
 * @rolled: how many of its characters have rolled out to the left
 */
struct menu {
	struct surface *surface;
	const char *encoding;
	struct item *items;
	size_t count;
	size_t top;
	size_t current;
	size_t rolled;
};

static void add_item(struct menu *menu, struct bytes name)
{
	struct item *item;

	if (menu->count == MAX_ITEMS)
		die(STATUS_FAILED, "a menu can have at most %d items", MAX_ITEMS);
	item = push(menu->items, menu->count);
	append(&item->name, name.data, name.size);
}

/* @name as one row of text that is ready to be shaped. */
static struct span line_of(const struct menu *menu, struct bytes name)
{
	struct unicode text = decode_input(name, menu->encoding, "an item");
	struct rows rows;

	for (size_t i = 0; i < text.length; i++)
		if (text.chars[i] == '\n')
			text.chars[i] = ' ';
	surface_prepare(menu->surface, &text);
	rows = break_rows(&text, 0, 1, menu->surface->ruler);
	return rows.count ? *rows.each : (struct span){};
}

static void take_line(void *menu, struct bytes line)
{
	if (line.size)
		add_item(menu, line);
}

static void read_items(struct menu *menu, char **words)
{
	struct lines lines = { .fd = STDIN_FILENO, .take_line = take_line, .data = menu };

	for (char **word = words; *word; word++)
		add_item(menu, (struct bytes){ *word, strlen(*word) });
	while (!*words && !isatty(STDIN_FILENO) && !lines.ended)
		lines_read(&lines);
	if (!menu->count)
		usage_error("give the items as arguments, or as lines on standard input");
}

/* Returns whether the end of the current item can be seen. */
static bool draw(struct menu *menu)
{
	struct surface *surface = menu->surface;
	const size_t rows = surface->place.height, indent = surface->cell.width;
	const struct span marker = { (const uint32_t[]){ '>' }, 1, false };
	const size_t left = MAX(indent, span_width(marker, surface->ruler));
	const size_t room = surface->size.width - MIN(left, surface->size.width);
	struct rows shaped = {};
	bool is_at_end = true;

	menu->top = MIN(menu->top, menu->current);
	if (menu->current >= menu->top + rows)
		menu->top = menu->current + 1 - rows;

	for (size_t i = menu->top; i < MIN(menu->top + rows, menu->count); i++) {
		struct span text = menu->items[i].line;

		for (size_t n = 0; i == menu->current && n < menu->rolled; n++)
			span_next(&text, surface->ruler);
		text = span_shape(text, surface->ruler);
		*push(shaped.each, shaped.count) = text;
		if (i == menu->current) {
			is_at_end = span_width(text, surface->ruler) <= room;
			surface_text(surface, 0, i - menu->top, marker);
		}
		surface_text(surface, left, i - menu->top, span_start(text, room, surface->ruler));
	}
	surface_send(surface, rows);
	while (shaped.count)
		span_free(shaped.each[--shaped.count]);
	free(shaped.each);
	return is_at_end;
}

/* Past either end comes the other, so two buttons are enough. A held key stops there. */
static void move(struct menu *menu, struct press press)
{
	const long count = menu->count, to = menu->current + press.steps % count;

	if (!press.is_repeat || (to >= 0 && to < count))
		menu->current = (to + count) % count;
	menu->rolled = 0;
}

/* Returns false if the user goes back, or presses nothing for @timeout_ms. */
static bool choose(struct menu *menu, struct keys *keys, unsigned int timeout_ms)
{
	uint64_t pressed_ms = clock_ms();

	for (;;) {
		const bool is_at_end = draw(menu), rests = is_at_end || !menu->rolled;
		const uint64_t step_ms = is_at_end && !menu->rolled ? NEVER :
					 clock_ms() + (rests ? REST_MS : STEP_MS);
		const uint64_t ends_ms = timeout_ms ? pressed_ms + timeout_ms : NEVER;
		struct press press = keys_read(keys);

		while (!press.key && surface_wait(menu->surface, MIN(step_ms, ends_ms), keys->fd))
			press = keys_read(keys);
		if (!press.key && clock_ms() >= ends_ms)
			return false;
		if (!press.key) {
			menu->rolled = is_at_end ? 0 : menu->rolled + 1;
			continue;
		}

		pressed_ms = clock_ms();
		/* A user who may not do this loses nothing else. */
		display_restart_idle(menu->surface->display);
		/* An encoder can be turned faster than a display draws. */
		for (; press.key == PRESS_MOVE; press = keys_read(keys))
			move(menu, press);
		if (press.key)
			return press.key == PRESS_ENTER;
	}
}

static enum status run_menu(void)
{
	struct place place = { .layer = LAYER_POP_UP, .lasting = true };
	unsigned int timeout_ms = 0;
	struct menu menu = {};
	char **inputs = NULL;
	size_t input_count = 0;
	struct keys keys;
	bool has_chosen;

	for (int option; (option = next_option());) {
		switch (option) {
		case 'E':
			menu.encoding = optarg;
			lines_check_encoding(optarg);
			break;
		case 'i':
			*push(inputs, input_count) = optarg;
			break;
		case 't':
			timeout_ms = parse_milliseconds("--timeout", optarg, false);
			break;
		default:
			place_option(&place, option);
		}
	}
	if (inputs)
		push(inputs, input_count);
	read_items(&menu, operands(0, MAX_ITEMS));

	menu.surface = surface_open(place_display(&place), place);
	keys = keys_open(inputs);
	for (size_t i = 0; i < menu.count; i++)
		menu.items[i].line = line_of(&menu, menu.items[i].name);
	surface_renew(menu.surface, false);
	has_chosen = choose(&menu, &keys, timeout_ms);
	surface_close(menu.surface);

	if (has_chosen)
		puts(menu.items[menu.current].name.data);
	return has_chosen ? STATUS_OK : STATUS_FAILED;
}

const struct command menu_command = {
	.name = "menu",
	.summary = "Show a list, and print the item that is chosen with buttons",
	.operands = "[ITEM]...",
	.help = "Without an ITEM, each line of standard input is one. Up, down or a rotary\n"
		"encoder move, and enter chooses. Left and escape end it with status 1.\n\n"
		PLACE_HELP WIDTH_HELP HEIGHT_HELP("down to the bottom") FONT_HELP ENCODING_HELP
		"  -i, --input DEVICE    use only this /dev/input/event*; may be repeated\n"
		"  -t, --timeout SECONDS  end with status 1 after that long without a key\n"
		"\nExample:\n  choice=$(lcdctl menu Reboot 'Power off' Cancel)\n",
	.options = (const struct option[]) {
		DEVICE_OPTION, COLUMN_OPTION, ROW_OPTION, WIDTH_OPTION, HEIGHT_OPTION,
		FONT_OPTION, SIZE_OPTION, ENCODING_OPTION,
		{ "input", required_argument, NULL, 'i' },
		{ "timeout", required_argument, NULL, 't' },
		{}
	},
	.run = run_menu,
};
