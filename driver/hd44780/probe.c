// SPDX-License-Identifier: GPL-2.0
/* HD44780-family character displays: from a device-tree node to /dev/lcd. */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/pm.h>
#include <linux/property.h>

#include "bus/bus.h"
#include "bus/property.h"
#include "compat.h"
#include "panel.h"
#include "ranges.h"
#include "text/device/device.h"
#include "version.h"
#include "worker/worker.h"

/**
 * struct hd44780_model - what a compatible implies
 * @columns: or 0, if the properties give the geometry
 * @rows: or 0, in the same way
 * @split: its one row is wired as two lines side by side
 * @variant: its controller, or NULL for a plain one
 * @is_charlcd: the compatible is mainline's, so the defaults are those of its driver
 */
struct hd44780_model {
	u8 columns;
	u8 rows;
	bool split;
	const struct hd44780_variant *variant;
	bool is_charlcd;
};

static int hd44780_read_size(struct device *dev, const char *name, u32 implied, u32 max,
			     u8 *size)
{
	u32 value = implied;
	int ret;

	ret = lcdbus_property_u32(dev, name, implied ?: 1, implied ?: max, &value);
	*size = value;

	return ret;
}

static int hd44780_read_buffer_width(struct device *dev, struct hd44780_layout *layout)
{
	u32 min = 1, max = HD44780_SECOND_LINE, width = HD44780_LINE_CELLS;
	int ret;

	/* With four rows on one controller, it is the address at which row 2 begins. */
	if (layout->rows > 2 && layout->chips == 1) {
		if (2 * layout->columns > HD44780_LINE_CELLS)
			return dev_err_probe(dev, -EINVAL,
					     "a %ux%u display needs a second E, in enable-gpios or lcdbus,enable2-pin\n",
					     layout->columns, layout->rows);
		min = layout->columns;
		max -= layout->columns;
		width = layout->columns;
	}

	ret = lcdbus_property_u32(dev, "internal-buffer-width", min, max, &width);
	layout->buffer_width = width;

	return ret;
}

static int hd44780_read_layout(struct device *dev, const struct hd44780_model *model,
			       struct hd44780_layout *layout)
{
	int ret;

	ret = hd44780_read_size(dev, "display-width-chars", model->columns, TEXT_MAX_COLUMNS,
				&layout->columns) ?:
	      hd44780_read_size(dev, "display-height-chars", model->rows, TEXT_MAX_ROWS,
				&layout->rows);
	if (ret)
		return ret;

	layout->split_row = model->split || device_property_read_bool(dev, "lcdbus,split-row");
	if (layout->split_row && (layout->rows > 1 || layout->columns % 2))
		return dev_err_probe(dev, -EINVAL,
				     "lcdbus,split-row needs one row of even width, not %ux%u\n",
				     layout->columns, layout->rows);

	layout->chips = layout->rows > 2 && lcdbus_has_second_enable(dev) ? 2 : 1;

	return hd44780_read_buffer_width(dev, layout);
}

/* An ST7032 is its own I2C chip, so it is that node which names it. */
static const struct hd44780_variant *hd44780_read_variant(struct device *dev,
							  const struct hd44780_model *model)
{
	struct device_node *chip = of_parse_phandle(dev->of_node, "lcdbus,i2c-device", 0);
	bool is_st7032 = chip && of_device_is_compatible(chip, "lcdbus,st7032");

	of_node_put(chip);

	return is_st7032 ? &hd44780_st7032 : model->variant ?: &hd44780_plain;
}

static int hd44780_read_panel(struct device *dev, const struct hd44780_model *model,
			      struct hd44780_panel_config *panel)
{
	panel->variant = hd44780_read_variant(dev, model);
	panel->exec_ns = panel->variant->exec_ns;
	panel->clear_ns = panel->variant->clear_ns;

	return st7032_read_properties(dev, panel) ?:
	       hd44780_read_layout(dev, model, &panel->layout) ?:
	       lcdbus_property_u32(dev, "lcdbus,exec-time-ns", LCDBUS_MIN_WAIT_NS,
				   LCDBUS_MAX_EXEC_NS, &panel->exec_ns) ?:
	       lcdbus_property_u32(dev, "lcdbus,clear-time-ns", LCDBUS_MIN_WAIT_NS,
				   HD44780_MAX_CLEAR_NS, &panel->clear_ns);
}

