/* SPDX-License-Identifier: GPL-2.0 */
/* A bound graphic display, as core.c, properties.c and sysfs.c share it. */
#ifndef LCDBUS_GRAPHIC_DISPLAY_H
#define LCDBUS_GRAPHIC_DISPLAY_H

#include <linux/types.h>

#include "canvas.h"
#include "panel.h"

/* For graphic_set_refresh(): the user has not chosen a rate. */
#define GRAPHIC_REFRESH_AUTO	0

/**
 * struct graphic_display - one bound display
 * @panel: the controller
 * @front_end: the interface that programs use
 * @canvas: what they have drawn
 */
struct graphic_display {
	struct graphic_panel panel;
	const struct graphic_front_end *front_end;
	struct graphic_canvas *canvas;
};

/* properties.c. These functions log their failures. */
int graphic_read_format(struct device *dev, const struct graphic_geometry *geometry,
			struct graphic_format *format);
int graphic_read_refresh(struct device *dev, u32 *hz);
bool graphic_wants_drm(struct device *dev);

/* sysfs.c */
void graphic_set_refresh(struct graphic_canvas *canvas, u32 hz);

#endif
