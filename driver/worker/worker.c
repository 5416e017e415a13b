// SPDX-License-Identifier: GPL-2.0
/* Decides when a display is updated, and how much of it is rewritten. */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/export.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/sched/cputime.h>

#include "bus/transport.h"
#include "compat.h"
#include "private.h"

/* How long a controller may ignore the bus after a dip in its supply. */
#define POWER_ON_RESET_NS	(50 * NSEC_PER_MSEC)

/* How often a bus that has failed is tried again. */
#define RETRY_NS		NSEC_PER_SEC

/* A very long update must not make the display stop for longer. */
#define MAX_REST_NS		(250 * NSEC_PER_MSEC)

/*
 * With long waits, an update can last for minutes. A shutdown, an unbind or a suspend
 * waits only this long for the one that is under way, and then for the last one.
 */
#define OUTDATED_UPDATE_MS	500
#define LAST_UPDATE_MS		3000

/* Unbound, because an update can spin for milliseconds and must not delay other work. */
static struct workqueue_struct *lcdbus_workqueue;

static ktime_t lcdbus_worker_repair_due(const struct lcdbus_worker *worker)
{
	s64 interval = ms_to_ktime(worker->repair_ms);

	if (worker->state != LCDBUS_WORKER_RUNNING || !worker->requested)
		return KTIME_MAX;
	if (worker->error)
		return worker->rewritten_at + RETRY_NS;
	if (!interval)
		return KTIME_MAX;

	/*
	 * A fault during a repair, or shortly before it, can spoil that repair.
	 * Such a fault must also be gone within the interval, so leave time for
	 * two repairs.
	 */
	return worker->rewritten_at +
	       max_t(s64, interval - 2 * worker->rewrite_ns - POWER_ON_RESET_NS,
		     interval / 2);
}

static ktime_t lcdbus_worker_changes_due(const struct lcdbus_worker *worker)
{
	s64 length_ns = worker->last_ended - worker->last_began;
	/* The scheduler's count can be a tick behind. */
	s64 busy_ns = min_t(s64, worker->last_cpu_ns + TICK_NSEC, length_ns);
	s64 rest_ns = div_s64(busy_ns * worker->pace.rest_percent, 100) - (length_ns - busy_ns);

	return max(worker->last_began + worker->pace.spacing_ns,
		   worker->last_ended + clamp_t(s64, rest_ns, 0, MAX_REST_NS));
}

static ktime_t lcdbus_worker_update_due(const struct lcdbus_worker *worker)
{
	if (!worker->pending)
		return worker->state == LCDBUS_WORKER_RUNNING ?
		       min(worker->alarm, lcdbus_worker_repair_due(worker)) : KTIME_MAX;
	if (worker->pending == BIT(LCDBUS_UPDATE_CHANGES) &&
	    worker->state == LCDBUS_WORKER_RUNNING)
		return min(lcdbus_worker_changes_due(worker), lcdbus_worker_repair_due(worker));

	return 0;
}

static enum lcdbus_update lcdbus_worker_choose_update(const struct lcdbus_worker *worker,
						      ktime_t now)
{
	unsigned long kinds = worker->pending | BIT(LCDBUS_UPDATE_CHANGES);

	if (now >= lcdbus_worker_repair_due(worker))
		kinds |= BIT(LCDBUS_UPDATE_REPAIR);
	/* A bus error may have cut a byte in half. A start that failed is repeated. */
	if (worker->error)
		kinds |= BIT(worker->last_kind == LCDBUS_UPDATE_START ? LCDBUS_UPDATE_START :
									LCDBUS_UPDATE_RESYNC);

	return __fls(kinds);
}

static int lcdbus_worker_try_update(struct lcdbus_worker *worker, enum lcdbus_update kind)
{
	lcdbus_begin(worker->bus);
	worker->update(worker, kind);

	return lcdbus_finish(worker->bus);
}

static int lcdbus_worker_run_update(struct lcdbus_worker *worker, enum lcdbus_update kind)
{
	int error = lcdbus_worker_try_update(worker, kind);

	/* The bus works, but has found that the display was without power for a while. */
	if (error == -ESTALE)
		error = lcdbus_worker_try_update(worker, max_t(int, kind, LCDBUS_UPDATE_RESYNC));

	/* Log only the first error of a series. A loose wire can start many series. */
	if (error && error != -ECANCELED && !worker->error)
		dev_err_ratelimited(worker->bus->dev, "bus error %pe%s: retrying\n",
				    ERR_PTR(error), worker->bus->place);

	return error;
}

