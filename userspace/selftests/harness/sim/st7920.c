// SPDX-License-Identifier: GPL-2.0
/* The ST7920 model's instructions, and its serial interface on pins and on SPI. */

#include <fcntl.h>
#include <linux/spi/spidev.h>
#include <sys/ioctl.h>

#include "fixture.h"
#include "lib/script.h"

#define ALL_PIXELS	(128 * 64)
#define GRAPHICS	"\x0c\x01\x34\x36"

static struct script *start(struct script *script, const char *sim)
{
	script_open(script, sim);
	script_send(script, 0, GRAPHICS);

	return script;
}

static void poke(struct script *script, int row, int word, int dots)
{
	script_write(script, 0, 0x80 | row);
	script_write(script, 0, 0x80 | word);
	script_write(script, 1, dots >> 8);
	script_write(script, 1, dots & 0xff);
}

static int glass_word(struct script *script, int word, int y)
{
	return glass_byte(script, 2 * word, y) << 8 | glass_byte(script, 2 * word + 1, y);
}

SCRIPT_FIXTURE(st7920)

TEST_F(st7920, both_rams_start_with_noise_and_clear_blanks_only_text)
{
	struct script *s = &self->script;

	script_open(s, "st7920");
	EXPECT_EQ(0, lit_pixels(s));
	script_send(s, 0, "\x0c");
	EXPECT_LT(0, lit_pixels(s));
	script_send(s, 0, "\x01\x36");
	EXPECT_EQ(0, lit_pixels(s)) TH_LOG("one instruction set both RE and G");

	script_send(s, 0, "\x36\x30\x01");
	EXPECT_GT(lit_pixels(s), ALL_PIXELS * 4 / 10);
	EXPECT_LT(lit_pixels(s), ALL_PIXELS * 6 / 10);
}

TEST_F(st7920, rows_are_folded_and_the_word_wraps)
{
	struct script *s = start(&self->script, "st7920");

	poke(s, 5, 15, 0x8001);
	script_send(s, 1, "\x12\x34\x56");
	EXPECT_EQ(0x8001, glass_word(s, 7, 37));
	EXPECT_EQ(0x1234, glass_word(s, 0, 5));
	EXPECT_NE(0x56, glass_byte(s, 2, 5));

	script_send(s, 0, "\x85\x80");
	script_read(s, 1);
	EXPECT_EQ(0x12, script_read(s, 1));
	EXPECT_EQ(0x34, script_read(s, 1));
}

TEST_F(st7920, a_screen_of_32_rows_is_not_folded)
{
	struct script *s = start(&self->script, "st7920_wide");

	poke(s, 5, 15, 0x8001);
	EXPECT_EQ(0x8001, glass_word(s, 15, 5));
}

/* Each row is what a stray instruction can do, and then what undoes it. */
TEST_F(st7920, what_spoils_the_picture)
{
	static const struct { const char *spoil, *undo; int word; } rows[] = {
		{ "\x01", "\x36", 0x0000 },			/* standby */
		{ "\x34", "\x36", 0x0000 },			/* graphics off */
		{ "\x04", "\x04", 0xedcb },			/* a reversed line */
		{ "\x30\x80\x0e", "\x0c\x36", 0xedcb },		/* the cursor */
		{ "\x03\x41\x02", "\x03\x40\x02", 0x4321 },	/* scrolled */
	};
	struct script *s = start(&self->script, "st7920");

	poke(s, 16, 0, 0x4321);
	poke(s, 15, 0, 0x1234);
	sim_set(&s->panel, "watch", 1);
	poke(s, 15, 0, 0x1234);

	for (size_t i = 0; i < ARRAY_SIZE(rows); i++) {
		script_write_all(s, 0, rows[i].spoil, strlen(rows[i].spoil));
		EXPECT_EQ(rows[i].word, glass_word(s, 0, 15)) TH_LOG("row %zu", i);
		script_write_all(s, 0, rows[i].undo, strlen(rows[i].undo));
		EXPECT_EQ(0x1234, glass_word(s, 0, 15)) TH_LOG("row %zu", i);
	}
	EXPECT_EQ(2 * ARRAY_SIZE(rows), sim_stat(&s->panel, "changes"));

	script_send(s, 0, "\x30\x80");
	script_send(s, 1, "x");
	EXPECT_EQ(0x1234 ^ 0x5500, glass_word(s, 0, 15));
}

