#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# lcdctl wiring and lcdctl doctor with displays on I2C.

# shellcheck source=userspace/selftests/lcdctl/lcdctl/lib/bring-up.sh
. lib/bring-up.sh

ADDRESSES='20 21 22 23 24 25 26 27 38 39 3a 3b 3c 3d 3f'
MOVED='nothing answers at 0x27, but a device does at 0x3f'

# move ADDRESS: as if the jumpers on the backpack were changed.
move()
{
	echo $(($1)) > "$sim/address"
}

# only_read NAME ADDRESSES: since power-on, those were tried and nothing was written.
only_read()
{
	tap_is "$1" "$(figure state addressed), $(figure stats i2c-writes)" "$2, 0"
}

# GP0 in an MCP23008's first register, IODIR, and in its last, OLAT.
unnamed_pin()
{
	echo $((0x$(figure state registers | cut -c 1-2) & 1)) \
	     $((0x$(figure state registers | cut -c 21-22) & 1))
}

colour()
{
	echo "$(figure state red) $(figure state green) $(figure state blue)"
}

# never_read NAME: since power-on, every transfer was a write.
never_read()
{
	tap_is "$1" "$(figure stats transfers)" "$(figure stats i2c-writes)"
}

# restart NODE: binds a display again, as at boot.
restart()
{
	[ ! -e "$DEVICES/$1/driver" ] || unbind "$1"
	boot_with "$1"
	bind lcdbus-hd44780 "$1"
}

hide_displays
fails 'I2C is off' 1 'I2C is switched off*dtparam=i2c_arm=on' wiring hd44780-i2c

power sim_header
move 0x3f
rmmod i2c-dev
fails 'no i2c-dev' 1 'sudo modprobe i2c-dev' wiring hd44780-i2c
mkdir -p "/lib/modules/$(uname -r)"
cp /modules/i2c-dev.ko "/lib/modules/$(uname -r)"
echo i2c-dev.ko: > "/lib/modules/$(uname -r)/modules.dep"
fails 'the wrong address, after loading i2c-dev' 4 "$MOVED*'lcdctl wiring lcd659 addr=0x3f'" \
	wiring lcd659 addr=0x27
rm -r /lib/modules
tap_exit 'wiring without addr mentions I2C' 1 'add the word i2c' lcdctl wiring lcd659
tap_exit 'no permission' 1 'cannot open /dev/i2c*group i2c' \
	as_user lcdctl wiring hd44780-i2c
move 0x3c
fails 'an unusual address is only suggested' 4 'a device does at 0x3c' wiring hd44780-i2c
move 0x50
fails 'nothing there' 4 'or at any other address*SDA and SCL*chip=aip31068' wiring hd44780-i2c
only_read '... and all of that only read, where a backpack can be' "$ADDRESSES"

move 0x3f
patterns 'a PCF8574A is found' $PATTERN hd44780-i2c
tap_ok '... and its address is given' grep "Give setup addr=0x3f" /tmp/output
move 0x27
patterns 'a PCF8574, from a warm start' $PATTERN hd44780 addr=0x27
tap_is '... with the backlight on' "$(figure state backlight)" 1
fails '... is no MCP23008' 4 'is no mcp23008*chip=pcf8574' wiring hd44780 addr=0x27 chip=mcp23008
# To a PCF8574, that check was a few bytes without the right timing.
echo > "$sim/violations"
unbind sim_header

power sim_header
move 0x3e
patterns 'a PCF8574A at 0x3e' $PATTERN hd44780 addr=0x3e
tap_ok '... may be a Grove display' grep 'needs chip=aip31068' /tmp/output
never_read '... so it is not read from'
patterns '... unless it is named' $PATTERN hd44780 addr=0x3e chip=pcf8574a
unbind sim_header

power sim_i2c_40x4
bus=$(basename $DEVICES/sim_i2c_40x4/i2c-*)
for name in "/dev/$bus" "$bus" "${bus#i2c-}"; do
	tap_exit "setup understands i2c-path=$name" 0 'i2c-path=/sim_i2c_40x4' \
		lcdctl setup -n -c /dev/null hd44780 node=a addr=0x27 "i2c-path=$name"
