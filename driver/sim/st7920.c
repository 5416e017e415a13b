// SPDX-License-Identifier: GPL-2.0
/* The ST7920: its two instruction sets, and its text on top of its graphics. */

#include <linux/device.h>
#include <linux/property.h>
#include <linux/seq_file.h>
#include <linux/string.h>

#include "sim.h"

/* An address is a word of 16 dots. The chip scans 32 of the rows in its RAM. */
#define ROW_WORDS	16
#define ROW_BYTES	(2 * ROW_WORDS)
#define RAM_ROWS	64
#define SCANNED_ROWS	32
#define TEXT_ROWS	16
#define TEXT_LINES	(RAM_ROWS / TEXT_ROWS)
#define TEXT_WORDS	(TEXT_LINES * ROW_WORDS)

#define FUNCTION_8_BIT		BIT(4)
#define FUNCTION_EXTENDED	BIT(2)
#define FUNCTION_GRAPHIC	BIT(1)

/* At the nominal 540 kHz. The knob "exec-time-ns" scales both. */
#define INSTRUCTION_US	72
#define CLEAR_US	1600
#define NOMINAL_KHZ	540
#define SLOWEST_KHZ	470

/* Stands for any character but a space: the model has no character generator. */
#define CHARACTER_DOTS	0x55

/*
 * At 2.7 V, which is the slower: cycle; write and read pulse; address and data
 * setup and hold; read delay; power-on.
 */
static const u32 parallel_sheet[SIM_LIMITS] = {
	1800, 160, 320, 10, 20, 40, 20, 260, 40000000, [SIM_RESET_PULSE] = 10000
};

static const u32 serial_sheet[SIM_LIMITS] = {
	600, 300, 0, 60, 60, 40, 40, 0, 40000000, [SIM_RESET_PULSE] = 10000
};

enum st_ram { DDRAM, CGRAM, GDRAM };

/* All that /RES clears. */
struct st_registers {
	bool four_bit;
	bool extended;
	bool graphic;
	bool display;
	bool cursor;
	bool standby;
	bool decrement;
	bool scroll_selected;
	u8 scroll;
	u8 reversed;		/* a bit for each line of text */

	enum st_ram ram;
	u8 row;			/* in GDRAM */
	u8 word;
	bool awaits_word;	/* the last instruction set the row */
	bool second_byte;
	u8 first_byte;
	bool second_half;
	u8 first_half;
	u8 output;
};

struct st_panel {
	struct st_registers regs;
	u8 ddram[2 * TEXT_WORDS];
	u8 cgram[2 * TEXT_WORDS];
	u8 gdram[RAM_ROWS][ROW_BYTES];
};

static struct st_registers *sim_st_regs(const struct sim *sim)
{
	struct st_panel *panel = sim->panel;

	return &panel->regs;
}

static bool sim_st_is_lit(const struct sim *sim)
{
	const struct st_registers *regs = sim_st_regs(sim);

	return (regs->display || regs->graphic) && !regs->standby;
}

static u8 sim_st_scanned_byte(const struct st_panel *panel, unsigned int row, unsigned int i)
{
	const struct st_registers *regs = &panel->regs;
	unsigned int cell = row / TEXT_ROWS * ROW_BYTES + i;
	u8 text = panel->ddram[cell] == ' ' ? 0 : CHARACTER_DOTS;

	/*
	 * Sources disagree on whether "display off" hides the graphics. With every
	 * second row left, a host can rely neither on a picture nor on a dark screen.
	 */
	if (!regs->display)
		return row % 2 ? panel->gdram[row][i] : 0;

	if (regs->cursor && cell / 2 == regs->word && row % TEXT_ROWS == TEXT_ROWS - 1)
		text = U8_MAX;
	if (regs->reversed & BIT(row / TEXT_ROWS))
		text = ~text;

	return regs->graphic ? text ^ panel->gdram[row][i] : text;
}

