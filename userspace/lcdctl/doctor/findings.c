// SPDX-License-Identifier: GPL-2.0
/* The list of problems, which is printed after the rest of the report. */
#include "doctor.h"

void report_problem(struct findings *findings, const char *cure, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	append_format(&findings->text, "\nProblem: %s.\n   Cure: %s.\n",
		      format_list(format, arguments), cure);
	va_end(arguments);
	findings->count++;
}
