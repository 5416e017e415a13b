# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# What a user finds after the boot. The host adds its own checks, and the plan.

# shellcheck source=userspace/selftests/lib/tap.sh
. /tests/tap.sh

SIMS=/sys/kernel/debug/lcdbus-sim
STATUS=$(printf 'raspberrypi\nno network')
LETTER_H='90 90 90 f0 90 90 90 00'

# in_group GROUP COMMAND: runs COMMAND as a user who is only in that group.
in_group()
{
	setpriv --reuid 1000 --regid 1000 --groups "$1" sh -c "$2"
}

screen()
{
	sed 's/ *$//' $SIMS/character/text
}

# A prompt that came before the console unit stays wrapped for the old font.
prompt()
{
	tr -d ' ' < /dev/vcs1 | grep -o login:
}

# top_left SIM: the first eight dots of the panel's first eight rows.
top_left()
{
	sleep 1
	tail -n +3 "$SIMS/$1/glass" | od -An -v -tx1 -w16 -N128 | cut -c 2-3 | xargs
}

check_start()
{
	udevadm settle
	tap_is 'the machine starts, and no unit fails' \
		"$(systemctl is-system-running --wait; systemctl --failed --no-legend)" running
	tap_is 'the drivers were loaded from the initramfs, but not the one for DRM' \
		"$(grep -oE '^lcdbus_(hd44780|lc7981)[^ ]*' /run/early-modules | sort | xargs)" \
		'lcdbus_hd44780 lcdbus_lc7981'
	tap_ok 'lcdctl doctor finds nothing wrong' lcdctl doctor
}

# eventually EXPECTED COMMAND...: prints what COMMAND prints, as soon as that is
# EXPECTED or 10 seconds have passed.
eventually()
{
	local expected="$1"

	shift
	for _ in $(seq 20); do
		[ "$("$@")" != "$expected" ] || break
		sleep 0.5
	done
	"$@"
}

check_status_unit()
{
	tap_is 'the status screen is there from the boot on' "$(eventually "$STATUS" screen)" "$STATUS"
	systemctl --quiet disable --now lcdbus-status
	sleep 6
	tap_is 'one command switches it off' "$(screen)" ''
}

# It is left running, and must not spoil the last message.
check_enabling_status()
{
	printf '\fhello' > /dev/lcd
	systemctl --quiet enable --now lcdbus-status
	sleep 3
	tap_is 'the status screen stays behind other text' "$(screen)" hello
	printf '\f' > /dev/lcd
	tap_is 'one command switches the status screen on' "$(eventually "$STATUS" screen)" "$STATUS"
}

check_text()
{
	in_group video 'printf "\fhello\n" > /dev/lcd; echo again > /dev/lcdbus/auxdisplay'
	tap_is 'a member of video writes to /dev/lcd' "$(screen)" "$(printf 'hello\nagain')"
	in_group video 'echo 1 > /sys/bus/platform/devices/lcd-panel/wrap &&
		echo graphic > /dev/lcdbus/lcd-panel-text'
	tap_is "... and to a graphic display's text device" \
		"$(head -c 7 /dev/lcdbus/lcd-panel-text)" graphic
	tap_ok '... which systemd knows' systemctl is-active 'dev-lcdbus-lcd\x2dpanel\x2dtext.device'
	echo 1 > /sys/bus/platform/devices/lcd-panel/console
	tap_exit 'nobody else does' 1 denied in_group users 'echo hello > /dev/lcd'
	tap_ok 'a member of video switches the backlight off' \
		in_group video 'echo 0 > /sys/class/backlight/auxdisplay/brightness'
	tap_ok 'and it is dark' grep -x 'backlight 0' $SIMS/character/state
	tap_ok 'a member of video sets a colour and a contrast' in_group video \
		'lcdctl backlight -d coloured blue && lcdctl contrast -d coloured 40'
	tap_is 'and the display has them' \
		"$(grep -E '^(contrast|red|blue) ' $SIMS/small/state | sort | xargs)" \
		'blue 255 contrast 40 red 0'
	tap_ok 'a member of video opens the buttons' in_group video ': < /dev/lcdbus/plate-buttons'
}

check_lcdproc()
{
	local idle='Cli: 0  Scr: 0'

	printf '[server]\nDriver=lcdbus\nDriverPath=%s/\n' \
		/usr/lib/aarch64-linux-gnu/lcdproc > /etc/LCDd.conf
	systemctl start lcdproc
	tap_is "Debian's LCDd service takes Driver=lcdbus" "$(eventually "$idle" second_row)" "$idle"

	systemctl --quiet enable --now lcdbus-lcdproc
	printf '\f' > /dev/lcd
	tap_is 'one command puts our service in its place' \
		"$(eventually "$idle" second_row) $(systemctl is-active lcdproc lcdbus-lcdproc | xargs)" \
		"$idle inactive active"
	systemctl --quiet disable --now lcdbus-lcdproc
	printf '\f' > /dev/lcd
}

second_row()
{
	screen | sed -n 2p
}

check_console()
{
	tap_is 'the console unit has started' "$(systemctl is-active lcdbus-console)" active
	tap_is 'tty1 has 25x16 characters' "$(stty -F /dev/tty1 size)" '16 25'
	tap_is 'it asks for a login' "$(eventually login: prompt)" login:
	printf '\033[H\033[2JH\n' > /dev/tty1
	tap_is 'its text is on the panel, in the small font' "$(top_left graphic)" "$LETTER_H"
	tap_is 'the monitor, which came after the panel, has the other terminals' \
		"$(stty -F /dev/tty2 size)" '30 80'
}

check_drm()
{
	local card

	tap_ok 'a member of video opens the DRM panel by its name' \
		in_group video 'true <> /dev/lcdbus/second-card'
	card=$(basename "$(realpath /dev/lcdbus/second-card)")
	tap_is 'that is the right card' "$(basename "$(realpath "/sys/class/drm/$card/device")")" second
	tap_is "a desktop's seat has the monitor's card and not that one" \
		"$(loginctl --full seat-status seat0 | grep -o 'drm:card[0-9]*' | sort -u)" \
		"drm:$(basename "$(find /sys/devices/platform/*virtio* -name 'card?')")"
	tap_is 'there is no other seat for a login screen' \
		"$(loginctl --no-legend list-seats | xargs)" seat0

	systemctl stop lcdbus-console
	echo lcd-panel > /sys/bus/platform/drivers/lcdbus-lc7981/unbind
	udevadm settle
	tap_is 'as the only panel, it is /dev/lcdbus-fb' \
		"$(realpath /dev/lcdbus-fb)" "$(realpath -e /dev/lcdbus/second)"
	tap_ok 'the console unit starts on it' systemctl start lcdbus-console
	printf '\033[H\033[2JH\n' > /dev/tty1
	tap_is 'and its text is there' "$(top_left graphic2)" "$LETTER_H"

	ln -s /dev/null /etc/udev/rules.d/72-lcdbus-seat.rules
	udevadm control --reload
	udevadm trigger --settle --subsystem-match=drm
	tap_is "with the manual's link, a desktop gets the card" \
		"$(loginctl --full seat-status seat0 | grep -c "MASTER. drm:$card$")" 1
}

# systemd leaves escape sequences on the console's line.
echo
check_start
check_status_unit
check_lcdproc
check_text
check_console
check_drm
check_enabling_status
echo "checks finished: $tap_count"
