/* SPDX-License-Identifier: GPL-2.0 */
/* What the device tree says of the glass. A failure has been logged. */
#ifndef LCDBUS_LC7981_PROPERTIES_H
#define LCDBUS_LC7981_PROPERTIES_H

struct device;
struct lc7981_format;
struct lc7981_geometry;

/* The device's match data, if it has any, is its module's geometry. */
int lc7981_read_geometry(struct device *dev, struct lc7981_geometry *geometry);

int lc7981_read_format(struct device *dev, const struct lc7981_geometry *geometry,
		       struct lc7981_format *format);

#endif
