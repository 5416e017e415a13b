// SPDX-License-Identifier: GPL-2.0
/* The conditional filters of config.txt, as Raspberry Pi's documentation defines them. */
#include <ctype.h>

#include "config.h"

#define BOARD_TYPE	"[board-type="
#define SERIAL_DIGITS	8

/* A filter replaces an earlier one of its type. Those from LEVEL on can change between boots. */
enum filter_type { MODEL, SERIAL, NONE, TRYBOOT, OTHER, LEVEL, EDID, EXPRESSION };

/* A part of each board's model name, its model filters, and the type in its revision code. */
static const struct board {
	const char *model;
	const char *filters;
	unsigned int type;
} boards[] = {
	{ "Pi 500", "[pi5][pi500]", 0x19 },
	{ "Pi 5", "[pi5]", 0x17 },
	{ "Module 5 Lite", "[pi5][cm5]", 0x1a },
	{ "Module 5", "[pi5][cm5]", 0x18 },
	{ "Pi 400", "[pi4][pi400]", 0x13 },
	{ "Pi 4", "[pi4]", 0x11 },
	{ "Module 4S", "[pi4][cm4s]", 0x15 },
	{ "Module 4", "[pi4][cm4]", 0x14 },
	{ "Pi 3 Model A Plus", "[pi3][pi3+]", 0x0e },
	{ "Pi 3 Model B Plus", "[pi3][pi3+]", 0x0d },
	{ "Pi 3", "[pi3]", 0x08 },
	{ "Module 3 Plus", "[pi3][pi3+][cm3+]", 0x10 },
	{ "Module 3", "[pi3][cm3]", 0x0a },
	{ "Pi 2", "[pi2]", 0x04 },
	{ "Pi Zero 2", "[pi0][pi0w][pi02]", 0x12 },
	{ "Module 0", "[pi0][pi0w][pi02][cm0]", 0x1b },
	{ "Pi Zero W", "[pi0][pi0w]", 0x0c },
	{ "Pi Zero", "[pi0]", 0x09 },
	{ "Pi Model A Plus", "[pi1]", 0x02 },
	{ "Pi Model B Plus", "[pi1]", 0x03 },
	{ "Pi Model A", "[pi1]", 0x00 },
	{ "Pi Model B", "[pi1]", 0x01 },
	{ "Module Rev", "[pi1][cm1]", 0x06 },
};

static size_t length_of(const char *filter)
{
	return strcspn(filter, "]") + 1;
}

static enum filter_type type_of(const char *filter)
{
	static const struct {
		const char *start;
		enum filter_type type;
	} types[] = {
		{ "[pi", MODEL }, { "[cm", MODEL }, { BOARD_TYPE, MODEL }, { "[0x", SERIAL },
		{ "[none]", NONE }, { "[tryboot]", TRYBOOT }, { "[gpio", LEVEL },
		{ "[EDID=", EDID }, { "[boot", EXPRESSION }, { "[partition", EXPRESSION },
	};

	for (size_t i = 0; i < ARRAY_SIZE(types); i++)
		if (!strncasecmp(filter, types[i].start, strlen(types[i].start)))
			return types[i].type;
	return OTHER;
}

char *filters_after(const char *filters, const char *name)
{
	char *filter = format("[%s]", name);
	const enum filter_type type = type_of(filter);
	struct bytes after = {};

	/* Only a monitor's name has capitals. */
	for (char *letter = filter; *letter && type != EDID; letter++)
		*letter = tolower((unsigned char)*letter);

	append(&after, "", 0);
	if (!equal(filter, "[all]")) {
		/* In the order of the types, so that equal sets of filters are equal text. */
		for (const char *old = filters; *old; old += length_of(old))
			append(&after, old, type_of(old) < type ? length_of(old) : 0);
		append_format(&after, "%s", filter);
		for (const char *old = filters; *old; old += length_of(old))
			append(&after, old, type_of(old) > type ? length_of(old) : 0);
	}
	return after.data;
}

const char *filters_of_board(const char *model, const char *serial)
{
	const size_t digits = strlen(serial ?: "");

	for (const struct board *board = boards; board < boards + ARRAY_SIZE(boards); board++)
		if (model && strstr(model, "Raspberry Pi") && strstr(model, board->model))
			return format(BOARD_TYPE "%#x]%s", board->type, digits < SERIAL_DIGITS ?
				      "" : format("[0x%s]", serial + digits - SERIAL_DIGITS));
	return NULL;
}

static bool board_passes(const struct board *board, const char *filters)
{
	for (const char *filter = filters; *filter; filter += length_of(filter)) {
		if (starts_with(filter, BOARD_TYPE) ?
		    strtoul(filter + strlen(BOARD_TYPE), NULL, 0) != board->type :
		    type_of(filter) == MODEL &&
		    !memmem(board->filters, strlen(board->filters), filter, length_of(filter)))
			return false;
	}
	return true;
}

/* The values of a serial number, a GPIO or a boot variable that pass a filter. */
struct range {
	size_t name_length;
	long long least;
	long long most;
};

static struct range range_of(const char *filter)
{
	const enum filter_type type = type_of(filter);
	const size_t length = type == SERIAL ? 0 : strcspn(filter, "=<>]");
	const char sign = filter[length];
	long long value;

	if (sign == ']' || (type != SERIAL && type != LEVEL && type != EXPRESSION))
		return (struct range){ length, 0, UINT32_MAX };
	value = (uint32_t)strtoull(filter + length + 1, NULL, 0);
	return (struct range){
		.name_length = length,
		.least = sign == '<' ? 0 : value + (sign == '>'),
		.most = sign == '>' ? UINT32_MAX : value - (sign == '<'),
	};
}

static bool contradicts(const char *filter, const char *filters)
{
	const struct range ours = range_of(filter);

	for (const char *other = filters; *other; other += length_of(other)) {
		const struct range theirs = range_of(other);

		if (ours.name_length == theirs.name_length &&
		    !strncmp(filter, other, ours.name_length) &&
		    (ours.most < theirs.least || theirs.most < ours.least))
			return true;
	}
	return false;
}

bool filters_overlap(const char *a, const char *b)
{
	if (strstr(a, "[none]") || strstr(b, "[none]"))
		return false;
	/* This holds for a model that is newer than our table, too. */
	if (equal(a, b) || !*a || !*b)
		return true;

	for (const char *filter = a; *filter; filter += length_of(filter))
		if (contradicts(filter, b))
			return false;
	for (const struct board *board = boards; board < boards + ARRAY_SIZE(boards); board++)
		if (board_passes(board, a) && board_passes(board, b))
			return true;
	return false;
}

bool filters_exclude(const char *filters, const char *board)
{
	return !filters_overlap(filters, board ?: "") || (board && strstr(filters, "[tryboot]"));
}

bool filters_vary(const char *filters)
{
	for (const char *filter = filters; *filter; filter += length_of(filter))
		if (type_of(filter) >= LEVEL)
			return true;
	return false;
}
