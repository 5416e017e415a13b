# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# What a user does on a Raspberry Pi, judged by the edges on its pins.

# shellcheck source=userspace/selftests/lib/tap.sh
. /tests/tap.sh

DEVICES=/sys/bus/platform/devices
SIMS=/sys/kernel/debug/lcdbus-sim
HELPER=/usr/lib/lcdbus/firmware-overlays

# The trace has the kernel's line numbers. The header's start here.
BASE=$(sed -n 's/^gpiochip.*GPIOs \([0-9]*\)-.*pinctrl-bcm2835.*/\1/p' /sys/kernel/debug/gpio)

# Gives each simulated display its pins: DB0 to DB7, RS, R/W, E, E2, the backlight,
# the first select, /RES and the second select.
replay_trace()
{
	replay "$BASE" on_default_pins:-,-,-,-,6,13,19,26,20,-,21 \
		on_other_pins:-,-,-,-,8,9,10,11,1,-,7,-,12 graphic:4,17,18,27,22,23,24,25,5,-,16 \
		other_graphic:28,29,30,31,42,44,45,46,0,-,47,-,-,2,-,3
}

# text_on SIM: what a character display shows, if it is on.
text_on()
{
	replay_trace && grep -qx 'display 1' "$SIMS/$1/glass" && sed 's/ *$//' "$SIMS/$1/text"
}

# panel text|dots [SIM]
panel()
{
	sync /dev/lcdbus-fb /dev/lcdbus/other
	replay_trace && read-screen "${2:-graphic}" "$1" | sed 's/ *$//'
}

second_backlight()
{
	replay_trace && sed -n 's/^backlight //p' $SIMS/on_other_pins/state
}

as()
{
	su "$1" -c "$2"
}

check_loading()
{
	tap_is 'no driver is loaded before udev runs' "$(grep -c lcdbus /proc/modules)" 0

	/lib/systemd/systemd-udevd --daemon 2> /dev/null
	udevadm trigger --action=add --subsystem-match=platform --sysname-match=other --settle
	udevadm trigger --action=add --subsystem-match=platform
	# udev does not know of the probes that the kernel has put off.
	for _ in $(seq 50); do
		udevadm settle
		[ "$(find /dev/lcdbus -type l | wc -l)" != 5 ] || break
		sleep 0.2
	done
	udevadm settle

	tap_is 'udev loads the modules by alias, and nothing of DRM' \
		"$(grep -oE '^(lcdbus|drm)[^ ]*' /proc/modules | sort | xargs)" \
		'lcdbus lcdbus_graphic lcdbus_hd44780 lcdbus_ks0108 lcdbus_lc7981 lcdbus_sim'
	tap_is 'the displays have their stable names' "$(echo /dev/lcdbus/*)" \
		"$(printf '/dev/lcdbus/%s\n' auxdisplay backpack lcd-panel other second |
		   sed 's/.*/& &-text/' | xargs)"
	tap_is 'the first display is /dev/lcd, though another was probed before it' \
		"$(dmesg | grep -o '[a-z]*: .* display at' | sed -n '1s/auxdisplay.*/too early/p'
		   realpath /dev/lcdbus/auxdisplay)" /dev/lcd
	tap_is 'the first panel is /dev/lcdbus-fb, though another is fb0' \
		"$(realpath /dev/lcdbus-fb /dev/lcdbus/lcd-panel /dev/lcdbus/other | xargs)" \
		'/dev/fb1 /dev/fb1 /dev/fb0'
	tap_is "programs find the size where the stock overlay puts it" \
		"$(od -An -tx1 /sys/devices/platform/auxdisplay/of_node/display-width-chars)" \
		' 00 00 00 10'
}

check_text()
{
	as viewer 'echo hello > /dev/lcd; printf "Raspberry Pi 3" > /dev/lcd'
	as viewer 'echo 0123456789abcdef > /dev/lcdbus/second'
	as viewer 'printf "over\nI2C" > /dev/lcdbus/backpack'
	tap_is 'text written to /dev/lcd is on the default pins' \
		"$(text_on on_default_pins)" "$(printf 'hello\nRaspberry Pi 3')"
	tap_is 'its PWM backlight is on' \
		"$(cat /sys/class/backlight/lcdbus-backlight@1/bl_power)" 0
	tap_is 'a second display, a split 16x1, has its own text' \
		"$(text_on on_other_pins)" 0123456789abcdef
	tap_is 'its backlight pin is high' "$(second_backlight)" 1
	tap_is "a third has its text on the backpack's default pins" \
		"$(text_on i2c)" "$(printf 'over\nI2C')"
}