TEST_F(st7920, display_off_leaves_half_of_the_graphics)
{
	struct script *s = start(&self->script, "st7920");

	poke(s, 14, 0, 0x4321);
	poke(s, 15, 0, 0x1234);
	script_send(s, 0, "\x30\x08");
	EXPECT_EQ(0x0000, glass_word(s, 0, 14));
	EXPECT_EQ(0x1234, glass_word(s, 0, 15));
	EXPECT_EQ(1, sim_state(&s->panel, "display"));

	script_send(s, 0, "\x34\x34");
	EXPECT_EQ(0, lit_pixels(s));
	EXPECT_EQ(0, sim_state(&s->panel, "display"));
}

TEST_F(st7920, four_bits_and_reset)
{
	struct script *s = &self->script;

	script_open(s, "st7920");
	script_send(s, 0, "\x2f\x0f\xcf\x0f\x1f\x2f\x4f\x2f\x6f\x8f\x1f\x8f\x0f");
	script_send(s, 1, "\x1f\x2f\x3f\x4f");
	EXPECT_EQ(0x1234, glass_word(s, 0, 1));
	EXPECT_EQ(0x8f, script_read_after(s, 2000, 0));
	EXPECT_EQ(0x1f, script_read(s, 0));

	script_set(s, SLOW_NS, RES, 0);
	EXPECT_EQ(0, lit_pixels(s));
	EXPECT_EQ(1, sim_state(&s->panel, "eight-bit"));
}

TEST_F(st7920, invalid_instructions)
{
	struct script *s = start(&self->script, "st7920");

	script_send(s, 0, "\x0c\xc0\x80\x80\x90\x03\x30\x40");
	EXPECT_TRUE(script_broke(s, "invalid", 4));
}

#define SELECT	RS
#define SID	RW
#define SCLK	E

static void clock_out(struct script *script, unsigned int bits, int count)
{
	while (count--) {
		script_set(script, SLOW_NS, SID | SCLK, bits >> count & 1 ? SID : 0);
		script_set(script, SLOW_NS, SCLK, SCLK);
	}
}

TEST_F(st7920, serial_frames)
{
	struct script *s = &self->script;

	script_open(s, "serial");
	clock_out(s, 0xf800c0, 24);
	script_set(s, IDLE_NS, SELECT, SELECT);
	clock_out(s, 0x00c0, 16);
	EXPECT_EQ(0, sim_stat(&s->panel, "bytes"));

	/* Five ones start a frame at any bit, and one header serves many bytes. */
	clock_out(s, 0xf8 << 3, 11);
	clock_out(s, 0xf800c0, 24);
	clock_out(s, 0x3040, 16);
	EXPECT_EQ(1, sim_state(&s->panel, "display"));
	EXPECT_EQ(1, sim_state(&s->panel, "extended"));

	clock_out(s, 0xf83140, 24);
	clock_out(s, 0xfc, 8);
	EXPECT_TRUE(script_broke(s, "invalid", 2));
}

/* The times between: select, data, rise, fall, rise, data and deselect. */
TEST_F(st7920, serial_timing)
{
	static const unsigned int pins[] = { SELECT, SID, SCLK, SCLK, SCLK, SID, SELECT };
	static const struct { const char *rule; unsigned int ns[6]; } rows[] = {
		{ NULL, { 20, 40, 300, 300, 40, 20 } },
		{ "address-setup", { 19, 40, 300, 300, 40, 20 } },
		{ "data-setup", { 21, 39, 300, 300, 40, 20 } },
		{ "write-pulse", { 20, 40, 299, 301, 40, 20 } },
		{ "low-pulse", { 20, 40, 301, 299, 40, 20 } },
		{ "data-hold", { 20, 40, 300, 300, 39, 21 } },
		{ "address-hold", { 20, 40, 300, 300, 40, 19 } },
	};
	struct script *s = &self->script;

	script_open(s, "serial");
	for (size_t i = 0; i < ARRAY_SIZE(rows); i++) {
		script_set(s, SLOW_NS, SCLK, 0);
		for (size_t n = 0; n < ARRAY_SIZE(pins); n++)
			script_set(s, n ? rows[i].ns[n - 1] : SLOW_NS, pins[n], ~s->levels);
		EXPECT_TRUE(script_broke(s, rows[i].rule, !!rows[i].rule)) TH_LOG("row %zu", i);
	}
}

