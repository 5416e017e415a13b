// SPDX-License-Identifier: GPL-2.0
/* Errors and warnings. */
#include <stdio.h>
#include <stdlib.h>

#include "base.h"

static __printf(1, 0) void report(const char *format, va_list arguments)
{
	fflush(stdout);
	fputs("lcdctl: ", stderr);
	vfprintf(stderr, format, arguments);
	fputc('\n', stderr);
}

void die(enum status status, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	report(format, arguments);
	va_end(arguments);
	exit(status);
}

void note(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	report(format, arguments);
	va_end(arguments);
}

bool refuse(struct refusal *refusal, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	if (refusal)
		vsnprintf(refusal->reason, sizeof(refusal->reason), format, arguments);
	va_end(arguments);
	return false;
}
