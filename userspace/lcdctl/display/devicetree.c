// SPDX-License-Identifier: GPL-2.0
/* The running device tree, as sysfs shows it. */
#include <ctype.h>
#include <endian.h>
#include <fts.h>

#include "devicetree.h"

#define PROPERTY_LIMIT	4096
#define GPIO_ACTIVE_LOW	1
#define I2C_DEVICE	"lcdbus,i2c-device"

/* A property that is missing is empty. */
static struct bytes read_property(const char *node, const char *name)
{
	struct bytes value;

	return read_file(path_in(node, name), PROPERTY_LIMIT, &value) ? value : (struct bytes){};
}

/* Returns 0 if the property has no such cell. */
static uint32_t cell(struct bytes value, size_t index)
{
	uint32_t big_endian = 0;

	if (index < value.size / sizeof(big_endian))
		memcpy(&big_endian, value.data + index * sizeof(big_endian), sizeof(big_endian));
	return be32toh(big_endian);
}

uint32_t node_number(const char *node, const char *name)
{
	struct bytes value = read_property(node, name);
	uint32_t number = cell(value, 0);

	free(value.data);
	return number;
}

struct node {
	char *path;
	uint32_t phandle;
};

static struct node *nodes;

void devicetree_has_changed(void)
{
	nodes = NULL;
}

/* The last entry of the array has no path. */
static const struct node *all_nodes(void)
{
	static char *const roots[] = { DEVICETREE, NULL };
	size_t count = 0;
	FTSENT *entry;
	FTS *tree;

	if (nodes)
		return nodes;

	tree = fts_open(roots, FTS_NOCHDIR | FTS_PHYSICAL | FTS_NOSTAT, NULL);
	while (tree && (entry = fts_read(tree)))
		if (entry->fts_info == FTS_D)
			*push(nodes, count) = (struct node){
				format("%s", entry->fts_path),
				node_number(entry->fts_path, "phandle"),
			};
	if (tree)
		fts_close(tree);
	push(nodes, count);
	return nodes;
}

static const char *node_by_phandle(uint32_t phandle)
{
	for (const struct node *node = phandle ? all_nodes() : NULL; node && node->path; node++)
		if (node->phandle == phandle)
			return node->path;
	return NULL;
}

char *node_of(const char *device)
{
	return realpath(path_in(device, "of_node"), NULL);
}

const char *node_by_name(const char *name)
{
	const char *path = *name == '/' ? name :
			   read_attribute(DEVICETREE "/aliases", name) ?:
			   read_attribute(DEVICETREE "/__symbols__", name);

	return path ? realpath(format(DEVICETREE "%s", path), NULL) : NULL;
}

const char *node_label(const char *node)
{
	for (char **label = find_paths(DEVICETREE "/__symbols__/*"); *label; label++)
		if (equal(read_attribute(DEVICETREE "/__symbols__", basename(*label)),
			  node + strlen(DEVICETREE)))
			return basename(*label);
	return NULL;
}

const char *board_model(void)
{
	return read_attribute(DEVICETREE, "model");
}

const char *node_compatible(const char *node)
{
	struct bytes list = read_property(node, "compatible");

	for (size_t at = 0; at < list.size; at += strlen(list.data + at) + 1)
		if (strchr(list.data + at, ',') && module_find(list.data + at))
			return list.data + at;
	free(list.data);
	return NULL;
}

const char *node_reference(const char *node, const char *property)
{
	return node_by_phandle(node_number(node, property));
}

static size_t read_gpios(const char *node, const char *property,
			 struct node_pin *pins, size_t room)
{
	struct bytes value = read_property(node, property);
	size_t count = 0;

	for (size_t at = 0; count < room && cell(value, at); count++) {
		const char *chip = node_by_phandle(cell(value, at));
		uint32_t cells = chip ? node_number(chip, "#gpio-cells") : 0;

		if (!cells)
			break;
		/* Some chips put a bank number first. The line and its flags are always last. */
		at += 1 + cells;
		pins[count] = (struct node_pin){
			chip, cell(value, cells > 1 ? at - 2 : at - 1),
			cells > 1 && cell(value, at - 1) & GPIO_ACTIVE_LOW,
		};
	}
	free(value.data);
	return count;
}

/* A device tree may also name the chip's pins as GPIO lines. */
struct node_backpack node_backpack(const char *node)
{
	const char *device = node_reference(node, I2C_DEVICE) ?:
			     node_reference(node, signals[ENABLE].property);
	const char *compatible = device ? read_attribute(device, "compatible") : NULL;

	if (!compatible || !chip_find(compatible))
		return (struct node_backpack){};
	return (struct node_backpack){
		.node = device,
		.bus = format("%.*s", (int)(strrchr(device, '/') - device), device),
		.chip = chip_find(compatible),
		.address = node_number(device, "reg"),
	};
}

