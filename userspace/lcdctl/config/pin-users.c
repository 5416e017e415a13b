// SPDX-License-Identifier: GPL-2.0
/* The GPIOs that the lines of config.txt give to devices other than our displays. */
#include <fnmatch.h>

#include "conflict.h"

/* Parameters of the board itself. */
static const struct board_parameter {
	enum line_kind kind;
	const char *names;
	uint32_t gpios;
	bool is_bus;
} board_parameters[] = {
	{ LINE_PARAMETERS, "i2c_arm|i2c|i2c1", I2C_GPIOS, true },
	{ LINE_PARAMETERS, "spi", SPI0_GPIOS, true },
	{ LINE_PARAMETERS, "i2s", GPIOS(18, 21), false },
	{ LINE_OTHER, "enable_uart", GPIOS(14, 15), false },
};

/* In any overlay, and for the board's LEDs, such a parameter gives the number of a GPIO. */
#define GPIO_PARAMETERS	"gpio|gpiopin|*[-_]gpio|*[-_]pin|*pin_[ab]|*interrupt|penirq"
/* With one of these, a device is not on the header's I2C bus. */
#define OTHER_I2C	"i2c[02-6]|i2c_csi_dsi*|i2c-path"

/* @patterns are shell patterns with | between them. */
static bool matches(const char *name, const char *patterns)
{
	char *any = format("@(%s)", patterns);
	bool match = !fnmatch(any, name, FNM_EXTMATCH | FNM_CASEFOLD);

	free(any);
	return match;
}

/* The last of @settings whose name matches, or NULL. */
static const struct setting *find_match(const struct settings *settings, const char *patterns)
{
	const struct setting *found = NULL;

	for_each_setting(settings)
		if (patterns && matches(setting->name, patterns))
			found = setting;
	return found;
}

static uint32_t header_gpio(unsigned int number)
{
	return number < HEADER_PINS ? GPIO(number) : 0;
}

/* Such as "4" or "18-21". Only the header's GPIOs count. */
static uint32_t range_gpios(const char *range)
{
	unsigned int first, last;
	const int count = sscanf(range, "%3u -%3u", &first, &last);
	uint32_t gpios = 0;

	for (unsigned int gpio = 0; count > 0 && gpio < HEADER_PINS; gpio++)
		if (gpio >= first && gpio <= (count == 2 ? last : first))
			gpios |= GPIO(gpio);
	return gpios;
}

static uint32_t named_gpios(const struct settings *settings)
{
	uint32_t gpios = 0;

	for_each_setting(settings)
		if (matches(setting->name, GPIO_PARAMETERS))
			gpios |= header_gpio(settings_number(settings, setting->name, HEADER_PINS));
	return gpios;
}

/* @select is the usual one. A flag such as spi1-0 chooses the bus and the select. */
static void claim_spi(struct claim *claim, const struct settings *settings, unsigned int select)
{
	const struct setting *place = find_match(settings, "spi[0-6][-_][0-2]");

	if (place && !starts_with(place->name, "spi0"))
		return;
	select = place ? place->name[strlen("spi0-")] == '1' :
			 settings_number(settings, "cs", select);
	claim->bus |= SPI0_GPIOS;
	claim->gpios |= SPI0_GPIOS;
	claim->select |= SPI0_SELECT(!!select);
}

/* @word is one of a row of overlay_pins[]. */
static void claim_word(struct claim *claim, const struct settings *settings, char *word)
{
	char *moved_by = strsep(&word, "!");
	const char *gpios = strsep(&moved_by, "=");
	const struct setting *moved = find_match(settings, moved_by);
	/* The I2C overlays and audremap move to other pins with a flag such as pins_6_7. */
	const struct setting *pair = find_match(settings, "pins_*");
	unsigned int first, second;

	if (word && settings_flag(settings, word))
		return;
	if (starts_with(gpios, "ce")) {
		claim_spi(claim, settings, equal(gpios, "ce1"));
	} else if (moved) {
		claim->gpios |= header_gpio(settings_number(settings, moved->name, HEADER_PINS));
	} else if (pair && sscanf(pair->name, "pins_%2u_%2u", &first, &second) == 2) {
		claim->bus |= equal(gpios, "i2c") ? I2C_GPIOS : 0;
		claim->gpios |= header_gpio(first) | header_gpio(second);
	} else if (equal(gpios, "i2c")) {
		claim->bus |= I2C_GPIOS;
		claim->gpios |= find_match(settings, OTHER_I2C) ? 0 : I2C_GPIOS;
	} else {
		claim->gpios |= range_gpios(gpios);
	}
}

static struct claim overlay_claim(const struct config *config, const struct line *first,
				  const char *filters)
{
	const struct line *end = overlay_scope_end(config, first);
	struct claim claim = { .bus = matches(first->name, "spi0-*") ? SPI0_GPIOS : 0 };
	struct settings settings = {};

	/* A dtparam line that follows the overlay can move its pins. */
	for (const struct line *line = first; line < end; line++)
		if (line == first ||
		    (line->kind == LINE_PARAMETERS && equal(line->filters, first->filters)))
			settings_add(&settings, &line->settings);

	for (const struct overlay_pins *row = overlay_pins; row->names; row++)
		if (matches(first->name, row->names) && filters_overlap(filters, row->model))
			for (char *words = format("%s", row->gpios); words;)
				claim_word(&claim, &settings, strsep(&words, " "));
	/* A serial port's CTS and RTS are the next two GPIOs. */
	if (settings_flag(&settings, "ctsrts"))
		claim.gpios |= claim.gpios << 2;
	claim.gpios |= named_gpios(&first->settings) & named_gpios(&settings);
	return claim;
}

/* Such as "gpio=5,17-21=op,dh". Unless it makes outputs, it may only prepare a bus's pins. */
static struct claim gpio_line_claim(const struct line *line)
{
	char *modes = format("%s", strchr(line->text, '=') + 1), *ranges = strsep(&modes, "=");
	struct claim claim = { .bus = modes && strstr(modes, "op") ? 0 : I2C_GPIOS | SPI0_GPIOS };

	while (modes && ranges)
		claim.gpios |= range_gpios(strsep(&ranges, ","));
	return claim;
}

/* If several lines set a parameter of the board, the last one counts. */
static struct pin_user find_board_parameter(const struct config *config, const char *filters,
					    const struct board_parameter *parameter)
{
	struct pin_user user = {
		.claim = { parameter->gpios, .bus = parameter->is_bus ? parameter->gpios : 0 },
		.is_bus = parameter->is_bus,
	};

	for_each_line(config) {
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

	for_each_line(config) {
		struct pin_user user = { .line = line, .name = line->name };

		if (!filters_overlap(line->filters, filters))
			continue;
		if (line->kind == LINE_OVERLAY)
			user.claim = overlay_claim(config, line,
						   format("%s%s", filters, line->filters));
		else if (line->kind == LINE_PARAMETERS)
			user.claim.gpios = named_gpios(&line->settings);
		else if (line->kind == LINE_OTHER && settings_text(&line->settings, "gpio"))
			user.claim = gpio_line_claim(line);
		if (user.claim.gpios)
			*push(users, count) = user;
	}
	push(users, count);
	return users;
}
