/* SPDX-License-Identifier: GPL-2.0 */
/* What the controller's character ROMs hold. */
#ifndef LCDBUS_TEXT_ROM_H
#define LCDBUS_TEXT_ROM_H

#include <linux/types.h>

/* Codes below this show CGRAM: eight slots, and the same eight again. */
#define TEXT_ROM_FIRST_CODE	0x10

enum text_rom {
	TEXT_ROM_A00,
	TEXT_ROM_A02,
	TEXT_ROM_ASCII,
	TEXT_ROM_EUROPEAN,
	TEXT_ROM_CYRILLIC,
	TEXT_ROM_COUNT,
	/* A graphic display. It draws what ROM A00 has at a code, but all of ASCII. */
	TEXT_ROM_NONE = TEXT_ROM_COUNT
};

/* As the device tree and sysfs spell them. */
extern const char *const text_rom_names[TEXT_ROM_COUNT];

u16 text_rom_character(enum text_rom rom, u8 code);
u8 text_rom_code(enum text_rom rom, u16 character);

#endif
