# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# What every host script starts with: strict mode, paths, messages, the cache.

set -euo pipefail
shopt -s inherit_errexit nullglob

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
CACHE=${XDG_CACHE_HOME:-$HOME/.cache}/lcdbus
PATH=$PATH:/usr/sbin:/sbin
export ROOT CACHE

# The builds that these scripts start are not part of the make that ran them.
unset MAKEFLAGS MAKELEVEL MFLAGS

note()
{
	echo "$*" >&2
}

die()
{
	note "${0##*/}: $*"
	exit 1
}

# Prints the comment at the head of the running script.
usage()
{
	sed -n '4,/^$/s/^# \?//p' "$0" >&2
	exit 2
}

# A short name for the text on standard input.
digest()
{
	sha256sum | cut -c 1-12
}

# locked PATH COMMAND...: runs COMMAND while no other process works on PATH.
locked()
{
	local path=$1

	shift
	mkdir -p "${path%/*}"
	(
		flock 9
		"$@" 9>&-
	) 9> "$path.lock"
}

fill_cache_entry()
{
	local dir=$1 fill=$2

	shift 2
	[ ! -e "$dir.done" ] || return 0
	rm -rf "$dir"
	mkdir -p "$dir"
	"$fill" "$dir" "$@" >&2
	touch "$dir.done"
}

# cached KEY FILL [ARGUMENT...]: prints the folder that the cache keeps for KEY.
# The first caller fills it with "FILL FOLDER ARGUMENT..." while the others
# wait. An interrupted fill starts afresh.
cached()
{
	local dir=$CACHE/$1

	shift
	[ -e "$dir.done" ] || locked "$dir" fill_cache_entry "$dir" "$@"
	echo "$dir"
}

# quietly COMMAND...: shows COMMAND's output only if it fails.
quietly()
{
	local output

	output=$("$@" 2>&1) && return
	note "$output"
	return 1
}
