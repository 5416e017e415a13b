// SPDX-License-Identifier: GPL-2.0
/* Text on a surface: aligned, wrapped or rolling. */
#include "area.h"

/* The cells between a marquee's end and its beginning. */
#define MARQUEE_GAP	3
/* The time to read its first words. */
#define MARQUEE_REST_MS	1000

static void put_aligned(const struct area *area, unsigned int y)
{
	struct surface *surface = area->surface;
	const struct span row = area->rows.each[y];
	const struct span shown = span_start(row, surface->size.width, surface->font);
	const size_t spare = surface->size.width -
			     MIN(span_width(shown, surface->font), surface->size.width);
	const size_t before = shown.length < row.length ? 0 : spare * area->align / 2;

	surface_text(surface, before - before % surface->grain.width, y, shown);
}

/* A step is one cell. */
static size_t steps_for(const struct surface *surface, size_t width)
{
	return howmany(width, surface->cell.width) + MARQUEE_GAP;
}

/* A row that is shorter than the longest waits at its start for that one. */
static void put_rolled(const struct area *area, unsigned int y, size_t width)
{
	struct surface *surface = area->surface;
	const long steps = steps_for(surface, width), made = MIN((long)area->offset, steps);
	const struct span row = area->rows.each[y];
	const long step = row.is_rtl ? -(long)surface->cell.width : (long)surface->cell.width;
	const long start = row.is_rtl ? (long)surface->size.width - (long)width : 0;

	surface_text(surface, start - made * step, y, row);
	surface_text(surface, start + (steps - made) * step, y, row);
}

static void draw(struct area *area)
{
	struct surface *surface = area->surface;

	/* A character display cannot invert its letters, but it can light the other cells. */
	if (surface->place.invert && !surface->font)
		surface_box(surface, 0, 0, surface->size);
	for (size_t y = 0; y < area->rows.count; y++) {
		const size_t width = span_width(area->rows.each[y], surface->font);

		if (area->round_steps && width > surface->size.width)
			put_rolled(area, y, width);
		else
			put_aligned(area, y);
	}
	surface_send(surface, area->rows.count);
}

static struct rows rows_that_fit(const struct area *area, const struct unicode *text)
{
	const struct surface *surface = area->surface;
	const size_t room = surface->place.height;
	struct rows rows = break_rows(text, area->wrap ? surface->size.width : 0,
				      area->scroll ? SIZE_MAX : room, surface->font);

	if (area->scroll && rows.count > room) {
		memmove(rows.each, rows.each + rows.count - room, room * sizeof(*rows.each));
		rows.count = room;
	}
	while (rows.count < (area->fills_height ? room : MAX(area->rows.count, 1)))
		push(rows.each, rows.count);
	while (rows.count > room && !rows.each[rows.count - 1].length)
		rows.count--;
	if (rows.count > room)
		note_once("the text has more rows than the %zu that fit", room);
	rows.count = MIN(rows.count, room);
	for (size_t y = 0; y < rows.count; y++)
		rows.each[y] = span_shape(rows.each[y], surface->font);
	return rows;
}

static unsigned int time_to_next_step(const struct area *area)
{
	return MAX(area->step_ms, area->offset ? 0 : MARQUEE_REST_MS);
}

void area_show(struct area *area, struct unicode text)
{
	struct surface *surface = area->surface;
	size_t longest = 0;
	bool is_too_long;

	rows_free(area->rows);
	surface_prepare(surface, &text);
	area->rows = rows_that_fit(area, &text);
	free(text.chars);

	for (size_t y = 0; y < area->rows.count; y++)
		longest = MAX(longest, span_width(area->rows.each[y], surface->font));
	is_too_long = longest > surface->size.width;
	if (is_too_long && !area->marquee)
		note_once("the text is cut after %u columns; --wrap or --marquee shows the rest",
			  surface->place.width);

	area->round_steps = is_too_long && area->marquee ? steps_for(surface, longest) : 0;
	area->offset = 0;
	area->rounds = 0;
	lcd_renew(&surface->lcd);
	draw(area);
	area->due_ms = clock_ms() + time_to_next_step(area);
}

struct span area_line(struct surface *surface, struct bytes bytes, const char *encoding)
{
	struct unicode text = decode_input(bytes, encoding, "the text");
	struct span line = {};
	struct rows rows;

	for (size_t i = 0; i < text.length; i++)
		if (text.chars[i] == '\n')
			text.chars[i] = ' ';
	surface_prepare(surface, &text);
	rows = break_rows(&text, 0, 1, surface->font);
	if (rows.count)
		line = *rows.each;
	free(rows.each);
	return line;
}

struct size area_heading(struct surface *surface, struct span shaped, size_t room_beside)
{
	const bool is_beside = surface->place.height == 1;
	const size_t room = is_beside ? room_beside : surface->size.width;
	const struct span shown = span_start(shaped, room, surface->font);

	if (shown.length < shaped.length)
		note_once("the label or title is cut after %zu columns",
			  room / surface->cell.width);
	surface_text(surface, 0, 0, shown);
	return is_beside ? (struct size){ span_width(shown, surface->font), 0 } :
			   (struct size){ 0, surface->cell.height };
}

bool area_is_rolling(const struct area *area)
{
	return area->round_steps && (!area->passes || area->rounds < area->passes);
}

static void step(struct area *area)
{
	area->offset = (area->offset + 1) % area->round_steps;
	area->rounds += !area->offset;
	draw(area);
	area->due_ms = next_due_ms(area->due_ms, time_to_next_step(area));
}

void area_roll(struct area *area, int fd)
{
	struct surface *surface = area->surface;

	for (bool has_input = false; !has_input && (fd >= 0 || area_is_rolling(area));) {
		const uint64_t due_ms = area_is_rolling(area) ? area->due_ms : NEVER;

		has_input = surface_wait(surface, due_ms, fd);
		if (surface->place.pop_up_ms && surface->ends_ms == NEVER)
			area->round_steps = 0;
		else if (clock_ms() >= due_ms)
			step(area);
	}
}
