#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# The files of userspace/examples, run as they are. The status screen's unit is
# tested by the suite "boot".

# shellcheck source=userspace/selftests/lcdctl/lcdctl/lib/board.sh
. /tests/lib/board.sh

# comes_to_show NAME PATTERN: within 20 seconds.
comes_to_show()
{
	local tenths

	for tenths in $(seq 200); do
		# shellcheck disable=SC2254 # the pattern is meant as one
		case $(cells) in $2) break ;; esac
		sleep 0.1
	done
	[ "$tenths" != 200 ]
	tap_result "$1" $? "$(cells)"
}

power sim_16x1
bind lcdbus-hd44780 lcd_16x1
hostname kitchen
start_recipe status
comes_to_show 'status: on one row, the name' 'kitchen|'
comes_to_show 'status: and then the network' 'no network|'
stop_recipe
unbind lcd_16x1 sim_16x1

power sim_16x2
bind lcdbus-hd44780 lcd_16x2
start_recipe status
comes_to_show 'status: with no sensor and no network' 'kitchen|no network|'
# QEMU's board has no sensor, and the guest no other network.
mkdir -p /tmp/thermal/thermal_zone0
echo 48312 > /tmp/thermal/thermal_zone0/temp
mount -o bind /tmp/thermal /sys/class/thermal
ip link add name eth0 type dummy 2> /dev/null || ip link set dummy0 name eth0
ip address add 192.0.2.107/24 dev eth0
ip link set eth0 up
comes_to_show 'status: follows both' 'kitchen     48<df>C|192.0.2.107|'
hostname raspberrypi-in-the-shed
comes_to_show 'status: a long name is cut' 'raspberrypi 48<df>C|192.0.2.107|'
tap_is 'status: gives way to other text' "$(echo hello > /dev/lcd; sleep 6; cells)" 'hello||'
tap_is 'status: comes back' "$(lcdctl clear; cells)" 'raspberrypi 48<df>C|192.0.2.107|'
stop_recipe
tap_is 'status: is gone when it stops' "$(cells)" '||'

lcdctl big 12:34 && before=$(cells)
lcdctl big 12:35 && after=$(cells)
lcdctl clear
date -s 12:34:50 > /dev/null
start_recipe clock
comes_to_show 'clock: the time' "$before"
comes_to_show 'clock: the next minute' "$after"
tap_is 'clock: gives way to other text' "$(echo hello > /dev/lcd; sleep 2; cells)" 'hello||'
lcdctl clear
stop_recipe
tap_is 'clock: is gone when it stops' "$(cells)" '||'

