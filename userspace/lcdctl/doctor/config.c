// SPDX-License-Identifier: GPL-2.0
/* What can be wrong in config.txt. */
#include "config/conflict.h"
#include "display/devicetree.h"
#include "display/display.h"
#include "doctor.h"

/**
 * struct examination - the state of examine_config()
 * @findings: where problems go
 * @boot: config.txt and the files that it includes
 * @board: the filters that apply to this board, or NULL
 * @attempted: whether any line that this board reads tries to load a display
 * @skipped: why this board skips the last other line that would load one, or NULL
 */
struct examination {
	struct findings *findings;
	struct boot boot;
	const char *board;
	bool attempted;
	const char *skipped;
};

static const char *where(const struct line *line)
{
	return format("%s line %zu", line->path, line->number);
}

static const char *meant_overlay(const char *name)
{
	const enum bus_type bus = strstr(name, "spi") ? BUS_SPI :
				  strstr(name, "i2c") ? BUS_I2C : BUS_GPIO;
	const struct controller *controller = &hd44780;
	const struct module *module = module_find(name);

	for (unsigned int typos = 0; typos <= 3; typos++)
		for_each_overlay()
			if (is_typo_of(name, overlay->name, typos))
				return overlay->name;
	if (!strcasestr(name, "lcdbus") && !(module && module_is_generic(module)))
		return NULL;
	for_each_overlay()
		if (strcasestr(name, overlay->controller->name))
			controller = overlay->controller;
	return (overlay_for(controller, bus) ?: controller->overlays)->name;
}

static bool names_an_overlay(const char *text)
{
	for_each_overlay()
		if (strstr(text, overlay->name))
			return true;
	return false;
}

static bool is_installed(const struct examination *exam, const char *overlay)
{
	return !access(boot_overlay_path(&exam->boot, exam->board, overlay), F_OK);
}

static void examine_line(struct examination *exam, const struct line *line)
{
	const bool names_us = names_an_overlay(line->text);
	const char *meant = line->kind == LINE_OVERLAY ? meant_overlay(line->name) : NULL;

	if (line->kind == LINE_COMMENT && names_us && strstr(line->text, "dtoverlay")) {
		exam->skipped = format("%s is commented out", where(line));
	} else if (filters_exclude(line->filters, exam->board)) {
		if (meant)
			exam->skipped = format("%s is under %s, which this board does not read",
					       where(line), line->filters);
	} else if (meant && !overlay_find(line->name) && !is_installed(exam, line->name)) {
		exam->attempted = true;
		report_problem(exam->findings, format("write dtoverlay=%s", meant),
			       "%s: the overlay '%s' is misspelt", where(line), line->name);
	} else if (names_us && (line->kind == LINE_PARAMETERS || line->kind == LINE_OTHER)) {
		exam->attempted = true;
		report_problem(exam->findings, "start the line with dtoverlay=",
			       "%s names our overlay, but does not load it", where(line));
	}
}

/* Returns false if the line is so long that the firmware cuts a parameter off. */
static bool examine_parameters(struct examination *exam, const struct entry *entry,
			       const struct line *line)
{
	struct bytes lost = {};
	bool ours = line == entry->line;

	for_each_setting(&line->settings) {
		const char *meant = parameter_suggest(entry->overlay, setting->name);

		if (entry_receives(entry, line, setting)) {
			ours = true;
			if (setting->cut)
				append_format(&lost, "%s%s", lost.size ? ", " : "", setting->name);
		} else if (line->kind == LINE_PARAMETERS && meant && !equal(meant, setting->name)) {
			report_problem(exam->findings, format("write %s", meant),
				       "%s: the parameter '%s' is misspelt", where(line),
				       setting->name);
		}
	}

	if (ours)
		printf("%s%s%s: %s\n", where(line), *line->filters ? " " : "", line->filters,
		       line->text);
	if (lost.size)
		report_problem(exam->findings,
			       "move them to a dtparam= line straight after it, as 'lcdctl setup' does",
			       "%s is too long: the firmware reads %d characters, which cuts %s",
			       where(line), CONFIG_LINE_LIMIT, lost.data);
	return !lost.size;
}

