// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "users.h"

/* Past the time that a panel takes to start. */
#define LONGEST_RUN_US		60000
#define LONGEST_PAUSE_US	8000

static void *use_until_gone(void *data)
{
	struct user *user = data;

	for (; !(user->error = user->use(user)); user->turn++)
		sleep_ns(rand() % LONGEST_PAUSE_US * NS_PER_US);

	return NULL;
}

void users_start(struct users *users, const struct panel *panel, const use_fn *uses)
{
	for (users->count = 0; users->count < MAX_USERS && *uses; users->count++) {
		struct user *user = &users->user[users->count];

		*user = (struct user) { .panel = panel, .use = *uses++ };
		user->fd = open(panel->dev, O_RDWR);
		user->text = open(panel->text, O_RDWR);
		if (user->fd < 0 || user->text < 0 ||
		    pthread_create(&user->thread, NULL, use_until_gone, user))
			bail("cannot start a user of %s", panel->dev);
	}

	sleep_ns(rand() % LONGEST_RUN_US * NS_PER_US);
}

int users_end(struct users *users)
{
	int wrong = 0;

	for (int i = 0; i < users->count; i++) {
		struct user *user = &users->user[i];

		pthread_join(user->thread, NULL);
		close(user->fd);
		close(user->text);

		/* One that goes by a name finds nothing there. */
		if (user->error != -ENODEV && user->error != -ENOENT) {
			fprintf(stderr, "# user %d ended with: %s\n", i, strerror(-user->error));
			wrong++;
		}
	}

	return wrong;
}

int use_repair(const struct user *user)
{
	return panel_set_attribute(user->panel, "repair", "1");
}

/* One pop-up is held when the display goes, and others wait for their time. */
int use_popup(const struct user *user)
{
	return dprintf(user->text, "\033[Ls;\033[LBs\033[Lu;b\033[Lp%d;É", rand() % 30) < 0 ?
	       -errno : 0;
}

int use_poll(const struct user *user)
{
	struct pollfd request = { .fd = user->text, .events = POLLPRI };
	char text[128];

	if (poll(&request, 1, -1) < 0 || pread(user->text, text, sizeof(text), 0) < 0)
		return -errno;

	return 0;
}
