// SPDX-License-Identifier: GPL-2.0
/* lcdctl setup: a display's lines in config.txt, and its start. */
#include <limits.h>

#include "command.h"
#include "config/conflict.h"
#include "display/devicetree.h"
#include "operands.h"
#include "start/start.h"

static const char *read_section(const char *text)
{
	size_t length = strlen(text);
	char *name;

	if (length > 2 && text[0] == '[' && text[length - 1] == ']')
		name = format("%.*s", (int)length - 2, text + 1);
	else
		name = format("%s", text);

	if (!*name || name[strcspn(name, "[] \t\r\n")] || !strcasecmp(name, "none") ||
	    length >= CONFIG_LINE_LIMIT - strlen("[]"))
		usage_error("--section takes one filter, such as pi4 or all, not '%s'", text);
	return filters_after("", name);
}

/* What config.txt cannot tell: which board this is, and the module's voltage. */
static void check_hardware(const struct request *request, const struct entry *entry)
{
	check_node_name(entry_node(entry));
	if (settings_flag(&request->settings, "busy_flag") &&
	    !is_backpack(entry->overlay))
		note("with busy_flag, a 5 V module wired straight to a Pi DESTROYS its pins");
	if (filters_exclude(entry->line->filters, board_filters()))
		note("the display is under %s, which this board does not read",
		     entry->line->filters);
}

static bool is_requested(const struct request *request, const char *name)
{
	const struct module *module = request->module;
	const bool is_size = equal(name, width_parameter(module)) ||
			     equal(name, height_parameter(module));

	return request->remove || settings_find(&request->settings, name) ||
	       settings_find(&request->unset, name) || (module->width && is_size) ||
	       (request->replaces_module && equal(name, "module"));
}

/* A dtparam line in another section or file stays as it is, but the display may still get it. */
static void warn_of_overrides(const struct request *request, const struct entry *entry)
{
	for (const struct line *line = entry->line; line < entry->end; line++) {
		for_each_setting(&line->settings) {
			if (!entry_receives(entry, line, setting) ||
			    (entry_owns(entry, line, setting) && line->path == entry->line->path) ||
			    !is_requested(request, setting->name))
				continue;
			note("warning: %s under %s %s %s; take it out there", boot_quote(line),
			     *line->filters ? line->filters : "[all]",
			     request->remove ? "still sets" : "overrides", setting->name);
		}
	}
}

/* Whether @entry, of @boot->whole, is the display that the edit is about. */
static bool is_edited(const struct boot *boot, const struct request *request,
		      const struct edit *edit, const struct entry *entry)
{
	const struct line *line = entry->line;

	return line->path == boot->named->path && equal(entry_node(entry), edit->node) &&
	       entry->overlay->controller->kind == request->overlay->controller->kind &&
	       equal(boot->named->config.lines[line->number - 1].filters, edit->filters);
}

/* The displays that stay as they are. We change only one file, so ours must be in that. */
static struct entries find_others(const struct boot *boot, const struct request *request,
				  const struct edit *edit)
{
	const struct entries all = entries_find(&boot->whole);
	struct entries others = {};
	struct refusal refusal;

	if (!entries_check_syntax(&boot->whole, &all, &refusal))
		die(STATUS_FAILED, "%s is unchanged: %s", boot->named->path, refusal.reason);
	for_each_entry(&all) {
		if (!is_edited(boot, request, edit, entry))
			*push(others.each, others.count) = *entry;
		else if (request->remove)
			warn_of_overrides(request, entry);
	}
	return others;
}

static void refuse_other_file(const struct boot *boot, const struct entries *others,
			      const struct edit *edit, const char *filters)
{
	for_each_entry(others)
		if (entry->line->path != boot->named->path &&
		    equal(entry_node(entry), edit->node) &&
		    filters_overlap(entry->line->filters, filters))
			die(STATUS_FAILED, "another file sets this display up; add --config %s",
			    entry->line->path);
}

