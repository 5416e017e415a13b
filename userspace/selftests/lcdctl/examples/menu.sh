#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# lcdctl menu, with each kind of input device and display, and the recipe for three buttons.

# shellcheck source=userspace/selftests/lcdctl/lcdctl/lib/board.sh
. /tests/lib/board.sh

KEY=1 REL=2 ABS=3 ESC=1 ENTER=28 UP=103 LEFT=105 DOWN=108 VOLUME_UP=115
MOUSE_BUTTON=272 USB=3 CEC=30
KEYBOARD="$KEY:$ESC $KEY:$ENTER $KEY:$UP $KEY:$LEFT $KEY:$DOWN $KEY:$VOLUME_UP"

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

# ends NAME 'STATUS OUTPUT': also waits until nothing is left for a next command.
ends()
{
	wait $menu 2> /dev/null
	tap_is "$1" "$? $(cat /tmp/choice)" "$2"
	sleep 0.7
}

# clicks CODE...: all at once.
clicks()
{
	local code

	for code; do
		printf '%s\n' "$KEY $code 1" "$KEY $code 0"
	done >&3
}

# What both kinds of display must do. $1 is a command that prints what the screen shows.
check_control_panel()
{
	local look="$*" expected page

	lcdctl print ' One' && lcdctl print -y 1 '>Two'
	expected=$($look)
	lcdctl print Page
	page=$($look)

	start lcdctl menu Reboot Cancel
	lcdctl print --for 1 Alert
	press $ENTER
	sleep 1
	press $DOWN $ENTER
	ends "$1: a key does not act on a covered menu" '0 Cancel'
	start lcdctl menu Reboot Cancel
	lcdctl print --for 0.5 Alert
	kill -STOP $menu
	press $ENTER
	sleep 0.5
	kill -CONT $menu
	press $DOWN $ENTER
	ends "$1: ... nor when it is read later" '0 Cancel'
	start sh -c 'lcdctl menu Reboot 2>&1 | sed "s/.*: //"'
	lcdctl clear --popups
	press $ENTER
	ends "$1: ... nor on one that was removed" '0 this pop-up has been removed'

	start sh -c 'lcdctl menu One Two --default Two; sleep 0.3; lcdctl menu a b c'
	clicks $ENTER $DOWN
	sleep 0.2
	tap_is "$1: no flash between two menus" "$($look)" "$expected"
	clicks $DOWN $ENTER
	ends "$1: ... and no key is lost" "$(printf '0 Two\nc')"
	tap_is "$1: ... and then the page is back" "$($look)" "$page"
	start sh -c 'lcdctl menu a; lcdctl print Page; lcdctl menu --title T --invert a b'
	clicks $ENTER $DOWN $ENTER
	ends "$1: ... nor around a drawing" "$(printf '0 a\nb')"
	start sh -c 'lcdctl menu a; lcdctl print Page'
	clicks $ENTER
	sleep 0.25
	tap_is "$1: ... which otherwise shows soon" "$($look)" "$page"
	wait $menu
	start sh -c 'lcdctl menu a; lcdctl print --for 9 Alert; sleep 0.2; lcdctl menu -t 1 Reboot'
	clicks $ENTER $ENTER
	ends "$1: ... but one for an alert between them is" '1 a'
	lcdctl clear --popups

	# shellcheck disable=SC2016 # for the inner shell
	start sh -c 'for i in $(seq 12); do lcdctl menu -t 1 a || exit; done | wc -l'
	# shellcheck disable=SC2046 # these are its words
	clicks $(yes $ENTER | head -n 12)
	ends "$1: many menus, each chosen ahead of time" '0 12'

	start /examples/settings
	clicks $ENTER $UP $UP $UP $ENTER $DOWN $ENTER $DOWN $ENTER $ENTER $DOWN $LEFT $DOWN $ENTER
	ends "$1: the recipe for settings" '0 heat=21.5 fan=Off'

	start setsid /examples/wake-up
	sleep 11
	expected=$(figure state backlight)
	press $UP
	tap_is "$1: the recipe for a dark display" \
		"$expected $(figure state backlight) $(sleep 11; figure state backlight)" '0 1 0'
	kill -- -$menu
	ends "$1: ... runs until it is stopped" '143 '
	lcdctl backlight --idle 0
}

mkfifo /tmp/device
: > /tmp/items
power sim_16x2
bind lcdbus-hd44780 lcd_16x2
lcdctl print before

fails 'no items' 2 'give the items' menu < /dev/null
fails 'no input device' 1 'no up or down key*dtoverlay=gpio-key' menu a
fails '... for key either' 1 'no key*dtoverlay=gpio-key' key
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
sleep 0.5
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
start lcdctl menu --title Fan --default c a b c
tap_is 'a title and a default' "$(cells)" 'Fan|>c|'
press $UP $ENTER
ends '... from which it moves' '0 b'
start lcdctl menu -y 1 --title Volume --range 0:100:5 --default 92
press $UP $UP $UP $DOWN
tap_is 'a range stops at its end, beside its title' "$(cells)" '|Volume>95|'
press $ENTER
ends '... and prints the number' '0 95'
start lcdctl menu --range -0,3:1:0,1
press $DOWN $UP $UP $UP $ENTER
ends '... with exact steps' '0 0.0'

start sh -c 'lcdctl key; lcdctl key; lcdctl key --timeout 0.5'
clicks $VOLUME_UP $ENTER
ends 'key names each key, and has a time-out' "$(printf '1 volumeup\nenter')"
start sh -c 'lcdctl key; lcdctl menu --timeout 1 Reboot'
clicks $ENTER $ENTER
ends '... and a second click does not choose from a menu that comes later' '1 enter'
chmod 666 /dev/input/event0
start lcdctl menu a
clicks $ENTER $ENTER
wait $menu
tap_is "another user's menu can follow at once, but gets none of those keys" \
	"$(outcome as_user lcdctl menu --timeout 0.2 Reboot)" 1
sleep 0.7
check_control_panel cells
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
start sh -c 'lcdctl menu a; sleep 0.4; lcdctl menu a b c'
for mask in 4 2 2 4 2; do
	echo $mask > "$buttons" && sleep 0.04 && echo 0 > "$buttons" && sleep 0.04
done
ends 'separate buttons keep their order between two menus' "$(printf '0 a\nc')"

unbind button0 button1
plug $USB $REL:0
start lcdctl menu a b c d e
send "$REL 0 1" "$REL 0 3" "$REL 0 -1"
push $buttons 4
ends 'an encoder that reports steps' '0 d'
start lcdctl menu --range 0:9
send "$REL 0 3"
push $buttons 4
ends '... raises a number' '0 3'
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
lcdctl backlight --idle 0
check_control_panel dots 128
unplug
unbind panel sim_panel

tap_plan
