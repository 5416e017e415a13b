// SPDX-License-Identifier: GPL-2.0
/*
 * GIF files, through giflib. Each frame is decoded when its turn comes, so a
 * long animation takes no more memory than a short one.
 */
#include <gif_lib.h>

#include "formats.h"

/* Web browsers slow down a frame that asks for less, and files count on that. */
#define MIN_DELAY_MS		20
#define DEFAULT_DELAY_MS	100

#define LOOP_EXTENSION		"NETSCAPE2.0"
#define LOOP_BLOCK_ID		1

/**
 * struct animation - a GIF file that is being played
 * @file: its bytes
 * @position: how many of them giflib has read
 * @gif: giflib's state. Its Image is the place of the present frame
 * @control: the present frame's delay, transparency and disposal
 * @next_control: the same for the next frame
 * @previous: the picture before the present frame, if that asks to restore it
 * @row: room for a row of a frame
 */
struct animation {
	struct bytes file;
	size_t position;
	GifFileType *gif;
	GraphicsControlBlock control;
	GraphicsControlBlock next_control;
	uint8_t *previous;
	GifPixelType row[UINT16_MAX];
};

static int on_read(GifFileType *gif, GifByteType *data, int size)
{
	struct animation *animation = gif->UserData;

	size = MIN((size_t)size, animation->file.size - animation->position);
	memcpy(data, animation->file.data + animation->position, size);
	animation->position += size;
	return size;
}

static bool refuse_damaged(struct refusal *refusal, int error)
{
	return refuse(refusal, "the GIF file is damaged: %s",
		      error == D_GIF_ERR_READ_FAILED ? "it is cut short" :
		      GifErrorString(error) ?: "it cannot be read");
}

/* The first byte of each block is its size. */
static bool read_extension(struct picture *picture)
{
	struct animation *animation = picture->animation;
	GifByteType *block;
	bool loops;
	int code;

	if (!DGifGetExtension(animation->gif, &code, &block))
		return false;
	if (block && code == GRAPHICS_EXT_FUNC_CODE)
		DGifExtensionToGCB(block[0], block + 1, &animation->next_control);
	loops = block && code == APPLICATION_EXT_FUNC_CODE && block[0] == strlen(LOOP_EXTENSION) &&
		!memcmp(block + 1, LOOP_EXTENSION, block[0]);

	while (block) {
		if (!DGifGetExtensionNext(animation->gif, &block))
			return false;
		if (loops && block && block[0] == 3 && block[1] == LOOP_BLOCK_ID) {
			const unsigned int repeats = block[2] | block[3] << 8;

			picture->passes = repeats ? repeats + 1 : 0;
		}
	}
	return true;
}

/* Reads up to the next frame or the end. Some programs leave out the end's mark. */
static bool find_next_frame(struct picture *picture)
{
	struct animation *animation = picture->animation;
	GifRecordType type = EXTENSION_RECORD_TYPE;

	animation->next_control = (GraphicsControlBlock){
		.TransparentColor = NO_TRANSPARENT_COLOR,
	};
	while (type == EXTENSION_RECORD_TYPE && animation->position < animation->file.size)
		if (!DGifGetRecordType(animation->gif, &type) ||
		    (type == EXTENSION_RECORD_TYPE && !read_extension(picture)))
			return false;
	picture->is_last_frame = type != IMAGE_DESC_RECORD_TYPE;
	return true;
}

/* Goes to the start of the file, with a picture that is all background. */
static bool restart(struct picture *picture, struct refusal *refusal)
{
	struct animation *animation = picture->animation;
	int error;

	DGifCloseFile(animation->gif, NULL);
	animation->position = 0;
	animation->gif = DGifOpen(animation, on_read, &error);
	if (!animation->gif)
		return refuse_damaged(refusal, error);

	free(picture->grey);
	picture->grey = NULL;
	if (!picture_allocate(picture, animation->gif->SWidth, animation->gif->SHeight, refusal))
		return false;
	if (!find_next_frame(picture))
		return refuse_damaged(refusal, animation->gif->Error);
	return !picture->is_last_frame || refuse(refusal, "the GIF file holds no picture");
}