/* An [all] that the edit adds to an included file also ends the includer's section. */
static void refuse_moved_lines(const struct config *before, const struct boot *boot)
{
	const struct line *new = boot->whole.lines;

	for (size_t i = 0; i < before->count; i++) {
		const struct line *old = &before->lines[i];

		if (old->path == boot->named->path)
			continue;
		while (new->path == boot->named->path)
			new++;
		if (old->kind != LINE_COMMENT && *old->text && !equal(old->filters, new->filters))
			die(STATUS_FAILED, "this would take %s out of %s; leave --config out",
			    boot_quote(old), old->filters);
		new++;
	}
}

/* Another card's files may be for another board. */
static bool is_running_system(const struct boot *boot)
{
	const char *usual = boot_default_config();

	return usual && equal(realpath(boot->first->path, NULL), realpath(usual, NULL));
}

static void advise(const struct boot *boot, const struct request *request, const struct edit *edit,
		   const struct entry *entry)
{
	const char *board = board_filters();

	if (!is_running_system(boot) || filters_exclude(entry->line->filters, board))
		board = NULL;
	warn_of_overrides(request, entry);
	if (settings_find(&request->unset, BOOT_MESSAGE))
		note("the kernel's version will be shown; for no text, give boot_message=' '");
	if (request->only_size && entry->overlay->controller->if_guessed)
		note("%s", entry->overlay->controller->if_guessed);
	if (edit->converts && !settings_find(&entry->settings, "encoding"))
		note("text will now be read as UTF-8, where two of the display's own codes side\n"
		     "by side, such as DF A5, can be one character. If a program sends such codes,\n"
		     "add encoding=raw");
	for (const struct advice *each = conflicts_warn(boot, entry, board); each->problem; each++)
		note("warning: %s; %s", each->problem, each->cure);
}

/* @boot gets the new contents. Refusals have the old line numbers, and warnings the new. */
static void check_result(struct boot *boot, const struct request *request, const struct edit *edit)
{
	const struct entries others = find_others(boot, request, edit);
	const struct config before = boot->whole;
	struct refusal refusal;
	struct entries all;

	if (request->remove)
		refuse_other_file(boot, &others, edit, edit->filters);
	if (!config_parse(edit->file, &boot->named->config, &refusal) || !boot_join(boot, &refusal))
		die(STATUS_FAILED, "%s", refusal.reason);
	if (request->remove)
		return;
	refuse_moved_lines(&before, boot);

	all = entries_find(&boot->whole);
	for_each_entry(&all) {
		if (!is_edited(boot, request, edit, entry))
			continue;
		refuse_other_file(boot, &others, edit, entry->line->filters);
		if (!conflicts_check(&before, &others, entry, &refusal))
			die(STATUS_FAILED, "%s is unchanged: %s", boot->named->path,
			    refusal.reason);
		check_hardware(request, entry);
		advise(boot, request, edit, entry);
	}
}

static void make_edit(const struct boot *boot, const struct request *request, struct edit *edit)
{
	struct refusal refusal;

	if (!config_edit(&boot->named->config, request, edit, &refusal))
		die(STATUS_FAILED, "%s is unchanged: %s", boot->named->path, refusal.reason);
}

/* Why no change to this display can be made without a reboot, or NULL. */
static const char *find_obstacle(const struct boot *boot, const struct edit *edit)
{
	if (!is_running_system(boot))
		return "this is not the config.txt of the running system";
	if (filters_exclude(edit->filters, board_filters()))
		return format("%s is not for the running system", edit->filters);
	return dtoverlay_obstacle();
}

static void look_on_i2c(const struct boot *boot, struct request *request, struct edit *edit,
			struct permission permission, bool may_start)
{
	if (may_start && !settings_find(&edit->settings, "i2c-path"))
		start_i2c(boot);
	if (is_running_system(boot))
		find_backpack(request, edit, permission);
	else if (permission.is_unnamed)
		usage_error("for another system's config.txt, name the display");
	make_edit(boot, request, edit);
	find_light(request, edit, is_running_system(boot));
	make_edit(boot, request, edit);
}