static u64 lcdbus_worker_cpu_ns(void)
{
	u64 user_ns, system_ns;

	task_cputime_adjusted(current, &user_ns, &system_ns);

	return user_ns + system_ns;
}

static void lcdbus_worker_work(struct work_struct *work)
{
	struct lcdbus_worker *worker = container_of(work, typeof(*worker), work);
	ktime_t now = ktime_get();
	ktime_t due;

	spin_lock_irq(&worker->lock);

	if (now >= lcdbus_worker_update_due(worker)) {
		enum lcdbus_update kind = lcdbus_worker_choose_update(worker, now);
		u64 requested = worker->requested, cpu_ns;
		int error;

		lcdbus_limit(worker->bus,
			     worker->state == LCDBUS_WORKER_RUNNING ? 0 : LAST_UPDATE_MS);
		worker->pending = 0;
		worker->alarm = KTIME_MAX;
		spin_unlock_irq(&worker->lock);
		cpu_ns = lcdbus_worker_cpu_ns();
		error = lcdbus_worker_run_update(worker, kind);
		cpu_ns = lcdbus_worker_cpu_ns() - cpu_ns;
		spin_lock_irq(&worker->lock);

		worker->completed = requested;
		worker->error = error;
		worker->last_kind = kind;
		worker->last_cpu_ns = cpu_ns;
		worker->last_began = now;
		worker->last_ended = ktime_get();
		if (error || kind != LCDBUS_UPDATE_CHANGES) {
			worker->rewritten_at = worker->last_ended;
			worker->rewrite_ns = worker->last_ended - now;
		}
	}
	due = lcdbus_worker_update_due(worker);

	spin_unlock_irq(&worker->lock);

	wake_up_all(&worker->idle);

	if (due == KTIME_MAX)
		hrtimer_cancel(&worker->timer);
	else if (due != hrtimer_get_expires(&worker->timer) ||
		 !hrtimer_is_queued(&worker->timer))
		hrtimer_start(&worker->timer, due, HRTIMER_MODE_ABS);
}

static enum hrtimer_restart lcdbus_worker_timer(struct hrtimer *timer)
{
	struct lcdbus_worker *worker = container_of(timer, typeof(*worker), timer);

	queue_work(lcdbus_workqueue, &worker->work);

	return HRTIMER_NORESTART;
}

void lcdbus_worker_request_locked(struct lcdbus_worker *worker, enum lcdbus_update kind)
{
	worker->requested++;
	if (!__test_and_set_bit(kind, &worker->pending))
		queue_work(lcdbus_workqueue, &worker->work);
}

/**
 * lcdbus_worker_request() - ask for an update
 * @worker: the display's worker
 * @kind: the least that the update must do
 *
 * Requests that are waiting are merged into one update, of the highest kind.
 *
 * Context: Any context.
 */
void lcdbus_worker_request(struct lcdbus_worker *worker, enum lcdbus_update kind)
{
	unsigned long flags;

	spin_lock_irqsave(&worker->lock, flags);
	/* A resume writes everything, so nothing is lost during sleep. */
	if (worker->state == LCDBUS_WORKER_RUNNING)
		lcdbus_worker_request_locked(worker,
					     worker->requested ? kind : LCDBUS_UPDATE_START);
	spin_unlock_irqrestore(&worker->lock, flags);
}
EXPORT_SYMBOL_NS_GPL(lcdbus_worker_request, LCDBUS_NAMESPACE);

/* Whether the first @requested requests are finished. If so, sets @result. */
static bool lcdbus_worker_has_result(struct lcdbus_worker *worker, u64 requested, int *result)
{
	bool finished = true;

	spin_lock_irq(&worker->lock);
	if (worker->state == LCDBUS_WORKER_STOPPED)
		*result = -ENODEV;
	else if (worker->state == LCDBUS_WORKER_SUSPENDED)
		*result = 0;
	else if (worker->completed >= requested)
		*result = worker->error;
	else
		finished = false;
	spin_unlock_irq(&worker->lock);

	return finished;
}

/**
 * lcdbus_worker_sync() - wait until the requests made so far have been sent
 * @worker: the display's worker
 *
 * Return: 0, the bus error that kept them from the display, -ENODEV once the
 * worker is stopped, or -EINTR for a fatal signal. While the system is
 * suspended it returns 0 at once.
 */
