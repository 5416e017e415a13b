#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2086 # the lists of words are to be split
#
# From "lcdctl setup" to text on the screen, with no reboot.

# shellcheck source=userspace/selftests/lcdctl/lcdctl/lib/board.sh
. /tests/lib/board.sh

TREE=/sys/firmware/devicetree/base
CONFIG=/boot/firmware/config.txt
BUS_4='pin_d4=4 pin_d5=5 pin_d6=6 pin_d7=7 pin_rs=8 pin_en=10'
BUS_8="pin_d0=0 pin_d1=1 pin_d2=2 pin_d3=3 $BUS_4"
GREETING='Hello!      16x2|1234567890123456|'
RULER=12345678901234567890

# cover FILE TEXT: until it is unmounted, a file of sysfs holds TEXT.
cover()
{
	local file

	file=$(mktemp)
	printf '%s\0' "$2" > "$file"
	mount -o bind "$file" "$1"
}

# wire LABEL SIM: that simulator is now on the header.
wire()
{
	sim=$SIMS/sim_$2
	cover "$TREE/__symbols__/$1" "/sim_$2"
}

saved()
{
	sed -e 's/^dtparam=//' -e 's/^dtoverlay=lcdbus-//' $CONFIG | paste -sd , |
		sed 's/,module=hd44780//'
}

everything()
{
	cat $CONFIG
	dtoverlay -l
	echo /dev/lcd* /dev/i2c-*
}

# changes_nothing NAME STATUS PATTERN ARGUMENT...
changes_nothing()
{
	local before

	before=$(everything)
	fails "$@"
	tap_is '... and all is as it was' "$(everything)" "$before"
}

# only_saves NAME REASON ARGUMENT...
only_saves()
{
	local before

	before=$(cat /tmp/overlays)
	cp $CONFIG /tmp/config
	tap_exit "$1" 0 "Saved*Reboot to apply it$2" lcdctl setup $3
	tap_is '... and starts nothing' "$(cat /tmp/overlays)" "$before"
	cp /tmp/config $CONFIG
}

# type_answer TEXT: at the question of "lcdctl setup", on a terminal.
# shellcheck disable=SC2094 # it types when it has seen the question
type_answer()
{
	rm -f /tmp/terminal
	{
		until grep -qs 'y/N' /tmp/terminal; do sleep 0.2; done
		printf '%b' "$1"
		until grep -q status /tmp/terminal; do sleep 0.2; done
	} | terminal 'trap : INT; lcdctl setup; echo status $?' > /tmp/terminal
	cat /tmp/terminal
}

check_usual_backpack()
{
	local before

	sim=$SIMS/sim_usual
	changes_nothing 'without a terminal, it does not go on' 1 'add --yes' setup
	tap_ok '... but says what it has found' grep '0x3f.*pcf8574' /tmp/output
	before=$(everything)
	tap_exit 'the answer is no by default' 0 'relays*addr=*status 3' type_answer '\n'
	tap_exit 'so is Ctrl-C' 0 'status 3' type_answer '\003'
	tap_is '... and I2C is off again' "$(everything)" "$before"

	tap_exit 'yes starts it' 0 'Saved*hello > /dev/lcd*setup 20x4*status 0' type_answer 'y\n'
	tap_is '... and saves it' "$(saved)" hd44780-i2c,addr=0x3f
	tap_is '... after waiting for udev' "$(tail -n 1 /tmp/udevadm)" 'settle /dev/lcd'
	tap_is 'the greeting leaves part of a 20x4 empty' "$(cells)" "$GREETING||"
	tap_ok 'another size takes effect at once' lcdctl setup 20x4
	tap_is '... and its greeting fills the screen' "$(cells)" \
		"Hello!          20x4|$RULER|$RULER|$RULER|"
	echo hello > /dev/lcd
	tap_is 'the first text replaces the greeting' "$(cells)" 'hello||||'
	tap_exit 'the same again does nothing' 0 'nothing to change.' lcdctl setup 20x4
	tap_exit '... nor does a second search' 0 'running already' lcdctl setup
	tap_is '... so the text stays' "$(cells)" 'hello||||'
	printf '\f' > /dev/lcd
	tap_is 'the greeting does not come back' "$(cells)" '||||'
	tap_exit 'doctor is content' 0 'in order' lcdctl doctor
}

check_failures()
{
	changes_nothing 'a wrong address' 1 'nothing answers at 0x27*addr=0x3f*--next-boot' \
		setup hd44780 addr=0x27
	tap_ok '... so the display still works' lcdctl print back
	mount -o bind $CONFIG $CONFIG
	changes_nothing 'config.txt cannot be saved' 1 'cannot write' setup 16x2
	umount $CONFIG
	mv /boot/firmware/overlays/lcdbus-lc7981.dtbo /tmp
	changes_nothing 'the overlay is missing' 1 'dtoverlay did not start*lc7981.dtbo' setup rg128128b
	mv /tmp/lcdbus-lc7981.dtbo /boot/firmware/overlays
	changes_nothing 'a pin is in use' 1 "the driver says*Problem*held by*relay" \
		setup st7920 pin_d4=4 pin_d5=5 pin_d6=6 pin_d7=7 pin_rs=15 pin_en=10
}

