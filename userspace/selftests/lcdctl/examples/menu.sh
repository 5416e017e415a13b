#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# lcdctl menu, with each kind of input device and display, and the recipe for three buttons.

# shellcheck source=userspace/selftests/lcdctl/lcdctl/lib/board.sh
. /tests/lib/board.sh

KEY=1 REL=2 ABS=3 ESC=1 ENTER=28 UP=103 LEFT=105 DOWN=108 MOUSE_BUTTON=272 USB=3 CEC=30
KEYBOARD="$KEY:$ESC $KEY:$ENTER $KEY:$UP $KEY:$LEFT $KEY:$DOWN"

# plug BUS EVENT...: a device that takes its events from descriptor 3.
plug()
{
	input-device "$@" < /tmp/device &
	device=$!
	exec 3> /tmp/device
	sleep 0.3
}

unplug()
{
	exec 3>&-
	wait $device
}

# send 'TYPE CODE VALUE'...
send()
{
	printf '%s\n' "$@" >&3
	sleep 0.3
}

press()
{
	local code

	for code; do
		send "$KEY $code 1" "$KEY $code 0"
	done
}

# push KNOB MASK...: holds real buttons, one after another.
push()
{
	local knob="$1" mask

	shift
	for mask; do
		echo "$mask" > "$knob" && sleep 0.2 && echo 0 > "$knob" && sleep 0.2
	done
}

# start COMMAND...: its input is /tmp/items.
start()
{
	"$@" < /tmp/items > /tmp/choice 2>&1 3>&- &
	menu=$!
	sleep 0.7
}

# ends NAME 'STATUS OUTPUT'
ends()
{
	wait $menu 2> /dev/null
	tap_is "$1" "$? $(cat /tmp/choice)" "$2"
}

mkfifo /tmp/device
: > /tmp/items
power sim_16x2
bind lcdbus-hd44780 lcd_16x2
lcdctl print before

fails 'no items' 2 'give the items' menu < /dev/null
fails 'no input device' 1 'no up or down key*dtoverlay=gpio-key' menu a
plug $USB $REL:0 $REL:1 $KEY:$MOUSE_BUTTON
fails 'a mouse is no encoder' 1 'no up or down key' menu a
fails '... even by name' 1 'is no rotary encoder' menu -i /dev/input/event0 a
unplug
# shellcheck disable=SC2086 # several events
plug $CEC $KEYBOARD
fails "HDMI's remote control does not count" 1 'no up or down key' menu a
tap_is '... unless it is named' "$(outcome lcdctl menu -t 0.1 -i /dev/input/event0 a)" 1
unplug
plug $USB $REL:0
fails 'an encoder alone' 1 'no enter key' menu a
unplug
tap_is 'those left the screen alone' "$(cells)" 'before||'

# shellcheck disable=SC2086
plug $USB $KEYBOARD
chmod 666 /dev/lcd
chgrp 44 /dev/input/event0 && chmod 660 /dev/input/event0
tap_exit 'no permission' 1 'event0*usermod -aG video' as_user lcdctl menu a

start lcdctl menu One Two 'Três' Four
tap_is 'the list' "$(cells)" '>One| Two|'
fails 'a second menu' 1 'has taken /dev/input/event0' menu a
printf '\fmeanwhile' > /dev/lcd
press $DOWN
tap_is 'down, while another program writes' "$(cells)" ' One|>Two|'
press $UP $UP
tap_is 'up from the first is the last' "$(cells | sed 's/{.*}/ê/')" ' Três|>Four|'
send "$KEY $UP 1" "$KEY $UP 2" "$KEY $UP 2" "$KEY $UP 2" "$KEY $UP 0"
tap_is 'a held key stops at the end' "$(cells)" '>One| Two|'
press $DOWN $DOWN $ENTER
ends 'enter prints the choice' '0 Três'
tap_is '... and the screen comes back' "$(cells)" 'meanwhile||'

send "$KEY $ENTER 1"
start lcdctl menu a b
send "$KEY $ENTER 2" "$KEY $ENTER 0"
press $LEFT
ends 'an enter from before chooses nothing, and left goes back' '1 '
printf '\357\273\277first\r\n\r\nA very long item, which rolls' > /tmp/items
start lcdctl menu
press $DOWN
tap_is 'items on standard input' "$(cells)" ' first|>A very long ite|'
sleep 5
tap_is '... and a long one rolls to its end' "$(cells)" ' first|>em, which rolls|'
press $UP $ENTER
ends '... without their line ends' '0 first'
start lcdctl menu
press $ESC
ends escape '1 '
start lcdctl menu --timeout 1.5 a b
press $DOWN
sleep 0.8
tap_is 'a key starts the time-out again' "$(cells)" ' a|>b|'
ends '... which ends it' '1 '
start lcdctl menu a
unplug
ends 'the keyboard is unplugged' '1 lcdctl: the keys have gone: No such device'

# Each line of the recipe gives a device like these. Their lines are DB0 to DB2.
tap_is "the board has the recipe's keys" "$(sed 's/.*keycode=//' /button-lines | xargs)" \
	"$(cat /proc/device-tree/button?/key/linux,code | tr -d '\0' | od -An -tu1 | xargs)"
buttons=$SIMS/sim_buttons/stuck-low
bind lcdbus-sim sim_buttons
for number in 0 1 2; do
	bind gpio-keys-polled button$number
done
printf '#!/bin/sh\necho "$@"\n' > /usr/local/bin/systemctl
chmod +x /usr/local/bin/systemctl
start /examples/power-menu
push $buttons 2 2 1
tap_is 'the recipe' "$(cells)" '>Reboot| Power off|'
push $buttons 2 4
ends '... powers off' '0 poweroff'

unbind button0 button1
plug $USB $REL:0
start lcdctl menu a b c d e
send "$REL 0 1" "$REL 0 3" "$REL 0 -1"
push $buttons 4
ends 'an encoder that reports steps' '0 d'
unplug
plug $USB $ABS:0
start lcdctl menu a b c d e
send "$ABS 0 23" "$ABS 0 22" "$ABS 0 23" "$ABS 0 0" "$ABS 0 1"
push $buttons 4
ends '... and one that reports its position' '0 b'
unplug
unbind button2 sim_buttons lcd_16x2 sim_16x2

# The knob's bits are enter, right, down, up and left.
power sim_plate
bind lcdbus-hd44780 lcd_plate
start lcdctl menu a b c
push "$sim/buttons" 4 4 2 8
tap_is "Adafruit's plate" "$(cells)" '>b| c|'
push "$sim/buttons" 1
ends '... chooses' '0 b'
unbind lcd_plate sim_plate

# shellcheck disable=SC2086
plug $USB $KEYBOARD
power sim_panel
bind lcdbus-lc7981 panel
lcdctl print -y 0 ' One' && lcdctl print -y 1 '>Two'
expected=$(dots 128)
lcdctl big 12:34
before=$(dots 128)
lcdctl backlight --idle 2
start lcdctl menu One Two
press $DOWN
tap_is 'a graphic display' "$(dots 128)" "$expected"
press $ENTER
ends '... gives the choice' '0 Two'
tap_is '... and its picture back' "$(dots 128)" "$before"
start lcdctl menu One
sleep 3
tap_is 'a menu keeps the backlight lit' "$(figure state backlight)" 1
kill $menu
ends 'a signal' '143 '
tap_is '... also puts the picture back' "$(sleep 0.5; dots 128)" "$before"
unplug
unbind panel sim_panel

tap_plan
