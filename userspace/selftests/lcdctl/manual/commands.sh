#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# The commands of the README and of the manual's five-minute check, taken from
# those files and typed in their order, with both kinds of display wired.

# shellcheck source=userspace/selftests/lcdctl/lcdctl/lib/board.sh
. /tests/lib/board.sh

# lacks SCREEN ROWS: those of ROWS that are nowhere on SCREEN. Both are as cells gives them.
lacks()
{
	local row

	echo "$2" | tr '|' '\n' | while read -r row; do
		case $1 in *"$row"*) ;; *) echo "$row" ;; esac
	done
}

# A reader sees a pop-up go before typing on.
outwait()
{
	case $1 in *--for*) sleep 5 ;; esac
}

sim=$SIMS/sim_lcd
cd /tmp || exit

# The suites "package", "boot" and "demo" run the README's other commands.
grep -E '^(sudo )?lcdctl setup' /readme > setups
# Twice, so that the first command also comes after the last.
grep -hE 'lcdctl|/dev/lcd' /readme /readme | grep -vxFf setups > drawings
tap_ok 'the README sets a display up, and draws on it' test -s setups -a "$(wc -l < drawings)" -gt 2

mkdir -p /boot/firmware
while read -r line; do
	echo dtparam=audio=on > /boot/firmware/config.txt
	# A reader answers its question. The suite "start" does that too, and has dtoverlay.
	[ "$line" != 'sudo lcdctl setup' ] || line="$line --yes"
	tap_exit "README: ${line%%  *}" 0 dtoverlay=lcdbus \
		bash -c "{ $line
		} > /dev/null && cat /boot/firmware/config.txt"
done < setups
rm -r /boot/firmware

# A reader's first command meets the boot message.
while read -r line; do
	bash -c "$line" > /dev/null 2>&1
	cells && echo
	outwait "$line"
done < drawings > screens

# What each command shows on an empty screen must also be there after the others.
while read -r line && read -r screen <&3; do
	lcdctl clear --device /dev/lcd
	result=$(outcome bash -c "$line")
	[ "$(cells)" != '||' ] || result="$result, and an empty screen"
	tap_is "README: ${line%%  *}" "$result$(lacks "$screen" "$(cells)")" 0
	outwait "$line"
done < drawings 3< screens

# udev makes this link.
ln -s fb0 /dev/lcdbus-fb
tap_is 'the five-minute check runs without a complaint' "$(outcome bash -e -o pipefail /check)" 0
tap_is '... reports both displays, and a time for each' \
	"$(grep -cE '^(/dev/(lcd|fb0): |real)' report.txt)" 4
tap_is '... leaves its text' "$(cells | sed 's/{[0-9a-f]*}/*/g')" 'Zo* 21<df>C **|0123456789|'
sim=$SIMS/sim_panel
tap_is '... and its picture' "$(dots 128 | sed 's/\(.\)\1\{7\}/\1/g' | uniq -c | xargs)" \
	'32 f0f0 32 0f0f 32 f0f0 32 0f00'
tap_is '... and expected.png has room for both: 848x1021' \
	"$(hexdump -s 16 -n 8 -e '8/1 "%02x"' expected.png)" 00000350000003fd

tap_plan
