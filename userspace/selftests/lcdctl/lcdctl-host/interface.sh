#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Help, the manual page, completion and what is installed.

# shellcheck source=userspace/selftests/lcdctl/lcdctl-host/lib/build.bash
. "$(dirname "$0")/lib/build.bash"

source=$ROOT/userspace/lcdctl

# completes WORDS ARGUMENT...
completes()
{
	local COMP_WORDS=(lcdctl "${@:2}") COMP_CWORD=$(($# - 1)) COMPREPLY

	_lcdctl lcdctl "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
	echo "${COMPREPLY[*]}"
	[ "${COMPREPLY[*]}" = "$1" ]
}

is_documented()
{
	local option

	lcdctl "$1" --help > "$scratch/help" &&
		sed -n '/^Example:/,$p' "$scratch/help" | grep "lcdctl $1" &&
		grep "^\.SS $1 " "$source/lcdctl.1" || return
	while read -r option; do
		grep -qF -- "${option//-/\\-}" "$source/lcdctl.1" || return
		# The unknown option keeps the command from running.
		! lcdctl "$1" "$option" --frob --frob 2>&1 | grep "option $option " || return
		completes "$option" "$1" "$option" || return
		grep -qE "option(_[a-z]+)?\(\"$option\"" "$source"/commands/{"$1",key,place}*.c || return
	done < <(sed -n 's/^  \(-.,\|   \) \(--[a-z-]*\).*/\2/p' "$scratch/help")
	while read -r option; do
		grep -- "$option\b" "$scratch/help" || return
	done < <(grep -oP 'option(_[a-z]+)?\("\K[^"]*' "$source/commands/$1.c")
}

make_into()
{
	make -s -C "$source" O="$WORK" -f ../selftests/lcdctl/lcdctl-host/tests/Makefile \
		DESTDIR="$scratch/root" PREFIX=/opt "$1"
}

installs_and_uninstalls()
{
	local font=$scratch/root/opt/share/consolefonts/lcdbus-5x8.psf

	make_into install && [ "$(find "$scratch/root" -type f | wc -l)" = 13 ] &&
		WORK=$scratch/root/opt/bin fails 1 'PNG file is damaged' image <(printf '\x89PNG') &&
		grep '^ExecStart=/opt/bin/lcdctl ' "$scratch"/root/opt/lib/systemd/system/* &&
		[ "$(od -An -tx4 -N32 "$font" | xargs)" = \
		  '864ab572 00000000 00000020 00000001 00000200 00000008 00000008 00000005' ] &&
		[ "$(od -An -tx1 -j $((32 + 8 * 0x4c)) -N8 "$font")" = ' 80 80 80 80 80 80 f0 00' ] &&
		make_into uninstall && [ -z "$(find "$scratch/root" -type f)" ]
}

output_is_checked()
{
	lcdctl --help > /dev/full
	[ $? = 1 ]
}

build lcdctl
# shellcheck source=userspace/lcdctl/completion.bash
. "$source/completion.bash"

commands='list print clear backlight contrast glyph bar big graph run show menu key image console setup wiring doctor'
for command in $commands; do
	tap_ok "$command has help, an example, a manual and completion that agree" is_documented "$command"
done
tap_ok 'the manual page is well formed' mandoc -T lint -W warning "$source/lcdctl.1"
tap_ok 'completes commands' completes "$commands --help --version" ''
tap_ok 'completes options' completes '--width --wrap' print --w
tap_ok '... of a command that follows options' completes --marquee -d lcd print --m
tap_ok 'completes a command after help' completes print help pr
tap_ok 'completes values' completes center print --align c
tap_ok 'completes modules' completes 'lcd659 lc7981' setup l
tap_ok 'completes parameters' completes 'pin_en= pin_en2=' wiring lcd659 pin_e
tap_ok 'completes the I2C module' completes 'hd44780 hd44780-i2c' setup h
tap_ok '... and its parameters' completes addr= setup hd44780-i2c ad
tap_ok "completes a controller's own parameters" completes 'cs_low cs_encoded' setup ks0108 cs
tap_ok 'installs and uninstalls' installs_and_uninstalls
tap_ok 'an unknown command' fails 2 "no command 'frob'" frob
for words in 'help print' '--help print' '-d lcd print -h' '-d lcd help print'; do
	# shellcheck disable=SC2086 # these are its words
	tap_is "lcdctl $words" "$(lcdctl $words)" "$(lcdctl print --help)"
done
tap_is 'lcdctl help' "$(lcdctl help)" "$(lcdctl --help)"
tap_ok 'help on an unknown command' fails 2 "no command 'frob'" help frob
tap_ok 'options without a command' fails 2 '-d needs a command' -d show
tap_ok 'an unknown option' fails 2 'option --frob' print --frob
tap_ok 'a missing value' fails 2 '--row needs a value' print --row
tap_ok 'a bad number' fails 2 "--row must be a number from 0 to 9999, not '1x'" print --row 1x
tap_ok 'a bar that is no number' fails 2 "the whole 'x' has no number" bar 9/x
tap_ok 'a bar that is ambiguous' fails 2 'could be 1.5 or 1500' bar 1,500/2000
tap_ok '... or may be negative' fails 2 'in brackets' bar '(6)'
tap_ok 'large digits of two numbers' fails 2 'more than one number' big 3/4
tap_ok 'a pop-up with no time' fails 2 "seconds, not '0'" print --for 0 a
tap_ok 'a pop-up behind' fails 2 'either --for or --behind' print --for 1 --behind a
tap_ok 'two fonts for the console' fails 2 'either --keep-font or --wide' console -k -w
tap_ok 'a graph upside down' fails 2 '--min must be less' graph --min 1 --max -1
tap_ok 'a range upside down' fails 2 'MIN below its MAX' menu --range 5:1
tap_ok 'a range with no end' fails 2 "MIN:MAX[:STEP], '' has no number" menu --range 5
tap_ok 'a default outside the range' fails 2 'outside the range' menu --range 0:9 --default 10
tap_ok 'a default that is no item' fails 2 'not one of the items' menu --default c a b
tap_ok 'an endless picture' fails 1 'over the limit of 65536 KiB' image /dev/zero
tap_ok 'an unknown encoding' fails 1 'no encoding is called nope' print -E nope a
tap_ok 'a full disk' output_is_checked
tap_plan
