#!/bin/bash
# SPDX-License-Identifier: GPL-2.0

# shellcheck source=userspace/selftests/lcdctl/lcdctl-host/lib/build.bash
. "$(dirname "$0")/lib/build.bash"

run_program pins "$@"