static int spi_open(struct script *script)
{
	panel_power(&script->panel, "serial");
	sleep_ns(POWER_ON_NS);
	script->fd = file_open(O_RDWR, "/dev/%s", file_find("/dev/spidev*"));

	return script->fd;
}

/* Switches the display on, twice. Gives 0 or -errno. */
static int spi_send(int fd, uint8_t mode, unsigned int hz)
{
	struct spi_ioc_transfer transfer = {
		.tx_buf = (uintptr_t)"\xf8\x00\xc0\x00\xc0", .len = 5, .speed_hz = hz,
	};

	sleep_ns(NS_PER_MS);
	if (ioctl(fd, SPI_IOC_WR_MODE, &mode) || ioctl(fd, SPI_IOC_MESSAGE(1), &transfer) < 0)
		return -errno;

	return 0;
}

TEST_F(st7920, spi_takes_the_time_of_its_bits)
{
	struct panel *panel = &self->script.panel;
	int fd = spi_open(&self->script);
	int64_t began = clock_ns();

	ASSERT_EQ(0, spi_send(fd, SPI_MODE_0 | SPI_CS_HIGH, 10000));
	EXPECT_LE(5 * NS_PER_MS, clock_ns() - began);
	EXPECT_EQ(4 * NS_PER_MS, sim_stat(panel, "longest-transfer-ns"));
	EXPECT_EQ(1, sim_state(panel, "display"));

	sim_set(panel, "bus-khz", 20);
	sim_reset_stats(panel);
	ASSERT_EQ(0, spi_send(fd, SPI_MODE_0 | SPI_CS_HIGH, 10000));
	EXPECT_EQ(2 * NS_PER_MS, sim_stat(panel, "longest-transfer-ns"));

	sim_set(panel, "fail-transfers", 1);
	EXPECT_EQ(-EIO, spi_send(fd, SPI_MODE_0 | SPI_CS_HIGH, 10000));
}

TEST_F(st7920, spi_modes_and_speeds)
{
	static const struct {
		uint8_t mode;
		unsigned int hz;
		int bytes;
		const char *rule;
	} rows[] = {
		{ SPI_MODE_0 | SPI_CS_HIGH, 193400, 2, NULL },
		{ SPI_MODE_3 | SPI_CS_HIGH, 193400, 2, NULL },
		{ SPI_MODE_0 | SPI_CS_HIGH, 193500, 1, "busy" },
		{ SPI_MODE_0 | SPI_CS_HIGH, 1666666, 1, "busy" },
		{ SPI_MODE_0 | SPI_CS_HIGH, 1666667, 0, "cycle" },
		{ SPI_MODE_1 | SPI_CS_HIGH, 100000, 0, "data-setup" },
		{ SPI_MODE_2 | SPI_CS_HIGH, 100000, 0, "data-setup" },
		{ SPI_MODE_0, 100000, 0, NULL },
	};
	struct script *s = &self->script;
	int fd = spi_open(s);

	for (size_t i = 0; i < ARRAY_SIZE(rows); i++) {
		sim_reset_stats(&s->panel);
		ASSERT_EQ(0, spi_send(fd, rows[i].mode, rows[i].hz));
		EXPECT_EQ(rows[i].bytes, sim_stat(&s->panel, "bytes")) TH_LOG("row %zu", i);
		EXPECT_TRUE(script_broke(s, rows[i].rule, !!rows[i].rule)) TH_LOG("row %zu", i);
	}
}

TEST_HARNESS_MAIN
