#!/bin/bash
# SPDX-License-Identifier: GPL-2.0

# shellcheck source=userspace/selftests/lcdctl-host/common.bash
. "$(dirname "$0")/common.bash"

run_program pictures
