// SPDX-License-Identifier: GPL-2.0
/* What the other lines of config.txt can do to a display. */
#include <fnmatch.h>

#include "conflict.h"
#include "display/devicetree.h"

static const char *i2c_path(const struct entry *entry)
{
	return settings_text(&entry->settings, "i2c-path");
}

static struct claim entry_claim(const struct entry *entry)
{
	struct claim claim = {};
	struct plan plan;

	if (is_backpack(entry->overlay))
		return i2c_path(entry) ? claim : (struct claim){ I2C_GPIOS, I2C_GPIOS, 0 };
	if (!entry_plan(entry, &plan, NULL))
		return claim;
	if (plan.bus == BUS_SPI)
		claim = (struct claim){ SPI0_GPIOS, SPI0_GPIOS, SPI0_SELECT(plan.address) };
	for (enum signal i = 0; i < SIGNALS; i++)
		claim.gpios |= plan.pins[i].wired ? GPIO(plan.pins[i].line) : 0;
	return claim;
}

/* The GPIOs that the display and another device cannot both have. */
static uint32_t clash(const struct entry *entry, struct claim theirs)
{
	const struct claim ours = entry_claim(entry);

	return (ours.gpios & theirs.gpios & ~(ours.bus & theirs.bus)) |
	       (ours.select & theirs.select);
}

static bool check_address(const struct entry *other, const struct entry *wanted,
			  struct refusal *refusal)
{
	struct plan theirs, ours;

	return !entry_plan(other, &theirs, NULL) || !entry_plan(wanted, &ours, NULL) ||
	       theirs.address != ours.address || !equal(i2c_path(other), i2c_path(wanted)) ||
	       refuse(refusal, "the display on %s has addr=0x%02x; choose another",
		      other->line->place, theirs.address);
}

static bool check_other_display(const struct entry *other, const struct entry *wanted,
				struct refusal *refusal)
{
	const uint32_t shared = clash(wanted, entry_claim(other));

	if (equal(entry_node(other), entry_node(wanted)))
		return refuse(refusal,
			      "%s already sets up %s under %s; change that, or give this one another node=",
			      other->line->place, entry_node(other),
			      *other->line->filters ? other->line->filters : "[all]");
	if (is_backpack(other->overlay) && is_backpack(wanted->overlay))
		return check_address(other, wanted, refusal);
	if (entry_claim(other).select & entry_claim(wanted).select)
		return refuse(refusal, "the display on %s has this spi_cs; choose the other",
			      other->line->place);
	return !shared || refuse(refusal, "the display on %s has GPIO %d; choose another pin",
				 other->line->place, __builtin_ctz(shared));
}

bool conflicts_check(const struct config *config, const struct entries *entries,
		     const struct entry *wanted, struct refusal *refusal)
{
	const struct pin_user *user = pin_users_find(config, wanted->line->filters, NULL);

	for_each_entry(entries)
		if (entry != wanted &&
		    filters_overlap(entry->line->filters, wanted->line->filters) &&
		    !check_other_display(entry, wanted, refusal))
			return false;

	for (; user->line; user++)
		if (user->is_bus && clash(wanted, user->claim))
			return refuse(refusal,
				      "%s, switched on in %s, has GPIO %d; choose another pin",
				      user->name, user->line->place,
				      __builtin_ctz(clash(wanted, user->claim)));
	return true;
}

/* Such as "GPIO 19 (DB6), GPIO 20 (RS)". */
static const char *name_gpios(const struct entry *entry, uint32_t gpios)
{
	struct bytes text = {};
	struct plan plan;

	if (is_backpack(entry->overlay) || !entry_plan(entry, &plan, NULL))
		return format("GPIO %d (I2C)", __builtin_ctz(gpios));
	for (enum signal i = 0; i < SIGNALS; i++)
		if (plan.pins[i].wired && gpios & GPIO(plan.pins[i].line))
			append_format(&text, "%sGPIO %u (%s)", text.size ? ", " : "",
				      plan.pins[i].line, signals[i].label);
	return text.data ?: format("GPIO %d (SPI)", __builtin_ctz(gpios));
}

/* Whether @board loads the overlay @name, or its form for the Pi 5, together with @entry. */
static bool loads(const struct config *config, const char *name, const struct entry *entry,
		  const char *board)
{
	for_each_line(config)
		if (line->kind == LINE_OVERLAY && !filters_exclude(line->filters, board) &&
		    (equal(line->name, name) || equal(line->name, format("%s-pi5", name))) &&
		    filters_overlap(line->filters, entry->line->filters))
			return true;
	return false;
}

/* The firmware refuses an overlay that uses a label which the board's device tree lacks. */
static bool lacks_spi_labels(const struct boot *boot, const char *board)
{
	return equal(boot_setting(boot, board, "upstream_kernel"), "1") ||
	       (board && !node_by_name("spidev0"));
}

const struct advice *conflicts_warn(const struct boot *boot, const struct entry *entry,
				    const char *board)
{
	const struct pin_user *user = pin_users_find(&boot->whole, entry->line->filters, board);
	const char *address = settings_text(&entry->settings, "addr"), *bus = i2c_path(entry);
	struct advice *warnings = NULL;
	size_t count = 0;

	for (; user->line; user++)
		if (clash(entry, user->claim))
			*push(warnings, count) = (struct advice){
				format("%s also uses the display's %s", boot_quote(user->line),
				       name_gpios(entry, clash(entry, user->claim))),
				"move one of the two to other pins",
			};

	if (bus && !fnmatch("i2c[2-6]", bus, 0) && !loads(&boot->whole, bus, entry, board))
		*push(warnings, count) = (struct advice){
			format("the bus %s gets its pins from an overlay that is not loaded", bus),
			format("add the line dtoverlay=%s", bus),
		};
	else if (bus && board && !node_by_name(bus))
		*push(warnings, count) = (struct advice){
			format("the running device tree has no path or alias '%s'", bus),
			format("unless an overlay makes it, give i2c-path %s", i2c_bus_choices()),
		};
	if (entry->overlay->bus == BUS_SPI && lacks_spi_labels(boot, board))
		*push(warnings, count) = (struct advice){
			format("%s cannot load on a mainline kernel's device tree, as on Debian",
			       entry->overlay->name),
			"boot Raspberry Pi's own kernel, or wire the display in parallel mode",
		};
	if (address_lacks_0x(address))
		*push(warnings, count) = (struct advice){
			format("addr=%s is read as a decimal number", address),
			format("you probably meant addr=0x%s", address),
		};
	if (settings_find(&entry->settings, "bl_pwm") &&
	    !loads(&boot->whole, "pwm", entry, board) &&
	    !loads(&boot->whole, "pwm-2chan", entry, board))
		*push(warnings, count) = (struct advice){
			"bl_pwm needs the pwm overlay, and the display does not start without it",
			"add a line such as dtoverlay=pwm,pin=12,func=4, which is channel 0 on GPIO 12",
		};
	push(warnings, count);
	return warnings;
}
