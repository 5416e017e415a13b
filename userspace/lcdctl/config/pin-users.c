// SPDX-License-Identifier: GPL-2.0
/*
 * The GPIOs that the lines of config.txt give to devices other than our displays.
 * The pins are those in overlays/README of the Raspberry Pi firmware.
 */
#include <fnmatch.h>
#include <stdio.h>
#include <stdlib.h>

#include "entry.h"
#include "pin-users.h"

#define I2S_GPIOS	GPIOS(18, 21)
#define SPI1_GPIOS	GPIOS(19, 21)

/* Parameters of the board itself. */
static const struct board_parameter {
	enum line_kind kind;
	const char *names;
	uint32_t gpios;
	bool is_bus;
} board_parameters[] = {
	{ LINE_PARAMETERS, "i2c_arm|i2c|i2c1", I2C_GPIOS, true },
	{ LINE_PARAMETERS, "spi", SPI0_GPIOS, true },
	{ LINE_PARAMETERS, "i2s", I2S_GPIOS, false },
	{ LINE_OTHER, "enable_uart", GPIOS(14, 15), false },
};

#define I2C_OVERLAYS	"i2c1|i2c1-pi5|i2c-rtc|i2c-sensor|i2c-mux|i2c-fan|ads1?15|mcp23017|ssd1306"
/* The devices on SPI0, by their usual select. */
#define ON_SELECT_0	"mcp2515-can0|enc28j60|pitft*|piscreen*"
#define ON_SELECT_1	"mcp2515-can1|ads7846|pitft*|piscreen*"

#define MOVED_BY(parameter)	.moved_by = (parameter)
#define UNLESS(parameter)	.unless = (parameter)
#define PI4			.model = "[pi4]"
#define PI5			.model = "[pi5]"

/*
 * An overlay takes the GPIOs of every row that names it. If the parameter
 * @moved_by is given, its value replaces the row's GPIO. The firmware's
 * overlay_map gives some names other pins on a Pi 5; those rows have a @model.
 */
