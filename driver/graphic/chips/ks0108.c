// SPDX-License-Identifier: GPL-2.0
/* Graphic displays with a KS0108, or one of its copies, for each 64 columns. */

#include <linux/kernel.h>

#include "graphic/panel.h"
#include "ks0108.h"

static void ks0108_instruct(struct graphic_panel *panel, unsigned int chip, u8 instruction)
{
	lcdbus_write(panel->bus, chip, KS0108_RS_INSTRUCTION, instruction, panel->busy_ns);
}

static void ks0108_instruct_all(struct graphic_panel *panel, u8 instruction)
{
	unsigned int chip;

	for (chip = 0; chip < panel->geometry.chips; chip++)
		ks0108_instruct(panel, chip, instruction);
}

static void ks0108_put(struct graphic_panel *panel, unsigned int chip, u8 byte)
{
	lcdbus_write(panel->bus, chip, KS0108_RS_DATA, byte, panel->busy_ns);
}

static void ks0108_address(struct graphic_panel *panel, unsigned int chip, unsigned int address)
{
	ks0108_instruct(panel, chip, KS0108_SET_PAGE | address / KS0108_COLUMNS);
	ks0108_instruct(panel, chip, KS0108_SET_COLUMN | address % KS0108_COLUMNS);
}

static void ks0108_switch(struct graphic_panel *panel)
{
	ks0108_instruct_all(panel, panel->on ? KS0108_DISPLAY_ON : KS0108_DISPLAY_OFF);
}

static void ks0108_start(struct graphic_panel *panel)
{
	/* If E had floated high, its fall has started an unknown instruction. */
	lcdbus_rest(panel->bus, panel->busy_ns);

	ks0108_instruct_all(panel, KS0108_SET_START_LINE | 0);
	ks0108_switch(panel);
}

static void ks0108_lay_out(struct graphic_geometry *geometry)
{
	geometry->chips = geometry->width / KS0108_COLUMNS;
	geometry->rows = KS0108_PAGES;
	geometry->columns = KS0108_COLUMNS;
	geometry->row_bytes = KS0108_COLUMNS;
	geometry->ram_bytes = KS0108_PAGES * KS0108_COLUMNS;
}

/* The eight dots of the picture from (@x, @y) down. */
static u8 ks0108_dots(const struct graphic_panel *panel, unsigned int x, unsigned int y)
{
	unsigned int bit, length = panel->geometry.width / BITS_PER_BYTE;
	const u8 *byte = &panel->picture[y * length + x / BITS_PER_BYTE];
	u8 dots = 0;

	for (bit = 0; bit < BITS_PER_BYTE; bit++, byte += length)
		dots |= (*byte >> x % BITS_PER_BYTE & 1) << bit;

	return dots;
}

static void ks0108_arrange(struct graphic_panel *panel)
{
	unsigned int left, x, y;
	u8 *byte = panel->image;

	for (left = 0; left < panel->geometry.width; left += KS0108_COLUMNS) {
		for (y = 0; y < KS0108_HEIGHT; y += BITS_PER_BYTE) {
			for (x = left; x < left + KS0108_COLUMNS; x++)
				*byte++ = ks0108_dots(panel, x, y);
		}
	}
}

const struct graphic_controller graphic_ks0108 = {
	.bus = {
		.timing = {
			.cycle = 1000,
			.enable_high = 450,
			.address_setup = 140,
			.address_hold = 10,
			.data_setup = 200,
			.data_hold = 10,
			.read_delay = 320,
		},
		.select = LCDBUS_SELECT_BY_CS,
		.status_rs = KS0108_RS_INSTRUCTION,
		/* 1 us would do, but a display may have a capacitor on the pin. */
		.reset_low_ns = 1000000,
		.reset_recovery_ns = 10000000,
	},
	/* Three periods of the usual clock, and of the slowest that is allowed. */
	.exec_ns = 12000,
	.repair_exec_ns = 60000,
	.word_bytes = 1,
	.lay_out = ks0108_lay_out,
	.arrange = ks0108_arrange,
	.start = ks0108_start,
	.address = ks0108_address,
	.put = ks0108_put,
	.switch_display = ks0108_switch,
};

#ifdef __KERNEL__

#include "bus/property.h"
#include "graphic/core.h"

static int ks0108_probe(struct platform_device *pdev)
{
	struct graphic_geometry size = { .width = KS0108_WIDTH, .height = KS0108_HEIGHT };
	struct device *dev = &pdev->dev;

	return lcdbus_property_one_of(dev, "lcdbus,width-pixels", &size.width, KS0108_WIDTH,
				      KS0108_MAX_WIDTH) ?:
	       lcdbus_property_one_of(dev, "lcdbus,height-pixels", &size.height, KS0108_HEIGHT) ?:
	       lcdbus_graphic_probe(dev, &graphic_ks0108, &size);
}

static const struct of_device_id ks0108_of_match[] = {
	{ .compatible = "samsung,ks0108" },
	{ }
};
MODULE_DEVICE_TABLE(of, ks0108_of_match);
module_lcdbus_graphic_driver(ks0108, "KS0108 graphic displays");

#endif
