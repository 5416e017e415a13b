// SPDX-License-Identifier: GPL-2.0
/* A display's device, size, module and pins, for people and for programs. */
#include "devicetree.h"
#include "display.h"
#include "font/font.h"
#include "wiring/gpio.h"

static const char *module_name(const struct display *display)
{
	const char *compatible = node_compatible(display->node);

	return compatible ? module_find(compatible)->name : "unknown";
}

/* The chip's label, or its node's name if the user may not open the chip. */
static const char *chip_name(const char *node)
{
	const struct gpio_chip *chip = gpio_chip_at(node);
	const struct chip *backpack = chip_find(read_attribute(node, "compatible") ?: "");

	if (chip && !chip->error)
		return chip->info.label;
	return backpack ? backpack->name : basename(node);
}

void display_describe(const struct display *display, const struct font *font)
{
	const struct node_backpack backpack = node_backpack(display->node);
	struct node_pin pins[SIGNALS];
	const char *chip = NULL;

	printf("%s: %ux%u %s display, module %s, node %s", display->path, display->width,
	       display->height, kind_name(display->kind), module_name(display), display->name);
	if (display_has_framebuffer(display))
		printf(", text device %s", display->text);
	if (display->card)
		printf(", DRM card %s", display->card);
	if (backpack.chip)
		printf(", %s at 0x%02x", backpack.chip->name, backpack.address);

	node_pins(display->node, pins);
	for (enum signal i = 0; i < SIGNALS; i++) {
		if (!pins[i].chip)
			continue;
		if (!equal(chip, pins[i].chip))
			printf("\n  %s:", chip_name(pins[i].chip));
		chip = pins[i].chip;
		printf(" %s=%u", signals[i].label, pins[i].line);
	}
	putchar('\n');
	if (font)
		printf("  text: %ux%u cells of %ux%u pixels\n", display->width / font->width,
		       display->height / font->height, font->width, font->height);
}

static void print_member(const char *name, const char *value)
{
	printf("\"%s\": \"", name);
	for (const unsigned char *at = (const unsigned char *)value; *at; at++)
		printf(*at < ' ' || *at > '~' || strchr("\"\\", *at) ? "\\u%04x" : "%c", *at);
	printf("\", ");
}

void display_describe_json(const struct display *display, const struct font *font)
{
	struct node_pin pins[SIGNALS];
	const char *separator = "";

	printf("  {");
	print_member("device", display->path);
	print_member("text", display->text);
	if (display->card)
		print_member("card", display->card);
	print_member("node", display->name);
	print_member("kind", kind_name(display->kind));
	print_member("module", module_name(display));
	printf("\"width\": %u, \"height\": %u, ", display->width, display->height);
	if (font)
		printf("\"columns\": %u, \"rows\": %u, ", display->width / font->width,
		       display->height / font->height);
	printf("\"pins\": [");

	node_pins(display->node, pins);
	for (enum signal i = 0; i < SIGNALS; i++) {
		if (!pins[i].chip)
			continue;
		printf("%s\n    {", separator);
		print_member("signal", signals[i].label);
		print_member("chip", chip_name(pins[i].chip));
		printf("\"line\": %u, \"active_low\": %s}", pins[i].line,
		       pins[i].active_low ? "true" : "false");
		separator = ",";
	}
	printf("\n  ]}");
}