check_console()
{
	printf '\033[?25l\033[2J\033[Hlcdbus console\n\033[16;12Hlast' > /dev/tty1
	tap_is 'the console is on the graphic panel, pixel for pixel' "$(panel text)" \
		"$(printf 'lcdbus console\n'; seq 14 | tr -dc '\n'; printf '%15s' last)"

	printf '\n%s line' $(seq 40) > /dev/tty1
	tap_is 'and it scrolls' "$(panel text)" "$(seq 25 40 | sed 's/$/ line/')"
}

check_picture()
{
	as viewer 'cat /tests/picture.raw > /dev/lcdbus-fb'
	panel dots > /tmp/dots
	tap_ok 'a picture written to /dev/lcdbus-fb is on the panel' cmp /tmp/dots /tests/picture
	as viewer 'head -c 32768 /tests/picture.raw > /dev/lcdbus/other'
	tap_is 'its upper half is on a KS0108 display with low selects' \
		"$(panel dots other_graphic)" "$(head -n 64 /tests/picture)"
	tap_is 'no display was sent what it does not take' "$(cat $SIMS/*/violations)" ''
}

check_permissions()
{
	local node file

	for node in /dev/lcd /dev/lcdbus/second /dev/lcdbus-fb; do
		tap_ok "the group video opens $node" as viewer "true <> $node"
		tap_exit "nobody else reads $node" 1 denied as stranger "true < $node"
		tap_exit "nobody else writes $node" 1 denied as stranger "true > $node"
	done

	# Found by their modes, so that a file that the rules forget is noticed.
	for file in $(find $DEVICES/auxdisplay/ $DEVICES/lcd-panel/ -maxdepth 1 -type f \
			! -name uevent ! -name driver_override \( -perm -200 -o ! -perm -004 \)) \
		    /sys/class/backlight/*/brightness /sys/class/backlight/*/bl_power; do
		tap_is "$file is for root and video alike" \
			"$(stat -c '%G %a' "$file" | sed -E 's/ (.)\1[04]$/ same/')" 'video same'
	done
	tap_is "the kernel's own files stay root's" \
		"$(stat -c '%G %a' $DEVICES/auxdisplay/driver_override)" 'root 644'

	tap_ok 'the group video changes a setting' as viewer "echo 1 > $DEVICES/auxdisplay/wrap"
	as viewer 'echo 0 > /sys/class/backlight/second/brightness'
	tap_is 'and switches the backlight pin' "$(second_backlight)" 0
}

check_fat()
{
	modprobe -a loop vfat nls_cp437 nls_ascii
	mkdir -p /boot/firmware
	tap_ok 'a FAT partition is mounted' mount -t vfat -o loop /firmware.img /boot/firmware
	mkdir /boot/firmware/overlays
	touch /boot/firmware/config.txt

	echo stale > /boot/firmware/overlays/lcdbus-lc7981.dtbo
	$HELPER install
	tap_ok 'the overlays reach it, and replace older ones' \
		diff -r /usr/share/lcdbus/overlays /boot/firmware/overlays

	echo stale > /boot/firmware/overlays/lcdbus-lc7981.dtbo
	cat /dev/zero > /boot/firmware/filler 2> /dev/null
	tap_exit 'a full partition is reported' 1 'full or read-only' $HELPER install
	tap_is 'and the old overlay stays whole' \
		"$(cat /boot/firmware/overlays/lcdbus-lc7981.*)" stale
	rm /boot/firmware/filler

	touch /boot/firmware/overlays/other.dtbo
	$HELPER remove
	tap_is 'removal takes only ours' "$(ls /boot/firmware/overlays)" other.dtbo
}

check_loading
check_text
check_console
check_picture
check_permissions
check_fat
tap_plan
