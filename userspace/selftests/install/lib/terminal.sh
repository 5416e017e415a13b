# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# "make demo" on a terminal, as tmux provides one.

export LC_ALL=C.UTF-8
# A socket's path is limited to about a hundred bytes.
socket=$(mktemp -d)/tmux

terminal()
{
	tmux -f /dev/null -S "$socket" "$@"
}

# shows LINES PATTERN: waits until those lines of the screen match.
shows()
{
	local deadline=$((SECONDS + 600))

	until terminal capture-pane -p | sed -n "$1p" | grep -q "$2"; do
		if [ $SECONDS -gt $deadline ] || ended; then
			terminal capture-pane -p
			return 1
		fi
		sleep 0.5
	done
}

ended()
{
	[ "$(terminal display -p '#{pane_dead}')" != 0 ]
}

enter()
{
	terminal send-keys -l "$1"
	terminal send-keys Enter
}

# start_demo ARGUMENT: in place of any that is running. The argument is for make.
start_demo()
{
	# shellcheck disable=SC2016 # for the inner shell
	terminal respawn-pane -k sh -c 'make -s demo "$@"; echo "status $?"; sleep 2' - "$@"
}

trap 'terminal kill-server; rm -r "${socket%/*}"' EXIT
DEMO_DIR=$WORK/terminal terminal set -g remain-on-exit on \; new-session -d -x 100 -y 44
