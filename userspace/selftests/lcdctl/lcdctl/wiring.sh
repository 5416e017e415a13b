#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2086 # the lists of pins are to be split
#
# lcdctl wiring, on sound and on faulty wires.

# shellcheck source=userspace/selftests/lcdctl/lcdctl/lib/bring-up.sh
. lib/bring-up.sh

BUS_4='pin_d4=4 pin_d5=5 pin_d6=6 pin_d7=7 pin_rs=8 pin_en=10'
BUS_8="pin_d0=0 pin_d1=1 pin_d2=2 pin_d3=3 $BUS_4"
STRIP="--chip sim_strip lc7981 width=32 height=8 $BUS_8 pin_rw=9 pin_cs=13 pin_rst=14"

# names KNOB MASK FAULTS ARGUMENT...: with that fault in the wires, it finds FAULTS alone.
names()
{
	local knob="$1" mask="$2" expected="$3" status

	shift 3
	echo "$mask" > "$sim/$knob"
	status=$(outcome lcdctl wiring --read-back-is-safe "$@")
	tap_is "${sim##*/} with $knob $mask" \
		"$status $(sed -n 's/^Fault: \([^:]*\).*/\1/p' /tmp/output | paste -sd ';')" \
		"4 $expected"
	echo 0 > "$sim/$knob"
	# Garbled instructions are the fault's doing. A fight for the bus would be ours.
	grep -E '^(contention|turnaround)' "$sim/violations" | sed 's/^/Bail out! /'
	echo > "$sim/violations"
}

# diagonal WIDTH HEIGHT: the rows of the graphic pattern, as dots() gives them.
diagonal()
{
	awk -v w="$1" -v h="$2" 'BEGIN {
		for (y = 0; y < h; y++) {
			for (x = 0; x < w; x++) {
				digit = digit * 2 % 16 + (!x || !y || x == w - 1 || y == h - 1 ||
							  y == int(x * h / w) || x < 8 && y < 8)
				if (x % 4 == 3)
					printf "%x", digit
			}
			print ""
		}
	}'
}

