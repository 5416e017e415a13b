// SPDX-License-Identifier: GPL-2.0
/* lcdctl backlight: switch, dim, colour or read the backlight. */
#include <strings.h>

#include "place.h"

#define NO_COLOUR	UINT32_MAX

static const struct {
	const char *name;
	uint32_t rgb;
} colours[] = {
	{ "red", 0xff0000 }, { "green", 0x00ff00 }, { "blue", 0x0000ff }, { "white", 0xffffff },
	{ "yellow", 0xffff00 }, { "cyan", 0x00ffff }, { "magenta", 0xff00ff },
	{ "orange", 0xff8000 }, { "purple", 0x8000ff }, { "pink", 0xff4080 }, { "black", 0 },
};

/* Unlike the files in sysfs, this also starts the idle time again. */
static void switch_backlight(const struct display *display, bool on)
{
	struct lcd lcd = lcd_open_on(display, (struct place){});

	append_format(&lcd.update, "\033[L%c", on ? '+' : '-');
	lcd_send(&lcd);
}

/* A name, #rrggbb or #rgb. */
static uint32_t read_colour(const char *text)
{
	const size_t digits = strlen(text) - 1;
	uint32_t rgb;

	for (size_t i = 0; i < ARRAY_SIZE(colours); i++)
		if (!strcasecmp(text, colours[i].name))
			return colours[i].rgb;

	if (*text != '#' || strspn(text + 1, "0123456789abcdefABCDEF") != digits ||
	    (digits != 6 && digits != 3))
		return NO_COLOUR;
	rgb = strtoul(text + 1, NULL, 16);
	return digits == 6 ? rgb : ((rgb & 0xf00) << 8 | (rgb & 0xf0) << 4 | (rgb & 0xf)) * 0x11;
}

/* Readies the LED device for "on". Returns false if there is none for @rgb. */
static bool set_colour(const struct display *display, uint32_t rgb)
{
	const char *led = *find_paths("%s/leds/*", display->sysfs);

	if (!led)
		return rgb == NO_COLOUR;
	if (rgb != NO_COLOUR)
		write_attribute(led, "multi_intensity",
				format("%u %u %u\n", rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff));
	if (!read_number(led, "brightness"))
		write_number(led, "brightness", read_number(led, "max_brightness"));
	return true;
}

/* The driver hides this chip's errors from writers, so that the text does not suffer. */
static void check_chip(const struct display *display)
{
	if (equal(read_attribute(display->sysfs, "backlight_answers"), "0"))
		die(STATUS_FAILED, "the backlight chip of %s does not answer; run 'lcdctl doctor'",
		    display->path);
}

static unsigned int read_percent(char *level)
{
	unsigned int percent;

	if (equal(level, "on") || equal(level, "off"))
		return equal(level, "on") ? 100 : 0;
	if (equal(strchr(level, '%'), "%"))
		*strchr(level, '%') = '\0';
	if (!to_number(level, &percent) || percent > 100)
		usage_error("the level must be on, off or 0 to 100, or %s, not '%s'",
			    "a colour such as red, green, blue, white or '#ff8000'", level);
	return percent;
}

static uint64_t read_maximum(const char *backlight)
{
	return read_number(backlight, "max_brightness") ?: 1;
}

static void print_level(const char *backlight)
{
	const uint64_t max = read_maximum(backlight), now = read_number(backlight, "brightness");

	if (!backlight_is_on(backlight))
		puts("off");
	else if (now == max)
		puts("on");
	else
		printf("%u\n", (unsigned int)((100 * now + max / 2) / max) ?: 1);
}

static enum status run_backlight(void)
{
	const unsigned int idle_ms = option_milliseconds("--idle", true);
	const char *backlight, *idle = option("--idle");
	const struct place place = read_place();
	char *level = *operands(0, 1);
	const uint32_t rgb = level ? read_colour(level) : NO_COLOUR;
	const struct display *display;
	bool has_colour = true;
	unsigned int percent;

	/* Black as the colour would leave "on" dark. */
	if (rgb != NO_COLOUR)
		level = format("%s", rgb ? "on" : "off");
	percent = level ? read_percent(level) : 0;

	display = place_display(&place);
	backlight = display_backlight(display);
	if (!backlight)
		die(STATUS_FAILED,
		    "%s has no backlight to switch; give the overlay pin_bl, bl_pwm or bl_chip",
		    display->path);
	if (idle)
		write_number(display->sysfs, IDLE_FILE, idle_ms);
	if (idle && !level)
		return STATUS_OK;

	if (!level) {
		check_chip(display);
		print_level(backlight);
		return STATUS_OK;
	}

	if (percent)
		has_colour = set_colour(display, rgb);
	/* "on" keeps the brightness from before, unless that was 0. */
	if (percent && (!equal(level, "on") || !read_number(backlight, "brightness")))
		write_number(backlight, "brightness",
			     (percent * read_maximum(backlight) + 50) / 100 ?: 1);
	switch_backlight(display, percent);
	check_chip(display);
	if (!has_colour)
		die(STATUS_FAILED, "the backlight of %s is on, but it has only one colour",
		    display->path);
	return STATUS_OK;
}

const struct command backlight_command = {
	.name = "backlight",
	.summary = "Switch, dim or colour the backlight, or say how it is",
	.operands = "[on|off|PERCENT|COLOUR]",
	.help = DEVICE_HELP
		"  -i, --idle SECONDS    go dark after so long with no change; 0 for never\n"
		"\nCOLOUR is red, green, blue, white, yellow, cyan, magenta, orange, purple, pink\n"
		"or '#rrggbb', with the quotes.\n"
		"\nExample:\n  lcdctl backlight off\n  lcdctl backlight '#ff8000'\n"
		"  lcdctl backlight --idle 30\n",
	.run = run_backlight,
};
