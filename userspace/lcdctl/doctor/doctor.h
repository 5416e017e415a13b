/* SPDX-License-Identifier: GPL-2.0 */
/* The examinations of "lcdctl doctor". */
#ifndef LCDCTL_DOCTOR_H
#define LCDCTL_DOCTOR_H

#include "util.h"

struct findings {
	struct bytes text;
	unsigned int count;
};

/* Records a problem and what to do about it. */
__printf(3, 4) void found(struct findings *findings, const char *cure, const char *format, ...);

/* Both also write their part of the report. */
void examine_config(struct findings *findings, const char *path);
void examine_node(struct findings *findings, const char *node);

#endif
