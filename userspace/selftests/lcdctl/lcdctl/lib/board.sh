# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# For this suite's scripts: binding the board's devices, and seeing the glass.

# shellcheck source=userspace/selftests/lib/tap.sh
. /tests/lib/tap.sh

SIMS=/sys/kernel/debug/lcdbus-sim
DRIVERS=/sys/bus/platform/drivers
DEVICES=/sys/bus/platform/devices

# bind DRIVER DEVICE
bind()
{
	echo "$2" > "$DRIVERS/$1/bind" || echo "Bail out! $1 does not take $2"
}

unbind()
{
	local device

	for device; do
		echo "$device" > "$DEVICES/$device/driver/unbind" ||
			echo "Bail out! $device is not bound"
	done
}

# power SIM: a fresh panel, which is the one that the functions below look at.
# Unbinding it fails the run if any timing rule was broken.
power()
{
	sim=$SIMS/$1
	bind lcdbus-sim "$1"
}

# start_recipe NAME: runs it with its children in a group, which stop_recipe ends.
start_recipe()
{
	setsid "/examples/$1" &
	group=$!
}

stop_recipe()
{
	kill -- "-$group"
	wait "$group"
}

# figure stats|state NAME
figure()
{
	sed -n "s/^$2 //p" "$sim/$1"
}

# A character panel's rows, each ended by a bar. A code beyond ASCII shows as
# <df>, and a glyph as its dots: {000a1f1f0e040000}.
cells()
{
	awk 'function cell(hex,    code) {
		code = ("0x" hex) + 0
		return code < 16 ? "{" glyph[code % 8] "}" : \
		       code < 126 && code != 92 ? sprintf("%c", code) : "<" hex ">"
	}
	$1 == "row" { row[rows++] = $2 }
	$1 == "glyph" { glyph[glyphs++] = $2 }
	END {
		for (y = 0; y < rows; y++) {
			line = ""
			for (x = 1; x < length(row[y]); x += 2)
				line = line cell(substr(row[y], x, 2))
			sub(/ +$/, "", line)
			printf "%s|", line
		}
	}' "$sim/glass"
}

# dots WIDTH: a graphic panel's rows in hexadecimal, with the left dot on top.
dots()
{
	tail -n +3 "$sim/glass" | hexdump -v -e "$(($1 / 8))/1 \"%02x\" \"\\n\""
}

# Half a row of 128 dots.
# shellcheck disable=SC2034 # the scripts use them
LIT=ffffffffffffffff DARK=0000000000000000

# Runs of equal rows of 128 dots, as "COUNT ROW".
bands()
{
	dots 128 | uniq -c | xargs
}

# outcome COMMAND...: its exit status, and what it wrote to standard error.
outcome()
{
	local errors status=0

	errors=$("$@" 2>&1 > /tmp/output) || status=$?
	echo "$status${errors:+ $errors}"
}

# fails NAME STATUS PATTERN ARGUMENT...: lcdctl says why, on standard error.
fails()
{
	local name="$1" status="$2" pattern="$3" got

	shift 3
	got=$(outcome lcdctl "$@")
	# shellcheck disable=SC2254 # the pattern is meant as one
	case $got in
	"$status lcdctl: "*$pattern*) tap_result "$name" 0 ;;
	*) tap_result "$name" 1 "$got" ;;
	esac
}

# draws NAME BANDS ARGUMENT...: lcdctl succeeds without a word, and leaves BANDS.
draws()
{
	local name="$1" expected="$2"

	shift 2
	tap_is "$name" "$(outcome lcdctl "$@") $(bands)" "0 $expected"
}

# as_user COMMAND: as someone who is in no group of note.
as_user()
{
	echo 'user:x:1000:1000::/:/bin/sh' > /etc/passwd
	printf 'user:x:1000:\nvideo:x:44:\n' > /etc/group
	su user -c "PATH=$PATH; $*"
}
