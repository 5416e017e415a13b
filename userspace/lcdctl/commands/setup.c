// SPDX-License-Identifier: GPL-2.0
/* lcdctl setup: a display's lines in config.txt. */
#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "command.h"
#include "config/boot.h"
#include "config/entry.h"
#include "describe.h"
#include "display/devicetree.h"

/* A power cut leaves @path either as it was or complete. */
static void replace_file(const char *path, struct bytes contents, const struct stat *like)
{
	char *temporary = format("%s.XXXXXX", path);
	int fd = mkostemp(temporary, O_CLOEXEC), folder;

	if (fd < 0)
		die(STATUS_FAILED, "cannot write beside %s: %m; %s", path,
		    errno == EROFS ? "remount it for writing" : "run this with sudo");

	/* FAT, where the file usually is, has neither owners nor modes to set. */
	if ((fchown(fd, like->st_uid, like->st_gid) && errno != EPERM) ||
	    (fchmod(fd, like->st_mode & ALLPERMS) && errno != EPERM) ||
	    !write_all(fd, contents.data, contents.size) || fsync(fd) || close(fd) ||
	    rename(temporary, path)) {
		int error = errno;

		unlink(temporary);
		die(STATUS_FAILED, "cannot write %s: %s; it is as it was", path, strerror(error));
	}

	folder = open(dirname(temporary), O_RDONLY | O_CLOEXEC);
	if (folder < 0 || fsync(folder))
		die(STATUS_FAILED, "cannot flush %s to the disk: %m; run sync", path);
	close(folder);
}

static void save(const struct boot_file *file, struct bytes contents)
{
	char *path = realpath(file->path, NULL), *backup;
	struct stat old;

	if (!path || stat(path, &old))
		die(STATUS_FAILED, "cannot find %s: %m", file->path);
	if (!S_ISREG(old.st_mode))
		die(STATUS_FAILED, "%s is not a regular file, so it cannot be replaced", path);

	backup = format("%s.bak", path);
	replace_file(backup, file->bytes, &old);
	replace_file(path, contents, &old);
	printf("Saved, with the old file as %s. Reboot to apply it.\n", backup);
}

static const char *read_section(const char *text)
{
	size_t length = strlen(text);
	char *name;

	if (length > 2 && text[0] == '[' && text[length - 1] == ']')
		name = format("%.*s", (int)length - 2, text + 1);
	else
		name = format("%s", text);

	for (char *letter = name; *letter; letter++)
		*letter = tolower((unsigned char)*letter);
	if (!*name || name[strcspn(name, "[] \t\r\n")] || equal(name, "none") ||
	    length >= CONFIG_LINE_LIMIT - strlen("[]"))
		usage_error("--section takes one filter, such as pi4 or all, not '%s'", text);
	return equal(name, "all") ? "" : format("[%s]", name);
}

/* Only config.txt is changed, so what it includes must leave room. */
static void check_included(const struct boot_file *file, const struct request *request,
			   const struct edit *edit)
{
	const struct overlay *overlay = overlay_choose(request->module, &request->settings);
	const char *node = overlay_node(overlay, &request->settings);
	struct entries theirs = entries_find(&file->config), ours;
	struct refusal refusal;
	struct config config;

	for (size_t i = 0; i < theirs.count; i++)
		if (equal(entry_node(&theirs.each[i]), node) &&
		    filters_overlap(theirs.each[i].line->filters, edit->filters))
			die(STATUS_FAILED,
			    "this display is set up in an included file; add --config %s",
			    file->path);

	if (!config_parse(edit->file, &config, &refusal))
		die(STATUS_FAILED, "%s", refusal.reason);
	ours = entries_find(&config);
	for (size_t i = 0; i < ours.count; i++)
		if (equal(entry_node(&ours.each[i]), node) &&
		    !entries_allow(&file->config, &theirs, &ours.each[i], edit->filters, &refusal))
			die(STATUS_FAILED, "%s: %s", file->path, refusal.reason);
}

/* What the file cannot tell: this board's own nodes, and the module's voltage. */
static void check_hardware(const struct request *request)
{
	const struct overlay *overlay = overlay_choose(request->module, &request->settings);
	const char *name = overlay_node(overlay, &request->settings);
	const char *node = format(DEVICETREE "/%s", name);

	if (*name && !access(node, F_OK) && !node_compatible(node))
		die(STATUS_FAILED, "this board has a node called %s; give node another name", name);
	if (setting_is_on(settings_find(&request->settings, "busy_flag")) && !is_backpack(overlay))
		note("with busy_flag, a 5 V module wired straight to a Pi DESTROYS its pins");
}

static enum status run_setup(void)
{
	const char *path = boot_default_config();
	struct request request = {};
	struct refusal refusal;
	bool dry_run = false;
	struct edit edit;
	struct boot boot;

	for (int option; (option = next_option());) {
		if (option == 'c')
			path = optarg;
		else if (option == 's')
			request.filters = read_section(optarg);
		else if (option == 'r')
			request.remove = true;
		else
			dry_run = true;
	}
	request.module = read_description(&request.settings);

	if (!path)
		die(STATUS_FAILED,
		    "there is no /boot/firmware/config.txt; name the file with --config");
	if (!boot_load(path, &boot, &refusal))
		die(STATUS_FAILED, "%s", refusal.reason);
	if (!config_edit(&boot.files[0].config, &request, &edit, &refusal))
		die(STATUS_FAILED, "%s is unchanged: %s", path, refusal.reason);
	for (size_t i = 1; i < boot.count; i++)
		check_included(&boot.files[i], &request, &edit);

	if (!request.remove)
		check_hardware(&request);
	if (!request.remove && filters_exclude(edit.filters, filters_of_board(board_model())))
		note("the display stands under %s, which this board does not read", edit.filters);
	if (equal(edit.file.data, boot.files[0].bytes.data)) {
		printf("%s %s; nothing to change.\n", path,
		       request.remove ? "has no such display" : "already has this");
		return STATUS_OK;
	}

	printf("%s:\n%s", path, edit.changes.data);
	if (!dry_run)
		save(&boot.files[0], edit.file);
	return STATUS_OK;
}

const struct command setup_command = {
	.name = "setup",
	.summary = "Add, change or remove a display in config.txt",
	.operands = DESCRIPTION_OPERANDS,
	.help = DESCRIPTION_HELP
		"Parameters that are already there stay, unless given with no value (pin_bl=).\n"
		"addr=0x27 selects an I2C backpack, and node=NAME a further display.\n"
		"busy_flag destroys a Pi's pins if a 5 V module is wired straight to them.\n\n"
		CONFIG_HELP
		"  -s, --section FILTER  the section to use, such as pi4\n"
		"  -r, --remove          take the display out\n"
		"  -n, --dry-run         show the change without making it\n"
		"\nExample:\n  sudo lcdctl setup hd44780 display_width=20 display_height=4 pin_bl=12\n",
	.options = (const struct option[]) {
		CONFIG_OPTION,
		{ "section", required_argument, NULL, 's' },
		{ "remove", no_argument, NULL, 'r' },
		{ "dry-run", no_argument, NULL, 'n' },
		{}
	},
	.run = run_setup,
};
