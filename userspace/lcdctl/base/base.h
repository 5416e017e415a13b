/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What all of lcdctl uses: the core of the C library, errors (report.c), memory.c,
 * file.c and the timing of marquees and animations (pace.c).
 */
#ifndef LCDCTL_BASE_H
#define LCDCTL_BASE_H

#include <errno.h>
#include <linux/limits.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <unistd.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define __printf(string, first)	__attribute__((format(printf, string, first)))

/* The byte order mark, which Windows puts at the start of a file. */
#define UTF8_MARK	"\xef\xbb\xbf"

/* The exit codes. The manual page lists them, so they must not change. */
enum status {
	STATUS_OK,
	STATUS_FAILED,
	STATUS_USAGE,
	STATUS_NO_DISPLAY,
	STATUS_FAULT_FOUND,
};

/* Why a parser refused its input. Parsers never exit or print. */
struct refusal {
	char reason[256];
};

/* Something that is wrong, and what to do about it. */
struct advice {
	const char *problem;
	const char *cure;
};

/* @data has a NUL after its @size bytes. */
struct bytes {
	char *data;
	size_t size;
};

__printf(1, 2) void note(const char *format, ...);
#define die(status, ...)	(note(__VA_ARGS__), exit(status))
/* For a warning that a stream would repeat: only the first from this place is given. */
#define note_once(...) do {		\
	static bool noted;		\
					\
	if (!noted)			\
		note(__VA_ARGS__);	\
	noted = true;			\
} while (0)
/* Always returns false. @refusal is NULL if nobody wants the reason. */
__printf(2, 3) bool refuse(struct refusal *refusal, const char *format, ...);

/* These exit when memory runs out. */
void *checked_memory(void *memory);
void *allocate(size_t count, size_t size);
__printf(1, 2) char *format(const char *format, ...);
__printf(1, 0) char *format_list(const char *format, va_list arguments);
void append(struct bytes *bytes, const void *data, size_t size);
__printf(2, 3) void append_format(struct bytes *bytes, const char *format, ...);

/* Adds a zeroed element to an array that began as NULL, and points to it. */
#define push(array, count) \
	((typeof(array))push_element(&(array), &(count), sizeof((array)[0])))
void *push_element(void *array_address, size_t *count, size_t size);

bool equal(const char *a, const char *b);
bool starts_with(const char *string, const char *prefix);
/* Decimal, or hexadecimal after 0x; no sign, and nothing after it. */
bool to_number(const char *text, unsigned int *number);

/* Returns false with errno set, to EFBIG for more than @limit bytes. */
bool read_file(const char *path, size_t limit, struct bytes *bytes);
/* The same for a user's file, or "-" for standard input; exits on failure. */
struct bytes read_input(const char *path, size_t limit);
const char *input_name(const char *path);
bool write_all(int fd, const void *data, size_t size);
/* "@folder/@name", which lasts until the end of the caller's block. */
#define path_in(folder, name)	join_path((char [PATH_MAX]) {}, folder, name)
const char *join_path(char path[PATH_MAX], const char *folder, const char *name);
bool exists(const char *folder, const char *name);
/* A sysfs file without its last newline, or NULL. */
char *read_attribute(const char *folder, const char *name);
/* 0 if it cannot be read. */
unsigned int read_number(const char *folder, const char *name);
/* Returns false with errno set. */
bool try_write_attribute(const char *folder, const char *name, const char *text);
/* These exit on failure. */
void write_attribute(const char *folder, const char *name, const char *text);
void write_number(const char *folder, const char *name, unsigned int number);
/* The last component of a symbolic link's target, or NULL. */
char *link_name(const char *folder, const char *name);
/* The paths that match, in natural order, and then NULL. */
__printf(1, 2) char **find_paths(const char *format, ...);
/* Runs @command, which is only split at its spaces. *@output is all that it prints. */
bool run_tool(const char *command, const char **output);

#define NEVER	UINT64_MAX

uint64_t clock_ms(void);
/* The time of the step after one that was due at @due_ms. It is never in the past. */
uint64_t next_due_ms(uint64_t due_ms, unsigned int step_ms);
/* Returns false at @due_ms, or true as soon as @fd has input or has ended. -1 is no file. */
bool wait_until(uint64_t due_ms, int fd);

#endif
