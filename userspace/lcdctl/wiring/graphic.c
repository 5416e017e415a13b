// SPDX-License-Identifier: GPL-2.0
/* Testing a graphic display with its driver's own code. */
#include "graphic/panel.h"
#include "port.h"

static struct graphic_panel panel;

static void start(struct lcdbus *port)
{
	const struct plan *plan = &port->plan;
	const struct graphic_controller *controller = plan->module->controller->code;
	struct graphic_geometry *geometry = &panel.geometry;

	*geometry = (struct graphic_geometry){
		.width = plan->width,
		.height = plan->height,
		.duty = settings_number(&port->settings, "duty", plan->height),
		.row_bytes = plan->row_bytes,
		.ram_bytes = plan->height * plan->row_bytes,
	};
	controller->lay_out(geometry);

	port->config = &controller->bus;
	panel.controller = controller;
	panel.bus = port;
	panel.exec_ns = settings_number(&port->settings, "exec_ns", controller->exec_ns);
	panel.picture = allocate(plan->height, plan->width);
	panel.image = controller->arrange ? allocate(plan->height, plan->width) : panel.picture;
	panel.shadow = allocate(geometry->chips * geometry->ram_bytes, sizeof(*panel.shadow));
	graphic_panel_prepare(&panel, LCDBUS_UPDATE_START);
}

static struct reading read_next(struct lcdbus *port)
{
	const struct controller *controller = port->plan.module->controller;

	if (controller->read_instruction)
		lcdbus_strobe(port, 0, !controller->data_rs, controller->read_instruction, 0);
	return port_read(port, controller->data_rs, panel.busy_ns);
}

static void store(struct lcdbus *port, uint8_t byte)
{
	panel.controller->address(&panel, 0, 0);
	for (unsigned int i = 0; i < panel.controller->word_bytes; i++)
		panel.controller->put(&panel, 0, byte);
	panel.controller->address(&panel, 0, 0);
	/* The first read is a dummy. */
	read_next(port);
}

/* A wrong duty or row length, or a swapped data line, breaks the diagonal. */
static bool in_pattern(const struct plan *plan, unsigned int x, unsigned int y)
{
	return !x || !y || x == plan->width - 1 || y == plan->height - 1 ||
	       y == x * plan->height / plan->width || (x < 8 && y < 8);
}

static void show_pattern(struct lcdbus *port)
{
	const struct plan *plan = &port->plan;
	const unsigned int row_bytes = (plan->width + 7) / 8;

	for (unsigned int y = 0; y < plan->height; y++)
		for (unsigned int x = 0; x < plan->width; x++)
			panel.picture[y * row_bytes + x / 8] |= in_pattern(plan, x, y) << x % 8;
	graphic_panel_flush(&panel);
	graphic_panel_switch(&panel, true);

	puts("The screen should show a border, a square in the top left corner, and one straight\n"
	     "line from there to the opposite corner. If it is blank, turn the contrast.");
	if (plan->module->controller->if_wrong)
		puts(plan->module->controller->if_wrong);
}

const struct trial graphic_trial = { start, store, read_next, show_pattern };
