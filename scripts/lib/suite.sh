# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# shellcheck disable=SC2034 # the settings are for the scripts that source this
#
# A suite's settings. Documentation/testing.rst describes them, with those that
# scripts/lib/guest.sh defines.

kernels='stock oldest newest 16k'
slow=no
soak=no
uses_sudo=no
host_packages=
sources=
endings=poweroff

# read_settings SUITE: SUITE is a name under userspace/selftests, or a path.
read_settings()
{
	case $1 in
	*/*)	SUITE_DIR=$(realpath -m "$1") ;;
	*)	SUITE_DIR=$ROOT/userspace/selftests/$1 ;;
	esac
	SUITE=${SUITE_DIR##*/}
	[ -d "$SUITE_DIR" ] || die "there is no suite $1"
	# shellcheck source=/dev/null
	[ ! -e "$SUITE_DIR/settings" ] || . "$SUITE_DIR/settings"
}
