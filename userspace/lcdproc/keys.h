/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDPROC_KEYS_H
#define LCDPROC_KEYS_H

/* LCDd exports these. */
const char *config_get_string(const char *section, const char *key, int skip, const char *absent);
short config_get_bool(const char *section, const char *key, int skip, short absent);

/* Opens the buttons of the display that @display is a file of. Returns -1 if it has none. */
int keys_open(int display);

/* LCDd's name for the next key that was pressed, or NULL. */
const char *keys_next(int keys);

#endif
