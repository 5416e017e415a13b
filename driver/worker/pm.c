// SPDX-License-Identifier: GPL-2.0
/* Switches a display off for system sleep, and starts it again afterwards. */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/pm.h>

#include "compat.h"
#include "private.h"

static int lcdbus_worker_suspend(struct device *dev)
{
	struct lcdbus_worker *worker = lcdbus_worker_of(dev);

	spin_lock_irq(&worker->lock);
	if (worker->state == LCDBUS_WORKER_RUNNING) {
		worker->state = LCDBUS_WORKER_SUSPENDED;
		lcdbus_worker_request_locked(worker, LCDBUS_UPDATE_SUSPEND);
	}
	spin_unlock_irq(&worker->lock);

	/* Ignore a bus error: an unplugged display must not prevent the suspend. */
	lcdbus_worker_drain(worker);

	return 0;
}

static int lcdbus_worker_resume(struct device *dev)
{
	struct lcdbus_worker *worker = lcdbus_worker_of(dev);

	spin_lock_irq(&worker->lock);
	if (worker->state == LCDBUS_WORKER_SUSPENDED) {
		worker->state = LCDBUS_WORKER_RUNNING;
		lcdbus_worker_request_locked(worker, LCDBUS_UPDATE_START);
	}
	spin_unlock_irq(&worker->lock);

	return 0;
}

const struct dev_pm_ops lcdbus_worker_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(lcdbus_worker_suspend, lcdbus_worker_resume)
};
EXPORT_SYMBOL_NS_GPL(lcdbus_worker_pm_ops, LCDBUS_NAMESPACE);