# A stand-in for df, and BusyBox's cron.
printf '#!/bin/sh\necho Use%%; cat /tmp/disk\n' > /usr/local/bin/df
chmod +x /usr/local/bin/df
echo ' 42%' > /tmp/disk
mkdir /tmp/crontabs
grep -qs ^root: /etc/passwd || echo root:x:0:0::/:/bin/sh >> /etc/passwd
cat /examples/*.cron > /tmp/crontabs/root
# This cron ignores a crontab's own PATH, so it is started with that and nothing else.
path=$(grep -h ^PATH= /examples/*.cron | uniq -d)

# just_before HH:MM: starts cron anew, five seconds before that time.
just_before()
{
	[ -z "${cron:-}" ] || kill "$cron"
	date -s "@$(($(date -d "$1" +%s) - 5))" > /dev/null
	env -i "$path" "$(command -v busybox)" crond -f -c /tmp/crontabs &
	cron=$!
}

# lit_after SECONDS
lit_after()
{
	sleep "$1"
	figure state backlight
}

just_before 22:00
start_recipe dashboard
comes_to_show 'dashboard: the load' 'Load|[0-9].[0-9][0-9] *|'
comes_to_show 'dashboard: the memory' 'Free memory|[1-9]* MiB|'
comes_to_show 'dashboard: the disk' 'Disk in use|42%|'
comes_to_show 'dashboard: and round again' 'Load|*'
tap_is 'night: dark from 22:00, although the pages change' "$(lit_after 0)" 0
echo ' 97%' > /tmp/disk
just_before 23:10
sleep 5
comes_to_show 'alert: covers the dashboard' 'Disk nearly full||'
tap_is 'alert: stays, and is lit at night' "$(lit_after 27) $(cells)" '1 Disk nearly full||'
comes_to_show 'alert: the dashboard comes back' '[LF]*|*|'
tap_is 'night: dark again' "$(lit_after 0)" 0
echo ' 42%' > /tmp/disk
just_before 07:00
tap_is 'night: lit from 7:00' "$(lit_after 10)" 1
kill "$cron"
stop_recipe

# A stand-in for mpc: the player changes whenever a line arrives in /tmp/events.
mkfifo /tmp/events
cat > /usr/local/bin/mpc <<-'EOT'
	#!/bin/sh
	case $* in
	current) cat /tmp/song ;;
	volume) echo 'volume: 60%' ;;
	'idleloop player mixer') cat /tmp/events ;;
	*) exit 1 ;;
	esac
EOT
chmod +x /usr/local/bin/mpc
: > /tmp/song
printf '\f\nsecond row' > /dev/lcd
start_recipe now-playing
exec 3> /tmp/events
comes_to_show 'now-playing: nothing plays' '{*} stopped|second row|'
echo 'Bach - Air on the G String' > /tmp/song
echo player >&3
comes_to_show 'now-playing: a new song' '{*} Bach - Air on*|second row|'
comes_to_show 'now-playing: it rolls to its end' '*the G String*|second row|'
echo mixer >&3
comes_to_show 'now-playing: the volume pops up' 'Volume 60%||'
tap_is 'now-playing: the title does not disturb it' "$(sleep 1; cells)" 'Volume 60%||'
comes_to_show 'now-playing: the title comes back' '*Bach*|second row|'
stop_recipe

tap_is 'hello.py' "$(/examples/hello.py 2>&1 && cells)" '   I {000a1f1f0e040000} Python||'
tap_is 'hello.c' "$(/examples/hello 2>&1 && cells)" 'Hello from C|16x2|'
start_recipe clock
sleep 2
unbind lcd_16x2 sim_16x2
wait $group
tap_is 'clock: fails when its display goes' $? 1

power sim_panel
bind lcdbus-lc7981 panel
ln -s fb0 /dev/lcdbus-fb
tap_ok 'picture.py runs' /examples/picture.py
tap_is 'picture.py: the frame' "$(dots 128 | sed -n '1p;3p;128p' | xargs)" \
	"$(printf 'f%.0s' $(seq 32)) 8$(printf '0%.0s' $(seq 30))1 $(printf 'f%.0s' $(seq 32))"
tap_ok 'picture.py: the grey disc is dithered' \
	expr "$(dots 128 | sed -n 65p)" : '80000000..\(aa\)\{6\}\|80000000..\(55\)\{6\}'
tap_ok 'picture.py: the words' test "$(dots 128 | sed -n 10,18p | sort -u | wc -l)" -ge 5

# Only here does the lcdctl that users get load its plug-ins for fonts.
lcdctl clear
lcdctl print --font /6x13.pcf.gz -x 0 -w 1 ב && lcdctl print --font /6x13.pcf.gz -x 1 -w 1 א
page=$(dots 128)
lcdctl clear
tap_is 'Hebrew runs from the right' "$(lcdctl print --font /6x13.pcf.gz אב 2>&1 && dots 128)" "$page"

hostname kitchen
echo '0.50 0.40 0.30 1/99 100' > /tmp/loadavg
mount -o bind /tmp/loadavg /proc/loadavg
printf '#!/bin/sh\necho Use%%; echo /dev/root 100 42 58 42%% /\n' > /usr/local/bin/df
chmod +x /usr/local/bin/df
lcdctl print -a center kitchen
printf 'disk\nload\n' | lcdctl print -y 6
lcdctl big -x 3 -w 15 -y 2 -H 3 12:35
lcdctl bar -x 5 -y 6 42
printf '1\n2\n' | lcdctl graph -x 5 -y 7 --min 0
page=$(dots 128)
lcdctl clear
date -s 12:34:57 > /dev/null
start_recipe status-page
sleep 4
echo '1.00 0.40 0.30 1/99 100' > /tmp/loadavg
sleep 5
tap_is 'status-page: the name, the new time, the disk and two loads' "$(dots 128)" "$page"
unbind panel sim_panel
wait $group
tap_is 'status-page: fails when its display goes' $? 1

tap_plan
