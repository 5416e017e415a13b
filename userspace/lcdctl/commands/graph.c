// SPDX-License-Identifier: GPL-2.0
/* lcdctl graph: a stream of numbers as a graph that moves left. */
#include <math.h>

#include "display/surface.h"
#include "place.h"

/**
 * struct graph - the numbers that fit on a surface
 * @surface: where they are drawn
 * @samples: the input
 * @min: the number at the bottom, or NAN for the lowest that is shown
 * @max: the number at the top, or NAN for the highest
 * @numbers: a ring of the newest ones
 * @room: its length
 * @count: how many have been read
 */
struct graph {
	struct surface *surface;
	struct samples samples;
	double min;
	double max;
	struct real *numbers;
	unsigned int room;
	uint64_t count;
};

/* Returns whether the lines that were read had any. */
static bool take_samples(struct graph *graph)
{
	const uint64_t before = graph->count;
	struct real sample;

	for (struct bytes line; next_line(&line);)
		if (sample_read(&graph->samples, line, &sample))
			graph->numbers[graph->count++ % graph->room] = sample;
	return graph->count > before;
}

/* The newest has the @age 1. NAN is a gap. */
static double number_at(const struct graph *graph, unsigned int age)
{
	return sample_value(&graph->samples, &graph->numbers[(graph->count - age) % graph->room]);
}

/* If nothing says where the bottom is, even the lowest number shows as one dot. */
static unsigned int height_of(const struct graph *graph, double number, double low, double high)
{
	const unsigned int least = isnan(graph->min) ? 1 : 0, most = graph->surface->size.height;
	/* The difference of two halves cannot overflow. */
	const double share = (number / 2 - low / 2) / (high / 2 - low / 2);

	if (isnan(number))
		return 0;
	if (number >= graph->max)
		return most;
	if (number <= low)
		return least;
	return least + MIN(share, 1) * (most - least) + 0.5;
}

static void draw(const struct graph *graph)
{
	const unsigned int shown = MIN(graph->count, graph->room);
	struct surface *surface = graph->surface;
	double low = INFINITY, high = -INFINITY;

	/* A comparison with a gap is false, so the gap is left out. */
	for (unsigned int age = 1; age <= shown; age++) {
		low = isnan(graph->min) ? MIN(number_at(graph, age), low) : graph->min;
		high = isnan(graph->max) ? MAX(number_at(graph, age), high) : graph->max;
	}
	for (unsigned int age = 1; age <= shown; age++) {
		const struct size column = {
			surface->grain.width, height_of(graph, number_at(graph, age), low, high)
		};

		surface_box(surface, surface->size.width - age * column.width,
			    surface->size.height - column.height, column);
	}
	surface_send(surface, surface->place.height);
}

static char parse_separator(const char *text)
{
	if (equal(text, "tab") || equal(text, "\\t"))
		return '\t';
	if (strlen(text) != 1)
		usage_error("--separator must be one ASCII character, or tab, not '%s'", text);
	return *text;
}

static enum status run_graph(void)
{
	const char *separator = option("--separator");
	const char *min = option("--min"), *max = option("--max");
	struct graph graph = {
		.samples.field = option_number("--field", 1, LINE_MAX_BYTES) ?: 1,
		.samples.separator = separator ? parse_separator(separator) : 0,
		.min = min ? parse_real("--min", min).value : NAN,
		.max = max ? parse_real("--max", max).value : NAN,
	};
	struct place place = read_place();

	operands(0, 0);
	if (graph.min >= graph.max)
		usage_error("--min must be less than --max");
	place.lasting = true;
	graph.surface = surface_open(place_display(&place), place);
	graph.room = graph.surface->size.width / graph.surface->grain.width;
	graph.numbers = allocate(graph.room, sizeof(*graph.numbers));

	for (bool has_more = true; has_more;) {
		has_more = lines_read();
		if (take_samples(&graph))
			draw(&graph);
	}
	if (!graph.samples.has_number)
		die(STATUS_FAILED, "the input had no number to draw: field %u %s",
		    graph.samples.field, graph.samples.fault ?: "is missing");
	surface_close(graph.surface);
	return STATUS_OK;
}

const struct command graph_command = {
	.name = "graph",
	.summary = "Draw the numbers on standard input as a moving graph",
	.help = "Each line gives one number. The newest is at the right.\n\n"
		PLACE_HELP WIDTH_HELP HEIGHT_HELP("to the bottom") FONT_HELP BEHIND_HELP
		INVERT_HELP
		"      --field N         which word of each line has the number (default 1)\n"
		"      --separator C     the character between the fields of CSV\n"
		"      --min NUMBER      the bottom (default: the lowest number shown)\n"
		"      --max NUMBER      the top (default: the highest)\n"
		"\nExample:\n  vmstat 1 | lcdctl graph --field 13 --min 0 --max 100\n",
	.run = run_graph,
};