static const struct overlay_pins {
	const char *names;
	uint32_t gpios;
	const char *moved_by;
	const char *unless;
	const char *model;
} overlay_pins[] = {
	/* Sensors, buttons and other devices on single pins */
	{ "w1-gpio*|dht11", GPIO(4), MOVED_BY("gpiopin") },
	{ "w1-gpio-pullup*", GPIO(5), MOVED_BY("extpullup") },
	{ "gpio-fan", GPIO(12), MOVED_BY("gpiopin") },
	{ "gpio-poweroff", GPIO(26), MOVED_BY("gpiopin") },
	{ "pps-gpio", GPIO(18), MOVED_BY("gpiopin") },
	{ "gpio-shutdown", GPIO(3), MOVED_BY("gpio_pin") },
	{ "gpio-ir|gpio-ir-tx|pwm-ir-tx", GPIO(18), MOVED_BY("gpio_pin") },
	{ "gpio-key", GPIO(3), MOVED_BY("gpio") },
	{ "gpio-led", GPIO(19), MOVED_BY("gpio") },
	{ "rotary-encoder", GPIO(4), MOVED_BY("pin_a") },
	{ "rotary-encoder", GPIO(17), MOVED_BY("pin_b") },
	{ "pwm|pwm-2chan", GPIO(18), MOVED_BY("pin") },
	{ "pwm-2chan", GPIO(19), MOVED_BY("pin2") },

	/* Sound */
	{ "hifiberry-*|iqaudio-*|allo-*|justboom-*|audioinjector-*", .gpios = I2S_GPIOS },
	{ "dionaudio-*|adau*|audiosense-pi|merus-amp|rpi-proto", .gpios = I2S_GPIOS },
	{ "rpi-dac*|rpi-digiampplus|rpi-codeczero|i2s-dac|i-sabre-q2m", .gpios = I2S_GPIOS },
	{ "max98357a|googlevoicehat-*|wm8960-*|seeed-*|fe-pi-audio|pisound*", .gpios = I2S_GPIOS },
	{ "max98357a", GPIO(4), MOVED_BY("sdmode-pin"), UNLESS("no-sdmode") },
	{ "audremap", .gpios = GPIOS(12, 13) },

	/* I2C */
	{ I2C_OVERLAYS, I2C_GPIOS, UNLESS("i2c0") },
	{ "i2c-gpio|i2c-rtc-gpio", GPIO(23), MOVED_BY("i2c_gpio_sda") },
	{ "i2c-gpio|i2c-rtc-gpio", GPIO(24), MOVED_BY("i2c_gpio_scl") },
	{ "i2c0|i2c0-pi5", .gpios = GPIOS(0, 1) },
	{ "i2c3", GPIOS(4, 5), PI4 },
	{ "i2c4", GPIOS(8, 9), PI4 },
	{ "i2c5", GPIOS(12, 13), PI4 },
	{ "i2c6", GPIOS(22, 23), PI4 },
	{ "i2c2?(-pi5)", GPIOS(4, 5), PI5 },
	{ "i2c3?(-pi5)", GPIOS(6, 7), PI5 },

	/* SPI */
	{ "spi0-?cs", GPIO(9), UNLESS("no_miso") },
	{ "spi0-?cs", .gpios = GPIOS(10, 11) },
	{ "spi0-[12]cs", GPIO(8), MOVED_BY("cs0_pin") },
	{ "spi0-2cs", GPIO(7), MOVED_BY("cs1_pin") },
	{ "spi1-?cs", .gpios = SPI1_GPIOS },
	{ "spi1-?cs", GPIO(18), MOVED_BY("cs0_pin") },
	{ "spi1-[23]cs", GPIO(17), MOVED_BY("cs1_pin") },
	{ "spi1-3cs", GPIO(16), MOVED_BY("cs2_pin") },
	{ "spi3-?cs", GPIOS(0, 3), PI4 },
	{ "spi4-?cs", GPIOS(4, 7), PI4 },
	{ "spi5-?cs?(-pi5)", .gpios = GPIOS(12, 15) },
	{ "spi6-?cs", GPIOS(18, 21), PI4 },
	{ "spi2-?cs?(-pi5)", GPIOS(0, 3), PI5 },
	{ "spi3-?cs?(-pi5)", GPIOS(4, 7), PI5 },
	{ ON_SELECT_0 "|" ON_SELECT_1, .gpios = SPI0_GPIOS },
	{ "mcp2515-can?", GPIO(25), MOVED_BY("interrupt") },
	{ "enc28j60", GPIO(25), MOVED_BY("int_pin") },

	/* Serial ports */
	{ "uart2", GPIOS(0, 1), PI4 },
	{ "uart3", GPIOS(4, 5), PI4 },
	{ "uart4", GPIOS(8, 9), PI4 },
	{ "uart5", GPIOS(12, 13), PI4 },
	{ "uart0?(-pi5)", GPIOS(14, 15), PI5 },
	{ "uart1?(-pi5)", GPIOS(0, 1), PI5 },
	{ "uart2?(-pi5)", GPIOS(4, 5), PI5 },
	{ "uart3?(-pi5)", GPIOS(8, 9), PI5 },
	{ "uart4?(-pi5)", GPIOS(12, 13), PI5 },

	/* Parallel monitors */
	{ "dpi18|vga666|vc4-kms-vga666|vc4-kms-dpi-*", .gpios = GPIOS(2, 21) },
	{ "dpi24", .gpios = GPIOS(0, 27) },
};

/* In any overlay, and for the board's LEDs, such a parameter gives the number of a GPIO. */
#define GPIO_PARAMETERS	"gpio|gpiopin|*_gpio|*[-_]pin|interrupt|penirq"

/* @patterns are shell patterns with | between them. */
static bool matches(const char *name, const char *patterns)
{
	char *any = format("@(%s)", patterns);
	bool match = !fnmatch(any, name, FNM_EXTMATCH | FNM_CASEFOLD);

	free(any);
	return match;
}

static uint32_t header_gpio(unsigned int number)
{
	return number < HEADER_PINS ? GPIO(number) : 0;
}

static uint32_t named_gpios(const struct settings *settings)
{
	uint32_t gpios = 0;

	for_each_setting(settings)
		if (matches(setting->name, GPIO_PARAMETERS))
			gpios |= header_gpio(settings_number(settings, setting->name, HEADER_PINS));
	return gpios;
}

