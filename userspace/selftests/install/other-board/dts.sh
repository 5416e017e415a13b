#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2086 # the lists of pins are to be split
#
# From "lcdctl setup --dts" to text on each bus. The file "settings" tells how.

# shellcheck source=userspace/selftests/lcdctl/lcdctl/lib/board.sh
. /tests/lib/board.sh

TREE=/sys/firmware/devicetree/base
BUS_4='pin_d4=4 pin_d5=5 pin_d6=6 pin_d7=7 pin_rs=8 pin_en=10'
BUS_8="pin_d0=0 pin_d1=1 pin_d2=2 pin_d3=3 $BUS_4"

# prints NAME ARGUMENT...: passes the overlay to the host. It can be made again after the reboot.
prints()
{
	local name="$1"

	shift
	tap_is "$name: setup --dts succeeds without a word" "$(outcome lcdctl setup --dts "$@")" 0
	sed "s/^/# $name.dts: /" /tmp/output
}

check_refusals()
{
	fails 'setup without --dts points to it' 1 'no Raspberry Pi, use --dts' setup hd44780
	fails 'no GPIO chip' 2 'with --chip' setup --dts hd44780
	fails 'an unknown one' 1 'choose with --chip among*sim_text' setup --dts --chip x hd44780
	fails 'one without a label' 1 'no label*dtc -@' setup --dts --chip no_label hd44780 $BUS_4
	fails 'a line that it lacks' 2 pin_bl=99 setup --dts --chip sim_text hd44780 $BUS_4 pin_bl=99
	fails 'no I2C bus' 1 'give i2c-path one of* /sim_grove' setup --dts hd44780 i2c
	fails 'no SPI bus' 1 'with --spi' setup --dts st7920 spi
	fails 'a PWM backlight' 2 pwm-backlight setup --dts --chip sim_text hd44780 $BUS_4 bl_pwm=0
	fails "one of the board's nodes" 1 'node called cpus' setup --dts 16x2 i2c-path=0 node=cpus
	fails '--chip for chip=' 2 'are for --dts' setup hd44780 --chip mcp23008
	tap_is '... and none of these prints half an overlay' \
		"$(lcdctl setup --dts hd44780 2> /dev/null)" ''
	tap_exit 'a usual pin is mentioned' 0 'pin_rs is not given' \
		lcdctl setup --dts --chip sim_text st7920 pin_d4=0 pin_d5=1 pin_d6=2 pin_d7=3
}

check_banks()
{
	printf '\0\0\0\3' > /tmp/cells
	printf 'allwinner,sun8i-h3-pinctrl' > /tmp/compatible
	mount -o bind /tmp/cells "$TREE/sim_text/#gpio-cells"
	fails 'a chip with three cells' 1 'by hand' setup --dts --chip sim_text hd44780 $BUS_4
	mount -o bind /tmp/compatible $TREE/sim_text/compatible
	tap_exit "... unless it is Allwinner's" 0 'rs-gpios = <&sim_text 0 8 0>;' \
		lcdctl setup --dts --chip sim_text hd44780 $BUS_4
	umount "$TREE/sim_text/#gpio-cells" $TREE/sim_text/compatible
}

check_displays()
{
	local node

	sync /dev/lcd
	sim=$SIMS/sim_text
	tap_is 'the boot message is as it was typed' "$(cells)" 'Say "hi", #1|now|||'
	printf '\f%s' 'hello, on the first display' > /dev/lcd
	sync /dev/lcd
	tap_is '/dev/lcd has its size and its flags' "$(cells)" 'hello, on the first|display|||'
	tap_ok '... and its backlight is on' grep 'backlight 1' "$sim/glass"

	for node in backpack grove; do
		sim=$SIMS/sim_$node
		lcdctl print -d $node hello
		tap_is "$node shows text" "$(cells)" 'hello||'
	done
	tap_is "the backlight's chip was found" "$(cat $DEVICES/grove/backlight_answers)" 1

	printf 'P1 2 1 0 1' > /tmp/halves.pbm
	for node in dots serial; do
		sim=$SIMS/sim_$node
		draws "$node shows a picture" "64 $LIT$DARK" image -d $node /tmp/halves.pbm
	done
	tap_is 'no timing rule was broken' "$(cat $SIMS/*/violations)" ''
	tap_exit 'doctor is content' 0 'in order' lcdctl doctor
}

prints text --chip sim_text hd44780 20x4 $BUS_4 pin_bl=12 wrap scroll=off read_back=off rom=a00 \
	'boot_message=Say "hi", #1\nnow'
prints dots --chip sim_dots ks0108 node=dots $BUS_8 pin_cs1=13 pin_cs2=15 pin_rst=14 cs_low bpp=16
prints backpack lcd659 node=backpack addr=0x3f pin_rs=2 pin_en=0 \
	"i2c-path=/dev/$(basename $DEVICES/sim_backpack/i2c-*)"
prints grove aip31068 node=grove i2c-path=/sim_grove
prints serial st7920 spi node=serial --spi sim_serial --chip sim_serial pin_bl=7

if [ "$ENDING" = reboot ]; then
	check_refusals
	check_banks
else
	check_displays
fi
tap_plan
