/* SPDX-License-Identifier: GPL-2.0 */
/* lcdctl setup --dts: an overlay for the running board's own device tree. */
#ifndef LCDCTL_SETUP_DTS_H
#define LCDCTL_SETUP_DTS_H

#include "config/request.h"

#define DTS_HELP \
	"      --dts             for other boards: print an overlay's source instead\n" \
	"      --chip LABEL      with --dts, the GPIO chip\n" \
	"      --spi BUS         with --dts, the SPI bus's path or alias (default: spi0)\n"

enum status setup_dts(const struct request *request);

#endif