/* A pin that has no property is the chip's usual one, but a second E displaces R/W. */
static void read_backpack_pins(const char *node, struct node_pin pins[SIGNALS])
{
	const struct node_backpack backpack = node_backpack(node);

	for (enum signal i = 0; backpack.chip && i < SIGNALS; i++) {
		const char *property = signals[i].i2c_property;
		struct pin pin = chip_usual_pin(backpack.chip, i);

		if (property && exists(node, property))
			pin = (struct pin){ true, node_number(node, property) };
		else if (i == RW && exists(node, signals[ENABLE2].i2c_property))
			continue;
		if (pin.wired)
			pins[i] = (struct node_pin){ .chip = backpack.node, .line = pin.line };
	}
	pins[BACKLIGHT].active_low = exists(node, "lcdbus,backlight-active-low") ||
				     backpack.chip == &chips[MCP23017];
}

void node_pins(const char *node, struct node_pin pins[SIGNALS])
{
	memset(pins, 0, SIGNALS * sizeof(*pins));
	if (exists(node, I2C_DEVICE)) {
		read_backpack_pins(node, pins);
		return;
	}

	for (enum signal first = 0, end; first < SIGNALS; first = end) {
		const char *property = signals[first].property;

		for (end = first; end < SIGNALS && equal(signals[end].property, property);)
			end++;
		/* The lines of a 4-bit bus are DB4 to DB7. */
		if (read_gpios(node, property, pins + first, end - first) == 4 && first == DB0) {
			memcpy(pins + DB4, pins, 4 * sizeof(*pins));
			memset(pins, 0, 4 * sizeof(*pins));
		}
	}
	/* Several selects are a KS0108's. */
	if (pins[SELECT1].chip) {
		memmove(pins + SELECT1, pins + CHIP_SELECT, 3 * sizeof(*pins));
		pins[CHIP_SELECT] = (struct node_pin){};
	}
}

const char *node_device(const char *node, const char *pattern)
{
	for (char **device = find_paths("%s", pattern); node && *device; device++)
		if (equal(node_of(*device), node))
			return *device;
	return NULL;
}

static bool is_enabled(const char *node)
{
	return starts_with(read_attribute(node, "status") ?: "okay", "ok");
}

const char *i2c_bus_name(const char *name)
{
	const char *digits = name + (starts_with(name, "/dev/i2c-") ? strlen("/dev/i2c-") :
				     starts_with(name, "i2c-") ? strlen("i2c-") : 0);
	const char *alias, *node;
	unsigned int number;

	if (!to_number(digits, &number))
		return name;
	/* The kernel numbers a bus after its alias, which also serves while the bus is off. */
	alias = format("i2c%u", number);
	node = node_of(format(I2C_DEVICES "/i2c-%u", number));
	return !node || equal(node, node_by_name(alias)) ? alias : node + strlen(DEVICETREE);
}

const char *i2c_bus_choices(void)
{
	struct bytes text = {};

	for (char **adapter = find_paths(I2C_ADAPTERS); *adapter; adapter++)
		if (node_of(*adapter))
			append_format(&text, " %s", i2c_bus_name(basename(*adapter)));
	return text.size ? format("one of%s", text.data) : "a bus that is switched on; none is now";
}

const char *i2c_bus_advice(const char *node)
{
	/* A Raspberry Pi's buses. On a Pi 5 the firmware finds each overlay's -pi5 form. */
	static const struct {
		const char *label;
		const char *line;
	} buses[] = {
		{ "i2c_arm", "dtparam=i2c_arm=on" },
		{ "i2c_vc", "dtparam=i2c_vc=on" },
		{ "i2c_csi_dsi", "dtparam=i2c_csi_dsi=on" },
		{ "i2c0", "dtoverlay=i2c0" }, { "i2c1", "dtoverlay=i2c1" },
		{ "i2c2", "dtoverlay=i2c2" }, { "i2c3", "dtoverlay=i2c3" },
		{ "i2c4", "dtoverlay=i2c4" }, { "i2c5", "dtoverlay=i2c5" },
		{ "i2c6", "dtoverlay=i2c6" },
	};
	const bool is_pi = strstr(board_model() ?: "", "Raspberry Pi");

	if (!node)
		return "found no such I2C bus; check i2c-path=, and that its overlay is loaded";
	for (size_t i = 0; is_pi && i < ARRAY_SIZE(buses); i++)
		if (equal(node, node_by_name(buses[i].label)))
			return format("I2C is switched off; add %s to config.txt, and reboot",
				      buses[i].line);
	return format(is_enabled(node) ? "I2C is switched off, because the bus %s has no driver" :
		      "I2C is switched off; give %s the status okay in the device tree, and reboot",
		      node + strlen(DEVICETREE));
}

const char **display_nodes(void)
{
	const char **paths = NULL;
	size_t count = 0;

	for (const struct node *node = all_nodes(); node->path; node++)
		if (node_compatible(node->path) && is_enabled(node->path))
			*push(paths, count) = node->path;
	push(paths, count);
	return paths;
}

const char *node_property_text(const char *node, const char *property)
{
	struct bytes value = read_property(node, property);

	if (!value.size)
		return "yes";
	/* Four bytes can be a number or a short text. */
	if (strlen(value.data) + 1 == value.size &&
	    (value.size != sizeof(uint32_t) || isalnum((unsigned char)value.data[0])))
		return value.data;
	return format("%u", cell(value, 0));
}