/* Takes the present frame away again, if it asks for that. */
static void dispose(struct picture *picture)
{
	const struct animation *animation = picture->animation;
	const GifImageDesc *frame = &animation->gif->Image;
	const int right = MIN(frame->Left + frame->Width, (int)picture->width);
	const int bottom = MIN(frame->Top + frame->Height, (int)picture->height);

	if (animation->control.DisposalMode == DISPOSE_PREVIOUS)
		memcpy(picture->grey, animation->previous, picture->width * picture->height);
	else if (animation->control.DisposalMode == DISPOSE_BACKGROUND)
		for (int y = frame->Top; y < bottom; y++)
			for (int x = frame->Left; x < right; x++)
				picture->grey[y * picture->width + x] = picture->background;
}

/* Draws every @step-th row of the frame, from row @first. */
static bool draw_rows(struct picture *picture, int first, int step)
{
	struct animation *animation = picture->animation;
	const GifImageDesc *frame = &animation->gif->Image;
	const ColorMapObject *map = frame->ColorMap ?: animation->gif->SColorMap;
	const int right = MIN(frame->Left + frame->Width, (int)picture->width);

	if (!map) {
		animation->gif->Error = D_GIF_ERR_NO_COLOR_MAP;
		return false;
	}
	for (int y = frame->Top + first; y < frame->Top + frame->Height; y += step) {
		if (!DGifGetLine(animation->gif, animation->row, frame->Width))
			return false;
		for (int x = frame->Left; x < right && y < (int)picture->height; x++) {
			const int index = animation->row[x - frame->Left];

			if (index != animation->control.TransparentColor && index < map->ColorCount)
				picture->grey[y * picture->width + x] =
					luminance(map->Colors[index].Red, map->Colors[index].Green,
						  map->Colors[index].Blue);
		}
	}
	return true;
}

static bool draw_frame(struct picture *picture)
{
	struct animation *animation = picture->animation;

	animation->control = animation->next_control;
	picture->delay_ms = 10 * animation->control.DelayTime;
	if (picture->delay_ms < MIN_DELAY_MS)
		picture->delay_ms = DEFAULT_DELAY_MS;
	if (animation->control.DisposalMode == DISPOSE_PREVIOUS) {
		if (!animation->previous)
			animation->previous = allocate(picture->width, picture->height);
		memcpy(animation->previous, picture->grey, picture->width * picture->height);
	}

	if (!animation->gif->Image.Interlace)
		return draw_rows(picture, 0, 1);
	return draw_rows(picture, 0, 8) && draw_rows(picture, 4, 8) && draw_rows(picture, 2, 4) &&
	       draw_rows(picture, 1, 2);
}

bool animation_advance(struct picture *picture, struct refusal *refusal)
{
	struct animation *animation = picture->animation;

	if (!picture->is_last_frame)
		dispose(picture);
	else if (!restart(picture, refusal))
		return false;

	if (!DGifGetImageHeader(animation->gif))
		return refuse_damaged(refusal, animation->gif->Error);
	if (!picture_check_sides(animation->gif->Image.Width, animation->gif->Image.Height,
				 refusal))
		return false;
	return (draw_frame(picture) && find_next_frame(picture)) ||
	       refuse_damaged(refusal, animation->gif->Error);
}

void animation_free(struct animation *animation)
{
	DGifCloseFile(animation->gif, NULL);
	free(animation->previous);
	free(animation);
}

bool gif_decode(struct bytes file, struct picture *picture, struct refusal *refusal)
{
	picture->animation = allocate(1, sizeof(*picture->animation));
	picture->animation->file = file;
	picture->passes = 1;
	picture->is_last_frame = true;
	if (!animation_advance(picture, refusal))
		return false;

	if (picture->is_last_frame) {
		animation_free(picture->animation);
		picture->animation = NULL;
	}
	return true;
}
