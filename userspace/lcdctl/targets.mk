# SPDX-License-Identifier: GPL-2.0

.PHONY: lcdctl

## lcdctl: build the command-line tool, as build/lcdctl/lcdctl
lcdctl:
	$(MAKE) -C userspace/lcdctl
