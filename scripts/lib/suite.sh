# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# shellcheck disable=SC2034 # the settings are for the scripts that source this
#
# Finds suites and reads their settings. These are the variables below and those of
# scripts/vm/lib/guest.sh, a comment that begins with "Subject:", and two functions:
#
#   stage()  adds to the guest, with stage_file and the other functions of guest.sh
#   judge()  runs on the host after each boot, given the console's log and the
#            ending, and prints TAP
#
# With the kernel "host", a suite's scripts run in bash at the top of the tree, and may
# write in $WORK.

SELFTESTS=$ROOT/userspace/selftests

kernels='stock oldest newest 16k'
slow=no			# yes keeps it out of "make test"
soak=no			# yes if SOAK chooses a long form, which gets 40 times the timeout
uses_sudo=no		# yes if a host script becomes root
host_packages=		# Debian packages to install on the host
sources=		# more C files to link into each program
endings=poweroff	# one boot for each of these commands

# Prints "NAME FOLDER [VARIANT'S FILE]" for each suite. A file settings.VARIANT
# in a suite's folder makes a second suite, NAME-VARIANT, of the same programs.
list_suites()
{
	local folder variant

	for folder in "$SELFTESTS"/*/*/; do
		folder=${folder#"$SELFTESTS"/}
		folder=${folder%/}
		[[ /$folder/ != */lib/* ]] || continue
		echo "${folder##*/} $folder"
		for variant in "$SELFTESTS/$folder"/settings.*; do
			echo "${folder##*/}-${variant##*.} $folder ${variant##*/}"
		done
	done
}

# read_settings SUITE: SUITE is a name, SUBJECT/NAME, or the path of a folder.
read_settings()
{
	local folder variant

	read -r SUITE folder variant < <(list_suites |
		awk -v suite="${1%/}" '$1 == suite || $2 == suite') || SUITE=
	if [ -n "$SUITE" ]; then
		SUITE_DIR=$SELFTESTS/$folder
	elif [[ $1 = */* ]] && [ -d "$1" ]; then
		SUITE_DIR=$(realpath "$1")
		SUITE=${SUITE_DIR##*/}
	else
		die "there is no suite $1; these exist: $(list_suites | cut -d ' ' -f 1 | xargs)"
	fi

	# shellcheck source=/dev/null
	[ ! -e "$SUITE_DIR/settings" ] || . "$SUITE_DIR/settings"
	# shellcheck source=/dev/null
	[ -z "$variant" ] || . "$SUITE_DIR/$variant"
}

# Prints each suite with its subject, and a star if "make test" runs it.
describe_suites()
{
	local name

	for name in $(list_suites | cut -d ' ' -f 1); do (
		read_settings "$name"
		printf '%s %-16s %s\n' "$([ $slow = yes ] && echo ' ' || echo '*')" "$name" \
			"$(sed -n 's/^# Subject: //p' "$SUITE_DIR/settings")"
	) done
}
