// SPDX-License-Identifier: GPL-2.0
/* Finding out what the user has not said of a display on I2C. */
#include "display/devicetree.h"
#include "ranges.h"
#include "start.h"
#include "wiring/search.h"

#define SETUP	"sudo lcdctl setup"

static _Noreturn void give_up(const char *reason)
{
	die(STATUS_NO_DISPLAY,
	    "%s.\nNothing is changed. A display on the header's pins cannot be found; name it:\n"
	    "  " SETUP " hd44780 16x2   # characters\n"
	    "  " SETUP " st7920         # 128x64 dots; or st7920 spi, ks0108, rg128128b",
	    reason);
}

static void ask(const struct search *search, struct permission permission)
{
	const unsigned int address = search->best;

	printf("Found a chip at 0x%02x on I2C that looks like the %s of a display.\n", address,
	       search->at[address]->name);
	if (permission.has_agreed || permission.only_reads)
		return;
	if (!isatty(STDIN_FILENO))
		die(STATUS_FAILED, "nothing is changed; if that is a display, add --yes");
	printf("Other boards have such chips too, and their relays would switch.\n"
	       "Is it a display? [y/N] ");
	if (!user_agrees())
		give_up("for a display at another address, run '" SETUP " hd44780 addr=ADDRESS'");
}

/* Returns false if nothing answers. Of several devices, only a person may choose an unusual one. */
static bool choose_address(struct search *search, unsigned int usual, struct permission permission)
{
	if (!search->count && permission.is_unnamed)
		give_up("nothing answers on I2C. For a display there, check its supply and wires");
	if (search->at[usual] && !permission.is_unnamed)
		search->best = usual;
	else if (search->count > 1 && (permission.has_agreed || !permission.is_unnamed))
		die(STATUS_FAILED, "devices answer at %s; say which is the display, as in '%s %s'",
		    search_list(search), SETUP " hd44780",
		    backpack_parameters(search->at[search->best], search->best, &chips[PCF8574]));
	else if (search->count > 1)
		printf("Devices answer at %s.\n", search_list(search));

	if (permission.is_unnamed)
		ask(search, permission);
	return search->count;
}

/* Takes a parameter out if it has its usual value. */
static void set_unusual(struct request *request, const char *name, bool is_unusual,
			const char *value)
{
	settings_set(is_unusual ? &request->settings : &request->unset, name, value);
}

static void find_pins(struct request *request, const struct i2c_bus *bus)
{
	struct pin pins[SIGNALS];
	bool is_lit_by_low;

	if (!search_pins(bus, pins, &is_lit_by_low)) {
		note("cannot read the backpack's wiring; if the screen is blank, give its pins");
		return;
	}
	for (enum signal i = 0; i < SIGNALS; i++)
		if (pins[i].wired)
			set_unusual(request, signals[i].parameter,
				    pins[i].line != chip_usual_pin(&chips[PCF8574], i).line,
				    format("%u", pins[i].line));
	set_unusual(request, "bl_low", is_lit_by_low, NULL);
	if (is_lit_by_low)
		note("the backlight seems to be active-low; if it stays dark, give bl_low=off");
}

static bool has_wiring(const struct settings *settings)
{
	for_each_setting(settings)
		if (starts_with(setting->name, "pin_") || equal(setting->name, "bl_low"))
			return true;
	return false;
}

void find_backpack(struct request *request, const struct edit *edit, struct permission permission)
{
	const struct chip *named = chip_find(settings_text(&request->settings, "chip") ?: "");
	const struct chip *chip = edit->plan.chip, *seen = NULL;
	const bool is_on_i2c = node_backpack(format(DEVICETREE "/%s", edit->node)).node;
	unsigned int address = edit->plan.address;
	struct refusal refusal;
	struct search search;
	struct i2c_bus bus;

	if (permission.is_unnamed && is_on_i2c && is_working(edit->node)) {
		puts("The display on I2C is running already. For another size: " SETUP " 20x4");
		exit(STATUS_OK);
	}
	if (!request->replaces_overlay || (named && !named->pins))
		return;
	if (!i2c_open_named(settings_text(&edit->settings, "i2c-path"), &bus, &refusal)) {
		if (permission.is_unnamed)
			give_up(refusal.reason);
		if (!settings_find(&edit->settings, "addr"))
			note("taking 0x%02x for the address, because %s", address, refusal.reason);
		return;
	}

	if (settings_find(&request->settings, "addr")) {
		seen = address == AIP31068_ADDRESS ? NULL : search_address(&bus, address);
	} else if (!is_on_i2c || !is_working(edit->node)) {
		search = search_displays(&bus, named);
		if (choose_address(&search, address, permission)) {
			address = search.best;
			seen = search.at[address];
			set_unusual(request, "addr", seen->pins, format("0x%02x", address));
		} else {
			note("nothing answers on I2C; taking 0x%02x for the address", address);
		}
	}

	/* An expander that has been in use can read like a PCF8574, so a known chip stays. */
	if (seen && seen != chip && !named &&
	    (!settings_find(&edit->settings, "chip") || !chip_can_have(chip, address))) {
		chip = seen;
		settings_set(&request->settings, "chip", chip->name);
	}
	if (seen && chip->id == PCF8574 && address != AIP31068_ADDRESS && !permission.only_reads &&
	    (permission.is_unnamed || !has_wiring(&edit->settings)) && i2c_select(&bus, address))
		find_pins(request, &bus);
	close(bus.fd);
}

void find_light(struct request *request, const struct edit *edit, bool is_running_system)
{
	struct refusal refusal = { "this is not the config.txt of the running system" };
	const struct lcdbus_backlight_chip *light;
	unsigned int address;

	if (edit->plan.chip != &chips[AIP31068] || edit->plan.light ||
	    settings_find(&request->unset, "bl_chip"))
		return;
	if (!is_running_system ||
	    !search_backlight(settings_text(&edit->settings, "i2c-path"), &light, &address,
			      &refusal)) {
		note("did not find the backlight's chip: %s", refusal.reason);
		note("if the display stays dark, run this again after the reboot, or give bl_chip");
		return;
	}
	if (!light) {
		note("no backlight chip answers; is the display plugged in?");
		return;
	}

	settings_set(&request->settings, "bl_chip", light->name);
	if (address != light->addresses[0])
		settings_set(&request->settings, "bl_addr", format("0x%02x", address));
}
