#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# With no character display: /dev/lcd, lcdctl and the recipes share a 128x64.

# shellcheck source=userspace/selftests/lcdctl/lcdctl/lib/board.sh
. /tests/lib/board.sh

text()
{
	sed 's/ *$//' /dev/lcd | tr '\n' '|' | sed 's/|*$//'
}

# comes_to NAME PATTERN: within 20 seconds, /dev/lcd reads as that and the glass is not blank.
comes_to()
{
	local tenths

	for tenths in $(seq 200); do
		# shellcheck disable=SC2254 # the pattern is meant as one
		case $(text) in $2) break ;; esac
		sleep 0.1
	done
	sleep 0.5
	[ "$tenths" != 200 ] && [ "$(bands)" != "64 $DARK$DARK" ]
	tap_result "$1" $? "$(text)"
}

power sim_ks0108
bind lcdbus-ks0108 ks0108

# On a picture, lcdctl draws the letters itself.
sample='Grüße, 21°C ⛅ \~ バ┼█▒'
echo 'P1 1 1 1' | lcdctl image -
lcdctl print -y 0 "$sample"
drawn=$(dots 128)
tap_is 'echo gives the dots of print' "$(echo "$sample" > /dev/lcd; dots 128)" "$drawn"
tap_is '... and print its text' "$(lcdctl print "$sample"; dots 128; text)" \
	"$drawn
Grüße, 21°C ⛅ \\~ ﾊﾞ┼█"
printf '\fhello\n' > /dev/lcd
lcdctl bar -y 1 -w 2 100
lcdctl print -y 2 world
printf '\033[Lx0y3;again' > /dev/lcd
tap_is 'both write on one screen' "$(text)" 'hello|▒▒|world|again'
lcdctl big --behind 8
tap_is 'the screen behind waits' "$(text)" 'hello|▒▒|world|again'
behind=$(lcdctl clear; dots 128)
tap_is '... and has dots' "$behind" "$(lcdctl big 8; dots 128)"
lcdctl clear --behind

printf '.#...\n#####\n' | lcdctl glyph -y 0 0
tap_is glyph "$(dots 128 | head -n 2 | cut -c 1 | xargs)" '4 f'
# shellcheck disable=SC2016 # for the inner shell
lcdctl run sh -c 'printf "\033[8;1H$TERM $COLUMNS $LINES"'
tap_is run "$(text)" '|||||||lcdbus 21 8'
echo 1 | tee /sys/class/misc/lcd/device/wrap > /sys/class/misc/lcd/device/scroll
lcdctl clear
seq 20 > /tmp/log
tail -f /tmp/log > /dev/lcd &
comes_to 'tail -f' '13|14|15|16|17|18|19|20'
kill $!
wait $!
lcdctl clear

hostname kitchen
start_recipe status
comes_to status 'kitchen|no network'
stop_recipe
date -s 12:34:00 > /dev/null
start_recipe clock
comes_to clock '*▒*'
shown=$(dots 128)
stop_recipe
tap_is '... shows the time, and goes' "$(bands) $shown" "64 $DARK$DARK $(lcdctl big 12:34; dots 128)"
start_recipe dashboard
comes_to dashboard 'Free memory|* MiB'
stop_recipe

mkfifo /tmp/events
cat > /usr/local/bin/mpc <<-'EOT'
	#!/bin/sh
	case $* in
	current) echo Air ;;
	volume) echo >> /tmp/clicks; wc -l < /tmp/clicks ;;
	*) cat /tmp/events ;;
	esac
EOT
chmod +x /usr/local/bin/mpc
lcdctl clear
start_recipe now-playing
exec 3> /tmp/events
comes_to now-playing '♪ Air'
yes mixer | head -n 10 >&3
tap_is '... keeps up with ten clicks' "$(sleep 1.5; text)" 'Volume 10%'
comes_to '... and comes back' '♪ Air'
stop_recipe

unbind ks0108 sim_ks0108
tap_plan
