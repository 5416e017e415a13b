/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The worker that brings a panel up to date with its driver's model: when the
 * model changes, and in full from time to time, to undo interference.
 */
#ifndef LCDBUS_WORKER_H
#define LCDBUS_WORKER_H

#include <linux/pm.h>
#include <linux/types.h>

struct attribute_group;
struct device;
struct lcdbus;
struct lcdbus_worker;

/* What the driver may assume of the panel, from most to least. */
enum lcdbus_update {
	/* It holds what was last sent: send the difference. */
	LCDBUS_UPDATE_CHANGES,
	/* It is probably right: rewrite everything, without a visible effect. */
	LCDBUS_UPDATE_REPAIR,
	/* It may just have been powered: initialise it, and write everything. */
	LCDBUS_UPDATE_START,
	/* The system is about to sleep: turn it off. START comes next. */
	LCDBUS_UPDATE_SUSPEND,
};

/*
 * Does the bus work of one update. It runs in process context, one call at a
 * time, between lcdbus_begin() and lcdbus_finish(). The update after a failed
 * one is at least a repair.
 */
typedef void (*lcdbus_update_fn)(void *data, enum lcdbus_update kind);

/*
 * The worker is reference counted, so that an open file can outlive the
 * binding. This reference is dropped, after lcdbus_worker_stop(), when @dev is
 * unbound: create the worker after everything that @update uses. No update
 * runs before the first request; the first is LCDBUS_UPDATE_START.
 *
 * The worker becomes @dev's driver data, for the sysfs group and the PM
 * operations below. lcdbus_worker_data() leads from there to @data.
 */
struct lcdbus_worker *devm_lcdbus_worker_create(struct device *dev,
						struct lcdbus *bus,
						lcdbus_update_fn update,
						void *data);
void *lcdbus_worker_data(struct device *dev);

struct lcdbus_worker *lcdbus_worker_get(struct lcdbus_worker *worker);
void lcdbus_worker_put(struct lcdbus_worker *worker);

/* Asks for an update of at least this @kind. Safe in atomic context. */
void lcdbus_worker_request(struct lcdbus_worker *worker,
			   enum lcdbus_update kind);

/*
 * Waits until the requests made so far have reached the panel. Returns 0, the
 * bus error that kept them from it, -ENODEV once the worker is stopped, or
 * -EINTR for a fatal signal. While the system sleeps it returns 0 at once.
 */
int lcdbus_worker_sync(struct lcdbus_worker *worker);

/* Sends changes at most every @ns. Requests in between are merged. */
void lcdbus_worker_set_spacing(struct lcdbus_worker *worker, u32 ns);

/* Completes the requests made so far, and ignores all later ones. */
void lcdbus_worker_stop(struct lcdbus_worker *worker);

/* For the driver's dev_groups: "repair" and "repair_interval_ms". */
extern const struct attribute_group lcdbus_worker_group;

/* For the driver's pm, through pm_sleep_ptr(). */
extern const struct dev_pm_ops lcdbus_worker_pm_ops;

#endif
