/* SPDX-License-Identifier: GPL-2.0 */
/* A display as the command line describes it: MODULE [PARAMETER=VALUE]... */
#ifndef LCDCTL_DESCRIBE_H
#define LCDCTL_DESCRIBE_H

#include "config/overlay.h"

#define DESCRIPTION_OPERANDS	"MODULE [PARAMETER=VALUE]..."
#define MODULES_HELP \
	"MODULE is lcd659, jhd609, dmc16128, sc1602b, ws0010 or hd44780 (any other\n" \
	"character module), or rg128128b or lc7981 (any other graphic panel)."
#define DESCRIPTION_HELP \
	MODULES_HELP "\n" \
	"Parameters are the overlay's, such as pin_rs, pin_en, pin_d4, display_width\n" \
	"and display_height. Pins are GPIO (BCM) numbers.\n\n"

/* Reads the running command's operands. */
const struct module *read_description(struct settings *settings);

#endif
