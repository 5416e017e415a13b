/* SPDX-License-Identifier: GPL-2.0 */
/* Numbers as people and programs write them: inside a word, with either decimal mark. */
#ifndef LCDCTL_NUMBER_H
#define LCDCTL_NUMBER_H

#include "base/base.h"

#define NO_NUMBER	"has no number"

/**
 * struct real - a number that was read
 * @value: NAN for a word such as "null", which says that there is none
 * @plain: the same as it was written, with only a minus sign, digits, a point and an exponent
 * @point: the decimal mark that its writer uses, or 0 if it does not show that
 * @doubt: the mark in a number such as 1,500, or else 0. @value has it as the decimal mark
 * @unit: the letter that follows it, or 0
 */
struct real {
	double value;
	char plain[64];
	char point;
	char doubt;
	char unit;
};

/* A copy without colours, and with ASCII for the minus signs and thousands marks of Unicode. */
char *clean_numbers(const char *text);
/* For a clean @word. Returns NULL, or what is wrong with it, such as NO_NUMBER. */
const char *read_real(const char *word, struct real *real);

#endif
