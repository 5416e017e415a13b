#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# Debian's LCDd and a client: with our driver module, with its own for HD44780s,
# and through curses.

# shellcheck source=userspace/selftests/lcdctl/lcdctl/lib/board.sh
. /board.sh
# shellcheck source=userspace/selftests/character/text-programs/lib/wait.sh
. lib/wait.sh

LCDD_CONF=/usr/local/share/lcdbus/LCDd.conf
FULL='{1f1f1f1f1f1f1f1f}'

# serve COMMAND...: starts a server, and a client with one screen.
serve()
{
	"$@" 2> /tmp/LCDd.log &
	server=$!
	comes_to "$* listens" 1 'grep -c :3562.0000.*0A /proc/net/tcp'
	nc 127.0.0.1 13666 < /tmp/client > /tmp/answers &
	exec 3> /tmp/client
	send hello 'screen_add s' 'screen_set s -heartbeat off'
}

send()
{
	printf '%b\n' "$@" >&3
}

# draw 'KIND ARGUMENTS'...: a new screen with these widgets.
draw()
{
	local widget number=0

	send 'screen_del s' 'screen_add s' 'screen_set s -heartbeat off'
	for widget; do
		number=$((number + 1))
		send "widget_add s w$number ${widget%% *}" "widget_set s w$number ${widget#* }"
	done
}

finish()
{
	exec 3>&-
	kill $server
	wait
}

# Our full block is the ROM's, and LCDd's is a glyph.
blocks()
{
	cells | sed "s/$FULL/<ff>/g"
}

text()
{
	sed 's/ *$//' "${LCDBUS_DEVICE:-/dev/lcd}" | tr '\n' '|'
}

backlight()
{
	figure glass backlight
}

# What has to look the same with both drivers, dot for dot.
check_bars()
{
	draw 'hbar 1 1 13' 'hbar 3 2 7' 'hbar 15 2 99'
	comes_to "$1: horizontal bars" \
		'<ff><ff>{1c1c1c1c1c1c1c1c}|  <ff>{1818181818181818}          <ff><ff>|' blocks
	draw 'vbar 1 2 3' 'vbar 2 2 8' 'vbar 3 2 15'
	comes_to "$1: vertical bars" '  {001f1f1f1f1f1f1f}|{00000000001f1f1f}<ff><ff>|' blocks
	draw 'string 1 1 {21\0260C \0344\0377}' 'icon 1 2 ARROW_RIGHT' 'icon 2 2 ARROW_LEFT'
	comes_to "$1: Latin-1 and arrows" '21<df>C <e1><ff>|<7e><7f>|' blocks
	send 'screen_set s -backlight off'
	comes_to "$1: a client switches the backlight off" 0 backlight
	send 'screen_set s -backlight on'
	comes_to "$1: and on" 1 backlight
}

ip link set lo up
echo 'nobody:x:65534:65534::/:/bin/false' > /etc/passwd
mkfifo /tmp/client

power bare_pcf8574
sed "s|@BUS@|$(basename $DEVICES/bare_pcf8574/i2c-*)|; /DelayMult/d" lib/hd44780.conf \
	> /tmp/hd44780.conf
sleep 0.1
serve LCDd -f -c /tmp/hd44780.conf
check_bars "LCDd's own driver"
finish
unbind bare_pcf8574

tap_exit 'without a display, LCDd says why it stops' 1 'cannot use /dev/lcd: No such*doctor' \
	LCDd -f -c $LCDD_CONF

power sim_16x2_i2c
bind lcdbus-hd44780 lcd_16x2_i2c
lcdctl big 1:2 && digits=$(cells)
serve LCDd -f -c $LCDD_CONF
check_bars lcdbus
tap_ok 'the size comes from the display' grep 'wid 16 hgt 2 cellwid 5 cellhgt 8' /tmp/answers
draw 'string 1 1 {caf\0351 a\\\\b}' 'icon 1 2 CHECKBOX_OFF' 'icon 2 2 CHECKBOX_ON' \
	'icon 3 2 ARROW_UP' 'icon 4 2 PLAY' 'icon 6 2 SELECTOR_AT_LEFT' 'hbar 7 2 2'
comes_to 'letters, icons and bars mix' 'café a＼b|☐☑↑▶ >▍|' text
printf '\fnoise' > /dev/lcd
comes_to "another program's text does not stay" 'café a＼b|☐☑↑▶ >▍|' text
printf '\033[Lp1000;Alert' > /dev/lcd
sleep 0.5
tap_is 'but its pop-up does' "$(cells)" 'Alert||'

