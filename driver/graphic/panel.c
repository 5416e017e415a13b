// SPDX-License-Identifier: GPL-2.0
/*
 * The screen shows a part of the controller's RAM, called the window here. A
 * flush decides where the window should start, and sends the bytes in it that
 * differ from the picture.
 */

#include <linux/kernel.h>
#include <linux/string.h>

#include "panel.h"

/**
 * struct graphic_walk - how far a flush has come through one controller's window
 * @chip: the controller
 * @start: the address of the window
 * @x: the next byte to compare
 * @y: its row
 * @cursor: where the controller would put a byte, if @in_run
 * @in_run: it has been given an address that still holds
 * @runs: the addresses so far
 * @bytes: the bytes so far
 */
struct graphic_walk {
	unsigned int chip;
	unsigned int start;
	unsigned int x, y;
	unsigned int cursor;
	bool in_run;
	unsigned int runs;
	unsigned int bytes;
};

static u32 graphic_byte_ns(const struct graphic_panel *panel)
{
	return panel->controller->bus.timing.enable_high + panel->busy_ns;
}

static u32 graphic_address_ns(const struct graphic_panel *panel)
{
	return 2 * graphic_byte_ns(panel) + panel->controller->address_extra_ns;
}

static const u8 *graphic_wanted_row(const struct graphic_panel *panel,
				    const struct graphic_walk *walk)
{
	const struct graphic_geometry *geometry = &panel->geometry;

	return &panel->image[(walk->chip * geometry->rows + walk->y) * geometry->columns];
}

/* Moves to the next word that differs. Returns false if there is none. */
static bool graphic_find_change(const struct graphic_panel *panel, struct graphic_walk *walk)
{
	const struct graphic_geometry *geometry = &panel->geometry;

	for (; walk->y < geometry->rows; walk->y++, walk->x = 0) {
		const u16 *held = &panel->shadow[walk->chip * geometry->ram_bytes + walk->start +
						 walk->y * geometry->row_bytes];
		const u8 *wanted = graphic_wanted_row(panel, walk);
		unsigned int x;

		for (x = walk->x; x < geometry->columns; x++) {
			if (held[x] != wanted[x]) {
				walk->x = x & ~(panel->controller->word_bytes - 1);
				return true;
			}
		}
		walk->in_run &= panel->controller->crosses_rows;
	}

	return false;
}

/*
 * Sends the next word that differs, or with @send false only counts it. Returns
 * false if there is none. The cursor crosses a short gap by writing the same bytes
 * again. Unknown bytes in a gap are outside the screen, and become 0.
 */
static bool graphic_step(struct graphic_panel *panel, struct graphic_walk *walk, bool send)
{
	const struct graphic_controller *controller = panel->controller;
	u16 *shadow = &panel->shadow[walk->chip * panel->geometry.ram_bytes];
	unsigned int address, end, at;

	if (!graphic_find_change(panel, walk))
		return false;

	address = walk->start + walk->y * panel->geometry.row_bytes + walk->x;
	end = address + controller->word_bytes;

	if (!walk->in_run ||
	    (u64)(address - walk->cursor) * graphic_byte_ns(panel) > graphic_address_ns(panel)) {
		if (send)
			controller->address(panel, walk->chip, address);
		walk->cursor = address;
		walk->in_run = true;
		walk->runs++;
	}

	for (at = walk->cursor; send && at < end; at++) {
		shadow[at] = at < address ? shadow[at] & 0xff :
			     graphic_wanted_row(panel, walk)[walk->x + at - address];
		controller->put(panel, walk->chip, shadow[at]);
	}

	walk->bytes += end - walk->cursor;
	walk->cursor = end;
	walk->x += controller->word_bytes;

	return true;
}

/* The bus time that it would take to put the picture in a window at @start. */
static u64 graphic_window_ns(struct graphic_panel *panel, unsigned int start)
{
	struct graphic_walk walk = { .start = start };

	while (graphic_step(panel, &walk, false))
		;

	return (u64)walk.runs * graphic_address_ns(panel) +
	       (u64)walk.bytes * graphic_byte_ns(panel);
}

/* The controllers take turns, so that one is written while the others are busy. */
static void graphic_fill_window(struct graphic_panel *panel, unsigned int start)
{
	struct graphic_walk walks[LCDBUS_MAX_SELECTS];
	unsigned int chip, chips = panel->geometry.chips;
	bool sent;

	for (chip = 0; chip < chips; chip++)
		walks[chip] = (struct graphic_walk){ .chip = chip, .start = start };

	do {
		sent = false;
		for (chip = 0; chip < chips; chip++)
			sent |= graphic_step(panel, &walks[chip], true);
	} while (sent);
}

/*
 * The window follows a scrolling picture until it reaches an end of the RAM. No
 * data sheet says what happens beyond that, so the window then jumps to the
 * other end. The jump needs a redraw. It is made only if the scrolls that follow
 * will save more time than the redraw takes.
 */
static unsigned int graphic_choose_start(struct graphic_panel *panel)
{
	const struct graphic_geometry *geometry = &panel->geometry;
	/* The hidden end of the last row is never written, so it needs no RAM. */
	int last = geometry->ram_bytes - (geometry->rows - 1) * geometry->row_bytes -
		   geometry->columns;
	int step = panel->controller->move_window ? graphic_find_scroll(panel) : 0;
	int start = (int)panel->start + step;
	u64 budget_ns;

	if (!step || abs(step) > last)
		return panel->start;

	budget_ns = graphic_window_ns(panel, panel->start);
	if (start < 0 || start > last) {
		unsigned int scrolls = last / abs(step);

		/* Jump by whole steps: blank rows then land on blank rows, and are not sent. */
		start = step > 0 ? panel->start % step :
				   last - (last - panel->start) % -step;
		budget_ns += scrolls * (budget_ns / GRAPHIC_SCROLL_GAIN);
	}

	if (graphic_window_ns(panel, start) + graphic_address_ns(panel) < budget_ns)
		return start;

	return panel->start;
}

void graphic_panel_flush(struct graphic_panel *panel)
{
	unsigned int start;

	if (panel->controller->arrange)
		panel->controller->arrange(panel);
	start = graphic_choose_start(panel);

	/* Write first and move afterwards, so that no wrong row comes into view. */
	graphic_fill_window(panel, start);
	if (start != panel->start) {
		panel->start = start;
		panel->controller->move_window(panel);
	}
}

void graphic_panel_switch(struct graphic_panel *panel, bool on)
{
	if (on != panel->on) {
		panel->on = on;
		panel->controller->switch_display(panel);
	}
}

void graphic_panel_prepare(struct graphic_panel *panel, enum lcdbus_update kind)
{
	const struct graphic_controller *controller = panel->controller;

	if (kind == LCDBUS_UPDATE_START ||
	    (kind == LCDBUS_UPDATE_RESYNC && controller->resyncs_by_reset))
		lcdbus_reset(panel->bus);
	if (kind == LCDBUS_UPDATE_START) {
		/* Where /RES is not wired, the display may be resetting itself. */
		lcdbus_rest(panel->bus, controller->bus.reset_recovery_ns);
		panel->on = false;
		panel->start = 0;
	}

	/* There is no hurry, and this mends what ordinary writes spoil on a slow display. */
	panel->busy_ns = max(panel->exec_ns, controller->repair_exec_ns);

	lcdbus_restore(panel->bus);
	controller->start(panel);

	memset16(panel->shadow, GRAPHIC_UNKNOWN, panel->geometry.chips * panel->geometry.ram_bytes);
}
