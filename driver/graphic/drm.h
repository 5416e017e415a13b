/* SPDX-License-Identifier: GPL-2.0 */
/* What the source files of the DRM front end share. */
#ifndef LCDBUS_GRAPHIC_DRM_H
#define LCDBUS_GRAPHIC_DRM_H

#include "canvas.h"

struct drm_device;

struct graphic_canvas *graphic_drm_canvas(struct drm_device *drm);

/* Waits until the screen shows what has been committed. Returns 0 or the error of the bus. */
int graphic_drm_sync(struct drm_device *drm);

/* Has the display updated soon, unless it is gone. Safe in atomic context. */
void graphic_drm_update_soon(struct drm_device *drm);

#ifdef CONFIG_DRM_FBDEV_EMULATION
/* Adds /dev/fbN to a device that has been registered. */
int graphic_drm_emulate_fbdev(struct drm_device *drm);
void graphic_drm_emulation_show_console(struct drm_device *drm);
#else
static inline int graphic_drm_emulate_fbdev(struct drm_device *drm)
{
	return 0;
}

static inline void graphic_drm_emulation_show_console(struct drm_device *drm)
{
}
#endif

#endif