/* The lower half of a screen with 64 rows continues the rows of its upper half. */
static void sim_st_draw(const struct sim *sim, u8 *picture)
{
	unsigned int i, y, stride = sim->bitmap.stride;

	for (y = 0; y < sim->bitmap.height; y++) {
		unsigned int row = (y % SCANNED_ROWS + sim_st_regs(sim)->scroll) % RAM_ROWS;

		for (i = 0; i < stride; i++)
			*picture++ = sim_st_scanned_byte(sim->panel, row,
							 y / SCANNED_ROWS * stride + i);
	}
}

static void sim_st_set_address(struct st_registers *regs, enum st_ram ram, u8 word)
{
	regs->ram = ram;
	regs->word = word;
	regs->second_byte = false;
}

/* In GDRAM the word wraps, and the row stays. */
static void sim_st_step_address(struct st_registers *regs, bool down)
{
	unsigned int words = regs->ram == GDRAM ? ROW_WORDS : TEXT_WORDS;

	sim_st_set_address(regs, regs->ram, (regs->word + (down ? words - 1 : 1)) % words);
}

/* One instruction changes only one of the three bits, so a host that skips one fails. */
static void sim_st_set_function(struct st_registers *regs, u8 code)
{
	if (regs->four_bit != !(code & FUNCTION_8_BIT))
		regs->four_bit = !regs->four_bit;
	else if (regs->extended != !!(code & FUNCTION_EXTENDED))
		regs->extended = !regs->extended;
	else if (regs->extended)
		regs->graphic = code & FUNCTION_GRAPHIC;
}

static void sim_st_execute_basic(struct sim *sim, u8 code)
{
	struct st_panel *panel = sim->panel;
	struct st_registers *regs = &panel->regs;

	switch (code) {
	case 0x01:
		sim->stats[SIM_CLEARS]++;
		sim->ports[0].ready_ns = sim->now + mult_frac(sim_exec_ns(sim), CLEAR_US,
							      INSTRUCTION_US);
		memset(panel->ddram, ' ', sizeof(panel->ddram));
		regs->decrement = false;
		fallthrough;
	case 0x02 ... 0x03:
		sim_st_set_address(regs, DDRAM, 0);
		break;
	case 0x04 ... 0x07:
		regs->decrement = !(code & BIT(1));
		break;
	case 0x08 ... 0x0f:
		regs->display = code & BIT(2);
		regs->cursor = code & GENMASK(1, 0);
		break;
	case 0x10 ... 0x17:
		sim_st_step_address(regs, !(code & BIT(2)));
		break;
	case 0x40 ... 0x7f:
		if (regs->scroll_selected)
			sim_violate(sim, SIM_INVALID, 0);
		else
			sim_st_set_address(regs, CGRAM, code % TEXT_WORDS);
		break;
	case 0x80 ... 0xff:
		sim_st_set_address(regs, DDRAM, code % TEXT_WORDS);
		break;
	}
}

/* Two instructions in a row: the row, and then the word. */
static void sim_st_set_graphic_address(struct sim *sim, u8 value, bool is_word)
{
	struct st_registers *regs = sim_st_regs(sim);

	if (value >= (is_word ? ROW_WORDS : RAM_ROWS))
		sim_violate(sim, SIM_INVALID, 0);

	if (is_word)
		sim_st_set_address(regs, GDRAM, value % ROW_WORDS);
	else
		regs->row = value % RAM_ROWS;
	regs->awaits_word = !is_word;
}

