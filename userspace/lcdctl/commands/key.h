/* SPDX-License-Identifier: GPL-2.0 */
/* The options of the commands that wait for keys. */
#ifndef LCDCTL_KEY_H
#define LCDCTL_KEY_H

#include "input/keys.h"
#include "place.h"

#define INPUT_OPTION	{ "input", required_argument, NULL, 'i' }
#define TIMEOUT_OPTION	{ "timeout", required_argument, NULL, 't' }
#define KEY_HELP \
	"  -i, --input DEVICE    use only this /dev/input/event*; may be repeated\n" \
	"  -t, --timeout SECONDS  end with status 1 after that long without a key\n"

/* As place_option(), but it also takes the two above. */
void key_option(struct keys *keys, struct place *place, int option);

#endif
