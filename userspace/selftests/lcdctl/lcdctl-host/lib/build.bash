# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# For the scripts of this suite: building lcdctl, and running it.

# shellcheck source=userspace/selftests/lib/fuzz.sh
. "$ROOT/userspace/selftests/lib/fuzz.sh"

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# build PROGRAM...
build()
{
	make -s -j "${JOBS:-2}" -C "$ROOT/userspace/lcdctl" O="$WORK" \
		-f ../selftests/lcdctl/lcdctl-host/tests/Makefile "${@/#/$WORK/}" >&2 || exit
}

# The program leaves its memory to the kernel; the fuzzers of glyphs and pictures look for leaks.
lcdctl()
{
	ASAN_OPTIONS=detect_leaks=0:exitcode=99 UBSAN_OPTIONS=exitcode=99 "$WORK/lcdctl" "$@"
}

# fails STATUS MESSAGE ARGUMENT...: lcdctl exits so, and says so on standard error.
fails()
{
	local status=0

	lcdctl "${@:3}" 2> "$scratch/errors" || status=$?
	cat "$scratch/errors"
	[ "$status" = "$1" ] && grep -qF -- "$2" "$scratch/errors"
}

# run_program NAME HARNESS-ARGUMENT...: hands over to a program that prints its own TAP.
run_program()
{
	build "$1"
	rm -r "$scratch"
	ASAN_OPTIONS=detect_leaks=0 exec "$WORK/$1" "${@:2}"
}
