# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# TAP for test scripts, in the guest and on the host. End with tap_plan.

tap_count=0

# tap_result NAME STATUS DETAIL: DETAIL is shown if STATUS is not 0.
tap_result()
{
	tap_count=$((tap_count + 1))
	if [ "$2" = 0 ]; then
		echo "ok $tap_count $1"
	else
		echo "not ok $tap_count $1"
		printf '%s\n' "$3" | sed 's/^/# /'
	fi
}

# tap_is NAME ACTUAL EXPECTED
tap_is()
{
	local status=0

	[ "$2" = "$3" ] || status=1
	tap_result "$1" $status "$(printf 'got:\n%s\nexpected:\n%s' "$2" "$3")"
}

# tap_exit NAME 0|1 PATTERN COMMAND...: COMMAND succeeds (0) or fails (1), and
# its output matches the shell pattern *PATTERN*.
tap_exit()
{
	local name="$1" expected="$2" pattern="$3" output failed=0

	shift 3
	output=$("$@" 2>&1) || failed=1
	# shellcheck disable=SC2254 # the pattern is meant as one
	case $failed:$output in
	$expected:*$pattern*) tap_result "$name" 0 ;;
	*) tap_result "$name" 1 "$output" ;;
	esac
}

# tap_ok NAME COMMAND...
tap_ok()
{
	local name="$1"

	shift
	tap_exit "$name" 0 '' "$@"
}

tap_plan()
{
	echo "1..$tap_count"
}
