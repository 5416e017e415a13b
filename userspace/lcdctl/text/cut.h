/* SPDX-License-Identifier: GPL-2.0 */
/* UTF-8 that was cut inside a character, as players do to fit a title into a field. */
#ifndef LCDCTL_CUT_H
#define LCDCTL_CUT_H

#include "base/base.h"

/*
 * A copy of @bytes with a question mark for each character that was cut. Unless
 * @is_utf8, what is more likely Latin-1 is left as it is.
 */
struct bytes mend_cut_utf8(struct bytes bytes, bool is_utf8);
/* Whether @bytes are ASCII up to the last, which could begin a character or be Latin-1. */
bool ends_with_lone_lead(struct bytes bytes);

#endif