static bool runs_as_planned(const char *node, const struct plan *plan)
{
	const struct node_backpack backpack = node_backpack(node);
	struct node_pin pins[SIGNALS];

	if (backpack.chip != plan->chip || (plan->chip && backpack.address != plan->address) ||
	    exists(node, "lcdbus,backlight-chip") != !!plan->light)
		return false;
	node_pins(node, pins);
	for (enum signal i = 0; i < SIGNALS; i++)
		if (plan->pins[i].wired != !!pins[i].chip ||
		    (pins[i].chip && pins[i].line != plan->pins[i].line))
			return false;
	return module_find(node_compatible(node) ?: "") == plan->module;
}

/* Our driver also works with the stock overlay, if mainline's driver is not loaded. */
static bool drives_stock_node(void)
{
	for (const struct display *display = displays_find(); display->path; display++)
		if (equal(node_compatible(display->node), STOCK_COMPATIBLE))
			return true;
	return false;
}

static void examine_entry(struct examination *exam, const struct entries *entries,
			  const struct entry *entry)
{
	const char *place = where(entry->line), *name = entry->overlay->name;
	const char *node = format(DEVICETREE "/%s", entry_node(entry));
	const struct advice *warning;
	struct refusal refusal;
	bool complete = true;
	struct plan plan;

	exam->attempted = true;
	for (const struct line *line = entry->line; line < entry->end; line++)
		complete &= examine_parameters(exam, entry, line);

	if (!entry_plan(entry, &plan, &refusal) ||
	    !conflicts_check(&exam->boot.whole, entries, entry, &refusal)) {
		report_problem(exam->findings, "correct the line, or let 'lcdctl setup' write it",
			       "%s: %s", place, refusal.reason);
		return;
	}
	for (warning = conflicts_warn(&exam->boot, entry, exam->board); warning->problem; warning++)
		report_problem(exam->findings, warning->cure, "%s", warning->problem);

	if (entry_is_stock(entry) && drives_stock_node())
		return;
	if (entry_is_stock(entry))
		report_problem(exam->findings,
			       format("change it to %s, which takes the same parameters", name),
			       "%s loads %s, which is for mainline's driver", place,
			       entry->line->name);
	else if (!node_compatible(node) && !is_installed(exam, name))
		report_problem(exam->findings, "install lcdbus again, which puts it there",
			       "%s is missing", boot_overlay_path(&exam->boot, exam->board, name));
	else if (!node_compatible(node) && filters_vary(entry->line->filters) && !*display_nodes())
		report_problem(exam->findings, "see that this is so, or put it under [all]; reboot",
			       "%s counts only if %s is true at boot", place, entry->line->filters);
	else if (complete && !filters_vary(entry->line->filters) && !runs_as_planned(node, &plan))
		report_problem(exam->findings,
			       "reboot; if that does not help, 'sudo vclog --msg' says why",
			       "%s is not what the running system was started with", place);
}

static void examine_lines(struct examination *exam)
{
	const struct config *config = &exam->boot.whole;
	const struct entries entries = entries_find(config);
	struct refusal refusal;

	if (!entries_check_syntax(config, &entries, &refusal)) {
		exam->attempted = true;
		report_problem(exam->findings, "correct the line, and reboot", "%s: %s",
			       exam->boot.first->path, refusal.reason);
		return;
	}

	for_each_line(config)
		examine_line(exam, line);
	for_each_entry(&entries)
		entry_add_board_settings(entry, exam->board);
	for_each_entry(&entries)
		if (!filters_exclude(entry->line->filters, exam->board))
			examine_entry(exam, &entries, entry);
}

void examine_config(struct findings *findings, const char *path)
{
	struct examination exam = {
		.findings = findings,
		.board = board_filters(),
	};
	struct refusal refusal;

	if (!boot_load(path, &exam.boot, &refusal)) {
		report_problem(findings, "mend the file, or name another with --config", "%s",
			       refusal.reason);
		return;
	}
	examine_lines(&exam);

	/* A display that is there may come from an overlay of the user's own. */
	if (exam.attempted || *display_nodes())
		return;
	if (exam.skipped)
		report_problem(findings, "put it under [all], with no # before it, and reboot",
			       "no overlay is loaded: %s", exam.skipped);
	else
		report_problem(findings, "run 'sudo lcdctl setup'",
			       "the overlay is missing from %s", path);
}
