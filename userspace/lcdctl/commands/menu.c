// SPDX-License-Identifier: GPL-2.0
/* lcdctl menu: a list to choose from, with buttons. */
#include "display/area.h"
#include "input/keys.h"
#include "place.h"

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
 * @keys: the input devices
 * @title: shaped, or all zero
 * @range: has no step unless the only item is a number to edit
 * @shown_ns: when it was first drawn
 * @items: all items
 * @count: how many there are
 * @top: the one in the first row
 * @current: the one that enter would choose
 * @rolled: how many of its characters have rolled out to the left
 */
struct menu {
	struct surface *surface;
	struct keys keys;
	struct span title;
	struct range range;
	uint64_t shown_ns;
	struct item *items;
	size_t count;
	size_t top;
	size_t current;
	size_t rolled;
};

static struct bytes bytes_of(char *text)
{
	return (struct bytes){ text, strlen(text) };
}

static void add_item(struct menu *menu, struct bytes name)
{
	if (menu->count == MAX_ITEMS)
		die(STATUS_FAILED, "a menu can have at most %d items", MAX_ITEMS);
	append(&push(menu->items, menu->count)->name, name.data, name.size);
}

static void read_items(struct menu *menu, char **words)
{
	for (bool has_more = !*words && !isatty(STDIN_FILENO); has_more;) {
		has_more = lines_read();
		for (struct bytes line; next_line(&line);)
			if (line.size)
				add_item(menu, line);
	}
	while (*words)
		add_item(menu, bytes_of(*words++));
	if (!menu->count)
		usage_error("give the items as arguments, or as lines on standard input");
}

/* Returns whether the end of the current item can be seen. */
static bool draw(struct menu *menu)
{
	struct surface *surface = menu->surface;
	const struct span marker = { (const uint32_t[]){ '>' }, 1, false };
	const struct size title = !menu->title.chars ? (struct size){} :
				  area_heading(surface, menu->title, surface->size.width / 2);
	const size_t first_row = !!title.height, start = title.width;
	const size_t rows = surface->place.height - first_row;
	const size_t left = start + MAX(surface->cell.width, span_width(marker, surface->font));
	const size_t room = surface->size.width - MIN(left, surface->size.width);
	struct rows shaped = {};
	bool is_at_end = true;

	menu->top = MIN(menu->top, menu->current);
	if (menu->current >= menu->top + rows)
		menu->top = menu->current + 1 - rows;

	for (size_t i = menu->top; i < MIN(menu->top + rows, menu->count); i++) {
		const size_t row = first_row + i - menu->top;
		struct span text = menu->items[i].line;

		for (size_t n = 0; i == menu->current && n < menu->rolled; n++)
			span_next(&text, surface->font);
		text = span_shape(text, surface->font);
		*push(shaped.each, shaped.count) = text;
		if (i == menu->current) {
			is_at_end = span_width(text, surface->font) <= room;
			surface_text(surface, start, row, marker);
		}
		surface_text(surface, left, row, span_start(text, room, surface->font));
	}
	surface_send(surface, surface->place.height);
	rows_free(shaped);
	return is_at_end;
}

/* Past either end comes the other, so two buttons are enough. A held key stops there. */
static void move(struct menu *menu, struct press press)
{
	const long count = menu->count, to = menu->current + press.steps % count;

	if (!press.is_repeat || (to >= 0 && to < count))
		menu->current = (to + count) % count;
	menu->rolled = 0;
	if (!menu->range.step)
		return;

	/* The turn that goes down a list is clockwise, which raises a number. */
	free(menu->items->name.data);
	span_free(menu->items->line);
	menu->items->name = bytes_of(range_move(&menu->range,
						press.is_turn ? press.steps : -press.steps));
	menu->items->line = area_line(menu->surface, menu->items->name, NULL);
}

/* 0 while another pop-up covers it. */
static uint64_t on_top_since(const struct surface *surface)
{
	return display_state(surface->display, surface->lcd.fd, NULL).on_top_since_ns;
}

/* Since when this menu, or a menu that it follows, has been in view without a break. */
static uint64_t seen_since(void *data)
{
	struct menu *menu = data;
	const uint64_t uncovered_ns = on_top_since(menu->surface);

	if (!uncovered_ns)
		return NEVER;
	return uncovered_ns > menu->shown_ns ? uncovered_ns : MIN(uncovered_ns, menu->keys.seen_ns);
}

/* Keys that were pressed while the menu could not be seen are dropped. */
static struct press next_press(struct menu *menu)
{
	struct press press;

	do
		press = keys_read(&menu->keys);
	while (press.key && press.time_ns < seen_since(menu));
	return press;
}

/* Returns false if the user goes back, or presses nothing for the time-out. */
static bool choose(struct menu *menu, unsigned int timeout_ms)
{
	const struct keys *keys = &menu->keys;
	uint64_t pressed_ms = clock_ms();

	for (;;) {
		const bool is_at_end = draw(menu), rests = is_at_end || !menu->rolled;
		const uint64_t step_ms = is_at_end && !menu->rolled ? NEVER :
					 clock_ms() + (rests ? REST_MS : STEP_MS);
		const uint64_t ends_ms = timeout_ms ? pressed_ms + timeout_ms : NEVER;
		struct press press = next_press(menu);

		while (!press.key && surface_wait(menu->surface, MIN(step_ms, ends_ms), keys->fd))
			press = next_press(menu);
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
		while (press.key == PRESS_MOVE || press.key == PRESS_OTHER) {
			move(menu, press);
			press = next_press(menu);
		}
		if (press.key)
			return press.key == PRESS_ENTER;
	}
}

static void read_arguments(struct menu *menu)
{
	/* A script that remembers the last choice has none at first. */
	const char *first = equal(option("--default"), "") ? NULL : option("--default");
	const char *range = option("--range");

	lines_check_encoding(option("--encoding"));
	if (range) {
		operands(0, 0);
		menu->range = parse_range(range, first);
		add_item(menu, bytes_of(range_move(&menu->range, 0)));
		return;
	}
	read_items(menu, operands(0, MAX_ITEMS));
	while (first && !equal(first, menu->items[menu->current].name.data))
		if (++menu->current == menu->count)
			usage_error("--default '%s' is not one of the items", first);
}

static enum status run_menu(void)
{
	const unsigned int timeout_ms = option_milliseconds("--timeout", false);
	char *title = option("--title"), *encoding = option("--encoding");
	struct place place = read_place();
	struct menu menu = { .keys.for_menu = true };
	bool has_chosen;

	read_arguments(&menu);
	place.layer = LAYER_POP_UP;
	place.lasting = true;
	menu.surface = surface_open(place_display(&place), place);
	keys_open(&menu.keys, option_values("--input"));
	for (size_t i = 0; i < menu.count; i++)
		menu.items[i].line = area_line(menu.surface, menu.items[i].name, encoding);
	if (title && *title)
		menu.title = span_shape(area_line(menu.surface, bytes_of(title), encoding),
					menu.surface->font);

	draw(&menu);
	menu.shown_ns = on_top_since(menu.surface);
	has_chosen = choose(&menu, timeout_ms);
	surface_close(menu.surface);
	handover_offer(&menu.keys, seen_since, &menu);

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
		INVERT_HELP KEY_HELP
		"      --title TEXT      a heading above the items\n"
		"      --default ITEM    the item, or number, to begin with\n"
		"      --range MIN:MAX[:STEP]  edit a number, in place of items\n"
		"\nExample:\n  choice=$(lcdctl menu Reboot 'Power off' Cancel)\n",
	.run = run_menu,
};
