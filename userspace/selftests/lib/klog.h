/* SPDX-License-Identifier: GPL-2.0 */
/* The lines that the kernel logs while a test runs. */
#ifndef SELFTESTS_KLOG_H
#define SELFTESTS_KLOG_H

struct klog {
	int fd;
	char text[4096];	/* the lines that klog_read() counted, while they fit */
};

/* Starts at the present end of the log. */
void klog_open(struct klog *log);

/* Takes the lines logged since the last call, and counts those with @needle. */
int klog_read(struct klog *log, const char *needle);

void klog_close(struct klog *log);

#endif
