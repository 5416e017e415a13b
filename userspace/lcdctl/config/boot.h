/* SPDX-License-Identifier: GPL-2.0 */
/* The firmware's folder: config.txt, the files that it includes, and the board. */
#ifndef LCDCTL_BOOT_H
#define LCDCTL_BOOT_H

#include "config.h"

#define CONFIG_HELP \
	"  -c, --config FILE     the config.txt (default: the one that a Pi boots from)\n"

/**
 * struct boot_file - a file of the configuration
 * @path: its name
 * @bytes: its contents
 * @config: its own lines
 * @open: whether it is being included, so that it cannot be included again
 * @next: the file that was loaded before it
 */
struct boot_file {
	const char *path;
	struct bytes bytes;
	struct config config;
	bool open;
	struct boot_file *next;
};

/**
 * struct boot - a whole configuration
 * @folder: where the firmware's files are
 * @files: the list of those that are loaded
 * @first: the one that the firmware starts with
 * @named: the one that the user named
 * @whole: the lines as the firmware reads them, with each included file in its place
 */
struct boot {
	char *folder;
	struct boot_file *files;
	struct boot_file *first;
	struct boot_file *named;
	struct config whole;
};

/* NULL where there is none, as on other boards. */
const char *boot_default_config(void);
/* @path is a config.txt, a file that one includes, or a file that stands alone. */
bool boot_load(const char *path, struct boot *boot, struct refusal *refusal);
/* Makes @boot->whole anew, after a change to a file's lines. */
bool boot_join(struct boot *boot, struct refusal *refusal);
/* The value of a line such as "os_prefix=a/" for @board, which may be NULL. NULL if it has none. */
const char *boot_setting(const struct boot *boot, const char *board, const char *name);
/* The file from which the firmware of @board, which may be NULL, loads @overlay. */
const char *boot_overlay_path(const struct boot *boot, const char *board, const char *overlay);
/* The file, the number and the text of a line, for a message. */
const char *boot_quote(const struct line *line);
/* NULL, unless the named file says that it is generated. */
const char *boot_file_to_edit_instead(const struct boot *boot);
/* The filters that describe this board, or NULL if it is no Raspberry Pi. */
const char *board_filters(void);

/* save.c: replacing a file, safe from a power cut and from a second editor. */

/* Call this before reading @path. Other runs of lcdctl then wait until this one exits. */
void save_lock(const char *path);
/* Returns the name of the backup. Exits on failure. */
const char *save(const struct boot_file *file, struct bytes contents);

#endif
