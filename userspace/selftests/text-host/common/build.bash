# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# What both programs of this suite are built from.

set -e
# shellcheck source=userspace/selftests/lib/fuzz.sh
. "$ROOT/userspace/selftests/lib/fuzz.sh"

HERE=userspace/selftests/text-host
# shellcheck disable=SC2034 # for the scripts that source this
MODEL=(-D_GNU_SOURCE -Idriver -Iuserspace -Iuserspace/include -Iuserspace/selftests/lib
       -I"$HERE" driver/text/*.c "$HERE/common/invariants.c")
