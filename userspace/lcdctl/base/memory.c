// SPDX-License-Identifier: GPL-2.0
/* Memory, arrays that grow, and strings. */
#include <ctype.h>
#include <limits.h>

#include "base.h"

void *checked_memory(void *memory)
{
	if (!memory)
		die(STATUS_FAILED, "out of memory");
	return memory;
}

void *allocate(size_t count, size_t size)
{
	return checked_memory(calloc(count ?: 1, size));
}

void *push_element(void *array_address, size_t *count, size_t size)
{
	size_t index = (*count)++;
	char *array;

	memcpy(&array, array_address, sizeof(array));
	/* The room doubles when the count is a power of two, so it need not be stored. */
	if (!(index & (index - 1)))
		array = checked_memory(reallocarray(array, index ? 2 * index : 1, size));
	memcpy(array_address, &array, sizeof(array));
	return memset(array + index * size, 0, size);
}

char *format_list(const char *format, va_list arguments)
{
	char *string;

	return checked_memory(vasprintf(&string, format, arguments) < 0 ? NULL : string);
}

char *format(const char *format, ...)
{
	va_list arguments;
	char *string;

	va_start(arguments, format);
	string = format_list(format, arguments);
	va_end(arguments);
	return string;
}

void append(struct bytes *bytes, const void *data, size_t size)
{
	bytes->data = checked_memory(realloc(bytes->data, bytes->size + size + 1));
	if (size)
		memcpy(bytes->data + bytes->size, data, size);
	bytes->size += size;
	bytes->data[bytes->size] = '\0';
}

void append_format(struct bytes *bytes, const char *format, ...)
{
	va_list arguments;
	char *string;

	va_start(arguments, format);
	string = format_list(format, arguments);
	va_end(arguments);
	append(bytes, string, strlen(string));
	free(string);
}

bool equal(const char *a, const char *b)
{
	return a && b ? !strcmp(a, b) : a == b;
}

bool starts_with(const char *string, const char *prefix)
{
	return !strncmp(string, prefix, strlen(prefix));
}

bool to_number(const char *text, unsigned int *number)
{
	unsigned long long value;
	char *end;

	if (!isdigit((unsigned char)*text))
		return false;
	value = strtoull(text, &end, strncasecmp(text, "0x", 2) ? 10 : 16);
	*number = value;
	return !*end && value <= UINT_MAX;
}
