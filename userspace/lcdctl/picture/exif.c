// SPDX-License-Identifier: GPL-2.0
/* Cameras do not turn the pixels. An Exif tag, in a JPEG or PNG file, says which way is up. */
#include "formats.h"

#define SIGNATURE	"Exif\0"
#define TIFF_MAGIC	42
#define ENTRY_SIZE	12
#define ORIENTATION	0x0112

/* Returns 0 for a number that lies beyond the end. */
static uint32_t number_at(const uint8_t *tiff, size_t end, uint64_t offset, unsigned int size)
{
	uint32_t number = 0;

	if (offset + size > end)
		return 0;
	for (unsigned int i = 0; i < size; i++)
		number = number << 8 | tiff[offset + (*tiff == 'M' ? i : size - 1 - i)];
	return number;
}

void exif_read(const uint8_t *data, size_t size, struct picture *picture)
{
	uint64_t entry;
	unsigned int count;

	if (size >= sizeof(SIGNATURE) && !memcmp(data, SIGNATURE, sizeof(SIGNATURE))) {
		data += sizeof(SIGNATURE);
		size -= sizeof(SIGNATURE);
	}
	if (number_at(data, size, 2, 2) != TIFF_MAGIC)
		return;

	entry = number_at(data, size, 4, 4);
	count = number_at(data, size, entry, 2);
	for (entry += 2; count--; entry += ENTRY_SIZE) {
		const unsigned int value = number_at(data, size, entry + 8, 2);

		if (number_at(data, size, entry, 2) == ORIENTATION && value >= 1 && value <= 8)
			picture->orientation = value;
	}
}
