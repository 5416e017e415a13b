/* SPDX-License-Identifier: GPL-2.0 */
/* The options of the commands that wait for keys. */
#ifndef LCDCTL_KEY_H
#define LCDCTL_KEY_H

#include "input/keys.h"
#include "place.h"

#define KEY_HELP \
	"  -i, --input DEVICE    use only this /dev/input/event*; may be repeated\n" \
	"  -t, --timeout SECONDS  end with status 1 after that long without a key\n"

void read_key_options(struct keys *keys);

#endif