# pictures NAME WIDTH HEIGHT ARGUMENT...: the simulator shows the graphic pattern.
pictures()
{
	local name="$1" width="$2" height="$3"

	shift 3
	tap_is "$name" \
		"$(outcome lcdctl wiring -c "${sim##*/}" "$@" "${width}x$height") $(dots "$width")" \
		"0 $(diagonal "$width" "$height")"
}

tap_exit 'the version' 0 'lcdctl [0-9]*.' lcdctl --version

power sim_20x4
fails 'no Pi' 1 'no GPIO chip of a Raspberry Pi*--chip among:*sim_20x4' wiring lcd659
patterns 'a 20x4 on 8 bits' \
	"$(printf '%s:%.18s|' 0 $TOP 1 $LOW 2 $TOP 3 $LOW)" \
	--chip sim_20x4 hd44780 display_width=20 display_height=4 $BUS_8
power sim_40x4
patterns 'a 40x4' "0:$TOP|1:$LOW|2:$TOP|3:$LOW|" \
	--chip sim_40x4 hd44780 display_width=40 display_height=4 $BUS_4 pin_en2=11
power sim_split
patterns 'a 16x1 in two halves' '0:ABCDEFGHIJKLMN|' --chip sim_split dmc16128 $BUS_4
power sim_oled
patterns 'an OLED' $PATTERN --chip sim_oled ws0010 $BUS_4
patterns '... from a warm start' $PATTERN --chip sim_oled ws0010 $BUS_4
patterns '... and on 8 bits' $PATTERN --chip sim_oled ws0010 $BUS_8
unbind sim_20x4 sim_40x4 sim_split sim_oled

power sim_pi
patterns "a Pi's chip and the overlay's pins" $PATTERN lcd659 pin_rw=14 pin_bl=12
tap_is '... with R/W low, and the backlight on' \
	"$(figure stats rw-rises) $(figure state backlight)" '0 1'
echo extra-pulse > "$sim/fault"
echo none > "$sim/fault"
sleep 1
patterns '... from half a byte on' $PATTERN lcd659

# At each prompt, the line that it names must be the only one that is high.
mkfifo /tmp/keys /tmp/prompts
lcdctl wiring --step lcd659 pin_rw=14 < /tmp/keys > /tmp/prompts &
steps=$(exec 3> /tmp/keys; while read -r signal _ line _ _ level _; do
	[ "$level" = high. ] || continue
	printf '%s %s %x; ' "$signal" "${line%)}" $(($(figure state pins) & 0x7f0))
	echo >&3
done < /tmp/prompts)
tap_is 'one line at a time' "$steps" \
	'DB4 6 10; DB5 13 20; DB6 19 40; DB7 26 80; RS 20 100; E 21 400; '
wait

fails 'reading back needs R/W' 2 'give pin_rw' wiring --read-back-is-safe lcd659
fails '... and the whole option' 2 'write it in full' wiring --r lcd659 pin_rw=14
patterns 'sound wires' $PATTERN --read-back-is-safe lcd659 pin_rw=14
tap_ok '... are said to be' grep 'Every data line works' /tmp/output

for each in 4:6 5:13 6:19 7:26; do
	line="DB${each%:*} (GPIO ${each#*:})" mask=$((1 << ${each%:*}))
	names stuck-high $mask "$line is stuck high" lcd659 pin_rw=14
	names stuck-low $mask "$line is stuck low" lcd659 pin_rw=14
	names open $mask "$line is open" lcd659 pin_rw=14
done
names shorted 96 'DB6 (GPIO 19) is shorted to DB5 (GPIO 13)' lcd659 pin_rw=14
names open 240 'the module does not answer' lcd659 pin_rw=14
# No fault in the wires, but RS on the wrong pin; and then two data lines swapped.
names open 0 'bytes do not come back as written' lcd659 pin_rw=14 pin_rs=22
names open 0 'bytes do not come back as written' lcd659 pin_rw=14 pin_d4=26 pin_d7=6
names open 5 'DB0 (GPIO 8) is open;DB2 (GPIO 10) is open' lcd659 pin_rw=14 pin_d0=8
patterns 'sound wires on 8 bits' $PATTERN --read-back-is-safe lcd659 pin_rw=14 pin_d0=8

bind lcdbus-hd44780 auxdisplay
echo 'in use' > /dev/lcd
fails 'pins that the driver holds' 1 'GPIO 6 (DB4) is held by*unbind' wiring lcd659
tap_is '... are left alone' "$(cells)" 'in use||'
unbind auxdisplay sim_pi

power sim_strip
tap_is 'a graphic panel, read back' \
	"$(outcome lcdctl wiring --read-back-is-safe $STRIP) $(dots 32 | xargs)" \
	'0 ffffffff ff000001 fff00001 ff0f0001 ff00f001 ff000f01 ff0000f1 ffffffff'
names stuck-high 1 'DB0 (GPIO 0) is stuck high' $STRIP
names stuck-low 8 'DB3 (GPIO 3) is stuck low' $STRIP
names open 4 'DB2 (GPIO 2) is open' $STRIP
names open 128 'DB7 (GPIO 7) is open' $STRIP
names shorted 3 'DB1 (GPIO 1) is shorted to DB0 (GPIO 0)' $STRIP

power sim_panel
tap_is 'an RG128128B' \
	"$(outcome lcdctl wiring -c sim_panel rg128128b $BUS_8) $(dots 128 | sed -n '2p;101p' | xargs)" \
	'0 ff000000000000000000000000000001 80000000000000000000000008000001'
unbind sim_strip sim_panel

power sim_st7920
pictures 'an ST7920 on 4 bits' 128 32 st7920 $BUS_4 pin_rw=9 --read-back-is-safe
names open 32 'DB5 (GPIO 5) is open' -c sim_st7920 st7920 $BUS_4 pin_rw=9
names open 2 'DB1 (GPIO 1) is open' -c sim_st7920 st7920 $BUS_8 pin_rw=9
unbind sim_st7920

power sim_serial
fails 'serial mode has no reading back' 2 'in serial mode' wiring st7920-spi --read-back-is-safe
bind leds-gpio spi_on
fails '... and leaves a running SPI bus alone' 1 'SPI is switched on' wiring -c sim_serial st7920-spi
unbind spi_on
pictures 'an ST7920 in serial mode' 128 32 st7920-spi
unbind sim_serial

KS0108="ks0108 $BUS_8 pin_cs1=13 pin_cs2=15"
power sim_high
pictures 'a KS0108' 128 64 $KS0108 pin_rw=9 pin_rst=14 --read-back-is-safe
names stuck-low 4 'DB2 (GPIO 2) is stuck low' -c sim_high $KS0108 pin_rw=9
power sim_low
pictures '... with three low selects' 192 64 $KS0108 pin_cs3=16 cs_low
power sim_encoded
pictures '... and with encoded ones' 192 64 $KS0108 cs_encoded
unbind sim_high sim_low sim_encoded

tap_plan