static void sim_st_execute_extended(struct sim *sim, u8 code, bool follows_row)
{
	struct st_registers *regs = sim_st_regs(sim);

	switch (code) {
	case 0x01:
		regs->standby = true;
		break;
	case 0x02 ... 0x03:
		regs->scroll_selected = code & 1;
		break;
	case 0x04 ... 0x07:
		regs->reversed ^= BIT(code % TEXT_LINES);
		break;
	case 0x08 ... 0x1f:
		sim_violate(sim, SIM_INVALID, 0);
		break;
	case 0x40 ... 0x7f:
		if (regs->scroll_selected)
			regs->scroll = code % RAM_ROWS;
		break;
	case 0x80 ... 0xff:
		sim_st_set_graphic_address(sim, code - 0x80, follows_row);
		break;
	}
}

static u8 *sim_st_addressed_word(struct st_panel *panel)
{
	const struct st_registers *regs = &panel->regs;

	if (regs->ram == GDRAM)
		return &panel->gdram[regs->row][2 * regs->word];

	return &(regs->ram == CGRAM ? panel->cgram : panel->ddram)[2 * regs->word];
}

static void sim_st_step_byte(struct st_registers *regs)
{
	if (regs->second_byte)
		sim_st_step_address(regs, regs->decrement);
	else
		regs->second_byte = true;
}

/* The data sheet asks for whole words, so half a word of graphics has no effect. */
static void sim_st_write_ram(struct sim *sim, u8 data)
{
	struct st_registers *regs = sim_st_regs(sim);
	u8 *word = sim_st_addressed_word(sim->panel);

	sim->stats[SIM_RAM_WRITES]++;
	if (regs->second_byte) {
		word[0] = regs->first_byte;
		word[1] = data;
	} else if (regs->ram != GDRAM) {
		word[0] = data;
	}

	regs->first_byte = data;
	sim_st_step_byte(regs);
}

/* Drawing the whole screen for each byte of a repair would take too long. */
static bool sim_st_may_change_picture(struct st_panel *panel, bool rs, u8 byte)
{
	const struct st_registers *regs = &panel->regs;
	const u8 *word = sim_st_addressed_word(panel);

	if (regs->standby || regs->cursor)
		return true;
	if (!rs)
		return byte < 0x80;

	return regs->ram != GDRAM ||
	       (regs->second_byte && (word[0] != regs->first_byte || word[1] != byte));
}

static void sim_st_take_byte(struct sim *sim, bool rs, u8 byte)
{
	bool watched = sim->knobs[SIM_WATCH] && sim_st_may_change_picture(sim->panel, rs, byte);
	struct st_registers *regs = sim_st_regs(sim);
	bool follows_row = regs->awaits_word;

	if (watched)
		sim_bitmap_begin_watch(sim);

	sim_count_byte(sim);
	sim->ports[0].ready_ns = sim->now + sim_exec_ns(sim);
	regs->awaits_word = false;
	regs->standby = false;

	if (rs)
		sim_st_write_ram(sim, byte);
	else if (byte >= 0x20 && byte < 0x40)
		sim_st_set_function(regs, byte);
	else if (regs->extended)
		sim_st_execute_extended(sim, byte, follows_row);
	else
		sim_st_execute_basic(sim, byte);

	if (watched)
		sim_bitmap_end_watch(sim);
}

static void sim_st_write(struct sim *sim, unsigned int chip, bool rs, u8 data)
{
	struct st_registers *regs = sim_st_regs(sim);

	if (!regs->four_bit || sim->is_serial) {
		sim_st_take_byte(sim, rs, data);
		return;
	}

	regs->second_half = !regs->second_half;
	if (regs->second_half)
		regs->first_half = data & 0xf0;
	else
		sim_st_take_byte(sim, rs, regs->first_half | data >> 4);
}

static u8 sim_st_output(struct sim *sim, unsigned int chip, bool rs)
{
	const struct st_registers *regs = sim_st_regs(sim);
	u8 byte = rs ? regs->output : sim_busy_flag(sim, chip) << 7 | regs->word;

	if (!regs->four_bit)
		return byte;

	return (regs->second_half ? byte << 4 : byte) | 0x0f;
}

