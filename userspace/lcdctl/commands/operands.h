/* SPDX-License-Identifier: GPL-2.0 */
/* The operands of setup and wiring, which describe a display. */
#ifndef LCDCTL_OPERANDS_H
#define LCDCTL_OPERANDS_H

#include "config/request.h"

#define DESCRIPTION_OPERANDS	"MODULE [WIDTHxHEIGHT] [PARAMETER=VALUE]..."
#define DESCRIPTION_HINT	"parameters have no dashes: write addr=0x27 or pin_rs=7"

/* The part of the help that explains the operands. */
const char *description_help(void);
/* Reads the running command's operands into @request. */
void read_description(struct request *request);
/* Exits if the running device tree has a node of that name which is no display. */
void check_node_name(const char *name);

/* setup-dts.c: prints the overlay for @request, as "setup --dts". */
enum status setup_dts(const struct request *request);

#endif
