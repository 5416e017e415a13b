/* SPDX-License-Identifier: GPL-2.0 */
/* What the source files of the DRM front end share. */
#ifndef LCDBUS_GRAPHIC_DRM_H
#define LCDBUS_GRAPHIC_DRM_H

#include "canvas.h"

struct drm_device;

/* Waits until the screen shows what has been committed. Returns 0 or the error of the bus. */
int graphic_drm_sync(struct drm_device *drm);

/* Adds /dev/fbN to a device that has been registered. Only with CONFIG_DRM_FBDEV_EMULATION. */
void graphic_drm_emulate_fbdev(struct drm_device *drm, struct graphic_canvas *canvas);

#endif
