#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# "make demo MODULE=...": each way to wire a display, and words that are wrong.

# shellcheck source=userspace/selftests/lib/tap.sh
. userspace/selftests/lib/tap.sh

export LC_ALL=C.UTF-8 DEMO_DIR=$WORK/words

# shows WORDS SIZE: the picture has that many columns and rows in its frame, and
# starts with a full block, in half blocks or in braille.
shows()
{
	local output rows

	output=$(make -s demo MODULE="$1" TEXT=█ 2>&1)
	tap_result "$1 boots, and keeps the timing" $? "$output"
	mapfile -t rows < <(sed -n 's/^│ \(.*\) │$/\1/p' <<< "$output")
	tap_is "$1 shows the text" "${#rows[0]}x${#rows[@]} ${rows[0]:0:2}" "$2"
}

shows 'hd44780 40x4 pin_en2=12 pin_bl=16 bl_low' '120x9 ⣿⣿'
shows 'dmc16128 pin_d0=2 pin_d1=3 pin_d2=4 pin_d3=5 bl_pwm=0' '95x4 ██'
shows 'hd44780 20x4 addr=0x3f pin_rs=2 pin_en=0' '60x9 ⣿⣿'
shows 'hd44780 8x2 chip=st7032 bl_chip=sn3193' '47x9 ██'
shows 'st7920 spi' '64x16 ⣿⣿'
shows 'ks0108 192x64 pin_cs3=7 cs_low' '96x16 ⣿⣿'
shows 'lc7981 240x64 pin_cs=7 drm' '120x16 ⣿⣿'

tap_exit "lcdctl's errors are shown" 1 'pin_en2' make -s demo MODULE='hd44780 40x4'
tap_exit 'an option is refused' 1 'no option such as --remove' make -s demo MODULE='st7920 --remove'
tap_exit 'and an open quote' 1 'does not end' make -s demo MODULE="hd44780 boot_message='a"
tap_plan
