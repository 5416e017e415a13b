# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# Who has the console, for each order in which a Pi's framebuffers can come and go.

# shellcheck source=userspace/selftests/lib/tap.sh
. ../lib/tap.sh

DRIVERS=/sys/bus/platform/drivers

# Runs what udev runs when a framebuffer is added or removed, unless udev is late.
udev()
{
	[ "$late" = yes ] || lcdctl console auto
}

# step +NAME|-NAME|on|off: a framebuffer comes or goes, or the user runs lcdctl.
step()
{
	local action=bind

	[ "${1#-}" = "$1" ] || action=unbind
	case $1 in
	?firmware)	echo 5f000000.firmware > $DRIVERS/simple-framebuffer/$action && udev ;;
	?monitor)	echo 5f100000.monitor > $DRIVERS/simple-framebuffer/$action && udev ;;
	?panel)		echo "${PANEL:-lcd_a}" > $DRIVERS/lcdbus-lc7981/$action && udev ;;
	*)		lcdctl console "$1" > /dev/null ;;
	esac
}

remove_all()
{
	late=yes
	for name in panel monitor firmware; do
		step -$name 2> /dev/null
	done
	rm -rf /run/lcdctl-*
}

# The kernel remembers where each terminal was last moved to. At boot that is fb0.
reset()
{
	remove_all
	step +firmware && step +panel && step -firmware && lcdctl console auto &&
		step +monitor && lcdctl console auto
	remove_all
}

# A terminal's size tells its screen, and that it has the right font for it.
screen_of()
{
	if ! grep -qx '(M) frame buffer device' /sys/class/vtconsole/*/name ||
	   ! grep -qx 1 /sys/class/vtconsole/vtcon1/bind; then
		echo none
		return
	fi
	case $(stty -F "/dev/tty$1" size) in
	'25 40')	echo firmware ;;
	'25 20')	echo monitor ;;
	'4 10')		echo panel ;;
	'4 16')		echo chosen ;;
	*)		stty -F "/dev/tty$1" size ;;
	esac
}

echo sim_a > $DRIVERS/lcdbus-sim/bind
: > /dev/tty2

# The screens of tty1 and tty2 ("chosen" is the panel with lcdctl's font), and the steps.
while read -r first second steps; do
	for udev in prompt late; do
		reset
		[ $udev = late ] || late=no
		for name in $steps; do
			step "$name"
		done
		lcdctl console auto
		tap_is "$steps, with udev $udev" "$(screen_of 1) $(screen_of 2)" "$first $second"
	done
done <<EOT
firmware firmware +firmware +panel
monitor  monitor  +firmware +panel -firmware +monitor
monitor  monitor  +firmware -firmware +panel +monitor
monitor  monitor  +firmware -firmware +monitor +panel
panel    panel    +firmware +panel -firmware
panel    panel    +firmware -firmware +panel
panel    panel    +panel +monitor -monitor
chosen   monitor  +firmware +panel on -firmware +monitor
chosen   monitor  +firmware +panel -firmware on +monitor
chosen   monitor  +firmware -firmware +panel on +monitor
none     none     +panel off
monitor  monitor  +panel off +monitor
none     none     +panel off +monitor -monitor
chosen   panel    +panel off on
none     none     +panel off -panel +panel
none     none     +firmware +panel off -firmware
none     none     +firmware +panel on off -firmware
monitor  monitor  +panel on off +monitor
monitor  monitor  +panel on +monitor off
monitor  monitor  +firmware -firmware +panel on +monitor off
EOT

reset
tap_is 'without a panel, "auto" says nothing' "$(lcdctl console auto 2>&1; echo $?)" 0

# Without its notes, lcdctl cannot tell its own work from that of con2fbmap and setfont.
step +monitor && step +panel && step on && rm -r /run/lcdctl-console
tap_is 'a terminal that con2fbmap has put on the panel stays there' \
	"$(lcdctl console auto; screen_of 1) $(screen_of 2)" 'chosen monitor'
reset

# systemd starts lcdbus-console during the probe, before there are files in sysfs.
step +panel
files=/sys/bus/platform/devices/${PANEL:-lcd_a}
mount --bind /dev/null "$files/size" && mount --bind /dev/null "$files/rows"
(sleep 0.3 && umount "$files/size" "$files/rows") &
tap_is '"on" waits for the end of the probe' \
	"$(lcdctl console on 2>&1 > /dev/null; screen_of 1)" chosen
wait
reset

step +firmware && step +panel && step -firmware
echo 'quiet fbcon=map:9' > /tmp/cmdline
mount --bind /tmp/cmdline /proc/cmdline
tap_is 'fbcon=map: is obeyed' "$(lcdctl console auto; screen_of 1)" none
umount /proc/cmdline

lcdctl console auto
printf '\033[H\033[2Jtext' > /dev/tty1
sleep 1
tap_ok 'the console that "auto" gave to the panel is on its screen' \
	test "$(tail -c 320 /sys/kernel/debug/lcdbus-sim/sim_a/glass | tr -d '\0' | wc -c)" -gt 16
remove_all

tap_plan