done
tap_exit '... and so does wiring' 0 'should show' lcdctl wiring 40x4 pin_en2=1 "i2c-path=/dev/$bus"
fails 'a bus that is not there' 1 "no path or alias 'i2c99'; give i2c-path one of* /sim_i2c_40x4" \
	wiring hd44780 i2c-path=99
patterns 'a 40x4' "0:$TOP|1:$LOW|2:$TOP|3:$LOW|" hd44780 40x4 pin_en2=1 i2c-path=/sim_i2c_40x4
unbind sim_i2c_40x4

power sim_mcp
MCP='hd44780 i2c-path=/sim_mcp'
# shellcheck disable=SC2086 # to be split
{
	fails 'an MCP23008 is recognised' 4 'does at 0x20*addr=0x20 chip=mcp23008' wiring $MCP
	fails '... also at its own address' 4 'no pcf8574*chip=mcp23008' wiring $MCP addr=0x20
	only_read '... by reading' "$ADDRESSES"
	patterns '... and works' $PATTERN $MCP chip=mcp23008
	fails '... and is no MCP23017' 4 'no mcp23017*chip=mcp23008' wiring $MCP chip=mcp23017
	tap_is '... with GP0, which has no signal, an output and low' "$(unnamed_pin)" '0 0'
	restart lcd_mcp
	tap_exit '... with the driver too' 0 'mcp23008 at 0x20*mcp23008: DB4=3*BL=7*in order' \
		lcdctl doctor
	tap_exit '... and its message is reported' 0 'boot-message=2?x20rows' lcdctl doctor
	echo dtoverlay=lcdbus-hd44780-i2c,chip=mcp23008,node=lcd_mcp > /tmp/config.txt
	tap_exit '... and it agrees with config.txt' 0 'in order' lcdctl doctor -c /tmp/config.txt
	echo dtparam=addr=0x21 >> /tmp/config.txt
	tap_exit '... until the address there changes' 1 'is not what the running system' \
		lcdctl doctor -c /tmp/config.txt
	fails 'the driver keeps wiring out' 1 'lcdbus uses 0x20*unbind' wiring $MCP chip=mcp23008
	unbind lcd_mcp
	patterns '... until it is unbound' $PATTERN $MCP chip=mcp23008
}
unbind sim_mcp

power sim_aip
echo 2 > "$sim/smbus-only"
patterns 'an AiP31068, on an SMBus adapter' $PATTERN hd44780 chip=aip31068 i2c-path=/sim_aip
never_read '... is not read from'
restart lcd_aip
tap_exit '... with the driver' 0 'aip31068 at 0x3e*in order' lcdctl doctor
echo 1 > "$sim/unplugged"
restart lcd_aip
finds '... and unplugged' 'lcd_aip: nothing answers at 0x3e*SDA and SCL.'
unbind lcd_aip
fails '... for wiring too' 4 'nothing answers at 0x3e' wiring hd44780 aip31068 i2c-path=/sim_aip
unbind sim_aip

power sim_plate
PLATE='hd44780 i2c-path=/sim_plate'
# shellcheck disable=SC2086 # to be split
{
	fails 'an MCP23017 is recognised' 4 'does at 0x20*addr=0x20 chip=mcp23017' wiring $PLATE
	fails '... and is no MCP23008' 4 'no mcp23008*chip=mcp23017' wiring $PLATE chip=mcp23008
	only_read '... by reading' "$ADDRESSES"
	patterns '... and works' $PATTERN $PLATE chip=mcp23017
	tap_is '... in white' "$(colour)" '255 255 255'
	restart lcd_plate
	tap_exit '... with the driver too' 0 'mcp23017 at 0x20*in order*bl_mono' lcdctl doctor
	unbind lcd_plate
	patterns '... and after it' $PATTERN $PLATE chip=mcp23017
}
unbind sim_plate

