// SPDX-License-Identifier: GPL-2.0
/* An I2C bus, through /dev/i2c-N. */
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>

#include "display/devicetree.h"
#include "i2c.h"

#define OUR_DRIVER	"lcdbus"

const char *i2c_bus_node(const char *name)
{
	const char *node = node_by_name(name ?: "i2c_arm");
	char **adapters = find_paths(I2C_ADAPTERS);

	if (node || name)
		return node;
	return adapters[0] && !adapters[1] ? node_of(adapters[0]) : NULL;
}

bool i2c_open(const char *node, struct i2c_bus *bus, struct refusal *refusal)
{
	const char *adapter = node_device(node, I2C_ADAPTERS), *path;

	if (!adapter || sscanf(basename(adapter), "i2c-%u", &bus->number) != 1)
		return refuse(refusal, "%s", i2c_bus_advice(node));

	/* The line in config.txt starts the bus, but does not make its file in /dev. */
	if (!exists(adapter, "i2c-dev") && !run_tool("modprobe i2c-dev", NULL))
		return refuse(refusal, "i2c-dev is not loaded; run 'sudo modprobe i2c-dev'");

	path = format("/dev/i2c-%u", bus->number);
	bus->fd = open(path, O_RDWR | O_CLOEXEC);
	return bus->fd >= 0 || refuse(refusal, "cannot open %s: %m%s", path,
				      errno == EACCES ? "; join the group i2c, or use sudo" : "");
}

const char *i2c_bus_find(const char *name, struct refusal *refusal)
{
	const char *node = i2c_bus_node(name);

	if (!node)
		refuse(refusal, "%s; give i2c-path %s",
		       name ? format("the device tree has no path or alias '%s'", name) :
			      "found no I2C bus of a Raspberry Pi", i2c_bus_choices());
	return node;
}

bool i2c_open_named(const char *name, struct i2c_bus *bus, struct refusal *refusal)
{
	const char *node = i2c_bus_find(name, refusal);

	return node && i2c_open(node, bus, refusal);
}

static const char *device_at(const struct i2c_bus *bus, unsigned int address)
{
	return format(I2C_DEVICES "/%u-%04x", bus->number, address);
}

/* Our I2C driver stays bound when the display is unbound, but then it is idle. */
static bool is_ours_and_idle(const char *device)
{
	if (!equal(link_name(device, "driver"), OUR_DRIVER))
		return false;
	for (const char **node = display_nodes(); *node; node++) {
		const char *display = node_device(*node, "/sys/bus/platform/devices/*");

		if (equal(node_backpack(*node).node, node_of(device)) && display &&
		    link_name(display, "driver"))
			return false;
	}
	return true;
}

const char *i2c_owner(const struct i2c_bus *bus, unsigned int address)
{
	const char *device = device_at(bus, address);

	return is_ours_and_idle(device) ? NULL : link_name(device, "driver");
}

bool i2c_select(const struct i2c_bus *bus, unsigned int address)
{
	const bool force = is_ours_and_idle(device_at(bus, address));

	return !ioctl(bus->fd, force ? I2C_SLAVE_FORCE : I2C_SLAVE, (unsigned long)address);
}

static int transfer(const struct i2c_bus *bus, uint8_t direction, uint32_t size, uint8_t first,
		    uint8_t second)
{
	union i2c_smbus_data data = { .byte = second };
	struct i2c_smbus_ioctl_data request = { direction, first, size, &data };

	return ioctl(bus->fd, I2C_SMBUS, &request) ? -1 : data.byte;
}

int i2c_send_address(const struct i2c_bus *bus)
{
	return transfer(bus, I2C_SMBUS_WRITE, I2C_SMBUS_QUICK, 0, 0);
}

int i2c_read(const struct i2c_bus *bus)
{
	return transfer(bus, I2C_SMBUS_READ, I2C_SMBUS_BYTE, 0, 0);
}

int i2c_write(const struct i2c_bus *bus, uint8_t byte)
{
	return transfer(bus, I2C_SMBUS_WRITE, I2C_SMBUS_BYTE, byte, 0);
}

int i2c_read_register(const struct i2c_bus *bus, uint8_t reg)
{
	return transfer(bus, I2C_SMBUS_READ, I2C_SMBUS_BYTE_DATA, reg, 0);
}

int i2c_write_register(const struct i2c_bus *bus, uint8_t reg, uint8_t byte)
{
	return transfer(bus, I2C_SMBUS_WRITE, I2C_SMBUS_BYTE_DATA, reg, byte);
}
