// SPDX-License-Identifier: GPL-2.0
/* The settings that every display has in sysfs. */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/kstrtox.h>
#include <linux/sysfs.h>

#include "bus/property.h"
#include "bus/transport.h"
#include "compat.h"
#include "private.h"
#include "ranges.h"

#define DEFAULT_REPAIR_MS	(10 * MSEC_PER_SEC)

static bool lcdbus_is_repair_interval(u32 ms)
{
	return !ms || (ms >= LCDBUS_MIN_REPAIR_MS && ms <= LCDBUS_MAX_REPAIR_MS);
}

int lcdbus_worker_read_properties(struct lcdbus_worker *worker)
{
	static const char name[] = "lcdbus,repair-interval-ms";
	struct device *dev = worker->bus->dev;
	int ret;

	worker->repair_ms = DEFAULT_REPAIR_MS;
	ret = lcdbus_property_u32(dev, name, 0, U32_MAX, &worker->repair_ms);
	if (!ret && !lcdbus_is_repair_interval(worker->repair_ms))
		return dev_err_probe(dev, -EINVAL, "%s is %u, but must be 0 or %d to %d\n", name,
				     worker->repair_ms, LCDBUS_MIN_REPAIR_MS, LCDBUS_MAX_REPAIR_MS);

	return ret ?: lcdbus_property_u32(dev, "lcdbus,backlight-idle-ms", 0, LCDBUS_MAX_IDLE_MS,
					  &worker->idle_ms);
}

static ssize_t repair_store(struct device *dev, struct device_attribute *attr,
			    const char *buf, size_t count)
{
	struct lcdbus_worker *worker = lcdbus_worker_of(dev);

	if (!sysfs_streq(buf, "1"))
		return -EINVAL;

	lcdbus_worker_request(worker, LCDBUS_UPDATE_RESYNC);

	return lcdbus_worker_sync(worker) ?: count;
}
static DEVICE_ATTR_WO(repair);

LCDBUS_SHOW(repair_interval_ms, "%u", READ_ONCE(lcdbus_worker_of(dev)->repair_ms))

static ssize_t repair_interval_ms_store(struct device *dev,
					struct device_attribute *attr,
					const char *buf, size_t count)
{
	struct lcdbus_worker *worker = lcdbus_worker_of(dev);
	u32 ms;

	if (kstrtou32(buf, 10, &ms) || !lcdbus_is_repair_interval(ms))
		return -EINVAL;

	spin_lock_irq(&worker->lock);
	WRITE_ONCE(worker->repair_ms, ms);
	lcdbus_worker_reschedule(worker);
	spin_unlock_irq(&worker->lock);

	return count;
}
static DEVICE_ATTR_RW(repair_interval_ms);

LCDBUS_SHOW(backlight_idle_ms, "%u", READ_ONCE(lcdbus_worker_of(dev)->idle_ms))

static ssize_t backlight_idle_ms_store(struct device *dev, struct device_attribute *attr,
				       const char *buf, size_t count)
{
	struct lcdbus_worker *worker = lcdbus_worker_of(dev);
	u32 ms;

	if (kstrtou32(buf, 10, &ms) || ms > LCDBUS_MAX_IDLE_MS)
		return -EINVAL;

	spin_lock_irq(&worker->lock);
	WRITE_ONCE(worker->idle_ms, ms);
	worker->active_at = ktime_get();
	spin_unlock_irq(&worker->lock);

	/* The setting holds even if the display cannot be reached at the moment. */
	lcdbus_worker_request(worker, LCDBUS_UPDATE_CHANGES);
	lcdbus_worker_sync(worker);

	return count;
}
static DEVICE_ATTR_RW(backlight_idle_ms);

static struct attribute *lcdbus_worker_attrs[] = {
	&dev_attr_backlight_idle_ms.attr,
	&dev_attr_repair.attr,
	&dev_attr_repair_interval_ms.attr,
	NULL
};

const struct attribute_group lcdbus_worker_group = {
	.attrs = lcdbus_worker_attrs,
};
EXPORT_SYMBOL_NS_GPL(lcdbus_worker_group, LCDBUS_NAMESPACE);
