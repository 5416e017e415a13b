// SPDX-License-Identifier: GPL-2.0
/* Graphic displays with an LC7981 or HD61830. Their RAM holds the picture as it is. */

#include <linux/kernel.h>

#include "graphic/panel.h"
#include "lc7981.h"

/* Setting or clearing a bit takes as long as writing this many bytes. */
#define SLOWEST_INSTRUCTION_BYTES	6

static void lc7981_select(struct graphic_panel *panel, u8 reg)
{
	lcdbus_write(panel->bus, 0, LC7981_RS_REGISTER, reg, 0);
}

static void lc7981_put(struct graphic_panel *panel, unsigned int chip, u8 value)
{
	lcdbus_write(panel->bus, chip, LC7981_RS_VALUE, value, panel->busy_ns);
}

static void lc7981_write(struct graphic_panel *panel, u8 reg, u8 value)
{
	lc7981_select(panel, reg);
	lc7981_put(panel, 0, value);
}

static void lc7981_address(struct graphic_panel *panel, unsigned int chip, unsigned int address)
{
	lc7981_write(panel, LC7981_REG_CURSOR_LOW, address & 0xff);
	lc7981_write(panel, LC7981_REG_CURSOR_HIGH, address >> 8);
	lc7981_select(panel, LC7981_REG_WRITE);
}

static void lc7981_switch(struct graphic_panel *panel)
{
	lc7981_write(panel, LC7981_REG_MODE,
		     LC7981_MODE_MASTER | LC7981_MODE_GRAPHIC |
		     (panel->on ? LC7981_MODE_DISPLAY_ON : 0));
}

static void lc7981_move_window(struct graphic_panel *panel)
{
	lc7981_write(panel, LC7981_REG_START_LOW, panel->start & 0xff);
	lc7981_write(panel, LC7981_REG_START_HIGH, panel->start >> 8);
}

static void lc7981_start(struct graphic_panel *panel)
{
	/* If E had floated high, its fall has started an unknown instruction. */
	lcdbus_rest(panel->bus, SLOWEST_INSTRUCTION_BYTES * panel->busy_ns);

	/* Set the mode first: a controller that is in slave mode has no clock. */
	lc7981_switch(panel);
	lc7981_write(panel, LC7981_REG_PITCH, LC7981_MAX_PITCH - 1);
	lc7981_write(panel, LC7981_REG_ROW_BYTES, panel->geometry.row_bytes - 1);
	lc7981_write(panel, LC7981_REG_DUTY, panel->geometry.duty - 1);
	lc7981_move_window(panel);
}

static void lc7981_lay_out(struct graphic_geometry *geometry)
{
	geometry->chips = 1;
	geometry->rows = geometry->height;
	geometry->columns = DIV_ROUND_UP(geometry->width, LC7981_MAX_PITCH);
}

const struct graphic_controller graphic_lc7981 = {
	.bus = {
		.timing = {
			.cycle = LC7981_CYCLE_NS,
			.enable_high = LC7981_ENABLE_HIGH_NS,
			.address_setup = 90,
			.address_hold = 10,
			.data_setup = 220,
			.data_hold = 20,
			.read_delay = 140,
		},
		.select = LCDBUS_SELECT_ALWAYS,
		.status_rs = LC7981_RS_REGISTER,
		/* Not from the data sheet: these are longer than other drivers wait. */
		.reset_low_ns = 1000000,
		.reset_recovery_ns = 10000000,
	},
	/* The HD61830's nominal time is 6 us, but it depends on the module's clock. */
	.exec_ns = 10000,
	.address_extra_ns = 3 * LC7981_CYCLE_NS,	/* for selecting registers */
	.word_bytes = 1,
	.crosses_rows = true,
	.lay_out = lc7981_lay_out,
	.start = lc7981_start,
	.address = lc7981_address,
	.put = lc7981_put,
	.switch_display = lc7981_switch,
	.move_window = lc7981_move_window,
};

#ifdef __KERNEL__

#include <linux/property.h>

#include "bus/property.h"
#include "graphic/core.h"
#include "ranges.h"

/* If *@pixels is 0 the property is required. Otherwise it may only repeat that size. */
static int lc7981_read_size(struct device *dev, const char *name, u32 max, u32 *pixels)
{
	return lcdbus_property_u32(dev, name, *pixels ?: GRAPHIC_MIN_PIXELS, *pixels ?: max,
				   pixels);
}

static int lc7981_read_geometry(struct device *dev, struct graphic_geometry *geometry)
{
	const struct graphic_geometry *module = device_get_match_data(dev);
	u32 least_row_bytes;
	int ret;

	*geometry = module ? *module : (struct graphic_geometry){ };
	ret = lc7981_read_size(dev, "lcdbus,width-pixels",
			       LC7981_MAX_ROW_BYTES * LC7981_MAX_PITCH, &geometry->width) ?:
	      lc7981_read_size(dev, "lcdbus,height-pixels", LC7981_MAX_DUTY, &geometry->height);
	if (ret)
		return ret;

	geometry->duty = geometry->height;
	geometry->ram_bytes = LC7981_KNOWN_RAM_BYTES;
	ret = lcdbus_property_u32(dev, "lcdbus,duty", 1, LC7981_MAX_DUTY, &geometry->duty) ?:
	      lcdbus_property_u32(dev, "lcdbus,ram-bytes", 1, LC7981_MAX_RAM_BYTES,
				  &geometry->ram_bytes);
	if (ret)
		return ret;

	least_row_bytes = ALIGN(DIV_ROUND_UP(geometry->width, LC7981_MAX_PITCH), 2);
	geometry->row_bytes = module ? rg128128b_row_bytes(geometry->duty, geometry->ram_bytes) :
				       least_row_bytes;
	ret = lcdbus_property_u32(dev, "lcdbus,row-bytes", least_row_bytes,
				  LC7981_MAX_ROW_BYTES, &geometry->row_bytes);
	if (ret)
		return ret;
	if (geometry->row_bytes % 2)
		return dev_err_probe(dev, -EINVAL, "lcdbus,row-bytes is %u, but must be even\n",
				     geometry->row_bytes);
	if (geometry->height * geometry->row_bytes > geometry->ram_bytes)
		return dev_err_probe(dev, -EINVAL,
				     "%u rows of %u bytes do not fit in lcdbus,ram-bytes (%u)\n",
				     geometry->height, geometry->row_bytes, geometry->ram_bytes);

	return 0;
}

static int lc7981_probe(struct platform_device *pdev)
{
	struct graphic_geometry geometry;

	return lc7981_read_geometry(&pdev->dev, &geometry) ?:
	       lcdbus_graphic_probe(&pdev->dev, &graphic_lc7981, &geometry);
}

static const struct graphic_geometry lc7981_rg128128b = {
	.width = RG128128B_WIDTH,
	.height = RG128128B_HEIGHT,
};

static const struct of_device_id lc7981_of_match[] = {
	{ .compatible = "raystar,rg128128b", .data = &lc7981_rg128128b },
	{ .compatible = "sanyo,lc7981" },
	{ }
};
MODULE_DEVICE_TABLE(of, lc7981_of_match);
module_lcdbus_graphic_driver(lc7981, "LC7981 and HD61830 graphic displays");

#endif