draw 'string 1 1 beat'
send 'screen_set s -heartbeat on'
comes_to 'the heart fills' 'beat           ♥||' text
comes_to 'and empties' 'beat           ♡||' text

draw 'num 1 1' 'num 4 10' 'num 5 2'
comes_to "big digits are lcdctl's" "$digits" cells

echo 1 > "$sim/unplugged"
draw 'string 1 1 back'
sleep 1
echo 0 > "$sim/unplugged"
comes_to 'the server outlasts a loose cable' 'back||' cells
unbind lcd_16x2_i2c
sleep 1
bind lcdbus-hd44780 lcd_16x2_i2c
# In place of udev: LCDd is no longer root.
chmod a+w /dev/lcd
comes_to 'and an unbind' 'back||' cells
finish
tap_is 'it says goodbye' "$(cells)" 'Thanks for using|LCDproc & Linux!|'

power sim_20x4
bind lcdbus-hd44780 lcd_20x4
export LCDBUS_DEVICE=/dev/lcd1
serve LCDd -f -c $LCDD_CONF
draw 'num 1 1' 'string 18 4 {\0260end}'
comes_to 'on a second display, digits fill four rows' 4 'grep -c █ /dev/lcd1'
tap_is 'and the last cell does not scroll' "$(cells | grep -o '.......$')" '<df>en|'
finish
unbind lcd_20x4 sim_20x4 lcd_16x2_i2c sim_16x2_i2c

# press BUTTON...: by their values in the simulator.
press()
{
	local button

	for button; do
		echo "$button" > "$sim/buttons"
		sleep 0.1
		echo 0 > "$sim/buttons"
		sleep 0.1
	done
}

keys()
{
	sed -n 's/^key //p' /tmp/answers | xargs
}

# has_keys NAME SETTINGS KEYS: the client hears up, down and right, and left opens the menu.
has_keys()
{
	serve LCDd -f -c "$2"
	draw 'string 1 1 client'
	send "client_add_key -shared $3"
	comes_to "$1: the client is shown" 'client||' cells
	press 8 4 2
	comes_to "$1: it gets the buttons" "$3" keys
	press 16
	comes_to "$1: left opens the menu" 1 'grep -c Options /dev/lcd'
	press 1
	comes_to "$1: select chooses" 1 'grep -c Heartbeat /dev/lcd'
	finish
}

unset LCDBUS_DEVICE
power sim_plate
bind lcdbus-hd44780 lcd_plate
has_keys 'our settings' $LCDD_CONF 'Up Down Right'
has_keys "the owner's" lib/plate.conf 'Up Down E'
unbind lcd_plate sim_plate

# The first dots of the top row of each row of cells.
tops()
{
	dots 128 | awk 'NR % 8 == 1 { print substr($0, 1, 4) }' | xargs
}

# The board has character displays, so this one is not /dev/lcd.
power sim_st7920
bind lcdbus-st7920 lcd_st7920
LCDBUS_DEVICE=/dev/$(ls $DEVICES/lcd_st7920/misc)
export LCDBUS_DEVICE
serve LCDd -f -c $LCDD_CONF
draw 'hbar 1 1 7' 'hbar 1 2 8' 'hbar 1 3 9' 'hbar 1 4 10' 'hbar 1 5 11' 'hbar 1 6 12' \
	'hbar 1 7 13' 'vbar 2 8 8'
comes_to 'a graphic display has bars that are right to the dot' \
	'fe00 ff00 ff80 ffc0 ffe0 fff0 fff8 03f0' tops
tap_ok 'and all of its cells' grep 'wid 21 hgt 8 cellwid 6 cellhgt 8' /tmp/answers
draw 'num 1 1' 'string 18 8 {\0260end}'
comes_to 'digits take four of its rows' '  █|  █|  █|  █||||                 °end|' text
finish
unset LCDBUS_DEVICE
unbind lcd_st7920 sim_st7920

power sim_16x2
bind lcdbus-hd44780 lcd_16x2
serve lcdctl run -- LCDd -c lib/curses.conf
draw 'string 1 1 {Fan 1200 rpm}' 'hbar 1 2 80'
comes_to 'curses shows a client' 'Fan 1200 rpm|================|' cells
send 'widget_set s w1 1 1 {Fan 800 rpm}' 'widget_set s w2 1 2 75'
comes_to 'and follows it' 'Fan 800 rpm|===============|' cells
finish
tap_is 'and says goodbye' "$(cells)" 'Thanks for using|LCDproc & Linux!|'
unbind lcd_16x2 sim_16x2

tap_plan