static uint32_t row_gpios(const struct overlay_pins *row, const struct settings *settings)
{
	unsigned int first, second;

	if (row->unless && settings_flag(settings, row->unless))
		return 0;
	/* A serial port's CTS and RTS are the next two GPIOs. */
	if (settings_flag(settings, "ctsrts"))
		return row->gpios | row->gpios << 2;
	if (row->moved_by && settings_find(settings, row->moved_by))
		return header_gpio(settings_number(settings, row->moved_by, HEADER_PINS));

	/* The I2C overlays and audremap move to other pins with a flag such as pins_6_7. */
	for_each_setting(settings)
		if (sscanf(setting->name, "pins_%2u_%2u", &first, &second) == 2)
			return header_gpio(first) | header_gpio(second);
	return row->gpios;
}

static uint32_t overlay_gpios(const struct config *config, const struct line *first,
			      const char *filters)
{
	const struct line *end = overlay_scope_end(config, first);
	struct settings settings = {};
	uint32_t gpios;

	/* A dtparam line that follows the overlay can move its pins. */
	for (const struct line *line = first; line < end; line++)
		if (line == first ||
		    (line->kind == LINE_PARAMETERS && equal(line->filters, first->filters)))
			settings_add(&settings, &line->settings);

	gpios = named_gpios(&first->settings) & named_gpios(&settings);
	for (size_t i = 0; i < ARRAY_SIZE(overlay_pins); i++)
		if (matches(first->name, overlay_pins[i].names) &&
		    filters_overlap(filters, overlay_pins[i].model ?: ""))
			gpios |= row_gpios(&overlay_pins[i], &settings);
	return gpios;
}

/* What the overlay @name can share with a display on the same bus. */
static struct claim bus_claim(const char *name)
{
	const uint32_t select = (matches(name, ON_SELECT_0) ? SPI0_SELECT(0) : 0) |
				(matches(name, ON_SELECT_1) ? SPI0_SELECT(1) : 0);

	if (select || matches(name, "spi0-?cs"))
		return (struct claim){ .bus = SPI0_GPIOS, .select = select };
	return (struct claim){ .bus = matches(name, I2C_OVERLAYS) ? I2C_GPIOS : 0 };
}

/* If several lines set a parameter of the board, the last one counts. */
static struct pin_user find_board_parameter(const struct config *config, const char *filters,
					    const struct board_parameter *parameter)
{
	struct pin_user user = {
		.claim = { parameter->gpios, .bus = parameter->is_bus ? parameter->gpios : 0 },
		.is_bus = parameter->is_bus,
	};

	for (size_t i = 0; i < config->count; i++) {
		const struct line *line = &config->lines[i];

		if (line->kind != parameter->kind || !filters_overlap(line->filters, filters))
			continue;
		for_each_setting(&line->settings) {
			if (!matches(setting->name, parameter->names))
				continue;
			user.line = setting_is_on(setting) ? line : NULL;
			user.name = setting->name;
		}
	}
	return user;
}

struct pin_user *pin_users_find(const struct config *config, const char *filters,
				const char *board)
{
	struct pin_user *users = NULL;
	size_t count = 0;

	filters = format("%s%s", filters, board ?: "");
	for (size_t i = 0; i < ARRAY_SIZE(board_parameters); i++) {
		struct pin_user user = find_board_parameter(config, filters, &board_parameters[i]);

		if (user.line)
			*push(users, count) = user;
	}

	for (size_t i = 0; i < config->count; i++) {
		const struct line *line = &config->lines[i];
		struct pin_user user = { .line = line, .name = line->name };

		if (!filters_overlap(line->filters, filters))
			continue;
		if (line->kind == LINE_OVERLAY) {
			user.claim = bus_claim(line->name);
			user.claim.gpios = overlay_gpios(config, line,
							 format("%s%s", filters, line->filters));
		} else if (line->kind == LINE_PARAMETERS) {
			user.claim.gpios = named_gpios(&line->settings);
		}
		if (user.claim.gpios)
			*push(users, count) = user;
	}
	push(users, count);
	return users;
}