/* The display starts first, because that can be undone if the file cannot be saved. */
static void carry_out(const struct boot *boot, const struct request *request,
		      const struct edit *edit, bool dry_run, const char *obstacle)
{
	const bool is_new = !equal(edit->file.data, boot->named->bytes.data);
	const char *outcome = obstacle ? NULL : start_display(boot, edit->node);
	const char *path = boot->named->path, *instead = boot_file_to_edit_instead(boot);
	const bool is_running = is_running_system(boot) && exists(DEVICETREE, edit->node);

	if (is_new && instead)
		note("warning: %s is generated, and an update undoes this; edit %s instead",
		     path, instead);
	if (is_new)
		printf("%s:\n%s", path, edit->changes.data);
	else
		printf("%s %s; nothing to change%s.\n", path,
		       request->remove ? "has no such display" : "already has this",
		       outcome ? " there" : "");
	if (dry_run)
		return;

	if (is_new)
		printf("Saved, with the old file as %s.\n", save(boot->named, edit->file));
	dtoverlay_keep();
	fputs(outcome ?: "", stdout);
	if (obstacle && (is_new || (is_running_system(boot) && is_running == request->remove)))
		printf("Reboot to apply it%s%s.\n", *obstacle ? ", because " : "", obstacle);
}

static enum status run_setup(void)
{
	const char *path = option("--config") ?: boot_default_config(), *obstacle;
	struct request request = { .remove = option("--remove") };
	const bool dry_run = option("--dry-run");
	const struct permission permission = {
		.is_unnamed = !*operands(0, UINT_MAX) && !request.remove && !option("--dts"),
		.has_agreed = option("--yes"),
		.only_reads = dry_run,
	};
	struct refusal refusal;
	struct edit edit;
	struct boot boot;

	if (option("--section"))
		request.filters = read_section(option("--section"));
	if (permission.is_unnamed)
		request_parse(&request, (char *[]){ "hd44780", "i2c", NULL }, NULL);
	else
		read_description(&request);
	if (option("--dts") || option("--chip") || option("--spi"))
		return setup_dts(&request);

	if (!path)
		die(STATUS_FAILED,
		    "there is no /boot/firmware/config.txt; name the file with --config, or if this is no Raspberry Pi, use --dts");
	if (!dry_run)
		save_lock(path);
	if (!boot_load(path, &boot, &refusal))
		die(STATUS_FAILED, "%s", refusal.reason);
	make_edit(&boot, &request, &edit);
	/* The user knows the reason for these two. */
	obstacle = dry_run || option("--next-boot") ? "" : find_obstacle(&boot, &edit);
	if (edit.plan.chip)
		look_on_i2c(&boot, &request, &edit, permission, !obstacle);
	check_result(&boot, &request, &edit);
	carry_out(&boot, &request, &edit, dry_run, obstacle ?: start_obstacle(&boot, edit.node));
	return STATUS_OK;
}

const struct command setup_command = {
	.name = "setup",
	.summary = "Find, start, change or remove a display, and save that in config.txt",
	.operands = "[" DESCRIPTION_OPERANDS "]",
	.operands_help = description_help,
	.help = "With no MODULE, it looks for a display on I2C, and asks before it drives one.\n"
		"What is already there stays. To take a parameter out, give no value (pin_bl=).\n"
		"The word i2c, addr=0x27 or chip=NAME selects I2C; node=NAME is a further display.\n"
		"busy_flag destroys a Pi's pins if a 5 V module is wired straight to them.\n\n"
		CONFIG_HELP
		"  -s, --section FILTER  the section to use, such as pi4\n"
		"  -r, --remove          take the display out\n"
		"  -n, --dry-run         show the change without making it\n"
		"  -y, --yes             take the chip that is found for a display, without asking\n"
		"      --next-boot       only save; leave the running system as it is\n"
		"      --dts             for other boards: print an overlay's source instead\n"
		"      --chip LABEL      with --dts, the GPIO chip\n"
		"      --spi BUS         with --dts, the SPI bus's path or alias (default: spi0)\n"
		"\nExample:\n  sudo lcdctl setup\n  sudo lcdctl setup hd44780 20x4 pin_bl=12\n",
	.option_hint = DESCRIPTION_HINT,
	.run = run_setup,
};
