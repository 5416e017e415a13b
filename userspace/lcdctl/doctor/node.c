// SPDX-License-Identifier: GPL-2.0
/* What can keep a display in the device tree from becoming a device. */
#include "display/devicetree.h"
#include "doctor.h"

static bool has_i2c_driver(const char *node)
{
	const char *device = node_device(node, I2C_DEVICES "/*");

	return device && link_name(device, "driver");
}

void examine_node(struct findings *findings, const char *node)
{
	const char *compatible = node_compatible(node), *name = basename(node);
	const struct controller *controller = module_find(compatible)->controller;
	const char *ours = controller->overlays->name;
	const char *device = node_device(node, "/sys/bus/platform/devices/*");
	const char *driver = device ? link_name(device, "driver") : NULL;
	const char *backpack = node_backpack(node).node;
	const char *serial = node_reference(node, "lcdbus,spi-device");
	const unsigned int before = findings->count;

	if (!backpack)
		examine_pin_functions(findings, node);
	if (equal(driver, ours))
		return;
	printf("%s: %s, with %s%s\n", name, compatible, driver ? "the driver " : "no driver",
	       driver ?: "");

	if (driver) {
		report_problem(findings,
			       format("load the overlay %s, not the stock one, and reboot", ours),
			       "%s: mainline's driver %s is bound instead of %s", name, driver,
			       ours);
		return;
	}

	if (!exists("/sys/bus/platform/drivers", ours))
		examine_missing_module(findings, name, ours);
	else if (exists(node, "lcdbus,drm"))
		examine_drm(findings, name, controller->name);
	if (backpack && !has_i2c_driver(backpack))
		examine_silent_backpack(findings, node);
	else if (serial && !node_device(serial, "/sys/bus/spi/devices/*"))
		report_problem(findings,
			       "check that SPI is on, and that no other overlay uses this chip select; spi_cs chooses another",
			       "%s: its SPI device %s is not there", name, basename(serial));
	else if (!exists(node, "lcdbus,i2c-device"))
		examine_gpio_holders(findings, node);
	if (findings->count == before)
		report_problem(findings,
			       "'sudo dmesg | grep lcdbus' gives the reason; if a pin was in use at the time, reboot",
			       "%s: the driver %s has not taken it", name, ours);
}
