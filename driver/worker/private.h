/* SPDX-License-Identifier: GPL-2.0 */
/* The worker, for its own source files and for the text device. Drivers use worker.h. */
#ifndef LCDBUS_WORKER_PRIVATE_H
#define LCDBUS_WORKER_PRIVATE_H

#include <linux/hrtimer.h>
#include <linux/kref.h>
#include <linux/spinlock.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "worker.h"

enum lcdbus_worker_state {
	LCDBUS_WORKER_RUNNING,
	LCDBUS_WORKER_SUSPENDED,
	LCDBUS_WORKER_STOPPED,
};

/**
 * struct lcdbus_worker - the updates of one display
 * @update: Does the bus work of one update. It runs in process context, one call
 *	at a time, between lcdbus_begin() and lcdbus_finish().
 * @release: frees the structure that the worker is a part of
 * @bus: the display's bus; valid until the worker is stopped
 * @ref: held by the binding and by open files
 * @work: runs at most one update, then sets @timer
 * @timer: queues @work. An ordinary timer could be 12 % late
 * @idle: woken when @completed or @state changes
 * @lock: protects the members below, and is taken in any context
 * @state: whether requests are served
 * @pending: a bit for each kind of update that has been asked for
 * @requested: counts requests
 * @completed: the value of @requested when the last finished update began
 * @error: that update's result
 * @last_kind: that update's kind
 * @last_began: when it began
 * @last_ended: when it ended
 * @last_cpu_ns: the processor time that it took
 * @pace: how soon after it changes may be sent
 * @repair_ms: how long a fault may stay on the screen, or 0
 * @rewritten_at: when the last update that wrote everything ended
 * @rewrite_ns: how long it took
 * @alarm: when the last update asked for the next, or KTIME_MAX
 * @idle_ms: how long after @active_at the backlight goes off, or 0 for never
 * @active_at: when the screen last changed, or @idle_ms was set
 */
struct lcdbus_worker {
	void (*update)(struct lcdbus_worker *worker, enum lcdbus_update kind);
	void (*release)(struct kref *ref);
	struct lcdbus *bus;

	struct kref ref;
	struct work_struct work;
	struct hrtimer timer;
	wait_queue_head_t idle;

	spinlock_t lock;	/* for the rest */
	enum lcdbus_worker_state state;
	unsigned long pending;
	u64 requested;
	u64 completed;
	int error;
	enum lcdbus_update last_kind;
	ktime_t last_began;
	ktime_t last_ended;
	u64 last_cpu_ns;
	struct lcdbus_pace pace;
	u32 repair_ms;
	ktime_t rewritten_at;
	s64 rewrite_ns;
	ktime_t alarm;
	u32 idle_ms;
	ktime_t active_at;
};

/* The workqueue that all workers share lasts as long as the module. */
int lcdbus_workqueue_create(void);
void lcdbus_workqueue_destroy(void);

/*
 * Completes a worker that has its first three members, and makes it the display's
 * driver data. No update runs before the first request, which starts the display.
 */
void lcdbus_worker_init(struct lcdbus_worker *worker);

/* Reads the first values of the settings in sysfs. A failure has been logged. */
int lcdbus_worker_read_properties(struct lcdbus_worker *worker);

/* Completes the requests made so far, and ignores later ones. */
void lcdbus_worker_stop(struct lcdbus_worker *worker);

/* Asks for an update, whatever the worker's state. The caller holds the lock. */
void lcdbus_worker_request_locked(struct lcdbus_worker *worker, enum lcdbus_update kind);

/* Works out again when the next update is due. The caller holds the lock. */
void lcdbus_worker_reschedule(struct lcdbus_worker *worker);

/* For a worker that is not running: runs the pending update, and waits a limited time. */
void lcdbus_worker_drain(struct lcdbus_worker *worker);

/* Only for an update to call, and each must ask anew: asks for a further one by @when. */
void lcdbus_worker_set_alarm(struct lcdbus_worker *worker, ktime_t when);

/* The same for the end of backlight_idle_ms, which a change puts off. Returns if it is over. */
bool lcdbus_worker_is_idle(struct lcdbus_worker *worker, bool has_changed);

#endif
