// SPDX-License-Identifier: GPL-2.0
/* Errors and warnings. */
#include "base.h"

void note(const char *format, ...)
{
	va_list arguments;

	fflush(stdout);
	fputs("lcdctl: ", stderr);
	va_start(arguments, format);
	vfprintf(stderr, format, arguments);
	va_end(arguments);
	fputc('\n', stderr);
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
