// SPDX-License-Identifier: GPL-2.0
/*
 * Graphic displays with an ST7920. Between any two calls from the core, the
 * controller is in its extended instruction set, which addresses the graphics.
 */

#include <linux/bitrev.h>
#include <linux/kernel.h>

#include "graphic/panel.h"
#include "st7920.h"

static void st7920_instruct(struct graphic_panel *panel, u8 instruction)
{
	lcdbus_write(panel->bus, 0, ST7920_RS_INSTRUCTION, instruction, panel->busy_ns);
}

static void st7920_put(struct graphic_panel *panel, unsigned int chip, u8 byte)
{
	lcdbus_write(panel->bus, chip, ST7920_RS_DATA, byte, panel->busy_ns);
}

static void st7920_address(struct graphic_panel *panel, unsigned int chip, unsigned int address)
{
	unsigned int word = address % ST7920_ROW_BYTES / ST7920_WORD_BYTES;

	st7920_instruct(panel, ST7920_SET_ADDRESS | address / ST7920_ROW_BYTES);
	st7920_instruct(panel, ST7920_SET_ADDRESS | word);
}

/* The instruction that chooses the basic set. It keeps the graphics of a visible screen. */
static u8 st7920_basic(const struct graphic_panel *panel)
{
	return ST7920_FUNCTION | (lcdbus_width(panel->bus) == 8 ? ST7920_FUNCTION_8_BIT : 0) |
	       (panel->on ? ST7920_FUNCTION_GRAPHICS : 0);
}

/* From the basic set, switches the display and returns to the extended set. */
static void st7920_control(struct graphic_panel *panel)
{
	u8 extended = st7920_basic(panel) | ST7920_FUNCTION_EXTENDED;

	st7920_instruct(panel, ST7920_CONTROL | (panel->on ? ST7920_CONTROL_DISPLAY_ON : 0));
	st7920_instruct(panel, extended);
	/* Only now does the graphics bit count. The display bit may hide only the text. */
	st7920_instruct(panel, extended);
}

static void st7920_switch(struct graphic_panel *panel)
{
	st7920_instruct(panel, st7920_basic(panel));
	st7920_control(panel);
}

/*
 * Brings the controller to our bus width and the basic set, from either width and
 * from the middle of a byte. There, the first pulse ends an unknown instruction.
 */
static void st7920_synchronise(struct graphic_panel *panel)
{
	u32 busy_ns = max_t(u32, panel->busy_ns, ST7920_FUNCTION_NS);
	u8 basic = st7920_basic(panel);
	unsigned int pulse;

	/* A spoiled write or a stray pulse may have started a clear. */
	lcdbus_rest(panel->bus, ST7920_CLEAR_NS);

	for (pulse = 0; pulse < 3; pulse++)
		lcdbus_strobe(panel->bus, 0, ST7920_RS_INSTRUCTION,
			      basic | ST7920_FUNCTION_8_BIT, busy_ns);
	if (!(basic & ST7920_FUNCTION_8_BIT))
		lcdbus_strobe(panel->bus, 0, ST7920_RS_INSTRUCTION, basic, busy_ns);

	st7920_instruct(panel, basic);
}

static void st7920_start(struct graphic_panel *panel)
{
	st7920_synchronise(panel);

	/* On a 4-bit bus, DB0 to DB3 float high, so those pulses switch the graphics on. */
	if (!panel->on) {
		st7920_control(panel);
		st7920_instruct(panel, st7920_basic(panel));
	}

	/* The screen shows the text as well as the graphics, so there must be none. */
	lcdbus_write(panel->bus, 0, ST7920_RS_INSTRUCTION, ST7920_CLEAR,
		     max_t(u32, panel->busy_ns, ST7920_CLEAR_NS));
	st7920_instruct(panel, ST7920_ENTRY_INCREMENT);
	st7920_control(panel);

	st7920_instruct(panel, ST7920_ALLOW_SCROLL);
	st7920_instruct(panel, ST7920_SET_SCROLL | 0);
	st7920_instruct(panel, ST7920_FORBID_SCROLL);
}

/* A display of 64 rows is folded: each row of its lower half continues one of the upper. */
static void st7920_lay_out(struct graphic_geometry *geometry)
{
	geometry->chips = 1;
	geometry->rows = ST7920_ROWS;
	geometry->columns = geometry->width / BITS_PER_BYTE * (geometry->height / ST7920_ROWS);
	geometry->row_bytes = ST7920_ROW_BYTES;
	geometry->ram_bytes = ST7920_ROWS * ST7920_ROW_BYTES;
}

static void st7920_arrange(struct graphic_panel *panel)
{
	unsigned int x, y, length = panel->geometry.width / BITS_PER_BYTE;

	for (y = 0; y < panel->geometry.height; y++) {
		u8 *to = &panel->image[y % ST7920_ROWS * panel->geometry.columns +
				       y / ST7920_ROWS * length];
		const u8 *from = &panel->picture[y * length];

		for (x = 0; x < length; x++)
			to[x] = bitrev8(from[x]);
	}
}

const struct graphic_controller graphic_st7920 = {
	.bus = {
		/* At the lowest supply. */
		.timing = {
			.cycle = 1800,
			.enable_high = 160,
			.address_setup = 10,
			.address_hold = 20,
			.data_setup = 40,
			.data_hold = 20,
			.read_delay = 260,
		},
		.allows_4_bit = true,
		.serial_cycle_ns = ST7920_SERIAL_CYCLE_NS,
		.status_rs = ST7920_RS_INSTRUCTION,
		/* 10 us would do, but a display may have a capacitor on the pin. */
		.reset_low_ns = 1000000,
		.reset_recovery_ns = ST7920_POWER_UP_NS,
	},
	.exec_ns = ST7920_EXEC_NS,
	.repair_exec_ns = ST7920_EXEC_NS,
	.word_bytes = ST7920_WORD_BYTES,
	.resyncs_by_reset = true,	/* "reverse" toggles, and its state cannot be read */
	.lay_out = st7920_lay_out,
	.arrange = st7920_arrange,
	.start = st7920_start,
	.address = st7920_address,
	.put = st7920_put,
	.switch_display = st7920_switch,
};

#ifdef __KERNEL__

#include "bus/property.h"
#include "graphic/core.h"

static int st7920_probe(struct platform_device *pdev)
{
	struct graphic_geometry size = { .width = ST7920_WIDTH, .height = ST7920_HEIGHT };
	struct device *dev = &pdev->dev;
	int ret;

	ret = lcdbus_property_one_of(dev, "lcdbus,width-pixels", &size.width,
				     128, 144, 160, 192, 256) ?:
	      lcdbus_property_one_of(dev, "lcdbus,height-pixels", &size.height,
				     ST7920_ROWS, ST7920_HEIGHT) ?:
	      lcdbus_property_refuse(dev, "cs-gpios", "an ST7920");
	if (ret)
		return ret;

	if (size.width != ST7920_WIDTH && size.height != ST7920_ROWS)
		return dev_err_probe(dev, -EINVAL,
				     "lcdbus,width-pixels is %u, so lcdbus,height-pixels must be %u\n",
				     size.width, ST7920_ROWS);

	return lcdbus_graphic_probe(dev, &graphic_st7920, &size);
}

static const struct of_device_id st7920_of_match[] = {
	{ .compatible = "lcdbus,st7920" },
	{ }
};
MODULE_DEVICE_TABLE(of, st7920_of_match);
module_lcdbus_graphic_driver(st7920, "ST7920 graphic displays");

#endif
