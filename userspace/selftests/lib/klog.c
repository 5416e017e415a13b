// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "klog.h"
#include "system.h"

void klog_open(struct klog *log)
{
	log->text[0] = '\0';
	log->fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	if (log->fd < 0 || lseek(log->fd, 0, SEEK_END) < 0)
		bail("cannot open /dev/kmsg");
}

int klog_read(struct klog *log, const char *needle)
{
	char record[8192];
	ssize_t length;
	int count = 0;

	log->text[0] = '\0';

	/* A record is "priority,sequence,time,flags;message\n", then its keys. */
	while ((length = read(log->fd, record, sizeof(record) - 1)) > 0) {
		size_t used = strlen(log->text);
		char *message;

		record[length] = '\0';
		*strchrnul(record, '\n') = '\0';
		message = strchr(record, ';') + 1;
		if (!strstr(message, needle))
			continue;

		count++;
		if (used + strlen(message) + 1 < sizeof(log->text))
			sprintf(log->text + used, "%s\n", message);
	}

	if (errno != EAGAIN)
		bail("cannot read /dev/kmsg");

	return count;
}

void klog_close(struct klog *log)
{
	close(log->fd);
}
