// SPDX-License-Identifier: GPL-2.0
/* Whether a display on I2C answers, and where else there is one. */
#include <fcntl.h>

#include "config/overlay.h"
#include "display/devicetree.h"
#include "display/display.h"
#include "doctor.h"
#include "wiring/search.h"

#define SETUP		"sudo lcdctl setup hd44780"

static const char *setup_command_for(const char *node)
{
	return equal(basename(node), overlay_node(backpack_overlay(), &(struct settings){})) ?
	       SETUP : format(SETUP " node=%s", basename(node));
}

void examine_silent_backpack(struct findings *findings, const char *node)
{
	const struct node_backpack backpack = node_backpack(node);
	struct refusal refusal;
	struct advice advice;
	struct search search;
	struct i2c_bus bus;
	bool answers;

	if (!i2c_open(backpack.bus, &bus, &refusal)) {
		report_problem(findings, format("to search for it: %s", refusal.reason),
			       "%s: nothing answers at 0x%02x", basename(node), backpack.address);
		return;
	}

	answers = search_answers(&bus, backpack.chip, backpack.address);
	search = search_bus(&bus);
	close(bus.fd);
	/* It answers now, so it was not plugged in when its driver started. */
	if (answers)
		return;
	advice = search_explain(&search, backpack.chip, backpack.address, setup_command_for(node));
	report_problem(findings, advice.cure, "%s: %s", basename(node), advice.problem);
}

static void report_wrong_chip(struct findings *findings, const char *node)
{
	const struct node_backpack backpack = node_backpack(node);
	struct bytes commands = {};

	for (const struct chip *chip = chips; chip < chips + CHIPS; chip++)
		if (chip != backpack.chip && chip_can_have(chip, backpack.address))
			append_format(&commands, "%s'%s %s'", commands.size ? " or " : "",
				      setup_command_for(node),
				      backpack_parameters(chip, backpack.address, backpack.chip));
	report_problem(findings, !commands.size ? "check addr" :
		       format("if it is the display, run %s", commands.data),
		       "%s: the device at 0x%02x is no %s", basename(node), backpack.address,
		       backpack.chip->name);
}

/* A backlight chip that is missing fails no write, so the text shows no sign of it. */
static void examine_light(struct findings *findings, const struct display *display)
{
	const struct node_backpack backpack = node_backpack(display->node);
	const char *answers = read_attribute(display->sysfs, "backlight_answers");
	const struct lcdbus_backlight_chip *light = NULL;
	struct refusal refusal;
	unsigned int address;
	const char *cure;

	if (equal(answers, "1") || (!answers && backpack.chip != &chips[AIP31068]))
		return;
	if (!search_backlight(backpack.bus + strlen(DEVICETREE), &light, &address, &refusal))
		printf("  no search for a backlight chip: %s\n", refusal.reason);

	cure = light ? format("run '%s %s'", setup_command_for(display->node),
			      light_parameters(light, address)) :
		       "check the display's supply, and bl_chip";
	if (answers)
		report_problem(findings, cure, "%s: its backlight chip does not answer",
			       display->name);
	else if (light)
		printf("  something answers at 0x%02x; if the backlight is dark, %s\n", address,
		       cure);
}

/* The driver has the address, so we ask it how its last transfer went. */
void examine_backpack(struct findings *findings, const struct display *display)
{
	const int fd = node_backpack(display->node).node ?
		       open(display->path, O_RDONLY | O_CLOEXEC) : -1;
	int error;

	if (fd < 0)
		return;
	error = fsync(fd) ? errno : 0;
	close(fd);

	if (error == EMEDIUMTYPE)
		report_wrong_chip(findings, display->node);
	else if (error == ENXIO || error == EREMOTEIO || error == EIO)
		examine_silent_backpack(findings, display->node);
	else if (error)
		report_problem(findings, "check the wires of SDA and SCL, and the level shifter",
			       "%s: the I2C bus fails: %s", display->name, strerror(error));
	else
		examine_light(findings, display);
}
