// SPDX-License-Identifier: GPL-2.0
/* The graphic display's settings in sysfs. */

#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/math.h>
#include <linux/sysfs.h>
#include <linux/time64.h>

#include "bus/property.h"
#include "canvas.h"
#include "core.h"
#include "ranges.h"

/* Pixels take 150 ms to switch, so more than this gains nothing. */
#define DEFAULT_REFRESH_HZ	25

/*
 * The processor may spin for the whole of an update. With this pause after
 * each, animation takes less than a third of the processor's time.
 */
#define DEFAULT_REST_PERCENT	250

/* A user who sets a rate gets that rate, whatever it costs. */
void graphic_set_refresh(struct graphic_canvas *canvas, u32 hz)
{
	struct lcdbus_pace pace = { };

	if (hz == GRAPHIC_REFRESH_AUTO) {
		hz = DEFAULT_REFRESH_HZ;
		pace.rest_percent = DEFAULT_REST_PERCENT;
	}
	pace.spacing_ns = DIV_ROUND_UP(NSEC_PER_SEC, hz);

	WRITE_ONCE(canvas->refresh_hz, hz);
	lcdbus_worker_set_pace(canvas->worker, pace);
}

static struct graphic_canvas *to_canvas(struct device *dev)
{
	return lcdbus_text_data(dev);
}

LCDBUS_SHOW(size, "%ux%u", to_canvas(dev)->format.width, to_canvas(dev)->format.height)
static DEVICE_ATTR_RO(size);

LCDBUS_SHOW(invert, "%d", READ_ONCE(to_canvas(dev)->format.invert))

static ssize_t invert_store(struct device *dev, struct device_attribute *attr,
			    const char *buf, size_t count)
{
	struct graphic_canvas *canvas = to_canvas(dev);
	bool invert;
	int ret;

	ret = kstrtobool(buf, &invert);
	if (ret)
		return ret;

	WRITE_ONCE(canvas->format.invert, invert);
	canvas->changed(canvas);

	return count;
}
static DEVICE_ATTR_RW(invert);

LCDBUS_SHOW(threshold, "%u", READ_ONCE(to_canvas(dev)->format.threshold))

static ssize_t threshold_store(struct device *dev, struct device_attribute *attr,
			       const char *buf, size_t count)
{
	struct graphic_canvas *canvas = to_canvas(dev);
	u8 threshold;
	int ret;

	ret = kstrtou8(buf, 10, &threshold);
	if (ret)
		return ret;

	WRITE_ONCE(canvas->format.threshold, threshold);
	canvas->changed(canvas);

	return count;
}
static DEVICE_ATTR_RW(threshold);

LCDBUS_SHOW(refresh_hz, "%u", READ_ONCE(to_canvas(dev)->refresh_hz))

static ssize_t refresh_hz_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	struct graphic_canvas *canvas = to_canvas(dev);
	u32 hz = GRAPHIC_REFRESH_AUTO;
	int ret;

	if (!sysfs_streq(buf, "auto")) {
		ret = kstrtou32(buf, 10, &hz);
		if (ret)
			return ret;
		if (hz < 1 || hz > GRAPHIC_MAX_REFRESH_HZ)
			return -ERANGE;
	}

	graphic_set_refresh(canvas, hz);

	return count;
}
static DEVICE_ATTR_RW(refresh_hz);

static ssize_t console_store(struct device *dev, struct device_attribute *attr,
			     const char *buf, size_t count)
{
	struct graphic_canvas *canvas = to_canvas(dev);
	int ret;

	ret = sysfs_streq(buf, "1") ? lcdbus_text_give_way(dev) : -EINVAL;
	if (ret)
		return ret;

	if (canvas->show_console)
		canvas->show_console(canvas);
	canvas->changed(canvas);

	return count;
}
static DEVICE_ATTR_WO(console);

static struct attribute *graphic_attrs[] = {
	&dev_attr_console.attr,
	&dev_attr_invert.attr,
	&dev_attr_size.attr,
	&dev_attr_threshold.attr,
	&dev_attr_refresh_hz.attr,
	NULL
};

static const struct attribute_group graphic_group = {
	.attrs = graphic_attrs,
};

const struct attribute_group *lcdbus_graphic_groups[] = {
	&graphic_group,
	&lcdbus_text_group,
	&lcdbus_worker_group,
	NULL
};
EXPORT_SYMBOL_NS_GPL(lcdbus_graphic_groups, LCDBUS_NAMESPACE);
