/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The worker keeps a display up to date with its driver's model. It sends the
 * difference when the model changes. From time to time it sends everything, to
 * undo the effects of interference.
 */
#ifndef LCDBUS_WORKER_H
#define LCDBUS_WORKER_H

#include <linux/pm.h>
#include <linux/types.h>

struct attribute_group;
struct lcdbus_worker;

/**
 * enum lcdbus_update - the kinds of update; a later one replaces an earlier one
 * @LCDBUS_UPDATE_CHANGES: The display holds what was last sent. Send the
 *	difference.
 * @LCDBUS_UPDATE_REPAIR: The periodic repair. The display is probably right.
 *	Rewrite everything that can be rewritten without a visible effect.
 * @LCDBUS_UPDATE_RESYNC: A repair that the user asked for, or that follows a
 *	bus error. The display is probably wrong. Bring the bus into step even if
 *	this controller must be switched off for that, and rewrite everything.
 * @LCDBUS_UPDATE_START: The display may just have been powered. Initialise it,
 *	and write everything.
 * @LCDBUS_UPDATE_SUSPEND: The system is about to sleep. Switch the display
 *	off. The next update is a start.
 */
enum lcdbus_update {
	LCDBUS_UPDATE_CHANGES,
	LCDBUS_UPDATE_REPAIR,
	LCDBUS_UPDATE_RESYNC,
	LCDBUS_UPDATE_START,
	LCDBUS_UPDATE_SUSPEND,
};

/**
 * struct lcdbus_pace - how soon after one update the next may send changes
 * @spacing_ns: the least time from the start of one to the start of the next
 * @rest_percent: The least time in which the processor is free, as a share of
 *	the time that the first took of it. Sleeping during the update counts.
 */
struct lcdbus_pace {
	u32 spacing_ns;
	u32 rest_percent;
};

struct lcdbus_worker *lcdbus_worker_get(struct lcdbus_worker *worker);
void lcdbus_worker_put(struct lcdbus_worker *worker);

void lcdbus_worker_request(struct lcdbus_worker *worker,
			   enum lcdbus_update kind);
int lcdbus_worker_sync(struct lcdbus_worker *worker);
void lcdbus_worker_set_pace(struct lcdbus_worker *worker, struct lcdbus_pace pace);

/* The worker is the driver data of its display. */
#define lcdbus_worker_of(dev)	((struct lcdbus_worker *)dev_get_drvdata(dev))

/* For the driver's dev_groups: "repair", "repair_interval_ms" and "backlight_idle_ms". */
extern const struct attribute_group lcdbus_worker_group;

/* For the driver's pm, through pm_sleep_ptr(). */
extern const struct dev_pm_ops lcdbus_worker_pm_ops;

#endif
