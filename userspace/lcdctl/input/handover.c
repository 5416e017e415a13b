// SPDX-License-Identifier: GPL-2.0
/*
 * Passing input devices from one command to the next. The kernel queues events only for
 * an open file, so a child keeps the files for a moment, and offers each on a socket.
 */
#include <poll.h>
#include <sys/socket.h>
#include <sys/un.h>

#include "keys.h"

/* Enough for a script to run a few commands between two menus. */
#define HANDOVER_MS	500
/* Once it has drawn something, that waits only for a menu that follows at once. */
#define HURRIED_MS	100

/* Returns -1 unless @attach, which is bind() or connect(), succeeds. */
static int open_socket(const char *kind, unsigned long long number, typeof(bind) *attach)
{
	const int fd = socket(AF_UNIX, SOCK_SEQPACKET | SOCK_NONBLOCK | SOCK_CLOEXEC, 0);
	struct sockaddr_un address = { .sun_family = AF_UNIX };

	/* A name that begins with a zero byte is no file, and goes with the process. */
	sprintf(address.sun_path + 1, "lcdctl-%s-%llx", kind, number);
	if (!attach(fd, (struct sockaddr *)&address, sizeof(address)))
		return fd;
	close(fd);
	return -1;
}

/* Sends or receives the device's file and state. Another user gets and gives nothing. */
static void transfer(int peer, struct key_device *device, bool sends)
{
	union {
		struct cmsghdr header;
		char room[CMSG_SPACE(sizeof(int))];
	} file = { .header = { .cmsg_len = CMSG_LEN(sizeof(int)), .cmsg_level = SOL_SOCKET,
			       .cmsg_type = SCM_RIGHTS } };
	struct iovec state = { &device->state, sizeof(device->state) };
	struct msghdr message = { .msg_iov = &state, .msg_iovlen = 1, .msg_control = &file,
				  .msg_controllen = sizeof(file) };
	socklen_t size = sizeof(struct ucred);
	struct ucred user;

	if (getsockopt(peer, SOL_SOCKET, SO_PEERCRED, &user, &size) || user.uid != geteuid())
		return;
	memcpy(CMSG_DATA(&file.header), &device->fd, sizeof(int));
	if (sends)
		sendmsg(peer, &message, MSG_NOSIGNAL);
	else if (recvmsg(peer, &message, MSG_CMSG_CLOEXEC) > 0)
		memcpy(&device->fd, CMSG_DATA(&file.header), sizeof(int));
}

void handover_take(struct key_device *device)
{
	const int peer = open_socket("keys", device->number, connect);

	if (peer < 0)
		return;
	if (wait_until(clock_ms() + HANDOVER_MS, peer))
		transfer(peer, device, false);
	/* Until the other end has closed, we could not make an offer under the same name. */
	wait_until(clock_ms() + HANDOVER_MS, peer);
	close(peer);
}

void handover_hurry(void)
{
	close(open_socket("menu", getsid(0), connect));
}

/* The device is closed first, so that whoever finds the socket closed can take it anew. */
static void give(struct key_device *device, struct pollfd *offer, uint64_t seen_ns)
{
	const int peer = accept(offer->fd, NULL, NULL);

	device->state.seen_ns = seen_ns;
	transfer(peer, device, true);
	close(device->fd);
	close(offer->fd);
	close(peer);
	offer->fd = -1;
}

void handover_offer(struct keys *keys, uint64_t (*seen_since)(void *), void *data)
{
	struct pollfd *offers = allocate(keys->count + 1, sizeof(*offers));
	struct pollfd *hurry = offers + keys->count;
	uint64_t ends_ms = clock_ms() + HANDOVER_MS;

	for (size_t i = 0; i < keys->count; i++) {
		offers[i].fd = open_socket("keys", keys->devices[i].number, bind);
		offers[i].events = POLLIN;
		if (listen(offers[i].fd, 1))
			close(keys->devices[i].fd);
	}
	hurry->fd = seen_since ? open_socket("menu", getsid(0), bind) : -1;
	hurry->events = POLLIN;
	listen(hurry->fd, 1);
	if (fork())
		return;

	/* A shell waits for the end of our output. */
	for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		close(fd);
	for (uint64_t now_ms = clock_ms(); now_ms < ends_ms; now_ms = clock_ms()) {
		poll(offers, keys->count + 1, ends_ms - now_ms);
		if (hurry->revents) {
			ends_ms = MIN(ends_ms, clock_ms() + HURRIED_MS);
			close(hurry->fd);
			hurry->fd = -1;
		}
		for (size_t i = 0; i < keys->count; i++)
			if (offers[i].revents)
				give(&keys->devices[i], &offers[i],
				     seen_since ? seen_since(data) : NEVER);
	}
	for (size_t i = 0; i < keys->count; i++)
		if (offers[i].fd >= 0)
			give(&keys->devices[i], &offers[i], NEVER);
	_exit(STATUS_OK);
}
