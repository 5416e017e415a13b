// SPDX-License-Identifier: GPL-2.0
/* The number that "menu --range" edits. */
#include "command.h"

#define MAX_DECIMALS	3
#define MAX_NUMBER	1e9

struct range parse_range(const char *text, const char *first)
{
	char *rest = format("%s", text), *min = strsep(&rest, ":"), *max = strsep(&rest, ":");
	const char *words[4] = { min, max ?: "", rest ?: "1", first ?: min };
	struct range range = {};
	double *numbers[] = { &range.min, &range.max, &range.step, &range.value };

	for (size_t i = 0; i < ARRAY_SIZE(words); i++) {
		const struct real real = parse_real(i < 3 ? "in MIN:MAX[:STEP]," : "--default",
						    words[i]);
		const int decimals = strlen(strchr(real.plain, '.') ?: ".") - 1;

		if (decimals > MAX_DECIMALS || strpbrk(real.plain, "eE") ||
		    MAX(real.value, -real.value) > MAX_NUMBER)
			usage_error("a range takes up to %.0f, with %d decimals, not '%s'",
				    MAX_NUMBER, MAX_DECIMALS, words[i]);
		range.decimals = MAX(range.decimals, decimals);
		*numbers[i] = real.value;
	}

	if (range.min >= range.max || range.step <= 0)
		usage_error("--range needs a MIN below its MAX, and a STEP above 0");
	if (range.value < range.min || range.value > range.max)
		usage_error("--default %s is outside the range %s", first, text);
	return range;
}

char *range_move(struct range *range, int steps)
{
	const double wanted = MAX(MIN(range->value + steps * range->step, range->max), range->min);
	char *text = format("%.*f", range->decimals, wanted);

	/* The text is exact, so errors do not add up. Adding 0 turns -0.0 into 0.0. */
	range->value = strtod(text, NULL) + 0.0;
	sprintf(text, "%.*f", range->decimals, range->value);
	return text;
}