power sim_st
ST7032='hd44780 chip=st7032 i2c-path=/sim_st'
# shellcheck disable=SC2086 # to be split
{
	patterns 'an ST7032' $PATTERN $ST7032
	tap_is '... has the contrast for 3.3 V' "$(figure state contrast)" 32
	patterns '... or the one that is given' $PATTERN $ST7032 contrast=41
	tap_is '... in its register' "$(figure state contrast)" 41
	never_read '... and is not read from'
	echo 1 > "$sim/unplugged"
	fails '... and may not acknowledge' 4 'at 0x3e*too weak to acknowledge' wiring $ST7032
}
restart lcd_st
finds '... as doctor says too' 'nothing answers at 0x3e*too weak to acknowledge'
unbind lcd_st sim_st

mkdir -p /boot
while read -r name parameters; do
	power "sim_$name"
	patterns "text beside the backlight chip of sim_$name" $PATTERN \
		hd44780 chip=aip31068 "i2c-path=/sim_$name"
	: > /boot/config.txt
	lcdctl setup aip31068 node=a "i2c-path=/sim_$name" > /dev/null
	tap_is '... which setup finds' \
		"$(grep -o 'bl_[^,]*' /boot/config.txt | xargs)" "$parameters"
	tap_is '... which is found and lit, with no read' \
		"$(sed -n 's/.*Give setup //p' /tmp/output) $(colour), $(figure state read-from)" \
		"$parameters. 255 255 255, "
	unbind "sim_$name"
done <<- END
	pca9633 bl_chip=pca9633
	waveshare bl_chip=pca9633 bl_addr=0x60
	grove bl_chip=sgm31323
	sn3193 bl_chip=sn3193
END
fails 'setup goes on without the bus' 0 'switched off*again after the reboot' \
	setup aip31068 i2c-path=/sim_grove node=b
rm /boot/config.txt*

power sim_waveshare
fails 'the wrong backlight chip' 4 'no sn3193 answers at 0x6b' \
	wiring hd44780 chip=aip31068 bl_chip=sn3193 i2c-path=/sim_waveshare
tap_is '... does not cost the text' "$(cells)" $PATTERN
restart lcd_waveshare
tap_exit 'doctor finds one that is not set up' 0 "dark, run*bl_chip=pca9633 bl_addr=0x60'" \
	lcdctl doctor
unbind lcd_waveshare sim_waveshare
power sim_pca9633
restart lcd_pca9633
tap_is 'a PCA9633 needs no other driver' "$(cat $DEVICES/lcd_pca9633/backlight_answers)" 1
unbind lcd_pca9633 sim_pca9633
power sim_grove
echo 1 > "$sim/light-unplugged"
restart lcd_grove
finds '... and one that is missing' 'its backlight chip does not answer'
unbind lcd_grove sim_grove

power sim_pcf
move 0x3f
restart lcd_pcf
finds 'the overlay has the wrong address' "$MOVED*setup hd44780 node=lcd_pcf addr=0x3f'"
unbind lcd_pcf sim_pcf

power sim_mistaken
restart lcd_mistaken
finds '... and the wrong chip' 'but a device does at 0x20*addr=0x20 chip=mcp23008'
move 0x27
restart lcd_mistaken
finds 'only the wrong chip' 'at 0x27 is no pcf8574*addr=0x27 chip=mcp23008'
unbind lcd_mistaken sim_mistaken

# A device tree that names the lines of the kernel's gpio-pcf857x.
boot_with lcd_i2c
finds 'an old device tree, with I2C off' 'nothing answers at 0x27*I2C is switched off'
power sim_i2c
transfers=$(figure stats transfers)
fails "another driver's address" 4 'or at any other' wiring hd44780 addr=0x20 i2c-path=/sim_i2c
# One read at 0x20, and then one at each of the 14 free addresses.
tap_is '... is left alone' $(($(figure stats transfers) - transfers)) 15
patterns '... but its lines can be used' $PATTERN hd44780 addr=0x27
patterns '... on the bus that is named' $PATTERN hd44780 addr=0x27 i2c-path=/sim_i2c
move 0x3f
basename /sys/bus/i2c/drivers/pcf857x/*-0027 > /sys/bus/i2c/drivers/pcf857x/unbind
finds '... and its address can be wrong' "$MOVED"
unbind sim_i2c

unhide_displays
tap_plan
