/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A graphic controller, and what its RAM is known to hold. A file in chips/
 * supplies the protocol, and panel.c decides what to send. Both use nothing of
 * the kernel but bus.h, so that lcdctl can build them too.
 */
#ifndef LCDBUS_GRAPHIC_PANEL_H
#define LCDBUS_GRAPHIC_PANEL_H

#include <linux/types.h>

#include "bus/bus.h"
#include "worker/worker.h"

struct graphic_panel;

/* In the shadow: a value that differs from every byte. */
#define GRAPHIC_UNKNOWN		0x100

/* A shift counts as a scroll if it cuts the changed bytes by this factor. */
#define GRAPHIC_SCROLL_GAIN	2

/**
 * struct graphic_geometry - how a display shows its RAM
 * @width: pixels across the screen
 * @height: pixels down the screen
 * @duty: the number of rows that are scanned, where that can be set
 * @chips: the number of controllers. The members below describe each of them
 * @rows: the rows of RAM that are visible
 * @columns: the visible bytes of each row
 * @row_bytes: the distance between two rows
 * @ram_bytes: the RAM that may be used
 */
struct graphic_geometry {
	u32 width;
	u32 height;
	u32 duty;
	u32 chips;
	u32 rows;
	u32 columns;
	u32 row_bytes;
	u32 ram_bytes;
};

/**
 * struct graphic_controller - a kind of controller
 * @bus: what it needs of its bus. The geometry gives the number of chips
 * @exec_ns: how long a byte keeps it busy, unless the device tree says otherwise
 * @repair_exec_ns: the least that a start or a repair allows for a byte
 * @address_extra_ns: how much longer @address takes than two bytes do
 * @word_bytes: RAM is written in groups of this many bytes, a power of two
 * @crosses_rows: the address goes on from the end of a row to the next row
 * @resyncs_by_reset: it has faults that no instruction undoes for certain
 * @lay_out: completes a geometry that has the size and what else the user gave
 * @arrange: Turns the picture into the image. Optional if the two are the same.
 * @start: Brings the controller from any state to the one in the panel, with no
 *	visible effect if it is there already. It need not write the RAM.
 * @address: prepares @chip for bytes from @address on
 * @put: writes the next byte
 * @switch_display: switches the display on or off, as the panel says
 * @move_window: Shows the RAM from the panel's start on. Optional, and only
 *	for a display with one controller.
 */
struct graphic_controller {
	struct lcdbus_config bus;
	u32 exec_ns;
	u32 repair_exec_ns;
	u32 address_extra_ns;
	unsigned int word_bytes;
	bool crosses_rows;
	bool resyncs_by_reset;

	void (*lay_out)(struct graphic_geometry *geometry);
	void (*arrange)(struct graphic_panel *panel);
	void (*start)(struct graphic_panel *panel);
	void (*address)(struct graphic_panel *panel, unsigned int chip, unsigned int address);
	void (*put)(struct graphic_panel *panel, unsigned int chip, u8 byte);
	void (*switch_display)(struct graphic_panel *panel);
	void (*move_window)(struct graphic_panel *panel);
};

/**
 * struct graphic_panel - one display
 * @controller: its kind
 * @bus: its bus
 * @geometry: its geometry
 * @exec_ns: how long a byte keeps it busy
 * @busy_ns: what the present update allows for that
 * @picture: what it should show: rows of whole bytes, with the left pixel in bit 0
 * @image: The same as the RAM holds it: chips x rows x columns bytes, which is
 *	as many as @picture has. Without an arrange(), this points to @picture.
 * @shadow: each of the chips x ram_bytes bytes of RAM, or GRAPHIC_UNKNOWN
 * @start: the address of the first byte on the screen
 * @on: whether the display is switched on
 */
struct graphic_panel {
	const struct graphic_controller *controller;
	struct lcdbus *bus;
	struct graphic_geometry geometry;
	u32 exec_ns;
	u32 busy_ns;
	u8 *picture;
	u8 *image;
	u16 *shadow;
	unsigned int start;
	bool on;
};

/*
 * For a start or a repair: rewrites the registers, and has the next flush rewrite
 * the picture. A start leaves the display off.
 */
void graphic_panel_prepare(struct graphic_panel *panel, enum lcdbus_update kind);

/* Sends the bytes of the picture that the screen does not show yet. */
void graphic_panel_flush(struct graphic_panel *panel);

void graphic_panel_switch(struct graphic_panel *panel, bool on);

/*
 * In scroll.c. If the image is mostly what the screen shows, but shifted, returns
 * how far the start address would have to move to follow it. Otherwise returns 0.
 */
int graphic_find_scroll(const struct graphic_panel *panel);

#endif
