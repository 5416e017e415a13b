/* SPDX-License-Identifier: GPL-2.0 */
/* worker/worker.h includes this, but nothing in userspace uses what it declares. */