static struct lcdbus *hd44780_get_bus(struct device *dev, unsigned int chips)
{
	const struct lcdbus_config config = {
		/* The strictest of the data sheets that commands.h lists. */
		.timing = {
			.cycle = 1200,
			.enable_high = 480,
			.address_setup = 140,
			.address_hold = 20,
			.data_setup = 195,
			.data_hold = 10,
			.read_delay = 360,
		},
		.chips = chips,
		.allows_4_bit = true,
		.allows_i2c = true,
		.status_rs = HD44780_RS_INSTRUCTION,
	};

	return devm_lcdbus_get(dev, &config);
}

static void hd44780_show(void *panel, const struct text_frame *frame, enum lcdbus_update kind)
{
	hd44780_panel_update(panel, frame, kind);
}

static int hd44780_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	const struct hd44780_model *model = device_get_match_data(dev);
	struct lcdbus_text_config text = { .show = hd44780_show };
	struct hd44780_panel *panel;
	int ret;

	/* driver_override can bind a node that has none of the compatibles. */
	if (!model)
		return -ENODEV;

	panel = devm_kzalloc(dev, sizeof(*panel), GFP_KERNEL);
	if (!panel)
		return -ENOMEM;

	text.options.encoding = model->is_charlcd ? TEXT_ENCODING_RAW : TEXT_ENCODING_UTF8;
	text.keeps_escapes = model->is_charlcd;
	ret = hd44780_read_panel(dev, model, &panel->config) ?:
	      lcdbus_text_read_properties(dev, &text);
	if (ret)
		return ret;

	panel->config.bus = hd44780_get_bus(dev, panel->config.layout.chips);
	if (IS_ERR(panel->config.bus))
		return PTR_ERR(panel->config.bus);

	text.geometry = hd44780_geometry(&panel->config.layout);
	text.bus = panel->config.bus;
	text.data = panel;

	return PTR_ERR_OR_ZERO(devm_lcdbus_text_register(dev, &text));
}

#define MODEL(...)	(&(const struct hd44780_model){ __VA_ARGS__ })

static const struct of_device_id hd44780_of_match[] = {
	{ .compatible = "hit,hd44780", .data = MODEL(.is_charlcd = true) },
	{ .compatible = "jhd,jhd609", .data = MODEL(.columns = 24, .rows = 2) },
	{ .compatible = "jhd,lcd659", .data = MODEL(.columns = 16, .rows = 2) },
	{ .compatible = "lcdbus,hd44780", .data = MODEL() },
	{ .compatible = "optrex,dmc16128", .data = MODEL(.columns = 16, .rows = 1, .split = true) },
	{ .compatible = "sunlike,sc1602b", .data = MODEL(.columns = 16, .rows = 2) },
	{ .compatible = "winstar,ws0010", .data = MODEL(.variant = &hd44780_ws0010) },
	{ }
};

/*
 * The compatibles for which udev loads this module. For "hit,hd44780" it would
 * load mainline's driver too, and either of the two could get the display.
 */
MODULE_DEVICE_TABLE(of, lcdbus_character_displays);

static const struct attribute_group *hd44780_groups[] = {
	&lcdbus_text_group,
	&st7032_group,
	&lcdbus_worker_group,
	NULL
};

static struct platform_driver hd44780_driver = {
	.driver = {
		.name = "lcdbus-hd44780",
		.of_match_table = hd44780_of_match,
		.dev_groups = hd44780_groups,
		.pm = pm_sleep_ptr(&lcdbus_worker_pm_ops),
	},
	.probe = hd44780_probe,
};
module_platform_driver(hd44780_driver);

MODULE_AUTHOR("The lcdbus project");
MODULE_DESCRIPTION("HD44780-family character displays on GPIO lines or I2C");
MODULE_IMPORT_NS(LCDBUS_NAMESPACE);
MODULE_LICENSE("GPL");
MODULE_VERSION(LCDBUS_VERSION);
