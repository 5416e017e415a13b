/* SPDX-License-Identifier: GPL-2.0 */
/* A graphic panel as a program sees it: through its framebuffer. */
#ifndef SELFTESTS_SCREEN_H
#define SELFTESTS_SCREEN_H

#include <linux/fb.h>

#include "picture.h"

#define SCREEN_MAX_BYTES	(256 * 128 * 4)

#define BLACK	0x000000
#define WHITE	0xffffff

struct screen {
	struct panel panel;
	int fd;
	struct fb_var_screeninfo var;
	struct fb_fix_screeninfo fix;
	struct picture picture;		/* what the test means it to show */
	uint8_t memory[SCREEN_MAX_BYTES];	/* what screen_write() sends */
};

/*
 * Opens the framebuffer of a panel that is bound, switches its periodic repair
 * off, and waits for it to start.
 */
void screen_attach(struct screen *screen);

/* panel_bind() and screen_attach(), with the console taken off the panel. */
void screen_bind(struct screen *screen, const char *display);

/* panel_power() and screen_bind(). */
void screen_open(struct screen *screen, const char *sim, const char *display);

/* The same, but the console may have the panel. */
void screen_open_console(struct screen *screen, const char *sim, const char *display);

/* Returns the number of violations, as panel_close() does. The second counts a wrong glass too. */
int screen_close(struct screen *screen);
int screen_check_and_close(struct screen *screen);

/* These return 0 or -errno. */
int screen_set_depth(struct screen *screen, unsigned int depth);
int screen_blank(const struct screen *screen, int level);

size_t screen_size(const struct screen *screen);

/* Maps all fix.smem_len bytes. */
void *screen_map(const struct screen *screen);

/* Stores 0xRRGGBB in the format that the framebuffer declares. */
void screen_put(const struct screen *screen, void *memory, int x, int y, uint32_t colour);

/* Stores the picture in black and white. */
void screen_render(const struct screen *screen, void *memory);

void screen_write(const struct screen *screen);
void screen_sync(const struct screen *screen);

/* Waits until the bus has been quiet for longer than the driver ever rests. */
void screen_settle(const struct screen *screen);

/* Renders, writes and syncs the picture. Returns the bus cycles that it took. */
int64_t screen_draw(struct screen *screen);

/* Does the glass show the picture? */
bool screen_is_right(const struct screen *screen);

/* Does it within a minute? */
bool screen_comes_right(const struct screen *screen);

/* Draws fresh noise. Did it reach the glass? */
bool screen_works(struct screen *screen);

/* The same, on a new binding of @display. A file that was open is left so. */
bool screen_works_again(struct screen *screen, const char *display);

/* Is the display off, and the backlight too? */
bool screen_is_dark(const struct screen *screen);

#endif
