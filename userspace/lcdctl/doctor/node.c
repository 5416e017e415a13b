// SPDX-License-Identifier: GPL-2.0
/* What can keep a display in the device tree from becoming a device. */
#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/utsname.h>

#include "display/devicetree.h"
#include "doctor.h"
#include "wiring/gpio.h"

#define MODULE_LIST_LIMIT	(16 << 20)

static void examine_module(struct findings *findings, const char *node, const char *driver)
{
	struct utsname system;
	struct bytes installed;
	const char *folder;

	uname(&system);
	folder = format("/lib/modules/%s", system.release);

	if (read_file(format("%s/modules.dep", folder), MODULE_LIST_LIMIT, &installed) &&
	    strstr(installed.data, format("/%s.ko", driver)))
		found(findings, format("run 'sudo modprobe %s'", driver),
		      "%s: the module %s is installed, but not loaded", basename(node), driver);
	else
		found(findings,
		      exists(folder, "build") ? "run 'sudo dkms autoinstall', and reboot" :
		      format("install linux-headers-%s, run 'sudo dkms autoinstall', and reboot",
			     system.release),
		      "%s: the module %s is not built for kernel %s", basename(node), driver,
		      system.release);
}

static void examine_pins(struct findings *findings, const char *node)
{
	struct node_pin pins[SIGNALS];

	node_pins(node, pins);
	for (enum signal i = 0; i < SIGNALS; i++) {
		const char *path, *holder;
		struct gpiod_chip *chip;

		if (!pins[i].chip)
			continue;
		path = node_gpiochip(pins[i].chip);
		if (!path) {
			found(findings,
			      "for a backpack, check its supply, SDA and SCL, and compare addr with 'i2cdetect -y 1'",
			      "%s: its GPIO chip %s is not there", basename(node),
			      basename(pins[i].chip));
			return;
		}
		chip = gpiod_chip_open(path);
		if (!chip) {
			found(findings, "run 'sudo lcdctl doctor'",
			      "%s has no driver, and %s cannot be opened to see why: %s",
			      basename(node), path, strerror(errno));
			return;
		}

		holder = gpio_holder(chip, pins[i].line);
		if (holder)
			found(findings,
			      "stop that program or take out its overlay, or move the signal to a free pin",
			      "%s: %s is on GPIO %u of %s, which is held by '%s'", basename(node),
			      signals[i].label, pins[i].line, gpio_label(chip),
			      *holder ? holder : "the kernel");
		gpiod_chip_close(chip);
	}
}

void examine_node(struct findings *findings, const char *node)
{
	const char *compatible = node_compatible(node), *name = basename(node);
	const char *ours = driver_name(module_find(compatible)->kind);
	const char *device = node_device(node, "/sys/bus/platform/devices/*");
	const char *driver = device ? link_name(device, "driver") : NULL;
	const unsigned int before = findings->count;

	if (equal(driver, ours))
		return;
	printf("%s: %s, with %s%s\n", name, compatible, driver ? "the driver " : "no driver",
	       driver ?: "");

	if (driver) {
		found(findings, format("load the overlay %s, not the stock one, and reboot", ours),
		      "%s: mainline's driver %s is bound instead of %s", name, driver, ours);
		return;
	}

	if (!exists("/sys/bus/platform/drivers", ours))
		examine_module(findings, node, ours);
	examine_pins(findings, node);
	if (findings->count == before)
		found(findings,
		      "'sudo dmesg | grep lcdbus' gives the reason; if a pin was in use at the time, reboot",
		      "%s: the driver %s has not taken it", name, ours);
}