int lcdbus_worker_sync(struct lcdbus_worker *worker)
{
	int result = 0;
	u64 requested;

	spin_lock_irq(&worker->lock);
	requested = worker->requested;
	spin_unlock_irq(&worker->lock);

	/* Most of this wait is a pause between updates, which is no load on the system. */
	if (wait_event_state(worker->idle, lcdbus_worker_has_result(worker, requested, &result),
			     (TASK_KILLABLE | TASK_NOLOAD)))
		return -EINTR;

	return result;
}
EXPORT_SYMBOL_NS_GPL(lcdbus_worker_sync, LCDBUS_NAMESPACE);

void lcdbus_worker_reschedule(struct lcdbus_worker *worker)
{
	lockdep_assert_held(&worker->lock);

	if (worker->state == LCDBUS_WORKER_RUNNING)
		queue_work(lcdbus_workqueue, &worker->work);
}

/**
 * lcdbus_worker_set_pace() - limit how often changes are sent
 * @worker: the display's worker
 * @pace: the limits
 *
 * Only %LCDBUS_UPDATE_CHANGES is delayed.
 */
void lcdbus_worker_set_pace(struct lcdbus_worker *worker, struct lcdbus_pace pace)
{
	spin_lock_irq(&worker->lock);
	worker->pace = pace;
	lcdbus_worker_reschedule(worker);
	spin_unlock_irq(&worker->lock);
}
EXPORT_SYMBOL_NS_GPL(lcdbus_worker_set_pace, LCDBUS_NAMESPACE);

void lcdbus_worker_set_alarm(struct lcdbus_worker *worker, ktime_t when)
{
	spin_lock_irq(&worker->lock);
	worker->alarm = min(worker->alarm, when);
	spin_unlock_irq(&worker->lock);
}

bool lcdbus_worker_is_idle(struct lcdbus_worker *worker, bool has_changed)
{
	ktime_t now = ktime_get(), idle_at;

	spin_lock_irq(&worker->lock);
	if (has_changed)
		worker->active_at = now;
	idle_at = worker->idle_ms ? ktime_add_ms(worker->active_at, worker->idle_ms) : KTIME_MAX;
	if (now < idle_at)
		worker->alarm = min(worker->alarm, idle_at);
	spin_unlock_irq(&worker->lock);

	return now >= idle_at;
}

void lcdbus_worker_drain(struct lcdbus_worker *worker)
{
	spin_lock_irq(&worker->lock);
	lcdbus_limit(worker->bus, worker->pending ? OUTDATED_UPDATE_MS : LAST_UPDATE_MS);
	spin_unlock_irq(&worker->lock);

	queue_work(lcdbus_workqueue, &worker->work);
	flush_work(&worker->work);
	/* That run cancelled the timer, but perhaps not before it fired. */
	flush_work(&worker->work);
}

void lcdbus_worker_stop(struct lcdbus_worker *worker)
{
	spin_lock_irq(&worker->lock);
	worker->state = LCDBUS_WORKER_STOPPED;
	spin_unlock_irq(&worker->lock);

	lcdbus_worker_drain(worker);
}

/**
 * lcdbus_worker_get() - take a reference, for a file that may stay open after unbinding
 * @worker: the display's worker
 *
 * Return: @worker.
 */
struct lcdbus_worker *lcdbus_worker_get(struct lcdbus_worker *worker)
{
	kref_get(&worker->ref);

	return worker;
}
EXPORT_SYMBOL_NS_GPL(lcdbus_worker_get, LCDBUS_NAMESPACE);

/**
 * lcdbus_worker_put() - drop a reference from lcdbus_worker_get()
 * @worker: the display's worker
 */
void lcdbus_worker_put(struct lcdbus_worker *worker)
{
	kref_put(&worker->ref, worker->release);
}
EXPORT_SYMBOL_NS_GPL(lcdbus_worker_put, LCDBUS_NAMESPACE);

void lcdbus_worker_init(struct lcdbus_worker *worker)
{
	kref_init(&worker->ref);
	worker->alarm = KTIME_MAX;
	worker->active_at = ktime_get();
	INIT_WORK(&worker->work, lcdbus_worker_work);
	compat_hrtimer_setup(&worker->timer, lcdbus_worker_timer, CLOCK_MONOTONIC,
			     HRTIMER_MODE_ABS);
	init_waitqueue_head(&worker->idle);
	spin_lock_init(&worker->lock);
	dev_set_drvdata(worker->bus->dev, worker);
}

int lcdbus_workqueue_create(void)
{
	lcdbus_workqueue = alloc_workqueue("lcdbus", WQ_UNBOUND, 0);

	return lcdbus_workqueue ? 0 : -ENOMEM;
}

void lcdbus_workqueue_destroy(void)
{
	destroy_workqueue(lcdbus_workqueue);
}