check_reboots()
{
	only_saves '--next-boot' . '--next-boot 16x2'
	only_saves 'another board' '*pi5*not for' '--section pi5 ks0108'
	only_saves 'a section that varies' '*tested only at boot' '--section gpio12=1 ks0108'
	only_saves 'a display from the boot' '*from the boot' 'hd44780 node=old pin_en=12'
	only_saves 'a warning' '*see the warning' 'ks0108 bl_pwm=0'
	only_saves '0x3e without a chip' '*chip=aip31068' 'hd44780 addr=0x3e'
	cp $CONFIG /tmp/other.txt
	only_saves "another card's file" '*not the config.txt' '--config /tmp/other.txt 16x2'
	cover /sys/module/lcdbus_hd44780/version 0.1
	only_saves 'an older driver' '*another version' 16x2
	umount /sys/module/lcdbus_hd44780/version
	mv /usr/local/bin/dtoverlay /tmp
	only_saves 'no dtoverlay' '*dtoverlay does not work' 16x2
	mv /tmp/dtoverlay /usr/local/bin
}

check_removal()
{
	tap_exit '--remove stops it' 0 'Saved*stopped.' lcdctl setup --remove hd44780
	tap_is '... and nothing is left' "$(saved)$(find /dev/lcd* $TREE/auxdisplay 2> /dev/null)" ''
	touch /dev/lcd
	changes_nothing 'an ordinary file is in the way' 1 'could not make /dev/lcd' setup --yes
	rm -f /dev/lcd
	tap_ok 'the word i2c needs no address' lcdctl setup --next-boot hd44780 i2c
	tap_is '... as it takes the one that answers' "$(saved)" hd44780-i2c,addr=0x3f
	tap_exit 'a saved display can be started later' 0 'already has this*running' \
		lcdctl setup hd44780
	lcdctl setup --remove hd44780 > /dev/null
}

check_search()
{
	local name expected

	while read -r name expected; do
		wire i2c_arm "$name"
		lcdctl setup --dry-run > /dev/null 2>&1
		[ "$name" = grove ] || tap_is "$name: a dry run drives no pin" "$(figure stats strobes)" 0
		lcdctl setup --yes > /dev/null 2>&1
		tap_is "$name is found, started and lit" \
			"$(saved) $(cells) $(grep -c 'backlight 1' "$sim/glass")" \
			"hd44780-i2c,$expected $GREETING 1"
		# To read these, a weak output of the display is pulled low, or RS changes in a read.
		case $name in mjkdz | lcdxio)
			tap_is '... with no other rule broken' \
				"$(grep -vE 'contention|turnaround|address-' "$sim/violations")" ''
			echo > "$sim/violations"
		esac
		lcdctl setup --remove hd44780 > /dev/null
	done <<- END
		pnp addr=0x27,bl_low
		mjkdz addr=0x20,pin_d4=0,pin_d5=1,pin_d6=2,pin_d7=3,pin_rs=6,pin_rw=5,pin_en=4,pin_bl=7,bl_low
		lcdxio addr=0x24,pin_d4=0,pin_d5=1,pin_d6=2,pin_d7=3,pin_rs=4,pin_rw=5,pin_en=6,pin_bl=7
		adafruit addr=0x21,chip=mcp23008
		plate addr=0x20,chip=mcp23017
		grove chip=aip31068,bl_chip=pca9633
	END
	tap_is 'nothing was read from 0x3e' "$(figure state read-from | grep -c 3e)" 0

	wire i2c_arm two
	changes_nothing '--yes does not choose between two' 1 '0x3e, 0x3f*addr=0x3f' setup --yes
	wire i2c_arm empty
	changes_nothing 'nothing found' 3 'hd44780 16x2*st7920' setup --yes
}

is_corner_lit()
{
	dots 128 | tail -n 8 | grep -qv '0000$' && echo yes || echo no
}

check_graphic()
{
	local name words

	while read -r name words; do
		wire gpio "$name"
		tap_exit "$name starts" 0 'hello > /dev/lcd?I' lcdctl setup $words
		tap_is '... with its greeting, which ends in the corner' \
			"$(tr -d ' \n' < /dev/lcd) $(is_corner_lit)" \
			"Hello!128x$(dots 128 | wc -l) yes"
		echo hello > /dev/lcd
		tap_is '... until the first text' "$(tr -d ' \n' < /dev/lcd) $(is_corner_lit)" 'hello no'
	done <<- END
		ks0108 ks0108 $BUS_8 pin_cs1=13 pin_cs2=15
		lc7981 rg128128b $BUS_8
		st7920 st7920 $BUS_4
		serial st7920 spi
	END
	tap_exit 'a display on SPI can be changed' 0 running lcdctl setup st7920 invert

	wire gpio text
	tap_exit 'a character display takes /dev/lcd over' 0 'hello > /dev/lcd?Its' \
		lcdctl setup hd44780 pin_d4=4 pin_d5=5 pin_d6=6 pin_d7=12 pin_rs=13 pin_en=14
	tap_is '... and the graphic one is the next' "$(xargs < /dev/lcd1)" 'Hello! 128x64'
	lcdctl setup --remove st7920 > /dev/null
	tap_ok "the owner's own message" lcdctl setup hd44780 $BUS_4 'boot_message=Hi, you'
	tap_is '... replaces the greeting' "$(cells)" 'Hi, you||'
}

: > $CONFIG
cat > /usr/local/bin/udevadm <<- 'END'
	#!/bin/sh
	echo "$1" /dev/lcd >> /tmp/udevadm
END
chmod +x /usr/local/bin/udevadm

check_usual_backpack
check_failures
check_reboots
check_removal
check_search
check_graphic
tap_plan
