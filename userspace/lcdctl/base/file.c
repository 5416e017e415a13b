// SPDX-License-Identifier: GPL-2.0
/* Small files, sysfs attributes, paths, and other programs' output. */
#include <fcntl.h>
#include <glob.h>

#include "base.h"

#define ATTRIBUTE_LIMIT	65536

static bool read_all(int fd, size_t limit, struct bytes *bytes)
{
	size_t room = 0;
	ssize_t size;

	*bytes = (struct bytes){};
	do {
		if (bytes->size == room) {
			room = MIN(2 * room + BUFSIZ, limit + 1);
			bytes->data = checked_memory(realloc(bytes->data, room + 1));
		}
		size = read(fd, bytes->data + bytes->size, room - bytes->size);
		bytes->size += MAX(size, 0);
	} while (size > 0 && bytes->size <= limit);

	bytes->data[bytes->size] = '\0';
	if (size > 0)
		errno = EFBIG;
	if (size)
		free(bytes->data);
	return !size;
}

bool read_file(const char *path, size_t limit, struct bytes *bytes)
{
	int fd = open(path, O_RDONLY | O_CLOEXEC);
	bool complete;

	if (fd < 0)
		return false;
	complete = read_all(fd, limit, bytes);
	close(fd);
	return complete;
}

const char *input_name(const char *path)
{
	return equal(path, "-") ? "standard input" : path;
}

struct bytes read_input(const char *path, size_t limit)
{
	struct bytes bytes;

	if (equal(path, "-") ? read_all(STDIN_FILENO, limit, &bytes) :
			       read_file(path, limit, &bytes))
		return bytes;
	if (errno == EFBIG)
		die(STATUS_FAILED, "%s: over the limit of %zu KiB; give a smaller file",
		    input_name(path), limit / 1024);
	die(STATUS_FAILED, "cannot read %s: %m", input_name(path));
}

bool write_all(int fd, const void *data, size_t size)
{
	for (size_t done = 0; done < size;) {
		ssize_t written = write(fd, (const char *)data + done, size - done);

		if (written < 0)
			return false;
		done += written;
	}
	return true;
}

const char *join_path(char path[PATH_MAX], const char *folder, const char *name)
{
	return snprintf(path, PATH_MAX, "%s/%s", folder, name) < PATH_MAX ? path : "";
}

bool exists(const char *folder, const char *name)
{
	return !access(path_in(folder, name), F_OK);
}

char *read_attribute(const char *folder, const char *name)
{
	struct bytes bytes;

	if (!read_file(path_in(folder, name), ATTRIBUTE_LIMIT, &bytes))
		return NULL;
	if (bytes.size && bytes.data[bytes.size - 1] == '\n')
		bytes.data[bytes.size - 1] = '\0';
	return bytes.data;
}

unsigned int read_number(const char *folder, const char *name)
{
	char *text = read_attribute(folder, name);
	unsigned int number = text ? strtoul(text, NULL, 10) : 0;

	free(text);
	return number;
}

bool try_write_attribute(const char *folder, const char *name, const char *text)
{
	const int fd = open(path_in(folder, name), O_WRONLY | O_CLOEXEC);
	const bool written = fd >= 0 && write_all(fd, text, strlen(text));

	if (fd >= 0)
		close(fd);
	return written;
}

void write_attribute(const char *folder, const char *name, const char *text)
{
	if (!try_write_attribute(folder, name, text))
		die(STATUS_FAILED, "cannot write to %s/%s: %m%s", folder, name,
		    errno == EACCES ? "; run this with sudo" : "");
}

void write_number(const char *folder, const char *name, unsigned int number)
{
	write_attribute(folder, name, format("%u\n", number));
}

char *link_name(const char *folder, const char *name)
{
	char target[PATH_MAX] = "";
	const ssize_t length = readlink(path_in(folder, name), target, sizeof(target) - 1);

	return length > 0 ? format("%s", basename(target)) : NULL;
}

static int compare_paths(const void *a, const void *b)
{
	return strverscmp(*(char *const *)a, *(char *const *)b);
}

char **find_paths(const char *format, ...)
{
	va_list arguments;
	glob_t found = {};
	char *pattern;
	char **paths;

	va_start(arguments, format);
	pattern = format_list(format, arguments);
	va_end(arguments);

	glob(pattern, GLOB_NOSORT, NULL, &found);
	paths = allocate(found.gl_pathc + 1, sizeof(*paths));
	for (size_t i = 0; i < found.gl_pathc; i++)
		paths[i] = checked_memory(strdup(found.gl_pathv[i]));
	qsort(paths, found.gl_pathc, sizeof(*paths), compare_paths);
	globfree(&found);
	free(pattern);
	return paths;
}

bool run_tool(const char *command, const char **output)
{
	char *text = NULL;
	size_t room = 0;
	FILE *tool;

	/* The shell does not take a variable's value for code. */
	setenv("LCDCTL_TOOL", command, 1);
	tool = checked_memory(popen("PATH=$PATH:/usr/sbin:/sbin; set -f; $LCDCTL_TOOL 2>&1", "re"));
	if (getdelim(&text, &room, '\0', tool) < 0)
		text = "";
	if (output)
		*output = format("%.*s", (int)strlen(text) - !!*text, text);
	return !pclose(tool);
}
