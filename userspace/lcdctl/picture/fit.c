// SPDX-License-Identifier: GPL-2.0
/* Fitting a picture to a panel: scaling it, and reducing it to black and white. */
#include "formats.h"

/* The picture turned upright. @right and @down are the steps between its stored pixels. */
struct view {
	const uint8_t *top_left;
	ptrdiff_t right, down;
	unsigned int width, height;
};

static struct view upright(const struct picture *picture)
{
	/* The orientations from 5 on are the first four, with rows and columns changed over. */
	const unsigned int flips = (picture->orientation - 1) % 4;
	struct view view = { picture->grey, 1, picture->width,
			     picture->width, picture->height };

	if (picture->orientation >= 5)
		view = (struct view){ picture->grey, picture->width, 1,
				      picture->height, picture->width };
	if (flips == 1 || flips == 2) {
		view.top_left += (view.width - 1) * view.right;
		view.right = -view.right;
	}
	if (flips >= 2) {
		view.top_left += (view.height - 1) * view.down;
		view.down = -view.down;
	}
	return view;
}

/*
 * The mean of the pixels under one dot of a @width by @height copy. Where the
 * copy is the larger, that is one pixel, so black and white stay sharp.
 */
static uint8_t sample(const struct view *view, unsigned int x, unsigned int y,
		      unsigned int width, unsigned int height)
{
	int left = x * view->width / width, top = y * view->height / height;
	int right = MAX((int)((x + 1) * view->width / width), left + 1);
	int bottom = MAX((int)((y + 1) * view->height / height), top + 1);
	uint64_t count = (right - left) * (bottom - top), sum = count / 2;

	for (int row = top; row < bottom; row++)
		for (int column = left; column < right; column++)
			sum += view->top_left[row * view->down + column * view->right];
	return sum / count;
}

static unsigned int scale(unsigned int side, unsigned int to, unsigned int from)
{
	return MAX((side * to + from / 2) / from, 1);
}

static unsigned int common_divisor(unsigned int a, unsigned int b)
{
	return b ? common_divisor(b, a % b) : a;
}

unsigned int picture_find_block(const struct picture *picture)
{
	const unsigned int width = picture->width;
	/* The later frames of an animation may be finer than the first. */
	unsigned int block = picture->animation ? 1 : common_divisor(width, picture->height);
	const uint8_t *pixel = picture->grey;

	for (unsigned int y = 0; y < picture->height; y++) {
		for (unsigned int x = 0; x < width; x++, pixel++) {
			if (*pixel && *pixel != WHITE)
				return 0;
			if (x && *pixel != pixel[-1])
				block = common_divisor(block, x);
			if (y && *pixel != *(pixel - width))
				block = common_divisor(block, y);
		}
	}
	return block;
}

/* Reduces @width and @height to the size at which @view is drawn. */
static void choose_size(const struct view *view, unsigned int block, unsigned int *width,
			unsigned int *height)
{
	const unsigned int unit = view->width <= *width && view->height <= *height ? 1 : block;
	const unsigned int factor = !block ? 0 : MIN(*width * unit / view->width,
						     *height * unit / view->height);

	if (factor) {
		*width = view->width / unit * factor;
		*height = view->height / unit * factor;
	} else if (view->width * *height > view->height * *width) {
		*height = scale(view->height, *width, view->width);
	} else {
		*width = scale(view->width, *height, view->height);
	}
}

struct picture picture_fit(const struct picture *picture, unsigned int width,
			   unsigned int height)
{
	struct picture panel = { .orientation = 1, .background = picture->background };
	const struct view view = upright(picture);
	uint8_t *corner;

	picture_allocate(&panel, width, height, NULL);
	choose_size(&view, picture->block, &width, &height);

	corner = panel.grey + (panel.height - height) / 2 * panel.width +
		 (panel.width - width) / 2;
	for (unsigned int y = 0; y < height; y++)
		for (unsigned int x = 0; x < width; x++)
			corner[y * panel.width + x] = sample(&view, x, y, width, height);
	return panel;
}

void picture_dither(struct picture *picture)
{
	/* The rounding errors passed on to this row and the next, in sixteenths of a shade. */
	const int width = picture->width, stride = width + 2;
	int *errors = allocate(2 * stride, sizeof(*errors));
	int *here = errors + 1, *below = here + stride;

	for (unsigned int y = 0; y < picture->height; y++) {
		/* Going back and forth keeps the error from drifting sideways. */
		const int step = y % 2 ? -1 : 1;
		uint8_t *row = picture->grey + y * width;

		for (int x = y % 2 ? width - 1 : 0; x >= 0 && x < width; x += step) {
			int error = row[x] + here[x] / 16;

			/* Pure black and white take no error, so borders and lines stay sharp. */
			if (row[x] == 0 || row[x] == WHITE)
				continue;
			row[x] = error > WHITE / 2 ? WHITE : 0;
			error -= row[x];
			here[x + step] += 7 * error;
			below[x - step] += 3 * error;
			below[x] += 5 * error;
			below[x + step] += error;
		}
		memcpy(errors, errors + stride, stride * sizeof(*errors));
		memset(errors + stride, 0, stride * sizeof(*errors));
	}
	free(errors);
}
