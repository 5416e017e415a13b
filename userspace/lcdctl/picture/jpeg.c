// SPDX-License-Identifier: GPL-2.0
/* JPEG files, through libjpeg. */
#include <setjmp.h>
#include <stdio.h>

#include <jpeglib.h>
#include <jerror.h>

#include "formats.h"

/* Several pixels for each dot of a panel. A photograph decodes far faster at this size. */
#define ENOUGH_PIXELS		(320 * 240)
/* Each scan is a pass over the picture, and a small file can hold thousands. */
#define MAX_SCANS		100
/* For the reduced picture, and for lcdctl itself. */
#define RESERVED_MIB		8

#define EXIF_MARKER		(JPEG_APP0 + 1)

struct decoder {
	struct jpeg_decompress_struct jpeg;
	struct jpeg_error_mgr errors;
	struct jpeg_progress_mgr progress;
	struct picture *picture;
	struct refusal *refusal;
	bool has_ended;
	jmp_buf failed;
};

static void on_error(j_common_ptr jpeg)
{
	struct decoder *decoder = jpeg->client_data;
	char message[JMSG_LENGTH_MAX];

	jpeg->err->format_message(jpeg, message);
	decoder->picture->needs_converting = jpeg->err->msg_code == JERR_NO_BACKING_STORE;
	if (decoder->picture->needs_converting)
		refuse(decoder->refusal, "this progressive JPEG needs over %d MiB of memory",
		       PICTURE_MAX_MEMORY_MIB);
	else
		refuse(decoder->refusal, "cannot read the JPEG file: %s", message);
	longjmp(decoder->failed, 1);
}

/*
 * libjpeg warns at the end of a file that has no end marker. If pixels are
 * missing too, it warns again, and would fill them with grey.
 */
static void on_message(j_common_ptr jpeg, int level)
{
	struct decoder *decoder = jpeg->client_data;

	if (level < 0 && decoder->has_ended)
		ERREXIT(jpeg, JWRN_JPEG_EOF);
	decoder->has_ended |= jpeg->err->msg_code == JWRN_JPEG_EOF;
}

static void on_progress(j_common_ptr jpeg)
{
	struct decoder *decoder = jpeg->client_data;

	if (decoder->jpeg.input_scan_number <= MAX_SCANS)
		return;
	refuse(decoder->refusal, "the JPEG file is over the limit of %d scans; save it again",
	       MAX_SCANS);
	longjmp(decoder->failed, 1);
}

/* A file may lack its end marker, but not a scan. libjpeg cannot tell with arithmetic coding. */
static bool has_every_scan(const struct jpeg_decompress_struct *jpeg)
{
	for (int i = 0; i < jpeg->num_components; i++) {
		if (!jpeg->comp_info[i].quant_table)
			return false;
		for (int k = 0; jpeg->progressive_mode && k < DCTSIZE2; k++)
			if (jpeg->coef_bits[i][k])
				return false;
	}
	return !jpeg->arith_code;
}

/* CMYK files store each ink inverted: 255 is no ink. */
static uint8_t grey_of_inks(const uint8_t *inks)
{
	return luminance(inks[0], inks[1], inks[2]) * inks[3] / WHITE;
}

/* libjpeg can reduce a picture to a half, a quarter or an eighth while it reads. */
static void choose_scale(struct jpeg_decompress_struct *jpeg)
{
	unsigned int pixels = jpeg->image_width * jpeg->image_height;

	/* libjpeg 9 starts at 8/8. */
	jpeg->scale_num = 1;
	jpeg->scale_denom = 1;
	for (; jpeg->scale_denom < DCTSIZE && pixels / 4 >= ENOUGH_PIXELS; pixels /= 4)
		jpeg->scale_denom *= 2;
}

static bool read_picture(struct decoder *decoder, struct bytes file,
			 struct picture *picture)
{
	struct jpeg_decompress_struct *jpeg = &decoder->jpeg;
	JSAMPARRAY row;
	bool inks;

	if (setjmp(decoder->failed))
		return false;
	jpeg_create_decompress(jpeg);
	jpeg->mem->max_memory_to_use = ((PICTURE_MAX_MEMORY_MIB - RESERVED_MIB) << 20) - file.size;
	jpeg->progress = &decoder->progress;
	jpeg_mem_src(jpeg, (uint8_t *)file.data, file.size);
	jpeg_save_markers(jpeg, EXIF_MARKER, UINT16_MAX);
	jpeg_read_header(jpeg, TRUE);
	if (!picture_check_sides(jpeg->image_width, jpeg->image_height, decoder->refusal))
		return false;

	inks = jpeg->out_color_space == JCS_CMYK;
	if (!inks)
		jpeg->out_color_space = JCS_GRAYSCALE;
	choose_scale(jpeg);
	jpeg_start_decompress(jpeg);

	if (!picture_allocate(picture, jpeg->output_width, jpeg->output_height, decoder->refusal))
		return false;
	for (jpeg_saved_marker_ptr marker = jpeg->marker_list; marker; marker = marker->next)
		exif_read(marker->data, marker->data_length, picture);
	row = jpeg->mem->alloc_sarray((j_common_ptr)jpeg, JPOOL_IMAGE,
				      picture->width * jpeg->output_components, 1);

	for (uint8_t *grey = picture->grey; jpeg->output_scanline < picture->height;) {
		jpeg_read_scanlines(jpeg, row, 1);
		for (unsigned int x = 0; x < picture->width; x++)
			*grey++ = inks ? grey_of_inks(&row[0][4 * x]) : row[0][x];
	}
	if (decoder->has_ended && !has_every_scan(jpeg))
		ERREXIT(jpeg, JWRN_JPEG_EOF);
	return true;
}

bool jpeg_decode(struct bytes file, struct picture *picture,
		 struct refusal *refusal)
{
	struct decoder decoder = {
		.jpeg.client_data = &decoder,
		.progress.progress_monitor = on_progress,
		.picture = picture,
		.refusal = refusal,
	};
	bool decoded;

	decoder.jpeg.err = jpeg_std_error(&decoder.errors);
	decoder.errors.error_exit = on_error;
	decoder.errors.emit_message = on_message;

	decoded = read_picture(&decoder, file, picture);
	jpeg_destroy_decompress(&decoder.jpeg);
	return decoded;
}