/* A read fetches the byte for the next read, so the first one is a dummy. */
static void sim_st_read(struct sim *sim, unsigned int chip, bool rs)
{
	struct st_registers *regs = sim_st_regs(sim);

	if (regs->four_bit)
		regs->second_half = !regs->second_half;
	if (regs->second_half || !rs)
		return;

	regs->output = sim_st_addressed_word(sim->panel)[regs->second_byte];
	sim_st_step_byte(regs);
	sim->ports[chip].ready_ns = sim->now + sim_exec_ns(sim);
}

static void sim_st_stray(struct sim *sim, unsigned int chip, u32 instruction)
{
	u8 code = instruction;

	/* Of random bytes, three in four would only set an address. */
	if (instruction & SIM_ANY_INSTRUCTION)
		code = (code | BIT(7)) >> ((instruction >> 8) % BITS_PER_BYTE);

	sim_st_take_byte(sim, false, code);
	sim_st_regs(sim)->second_half &= sim_st_regs(sim)->four_bit;
}

static void sim_st_reset(struct sim *sim)
{
	sim_bitmap_begin_watch(sim);
	memset(sim_st_regs(sim), 0, sizeof(struct st_registers));
	sim_bitmap_end_watch(sim);

	if (sim->serial)
		sim_serial_restart(sim);
}

static void sim_st_power_on(struct sim *sim)
{
	struct st_panel *panel = sim->panel;

	sim_st_reset(sim);
	prandom_bytes_state(&sim->random, panel->ddram, sizeof(panel->ddram));
	prandom_bytes_state(&sim->random, panel->cgram, sizeof(panel->cgram));
	prandom_bytes_state(&sim->random, panel->gdram, sizeof(panel->gdram));
}

static void sim_st_show_state(struct sim *sim, struct seq_file *file)
{
	const struct st_registers *regs = sim_st_regs(sim);

	seq_printf(file, "display %d\nextended %d\ngraphic %d\n", sim_st_is_lit(sim),
		   regs->extended, regs->graphic);
	seq_printf(file, "eight-bit %d\nsecond-half %d\n", !regs->four_bit, regs->second_half);
	seq_printf(file, "row %u\nword %u\nstart %u\nreversed %u\n", regs->row, regs->word,
		   regs->scroll, regs->reversed);
}

static int sim_st_init(struct sim *sim)
{
	const struct sim_bitmap *bitmap = &sim->bitmap;
	bool is_serial = device_property_read_bool(sim->dev, "lcdbus,serial");
	int ret;

	ret = sim_bitmap_init(sim);
	if (ret)
		return ret;

	if (bitmap->width % 16 || bitmap->height % SCANNED_ROWS ||
	    bitmap->stride * bitmap->height > SCANNED_ROWS * ROW_BYTES)
		return dev_err_probe(sim->dev, -EINVAL, "no ST7920 display has this size\n");

	sim->panel = devm_kzalloc(sim->dev, sizeof(struct st_panel), GFP_KERNEL);
	if (!sim->panel)
		return -ENOMEM;

	sim->sheet = is_serial ? serial_sheet : parallel_sheet;
	sim->chips = 1;

	return is_serial ? sim_serial_init(sim) : 0;
}

const struct sim_model sim_st7920 = {
	.address_pins = SIM_RS | SIM_RW,
	.status_rs = false,
	.exec_ns = DIV_ROUND_UP(INSTRUCTION_US * 1000 * NOMINAL_KHZ, SLOWEST_KHZ),
	.init = sim_st_init,
	.power_on = sim_st_power_on,
	.reset = sim_st_reset,
	.output = sim_st_output,
	.read = sim_st_read,
	.write = sim_st_write,
	.stray = sim_st_stray,
	.is_lit = sim_st_is_lit,
	.draw = sim_st_draw,
	.show_glass = sim_bitmap_show,
	.show_state = sim_st_show_state,
	.log_glass = sim_bitmap_log,
};
