/* SPDX-License-Identifier: GPL-2.0 */
/* Threads that keep a display busy until it is taken away. */
#ifndef SELFTESTS_USERS_H
#define SELFTESTS_USERS_H

#include <pthread.h>

#include "panel.h"

#define MAX_USERS	10

struct user;

/* One use of the display. Returns 0 or -errno. */
typedef int (*use_fn)(const struct user *user);

struct user {
	const struct panel *panel;
	int fd;			/* its own open file */
	int text;		/* and its own on the text device */
	unsigned int turn;	/* how often it has been called */
	use_fn use;
	int error;
	pthread_t thread;
};

struct users {
	struct user user[MAX_USERS];
	int count;
};

/* Starts one for each of @uses, up to a NULL, and gives them a random time. */
void users_start(struct users *users, const struct panel *panel, const use_fn *uses);

/* Waits for them, and counts those that ended for any reason but a removal. */
int users_end(struct users *users);

/* Uses that every display has. */
int use_repair(const struct user *user);
int use_popup(const struct user *user);
int use_poll(const struct user *user);

#endif
